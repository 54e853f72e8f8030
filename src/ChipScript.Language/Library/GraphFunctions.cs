using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class GraphFunctions
{
    [Builtin("The vertices, in order.", "vertices(graph { b -- a -- c })", "[b, a, c]")]
    public static Seq<Vertex> Vertices(Graph G) => new VertexSeq(G);

    [Builtin(
        "Each adjacent pair once, as a record with the fields from, to and multiplicity.",
        "edges(banana(3))",
        "[(from: 0, to: 1, multiplicity: 3)]")]
    public static Seq<EdgeRecord> Edges(Graph G) =>
        G.Edges.Select(edge => new EdgeRecord(new(G, edge.From), new(G, edge.To), edge.Multiplicity)).ToSeq();

    [Builtin(
        "The number of edges, parallel ones included; on a directed graph, of arcs.",
        "edge_count(banana(3))",
        "3")]
    public static long EdgeCount(Graph G) => G.LinkCount;

    [Builtin(
        "The vertices adjacent to v, each once, in order. On a directed graph, those that an arc from v leads to.",
        "neighbors(cycle(5), 0)",
        "[1, 4]")]
    public static Seq<Vertex> Neighbors(Graph G, Vertex v) => G.IsDirected
        ? G.Digraph.ArcsFrom(v.In(G)).Select(arc => arc.To).ToVertices(G)
        : G.Neighbors(v.In(G)).ToArray().ToVertices(G);

    [Builtin("The number of edges at v.", "valence(banana(3), 0)", "3")]
    public static long Valence(Graph G, Vertex v) => G.Valence(v.In(G));

    [Builtin("The number of edges between u and v, or of arcs from u to v.", "multiplicity(graph { a -- b : 2 }, a, b)",
        "2")]
    public static long Multiplicity(Graph G, Vertex u, Vertex v) => G.Multiplicity(u.In(G), v.In(G));

    [Builtin("The number of edges or arcs from v to vertices outside S.", "outdegree(complete(4), 0, {0, 1})", "2")]
    public static long Outdegree(Graph G, Vertex v, Seq<Vertex> S) => G.Outdegree(v.In(G), S.In(G));

    [Builtin("Edges minus vertices plus one, for a connected graph.", "genus(complete(4))", "3")]
    public static long Genus(Graph G) => G.Genus;

    [Builtin(
        "Whether there is a path between any two vertices. On a directed graph this is strong connectivity: arcs lead "
        + "from each vertex to each. For weak connectivity, ask it of `undirected(G)`.",
        "is_connected(graph { a -- b, c -- d })",
        "false")]
    public static bool IsConnected(Graph G) => G.IsDirected ? G.Digraph.Components.All.Count == 1 : G.IsConnected;

    [Builtin(
        "The Laplacian matrix, as a list of rows. The row of v is what firing v takes from each vertex.",
        "laplacian(path(3))",
        "[[1, -1, 0], [-1, 2, -1], [0, -1, 1]]")]
    public static Seq<Seq<BigInteger>> Laplacian(Graph G) => G.Laplacian().Select(Seq.ToInts).ToSeq();

    [Builtin("The Laplacian without the row and column of q.", "reduced_laplacian(path(3), 0)", "[[2, -1], [-1, 1]]")]
    public static Seq<Seq<BigInteger>> ReducedLaplacian(Graph G, Vertex? q = null) =>
        G.ReducedLaplacian(q.OrFirstUnchecked(G)).Select(Seq.ToInts).ToSeq();

    [Builtin(
        "The canonical divisor: the valence less two on each vertex.",
        "canonical(complete(4))",
        "{0: 1, 1: 1, 2: 1, 3: 1}")]
    public static Divisor Canonical(Graph G) => Divisor.Canonical(G);

    [Builtin("The divisor with no chips.", "zero(cycle(3)) + \"1\"", "{1: 1}")]
    public static Divisor Zero(Graph G) => Divisor.Zero(G);
}
