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
        "One edge between each two vertices that are not adjacent in G.",
        "complement(path(3))",
        "graph { vertex 0, 1, 2; 0 -- 2 }")]
    public static Graph Complement(Graph G) => G.Complement();

    [Builtin("The graph without a vertex and its edges.", "without(cycle(3), 0)", "graph { vertex 1, 2; 1 -- 2 }")]
    public static Graph Without(Graph G, Vertex v) => G.Without(v.In(G));

    [Builtin(
        """The graph of a graph6 or sparse6 code. Codes need a raw string, r"…".""",
        """gonality(graph6(r"H|c\HmM"))""",
        "6",
        Numbered = true)]
    public static Graph Graph6(string text) => Formats.Graph6.Parse(text);

    [Builtin(
        "The graph6 code, or the sparse6 code of a multigraph. Names are not kept.",
        "to_graph6(complete(4))",
        "C~")]
    public static string ToGraph6(Graph G) => Formats.Graph6.Format(G);
}
