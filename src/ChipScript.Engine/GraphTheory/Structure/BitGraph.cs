using System.Numerics;

namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>The limit on every <see cref="BitGraph{TSet}"/>, whose memory is the square of its vertices.</summary>
internal static class BitGraph
{
    private const int MostVertices = 20_000;

    public static bool Fits(Graph graph) => graph.VertexCount <= MostVertices;

    public static ChipFiringException TooLarge() =>
        new($"this search takes graphs with at most {MostVertices:N0} vertices");
}

/// <summary>
/// A simple graph whose vertex sets are the bits of an integer: a machine word if they fit, else a BigInteger.
/// </summary>
internal class BitGraph<TSet>
    where TSet : IBinaryInteger<TSet>
{
    protected BitGraph(Graph graph)
    {
        if (!BitGraph.Fits(graph))
            throw BitGraph.TooLarge();
        Neighbors = [.. Enumerable.Range(0, graph.VertexCount).Select(v => SetOf(graph.Neighbors(v).ToArray()))];
        All = SetOf(Enumerable.Range(0, graph.VertexCount));
    }

    protected TSet[] Neighbors { get; }

    protected TSet All { get; }

    protected static TSet Bit(int vertex) => TSet.One << vertex;

    protected static int Size(TSet set) => int.CreateTruncating(TSet.PopCount(set));

    protected static int First(TSet set) => int.CreateTruncating(TSet.TrailingZeroCount(set));

    protected static bool Any(TSet set) => !TSet.IsZero(set);

    protected static TSet Rest(TSet set) => set & (set - TSet.One);

    protected static void Descending()
    {
        Cancellation.Check();
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    /// <summary>
    /// The component of a set's first vertex within the set, and the vertices outside the set that touch it.
    /// </summary>
    protected (TSet Component, TSet Border) FirstComponent(TSet set)
    {
        TSet component = TSet.Zero, touched = TSet.Zero;
        for (var wave = Bit(First(set)); Any(wave); wave = touched & set & ~component)
        {
            component |= wave;
            for (; Any(wave); wave = Rest(wave))
                touched |= Neighbors[First(wave)];
        }

        return (component, touched & ~set);
    }

    private static TSet SetOf(IEnumerable<int> vertices) => vertices.Aggregate(TSet.Zero, (set, v) => set | Bit(v));
}
