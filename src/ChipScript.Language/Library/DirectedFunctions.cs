using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class DirectedFunctions
{
    [Builtin("Whether the graph was given any arc.", "is_directed(graph { a -> b })", "true")]
    public static bool IsDirected(Graph G) => G.IsDirected;

    [Builtin(
        "The graph with an edge for each arc, one edge for two opposite arcs, and no loops.",
        "undirected(graph { a -> b : 2; b -> a; b -> b })",
        "graph { vertex a, b; a -- b : 2 }")]
    public static Graph Undirected(Graph G) => G.Undirected();

    [Builtin(
        "Each pair with arcs from the first to the second, as a record like those of `edges`. "
        + "An edge is an arc each way.",
        "arcs(graph { a -> b : 2 })",
        "[(from: a, to: b, multiplicity: 2)]")]
    public static Seq<EdgeRecord> Arcs(Graph G) =>
        G.Arcs.Select(arc => new EdgeRecord(new(G, arc.From), new(G, arc.To), arc.Multiplicity)).ToSeq();

    [Builtin("The number of arcs into v, loops included.", "indegree(graph { a -> b -> b }, b)", "2")]
    public static long Indegree(Graph G, Vertex v) => G.Indegree(v.In(G));

    [Builtin(
        "The number of arcs from v, loops included: the chips that it needs to topple.",
        "outdegree(graph { a -> b -> b }, b)",
        "1")]
    public static long Outdegree(Graph G, Vertex v) => G.Outdegree(v.In(G));
}
