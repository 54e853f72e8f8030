using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ConnectivityFunctions
{
    [Builtin(
        "Whether there is a path between any two vertices. On a directed graph this is strong connectivity: arcs lead "
        + "from each vertex to each. For weak connectivity, ask it of `undirected(G)`.",
        "is_connected(graph { a -- b, c -- d })",
        "false")]
    public static bool IsConnected(Graph G) => G.IsDirected ? G.Digraph.Components.All.Count == 1 : G.IsConnected;

    [Builtin(
        "The connected components, as graphs, in the order of their first vertices.",
        "[vertices(C) for C in components(graph { a -- b, c -- d })]",
        "[[a, b], [c, d]]")]
    public static Seq<Graph> Components(Graph G) => G.Components().ToSeq();

    [Builtin("The fewest edges whose removal disconnects the graph.", "edge_connectivity(cube())", "3")]
    public static long EdgeConnectivity(Graph G) => G.EdgeConnectivity();

    [Builtin(
        "The fewest vertices whose removal disconnects the graph, or leaves a single vertex.",
        "vertex_connectivity(icosahedron())",
        "5")]
    public static int VertexConnectivity(Graph G) => G.VertexConnectivity();

    [Builtin("The number of edges on a shortest path from u to v.", "distance(cycle(7), 0, 5)", "2")]
    public static int Distance(Graph G, Vertex u, Vertex v) => G.Distance(u.In(G), v.In(G));

    [Builtin("The greatest distance between two vertices of a connected graph.", "diameter(dodecahedron())", "5")]
    public static int Diameter(Graph G) => G.Diameter();

    [Builtin(
        "The length of a shortest cycle, which is 2 if there are parallel edges. There must be a cycle.",
        "girth(petersen())",
        "5")]
    public static int Girth(Graph G) => G.Girth() ?? throw new ScriptError(
        "the graph has no cycle, so its girth is infinite",
        "for a connected graph, test `genus(G) > 0` first");
}
