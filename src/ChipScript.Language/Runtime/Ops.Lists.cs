using System.Text.Json;

namespace ChipScript.Language.Runtime;

internal static partial class Ops
{
    public static Seq<T> List<T>(T[] items) => new StoredSeq<T>(items);

    public static Seq<BigInteger> Range(BigInteger first, BigInteger last) => new RangeSeq(first, last);

    public static Seq<T> Collect<T>(Action<ListBuilder<T>> fill)
    {
        var list = new ListBuilder<T>();
        fill(list);
        return list.Build();
    }

    public static Seq<T> CollectInParallel<T>(Action<ParallelList<T>> submit)
    {
        using var jobs = new ParallelList<T>();
        return jobs.Run(submit);
    }

    public static T Item<T>(Seq<T> list, BigInteger index)
    {
        var count = (list as RangeSeq)?.Length ?? list.KnownCount ?? list.Stored().Count;
        return index.Sign >= 0 && index < count ? list[ToInt64(index)] : throw new ScriptError(
            $"there is no item {Brief(index)} in a list of {count}",
            count == 0 ? null : index.Sign < 0 ? "the last item is `xs[len(xs) - 1]`" : $"indices run from 0 to {count - 1}");
    }

    public static Seq<T> Concatenate<T>(Seq<T> left, Seq<T> right) => left.Stored().Append(right.Stored().Items);

    public static string Concatenate(string left, string right)
    {
        Values.CheckLength((long)left.Length + right.Length);
        return left + right;
    }

    public static bool IsIn(string part, string whole) => whole.Contains(part, StringComparison.Ordinal);

    public static bool IsIn<T>(T item, Seq<T> list) =>
        list is RangeSeq range && item is BigInteger number
            ? range.Holds(number)
            : list.Contains(item, Values.Comparer<T>.Instance);

    /// <summary>A constant that the checker packed as JSON.</summary>
    public static T Data<T>(string json)
    {
        using var document = JsonDocument.Parse(json);
        return (T)Unpack(document.RootElement, typeof(T));
    }

    private static object Unpack(JsonElement json, Type type)
    {
        if (type == typeof(BigInteger))
            return json.ValueKind == JsonValueKind.Number && json.TryGetInt64(out long small)
                ? small
                : Number(json.GetRawText());
        if (json.ValueKind == JsonValueKind.String)
            return type == typeof(Vertex) ? new Vertex(json.GetString()!) : json.GetString()!;
        if (type == typeof(FormalSum))
        {
            var sum = new FormalSum();
            foreach (var term in json.EnumerateArray())
                sum.Add((BigInteger)Unpack(term[0], typeof(BigInteger)), Unpack(term[1], typeof(Vertex)));
            return sum;
        }

        return Values.Retype(
            json.EnumerateArray().Select(item => Unpack(item, type.GenericTypeArguments[0])).ToSeq(),
            type);
    }
}
