using ChipScript.Engine.Divisors;
using ChipScript.Engine.GraphTheory.Symmetry;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>
/// The searches for divisors of one rank on one graph, and what they share: solvers, symmetries and the order of
/// targets.
/// </summary>
internal sealed class GonalitySearcher(Graph graph, long rank, SearchOptions options)
{
    // This share of a long search's expected work goes first into making it shorter.
    private const double TuningShare = 0.12;
    private const long LeastForBeam = 15_000;
    private const long LeastWorthTuning = 1500;

    private readonly GonalityProblem problem = new(graph, rank);
    private TargetTuner? tuner;
    private Solver? forFewChips;
    private Solver? forManyChips;
    private List<byte[]>? symmetries;
    private long symmetryEffort;

    public long Work => (forFewChips?.Work ?? 0) + (forManyChips?.Work ?? 0);

    /// <summary>The vertex on which every search starts with as many chips as the rank.</summary>
    public int First => problem.Targets[0];

    /// <summary>The order of the targets, if it has been tuned.</summary>
    public int[] TunedOrder => tuner is null ? [] : problem.Targets;

    private TargetTuner Tuner => tuner ??= new TargetTuner(graph, problem, options);

    public Solver SolverFor(long degree) => degree <= PackedKernel.MaxDegree
        ? forFewChips ??= Solver.For(graph, degree, problem, options)
        : forManyChips ??= Solver.For(graph, degree, problem, options);

    /// <summary>A short search for a divisor of the rank and at most a degree.</summary>
    public Outcome Attempt(long degree, long nodes, out long[]? divisor)
    {
        long[] root = problem.Root();
        var outcome = SolverFor(degree).Attempt(root, degree - rank, nodes, out long[]? added);
        divisor = added is null ? null : Counts.Add(root, added, 1);
        return outcome;
    }

    /// <summary>
    /// Sets up as much as pays for a search that is expected to take this many nodes, on this many threads. Returns
    /// about how many times smaller that makes the tree.
    /// </summary>
    public double Prepare(long degree, double expectedWork, int threads)
    {
        FindSymmetries(expectedWork);
        long nodes = (long)Math.Min(expectedWork * TuningShare / Math.Sqrt(threads), 1e12);
        return nodes >= LeastWorthTuning || options.QuickNodes == 0 ? Tuner.Tune(degree, nodes, symmetries) : 1;
    }

    /// <summary>
    /// The same for a search that nothing is known about. It may find a divisor at once, so little is spent on it.
    /// </summary>
    public void Prepare(long degree)
    {
        const long UsualWork = 20_000, TrialNodes = 1000;
        const double MostExpected = 3e6;
        FindSymmetries(UsualWork);
        Prepare(degree, Math.Min(Tuner.Predict(degree, TrialNodes, symmetries), MostExpected), threads: 1);
    }

    /// <summary>
    /// A divisor of the rank and at most a degree, or null as proof that the tree, or the part of it, has none.
    /// </summary>
    public long[]? Decide(long degree, int threads, SearchPart? part = null)
    {
        var solver = SolverFor(degree);
        solver.Symmetries = symmetries;
        long[] root = problem.Root();
        return solver.Decide(root, degree - rank, threads, part) is { } added ? Counts.Add(root, added, 1) : null;
    }

    public bool HasBeamFor(double nodes) =>
        rank == 1 && graph.VertexCount <= PackedKernel.MaxVertices
            && (nodes >= LeastForBeam || options.QuickNodes == 0);

    /// <summary>
    /// A divisor of positive rank with fewer chips than a degree, if a beam search of about this many nodes finds one.
    /// </summary>
    public long[]? SearchBeam(long degree, long nodes)
    {
        int most = (int)Math.Min(degree, PackedKernel.MaxDegree);
        return SolverFor(most).SearchBeam(problem.Targets, most, nodes);
    }

    /// <summary>Puts these targets first, in this order.</summary>
    public void Prefer(int[] order) =>
        order.Intersect(problem.Targets).Union(problem.Targets).ToArray().CopyTo(problem.Targets, 0);

    public void Retire() => forFewChips?.Retire();

    private void FindSymmetries(double expectedWork)
    {
        long effort = (long)Math.Clamp(expectedWork * 20, 4000, 4_000_000);
        if (effort > 4 * symmetryEffort)
            symmetries = Automorphisms.Of(graph, First, symmetryEffort = effort);
    }
}
