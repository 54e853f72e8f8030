namespace ChipScript.Engine;

/// <summary>The bounds proved so far on one gonality of one graph, and the ways to tighten them.</summary>
internal sealed class GonalityProof
{
    // After each exhaustive search, this share of its work goes into looking for a smaller witness.
    private const double HeuristicShare = 0.25;

    private readonly Graph original;
    private readonly Bridges bridges;
    private readonly Graph graph;
    private readonly long rank;
    private readonly SearchOptions options;
    private long[] best;
    private Tools? tools;

    public GonalityProof(Graph original, long rank, SearchOptions? options)
    {
        if (rank < 0)
            throw new ChipFiringException($"the rank of a gonality must be at least 0, but it is {rank}");
        this.original = original;
        bridges = new Bridges(original);
        (graph, this.rank, this.options) = (bridges.Core, rank, options ?? SearchOptions.Default);
        (best, UpperReason) = QuickBounds.Upper(graph, rank);
        Upper = best.Sum();
        (Lower, LowerReason) = QuickBounds.LowerFromGenus(graph, rank);
        Report("at least", Lower, LowerReason);
        Report("at most", Upper, UpperReason);
    }

    public long Lower { get; private set; }

    public long Upper { get; private set; }

    public string LowerReason { get; private set; }

    public string UpperReason { get; private set; }

    public Divisor Witness => bridges.Lift(best);

    private Tools Search => tools ??= new Tools(graph, rank, Upper, options);

    /// <summary>Tightens the bounds until they meet.</summary>
    public GonalityProof Settle() => Stoppable(() =>
    {
        // Most small graphs fall to a few short searches, before anything else is worth setting up.
        while (Lower < Upper && TryQuickly(Upper - 1))
        {
        }

        if (Lower < Upper)
            Estimate(options.QuickNodes);
        var ascent = new Ascent(options);
        while (Lower < Upper)
        {
            long before = Search.Solver.Work;
            Decide(ascent.Next(Lower - 1, Upper - 1), ascent.LastWork, ascent.Threads, null);
            ascent.Record(Search.Solver.Work - before);
            Descend((long)(ascent.LastWork * HeuristicShare));
        }

        Announce(Lower, Upper, part: null);
    });

    /// <summary>Tightens the bounds until the degree is on one side of them; with a part, until that part of the tree is searched.</summary>
    public GonalityProof Compare(long degree, SearchPart? part) => Stoppable(() =>
    {
        const long Effort = 20_000;
        if (IsOpen(degree) && !TryQuickly(degree))
            Estimate(options.QuickNodes * 20);
        if (IsOpen(degree) && part is { } share && options.OnClaim is not null)
        {
            if (Prover.SearchPart(original, degree, rank, share, options) is { } found)
                LowerUpper(bridges.Project(found), "found by the exhaustive search");
        }
        else if (IsOpen(degree))
        {
            Decide(degree, Effort, options.Threads, part);
        }

        if (Upper <= degree)
            Announce(null, degree, part: null);
        else
            Announce(degree + 1, null, part);
    });

    /// <summary>Tightens the bounds as far as theorems and short searches go.</summary>
    public GonalityProof Sketch()
    {
        int n = graph.VertexCount;
        Estimate(n <= 64 ? 5000 : n <= 200 ? 200 : 0);
        while (n <= 200 && Lower < Upper && TryQuickly(Lower))
        {
        }

        return this;
    }

    /// <summary>Applies the theorems, and spends about this many nodes on a smaller witness.</summary>
    private void Estimate(long nodes)
    {
        if (QuickBounds.Lower(graph, rank) is var (degree, reason) && degree > Lower)
            RaiseLower(degree, reason);
        Descend(nodes);
    }

    private void Announce(long? atLeast, long? atMost, SearchPart? part) => options.OnClaim?.Invoke(
        new GonalityClaim(original, rank, atLeast, atMost, Witness, part, options, tools?.Solver.Work ?? 0));

    private bool IsOpen(long degree) => Lower <= degree && degree < Upper;

    private GonalityProof Stoppable(Action work)
    {
        try
        {
            work();
            return this;
        }
        catch (OperationCanceledException) when (Lower < Upper)
        {
            throw new SearchStoppedException("gonality", Progress("at least", Lower, LowerReason));
        }
        finally
        {
            tools?.Solver.Retire();
            tools = null;
        }
    }

    private bool TryQuickly(long degree)
    {
        var outcome = Search.Solver.Attempt(Search.Root, degree - rank, options.QuickNodes, out long[]? added);
        if (outcome != Outcome.Paused)
            Conclude(degree, added);
        return outcome != Outcome.Paused;
    }

    private void Decide(long degree, long expectedWork, int threads, SearchPart? part)
    {
        Search.FindSymmetries(expectedWork);
        long[]? added = Search.Solver.Decide(Search.Root, degree - rank, threads, part);
        if (added is not null || part is null)
            Conclude(degree, added);
    }

    private void Conclude(long degree, long[]? added)
    {
        if (added is null)
            RaiseLower(degree + 1, "an exhaustive search refutes every smaller degree");
        else
            LowerUpper(Counts.Add(Search.Root, added, 1), "found by the exhaustive search");
    }

    private void Descend(long nodes)
    {
        // Progress earns more time.
        while (Lower < Upper && Search.Descent.Improve(best, Search.Solver.Work + nodes) is { } smaller)
            LowerUpper(smaller, "found by moving the chips of a larger divisor");
    }

    private void RaiseLower(long degree, string reason)
    {
        (Lower, LowerReason) = (degree, reason);
        Report("at least", Lower, reason);
    }

    private void LowerUpper(long[] chips, string reason)
    {
        (best, Upper, UpperReason) = (chips, chips.Sum(), reason);
        Report("at most", Upper, reason);
    }

    private void Report(string side, long bound, string reason) => options.OnProgress?.Invoke(Progress(side, bound, reason));

    private SearchProgress Progress(string side, long bound, string reason)
    {
        long[] chips = best;
        return new SearchProgress(Lower, Upper, () => bridges.Lift(chips), () => $"{side} {bound}: {reason}");
    }

    /// <summary>What only graphs that need a search pay for.</summary>
    private sealed class Tools
    {
        private readonly Graph graph;
        private readonly int first;
        private long symmetryEffort;

        public Tools(Graph graph, long rank, long degree, SearchOptions options)
        {
            var problem = new GonalityProblem(graph, rank);
            (this.graph, first) = (graph, problem.Targets[0]);

            // Descent may hold two chips more than the best divisor.
            Solver = Solver.For(graph, checked(degree + 2), problem, options);
            Root = problem.Root();
        }

        public Solver Solver { get; }

        public long[] Root { get; }

        public Descent Descent => field ??= new Descent(Solver, graph);

        public void FindSymmetries(long expectedWork)
        {
            long effort = Math.Clamp(expectedWork * 20, 4000, 4_000_000);
            if (effort > 4 * symmetryEffort)
                Solver.Symmetries = Automorphisms.Of(graph, first, symmetryEffort = effort);
        }
    }
}
