using ChipScript.Engine.Divisors;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Divisors.Sand;

namespace ChipScript.Engine;

/// <summary>What one run of Dhar's burning algorithm found.</summary>
/// <param name="Divisor">The divisor that was burnt.</param>
/// <param name="Unburnt">The largest set without q that can fire legally, in vertex order.</param>
/// <param name="Burnt">The other vertices in burning order, starting with q.</param>
/// <param name="Orientation">The edges between burnt vertices, directed as the fire ran.</param>
public sealed record DharResult(
    Divisor Divisor, IReadOnlyList<int> Unburnt, IReadOnlyList<int> Burnt, Orientation Orientation);

/// <summary>A divisor seen as a configuration: the chips on q do not count.</summary>
public static class Configurations
{
    /// <summary>Starts a fire at <paramref name="q"/>. No other vertex may be in debt.</summary>
    public static DharResult Dhar(this Divisor divisor, int q = 0)
    {
        var graph = divisor.Graph.RequireConnected();
        if (DebtorOff(divisor, q) is >= 0 and var debtor)
            throw new ChipFiringException(
                $"Dhar's algorithm allows no debt away from {graph.Show(q)}, "
                + $"but {graph.Show(debtor)} has {divisor[debtor]}");
        var fire = new DharFire(graph);
        fire.Burn(divisor.Chips, q);
        int[] burnt = fire.Burnt.ToArray();
        return new DharResult(divisor, [.. Enumerable.Range(0, graph.VertexCount).Where(v => !fire.IsBurnt(v))], burnt,
            Orientation.FromOrder(graph, burnt));
    }

    /// <summary>
    /// Whether only <paramref name="q"/> may be in debt and no set without it can fire legally: the configuration is
    /// superstable. On a directed graph, no script may be legal either.
    /// </summary>
    public static bool IsReduced(this Divisor divisor, int q = 0)
    {
        var graph = divisor.Graph.RequireSink(q);
        if (DebtorOff(divisor, q) >= 0)
            return false;
        if (graph.IsDirected)
            return DirectedSandpile.Of(graph, q).IsSuperstable(divisor.Chips);
        var fire = new DharFire(graph);
        fire.Burn(divisor.Chips, q);
        return fire.BurntAll;
    }

    /// <summary>Whether the configuration is superstable, and would not be with any chip more.</summary>
    public static bool IsMaximalSuperstable(this Divisor divisor, int q = 0)
    {
        if (!divisor.IsReduced(q))
            return false;
        return divisor.Graph.IsDirected
            ? Enumerable.Range(0, divisor.Graph.VertexCount).All(v => v == q || !divisor.Plus(v).IsReduced(q))
            : divisor.ConfigurationDegree(q) == divisor.Graph.Genus;
    }

    /// <summary>The number of chips away from <paramref name="q"/>.</summary>
    public static long ConfigurationDegree(this Divisor divisor, int q = 0) =>
        checked((long)(divisor.ExactDegree - divisor[divisor.Graph.CheckVertex(q)]));

    /// <summary>Whether firing moves make the two agree away from <paramref name="q"/>.</summary>
    public static bool IsConfigurationEquivalentTo(this Divisor divisor, Divisor other, int q = 0)
    {
        Int128[] difference = [.. divisor.Aligned(other).Select((chips, v) => (Int128)divisor[v] - chips)];
        return !Reducer.Superstable<Int128>(divisor.Graph, difference, q).AsSpan().ContainsAnyExcept(0);
    }

    /// <summary>The divisor with 0 on q.</summary>
    internal static Divisor Configuration(this Divisor divisor, int q)
    {
        long[] chips = divisor.Chips.ToArray();
        chips[divisor.Graph.CheckVertex(q)] = 0;
        return new Divisor(chips, divisor.Graph);
    }

    /// <summary>The first vertex other than q that is in debt, or -1.</summary>
    internal static int DebtorOff(Divisor divisor, int q)
    {
        divisor.Graph.CheckVertex(q);
        return Enumerable.Range(0, divisor.Graph.VertexCount).FirstOrDefault(v => v != q && divisor[v] < 0, -1);
    }
}
