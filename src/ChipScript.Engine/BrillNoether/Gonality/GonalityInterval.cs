using ChipScript.Engine.BrillNoether.Blocks;
using ChipScript.Engine.BrillNoether.Proofs;
using ChipScript.Engine.Graphs;
using ChipScript.Engine.GraphTheory.Scrambles;
using ChipScript.Engine.GraphTheory.Structure;
using ChipScript.Engine.GraphTheory.Treewidth;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>The bounds proved so far on one gonality of one graph, and the ways to tighten them.</summary>
internal sealed class GonalityInterval
{
    private const string Searched = "found by the exhaustive search";
    private const string Refuted = "an exhaustive search refutes every smaller degree";

    // Before each exhaustive search, this share of its expected work goes into looking for a smaller witness.
    private const double HeuristicShare = 0.08;

    // Beyond the vector kernels, shaving a large witness is so slow that the lower bound climbs first, for this many
    // nodes.
    private const long HeadStart = 20_000;

    // Of that share, a beam gets most. Moving chips gets the rest, or half of it all if there is no beam.
    private const double BeamShare = 0.75;
    private const double LoneDescentShare = 0.5;

    // A node is quick if it has at most so many ways to take chips away.
    private const int MostQuickTakings = 5000;

    // A sketch searches only small graphs, and moves chips for longer on those that fit a machine word.
    private const int MostVerticesInSketch = 200;
    private const int LongDescent = 5000;
    private const int ShortDescent = 200;

    // Treewidth has its first turn as if the search had done this work, and the next when it has grown fourfold.
    private const int TreewidthAdvance = 300;
    private const int TreewidthGrowth = 4;

    private readonly Graph original;
    private readonly Bridges bridges;
    private readonly Graph graph;
    private readonly long rank;
    private readonly SearchOptions options;
    private long[] best;
    private long treewidthSteps;
    private GonalitySearcher? searcher;

