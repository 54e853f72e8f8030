using ChipScript.Engine.BrillNoether.MultiplicityFree;

namespace ChipScript.Engine;

/// <summary>
/// Divisors of positive rank with at most one chip on each vertex, on a connected graph. A cancelled search throws
/// <see cref="SearchStoppedException"/>.
/// </summary>
public static class MultiplicityFree
{
    /// <summary>The least degree of such a divisor.</summary>
    public static long MultiplicityFreeGonality(this Graph graph, SearchOptions? options = null) =>
        graph.MultiplicityFreeWitness(options).Degree;

    /// <summary>Such a divisor of the least degree.</summary>
    public static Divisor MultiplicityFreeWitness(this Graph graph, SearchOptions? options = null) =>
        FreeGonality.Witness(graph, options ?? SearchOptions.Default);
}
