using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class OrientationFunctions
{
    [Builtin("The number of edges directed into v.", "indegree({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3), 2)", "2")]
    public static long Indegree(Orientation O, Vertex v) => O.Indegree(v.In(O.Graph));

    [Builtin("The number of edges directed out of v.", "outdegree({0 -> 1} on banana(3), 0)", "3")]
    public static long Outdegree(Orientation O, Vertex v) => O.Outdegree(v.In(O.Graph));

    [Builtin("Every arrow turned round.", "reversed({0 -> 1} on path(2))", "{1 -> 0}")]
    public static Orientation Reversed(Orientation O) => O.Reversed();

    [Builtin("Whether every edge has a direction.", "is_full({0 -> 1} on cycle(3))", "false")]
    public static bool IsFull(Orientation O) => O.IsFull;

    [Builtin("Whether the arrows form no directed cycle.", "is_acyclic({0 -> 1, 1 -> 2, 2 -> 0} on cycle(3))", "false")]
    public static bool IsAcyclic(Orientation O) => O.IsAcyclic;

    [Builtin("The vertices that no arrow enters.", "sources({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3))", "[0]")]
    public static Seq<Vertex> Sources(Orientation O) => O.Sources.ToVertices(O.Graph);

    [Builtin("The vertices that no arrow leaves.", "sinks({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3))", "[2]")]
    public static Seq<Vertex> Sinks(Orientation O) => O.Sinks.ToVertices(O.Graph);

    [Builtin(
        "The indegree less one on each vertex.",
        "orientation_divisor({0 -> 1, 1 -> 2, 0 -> 2} on cycle(3))",
        "{0: -1, 2: 1}")]
    public static Divisor OrientationDivisor(Orientation O) => O.ToDivisor();

    [Builtin(
        "Whether D is unwinnable, but one more chip anywhere would win.",
        "is_maximal_unwinnable([-1, 0, 1] on cycle(3))",
        "true")]
    public static bool IsMaximalUnwinnable(Divisor D) => D.IsMaximalUnwinnable();
}
