using ChipScript.Engine.BrillNoether.Rank;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.GraphTheory;
using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.BrillNoether.Blocks;

/// <summary>The divisors of a block that differ only by equivalence and by chips on its top.</summary>
/// <param name="chips">Their superstable form.</param>
internal sealed class BlockClass(long[] chips)
{
    public long[] Chips => chips;

    /// <summary>For each rank worked out so far, the least degree at which these divisors have it.</summary>
    public List<long> LeastDegrees { get; } = [chips.Sum()];

    public Dictionary<(int Vertex, long Count), BlockClass> Without { get; } = [];
}

/// <summary>The classes of one block. Whatever is found out about one is kept, since a small block has few.</summary>
internal sealed class BlockClasses(Graph whole, BlockNode block, StepBudget effort)
{
    /// <summary>A step is about a table look-up, and a node of a search is worth this many.</summary>
    public const int StepsPerNode = 8;

    private const int MostSingly = 64;

    private static readonly SearchOptions OneThread = new() { Threads = 1 };

    private readonly Dictionary<Divisor, BlockClass> known = [];

    public Graph Graph { get; } = Graph.FromEdges(block.Vertices.Length, whole.Induced(block.Vertices).Edges);

    public StepBudget Effort => effort;

    public BlockClass Of(long[] chips)
    {
        effort.TrySpend(4L * chips.Length);
        return OfSuperstable(Reducer.Superstable<long>(Graph, chips, 0));
    }

    public BlockClass OfSuperstable(long[] chips)
    {
        var key = new Divisor(chips, Graph);
        effort.TrySpend(1 + (chips.Length / 4));
        return known.TryGetValue(key, out var found) ? found : known[key] = new BlockClass(chips);
    }

    public BlockClass Without(BlockClass start, int vertex, long count)
    {
        if (vertex == 0)
            return start;
        if (start.Without.TryGetValue((vertex, count), out var found))
            return found;

        // Small counts go a chip at a time, since those steps are shared and a reduction is dear.
        if (count is > 1 and <= MostSingly)
            return start.Without[(vertex, count)] = Without(Without(start, vertex, count - 1), vertex, 1);
        long[] chips = [.. start.Chips];
        chips[vertex] -= count;
        return start.Without[(vertex, count)] = Of(chips);
    }

    /// <summary>The least degree at which a class has a rank. It means nothing once the effort is spent.</summary>
    public long LeastDegree(BlockClass of, int rank)
    {
        long genus = Graph.Genus;
        var degrees = of.LeastDegrees;
        if (rank >= genus)
            return genus + rank;
        while (degrees.Count <= rank)
        {
            // A chip raises the rank by at most one, and by Riemann-Roch the degree g + r has rank r.
            long low = degrees[^1] + 1, high = genus + degrees.Count;
            for (long stride = 1; low < high; stride *= 2)
            {
                long degree = low + Math.Min(stride - 1, (high - low) / 2);
                var interval = new RankInterval(WithDegree(of, degree), OneThread);
                bool settled = interval.TrySettle(degrees.Count, effort.Left / StepsPerNode);
                effort.TrySpend((4L * Graph.VertexCount) + (StepsPerNode * interval.Work));
                if (!settled)
                {
                    effort.Left = -1;
                    return high;
                }

                (low, high) = interval.Lower >= degrees.Count ? (low, degree) : (degree + 1, high);
                stride = Math.Min(stride, genus);
            }

            degrees.Add(high);
        }

        return degrees[rank];
    }

    public Divisor WithDegree(BlockClass of, long degree) =>
        new([degree - of.LeastDegrees[0], .. of.Chips[1..]], Graph);

    /// <summary>
    /// At most this many chips whose loss leaves the class unwinnable, just below the degree at which it has that rank.
    /// </summary>
    public Divisor Removal(BlockClass of, int rank) => WithDegree(of, LeastDegree(of, rank) - 1).RankWitness(OneThread);
}
