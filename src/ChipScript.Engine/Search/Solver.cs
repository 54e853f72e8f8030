using ChipScript.Engine.Basics;
using ChipScript.Engine.Search.Kernels;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search;

/// <summary>A kind of <see cref="TreeSearch{TKernel, TChips}"/>, which can be made for any kernel.</summary>
internal interface ISearchProblem
{
    TreeSearch<TKernel, TChips> Create<TKernel, TChips>(TKernel kernel)
        where TKernel : struct, IKernel<TChips>
        where TChips : struct;
}

/// <summary>Runs the searches of one problem on one graph, on the fastest kernel that holds its divisors.</summary>
internal abstract class Solver
{
    /// <summary>Automorphisms that the proofs may use.</summary>
    public List<byte[]>? Symmetries { get; set; }

    /// <summary>Where the steps of a certificate go, if one is being written.</summary>
    public ProofLog? Log { get; set; }

    /// <summary>Nodes visited so far, on all threads.</summary>
    public abstract long Work { get; }

    /// <summary>A solver for divisors of degree at most <paramref name="degree"/>.</summary>
    public static Solver For(Graph graph, long degree, ISearchProblem problem, SearchOptions options) =>
        (degree > PackedKernel.MaxDegree ? int.MaxValue : Math.Max(graph.VertexCount, options.MinimumLanes)) switch
        {
            <= 16 => Packed<Lanes16, Set64>(graph, problem, options),
            <= 32 => Packed<Lanes32, Set64>(graph, problem, options),
            <= 64 => Packed<Lanes64, Set64>(graph, problem, options),
            <= 128 => Packed<Lanes128, Set128>(graph, problem, options),
            <= 256 => Packed<Lanes256, Set256>(graph, problem, options),
            _ => new Solver<SparseKernel, WideChips>(() => new(graph), problem, options),
        };

    /// <summary>A short search without table or threads. With a forbidden vertex, failure proves nothing.</summary>
    public abstract Outcome Attempt(long[] chips, long budget, long nodes, out long[]? solution, int? forbidden = null);

    /// <summary>A solution X, or null as proof that the tree, or the given part of it, has none.</summary>
    public abstract long[]? Decide(long[] chips, long budget, int threads, SearchPart? part = null);

    /// <summary>
    /// The nodes that a refutation takes, the same on every machine; null if it fails or needs more than the limit.
    /// </summary>
    public abstract long? Measure(long[] chips, long budget, long nodes);

    /// <summary>See <see cref="Beam{TKernel, TChips}"/>.</summary>
    public abstract long[]? SearchBeam(int[] targets, int degree, long nodes);

    /// <summary>Every solution that the search meets; a class may come more than once.</summary>
    public abstract IEnumerable<long[]> Enumerate(long[] chips, long budget);

    /// <summary>An effective divisor reduced at q.</summary>
    public abstract long[] Reduce(long[] chips, int q);

    /// <summary>Ends all use of this solver, so that the next can have its memory.</summary>
    public abstract void Retire();

    private static Solver Packed<TLanes, TSet>(Graph graph, ISearchProblem problem, SearchOptions options)
        where TLanes : unmanaged, ILanes<TLanes, TSet>
        where TSet : unmanaged, IVertexSet<TSet> =>
        new Solver<PackedKernel<TLanes, TSet>, TLanes>(() => new(graph), problem, options);
}

