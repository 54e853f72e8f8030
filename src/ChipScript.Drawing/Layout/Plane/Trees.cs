namespace ChipScript.Drawing;

/// <summary>Trees, each branch in a share of the room that goes by its number of leaves.</summary>
internal static class Trees
{
    public static bool IsTree(Graph graph) => graph.Edges.Count() == graph.VertexCount - 1;

    /// <summary>
    /// Felsenstein's equal-angle drawing: each edge points along the middle of its branch's wedge. Like branches are
    /// spread evenly, which shows any rotation.
    /// </summary>
    public static Point[] Radial(Graph tree)
    {
        int[] fromEnd = tree.DistancesFrom(Farthest(tree.DistancesFrom(0)));
        int[] fromOtherEnd = tree.DistancesFrom(Farthest(fromEnd));
        int[] centre = [.. Enumerable.Range(0, tree.VertexCount)
            .Where(v => Math.Max(fromEnd[v], fromOtherEnd[v]) == (fromEnd.Max() + 1) / 2)];
        var (depth, children, leaves) = Rooted(tree, centre);
        var points = new Point[tree.VertexCount];
        var firstLeaf = new int[tree.VertexCount];
        double allLeaves = centre.Sum(v => leaves[v]);
        if (centre is [var first, var second])
            Spread([second], first, leaves[first]);
        foreach (int v in Enumerable.Range(0, tree.VertexCount).OrderBy(v => depth[v]))
            Spread(children[v], v, firstLeaf[v]);
        return points;

        void Spread(List<int> branches, int parent, int start)
        {
            foreach (int v in branches)
            {
                points[v] = points[parent] + Point.OnCircle(1, (start + (leaves[v] / 2.0)) / allLeaves);
                firstLeaf[v] = start;
                start = start + leaves[v];
            }
        }
    }

    /// <summary>Hanging from the first vertex.</summary>
    public static Point[] Hanging(Graph tree)
    {
        var (depth, children, leaves) = Rooted(tree, [0]);
        var left = new double[tree.VertexCount];
        int[] downwards = [.. Enumerable.Range(0, tree.VertexCount).OrderBy(v => depth[v])];
        foreach (int v in downwards)
            _ = children[v].Order().Aggregate(left[v], (x, child) => (left[child] = x) + leaves[child]);
        var points = new Point[tree.VertexCount];
        double drop = Math.Max(1, leaves[0] / (4.0 * Math.Max(1, depth.Max())));
        foreach (int v in Enumerable.Reverse(downwards))
        {
            double x = children[v].Count == 0 ? left[v] : children[v].Average(child => points[child].X);
            points[v] = new Point(x, drop * depth[v]);
        }

        return points;
    }

    private static int Farthest(int[] distances) => Array.IndexOf(distances, distances.Max());

    private static (int[] Depth, List<int>[] Children, int[] Leaves) Rooted(Graph tree, int[] roots)
    {
        int n = tree.VertexCount;
        int[] depth = [.. tree.DistancesFrom(roots[0]).Zip(tree.DistancesFrom(roots[^1]), Math.Min)];
        var (children, leaves, shape) = (new List<int>[n], new int[n], new int[n]);
        Dictionary<string, int> shapes = [];
        foreach (int v in Enumerable.Range(0, n).OrderByDescending(v => depth[v]))
        {
            children[v] = [.. tree.Neighbors(v).ToArray().Where(w => depth[w] > depth[v]).GroupBy(w => shape[w])
                .SelectMany(alike => alike.Select((w, i) => (Child: w, Place: (i + 0.5) / alike.Count())))
                .OrderBy(entry => entry.Place).ThenBy(entry => shape[entry.Child])
                .Select(entry => entry.Child)];
            leaves[v] = Math.Max(1, children[v].Sum(child => leaves[child]));
            string key = string.Join(' ', children[v].Select(child => shape[child]));
            shapes.TryAdd(key, shapes.Count);
            shape[v] = shapes[key];
        }

        return (depth, children, leaves);
    }
}
