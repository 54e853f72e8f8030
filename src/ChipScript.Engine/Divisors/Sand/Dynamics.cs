using System.Runtime.CompilerServices;
using ChipScript.Engine.Divisors.Sand;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine;

/// <summary>How a game that must repeat itself does so.</summary>
/// <param name="Transient">The number of rounds before the first position that comes back.</param>
/// <param name="Period">The number of rounds that it takes to come back; 1 if nothing changes.</param>
public sealed record FiringCycle(long Transient, long Period);

/// <summary>The positions that firing comes back to.</summary>
public static partial class Dynamics
{
    /// <summary>
    /// Whether firing goes on for ever when there is no sink. A vertex without edges or arcs never fires.
    /// </summary>
    public static bool IsAlive(this Divisor divisor) => EndlessFiring.Holds(divisor);

    /// <summary>
    /// The game without a sink, where in each round every vertex with at least as many chips as edges, or arcs out,
    /// fires.
    /// </summary>
    public static FiringCycle ParallelFiring(this Divisor divisor)
    {
        // Brent's method keeps two positions, however long the game.
        var behind = new Position(divisor);
        var ahead = new Position(divisor);
        long period = 1;
        ahead.Step();
        for (long patience = 1; !ahead.Matches(behind); period++)
        {
            if (period == patience)
            {
                ahead.Chips.CopyTo(behind.Chips, 0);
                patience *= 2;
                period = 0;
            }

            ahead.Step();
        }

        behind = new Position(divisor);
        ahead = new Position(divisor);
        for (long round = 0; round < period; round++)
            ahead.Step();
        long transient = 0;
        for (; !ahead.Matches(behind); transient++)
        {
            ahead.Step();
            behind.Step();
        }

        return new FiringCycle(transient, period);
    }

    private sealed class Position(Divisor start)
    {
        private readonly Digraph graph = start.Graph.Digraph;
        private readonly int[] ready = new int[start.Graph.VertexCount];

        public long[] Chips { get; } = start.Chips.ToArray();

        public bool Matches(Position other) => Chips.AsSpan().SequenceEqual(other.Chips);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Step()
        {
            Cancellation.Check();
            int count = 0;
            for (int v = 0; v < Chips.Length; v++)
            {
                if (Chips[v] < graph.Outdegree[v])
                    continue;
                Chips[v] -= graph.Loss[v];
                ready[count++] = v;
            }

            foreach (int v in ready.AsSpan(0, count))
            {
                for (int i = graph.Start[v]; i < graph.Start[v + 1]; i++)
                    Chips[graph.Target[i]] = checked(Chips[graph.Target[i]] + graph.Weight[i]);
            }
        }
    }
}
