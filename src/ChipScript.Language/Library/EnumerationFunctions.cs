using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class EnumerationFunctions
{
    [Builtin(
        "The connected simple graphs on n vertices, one of each isomorphism class, made as they are needed and in"
        + " a fixed order. For n above 11, use nauty's geng.",
        "[len(connected_graphs(n)) for n in 1..6]",
        "[1, 1, 2, 6, 21, 112]")]
    public static Seq<Graph> ConnectedGraphs(int n) => Streamed(AllGraphs.Connected(n));

    [Builtin(
        "The trees on n vertices, one of each isomorphism class; n is at most 28.",
        "[diameter(T) for T in trees(5)]",
        "[4, 3, 2]")]
    public static Seq<Graph> Trees(int n) => Streamed(AllGraphs.Trees(n));

    [Builtin(
        "The connected simple graphs on n vertices that all have valence k, one of each isomorphism class.",
        "sorted([gonality(G) for G in regular_graphs(6, 3)])",
        "[3, 3]")]
    public static Seq<Graph> RegularGraphs(int n, int k) => Streamed(AllGraphs.Regular(n, k));

    [Builtin(
        "The connected multigraphs with n vertices, m edges and no loops, one of each isomorphism class.",
        "len(connected_multigraphs(4, 5))",
        "11")]
    public static Seq<Graph> ConnectedMultigraphs(int n, int m) => Streamed(AllGraphs.ConnectedMultigraphs(n, m));

    private static Seq<Graph> Streamed(IEnumerable<Graph> graphs) => new StreamedSeq<Graph>(() => graphs);
}
