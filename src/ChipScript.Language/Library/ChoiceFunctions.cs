using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ChoiceFunctions
{
    [Builtin("Every choice of k items of xs, in their order.", "subsets(1..3, 2)", "[[1, 2], [1, 3], [2, 3]]")]
    public static Seq<Seq<T>> Subsets<T>(Seq<T> xs, int k) => Selections.Subsets(xs.Stored(), k);

    [Builtin(
        "Every list of k items of xs, the last place changing fastest.",
        "tuples([0, 1], 2)",
        "[[0, 0], [0, 1], [1, 0], [1, 1]]")]
    public static Seq<Seq<T>> Tuples<T>(Seq<T> xs, int k) => Selections.Tuples(xs.Stored(), k);

    [Builtin(
        "Every order of the items, the last places changing fastest.",
        "permutations(1..3)[0..2]",
        "[[1, 2, 3], [1, 3, 2], [2, 1, 3]]")]
    public static Seq<Seq<T>> Permutations<T>(Seq<T> xs) => Selections.Permutations(xs);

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
