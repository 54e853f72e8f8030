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
        "An effective E of degree rank + 1 with D - E unwinnable.",
        "let D = [2, 0, 0] on cycle(3); is_winnable(D - rank_witness(D))",
        "false")]
    public static Divisor RankWitness(Divisor D) => Arguments.Searching("rank", D.RankWitness);

    [Builtin("Prints the steps and theorems that settle the rank.", "explain([2, 0, 0] on cycle(3))",
        "the degree 2 is above 2g - 2 = 0, so by Riemann-Roch the rank is degree - g\nso the rank is 1")]
    public static void Explain(Divisor D) => Ops.Print("so the rank is", D.Rank(Arguments.Explaining()));
}
