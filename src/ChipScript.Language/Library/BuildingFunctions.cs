using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class BuildingFunctions
{
    [Builtin(
        "The Cartesian product, with vertices u_v.",
        "vertices(product(path(2), path(2)))",
        """["0_0", "0_1", "1_0", "1_1"]""")]
    public static Graph Product(Graph G, Graph H) => G.Product(H);

    [Builtin(
        "Each edge becomes a path of k edges. The old vertices come first; the new ones are numbered on from there.",
        "subdivide(path(2), 2)",
        "graph { vertex 0, 1, 2; 0 -- 2; 1 -- 2 }")]
    public static Graph Subdivide(Graph G, int k) => G.Subdivide(k);

    [Builtin(
        "Each edge becomes a path of its own length. The lengths follow edges(G), parallel copies in turn.",
        "subdivide(banana(2), [1, 2])",
        "graph { vertex 0, 1, 2; 0 -- 1; 0 -- 2; 1 -- 2 }")]
    public static Graph Subdivide(Graph G, Seq<BigInteger> lengths) => G.Subdivide(lengths.ToSizes());

    [Builtin(
        "The vertex i steps from u, on the first edge to v that was given a length, or on the one with that number. "
        + "If none was, it is on a path through vertices of valence 2.",
        "along(graph { a -- b length 2; a -- b length 3 }, b, a, 1, edge: 1)",
        "4")]
    public static Vertex Along(Graph G, Vertex u, Vertex v, int i, int edge = 0) =>
        new(G, G.Along(u.In(G), v.In(G), i, edge));

    [Builtin(
        "One edge between each two vertices that are not adjacent in G.",
        "complement(path(3))",
        "graph { vertex 0, 1, 2; 0 -- 2 }")]
    public static Graph Complement(Graph G) => G.Complement();

    [Builtin("The graph without a vertex and its edges.", "without(cycle(3), 0)", "graph { vertex 1, 2; 1 -- 2 }")]
    public static Graph Without(Graph G, Vertex v) => G.Without(v.In(G));

    [Builtin(
        "The graph without some vertices and their edges.",
        "without(cycle(4), {0, 1})",
        "graph { vertex 2, 3; 2 -- 3 }")]
    public static Graph Without(Graph G, Seq<Vertex> S) => G.WithoutVertices(S.In(G));

    [Builtin(
        "The vertices of S, in the order of G, and the edges between them.",
        "induced(cycle(5), {4, 0, 2})",
        "graph { vertex 0, 2, 4; 0 -- 4 }")]
    public static Graph Induced(Graph G, Seq<Vertex> S) => G.InducedSubgraph(S.In(G));

    [Builtin("The graph with one more edge between u and v.", "with_edge(path(3), 0, 2) == cycle(3)", "true")]
    public static Graph WithEdge(Graph G, Vertex u, Vertex v) => G.WithEdge(u.In(G), v.In(G));

    [Builtin("The graph with one edge fewer between u and v.", "without_edge(banana(3), 0, 1) == banana(2)", "true")]
    public static Graph WithoutEdge(Graph G, Vertex u, Vertex v) => G.WithoutEdge(u.In(G), v.In(G));

    [Builtin(
        "The graph with v merged into u. Any edges between them vanish, and those to a common neighbour become "
        + "parallel.",
        "contracted(cycle(3), 0, 1)",
        "graph { vertex 0, 2; 0 -- 2 : 2 }")]
    public static Graph Contracted(Graph G, Vertex u, Vertex v) => G.Contracted(u.In(G), v.In(G));

    [Builtin("One edge in place of each set of parallel edges.", "simplified(banana(3)) == path(2)", "true")]
    public static Graph Simplified(Graph G) => G.Simplified();

    [Builtin(
        "Each path through vertices of valence 2 becomes one edge. One that would become a loop stays a double edge.",
        "smoothed(subdivide(cube(), 3)) == cube()",
        "true")]
    public static Graph Smoothed(Graph G) => G.Smoothed();

    [Builtin(
        "G and H side by side. H keeps the names that G does not use. A taken a becomes a_2, and if a number is "
        + "taken, all numbered vertices of H are numbered on from those of G.",
        "disjoint_union(path(2), path(2))",
        "graph { vertex 0, 1, 2, 3; 0 -- 1; 2 -- 3 }")]
    public static Graph DisjointUnion(Graph G, Graph H) => G.DisjointUnion(H);

    [Builtin(
        "The disjoint union, with an edge from each vertex of G to each vertex of H.",
        "join(complete(2), complete(3)) == complete(5)",
        "true")]
    public static Graph Join(Graph G, Graph H) => G.Join(H);

    [Builtin(
        "G with one more vertex, which is numbered on from the others and joined to them all.",
        "neighbors(cone(cycle(4)), 4)",
        "[0, 1, 2, 3]")]
    public static Graph Cone(Graph G) => G.Cone();

    [Builtin(
        "G and H with the vertex v of H merged into the vertex u of G. The rest of H is named as in a disjoint union.",
        "glue(path(2), 1, path(3), 0) == path(4)",
        "true")]
    public static Graph Glue(Graph G, Vertex u, Graph H, Vertex v) => G.Glue(u.In(G), H, v.In(H));

    [Builtin(
        "The Cartesian product, with vertices u_v, and an edge for each way to move in both graphs at once.",
        "is_isomorphic(strong_product(path(3), path(4)), king(3, 4))",
        "true")]
    public static Graph StrongProduct(Graph G, Graph H) => G.StrongProduct(H);

    [Builtin(
        "The simple graph with a vertex u_v for each edge, adjacent when they share an end. Parallel edges give "
        + "u_v_1, u_v_2 and so on.",
        "line_graph(graph { a -- b -- c })",
        "graph { vertex a_b, b_c; a_b -- b_c }")]
    public static Graph LineGraph(Graph G) => G.LineGraph();

    [Builtin(
        "The graph on 0 to n - 1 with this adjacency matrix, which is symmetric and has zeros on its diagonal. "
        + "If directed, M[u][v] counts the arcs from u to v.",
        "from_matrix([[0, 2], [2, 0]]) == banana(2)",
        "true",
        Numbered = true)]
    public static Graph FromMatrix(Seq<Seq<BigInteger>> M, bool directed = false) => Matrices.FromAdjacencyMatrix(
        [.. M.Stored().Select(row => row.Stored().Select(Ops.ToInt64).ToArray())],
        directed);

    [Builtin(
        "The number of edges or arcs from each vertex to each, as a list of rows.",
        "adjacency_matrix(banana_path([2, 1]))",
        "[[0, 2, 0], [2, 0, 1], [0, 1, 0]]")]
    public static Seq<Seq<BigInteger>> AdjacencyMatrix(Graph G) => G.AdjacencyMatrix().Select(Seq.ToInts).ToSeq();

    [Builtin(
        """The graph of a graph6, sparse6 or digraph6 code. Codes need a raw string, r"…".""",
        """gonality(graph6(r"H|c\HmM"))""",
        "6",
        Numbered = true)]
    public static Graph Graph6(string text) => Formats.Graph6.Parse(text);

    [Builtin(
        "The graph6 code; sparse6 for a multigraph, and digraph6 for a directed graph. Names are not kept.",
        "to_graph6(complete(4))",
        "C~")]
    public static string ToGraph6(Graph G) => Formats.Graph6.Format(G);
}
