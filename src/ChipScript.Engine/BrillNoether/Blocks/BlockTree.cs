using ChipScript.Engine.GraphTheory;
using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.BrillNoether.Blocks;

/// <summary>
/// Rank and gonality on a graph with cut vertices, block by block. That is quick if the blocks are small and hopeless
/// if one is large, which only trying can tell. So it takes turns with the search, and gives up when its share of the
/// work is spent.
/// </summary>
internal sealed class BlockTree
{
    // Each block compares every way to share out this many chips.
    private const int MostRank = 5000;
    private const long MostEffort = 40_000_000;

    private readonly Graph graph;
    private readonly List<BlockNode> blocks;
    private readonly Dictionary<BlockNode, BlockClasses> classes = [];
    private readonly StepBudget effort = new(0);
    private readonly double promise;
    private long lastEffort;

    public BlockTree(Graph graph)
    {
        this.graph = graph;
        blocks = BlockNode.TreeOf(graph);
        promise = Math.Pow(((double)graph.VertexCount / blocks.Max(block => block.Vertices.Length)) - 1, 2);
    }

    /// <summary>
    /// Whether it is this method's turn, given the nodes that the search has taken. Turns get ever longer.
    /// </summary>
    public bool TakesTurn(long searched, long rank, SearchOptions options)
    {
        const long HeadStart = 1000, LeastWorthTrying = 500;
        double nodes = promise * options.BlockShare * (searched + HeadStart);
        long share = (long)Math.Min(BlockClasses.StepsPerNode * nodes, MostEffort);
        if (rank > MostRank || share < Math.Max(LeastWorthTrying, 2 * lastEffort))
            return false;
        effort.Left = lastEffort = share;
        return true;
    }

    /// <summary>
    /// Looks for a divisor of a rank with fewer chips than <paramref name="upper"/>: the least, or null if there is
    /// none. Returns false if it gives up.
    /// </summary>
    public bool TryGonality(int rank, long upper, out long[]? witness)
    {
        witness = null;
        Dictionary<BlockNode, List<Gluing>> best = [];
        foreach (var block in blocks)
        {
            best[block] = BestGluings(block, best, rank, upper);
            if (effort.IsSpent)
                return false;
        }

        if (best[blocks[^1]].MinBy(gluing => gluing.LeastDegrees[rank]) is not { } least)
            return true;
        witness = new long[graph.VertexCount];
        witness[0] = least.LeastDegrees[rank] - least.LeastDegrees[0];
        for (var pending = new Stack<Gluing>([least]); pending.TryPop(out var gluing);)
        {
            for (int i = 1; i < gluing.Block.Vertices.Length; i++)
                witness[gluing.Block.Vertices[i]] = gluing.Start.Chips[i];
            Array.ForEach(gluing.Children, pending.Push);
        }

        return true;
    }

    /// <summary>
    /// A smallest removal that makes chips unwinnable, whose rank is at most <paramref name="upper"/>; null if it gives
    /// up.
    /// </summary>
    public long[]? TryRemoval(long[] chips, int upper)
    {
        // Each subtree leaves at its top whatever it can spare while staying winnable.
        long[] spare = [.. chips];
        Dictionary<BlockNode, Gluing> glued = [];
        foreach (var block in blocks)
        {
            var ofBlock = ClassesOf(block);
            long[] own = [0, .. block.Vertices.Skip(1).Select(v => spare[v])];
            var gluing = new Gluing(block, ofBlock, ofBlock.Of(own), upper + 1);
            spare[block.Vertices[0]] += own.Sum() - gluing.Start.LeastDegrees[0];
            foreach (var (vertex, child) in block.Children)
                gluing = gluing.With(vertex, glued[child]);
            if (gluing.LeastDegrees is [] || effort.IsSpent)
                return null;
            glued[block] = gluing;
        }

        var whole = glued[blocks[^1]];
        long degree = chips.Sum();
        var removal = new long[chips.Length];
        whole.AddRemoval(Array.FindIndex(whole.LeastDegrees, least => least > degree), removal);
        return removal;
    }

    private static void AddUnlessBeaten(List<Gluing> best, Gluing gluing)
    {
        if (best.Exists(other => NeedsNoMore(other, gluing)))
            return;
        best.RemoveAll(other => NeedsNoMore(gluing, other));
        best.Add(gluing);

        static bool NeedsNoMore(Gluing a, Gluing b)
        {
            for (int rank = 0; rank < a.LeastDegrees.Length; rank++)
            {
                if (a.LeastDegrees[rank] > b.LeastDegrees[rank])
                    return false;
            }

            return true;
        }
    }

    /// <summary>
    /// The divisors on a subtree that no other beats at every rank. More subtrees only raise a least degree.
    /// </summary>
    private List<Gluing> BestGluings(BlockNode block, Dictionary<BlockNode, List<Gluing>> below, int rank, long upper)
    {
        // Where no two subtrees can meet in the block, by sharing its top or the one chip taken, a beaten start stays
        // beaten.
        bool comparesEarly = rank == 1 || block.Vertices.Length == 1;
        var ofBlock = ClassesOf(block);
        List<Gluing> best = [];
        foreach (long[] chips in Superstables.UpToDegree(ofBlock.Graph, 0, upper - 1 - rank))
        {
            List<Gluing> partial = [new Gluing(block, ofBlock, ofBlock.OfSuperstable(chips), rank)];
            foreach (var (vertex, child) in block.Children)
            {
                List<Gluing> extended = [];
                var gluings = from start in partial from subtree in below[child] select start.With(vertex, subtree);
                foreach (var gluing in gluings)
                {
                    if (gluing.LeastDegrees[rank] < upper && !effort.IsSpent)
                        Keep(extended, gluing, comparesEarly);
                    if (effort.IsSpent)
                        return [];
                }

                partial = extended;
            }

            foreach (var gluing in partial.Where(gluing => gluing.LeastDegrees[rank] < upper))
                Keep(best, gluing, compares: true);
            if (effort.IsSpent)
                return [];
        }

        return best;
    }

    private void Keep(List<Gluing> kept, Gluing gluing, bool compares)
    {
        effort.TrySpend(compares ? kept.Count / 16 : 0);
        if (compares)
            AddUnlessBeaten(kept, gluing);
        else
            kept.Add(gluing);
    }

    private BlockClasses ClassesOf(BlockNode block) =>
        classes.TryGetValue(block, out var found) ? found : classes[block] = new BlockClasses(graph, block, effort);
}
