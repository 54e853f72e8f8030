using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine;

public static partial class DollarGame
{
    /// <summary>The vertices from which taking one chip leaves an unwinnable divisor.</summary>
    public static IReadOnlyList<int> LosingVertices(this Divisor divisor)
    {
        var vertices = Enumerable.Range(0, divisor.Graph.VertexCount);
        if (divisor.ExactDegree > divisor.Graph.Genus)
            return [];
        if (!divisor.IsWinnable())
            return [.. vertices];
        var kernel = new SparseKernel(divisor.Graph);
        var walker = kernel.From(divisor.Reduced().Chips);
        var peak = kernel.From(walker.Values);
        return [.. vertices.Where(v => peak.Values[v] == 0 && !kernel.Reach(ref walker, v, ref peak))];
    }
}