    public GonalityInterval(Graph original, long rank, SearchOptions? options)
    {
        if (rank < 0)
            throw new ChipFiringException($"the rank of a gonality must be at least 0, but it is {rank}");
        this.original = original;
        this.rank = rank;
        this.options = options ?? SearchOptions.Default;
        bridges = new Bridges(original, onlyIfWorthwhile: true);
        graph = bridges.Core;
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

    private bool IsLarge => graph.VertexCount > options.LargeAbove;

    /// <summary>One node may have to take rank - 1 chips away in every way.</summary>
    private bool HasQuickNodes => !IsLarge && (rank == 1 || Math.Pow(graph.VertexCount, rank - 1) <= MostQuickTakings);

    private long Work => searcher?.Work ?? 0;

    private GonalitySearcher Searcher => searcher ??= new GonalitySearcher(graph, rank, options);

    private BlockTree Blocks => field ??= new BlockTree(graph);

    private Descent Descent => field ??= new Descent(Searcher, graph);

    /// <summary>Options for a search on the way, whose steps and answer are not the user's.</summary>
    private SearchOptions Quiet => options with { OnProgress = null, OnClaim = null };

    /// <summary>Tightens the bounds until they meet.</summary>
    public GonalityInterval Settle() => Stoppable(() =>
    {
        // Most small graphs fall to a few short searches, before anything else is worth setting up.
        while (HasQuickNodes && Lower < Upper && TryQuickly(Upper - 1))
        {
        }

        UseStructure(() => Lower < Upper, Upper);
        while (Lower < Upper && HasSmallerDual(Upper - 1))
            CompareDual(Upper - 1);
        if (Lower < Upper)
            Climb(Upper, long.MaxValue);
        Announce(Lower, Upper, part: null);
    });

    /// <summary>
    /// Tightens the bounds until the degree is on one side of them; with a part, until that part of the tree is
    /// searched.
    /// </summary>
    public GonalityInterval Compare(long degree, SearchPart? part) => Stoppable(() =>
    {
        if (HasQuickNodes && IsOpen(degree))
            TryQuickly(degree);
        UseStructure(() => IsOpen(degree), degree);
        if (IsOpen(degree) && part is null && HasSmallerDual(degree))
            CompareDual(degree);
        if (IsOpen(degree) && (HasQuickNodes || !TryQuickly(degree)))
            Descend(options.QuickNodes * 20, degree);
        if (IsOpen(degree))
            Search(degree, part);
        if (Upper <= degree)
            Announce(null, degree, part: null);
        else
            Announce(degree + 1, null, part);
    });

    /// <summary>Tightens the bounds as far as theorems and short searches go.</summary>
    public GonalityInterval Sketch()
    {
        ApplyTheorems();
        int nodes = graph.VertexCount switch
        {
            <= Bits.MostVertices => LongDescent,
            <= MostVerticesInSketch => ShortDescent,
            _ => 0,
        };
        Descend(nodes, Lower);
        while (nodes > 0 && Lower < Upper && TryQuickly(Lower))
        {
        }

        return this;
    }

    /// <summary>
    /// A least divisor of the rank, if it has at most this degree. It starts no new search after so many nodes.
    /// </summary>
    public Divisor? FindLeast(long degree, long nodes = long.MaxValue)
    {
        UseStructure(() => Lower < Upper && Lower <= degree, degree, nodes);
        Climb(degree, nodes);
        return Upper <= degree ? Witness : null;
    }

    private bool IsOpen(long degree) => Lower <= degree && degree < Upper;

    private GonalityInterval Stoppable(Action work)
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
            searcher?.Retire();
        }
    }

    /// <summary>
    /// Tries each shortcut for as long as the question is open. No divisor above the degree is of use.
    /// </summary>
    private void UseStructure(Func<bool> isOpen, long degree, long nodes = long.MaxValue)
    {
        if (!isOpen())
            return;
        Action[] shortcuts =
        [
            ApplyTheorems,
            () => SplitAtCutVertices(0),
            () => UseCoarseModel(Math.Min(degree, Upper - 1), nodes),
            () => UseMultiple(Math.Min(degree, Upper - 1), nodes),
            UseTreewidth,
            UseScramble,
        ];
        foreach (var shortcut in shortcuts)
        {
            if (isOpen())
                shortcut();
        }
    }

    private void ApplyTheorems()
    {
        var (degree, reason) = QuickBounds.Lower(graph, rank);
        RaiseLower(degree, reason);
    }

    private void SplitAtCutVertices(long searched)
    {
        if (!Blocks.TakesTurn(searched, rank, options) || !Blocks.TryGonality((int)rank, Upper, out long[]? least))
            return;
        if (least is not null)
            LowerUpper(least, "found block by block, at the cut vertices");
        RaiseLower(Upper, "the best divisors of the blocks, glued at the cut vertices, need as many");
    }

    private void UseCoarseModel(long degree, long nodes)
    {
        const string Reason = "subdividing every edge alike keeps the rank of a divisor";
        if (CoarseModel.Of(graph) is { } model
            && new GonalityInterval(model.Graph, rank, Quiet).FindLeast(degree, nodes) is { } witness)
            LowerUpper(model.Lift(witness, graph.VertexCount), Reason);
    }

    private void UseMultiple(long degree, long nodes)
    {
        if (rank > 1 && new GonalityInterval(graph, 1, Quiet).FindLeast(degree / rank, nodes) is { } first)
            LowerUpper((rank * first).Chips.ToArray(), "ranks add up, so r times a divisor of rank 1 has rank r");
    }

    /// <summary>
    /// Small minors show the treewidth of a large graph, on which each node of a search is slow. This gets ever longer
    /// turns.
    /// </summary>
    private void UseTreewidth()
    {
        long steps = (Work + TreewidthAdvance) * graph.VertexCount;
        if (!IsLarge || steps < TreewidthGrowth * treewidthSteps)
            return;
        int enough = (int)Math.Min(Upper - rank + 1, graph.VertexCount);
        treewidthSteps = steps;
        int width = TreewidthSearch.LowerBound(graph, steps, enough);
        RaiseLower(width + rank - 1, "gonality is at least treewidth, which is at least that of a minor");
    }

    /// <summary>Subdividing keeps the scramble number, so a graph of long paths has a small one's.</summary>
    private void UseScramble()
    {
        while (IsLarge && Lower < Upper && CheapScramble.Find(graph, Lower + 2 - rank) is not null)
            RaiseLower(Lower + 1, "gonality is at least the order of a scramble of the smoothed graph");
    }

    private bool HasSmallerDual(long degree) => degree >= graph.Genus && rank > 1;

    /// <summary>
    /// By Riemann-Roch, D has rank r just if K - D has rank r - (deg D - g + 1), and that is the smaller search.
    /// </summary>
    private void CompareDual(long degree)
    {
        long genus = graph.Genus, dualDegree = genus - 2 + (genus - degree);
        if (graph.FindDivisor(dualDegree, rank - (degree - genus + 1), Quiet) is not { } dual)
        {
            RaiseLower(degree + 1, "by Riemann-Roch, K - D would need a rank that its degree does not allow");
            return;
        }

        var divisor = Divisor.Canonical(graph) - dual.Plus(0, dualDegree - dual.Degree);
        LowerUpper(divisor.Reduced().Chips.ToArray(), "by Riemann-Roch, from a divisor K - D of lower rank");
    }

    /// <summary>Refutes ever larger degrees up to a given one, and between them looks for a smaller witness.</summary>
    private void Climb(long most, long nodes)
    {
        var ascent = new Ascent(options);
        while (Lower <= Goal() && Work < nodes)
        {
            if (!IsLarge || Work >= HeadStart)
                Guess(ascent.Expected(ascent.Next(Lower - 1, Goal())) * HeuristicShare / Math.Sqrt(ascent.Threads));
            if (Lower == Upper)
                return;
            long degree = ascent.Next(Lower - 1, Goal());
            long before = Work;
            ascent.RecordGain(Searcher.Prepare(degree, ascent.Expected(degree), ascent.Threads));
            long[]? found = Searcher.Decide(degree, ascent.Threads);
            Conclude(degree, found);
            if (found is null)
                ascent.RecordRefutation(degree, Work - before);
            if (Lower < Upper)
                SplitAtCutVertices(Work);
            if (Lower < Upper)
                UseTreewidth();
        }

        long Goal() => Math.Min(most, Upper - 1);
    }

    private void Search(long degree, SearchPart? part)
    {
        // This search cannot take turns, so the blocks get the share of a middling one.
        SplitAtCutVertices(HeadStart);
        if (!IsOpen(degree))
            return;
        if (part is { } share && options.OnClaim is not null)
        {
            if (Prover.SearchPart(original, degree, rank, share, options) is { } divisor)
                LowerUpper(bridges.Project(divisor), Searched);
            return;
        }

        Searcher.Prepare(degree);
        if (Searcher.Decide(degree, options.Threads, part) is var found && (found is not null || part is null))
            Conclude(degree, found);
    }

    private bool TryQuickly(long degree)
    {
        var outcome = Searcher.Attempt(degree, options.QuickNodes, out long[]? found);
        if (outcome != Outcome.Paused)
            Conclude(degree, found);
        return outcome != Outcome.Paused;
    }

    private void Conclude(long degree, long[]? found)
    {
        if (found is null)
            RaiseLower(degree + 1, Refuted);
        else
            LowerUpper(found, Searched);
    }

    private void Guess(double nodes)
    {
        bool hasBeam = Searcher.HasBeamFor(nodes);
        if (hasBeam && Searcher.SearchBeam(Upper, (long)(BeamShare * nodes)) is { } smaller)
            LowerUpper(smaller, "found by following the most promising branches");
        double share = hasBeam ? 1 - BeamShare : LoneDescentShare;
        Descend(Math.Max(options.QuickNodes, (long)(share * nodes)), Lower);
    }

    /// <summary>Looks for a smaller witness, down to a degree. Progress earns more time.</summary>
    private void Descend(long nodes, long enough)
    {
        while (Upper > enough && Descent.Improve(best, nodes) is { } smaller)
            LowerUpper(smaller, "found by moving the chips of a larger divisor");
    }

    private void RaiseLower(long degree, string reason)
    {
        if (degree <= Lower)
            return;
        Lower = degree;
        LowerReason = reason;
        Report("at least", Lower, reason);
    }

    private void LowerUpper(long[] chips, string reason)
    {
        if (chips.Sum() >= Upper)
            return;
        best = chips;
        Upper = chips.Sum();
        UpperReason = reason;
        Report("at most", Upper, reason);
    }

    private void Announce(long? atLeast, long? atMost, SearchPart? part) =>
        options.OnClaim?.Invoke(new GonalityClaim(original, rank, atLeast, atMost, Witness, part, options, Work)
        {
            TunedOrder = Array.ConvertAll(searcher?.TunedOrder ?? [], bridges.Lift),
        });

    private void Report(string side, long bound, string reason) =>
        options.OnProgress?.Invoke(Progress(side, bound, reason));

    private SearchProgress Progress(string side, long bound, string reason)
    {
        long[] chips = best;
        return new SearchProgress(Lower, Upper, () => bridges.Lift(chips), () => $"{side} {bound}: {reason}");
    }
}
