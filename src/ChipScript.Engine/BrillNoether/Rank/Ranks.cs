using ChipScript.Engine.BrillNoether.Rank;

namespace ChipScript.Engine;

/// <summary>
/// Baker-Norine rank on a connected graph. A cancelled search throws <see cref="SearchStoppedException"/>.
/// </summary>
public static class Ranks
{
    /// <summary>
    /// The most chips that can be taken from anywhere with the divisor staying winnable; -1 if it is unwinnable.
    /// </summary>
    public static long Rank(this Divisor divisor, SearchOptions? options = null) =>
        checked((long)new RankInterval(divisor, options).Settle().Upper);

    /// <summary>Whether the rank is at least <paramref name="rank"/>.</summary>
    public static bool HasRank(this Divisor divisor, long rank, SearchOptions? options = null) =>
        new RankInterval(divisor, options).Settle(rank).Lower >= rank;

    /// <summary>
    /// An effective divisor, of degree one more than the rank, whose removal leaves an unwinnable divisor.
    /// </summary>
    public static Divisor RankWitness(this Divisor divisor, SearchOptions? options = null) =>
        new RankInterval(divisor, options).Settle().Witness;
}
