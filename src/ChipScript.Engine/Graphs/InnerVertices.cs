namespace ChipScript.Engine.Graphs;

/// <summary>Paths through vertices of valence two, which are single edges of the metric graph.</summary>
internal static class InnerVertices
{
    /// <summary>Whether a vertex has two edges, to different neighbours.</summary>
    public static bool IsInner(this Graph graph, int vertex) =>
        graph.Valence(vertex) == 2 && graph.Neighbors(vertex).Length == 2;

    /// <summary>Where the other edge of a vertex of valence two leads.</summary>
    public static int Beyond(this Graph graph, int vertex, int cameFrom) =>
        graph.Neighbors(vertex)[0] + graph.Neighbors(vertex)[^1] - cameFrom;

    /// <summary>The walk over an edge, and on through the vertices that pass a test. It has both ends.</summary>
    public static List<int> Walk(this Graph graph, int start, int next, Func<int, bool> passes)
    {
        List<int> walk = [start, next];
        while (passes(walk[^1]))
            walk.Add(graph.Beyond(walk[^1], walk[^2]));
        return walk;
    }
}
