namespace ChipScript.Language.Runtime;

// Here an object is a value, or a draft of it.
internal static partial class Ops
{
    public static T Settle<T>(object held) => (held is IDraft draft ? draft.Value : held) switch
    {
        T value => value,

        // An earlier input stored it while the type of an empty list in it was still open.
        var older => (T)Retyping.To(typeof(T), older),
    };

    public static Seq<T> SettleEach<T>(Seq<object> items) =>
        items.Any(item => item is IDraft) ? new DraftSeq<T>(items) : new StoredSeq<T>([.. items.Cast<T>()]);

    public static object HeldItem<T>(Seq<T> list, BigInteger index) => list.HeldAt(Position(index, LengthOf(list)));

    public static object HeldItem<TKey, TValue>(Map<TKey, TValue> map, TKey key) =>
        map.HeldAt(key) ?? throw NoKey(map, key);

    public static object HeldOr<TKey, TValue>(Map<TKey, TValue> map, TKey key, TValue otherwise) =>
        map.HeldAt(key) ?? otherwise!;

    public static object HeldPart<T>(object whole, int position, Func<T, object> read) =>
        whole is PartsDraft draft ? draft[position] : read(Settle<T>(whole));

    public static Seq<T> WithHeld<T>(Seq<T> list, BigInteger index, object item) => item is IDraft
        ? new DraftSeq<T>(With(DraftSeq<T>.DraftsOf(list), index, item))
        : With(list, index, Settle<T>(item));

    public static Map<TKey, TValue> WithHeld<TKey, TValue>(Map<TKey, TValue> map, TKey key, object value) =>
        value is IDraft draft ? map.WithDraft(key, draft) : map.With(key, Settle<TValue>(value));

    /// <summary>A tuple or a record, which is a draft if any of its parts is.</summary>
    public static object OfParts(object[] parts, Func<object[], object> make) =>
        Array.Exists(parts, part => part is IDraft) ? new PartsDraft(parts, make) : make(parts);

    public static object Append(object text, params object[] parts) =>
        TextDraft.Append(text, parts is [string only] ? only : Interpolate(parts));

    public static BigInteger LengthOf(object text) => TextDraft.LengthOf(text);

    public static bool IsText(object text, string other) => TextDraft.AreEqual(text, other);

    public static string Character(object text, BigInteger index) =>
        TextDraft.Substring(text, (int)Position(index, LengthOf(text), "string"), 1);

    public static string Substring(object text, BigInteger first, BigInteger last)
    {
        var (from, length) = Window(first, last, LengthOf(text), "string");
        return TextDraft.Substring(text, (int)from, (int)length);
    }

    public static object HeldSubstring(object text, BigInteger first, BigInteger last)
    {
        var (from, length) = Window(first, last, LengthOf(text), "string");
        return TextDraft.Slice(text, (int)from, (int)length);
    }

    public static BigInteger CountOn(object counts, Vertex vertex) =>
        CountsDraft.CountOn(counts, vertex.In(Values.GraphOf(counts)!));

    public static object WithCount(object counts, Vertex vertex, BigInteger count) =>
        CountsDraft.With(counts, vertex.In(Values.GraphOf(counts)!), (long)count);

    public static object ToDraft(bool isScript, FormalSum sum) => CountsDraft.Of(sum.Graph, sum, isScript);

    public static object ToDraft(bool isScript, Graph graph, FormalSum sum) =>
        CountsDraft.Of(graph, sum.CarriedTo(graph), isScript);
}
