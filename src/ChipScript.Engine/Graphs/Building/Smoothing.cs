namespace ChipScript.Engine.Graphs.Building;

/// <summary>A graph with its vertices of valence two taken out, and the paths that became edges.</summary>
internal sealed class Smoothing
{
    private readonly int[] kept;
    private readonly List<(int From, int To, List<int> Inner)> paths = [];

    public Smoothing(Graph graph)
    {
        int n = graph.VertexCount;
        bool[] isKept = [.. Enumerable.Range(0, n).Select(v => !graph.IsInner(v))];
        if (!isKept.Contains(false))
        {
            kept = [.. Enumerable.Range(0, n)];
            Result = graph;
            return;
        }

        var isPassed = new bool[n];
        foreach (int start in Enumerable.Range(0, n).OrderBy(v => !isKept[v]))
        {
            // What no path from a kept vertex has passed is a cycle on its own.
            isKept[start] |= !isPassed[start];
            foreach (int next in isKept[start] ? graph.Neighbors(start) : [])
            {
                if (!isKept[next] && !isPassed[next])
                    Follow(start, next);
            }
        }

        kept = [.. Enumerable.Range(0, n).Where(v => isKept[v])];
        var direct = graph.Edges.Where(edge => isKept[edge.From] && isKept[edge.To]);
        var edges = direct.Concat(paths.Select(path => new Edge(path.From, path.To)));
        Result = Graph.FromEdges(graph.Names, edges).Induced(kept);

        void Follow(int start, int next)
        {
            var walk = graph.Walk(start, next, v => !isKept[v]);
            var inner = walk[1..^1];
            inner.ForEach(v => isPassed[v] = true);
            if (walk[^1] == start)
            {
                start = inner[0];
                isKept[start] = true;
                inner.RemoveAt(0);
            }

            paths.Add((start, walk[^1], inner));
        }
    }

    public Graph Result { get; }

    /// <summary>Vertices of the result as they were in the graph, with those on the paths between them.</summary>
    public int[] Lift(IEnumerable<int> vertices)
    {
        var ends = vertices.Select(v => kept[v]).ToHashSet();
        var between = paths.Where(path => ends.Contains(path.From) && ends.Contains(path.To));
        return [.. ends.Concat(between.SelectMany(path => path.Inner)).Order()];
    }
}
