namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>The minimum cut of Nagamochi and Ibaraki.</summary>
internal static class MinimumCut
{
    /// <summary>The edge connectivity of a connected graph with at least two vertices.</summary>
    public static long Of(Graph graph)
    {
        if (new Bridges(graph).Core.VertexCount < graph.VertexCount)
            return 1;
        long best = long.MaxValue;
        while (graph.VertexCount > 1 && (best = Math.Min(best, graph.MinValence())) > 2)
            graph = ContractWellConnected(graph, best);
        return best;
    }

    // Visit next the vertex with most edges to those visited. No cut with fewer edges than that separates it from the
    // vertex visited before it.
    private static Graph ContractWellConnected(Graph graph, long best)
    {
        Cancellation.Check();
        int n = graph.VertexCount, groups = 0;
        var (attachment, visited, group) = (new long[n], new bool[n], new int[n]);
        var queue = new PriorityQueue<int, long>([(0, 0)]);
        while (queue.TryDequeue(out int v, out _))
        {
            if (visited[v])
                continue;
            (visited[v], group[v]) = (true, attachment[v] >= best ? groups - 1 : groups++);
            for (int i = 0; i < graph.Neighbors(v).Length; i++)
            {
                int w = graph.Neighbors(v)[i];
                if (!visited[w])
                    queue.Enqueue(w, -(attachment[w] += graph.Multiplicities(v)[i]));
            }
        }

        return graph.Contract(group, groups);
    }
}
