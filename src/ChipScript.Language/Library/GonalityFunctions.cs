using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class GonalityFunctions
{
    [Builtin(
        "The fewest chips that can be placed so as to pay off a debt of one chip at any vertex. In general, the "
        + "least degree of a divisor whose rank is at least `rank`.",
        "print gonality(petersen()), gonality(petersen(), rank: 2)",
        "4 6")]
    public static long Gonality(Graph G, long rank = 1) =>
        Arguments.Searching("gonality", options => G.Gonality(rank, options));

    [Builtin(
        "A divisor that attains the gonality: it is effective, has at least that rank, and has the least degree.",
        "let D = gonality_witness(cube()); print degree(D), rank(D)",
        "4 1")]
    public static Divisor GonalityWitness(Graph G, long rank = 1) =>
        Arguments.Searching("gonality", options => G.GonalityWitness(rank, options));

    [Builtin(
        "Whether some divisor of degree at most d has at least that rank.",
        "gonality_at_most(dodecahedron(), 5)",
        "false")]
    public static bool GonalityAtMost(Graph G, long d, long rank = 1) =>
        Arguments.Searching("gonality", options => G.FindDivisor(d, rank, options)) is not null;

    [Builtin(
        "Proved bounds on the gonality: from theorems and short searches, and then from so many seconds of the full "
        + "search. A record with the fields lower, upper, lower_reason and upper_reason.",
        "let b = gonality_bounds(petersen(), seconds: 10); print b.lower, b.upper",
        "4 4")]
    public static BoundsRecord GonalityBounds(Graph G, long rank = 1, Fraction seconds = default)
    {
        var patience = new Patience(seconds);
        if (rank == 1)
        {
            var quick = G.BoundGonality();
            patience.AtLeast(quick.Lower, quick.LowerReason);
            patience.AtMost(quick.Upper, quick.UpperReason);
        }

        patience.Search("gonality", options => G.Gonality(rank, options));
        if (rank > 1 && patience.Bounds is var found && found.Lower < found.Upper)
        {
            var first = G.BoundGonality();
            patience.AtLeast((BigInteger)first.Lower + rank - 1, "each further rank takes at least one more chip");
            patience.AtMost((BigInteger)first.Upper * rank, "r times a divisor of rank 1 has rank at least r");
        }

        return patience.Bounds;
    }

    [Builtin(
        "The gonalities for the ranks 1, 2, 3 and so on, as many as `terms` says.",
        "gonality_sequence(complete(5), 7)",
        "[4, 5, 8, 9, 10, 12, 13]")]
    public static Seq<BigInteger> GonalitySequence(Graph G, int terms) =>
        Arguments.Searching("gonality", options => G.GonalitySequence(terms, options)).ToInts();

    [Builtin(
        "One divisor from each equivalence class that attains the gonality for that rank. Each is reduced at the "
        + "first vertex.",
        "gonality_divisors(banana(3))",
        "[{0: 1, 1: 1}]")]
    public static Seq<Divisor> GonalityDivisors(Graph G, long rank = 1) =>
        Arguments.Searching("gonality", options => G.GonalityDivisors(rank, options)).ToSeq();

    [Builtin(
        "The vertices v where D cannot pay off a debt of one chip, so that D - v is unwinnable. There the opponent "
        + "wins the gonality game.",
        "losing_vertices([1, 0, 0] on cycle(3))",
        "[1, 2]")]
    public static Seq<Vertex> LosingVertices(Divisor D) => D.LosingVertices().ToVertices(D.Graph);

    [Builtin(
        "The least degree of a divisor of positive rank with at most one chip on each vertex.",
        "let G = banana_path([2, 2, 2]); print gonality(G), multiplicity_free_gonality(G)",
        "2 4")]
    public static long MultiplicityFreeGonality(Graph G) => MultiplicityFreeWitness(G).Degree;

    [Builtin(
        "A divisor of positive rank with at most one chip on each vertex, and the least degree.",
        "multiplicity_free_witness(banana(2))",
        "{0: 1, 1: 1}")]
    public static Divisor MultiplicityFreeWitness(Graph G) =>
        Arguments.Searching("multiplicity-free gonality", G.MultiplicityFreeWitness);

    [Builtin(
        "Prints the bounds and searches that settle the gonality, and a scramble that proves it, if one is at hand.",
        "explain(complete(4))",
        "at least 2: Clifford's theorem: a rank below g needs degree 2r\nat most 3: one chip on each vertex outside an "
        + "independent set\nat least 3: an exhaustive search refutes every smaller degree\nso the gonality is 3, as "
        + "{1: 1, 2: 1, 3: 1} attains")]
    public static void Explain(Graph G)
    {
        var witness = G.GonalityWitness(1, Arguments.Explaining());
        if (ScrambleProof.Of(G, witness.Degree) is { } proof)
            Ops.Print(proof);
        Ops.Print($"so the gonality is {witness.Degree}, as {witness} attains");
    }
}
