namespace ChipScript.Language.Runtime;

// Lists, strings and dictionaries.
internal static partial class Ops
{
    public static Seq<T> List<T>(T[] items) => new StoredSeq<T>(items);

    public static Seq<BigInteger> Range(BigInteger first, BigInteger last) => new RangeSeq(first, last);

    public static Map<TKey, TValue> Dictionary<TKey, TValue>(Seq<TKey> keys, Seq<TValue> values)
    {
        var map = new MapBuilder<TKey, TValue>();
        foreach (var entry in keys.Zip(values))
            map.Add(entry);
        return map.Build();
    }

    public static Seq<(TKey, TValue)> Entries<TKey, TValue>(Map<TKey, TValue> map) => map.Entries;

    public static TCollector Collect<TCollector, T>(TCollector collector, Action<Collector<T>> fill)
        where TCollector : Collector<T>
    {
        fill(collector);
        return collector;
    }

    public static TCollector CollectInParallel<TCollector, T>(TCollector collector, Action<ParallelList<T>> submit)
        where TCollector : Collector<T>
    {
        using var jobs = new ParallelList<T>(collector);
        jobs.Run(submit);
        return collector;
    }

    public static T Convert<T>(object value) => (T)Retyping.To(typeof(T), value);

    public static BigInteger Compare<T>(T left, T right) => Order<T>.Instance.Compare(left, right);

    public static T Item<T>(Seq<T> list, BigInteger index) => list[Position(index, LengthOf(list))];

    public static TValue Item<TKey, TValue>(Map<TKey, TValue> map, TKey key) =>
        map.TryGet(key, out var value) ? value : throw NoKey(map, key);

    public static Seq<T> With<T>(Seq<T> list, BigInteger index, T item)
    {
        var length = LengthOf(list);
        return index == length
            ? throw new ScriptError(
                $"there is no item {Brief(index)} in a list of {Brief(length)}", "to append, write `xs += [x]`")
            : list.With(Position(index, length), item);
    }

    public static Map<TKey, TValue> With<TKey, TValue>(Map<TKey, TValue> map, TKey key, TValue value) =>
        map.With(key, value);

    public static Seq<T> Slice<T>(Seq<T> list, BigInteger first, BigInteger last)
    {
        // A stream is read only as far as it is needed.
        if (list.KnownCount is null && first.Sign >= 0 && first <= last
            && list.Slice(ToInt64(first), ToInt64(last - first + 1)) is var start && start.Count == last - first + 1)
            return start;
        var (from, length) = Window(first, last, LengthOf(list), "list");
        return list.Slice(from, length);
    }

    /// <summary>A list that is to be taken apart into so many variables.</summary>
    public static Seq<T> OfLength<T>(Seq<T> list, BigInteger length) => LengthOf(list) == length
        ? list
        : throw new ChipFiringException(
            $"there are {length} variables here, but the list has {Brief(LengthOf(list))} items");

    public static Seq<T> Concatenate<T>(Seq<T> left, Seq<T> right)
    {
        Seq.CheckLength((double)(left.KnownCount ?? 0) + (right.KnownCount ?? 0));
        if (left is DraftSeq<T> || right is DraftSeq<T>)
            return new DraftSeq<T>(DraftSeq<T>.DraftsOf(left).Plus(DraftSeq<T>.DraftsOf(right)));
        return left.Plus(right);
    }

    public static string Concatenate(string left, string right)
    {
        Values.CheckLength((long)left.Length + right.Length);
        return left + right;
    }

    public static bool IsIn(string part, string whole) => whole.Contains(part, StringComparison.Ordinal);

    public static bool IsIn<T>(T item, Seq<T> list) => list.Holds(item);

    public static bool IsIn<TKey, TValue>(TKey key, Map<TKey, TValue> map) => map.Keys.Holds(key);

    private static ScriptError NoKey<TKey, TValue>(Map<TKey, TValue> map, TKey key) => new(
        $"the dictionary has no key {ForMessage(key!)}",
        Sinks.HelpWithKey(key!, map.Keys) ?? "ask `key in m` first, or give a default: `get(m, key, 0)`");

    private static BigInteger LengthOf<T>(Seq<T> list) =>
        (list as RangeSeq)?.Length ?? list.KnownCount ?? list.Stored().Count;

    private static long Position(BigInteger index, BigInteger length, string whole = "list")
    {
        if (index.Sign >= 0 && index < length)
            return ToInt64(index);
        string help = index.Sign < 0
            ? "the last item is `xs[len(xs) - 1]`"
            : $"indices run from 0 to {Brief(length - 1)}";
        throw new ScriptError(
            $"there is no item {Brief(index)} in a {whole} of {Brief(length)}", length.IsZero ? null : help);
    }

    /// <summary>
    /// A slice is the items at the indices of its range, so each must exist; an empty range has none.
    /// </summary>
    private static (long From, long Length) Window(BigInteger first, BigInteger last, BigInteger length, string whole)
    {
        // In other languages, this would count from the end.
        if (last < 0 && last != first - 1)
            Position(last, length, whole);
        if (last < first)
            return (0, 0);
        long from = Position(first, length, whole);
        return (from, Position(last, length, whole) - from + 1);
    }
}
