using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class OrientationFunctions
{
    [Builtin(
        "The divisor of an orientation: each vertex has one chip fewer than its indegree.",
        "orientation_divisor({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3))",
        "{0: -1, 2: 1}")]
    public static Divisor OrientationDivisor(Orientation O) => O.ToDivisor();

    [Builtin(
        "Every acyclic orientation whose only source is q, in the same order as the maximal superstables that they "
        + "correspond to.",
        "len(acyclic_orientations(complete(4), 0))",
        "6")]
    public static Seq<Orientation> AcyclicOrientations(Graph G, Vertex? q = null) =>
        WithFewOrientations(G).AcyclicOrientations(q.OrFirst(G)).ToSeq();

    [Builtin("Whether the arrows form no directed cycle.", "is_acyclic({0 -> 1, 1 -> 2, 2 -> 0} on cycle(3))", "false")]
    public static bool IsAcyclic(Orientation O) => O.IsAcyclic;

    [Builtin("Whether every edge has a direction.", "is_full({0 -> 1} on cycle(3))", "false")]
    public static bool IsFull(Orientation O) => O.IsFull;

    [Builtin("The vertices that no arrow enters.", "sources({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3))", "[0]")]
    public static Seq<Vertex> Sources(Orientation O) => O.Sources.ToVertices(O.Graph);

    [Builtin("The vertices that no arrow leaves.", "sinks({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3))", "[2]")]
    public static Seq<Vertex> Sinks(Orientation O) => O.Sinks.ToVertices(O.Graph);

    [Builtin("The number of edges directed into v.", "indegree({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3), 2)", "2")]
    public static long Indegree(Orientation O, Vertex v) => O.Indegree(v.In(O.Graph));

    [Builtin("The number of edges directed out of v.", "outdegree({0 -> 1} on banana(3), 0)", "3")]
    public static long Outdegree(Orientation O, Vertex v) => O.Outdegree(v.In(O.Graph));

    [Builtin(
        "The orientation with every arrow turned round.",
        "reversed({0 -> 1} on path(2))",
        "{1 -> 0}")]
    public static Orientation Reversed(Orientation O) => O.Reversed();

    /// <summary>
    /// Refuses a graph that is sure to have too many acyclic orientations with one source. Added one by one, a vertex
    /// with d earlier neighbours extends each of them in at least d ways, by following the first 1, 2, …, d of those.
    /// </summary>
    internal static Graph WithFewOrientations(Graph graph)
    {
        int[] distances = graph.RequireConnected().DistancesFrom(0);
        double entries = graph.VertexCount;
        for (int v = 1; v < graph.VertexCount; v++)
            entries *= graph.Neighbors(v).ToArray().Count(w => (distances[w], w).CompareTo((distances[v], v)) < 0);
        Limits.CheckEntries(entries, "the list of acyclic orientations or maximal superstables");
        return graph;
    }
}
