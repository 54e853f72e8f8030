using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class OperationFunctions
{
    [Builtin(
        "The Cartesian product. The pair of u in G and v in H is the vertex u_v.",
        "vertices(product(path(2), path(2)))",
        """["0_0", "0_1", "1_0", "1_1"]""")]
    public static Graph Product(Graph G, Graph H) => G.Product(H);

    [Builtin(
        "The Cartesian product, with vertices u_v, and an edge for each way to move in both graphs at once.",
        "is_isomorphic(strong_product(path(3), path(4)), king(3, 4))",
        "true")]
    public static Graph StrongProduct(Graph G, Graph H) => G.StrongProduct(H);

    [Builtin(
        "G and H side by side. H keeps the names that G does not use. If both have a vertex a, that of H becomes "
        + "a_2. If they share a number, all numbered vertices of H are numbered on from those of G.",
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

    [Builtin("The graph with one more edge between u and v.", "with_edge(path(3), 0, 2) == cycle(3)", "true")]
    public static Graph WithEdge(Graph G, Vertex u, Vertex v) => G.WithEdge(u.In(G), v.In(G));

    [Builtin("The graph with one edge fewer between u and v.", "without_edge(banana(3), 0, 1) == banana(2)", "true")]
    public static Graph WithoutEdge(Graph G, Vertex u, Vertex v) => G.WithoutEdge(u.In(G), v.In(G));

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

    [Builtin(
        "The graph with v merged into u. Any edges between them vanish, and those to a common neighbour become "
        + "parallel.",
        "contracted(cycle(3), 0, 1)",
        "graph { vertex 0, 2; 0 -- 2 : 2 }")]
    public static Graph Contracted(Graph G, Vertex u, Vertex v) => G.Contracted(u.In(G), v.In(G));

    [Builtin(
        "The graph with one edge in place of each set of parallel edges.",
        "simplified(banana(3)) == path(2)",
        "true")]
    public static Graph Simplified(Graph G) => G.Simplified();

    [Builtin(
        "The graph with one edge between each two vertices that are not adjacent in G.",
        "complement(path(3))",
        "graph { vertex 0, 1, 2; 0 -- 2 }")]
    public static Graph Complement(Graph G) => G.Complement();

    [Builtin(
        "The simple graph with a vertex u_v for each edge, adjacent when they share an end. Parallel edges give "
        + "u_v_1, u_v_2 and so on.",
        "line_graph(graph { a -- b -- c })",
        "graph { vertex a_b, b_c; a_b -- b_c }")]
    public static Graph LineGraph(Graph G) => G.LineGraph();
}
