namespace ChipScript.Engine;

/// <summary>How the rank of a divisor on a connected graph falls as chips are taken from one vertex.</summary>
public static class Weierstrass
{
    /// <summary>
    /// The numbers k, from 1, for which D - k v has a lower rank than D - (k - 1) v. There are rank + 1 of them, and
    /// for the canonical divisor they are the usual gaps.
    /// </summary>
    public static IReadOnlyList<long> WeierstrassGaps(this Divisor divisor, int vertex, SearchOptions? options = null)
    {
        var reduced = divisor.Reduced(divisor.Graph.CheckVertex(vertex));
        long rank = divisor.Rank(options);
        Limits.CheckEntries(rank, "the list of gaps");
        List<long> gaps = [];
        if (rank >= 0)
            AddGaps(0, rank, reduced[vertex] + 1, -1);
        return gaps;

        // Each chip lowers the rank by 0 or 1, so a stretch over which it falls always, or never, needs no more search.
        void AddGaps(long from, long rankFrom, long to, long rankTo)
        {
            if (rankFrom - rankTo == to - from)
            {
                for (long k = from + 1; k <= to; k++)
                    gaps.Add(k);
            }
            else if (rankFrom > rankTo)
            {
                long middle = from + ((to - from) / 2), between = reduced.Plus(vertex, -middle).Rank(options);
                AddGaps(from, rankFrom, middle, between);
                AddGaps(middle, between, to, rankTo);
            }
        }
    }

    /// <summary>
    /// The vertices whose gaps are not 1 to rank + 1: those on which more chips than the rank can be gathered.
    /// </summary>
    public static IReadOnlyList<int> WeierstrassPoints(this Divisor divisor, SearchOptions? options = null)
    {
        long rank = divisor.Rank(options);
        return rank < 0
            ? []
            : [.. Enumerable.Range(0, divisor.Graph.VertexCount).Where(v => divisor.Reduced(v)[v] > rank)];
    }
}
