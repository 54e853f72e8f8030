using ChipScript.Engine.Basics;
using ChipScript.Engine.Divisors;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Graphs;
using ChipScript.Engine.GraphTheory.Symmetry;
using ChipScript.Engine.Search;

namespace ChipScript.Engine.BrillNoether.MultiplicityFree;

/// <summary>The bounds proved so far on a multiplicity-free gonality, and the ways to tighten them.</summary>
internal sealed class FreeGonality
{
    private const string Quantity = "multiplicity-free gonality";
    private const int NodesPerAttempt = 100;
    private const int MostLifted = 6;
    private const long SymmetryEffort = 40_000;
    private const long NodesPerQuickNode = 25;

    private readonly Graph graph;
    private readonly SearchOptions options;
    private readonly FreeProblem problem;
    private readonly Solver solver;
    private readonly SeededRandom random = new(1);
    private readonly long[] nothing;
    private long[] best;
    private long lower = 1;

    private FreeGonality(Graph graph, SearchOptions options)
    {
        this.graph = graph.RequireConnected();
        this.options = options;
        nothing = new long[graph.VertexCount];
        best = OutsideIndependentSet(graph);
        problem = new FreeProblem(graph);
        solver = Solver.For(graph, Upper, problem, options);
    }

    private long Upper => best.Sum();

    private bool IsOpen => lower < Upper;

    public static Divisor Witness(Graph graph, SearchOptions options)
    {
        var proof = new FreeGonality(graph, options);
        try
        {
            proof.Settle();
            return new Divisor(proof.best, graph);
        }
        catch (OperationCanceledException)
        {
            throw new SearchStoppedException(Quantity, proof.Progress());
        }
    }

    /// <summary>A vertex without parallel edges can borrow from its neighbours, if they all have a chip.</summary>
    private static long[] OutsideIndependentSet(Graph graph)
    {
        long[] chips = [.. Enumerable.Repeat(1L, graph.VertexCount)];
        foreach (int v in Enumerable.Range(0, chips.Length).OrderBy(graph.Valence))
        {
            int[] around = graph.Neighbors(v).ToArray();
            if (around.Length > 0 && around.Length == graph.Valence(v) && around.All(w => chips[w] > 0))
                chips[v] = 0;
        }

        return chips;
    }

    private void Settle()
    {
        if (graph.VertexCount <= Bits.MostVertices)
            TryQuickly(options.QuickNodes);
        if (!IsOpen)
            return;

        // A divisor of the gonality may well be equivalent to one without multiplicities.
        var ordinary = Ordinary();
        for (int q = 0; q < graph.VertexCount && IsOpen && options.QuickNodes > 0; q++)
            SpreadOut(solver.Reduce(ordinary, q));
        Descend(options.QuickNodes * NodesPerQuickNode);
        if (!IsOpen)
            return;
        var symmetries = Automorphisms.Of(graph, problem.Targets[0], SymmetryEffort);
        while (IsOpen)
        {
            long before = solver.Work;
            problem.Symmetries = symmetries;
            Conclude(Upper - 1, solver.Decide(nothing, Upper - 1, options.Threads));
            problem.Symmetries = [];
            Descend(options.QuickNodes == 0 ? 0 : (solver.Work - before) / 4);
        }
    }

    /// <summary>Raises the lower bound to the gonality, and gives a divisor of that degree.</summary>
    private long[] Ordinary()
    {
        var inner = new SearchOptions
        {
            Threads = options.Threads,
            MemoryLimit = options.MemoryLimit,
            OnProgress = progress => RaiseLower(progress.Lower),
        };
        var witness = graph.GonalityWitness(1, inner);
        RaiseLower(witness.Degree);
        return witness.Chips.ToArray();
    }

    /// <summary>
    /// Walks through a class, by firing what a fire from a random vertex leaves, in search of single chips.
    /// </summary>
    private void SpreadOut(long[] chips)
    {
        const int Steps = 8;
        var fire = new DharFire(graph);
        for (int step = 0; step < Steps && chips.Max() > 1; step++)
        {
            Cancellation.Check();
            fire.Burn(chips, random.Below(chips.Length));
            chips = new Divisor(chips, graph)
                .Fire(Enumerable.Range(0, chips.Length).Where(v => !fire.IsBurnt(v))).Chips.ToArray();
        }

        // Failing that, the single chips may need only a few others.
        long[] kept = Array.ConvertAll(chips, count => Math.Min(count, 1));
        if (kept.Sum() < Upper
            && Completed(kept, Math.Min(Upper - 1 - kept.Sum(), MostLifted)) is { } found)
            LowerUpper(found);
    }

    private void TryQuickly(long nodes)
    {
        while (IsOpen && solver.Attempt(nothing, Upper - 1, nodes, out long[]? found) != Outcome.Paused)
            Conclude(Upper - 1, found);
    }

    /// <summary>
    /// Lifts some chips, and puts fewer back if it can; otherwise as many, but not where the first one was.
    /// </summary>
    private void Descend(long nodes)
    {
        long[] current = best;
        for (long limit = solver.Work + nodes; IsOpen && solver.Work < limit;)
        {
            Cancellation.Check();
            int[] holders = [.. Enumerable.Range(0, current.Length).Where(v => current[v] > 0)];
            random.Shuffle<int>(holders);
            int lifted = 1 + random.Below(Math.Min(MostLifted, holders.Length));
            long[] kept = Counts.Indicator(graph, holders.Skip(lifted), 1);
            current = Completed(kept, lifted - 1) ?? Completed(kept, lifted, holders[0]) ?? current;
            if (current.Sum() >= Upper)
                continue;
            LowerUpper(current);
            limit = solver.Work + nodes;
        }
    }

    private long[]? Completed(long[] chips, long budget, int? forbidden = null) =>
        solver.Attempt(chips, budget, NodesPerAttempt, out long[]? added, forbidden) == Outcome.Solved
            ? Counts.Add(chips, added!, 1)
            : null;

    private void Conclude(long degree, long[]? found)
    {
        if (found is null)
            RaiseLower(degree + 1);
        else
            LowerUpper(found);
    }

    private void RaiseLower(long degree)
    {
        lower = Math.Max(lower, degree);
        options.OnProgress?.Invoke(Progress());
    }

    private void LowerUpper(long[] chips)
    {
        best = chips;
        options.OnProgress?.Invoke(Progress());
    }

    private SearchProgress Progress()
    {
        var witness = new Divisor(best, graph);
        string step = $"the {Quantity} is between {lower} and {Upper}";
        return new SearchProgress(lower, Upper, () => witness, () => step);
    }
}
