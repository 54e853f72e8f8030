namespace ChipScript.Engine;

internal static class Sinks
{
    /// <summary>The graph, if every vertex can reach q.</summary>
    public static Graph RequireSink(this Graph graph, int q)
    {
        if (graph.IsDirected)
            DirectedSandpile.Of(graph, q);
        else
            graph.RequireConnected().CheckVertex(q);
        return graph;
    }
}
