namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>
/// The left-right test of de Fraysseix and Rosenstiehl, as Brandes arranged it. A graph is planar when each edge that
/// leads back up a depth-first tree can be put to the left or to the right of it, with edges that would cross apart.
/// </summary>
internal sealed class Planarity
{
    private const int None = DepthFirstForest.None;

    private readonly DepthFirstForest forest;

    // The edges from each vertex down the tree and back up it, as the vertices that they lead to, outermost first.
    private readonly int[][] outgoing;

    // Each back edge's height of return, and the next one that must lie on the same side.
    private readonly List<int> returnHeight = [];
    private readonly List<int> nextOnSide = [];
    private readonly Stack<(Side Left, Side Right)> conflicts = new();

    private Planarity(Graph graph)
    {
        forest = new DepthFirstForest(graph);
        outgoing = [.. Enumerable.Range(0, graph.VertexCount).Select(v => graph.Neighbors(v).ToArray()
            .Where(w => forest.Parent[w] == v || forest.Height[w] < forest.Height[v] - 1)
            .OrderBy(w => (2 * Low(v, w)) + (forest.Parent[w] == v && forest.SecondLow[w] < forest.Height[v] ? 1 : 0))
            .ToArray())];
    }

    public static bool Holds(Graph graph)
    {
        int n = graph.VertexCount;
        return n < 5 || (graph.Adjacency.Target.Length / 2 <= (3 * n) - 6 && new Planarity(graph).Test());
    }

    private int Low(int from, int to) => forest.Parent[to] == from ? forest.Low[to] : forest.Height[to];

    private bool Test()
    {
        var next = new int[outgoing.Length];
        var bottom = new int[outgoing.Length];
        foreach (int root in forest.Order.Where(v => forest.Parent[v] == None))
        {
            for (int v = root; v != root || next[v] < outgoing[v].Length;)
            {
                Cancellation.Check();
                if (next[v] == outgoing[v].Length)
                {
                    v = forest.Parent[v];
                    DropEdgesReturningTo(forest.Height[v]);
                }
                else
                {
                    int w = outgoing[v][next[v]];
                    bottom[v] = conflicts.Count;
                    if (forest.Parent[w] == v)
                    {
                        v = w;
                        continue;
                    }

                    conflicts.Push((Side.Empty, new Side(returnHeight.Count, returnHeight.Count)));
                    returnHeight.Add(forest.Height[w]);
                    nextOnSide.Add(None);
                }

                int low = Low(v, outgoing[v][next[v]]);
                if (next[v]++ > 0 && low < forest.Height[v] && !Constrain(low, forest.Low[v], bottom[v]))
                    return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The back edges of the latest branch, which lie above <paramref name="bottom"/>, go on one side. Those of earlier
    /// branches that return higher than its lowest go on the other.
    /// </summary>
    private bool Constrain(int branchLow, int parentLow, int bottom)
    {
        Side left = Side.Empty, right = Side.Empty;
        while (conflicts.Count > bottom)
        {
            var (one, other) = conflicts.Pop();
            if (!one.IsEmpty && !other.IsEmpty)
                return false;
            var side = one.IsEmpty ? other : one;
            if (returnHeight[side.Lowest] > parentLow)
                right = Joined(right, side);
        }

        while (conflicts.TryPeek(out var pair) && (Crosses(pair.Left) || Crosses(pair.Right)))
        {
            conflicts.Pop();
            var (crossing, clear) = Crosses(pair.Right) ? (pair.Right, pair.Left) : pair;
            if (Crosses(clear))
                return false;
            left = Joined(left, crossing);
            right = Joined(right, clear);
        }

        if (!left.IsEmpty || !right.IsEmpty)
            conflicts.Push((left, right));
        return true;

        bool Crosses(Side side) => !side.IsEmpty && returnHeight[side.Highest] > branchLow;
    }

    private Side Joined(Side upper, Side lower)
    {
        if (upper.IsEmpty || lower.IsEmpty)
            return upper.IsEmpty ? lower : upper;
        nextOnSide[upper.Lowest] = lower.Highest;
        return new Side(upper.Highest, lower.Lowest);
    }

    private void DropEdgesReturningTo(int height)
    {
        while (conflicts.TryPop(out var pair))
        {
            Side left = Trimmed(pair.Left), right = Trimmed(pair.Right);
            if (left.IsEmpty && right.IsEmpty)
                continue;
            conflicts.Push((left, right));
            return;
        }

        Side Trimmed(Side side)
        {
            int highest = side.Highest;
            while (highest != None && returnHeight[highest] == height)
                highest = nextOnSide[highest];
            return side with { Highest = highest };
        }
    }

    /// <summary>A list of back edges that lie on one side, from the highest return to the lowest.</summary>
    private readonly record struct Side(int Highest, int Lowest)
    {
        public static Side Empty => new(None, None);

        public bool IsEmpty => Highest == None;
    }
}
