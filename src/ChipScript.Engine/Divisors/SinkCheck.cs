using ChipScript.Engine.Divisors.Sand;

namespace ChipScript.Engine.Divisors;

internal static class SinkCheck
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