internal sealed class Solver<TKernel, TChips>(Func<TKernel> newKernel, ISearchProblem problem, SearchOptions options)
    : Solver
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    // What decides the parts of a split search must not depend on options or on the machine.
    private const int SplitDepth = 5;
    private const long SplitMemory = 128 << 20;

    // An attempt must stay short even if one list would be long.
    private const long StepsInAttempt = 1000;

    private readonly TreeSearch<TKernel, TChips> main = problem.Create<TKernel, TChips>(newKernel());
    private long workersWork;
    private int[][]? twins;

    public override long Work => main.Work + workersWork;

    // A verifier is told each symmetry that is used, and sorting does not tell which it is.
    private int[][]? UsableTwins => Log is null ? twins ??= TwinVertices.Of(main.Graph) : null;

    public override Outcome Attempt(long[] chips, long budget, long nodes, out long[]? solution, int? forbidden = null)
    {
        main.Use(table: null);
        main.StepLimit = StepsInAttempt;
        main.Log = Log;
        main.Start(chips, budget);
        if (forbidden is { } vertex)
            main.Forbid(vertex);
        var outcome = main.Run(main.Work + nodes);
        solution = outcome == Outcome.Solved ? main.ToArray(main.Current.Placed) : null;
        return outcome;
    }

    public override long[]? Decide(long[] chips, long budget, int threads, SearchPart? part = null)
    {
        using var table = Begin(chips, budget, options.MemoryLimit, threads);
        if (threads == 1 && part is null)
            return main.Run() == Outcome.Solved ? main.ToArray(main.Current.Placed) : null;

        using var splitTable = part is null ? null : new ClassTable(main.KeyLength, SplitMemory);
        if (splitTable is not null)
        {
            main.Use(splitTable, Symmetries, UsableTwins);
            main.ListCapacity = ListCapacity(SplitMemory, budget);
        }

        long handOver = Math.Max(0, budget - (part is null ? 3 + int.Log2(threads) : SplitDepth));
        var quota = new KeepQuota(chips.Length, options.KeptNodes);
        using var team = new Team<TKernel, TChips>(main, NewWorker, options.MemoryLimit / 8);
        try
        {
            return team.Search(handOver, threads, part ?? new SearchPart(1, 1));
        }
        finally
        {
            workersWork += team.Work;
        }

        TreeSearch<TKernel, TChips> NewWorker()
        {
            var worker = problem.Create<TKernel, TChips>(newKernel());
            worker.Use(table, Symmetries, UsableTwins);
            worker.ListCapacity = ListCapacity(options.MemoryLimit / threads, budget);
            worker.Log = Log is null ? null : new ProofLog(Log.Output, quota);
            return worker;
        }
    }

    public override long? Measure(long[] chips, long budget, long nodes)
    {
        const long Memory = 16 << 20;
        using var table = Begin(chips, budget, Memory, threads: 1);
        long before = main.Work;
        main.StepLimit = 16 * nodes;
        return main.Run(before + nodes) == Outcome.Exhausted ? main.Work - before : null;
    }

    public override long[]? SearchBeam(int[] targets, int degree, long nodes) =>
        new Beam<TKernel, TChips>(newKernel(), targets, seed: nodes).Search(degree, nodes);

    public override IEnumerable<long[]> Enumerate(long[] chips, long budget)
    {
        using var table = Begin(chips, budget, options.MemoryLimit, threads: 1);

        // Here the table holds the classes that are done with, and their images are not.
        main.Use(table);
        while (main.Run() == Outcome.Solved)
        {
            if (main.Current.Budget == 0)
                yield return main.ToArray(main.Current.Placed);
            else
                main.BranchOnEveryVertex();
        }
    }

    public override long[] Reduce(long[] chips, int q) => main.Reduce(chips, q);

    public override void Retire() => main.Retire();

    private ClassTable Begin(long[] chips, long budget, long memory, int threads)
    {
        main.Log = Log;
        main.Start(chips, budget);
        main.Task = 0;
        main.ListCapacity = ListCapacity(memory / threads, budget);
        main.StepLimit = long.MaxValue;
        var table = new ClassTable(main.KeyLength, memory * 3 / 4);
        main.Use(table, Symmetries, UsableTwins);
        return table;
    }

    /// <summary>
    /// Three quarters of the memory go to the table, an eighth to waiting tasks, and an eighth to the lists: two a
    /// level, each with room to double.
    /// </summary>
    private int ListCapacity(long memory, long budget) =>
        (int)Math.Clamp(memory / 8 / 4 / (Math.Min(budget, 8) + 1) / main.ChipsSize, 2, 1 << 16);
}
