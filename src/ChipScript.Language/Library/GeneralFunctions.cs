using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class GeneralFunctions
{
    [Builtin("The number of items.", "len(1..10)", "10")]
    public static BigInteger Len<T>(Seq<T> xs) => xs is RangeSeq range ? range.Length : xs.Count;

    [Builtin("The number of characters.", """len("σ + 1")""", "5")]
    public static int Len(string text) => text.EnumerateRunes().Count();

    [Builtin("The sum of a list of ints.", "sum(1..100)", "5050")]
    public static BigInteger Sum(Seq<BigInteger> xs) => xs.Aggregate(BigInteger.Zero, BigInteger.Add);

    [Builtin(
        "The sum of a list of divisors, which must not be empty.",
        "sum([2*v for v in vertices(path(2))])",
        "{0: 2, 1: 2}")]
    public static Divisor Sum(Seq<Divisor> xs) =>
        NonEmpty(xs, "start it with the zero divisor: `sum([zero(G)] + …)`").Aggregate((sum, D) => sum + D);

    [Builtin(
        "The sum of a list of scripts, which must not be empty.",
        "script s on path(2) = [1, 0]; sum([s, s])",
        "{0: 2}")]
    public static FiringScript Sum(Seq<FiringScript> xs) => NonEmpty(xs).Aggregate((sum, s) => sum + s);

    [Builtin(
        "One chip for each vertex of a list, which must not be empty.",
        "sum(neighbors(cycle(5), 0))",
        "{1: 1, 4: 1}")]
    public static Divisor Sum(Seq<Vertex> xs) => Sum(xs.Select(v => Ops.ToDivisor(new FormalSum { { 1, v } })).ToSeq());

    [Builtin("The least item.", "min([3, 1, 2])", "1")]
    public static T Min<T>(Seq<T> xs) => NonEmpty(xs).Min(Values.Comparer<T>.Instance)!;

    [Builtin("The smaller of two ints.", "min(3, -1)", "-1")]
    public static BigInteger Min(BigInteger a, BigInteger b) => BigInteger.Min(a, b);

    [Builtin("The greatest item.", "max([3, 1, 2])", "3")]
    public static T Max<T>(Seq<T> xs) => NonEmpty(xs).Max(Values.Comparer<T>.Instance)!;

    [Builtin("The larger of two ints.", "max(3, -1)", "3")]
    public static BigInteger Max(BigInteger a, BigInteger b) => BigInteger.Max(a, b);

    [Builtin("The absolute value.", "abs(-3)", "3")]
    public static BigInteger Abs(BigInteger x) => BigInteger.Abs(x);

    [Builtin(
        "The items in ascending order: vertices in their graph's order; lists, records and divisors entry by entry.",
        "sorted([3, 1, 2])",
        "[1, 2, 3]")]
    public static Seq<T> Sorted<T>(Seq<T> xs) => xs.Stored().Order(Values.Comparer<T>.Instance).ToSeq();

    [Builtin("The items from last to first.", "reversed(1..3)", "[3, 2, 1]")]
    public static Seq<T> Reversed<T>(Seq<T> xs) => xs.Stored().Reverse().ToSeq();

    [Builtin("The items without repeats, in the order of their first appearance.", "unique([2, 1, 2])", "[2, 1]")]
    public static Seq<T> Unique<T>(Seq<T> xs) => xs.Distinct(Values.Comparer<T>.Instance).ToSeq();

    [Builtin("Whether every item is true.", "all([n > 0 for n in 1..3])", "true")]
    public static bool All(Seq<bool> xs) => !xs.Contains(false);

    [Builtin("Whether some item is true.", "any([n > 3 for n in 1..3])", "false")]
    public static bool Any(Seq<bool> xs) => xs.Contains(true);

    [Builtin(
        "Each distinct item with how often it occurs, sorted; records with the fields value and count.",
        "tally([4, 3, 4])",
        "[(value: 3, count: 1), (value: 4, count: 2)]")]
    public static Seq<TallyRecord<T>> Tally<T>(Seq<T> xs)
        where T : notnull =>
        xs.CountBy(x => x, Values.Comparer<T>.Instance).OrderBy(entry => entry.Key, Values.Comparer<T>.Instance)
            .Select(entry => new TallyRecord<T>(entry.Key, entry.Value)).ToSeq();

    [Builtin(
        "Every list of k items of xs, the last place changing fastest.",
        "tuples([0, 1], 2)",
        "[[0, 0], [0, 1], [1, 0], [1, 1]]")]
    public static Seq<Seq<T>> Tuples<T>(Seq<T> xs, int k) => Selections.Tuples(xs.Stored(), k);

    [Builtin("Every choice of k items of xs, in their order.", "subsets(1..3, 2)", "[[1, 2], [1, 3], [2, 3]]")]
    public static Seq<Seq<T>> Subsets<T>(Seq<T> xs, int k) => Selections.Subsets(xs.Stored(), k);

    [Builtin("The text that `print` would show.", "str([1, 2]) + \"!\"", "[1, 2]!")]
    public static string Str<T>(T x) => Values.Format(x!);

    [Builtin("The int that a text spells.", """int("42") + 1""", "43")]
    public static BigInteger Int(string text) =>
        text.Length <= 1_000_000 && BigInteger.TryParse(text.Replace('\u2212', '-'), out var number)
            ? number
            : throw new ChipFiringException($"{Formats.Line.Excerpt(text)} is not a whole number");

    [Builtin("The number that names a vertex.", "[int(v) + 1 for v in vertices(path(2))]", "[1, 2]")]
    public static BigInteger Int(Vertex v) => Int(v.Name);

    [Builtin("The printed items with a separator between them.", """join(1..3, " < ")""", "1 < 2 < 3")]
    public static string Join<T>(Seq<T> xs, string separator) => Ops.Join(xs.Stored().Cast<object>(), separator);

    private static StoredSeq<T> NonEmpty<T>(Seq<T> xs, string? help = null) =>
        xs.Stored() is { Count: > 0 } items ? items : throw new ScriptError("the list is empty", help);
}
