using ChipScript.Engine.Basics;
using ChipScript.Engine.Search;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>
/// Improves the order in which a search tries its targets. Any order is sound, but a good one makes the tree several
/// times smaller, and what is good for a low degree is good for a high one. So it tries a few orders on a small
/// refutation, and then moves one target at a time for as long as it may. It counts nodes and not time, so its result
/// is the same on every machine.
/// </summary>
internal sealed class TargetTuner(Graph graph, GonalityProblem problem, SearchOptions options)
{
    // The trial refutation is the largest of which this many fit in the effort.
    private const int TrialsWanted = 200;
    private const int StartsWanted = 10;
    private const long LeastWorthClimbing = 20_000;

    private readonly SeededRandom random = new(1);
    private long degree = problem.Rank;
    private long work = 1;
    private bool hasStarted;

    /// <summary>How many times the tree grew with the last degree that was measured.</summary>
    public double Growth { get; private set; } = 2;

    /// <summary>A guess at the nodes that refuting a degree will take, from trials of at most this size.</summary>
    public double Predict(long goal, long trialNodes, List<byte[]>? symmetries)
    {
        Ascend(NewSolver(goal, symmetries), goal, trialNodes);
        return work * Math.Pow(Growth, goal - degree);
    }

    /// <summary>
    /// Spends about this many nodes on a better order for refuting a degree. Returns how many times smaller it made the
    /// trials.
    /// </summary>
    public double Tune(long goal, long nodes, List<byte[]>? symmetries)
    {
        var solver = NewSolver(goal, symmetries);
        double gain = 1;
        Ascend(solver, goal, nodes / (hasStarted ? TrialsWanted : StartsWanted));
        foreach (int[] order in hasStarted ? [] : TargetOrders.Of(graph, [.. problem.Targets]))
            gain *= Try(solver, order);
        hasStarted = true;
        while (solver.Work < nodes && nodes >= LeastWorthClimbing)
        {
            // The early targets matter most, and hardly more of them are used than there are chips.
            int[] order = [.. problem.Targets];
            int reach = (int)Math.Min(goal, order.Length);
            Move(order, random.Below(order.Length), Math.Min(random.Below(reach), random.Below(reach)));
            gain *= Try(solver, order);
            Ascend(solver, goal, nodes / TrialsWanted);
        }

        return gain;
    }

    private static void Move(int[] items, int from, int to)
    {
        int item = items[from];
        if (from < to)
            Array.Copy(items, from + 1, items, from, to - from);
        else
            Array.Copy(items, to, items, to + 1, from - to);
        items[to] = item;
    }

    /// <summary>Keeps an order unless it is worse, and returns how many times better it is.</summary>
    private double Try(Solver solver, int[] order)
    {
        int[] before = [.. problem.Targets];
        order.CopyTo(problem.Targets, 0);
        if (solver.Measure(problem.Root(), degree - problem.Rank, work) is not { } taken || taken > work)
        {
            before.CopyTo(problem.Targets, 0);
            return 1;
        }

        double gain = (double)work / taken;
        work = taken;
        return gain;
    }

    private Solver NewSolver(long goal, List<byte[]>? symmetries)
    {
        var solver = Solver.For(graph, goal, problem, options);
        solver.Symmetries = symmetries;
        return solver;
    }

    private void Ascend(Solver solver, long goal, long trialNodes)
    {
        while (degree + 1 < goal && work * Growth <= trialNodes)
        {
            if (solver.Measure(problem.Root(), degree + 1 - problem.Rank, 4 * trialNodes) is not { } taken)
            {
                // The next degree is too dear or has a divisor, so it waits for a much larger effort.
                Growth = 4.0 * trialNodes / work;
                return;
            }

            Growth = Math.Clamp((double)taken / work, 1.2, 8);
            work = taken;
            degree++;
        }
    }
}
