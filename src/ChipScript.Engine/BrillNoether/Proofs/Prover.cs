using System.Text.Encodings.Web;
using System.Text.Json;
using ChipScript.Engine.BrillNoether.Gonality;
using ChipScript.Engine.BrillNoether.Rank;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.BrillNoether.Proofs;

/// <summary>
/// Writes the certificate of one claim. It works on the graph as it was given, and leaves off every shortcut that the
/// verifier has no rule for.
/// </summary>
internal sealed class Prover(Claim claim, Action<ReadOnlySpan<byte>> write)
{
    /// <summary>What the comment with the names of the vertices starts with.</summary>
    public const string NamesMark = "# names ";

    private readonly Graph graph = claim.Graph;
    private readonly SearchOptions options = claim.Options;
    private readonly ProofLog log =
        new(new ProofOutput(write), new KeepQuota(claim.Graph.VertexCount, claim.Options.KeptNodes)) { Piece = 0 };

    private int Threads => claim.Work >= options.ParallelNodes ? options.Threads : 1;

    /// <summary>
    /// A divisor in one part of the tree that a certificate follows, which is not the tree of the plain search.
    /// </summary>
    public static Divisor? SearchPart(Graph graph, long degree, long rank, SearchPart part, SearchOptions options)
    {
        var claim = new GonalityClaim(graph, rank, degree + 1, null, null, part, options, 0);
        return new Prover(claim, Stream.Null.Write).FindDivisor(degree, rank, part);
    }

    public void Write()
    {
        WriteGraph();
        switch (claim)
        {
            case RankClaim rank:
                log.WriteLine("claim rank", rank.Divisor.Chips);
                log.WriteLine(claim.Relation, claim.Value);
                ProveRank(rank.Divisor, claim.AtLeast, claim.AtMost is null ? null : rank.Removal);
                break;
            case GonalityClaim gonality:
                ProveGonality(gonality);
                break;
        }

        log.WriteLine("end");
        log.Flush();
    }

    private static ChipFiringException Contradiction(string found) =>
        new($"the search's answer cannot be proved, since {found}. This is a fault in ChipScript; please report it");

    private static string InJson(string name) =>
        $"\"{JsonEncodedText.Encode(name, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private void WriteGraph()
    {
        log.WriteLine("chipscript certificate 1");
        if (!graph.IsNumberedInOrder)
            log.WriteLine($"{NamesMark}[{string.Join(", ", graph.Names.Select(InJson))}]");
        log.WriteLine("graph", graph.VertexCount, graph.Adjacency.Target.Length / 2);
        foreach (var (from, to, multiplicity) in graph.Edges)
            log.WriteLine("", from, to, multiplicity);
    }

    private void ProveGonality(GonalityClaim gonality)
    {
        log.WriteLine($"claim gonality {gonality.Rank} {claim.Relation}", claim.Value);
        if (claim.AtMost is not null)
        {
            log.WriteLine("witness", gonality.Witness!.Chips);
            ProveRank(gonality.Witness, gonality.Rank, removal: null);
        }

        if (claim.AtLeast is { } least && FindDivisor(least - 1, gonality.Rank, gonality.Part) is { } smaller)
            throw Contradiction($"{smaller} has the rank too");
    }

    private void ProveRank(Divisor divisor, long? atLeast, long[]? removal)
    {
        if (divisor.ExactDegree >= graph.Genus)
        {
            log.WriteLine("dual");
            atLeast = checked(atLeast - (divisor.Degree - graph.Genus + 1));
            divisor = Divisor.Canonical(graph) - divisor;
        }

        if (removal is not null)
        {
            log.WriteLine("remove", removal);
            if (divisor - new Divisor(graph, removal) is { Degree: >= 0 } rest)
                log.WriteLine("move", rest.ReducingScript().Firings);
        }

        if (atLeast is >= 0 and var rank)
            ProveWinnable(divisor, rank);
    }

    /// <summary>Shows that a divisor stays winnable whichever chips are taken, up to a number.</summary>
    private void ProveWinnable(Divisor divisor, long taken)
    {
        if (!divisor.IsEffective)
        {
            log.WriteLine("move", divisor.ReducingScript().Firings);
            divisor = divisor.Reduced();
        }

        log.WriteLine("search");
        if (taken <= 1)
        {
            // The verifier takes the last chip by itself.
            log.WriteLine("j;");
            return;
        }

        var solver = Solver.For(graph, divisor.Degree, new RankProblem(graph, everyVertex: true), options);
        long[] chips = divisor.Chips.ToArray();
        long[]? removal = null;
        solver.Log = log;
        if (!FinishesQuickly(() => solver.Attempt(chips, taken, options.QuickNodes, out removal)))
        {
            solver.Symmetries =
                RankProblem.Symmetries(graph, solver, chips, Math.Clamp(20 * claim.Work, 4000, 4_000_000));
            removal = solver.Decide(chips, taken, Threads);
        }

        log.WriteLine("");
        if (removal is not null)
            throw Contradiction($"{divisor} is unwinnable without {new Divisor(removal, graph)}");
    }

    /// <summary>Shows that no divisor of the degree has the rank, or else returns one.</summary>
    private Divisor? FindDivisor(long degree, long rank, SearchPart? part)
    {
        long genus = graph.Genus;
        if (degree < checked(rank + Math.Min(rank, genus)))
            return null;
        long dualRank = rank - (degree - genus + 1);
        if (degree >= genus && dualRank >= 1)
        {
            log.WriteLine("dual");
            return Refute((2 * genus) - 2 - degree, dualRank, part) is { } dual
                ? (Divisor.Canonical(graph) - dual.Plus(0, (2 * genus) - 2 - degree - dual.Degree)).Reduced()
                : null;
        }

        return Refute(degree, rank, part);
    }

    private Divisor? Refute(long degree, long rank, SearchPart? part)
    {
        if (part is { Count: > 1 } share)
            log.WriteLine("parts", share.Count, share.Index);
        var searcher = new GonalitySearcher(graph, rank, options);
        if (part is null && claim is GonalityClaim { TunedOrder: [_, ..] order })
            searcher.Prefer(order);
        searcher.SolverFor(degree).Log = log;
        long[]? found = null;
        if (!FinishesQuickly(Attempt))
        {
            // The parts of a split must prepare alike, whatever each one's first search took.
            if (part is null && claim.Work > options.QuickNodes)
                searcher.Prepare(degree, claim.Work, Threads);
            else
                searcher.Prepare(degree);
            log.WriteLine("search", searcher.First);
            found = searcher.Decide(degree, part is null ? Threads : options.Threads, part);
        }

        searcher.Retire();
        log.WriteLine("");
        return found is null ? null : new Divisor(found, graph);

        Outcome Attempt()
        {
            log.WriteLine("search", searcher.First);
            return searcher.Attempt(degree, options.QuickNodes, out found);
        }
    }

    /// <summary>Runs a short search, and takes back its steps unless it finishes.</summary>
    private bool FinishesQuickly(Func<Outcome> attempt)
    {
        var (piece, start) = (log.Piece, log.Length);
        log.Piece = null;
        bool finished = attempt() != Outcome.Paused;
        log.Piece = piece;
        if (!finished)
            log.Length = start;
        log.Output.SymmetryWrittenBy.Clear();
        return finished;
    }
}
