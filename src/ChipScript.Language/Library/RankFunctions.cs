using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class RankFunctions
{
    [Builtin(
        "The Baker-Norine rank: the most chips that can be taken from anywhere with D staying winnable; -1 if D is "
        + "unwinnable.",
        "rank(canonical(complete(4)))",
        "2")]
    public static long Rank(Divisor D) => Arguments.Searching("rank", D.Rank);

    [Builtin(
        "Whether the rank is at least r; often much quicker than the rank itself.",
        "has_rank(canonical(petersen()), 5)",
        "true")]
    public static bool HasRank(Divisor D, long r) => Arguments.Searching("rank", options => D.HasRank(r, options));

    [Builtin(
        "Chips whose removal shows that the rank is no higher: an effective E of degree rank(D) + 1 with D - E "
        + "unwinnable.",
        "let D = [2, 0, 0] on cycle(3); is_winnable(D - rank_witness(D))",
        "false")]
    public static Divisor RankWitness(Divisor D) => Arguments.Searching("rank", D.RankWitness);

    [Builtin(
        "Proved bounds on the rank: from theorems, and then from so many seconds of search. A record with the fields "
        + "lower, upper, lower_reason and upper_reason.",
        "let b = rank_bounds({0: 4} on cube(), seconds: 10); print b.lower, b.upper",
        "0 0")]
    public static BoundsRecord RankBounds(Divisor D, Fraction seconds = default)
    {
        var patience = new Patience(seconds);
        patience.Search("rank", D.Rank);
        if (D.ExactDegree >= 0 && D.ExactDegree <= 2 * (Int128)D.Graph.Genus)
            patience.AtMost(
                D.ExactDegree / 2,
                "Clifford's theorem: up to degree 2g, the rank is at most half the degree");
        return patience.Bounds;
    }

    [Builtin("Prints the steps and theorems that settle the rank.", "explain([2, 0, 0] on cycle(3))",
        "the degree 2 is above 2g - 2 = 0, so by Riemann-Roch the rank is degree - g\nso the rank is 1")]
    public static void Explain(Divisor D) => Ops.Print("so the rank is", D.Rank(Arguments.Explaining()));
}
