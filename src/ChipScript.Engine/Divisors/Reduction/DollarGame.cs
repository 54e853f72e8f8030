using ChipScript.Engine.Divisors;
using ChipScript.Engine.Divisors.Reduction;

namespace ChipScript.Engine;

/// <summary>
/// Winnability, linear equivalence and reduced divisors. An undirected graph must be connected. On a directed one there
/// is no winning, and reduction never fires q.
/// </summary>
public static partial class DollarGame
{
    private const int QuickGreedySteps = 100_000;

    /// <summary>The one equivalent divisor that is reduced at <paramref name="q"/>.</summary>
    public static Divisor Reduced(this Divisor divisor, int q = 0)
    {
        long[] chips = Reducer.Superstable(divisor.Graph, divisor.Chips, q);
        chips[q] = checked((long)(divisor.ExactDegree - Counts.Sum(chips)));
        return new Divisor(chips, divisor.Graph);
    }

    /// <summary>The script with 0 on <paramref name="q"/> that leads to the reduced divisor.</summary>
    public static FiringScript ReducingScript(this Divisor divisor, int q = 0) =>
        new(divisor.Graph,
            Reducer.WithScript(divisor.Graph, divisor.Chips, q).Script.Select(count => checked((long)count)));

    /// <summary>Whether some equivalent divisor has no debt.</summary>
    public static bool IsWinnable(this Divisor divisor)
    {
        long genus = divisor.Graph.Genus;
        var degree = divisor.ExactDegree;

        // A superstable configuration has at most g chips, so from degree g on, q is never left in debt.
        return degree >= 0 && (degree >= genus || divisor.IsEffective
            || degree >= Counts.Sum(Reducer.Superstable(divisor.Graph, divisor.Chips, 0)));
    }

    /// <summary>A script with least entry 0 that clears all debt, or null if the divisor is unwinnable.</summary>
    public static FiringScript? WinningScript(this Divisor divisor)
    {
        if (!divisor.IsWinnable())
            return null;

        // Greedy makes the fewest borrowing moves, which reads best, but only reduction is sure to be quick.
        var greedy = new Greedy(divisor);
        for (int step = 0; step < QuickGreedySteps && !greedy.IsOver; step++)
            greedy.Step();
        return FromZero(divisor.Graph, greedy.IsOver
            ? Array.ConvertAll(greedy.Outcome.Script.Firings.ToArray(), count => (Int128)count)
            : Reducer.WithScript(divisor.Graph, divisor.Chips, 0).Script);
    }

    /// <summary>Lets vertices in debt borrow until no one is in debt, or everyone has had to borrow.</summary>
    public static GreedyResult PlayGreedily(this Divisor divisor)
    {
        var greedy = new Greedy(divisor);
        while (!greedy.IsOver)
            greedy.Step();
        return greedy.Outcome;
    }

    /// <summary>Whether the divisor is unwinnable, but one more chip anywhere would win.</summary>
    public static bool IsMaximalUnwinnable(this Divisor divisor) =>
        divisor.ExactDegree == divisor.Graph.Genus - 1 && !divisor.IsWinnable();

    private static FiringScript FromZero(Graph graph, Int128[] script)
    {
        var least = script.Min();
        return new FiringScript(graph, script.Select(count => checked((long)(count - least))));
    }
}
