using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class BoundFunctions
{
    [Builtin(
        "The greatest order of a scramble: at least the treewidth, and at most the gonality.",
        "print scramble_number(icosahedron()), gonality(icosahedron())",
        "8 9")]
    public static int ScrambleNumber(Graph G) => G.ScrambleNumber();

    [Builtin(
        "The eggs of a scramble of the greatest order.",
        "let eggs = scramble_witness(cube()); scramble_order(cube(), eggs)",
        "4")]
    public static Seq<Seq<Vertex>> ScrambleWitness(Graph G) =>
        G.ScrambleWitness().Select(egg => egg.ToVertices(G)).ToSeq();

    [Builtin(
        "The lesser of the fewest vertices that meet every egg, and the fewest edges whose removal parts two "
        + "whole eggs. Each egg is a connected set of vertices.",
        "scramble_order(cube(), [[0, 1], [2, 3], [4, 5], [6, 7]])",
        "4")]
    public static int ScrambleOrder(Graph G, Seq<Seq<Vertex>> eggs) => G.ScrambleOrder(eggs.Select(egg => egg.In(G)));

    [Builtin(
        "The least width of a tree-cut decomposition, an upper bound on the scramble number. A link counts its "
        + "edges, and a node its vertices and the edges that pass through.",
        "screewidth(petersen())",
        "4")]
    public static int Screewidth(Graph G) => G.Screewidth();

    [Builtin(
        "The least degree of a divisor of positive rank with at most one chip on each vertex.",
        "let G = banana_path([2, 2, 2]); print gonality(G), multiplicity_free_gonality(G)",
        "2 4")]
    public static long MultiplicityFreeGonality(Graph G) => MultiplicityFreeWitness(G).Degree;

    [Builtin(
        "A divisor of positive rank with at most one chip on each vertex, and the least degree.",
        "multiplicity_free_witness(banana(2))",
        "{0: 1, 1: 1}")]
    public static Divisor MultiplicityFreeWitness(Graph G) =>
        Arguments.Searching("multiplicity-free gonality", G.MultiplicityFreeWitness);
}
