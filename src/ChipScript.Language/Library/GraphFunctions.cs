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
        "The number of independent cycles of a connected graph: its edges, minus its vertices, plus one. Formulas "
        + "call it g.",
        "genus(complete(4))",
        "3")]
    public static long Genus(Graph G) => G.Genus;

    [Builtin(
        "The vertices adjacent to v, each once, in order. On a directed graph, those that an arc from v leads to.",
        "neighbors(cycle(5), 0)",
        "[1, 4]")]
    public static Seq<Vertex> Neighbors(Graph G, Vertex v) => G.IsDirected
        ? G.Digraph.ArcsFrom(v.In(G)).Select(arc => arc.To).ToVertices(G)
        : G.Neighbors(v.In(G)).ToArray().ToVertices(G);

    [Builtin(
        "The number of edges at v, which graph theory calls its degree.",
        "valence(banana(3), 0)",
        "3")]
    public static long Valence(Graph G, Vertex v) => G.Valence(v.In(G));

    [Builtin("The least valence.", "min_valence(grid(3, 3))", "2")]
    public static long MinValence(Graph G) => G.MinValence();

    [Builtin("The greatest valence.", "max_valence(grid(3, 3))", "4")]
    public static long MaxValence(Graph G) => G.MaxValence();

    [Builtin("The number of edges between u and v, or of arcs from u to v.", "multiplicity(graph { a -- b : 2 }, a, b)",
        "2")]
    public static long Multiplicity(Graph G, Vertex u, Vertex v) => G.Multiplicity(u.In(G), v.In(G));

    [Builtin("The number of edges or arcs from v to vertices outside S.", "outdegree(complete(4), 0, {0, 1})", "2")]
    public static long Outdegree(Graph G, Vertex v, Seq<Vertex> S) => G.Outdegree(v.In(G), S.In(G));

    [Builtin("Whether every cycle has even length.", "is_bipartite(cube())", "true")]
    public static bool IsBipartite(Graph G) => G.IsBipartite();

    [Builtin(
        "Whether the graph can be drawn in the plane without crossings.",
        "print is_planar(cube()), is_planar(petersen())",
        "true false")]
    public static bool IsPlanar(Graph G) => G.IsPlanar();

    [Builtin("The size of a largest set of pairwise non-adjacent vertices.", "independence_number(petersen())", "4")]
    public static int IndependenceNumber(Graph G) => G.IndependenceNumber();

    [Builtin(
        "Every independent set that no vertex can be added to.",
        "maximal_independent_sets(path(3))",
        "[[0, 2], [1]]")]
    public static Seq<Seq<Vertex>> MaximalIndependentSets(Graph G) =>
        G.MaximalIndependentSets().Select(set => set.ToVertices(G)).ToSeq();

    [Builtin(
        "The Tutte polynomial as a matrix: the entry [i][j] is the coefficient of x^i y^j.",
        "tutte_polynomial(cycle(3))",
        "[[0, 1], [1, 0], [1, 0]]")]
    public static Seq<Seq<BigInteger>> TuttePolynomial(Graph G) =>
        G.TuttePolynomial().Select(Seq<BigInteger> (row) => row.ToSeq()).ToSeq();
}
