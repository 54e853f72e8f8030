using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Reduction;

/// <summary>
/// Dhar's fire on adjacency lists, in time linear in the edges that burn. One instance serves many burns.
/// </summary>
internal sealed class DharFire(Graph graph)
{
    private readonly Adjacency adjacency = graph.Adjacency;

    // Chips less burning edges: negative exactly on the burnt vertices.
    private readonly long[] slack = new long[graph.VertexCount];
    private readonly int[] order = new int[graph.VertexCount + 1];
    private int burntCount;

    /// <summary>The vertices that the last fire burnt, in burning order.</summary>
    public ReadOnlySpan<int> Burnt => order.AsSpan(0, burntCount);

    public bool BurntAll => burntCount == slack.Length;

    public bool IsBurnt(int vertex) => slack[vertex] < 0;

    /// <summary>Lights q. No other vertex may be in debt.</summary>
    public void Burn(ReadOnlySpan<long> chips, int q)
    {
        chips.CopyTo(slack);
        slack[order[0] = q] = -1;
        burntCount = 1;
        Spread();
    }

    /// <summary>Lights every vertex in debt but q, which cannot burn. What burns is what has to borrow.</summary>
    public void BurnFromDebts(ReadOnlySpan<long> chips, int q)
    {
        chips.CopyTo(slack);
        slack[q] = long.MaxValue;
        burntCount = 0;
        for (int v = 0; v < slack.Length; v++)
        {
            if (slack[v] < 0)
                slack[order[burntCount++] = v] = -1;
        }

        Spread();
    }

    /// <summary>
    /// How often the unburnt set can fire before one of its vertices, other than q, would be in debt.
    /// </summary>
    public long LegalFirings(ReadOnlySpan<long> chips, int q)
    {
        long times = long.MaxValue;
        for (int v = 0; v < slack.Length && times > 1; v++)
        {
            if (slack[v] >= 0 && slack[v] != chips[v] && v != q)
                times = Math.Min(times, chips[v] / (chips[v] - slack[v]));
        }

        return times;
    }

    /// <summary>The number of edges from a vertex to the unburnt set.</summary>
    public long EdgesToUnburnt(int vertex)
    {
        long edges = 0;
        for (int i = adjacency.Start[vertex]; i < adjacency.Start[vertex + 1]; i++)
            edges += slack[adjacency.Target[i]] >= 0 ? adjacency.Weight[i] : 0;
        return edges;
    }

    /// <summary>
    /// Fires the unburnt set, from the chips that were burnt. The count on <paramref name="ignored"/> is left alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FireUnburnt(Span<long> chips, long times, int ignored = -1)
    {
        for (int v = 0; v < slack.Length; v++)
        {
            if (slack[v] < 0 || slack[v] == chips[v])
                continue;
            for (int i = adjacency.Start[v]; i < adjacency.Start[v + 1]; i++)
            {
                int w = adjacency.Target[i];
                if (slack[w] >= 0)
                    continue;
                long moved = checked(times * adjacency.Weight[i]);
                if (v != ignored)
                    chips[v] -= moved;
                if (w != ignored)
                    chips[w] = checked(chips[w] + moved);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread()
    {
        Cancellation.Check();
        var (start, target, weight, slack, order) =
            (adjacency.Start, adjacency.Target, adjacency.Weight, this.slack, this.order);
        int count = burntCount;
        for (int head = 0; head < count; head++)
        {
            int v = order[head];
            for (int i = start[v], end = start[v + 1]; i < end; i++)
            {
                // Whether a vertex catches is unpredictable, so it is counted from the change of sign, without a
                // branch.
                int w = target[i];
                long before = slack[w], after = before - weight[i];
                slack[w] = after;
                order[count] = w;
                count += (int)((after & ~before) >>> 63);
            }
        }

        burntCount = count;
    }
}
