using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class InvariantFunctions
{
    [Builtin("The size of a largest set of pairwise non-adjacent vertices.", "independence_number(petersen())", "4")]
    public static int IndependenceNumber(Graph G) => G.IndependenceNumber();

    [Builtin(
        "Every independent set that no vertex can be added to.",
        "maximal_independent_sets(path(3))",
        "[[0, 2], [1]]")]
    public static Seq<Seq<Vertex>> MaximalIndependentSets(Graph G) =>
        G.MaximalIndependentSets().Select(set => set.ToVertices(G)).ToSeq();

    [Builtin("The fewest edges whose removal disconnects the graph.", "edge_connectivity(cube())", "3")]
    public static long EdgeConnectivity(Graph G) => G.EdgeConnectivity();

    [Builtin("The exact treewidth, a lower bound on gonality.", "treewidth(petersen())", "4")]
    public static int Treewidth(Graph G) => G.Treewidth();

    [Builtin("The least valence.", "min_valence(grid(3, 3))", "2")]
    public static long MinValence(Graph G) => G.MinValence();

    [Builtin("The greatest valence.", "max_valence(grid(3, 3))", "4")]
    public static long MaxValence(Graph G) => G.MaxValence();

    [Builtin("Whether every cycle has even length.", "is_bipartite(cube())", "true")]
    public static bool IsBipartite(Graph G) => G.IsBipartite();
}
