using System.Numerics;
using ChipScript.Engine.Divisors.Reduction.Multiscale;
using ChipScript.Engine.Divisors.Sand;

namespace ChipScript.Engine.Divisors.Reduction;

/// <summary>
/// Finds the superstable configuration equivalent to any other, in time that grows with the digits of the chips and
/// of the multiplicities.
/// </summary>
internal sealed class Reducer
{
    // Borrowing that takes more passes than this is filling a heavy edge a few chips at a time.
    private const int PatienceWithDebts = 4;

    // Plain rounds may look at so many edges, and play so many more for each digit, before guessing is worth its setup.
    private const int QuickEdgeVisits = 5_000_000;
    private const int QuickRoundsForADigit = 16;

    private readonly Graph graph;
    private readonly int q;
    private readonly DharFire fire;
    private readonly long[] chips;
    private readonly Int128[]? script;
    private int quickRounds;

    private Reducer(Graph graph, int q, bool withScript)
    {
        this.graph = graph.RequireConnected();
        this.q = graph.CheckVertex(q);
        fire = new DharFire(graph);
        chips = new long[graph.VertexCount];
        script = withScript ? new Int128[graph.VertexCount] : null;
    }

    /// <summary>The superstable configuration, with 0 on q.</summary>
    public static long[] Superstable<T>(Graph graph, ReadOnlySpan<T> chips, int q)
        where T : IBinaryInteger<T> => graph.IsDirected
        ? DirectedSandpile.Of(graph, q).Superstable(chips)
        : new Reducer(graph, q, withScript: false).Run(chips).chips;

    /// <summary>The superstable configuration, and the script with 0 on q that leads to it.</summary>
    public static (long[] Chips, Int128[] Script) WithScript<T>(Graph graph, ReadOnlySpan<T> chips, int q)
        where T : IBinaryInteger<T>
    {
        if (graph.IsDirected)
            return DirectedSandpile.Of(graph, q).WithScript(chips);
        var reducer = new Reducer(graph, q, withScript: true).Run(chips);
        return (reducer.chips, Array.ConvertAll(reducer.script!, count => count - reducer.script![q]));
    }

    /// <summary>
    /// The rounds of the reduction without its halving and bundling, as a person would follow them. The last one burns
    /// everything and fires nothing.
    /// </summary>
    public static IEnumerable<ReductionRound> Rounds(Divisor divisor, int q)
    {
        var reducer = new Reducer(divisor.Graph, q, withScript: false);
        divisor.Chips.CopyTo(reducer.chips);
        reducer.chips[q] = 0;
        while (reducer.Round(borrows: true, unit: 1) is > 0 and var times)
            yield return Snapshot(true, times);
        while (reducer.Round(borrows: false, unit: 1) is > 0 and var times)
            yield return Snapshot(false, times);
        yield return Snapshot(false, 0);

        ReductionRound Snapshot(bool borrows, long times)
        {
            long[] after = [.. reducer.chips];
            after[q] = checked((long)(divisor.ExactDegree - Counts.Sum(after)));
            return new ReductionRound(borrows, reducer.fire.Burnt.ToArray(), times, new Divisor(after, divisor.Graph));
        }
    }

    private Reducer Run<T>(ReadOnlySpan<T> original)
        where T : IBinaryInteger<T>
    {
        bool done = MultiscaleReducer.Suits(graph, original) && (TryQuickly(original) || TryByGuesses(original));
        if (!done && !TryAroundTypical(original, TrySettle))
            RunWithoutDebts(original);
        return this;
    }

    private bool TryQuickly<T>(ReadOnlySpan<T> original)
        where T : IBinaryInteger<T>
    {
        quickRounds = QuickEdgeVisits / graph.Adjacency.Target.Length;
        return TryAroundTypical(original, () =>
        {
            quickRounds += QuickRoundsForADigit;
            return FinishesQuickly(borrows: true) && FinishesQuickly(borrows: false);
        });
    }

    private bool FinishesQuickly(bool borrows)
    {
        while (quickRounds > 0 && Round(borrows, unit: 1) > 0)
            quickRounds--;
        return quickRounds > 0;
    }

    private bool TryByGuesses<T>(ReadOnlySpan<T> original)
        where T : IBinaryInteger<T>
    {
        if (MultiscaleReducer.Reduce(graph, original, q) is not var (reduced, firings))
            return false;
        reduced.CopyTo(chips, 0);
        if (script is not null)
            firings.CopyTo(script, 0);
        return true;
    }

    // Writes the chips in binary, as offsets from a typical superstable, and reduces after each digit as in Horner's
    // rule. The work of one reduction grows with the net flow to or from q, so the offset and the alternate rounding
    // keep that small.
    private bool TryAroundTypical<T>(ReadOnlySpan<T> original, Func<bool> trySettle)
        where T : IBinaryInteger<T>
    {
        script?.AsSpan().Clear();
        long[] typical = Array.ConvertAll(graph.Adjacency.Valence, valence => Math.Max(0, (valence / 2) - 1));
        var rest = original.ToArray();
        rest[q] = T.Zero;
        var digits = new Stack<sbyte[]>();
        while (!IsSmall(rest))
            digits.Push(Halve(rest, typical));

        for (int v = 0; v < chips.Length; v++)
            chips[v] = long.CreateChecked(rest[v]);
        while (trySettle())
        {
            if (!digits.TryPop(out sbyte[]? digit))
                return true;
            for (int v = 0; v < chips.Length; v++)
            {
                chips[v] = v == q ? 0 : checked(chips[v] - typical[v] + chips[v] + digit[v]);
                script?[v] = checked(2 * script[v]);
            }
        }

        return false;
    }

