using ChipScript.Engine.BrillNoether.Blocks;
using ChipScript.Engine.BrillNoether.Gonality;
using ChipScript.Engine.GraphTheory.Structure;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.BrillNoether.Rank;

/// <summary>
/// The bounds proved so far on the rank of one divisor D. The search works on D or on K - D, whichever has the smaller
/// degree.
/// </summary>
internal sealed class RankInterval
{
    // On more vertices, even a short search is slower than a look for cut vertices.
    private const int MostWithoutStructure = 64;

    // Pencils are taken off one at a time.
    private const int MostPencils = 1000;

    // A pencil is looked for once a search is expected to be so many times a quick one, with this part of its work.
    private const int QuickSearchesForPencil = 25;
    private const int PencilDivisor = 64;

    // The effort on symmetries follows the work of the last refutation, and is spent again when it has grown fourfold.
    private const int SymmetryStepsPerNode = 20;
    private const int MostSymmetrySteps = 4_000_000;
    private const int SymmetryGrowth = 4;

    // The greedy dive gets this part of the last refutation's work.
    private const int DiveDivisor = 8;

    private readonly Divisor divisor;
    private readonly Graph graph;
    private readonly SearchOptions options;
    private readonly bool dual;

    // The rank of D less the rank of the divisor searched.
    private readonly Int128 shift;

    // The divisor searched, reduced at the first vertex; null if its degree is negative.
    private readonly Divisor? searched;

    // Bounds on the rank of the divisor searched, and a removal that proves the upper one.
    private long lower = -1;
    private long upper = -1;
    private long[] removal;
    private Bridges? bridges;
    private BlockTree? blocks;

    public RankInterval(Divisor divisor, SearchOptions? options)
    {
        this.divisor = divisor;
        graph = divisor.Graph;
        this.options = options ?? SearchOptions.Default;
        long genus = graph.Genus;
        var degree = divisor.ExactDegree;
        dual = degree > genus - 1;
        shift = dual ? degree - genus + 1 : 0;
        removal = new long[graph.VertexCount];
        if (degree < 0 || degree > (2 * (Int128)genus) - 2)
        {
            var canonicalDegree = (2 * (Int128)genus) - 2;
            Report(() => dual
                ? $"the degree {degree} is above 2g - 2 = {canonicalDegree}, so by Riemann-Roch the rank is degree - g"
                : $"the degree {degree} is negative, so D is unwinnable");
            return;
        }

        searched = (dual ? Divisor.Canonical(graph) - divisor.Reduced() : divisor).Reduced();
        if (searched[0] >= 0)
            (lower, upper, removal[0]) = (0, searched[0], searched[0] + 1);
        if (dual)
        {
            Report(() => $"the degree {degree} is above g - 1 = {genus - 1}, so use Riemann-Roch: "
                + $"rank(D) = rank(K - D) + {shift}");
        }

        Report(() => searched[0] < 0
            ? $"{Name} reduces to {searched}, which is in debt, so it is unwinnable"
            : $"{Name} reduces to {searched}, so it is winnable, "
                + $"but not with {searched[0] + 1} taken from {graph.Show(0)}");
    }

    public Int128 Lower => lower + shift;

    public Int128 Upper => upper + shift;

    /// <summary>The nodes that the searches have taken.</summary>
    public long Work { get; private set; }

    /// <summary>An effective E of degree <see cref="Upper"/> + 1 with D - E unwinnable.</summary>
    public Divisor Witness => WitnessFrom(removal);

    private string Name => dual ? "K - D" : "D";

    /// <summary>
    /// Tightens the bounds until they meet, or until they show whether the rank is at least <paramref name="enough"/>.
    /// </summary>
    public RankInterval Settle(Int128? enough = null)
    {
        try
        {
            if (IsOpen(enough) && CompleteGraphRank.Applies(graph))
            {
                removal = CompleteGraphRank.Removal(searched!.Chips);
                lower = upper = removal.Sum() - 1;
                Report(() => "the graph is complete, so the algorithm of Cori and Le Borgne gives the rank");
            }

            if (IsOpen(enough))
                Search(enough);
            options.OnClaim?.Invoke(ClaimAbout(enough));
            return this;
        }
        catch (OperationCanceledException) when (lower < upper)
        {
            throw new SearchStoppedException("rank", Progress(() => "stopped"));
        }
    }

    /// <summary>Whether one short search shows if the rank is at least <paramref name="enough"/>.</summary>
    public bool TrySettle(long enough, long nodes)
    {
        if (!IsOpen(enough))
            return true;
        var solver = Solver.For(graph, searched!.Degree, new RankProblem(graph), options);
        long goal = (long)(enough - shift);
        var outcome = solver.Attempt(searched.Chips.ToArray(), goal, nodes, out long[]? found);
        Work += solver.Work;
        solver.Retire();
        if (outcome != Outcome.Paused)
            Conclude(goal, found);
        return outcome != Outcome.Paused;
    }

