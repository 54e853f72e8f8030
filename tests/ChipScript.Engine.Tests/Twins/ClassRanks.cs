namespace ChipScript.Engine.Tests;

/// <summary>
/// Rank by its definition, one chip at a time, with each class looked at once. It reaches higher ranks than
/// <see cref="Slow"/> does, and takes nothing from the engine but reduction.
/// </summary>
internal sealed class ClassRanks
{
    private readonly Dictionary<(Divisor Reduced, long Rank), bool> known = [];

    public long Rank(Divisor divisor) => Enumerable.InfiniteSequence(0L, 1).First(rank => !HasRank(divisor, rank)) - 1;

    public bool HasRank(Divisor divisor, long rank)
    {
        var reduced = divisor.Reduced();
        if (reduced[0] < rank || rank == 0)
            return reduced[0] >= rank;
        return known.TryGetValue((reduced, rank), out bool has) ? has
            : known[(reduced, rank)] =
                Enumerable.Range(0, divisor.Graph.VertexCount).All(v => HasRank(reduced.Plus(v, -1), rank - 1));
    }
}
