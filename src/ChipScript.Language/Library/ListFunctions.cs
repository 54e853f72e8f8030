using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ListFunctions
{
    [Builtin("The number of items of a list, or of entries of a dictionary.", "len(1..10)", "10")]
    public static BigInteger Len<T>(Seq<T> xs) => xs is RangeSeq range ? range.Length : xs.Count;

    [Builtin("The sum of a list of ints.", "sum(1..100)", "5050")]
    public static BigInteger Sum(Seq<BigInteger> xs) => xs.Aggregate(BigInteger.Zero, BigInteger.Add);

    [Builtin("The sum of a list of fractions.", "sum([fraction(1, n) for n in 1..3])", "11/6")]
    public static Fraction Sum(Seq<Fraction> xs) => xs.Stored().Aggregate(default(Fraction), AddUnlessStopped);

    [Builtin(
        "The sum of a list of divisors, which must not be empty.",
        "sum([2*v for v in vertices(path(2))])",
        "{0: 2, 1: 2}")]
    public static Divisor Sum(Seq<Divisor> xs) =>
        (Divisor?)CountsDraft.Total(DraftSeq<Divisor>.DraftsOf(xs), isScript: false)
        ?? throw Empty("start it with the zero divisor: `sum([zero(G)] + …)`");

    [Builtin(
        "The sum of a list of scripts, which must not be empty.",
        "script s on path(2) = [1, 0]; sum([s, s])",
        "{0: 2}")]
    public static FiringScript Sum(Seq<FiringScript> xs) =>
        (FiringScript?)CountsDraft.Total(DraftSeq<FiringScript>.DraftsOf(xs), isScript: true) ?? throw Empty();

    [Builtin(
        "One chip for each vertex of a list, which must not be empty.",
        "sum(neighbors(cycle(5), 0))",
        "{1: 1, 4: 1}")]
    public static Divisor Sum(Seq<Vertex> xs) =>
        Sum(new DraftSeq<Divisor>(xs.Select(v => Ops.ToDraft(isScript: false, new FormalSum { { 1, v } })).ToSeq()));

    [Builtin("The least item.", "min([3, 1, 2])", "1")]
    public static T Min<T>(Seq<T> xs) => Best(Ends(xs), x => x, sign: -1);

    [Builtin("The smaller of two ints.", "min(3, -1)", "-1")]
    public static BigInteger Min(BigInteger a, BigInteger b) => BigInteger.Min(a, b);

    [Builtin("The smaller of two fractions.", "min(1, 0.5)", "1/2")]
    public static Fraction Min(Fraction a, Fraction b) => a <= b ? a : b;

    [Builtin(
        "The first item with the least key. A key is the name of a function, or `x => …`.",
        "min([-3, 2, -1], key: abs)",
        "-1")]
    public static T Min<T, TKey>(Seq<T> xs, Func<T, TKey> key) => Best(xs, key, sign: -1);

    [Builtin("The greatest item.", "max([3, 1, 2])", "3")]
    public static T Max<T>(Seq<T> xs) => Best(Ends(xs), x => x, sign: 1);

    [Builtin("The larger of two ints.", "max(3, -1)", "3")]
    public static BigInteger Max(BigInteger a, BigInteger b) => BigInteger.Max(a, b);

    [Builtin("The larger of two fractions.", "max(1, 1.5)", "3/2")]
    public static Fraction Max(Fraction a, Fraction b) => a >= b ? a : b;

    [Builtin("The first item with the greatest key.", "max(3..6, key: n => gonality(wheel(n)) - n)", "3")]
    public static T Max<T, TKey>(Seq<T> xs, Func<T, TKey> key) => Best(xs, key, sign: 1);

    [Builtin(
        "The items in ascending order. Vertices follow their graph's order, and lists, tuples, records and divisors "
        + "are compared entry by entry.",
        "sorted([3, 1, 2])",
        "[1, 2, 3]")]
    public static Seq<T> Sorted<T>(Seq<T> xs)
    {
        var items = xs.Stored().Items.ToArray();
        return new StoredSeq<T>(Order.Sort<T, T>(items, items));
    }

    [Builtin(
        "The items in the order of their keys, each computed once. Items with equal keys keep their order.",
        """sorted(["ccc", "b", "a"], key: len)""",
        """["b", "a", "ccc"]""")]
    public static Seq<T> Sorted<T, TKey>(Seq<T> xs, Func<T, TKey> key)
    {
        var items = xs.Stored();
        return new StoredSeq<T>(Order.Sort<T, TKey>(items.Items, [.. items.Select(key)]));
    }

    [Builtin("The items from last to first.", "reversed(1..3)", "[3, 2, 1]")]
    public static Seq<T> Reversed<T>(Seq<T> xs) => xs.Stored().Reverse().ToSeq();

    [Builtin("The items without repeats, in the order of their first appearance.", "unique([2, 1, 2])", "[2, 1]")]
    public static Seq<T> Unique<T>(Seq<T> xs) => xs is RangeSeq ? xs : xs.Distinct().ToSeq();

    [Builtin(
        "The items without repeats, where two items count as the same if they have the same key. The first one "
        + "stays.",
        "unique(1..9, key: n => n % 3)",
        "[1, 2, 3]")]
    public static Seq<T> Unique<T, TKey>(Seq<T> xs, Func<T, TKey> key) => xs.DistinctBy(key).ToSeq();

    [Builtin(
        "How often each distinct item occurs, as records with the fields value and count, sorted by value.",
        "tally([4, 3, 4])",
        "[(value: 3, count: 1), (value: 4, count: 2)]")]
    public static Seq<TallyRecord<T>> Tally<T>(Seq<T> xs)
        where T : notnull =>
        (xs is RangeSeq ? xs.Stored() : xs).CountBy(x => x).OrderBy(entry => entry.Key, Order<T>.Instance)
            .Select(entry => new TallyRecord<T>(entry.Key, entry.Value)).ToSeq();

    [Builtin("How many items are true.", "count([n % 3 == 0 for n in 1..10])", "3")]
    public static long Count(Seq<bool> bools) => bools.LongCount(truth => truth);

    [Builtin("Whether every item is true.", "all([n > 0 for n in 1..3])", "true")]
    public static bool All(Seq<bool> xs) => !xs.Contains(false);

    [Builtin("Whether some item is true.", "any([n > 3 for n in 1..3])", "false")]
    public static bool Any(Seq<bool> xs) => xs.Contains(true);

    [Builtin(
        "The pairs of items at the same position, as far as the shorter list goes.",
        """zip(1..3, ["a", "b"])""",
        """[(1, "a"), (2, "b")]""")]
    public static Seq<(T, TU)> Zip<T, TU>(Seq<T> xs, Seq<TU> ys) =>
        (xs.KnownCount, ys.KnownCount) is ({ } first, { } second)
        ? new ComputedSeq<(T, TU)>(Math.Min(first, second), i => (xs[i], ys[i]))
        : new StreamedSeq<(T, TU)>(() => xs.Zip(ys));

    [Builtin("Each item with its index, from 0.", """enumerate(["a", "b"])""", """[(0, "a"), (1, "b")]""")]
    public static Seq<(BigInteger, T)> Enumerate<T>(Seq<T> xs) => Zip(Ops.Range(0, long.MaxValue - 1), xs);

    private static ScriptError Empty(string? help = null) => new("the list is empty", help);

    private static Fraction AddUnlessStopped(Fraction sum, Fraction x)
    {
        Cancellation.Check();
        return sum.Plus(x);
    }

    /// <summary>Of a range, only the ends can be least or greatest.</summary>
    private static Seq<T> Ends<T>(Seq<T> xs) =>
        xs is RangeSeq { Length.IsZero: false } range ? Ops.List([xs[0], Ops.Item(xs, range.Length - 1)]) : xs;

    private static T Best<T, TKey>(Seq<T> xs, Func<T, TKey> key, int sign)
    {
        (T Item, TKey Key)? best = null;
        foreach (var item in xs)
        {
            var own = key(item);
            if (best is not { Key: var rival } || sign * Math.Sign(Order<TKey>.Instance.Compare(own, rival)) > 0)
                best = (item, own);
        }

        return (best ?? throw Empty()).Item;
    }
}
