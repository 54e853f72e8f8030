using ChipScript.Engine.Basics;
using ChipScript.Engine.Divisors;
using ChipScript.Engine.Search;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>
/// Looks for smaller divisors of a given rank by lifting some chips off a known one and searching for where else they
/// could go.
/// </summary>
internal sealed class Descent(GonalitySearcher searcher, Graph graph)
{
    /// <summary>How many chips more than the best divisor the walk may hold.</summary>
    public const int MostExtraChips = 2;

    private const int NodesPerAttempt = 100;
    private const int MostLifted = 6;
    private const int Patience = 20;

    private readonly SeededRandom random = new(1);
    private long[]? current;
    private int steps;

    /// <summary>
    /// A divisor of the rank with fewer chips than <paramref name="best"/>, if one turns up within about this many
    /// nodes.
    /// </summary>
    public long[]? Improve(long[] best, long nodes)
    {
        long degree = best.Sum();
        if (current is null || current.Sum() > degree + MostExtraChips)
            current = best;

        var solver = searcher.SolverFor(checked(degree + MostExtraChips));
        for (long limit = solver.Work + nodes; solver.Work < limit;)
        {
            Cancellation.Check();
            if (++steps % Patience == 0)
                current = Shaken(best);
            Step(solver);
            if (current.Sum() < degree)
                return current;
        }

        return null;
    }

    /// <summary>A few more chips let the walk leave a plateau.</summary>
    private long[] Shaken(long[] chips)
    {
        long[] shaken = [.. chips];
        for (int i = 0; i < MostExtraChips; i++)
            shaken[random.Below(shaken.Length)]++;
        return shaken;
    }

    private void Step(Solver solver)
    {
        long[] kept = solver.Reduce(current!, random.Below(graph.VertexCount));
        int[] holders = [.. Enumerable.Range(0, kept.Length).Where(v => kept[v] > 0)];
        random.Shuffle<int>(holders);
        long lifted = 0, wanted = 1 + random.Below(MostLifted);
        for (int i = 0; i < holders.Length && lifted < wanted; i++)
        {
            long count = 1 + random.Below(Math.Min(kept[holders[i]], wanted - lifted));
            kept[holders[i]] -= count;
            lifted += count;
        }

        // Fewer chips if possible; otherwise as many, but not where the first one was.
        if (solver.Attempt(kept, lifted - 1, NodesPerAttempt, out long[]? added) == Outcome.Solved
            || solver.Attempt(kept, lifted, NodesPerAttempt, out added, forbidden: holders[0]) == Outcome.Solved)
            current = Counts.Add(kept, added!, 1);
    }
}
