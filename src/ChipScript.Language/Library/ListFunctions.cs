using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ListFunctions
{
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

    [Builtin(
        "Every order of the items, the last places changing fastest.",
        "permutations(1..3)[0..2]",
        "[[1, 2, 3], [1, 3, 2], [2, 1, 3]]")]
    public static Seq<Seq<T>> Permutations<T>(Seq<T> xs) => Selections.Permutations(xs);

    [Builtin(
        "Uniformly random ints from low to high, both included. A seed always gives the same list.",
        "random_ints(5, 1, 6, 1)",
        "[4, 5, 6, 3, 3]")]
    public static Seq<BigInteger> RandomInts(int count, BigInteger low, BigInteger high, long seed)
    {
        if (Families.AtLeast(count, 0, "the count") > 0 && low > high)
            throw new ChipFiringException($"there is no int from {Ops.Brief(low)} to {Ops.Brief(high)}");
        var random = new SeededRandom(seed);
        var choices = high - low + 1;
        Seq.CheckLength(count * (1.0 + (choices.GetBitLength() / 128)));
        return new ComputedSeq<BigInteger>(count, _ => low + Below(random, choices)).Stored();
    }

    [Builtin(
        "The items in a uniformly random order. A seed always gives the same order.",
        "shuffled(1..5, 1)",
        "[2, 1, 4, 5, 3]")]
    public static Seq<T> Shuffled<T>(Seq<T> xs, long seed)
    {
        var items = xs.Stored().Items.ToArray();
        new SeededRandom(seed).Shuffle<T>(items);
        return new StoredSeq<T>(items);
    }

    [Builtin("The keys of a dictionary, in the order of insertion.", """keys(["b": 1, "a": 2])""", """["b", "a"]""")]
    public static Seq<TKey> Keys<TKey, TValue>(Map<TKey, TValue> m) => m.Keys;

    [Builtin("The values of a dictionary, in step with its keys.", """values(["b": 1, "a": 2])""", "[1, 2]")]
    public static Seq<TValue> Values<TKey, TValue>(Map<TKey, TValue> m) => m.Values;

    [Builtin("The value for a key, or the default if the dictionary lacks it.", """get(["a": 2], "z", 0)""", "0")]
    public static TValue Get<TKey, TValue>(Map<TKey, TValue> m, TKey k, TValue @default) =>
        m.TryGet(k, out var value) ? value : @default;

    private static BigInteger Below(SeededRandom random, BigInteger bound)
    {
        const int WordBits = 32;
        if (bound.GetBitLength() <= WordBits)
            return random.Below((long)bound);

        // Two words more than the bound has make the remainder as good as uniform.
        BigInteger number = 0;
        for (long bits = 0; bits < bound.GetBitLength() + (2 * WordBits); bits += WordBits)
            number = (number << WordBits) + random.Below(1L << WordBits);
        return number % bound;
    }
}
