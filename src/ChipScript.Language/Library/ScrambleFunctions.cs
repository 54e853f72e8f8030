using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ScrambleFunctions
{
    [Builtin(
        "The greatest order of a scramble, which is a collection of connected sets of vertices, called eggs. It is "
        + "at least the treewidth, and at most the gonality.",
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
        "The order of a scramble, which is the lesser of two numbers: the fewest vertices that meet every egg, and "
        + "the fewest edges whose removal separates two whole eggs. Each egg is a connected set of vertices.",
        "scramble_order(cube(), [[0, 1], [2, 3], [4, 5], [6, 7]])",
        "4")]
    public static int ScrambleOrder(Graph G, Seq<Seq<Vertex>> eggs) => G.ScrambleOrder(eggs.Select(egg => egg.In(G)));

    [Builtin(
        "The least width of a way to put the vertices into the nodes of a tree. A link of the tree counts the edges "
        + "along it, a node counts its vertices and the edges that pass through, and the width is the greatest count. "
        + "It is an upper bound on the scramble number.",
        "screewidth(petersen())",
        "4")]
    public static int Screewidth(Graph G) => G.Screewidth();

    [Builtin("The exact treewidth, a lower bound on gonality.", "treewidth(petersen())", "4")]
    public static int Treewidth(Graph G) => G.Treewidth();
}
