using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.BrillNoether;

/// <summary>Takes divisors to the graph without bridges and back. Their classes stay the same.</summary>
internal static class AcrossBridges
{
    public static long[] Project(this Bridges bridges, Divisor divisor)
    {
        var chips = new long[bridges.Core.VertexCount];
        for (int v = 0; v < bridges.Original.VertexCount; v++)
            chips[bridges.Project(v)] += divisor[v];
        return chips;
    }

    public static Divisor Lift(this Bridges bridges, long[] chips)
    {
        var lifted = new long[bridges.Original.VertexCount];
        for (int v = 0; v < chips.Length; v++)
            lifted[bridges.Lift(v)] = chips[v];
        return new Divisor(lifted, bridges.Original);
    }
}
