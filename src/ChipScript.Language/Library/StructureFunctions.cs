using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class StructureFunctions
{
    [Builtin(
        "The connected components, as graphs, in the order of their first vertices.",
        "[vertices(C) for C in components(graph { a -- b, c -- d })]",
        "[[a, b], [c, d]]")]
    public static Seq<Graph> Components(Graph G) => G.Components().ToSeq();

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

    [Builtin(
        "The fewest vertices whose removal disconnects the graph, or leaves a single vertex.",
        "vertex_connectivity(icosahedron())",
        "5")]
    public static int VertexConnectivity(Graph G) => G.VertexConnectivity();

    [Builtin(
        "Whether the graph can be drawn in the plane without crossings.",
        "print is_planar(cube()), is_planar(petersen())",
        "true false")]
    public static bool IsPlanar(Graph G) => G.IsPlanar();

    [Builtin(
        "Whether renaming the vertices can turn G into H, with its multiplicities and the directions of its arcs.",
        "is_isomorphic(hypercube(4), torus(4, 4))",
        "true")]
    public static bool IsIsomorphic(Graph G, Graph H) => G.IsIsomorphicTo(H);

    [Builtin(
        "G renumbered from 0, so that two graphs have equal forms exactly when they are isomorphic. The numbering"
        + " is not nauty's.",
        "len(unique([cycle(4), grid(2, 2), path(4)], key: canonical_form))",
        "2",
        Numbered = true)]
    public static Graph CanonicalForm(Graph G) => G.CanonicalForm();

    [Builtin(
        "The number of permutations of the vertices that keep every multiplicity.",
        "automorphism_count(petersen())",
        "120")]
    public static BigInteger AutomorphismCount(Graph G) => G.AutomorphismCount();

    [Builtin(
        "The Tutte polynomial as a matrix: the entry [i][j] is the coefficient of x^i y^j.",
        "tutte_polynomial(cycle(3))",
        "[[0, 1], [1, 0], [1, 0]]")]
    public static Seq<Seq<BigInteger>> TuttePolynomial(Graph G) =>
        G.TuttePolynomial().Select(Seq<BigInteger> (row) => row.ToSeq()).ToSeq();
}
