using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Reduction.Multiscale;

/// <summary>
/// Solves the Laplacian of a connected graph in floating point, by preconditioned conjugate gradients. Vertex 0 is
/// grounded. The results are guesses, and nothing may rest on them.
/// </summary>
internal sealed class Potentials(Adjacency graph)
{
    private const int MostSteps = 200;

    private readonly ApproximateFactor factor = new(graph);
    private readonly double[] direction = new double[graph.Valence.Length];
    private readonly double[] scratch = new double[graph.Valence.Length];

    /// <summary>
    /// The real script that would clear the chips, up to a relative error. The chips are overwritten.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Clearing(double[] chips, double error)
    {
        var script = new double[chips.Length];
        double energy = Precondition(chips);
        double enough = energy * error * error;
        scratch.CopyTo(direction, 0);
        for (int step = 0; step < MostSteps && energy > enough; step++)
        {
            Cancellation.Check();
            double length = energy / Outflows();
            for (int v = 1; v < chips.Length; v++)
            {
                script[v] += length * direction[v];
                chips[v] -= length * scratch[v];
            }

            double before = energy;
            energy = Precondition(chips);
            double kept = energy / before;
            for (int v = 1; v < chips.Length; v++)
                direction[v] = scratch[v] + (kept * direction[v]);
        }

        return script;
    }

    /// <summary>Leaves a rough solution in <see cref="scratch"/>, and returns its energy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Precondition(double[] chips)
    {
        chips.CopyTo(scratch, 0);
        factor.Solve(scratch);
        double energy = 0;
        for (int v = 1; v < chips.Length; v++)
            energy += chips[v] * scratch[v];
        return energy;
    }

    /// <summary>
    /// Leaves what firing the direction takes from each vertex in <see cref="scratch"/>, and returns its energy.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Outflows()
    {
        var (start, target, weight) = (graph.Start, graph.Target, graph.Weight);
        double energy = 0;
        for (int v = 1; v < direction.Length; v++)
        {
            double here = direction[v];
            double outflow = 0;
            for (int i = start[v], end = start[v + 1]; i < end; i++)
                outflow += weight[i] * (here - direction[target[i]]);
            scratch[v] = outflow;
            energy += here * outflow;
        }

        return energy;
    }
}
