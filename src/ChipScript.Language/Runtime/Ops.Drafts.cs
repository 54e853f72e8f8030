namespace ChipScript.Language.Runtime;

// Here an object is a value, or a draft of it.
internal static partial class Ops
{
    public static T Settle<T>(object held) => (T)(held is IDraft draft ? draft.Value : held);

    public static Seq<T> SettleEach<T>(Seq<object> items) =>
        items.Any(item => item is IDraft) ? new DraftSeq<T>(items) : new StoredSeq<T>([.. items.Cast<T>()]);

    public static object Append(object text, params object[] parts) =>
        TextDraft.Append(text, parts is [string only] ? only : Interpolate(parts));

    public static BigInteger LengthOf(object text) => (text as TextDraft)?.Length ?? TextDraft.LengthOf((string)text);

    public static BigInteger CountOn(object counts, Vertex vertex) =>
        CountsDraft.CountOn(counts, vertex.In(Values.GraphOf(counts)!));

    public static object WithCount(object counts, Vertex vertex, BigInteger count) =>
        CountsDraft.With(counts, vertex.In(Values.GraphOf(counts)!), (long)count);

    public static object ToDraft(bool isScript, FormalSum sum) => CountsDraft.Of(sum.Graph, sum, isScript);

    public static object ToDraft(bool isScript, Graph graph, FormalSum sum) =>
        CountsDraft.Of(graph, sum.CarriedTo(graph), isScript);
}
