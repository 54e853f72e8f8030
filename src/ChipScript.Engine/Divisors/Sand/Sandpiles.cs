using System.Runtime.CompilerServices;
using ChipScript.Engine.Divisors;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Divisors.Sand;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine;

/// <summary>
/// The sandpile model, on a graph that may be directed. Every vertex must reach the sink q, which never topples and
/// keeps what falls in, so degree is kept.
/// </summary>
public static class Sandpiles
{
    /// <summary>Whether every vertex but the sink has fewer chips than edges, or arcs out.</summary>
    public static bool IsStable(this Divisor divisor, int q = 0)
    {
        var graph = divisor.Graph.RequireSink(q);
        return Enumerable.Range(0, graph.VertexCount).All(v => v == q || divisor[v] < graph.Outdegree(v));
    }

    /// <summary>The divisor once no vertex but the sink can topple.</summary>
    public static Divisor Stabilized(this Divisor divisor, int q = 0) =>
        WithDegreeOf(divisor, Topple(divisor, q).Chips, q);

    /// <summary>How many times each vertex topples on the way to <see cref="Stabilized"/>.</summary>
    public static FiringScript Odometer(this Divisor divisor, int q = 0) =>
        new(divisor.Graph, Topple(divisor, q).Odometer.Select(count => checked((long)count)));

    /// <summary>
    /// Whether the configuration is stable and comes back however much sand is added: its dual is superstable.
    /// </summary>
    public static bool IsRecurrent(this Divisor divisor, int q = 0) =>
        divisor.IsStable(q) && Configurations.DebtorOff(divisor, q) < 0
            && new Divisor(Dual(divisor.Graph, divisor.Chips, q), divisor.Graph).IsReduced(q);

    /// <summary>The one equivalent divisor whose configuration is recurrent.</summary>
    public static Divisor Recurrent(this Divisor divisor, int q = 0) =>
        WithDegreeOf(divisor, Dual(
            divisor.Graph, Reducer.Superstable<long>(divisor.Graph, Dual(divisor.Graph, divisor.Chips, q), q), q), q);

    /// <summary>The identity of the sandpile group, with 0 on the sink.</summary>
    public static Divisor SandpileIdentity(this Graph graph, int q = 0)
    {
        var identity = Divisor.Zero(graph).Recurrent(q);
        return identity.Plus(q, -identity[q]);
    }

    /// <summary>The largest stable configuration less this one, with 0 on the sink.</summary>
    internal static long[] Dual(Graph graph, ReadOnlySpan<long> chips, int q)
    {
        long[] outdegree = graph.Digraph.Outdegree;
        var dual = new long[chips.Length];
        for (int v = 0; v < dual.Length; v++)
            dual[v] = v == q ? 0 : checked(outdegree[v] - 1 - chips[v]);
        return dual;
    }

    private static Divisor WithDegreeOf(Divisor divisor, long[] chips, int q)
    {
        chips[q] = 0;
        chips[q] = checked((long)(divisor.ExactDegree - Counts.Sum(chips)));
        return new Divisor(chips, divisor.Graph);
    }

    internal static (long[] Chips, Int128[] Odometer) Topple(Divisor divisor, int q)
    {
        if (divisor.Graph.IsDirected)
            return DirectedSandpile.Of(divisor.Graph, q).Topple(divisor.Chips);
        var graph = divisor.Graph.RequireConnected();
        long[] chips = divisor.Chips.ToArray();
        var odometer = new Int128[chips.Length];
        chips[graph.CheckVertex(q)] = 0;

        // The script to the recurrent configuration is the least of all that stabilize, so the odometer is at least its
        // positive part. With more sand than the graph can hold, that part is nearly everything, and reduction finds it
        // by the digit.
        if (Counts.Sum(chips) > 2 * (Int128)graph.EdgeCount)
        {
            var (dual, script) = Reducer.WithScript<long>(graph, Dual(graph, chips, q), q);
            chips = Dual(graph, dual, q);
            odometer = Array.ConvertAll(script, count => Int128.Max(0, -count));
            long[] further = Array.ConvertAll(script, count => checked((long)Int128.Max(0, count)));
            for (int v = 0; v < chips.Length; v++)
                chips[v] = v == q ? 0 : checked((long)(chips[v] - FiringScript.Outflow(graph, further, v)));
        }

        Avalanche(graph.Adjacency, chips, odometer, q);
        return (chips, odometer);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Avalanche(Adjacency adjacency, long[] chips, Int128[] odometer, int q)
    {
        var valence = adjacency.Valence;
        var unstable = new Queue<int>(Enumerable.Range(0, chips.Length).Where(v => v != q && chips[v] >= valence[v]));
        for (int topplings = 0; unstable.TryDequeue(out int v); topplings++)
        {
            if ((topplings & 1023) == 0)
                Cancellation.Check();
            (long times, chips[v]) = Math.DivRem(chips[v], valence[v]);
            odometer[v] += times;
            for (int i = adjacency.Start[v]; i < adjacency.Start[v + 1]; i++)
            {
                int w = adjacency.Target[i];
                if (w == q)
                    continue;
                long before = chips[w];
                chips[w] = checked(before + (times * adjacency.Weight[i]));
                if (before < valence[w] && chips[w] >= valence[w])
                    unstable.Enqueue(w);
            }
        }
    }
}
