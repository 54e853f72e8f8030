using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Sand;

/// <summary>
/// Topples along arcs until all is stable, one strong component after another. A vertex topples as often as it can at
/// once, so each round sheds a share of the sand, and the time grows with the digits of the chips.
/// </summary>
/// <param name="graph">A graph in which all vertices reach q, and no arc leaves q.</param>
/// <param name="components">Its strong components.</param>
/// <param name="q">The sink, whose chips are not kept.</param>
/// <param name="excess">The chips beyond the most that are stable. They are changed in place.</param>
internal sealed class Toppling(Digraph graph, StrongComponents components, int q, long[] excess)
{
    private const int FewestStepsBetweenLooks = 256;

    private readonly Queue<int> unstable = new();

    // Since the mark: where each vertex stood, and how many chips it could have lacked and still toppled as it did.
    private readonly (long Excess, Int128 Odometer)[] mark = new (long, Int128)[excess.Length];
    private readonly long[] spare = new long[excess.Length];

    /// <summary>How many times each vertex has toppled, in all runs.</summary>
    public Int128[] Odometer { get; } = new Int128[excess.Length];

    public void Run()
    {
        Cancellation.Check();
        foreach (int[] component in components.All)
        {
            if (component[0] != q)
                Run(component);
        }
    }

    private void Run(int[] component)
    {
        int steps = Math.Max(component.Length, FewestStepsBetweenLooks);
        QueueUnstable(component);
        Topple(steps);

        // As in Brent's search for a cycle, the mark moves on after twice as many looks each time.
        for (long patience = 1; unstable.Count > 0; patience *= 2)
        {
            Mark(component);
            for (long looks = 0; looks < patience && unstable.Count > 0; looks++)
            {
                Cancellation.Check();
                Topple(steps);
                if (TryRepeat(component))
                {
                    patience = 1;
                    break;
                }
            }
        }
    }

    private void QueueUnstable(int[] component)
    {
        unstable.Clear();
        foreach (int v in component)
        {
            if (excess[v] > 0)
                unstable.Enqueue(v);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Topple(int steps)
    {
        int[] start = graph.Start, target = graph.Target, home = components.Of;
        long[] weight = graph.Weight;
        while (steps-- > 0 && unstable.TryDequeue(out int v))
        {
            long loss = graph.Loss[v];
            var (more, left) = excess[v] <= loss ? (0, excess[v] - 1) : Math.DivRem(excess[v] - 1, loss);
            long times = more + 1;
            excess[v] = left + 1 - loss;
            spare[v] = Math.Min(spare[v], left);
            Odometer[v] += times;
            for (int i = start[v], end = start[v + 1]; i < end; i++)
            {
                int w = target[i];
                if (w == q)
                    continue;
                long before = excess[w];
                long after = excess[w] = checked(before + (times * weight[i]));
                if (before <= 0 & after > 0 && home[w] == home[v])
                    unstable.Enqueue(w);
            }
        }
    }

    private void Mark(int[] component)
    {
        foreach (int v in component)
        {
            mark[v] = (excess[v], Odometer[v]);
            spare[v] = long.MaxValue;
        }
    }

    /// <summary>
    /// Does all that was done since the mark again, as often as every toppling stays legal. Heavy arcs would otherwise
    /// pass a hoard round and round, and let out a few chips at a time.
    /// </summary>
    private bool TryRepeat(int[] component)
    {
        Int128 times = long.MaxValue;
        foreach (int v in component)
        {
            if (excess[v] < mark[v].Excess)
                times = Int128.Min(times, spare[v] / ((Int128)mark[v].Excess - excess[v]));
            if (times < 2)
                return false;
        }

        foreach (int v in component)
        {
            var firings = checked(times * (Odometer[v] - mark[v].Odometer));
            Odometer[v] = checked(Odometer[v] + firings);
            excess[v] = checked((long)(excess[v] + (times * ((Int128)excess[v] - mark[v].Excess))));
            foreach (var (_, w, multiplicity) in graph.ArcsFrom(v))
            {
                if (w != q && components.Of[w] != components.Of[v])
                    excess[w] = checked((long)(excess[w] + (firings * multiplicity)));
            }
        }

        QueueUnstable(component);
        return true;
    }
}