    private RankClaim ClaimAbout(Int128? enough)
    {
        long? atLeast = enough > Lower ? null : checked((long)Int128.Max(enough ?? Lower, -1));
        long? atMost = enough <= Lower ? null : checked((long)Upper);
        return new RankClaim(divisor, atLeast, atMost, removal, options, Work);
    }

    private bool IsOpen(Int128? enough) => lower < upper && (enough is null || (Lower < enough && enough <= Upper));

    private void Search(Int128? enough)
    {
        var solver = Solver.For(graph, searched!.Degree, new RankProblem(graph), options);
        long[] chips = searched.Chips.ToArray();
        var ascent = new Ascent(options);
        long symmetryEffort = 0;
        int[]? pencil = null;
        if (graph.VertexCount > MostWithoutStructure)
            SplitAtCutVertices();
        while (IsOpen(enough))
        {
            // Removing chips greedily, as the search's first dive does, often gives the rank itself.
            long goal = enough is { } wanted ? (long)(wanted - shift) : upper;
            long before = solver.Work;
            long nodes = Math.Max(options.QuickNodes, ascent.LastWork / DiveDivisor);
            var outcome = solver.Attempt(chips, goal, nodes, out long[]? found);
            if (outcome == Outcome.Paused)
            {
                long effort = Math.Min(ascent.LastWork * SymmetryStepsPerNode, MostSymmetrySteps);
                if (effort > SymmetryGrowth * symmetryEffort)
                {
                    symmetryEffort = effort;
                    solver.Symmetries = RankProblem.Symmetries(graph, solver, chips, effort);
                }

                long attempted = solver.Work;

                // A pencil guides the search to a removal only if there is no chip to spare.
                goal = pencil is null ? ascent.Next(lower, goal) : lower + 1;
                found = solver.Decide(chips, goal, ascent.Threads);
                if (found is null)
                    ascent.RecordRefutation(goal, solver.Work - attempted);
            }

            Work += solver.Work - before;
            Conclude(goal, found);
            if (outcome == Outcome.Paused && IsOpen(enough))
                SplitAtCutVertices();
            if (pencil is not null || upper > MostPencils || !IsOpen(enough))
                continue;
            long expected = (long)ascent.Expected(ascent.Next(lower, upper));
            if (expected >= QuickSearchesForPencil * options.QuickNodes)
                pencil = FindPencil(expected / PencilDivisor);
            if (pencil is not null)
            {
                solver = Solver.For(graph, searched.Degree, new RankProblem(graph) { Pencil = pencil }, options);
                symmetryEffort = 0;
            }
        }
    }

    private void Conclude(long goal, long[]? found)
    {
        if (found is null)
            lower = goal;
        else
            (removal, upper) = (found, found.Sum() - 1);
        Report(() => found is null
            ? $"at least {goal + shift}: an exhaustive search shows that {Name} stays winnable "
                + $"when any {goal} chips are taken"
            : $"at most {found.Sum() - 1 + shift}: {Name} is unwinnable "
                + $"once {new Divisor(found, graph)} is taken away");
    }

    private void SplitAtCutVertices()
    {
        bridges ??= new Bridges(graph);
        blocks ??= new BlockTree(bridges.Core);

        // By Clifford's theorem, the rank is at most half the degree.
        long most = Math.Min(upper, searched!.Degree / 2);
        if (!blocks.TakesTurn(Work, most, options)
            || blocks.TryRemoval(bridges.Project(searched), (int)most) is not { } least)
            return;
        removal = bridges.Lift(least).Chips.ToArray();
        lower = upper = least.Sum() - 1;
        Report(() => $"the ranks of the blocks, glued at the cut vertices, give {Name} the rank {upper}");
    }

    /// <summary>
    /// A divisor of positive rank that the chips hold so often that it accounts for the lower bound, or more.
    /// </summary>
    private int[]? FindPencil(long nodes)
    {
        long times = Math.Max(lower, 1);
        var quiet = options with { OnProgress = null, OnClaim = null };
        return new GonalityInterval(graph, 1, quiet).FindLeast(searched!.Degree / times, nodes) is { } pencil
            && (searched - (times * pencil)).IsWinnable()
            ? [.. pencil.Support.SelectMany(v => Enumerable.Repeat(v, (int)pencil[v]))]
            : null;
    }

    private Divisor WitnessFrom(long[] taken)
    {
        if (!dual)
            return new Divisor(graph, taken);

        // K - D - taken is unwinnable, so adding some effective E makes it the divisor N of an acyclic orientation,
        // which the fire finds. K - N is unwinnable too, and is equivalent to D + taken - E. The degree of E is what
        // Riemann-Roch says.
        var unwinnable = (Divisor.Canonical(graph) - divisor.Reduced() - new Divisor(graph, taken)).Reduced();
        return unwinnable.Dhar().Orientation.ToDivisor() - unwinnable;
    }

    private SearchProgress Progress(Func<string> step)
    {
        long[] taken = removal;
        return new SearchProgress(Lower, Upper, () => WitnessFrom(taken), step);
    }

    private void Report(Func<string> step) => options.OnProgress?.Invoke(Progress(step));
}
