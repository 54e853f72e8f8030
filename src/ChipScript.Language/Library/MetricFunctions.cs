using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class MetricFunctions
{
    [Builtin(
        "Each edge becomes a path of k edges. The old vertices come first; the new ones are numbered on from there.",
        "subdivide(path(2), 2)",
        "graph { vertex 0, 1, 2; 0 -- 2; 1 -- 2 }")]
    public static Graph Subdivide(Graph G, int k) => G.Subdivide(k);

    [Builtin(
        "Each edge becomes a path of its own length. The lengths are in the order of edges(G), with one for each "
        + "parallel copy.",
        "subdivide(banana(2), [1, 2])",
        "graph { vertex 0, 1, 2; 0 -- 1; 0 -- 2; 1 -- 2 }")]
    public static Graph Subdivide(Graph G, Seq<BigInteger> lengths) => G.Subdivide(lengths.ToSizes());

    [Builtin(
        "The vertex that is i steps from u along an edge to v that was given a length. If there are several such "
        + "edges, `edge` picks one, counting from 0. If there is none, paths through vertices of valence 2 are used.",
        "along(graph { a -- b length 2; a -- b length 3 }, b, a, 1, edge: 1)",
        "4")]
    public static Vertex Along(Graph G, Vertex u, Vertex v, int i, int edge = 0) =>
        new(G, G.Along(u.In(G), v.In(G), i, edge));

    [Builtin(
        "The graph in which each path through vertices of valence 2 has become one edge. A path that would become a "
        + "loop stays a double edge.",
        "smoothed(subdivide(cube(), 3)) == cube()",
        "true")]
    public static Graph Smoothed(Graph G) => G.Smoothed();
}