    // Horner's rule in two's complement, where only the sign is a debt. The valences less their superstable form are
    // equivalent to nothing and have a chip everywhere, so adding them pays that debt, and no one ever borrows.
    private void RunWithoutDebts<T>(ReadOnlySpan<T> original)
        where T : IBinaryInteger<T>
    {
        script?.AsSpan().Clear();
        graph.Adjacency.Valence.CopyTo(chips, 0);
        chips[q] = 0;
        TryRounds(borrows: false);
        int bits = 0;
        for (int v = 0; v < chips.Length; v++)
        {
            chips[v] = v == q ? 0 : graph.Valence(v) - chips[v] - (T.IsNegative(original[v]) ? 1 : 0);
            script?[v] = -script[v];
            bits = Math.Max(bits, original[v].GetShortestBitLength());
        }

        TryRounds(borrows: false);
        while (--bits >= 0)
        {
            for (int v = 0; v < chips.Length; v++)
            {
                chips[v] = v == q ? 0 : checked((2 * chips[v]) + (T.IsOddInteger(original[v] >> bits) ? 1 : 0));
                script?[v] = checked(2 * script[v]);
            }

            TryRounds(borrows: false);
        }
    }

    private bool IsSmall<T>(T[] counts)
        where T : IBinaryInteger<T>
    {
        for (int v = 0; v < counts.Length; v++)
        {
            var valence = T.CreateTruncating(graph.Valence(v));
            if (counts[v] > valence || counts[v] < -valence)
                return false;
        }

        return true;
    }

    /// <summary>Replaces each count c by h, where c = 2h - typical + digit, and returns the digits.</summary>
    private sbyte[] Halve<T>(T[] counts, long[] typical)
        where T : IBinaryInteger<T>
    {
        var digits = new sbyte[counts.Length];
        bool roundUp = false;
        for (int v = 0; v < counts.Length; v++)
        {
            if (v == q)
                continue;
            var offset = T.CreateTruncating(typical[v]);
            var half = (counts[v] >> 1) + (offset >> 1) + (counts[v] & offset & T.One);
            if (T.IsOddInteger(counts[v] ^ offset))
            {
                roundUp = !roundUp;
                digits[v] = (sbyte)(roundUp ? -1 : 1);
                half += roundUp ? T.One : T.Zero;
            }

            counts[v] = half;
        }

        return digits;
    }

    /// <summary>First the debts are moved to q, and then Dhar's unburnt sets fire.</summary>
    private bool TrySettle() => TryRounds(borrows: true) && TryRounds(borrows: false);

    /// <summary>Plays rounds until none is left. Only borrowing, on a graph with parallel edges, may give up.</summary>
    private bool TryRounds(bool borrows)
    {
        // With very unequal multiplicities, light vertices can pass a large hoard on a few chips at a time. Larger
        // bundles break that.
        for (int passes = 0; !Finishes(borrows, unit: 1, rounds: (4 * chips.Length) + 16); passes++)
        {
            if (borrows && passes == PatienceWithDebts && !graph.IsSimple)
                return false;
            for (long unit = 1L << (int)long.Log2(Math.Max(chips.Max(), ~chips.Min())); unit > 1; unit /= 2)
                FireInBundles(borrows, unit);
        }

        return true;
    }

    private void FireInBundles(bool borrows, long unit)
    {
        long[] loose = Array.ConvertAll(chips, count => count % unit);
        for (int v = 0; v < chips.Length; v++)
            chips[v] /= unit;
        Finishes(borrows, unit, rounds: chips.Length);
        for (int v = 0; v < chips.Length; v++)
            chips[v] = checked((chips[v] * unit) + loose[v]);
    }

    private bool Finishes(bool borrows, long unit, int rounds)
    {
        while (rounds > 0 && Round(borrows, unit) > 0)
            rounds--;
        return rounds > 0;
    }

    /// <summary>
    /// Burns, fires the unburnt set, and returns how often; 0 if there is nothing to do. A chip stands for
    /// <paramref name="unit"/> chips.
    /// </summary>
    private long Round(bool borrows, long unit)
    {
        if (borrows)
            fire.BurnFromDebts(chips, q);
        else
            fire.Burn(chips, q);
        if (fire.Burnt.IsEmpty || fire.BurntAll)
            return 0;
        long times = borrows ? BorrowingsNeeded(unit) : fire.LegalFirings(chips, q);
        fire.FireUnburnt(chips, times, ignored: q);
        foreach (int v in script is null ? [] : fire.Burnt)
            script![v] -= (Int128)times * unit;
        return times;
    }

    /// <summary>
    /// The burnt set borrows until an unburnt vertex runs out, or one of its own is out of debt or could pay the
    /// deepest debt.
    /// </summary>
    private long BorrowingsNeeded(long unit)
    {
        long times = fire.LegalFirings(chips, q), deepest = chips.Min();
        foreach (int v in fire.Burnt)
        {
            if (times == 1 && unit == 1)
                break;
            if (fire.EdgesToUnburnt(v) is not (> 0 and var gain))
                continue;

            // A bundle across a heavy edge could overshoot beyond 64 bits.
            bool fits = unit == 1 || gain <= long.MaxValue / 16 / unit;
            times = Math.Min(times, fits ? (~(chips[v] < 0 ? chips[v] : deepest) / gain) + 1 : 0);
        }

        return times;
    }
}

/// <summary>
/// The burnt set, given in burning order, borrows some number of times; which is to say that the unburnt set fires.
/// </summary>
internal sealed record ReductionRound(bool ClearsDebt, int[] Burnt, long Times, Divisor After);
