using ChipScript.Engine.Graphs;
using ChipScript.Engine.GraphTheory.Enumeration;

namespace ChipScript.Engine;

/// <summary>
/// Connected graphs on <c>0</c> to <c>n - 1</c>, one of each isomorphism class, in a fixed order. They are made as they
/// are asked for, and none is kept. Lists that would take days are refused at once.
/// </summary>
public static class AllGraphs
{
    private const int MostVertices = 11;
    private const int MostTreeVertices = 28;

    // Powers of ten, for estimates that decide only whether to begin.
    private const double MostRegular = 7.5;
    private const double MostMultigraphs = 11;

    /// <summary>The connected simple graphs with <paramref name="n"/> vertices, at most 11.</summary>
    public static IEnumerable<Graph> Connected(int n) => CheckVertices(n) > MostVertices
        ? throw TooMany($"connected graphs on {n} vertices", $"the limit is {MostVertices} vertices")
        : Simple(n, long.MaxValue, valence: null);

    /// <summary>The trees with <paramref name="n"/> vertices, at most 28.</summary>
    public static IEnumerable<Graph> Trees(int n) => CheckVertices(n) > MostTreeVertices
        ? throw TooMany($"trees on {n} vertices", $"the limit is {MostTreeVertices} vertices")
        : DepthSequences.Of(n);

    /// <summary>
    /// The connected simple graphs with <paramref name="n"/> vertices, all of one valence; perhaps none.
    /// </summary>
    public static IEnumerable<Graph> Regular(int n, int valence)
    {
        CheckVertices(n);
        Families.AtLeast(valence, 0, "the valence");
        if (valence == n - 1)
            return [Families.Complete(n)];
        if (valence < 2 || valence >= n || (n % 2 == 1 && valence % 2 == 1))
            return [];
        if (valence == 2)
            return [Families.Cycle(n)];
        if (valence == n - 2)
            return [Families.CompleteMultipartite([.. Enumerable.Repeat(2, n / 2)])];
        if (n > Bits.MostVertices || LogRegularCount(n, Math.Min(valence, n - 1 - valence)) > MostRegular)
            throw TooMany($"{valence}-regular graphs on {n} vertices", "take fewer vertices");
        return Simple(n, n * valence / 2, valence);
    }

    /// <summary>
    /// The connected multigraphs without loops that have these numbers of vertices and edges; perhaps none.
    /// </summary>
    public static IEnumerable<Graph> ConnectedMultigraphs(int n, int edges)
    {
        CheckVertices(n);
        if (Families.AtLeast(edges, 0, "the number of edges") < n - 1 || (n == 1 && edges > 0))
            return [];
        if (edges == n - 1)
            return Trees(n);
        if (n > MostTreeVertices || LogMultigraphCount(n, edges) > MostMultigraphs)
            throw TooMany($"multigraphs with {n} vertices and {edges} edges", "take fewer of either");
        return Simple(n, edges, valence: null).SelectMany(simple => Multiplicities.Over(simple, edges));
    }

    private static IEnumerable<Graph> Simple(int n, long mostEdges, int? valence) =>
        new Augmentation(n, mostEdges, valence).Graphs().Select(rows => Graph.FromConnectedRows(rows));

    private static int CheckVertices(int n) => Families.AtLeast(n, 1, "the number of vertices");

    private static ChipFiringException TooMany(string what, string advice) =>
        new($"there are too many {what} to go through: {advice}, or load a chosen part of them from nauty's geng");

    /// <summary>
    /// Pairings of the edges' ends, times the chance that one is simple (Bender and Canfield), unlabelled.
    /// </summary>
    private static double LogRegularCount(int n, int valence)
    {
        int edges = n * valence / 2;
        double pairings = LogFactorial(2 * edges) - LogFactorial(edges) - (edges * Math.Log10(2));
        double simple = (1 - (valence * valence)) / 4.0 * Math.Log10(Math.E);
        return pairings + simple - (n * LogFactorial(valence)) - LogFactorial(n);
    }

    private static double LogMultigraphCount(int n, int edges) =>
        Enumerable.Range(1, (n * (n - 1) / 2) - 1).Sum(i => Math.Log10(((double)edges + i) / i)) - LogFactorial(n);

    private static double LogFactorial(int n) => Enumerable.Range(1, n).Sum(i => Math.Log10(i));
}
