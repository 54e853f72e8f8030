using ChipScript.Engine.Graphs.Building;

namespace ChipScript.Engine;

/// <summary>A graph with some of it changed. The vertices that are left keep their names and their order.</summary>
public static class Surgery
{
    /// <summary>These vertices, and the edges between them.</summary>
    public static Graph InducedSubgraph(this Graph graph, IEnumerable<int> vertices) =>
        graph.Induced([.. vertices.Select(graph.CheckVertex).Distinct().Order()]);

    /// <summary>The graph without these vertices and their edges.</summary>
    public static Graph WithoutVertices(this Graph graph, IEnumerable<int> vertices) =>
        graph.Induced([.. Enumerable.Range(0, graph.VertexCount).Except(vertices.Select(graph.CheckVertex))]);

    /// <summary>The graph with one more edge between two vertices.</summary>
    public static Graph WithEdge(this Graph graph, int u, int v)
    {
        GraphBuilder.CheckEdge(graph.NameOf(u), graph.NameOf(v), 1);
        return Graph.FromEdges(graph.Names, graph.Edges.Append(new Edge(u, v))).WithLengthsOf(graph);
    }

    /// <summary>The graph with one edge fewer between two adjacent vertices.</summary>
    public static Graph WithoutEdge(this Graph graph, int u, int v)
    {
        long count = graph.Multiplicity(graph.CheckVertex(u), v);
        if (count == 0)
            throw new ChipFiringException($"there is no edge between {graph.Show(u)} and {graph.Show(v)}");
        var others = graph.Edges.Where(edge => edge != new Edge(Math.Min(u, v), Math.Max(u, v), count));
        return Graph.FromEdges(graph.Names, count == 1 ? others : others.Append(new Edge(u, v, count - 1)));
    }

    /// <summary>
    /// The graph with <paramref name="v"/> merged into <paramref name="u"/>. Any edges between the two vanish, and
    /// those to a common neighbour become parallel.
    /// </summary>
    public static Graph Contracted(this Graph graph, int u, int v)
    {
        if (graph.CheckVertex(u) == graph.CheckVertex(v))
            throw new ChipFiringException($"a contraction needs two different vertices, but both are {graph.Show(u)}");
        int[] group = [.. Enumerable.Range(0, graph.VertexCount).Select(w => w > v ? w - 1 : w)];
        group[v] = group[u];
        return Graph.FromEdges(graph.Names.Where((_, w) => w != v), graph.Contract(group, group.Length - 1).Edges);
    }

    /// <summary>The graph with one edge in place of each set of parallel ones.</summary>
    public static Graph Simplified(this Graph graph) =>
        Graph.FromEdges(graph.Names, graph.Edges.Select(edge => edge with { Multiplicity = 1 }));

    /// <summary>
    /// The graph with each path through vertices of valence two made one edge. There are no loops, so a path that
    /// comes back to where it began keeps one inner vertex, and becomes a double edge.
    /// </summary>
    public static Graph Smoothed(this Graph graph) => new Smoothing(graph).Result;
}
