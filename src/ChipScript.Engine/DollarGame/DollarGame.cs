namespace ChipScript.Engine;

/// <summary>
/// Winnability, linear equivalence and reduced divisors. An undirected graph must be connected. On a directed one there
/// is no winning, and reduction never fires q.
/// </summary>
public static class DollarGame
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

    /// <summary>Whether firing moves lead from one divisor to the other.</summary>
    public static bool IsEquivalentTo(this Divisor divisor, Divisor other) => divisor.Graph.IsDirected
        ? DirectedEquivalence.Holds(divisor, other)
        : divisor.IsConfigurationEquivalentTo(other) && divisor.ExactDegree == other.ExactDegree;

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

    /// <summary>
    /// A script that leads to <paramref name="target"/>, or null if the two are not equivalent. On an undirected graph,
    /// it is the one with least entry 0.
    /// </summary>
    public static FiringScript? ScriptTo(this Divisor divisor, Divisor target)
    {
        if (divisor.Graph.IsDirected)
            return DirectedEquivalence.Script(divisor, target);
        var there = Reducer.WithScript<long>(divisor.Graph, divisor.Aligned(target), 0);
        var here = Reducer.WithScript(divisor.Graph, divisor.Chips, 0);
        bool equivalent = divisor.ExactDegree == target.ExactDegree && here.Chips.AsSpan().SequenceEqual(there.Chips);
        return equivalent
            ? FromZero(divisor.Graph, [.. here.Script.Zip(there.Script, (forth, back) => forth - back)])
            : null;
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

    /// <summary>The vertices from which taking one chip leaves an unwinnable divisor.</summary>
    public static IReadOnlyList<int> LosingVertices(this Divisor divisor)
    {
        var vertices = Enumerable.Range(0, divisor.Graph.VertexCount);
        if (divisor.ExactDegree > divisor.Graph.Genus)
            return [];
        if (!divisor.IsWinnable())
            return [.. vertices];
        var kernel = new SparseKernel(divisor.Graph);
        var walker = kernel.From(divisor.Reduced().Chips);
        var peak = kernel.From(walker.Values);
        return [.. vertices.Where(v => peak.Values[v] == 0 && !kernel.Reach(ref walker, v, ref peak))];
    }

    private static FiringScript FromZero(Graph graph, Int128[] script)
    {
        var least = script.Min();
        return new FiringScript(graph, script.Select(count => checked((long)(count - least))));
    }
}
