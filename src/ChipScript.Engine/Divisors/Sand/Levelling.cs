using System.Runtime.CompilerServices;
using ChipScript.Engine.Basics;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Sand;

/// <summary>
/// Brings chips near to a typical superstable, by scripts that are guessed in floating point and fired exactly. Any
/// script keeps the class, so the guesses decide only how long the rest takes.
/// </summary>
internal sealed class Levelling(Digraph graph, int q)
{
    private const int MostSteps = 1000;
    private const double RelativeError = 1e-9;
    private const double LargestGuess = 1e30;
    private const int LeastProgress = 1000;

    private readonly Digraph into = graph.Reversed;
    private readonly int[] vertices = [.. Enumerable.Range(0, graph.VertexCount).Where(v => v != q)];

    /// <summary>Changes the chips, and returns the script; null if the guesses make no progress.</summary>
    public Int128[]? TryLevel(Int128[] chips)
    {
        var script = new Int128[chips.Length];
        for (var before = Unevenness(chips); ;)
        {
            var surplus = new double[chips.Length];
            foreach (int v in vertices)
                surplus[v] = (double)chips[v] - TypicalChips(graph.Loss[v]);
            if (Clearing(surplus) is not { } guess || guess.Any(count => Math.Abs(count) > LargestGuess))
                return null;
            Int128[] firings = Array.ConvertAll(guess, count => (Int128)Math.Round(count));
            foreach (int v in vertices)
            {
                script[v] += firings[v];
                chips[v] = checked(chips[v] - graph.Outflow(firings, v));
            }

            var after = Unevenness(chips);
            if (after == 0)
                return script;
            if (after > before / LeastProgress)
                return null;
            before = after;
        }
    }

    /// <summary>A little above the mean on lattices, since chips to spare are quicker to settle than debts.</summary>
    private static double TypicalChips(long loss) => loss == 1 ? 0 : Math.Max(loss / 4.0, (loss - 2) / 2.0);

    /// <summary>How far the worst count is beyond what rounding a script can explain.</summary>
    private Int128 Unevenness(Int128[] chips) =>
        vertices.Max(v => Int128.Max(0, Int128.Abs(chips[v]) - graph.Loss[v] - graph.Loss[v] - into.Loss[v]));

    /// <summary>
    /// The real script that would clear the chips, by van der Vorst's Bi-CGSTAB. They are overwritten.
    /// </summary>
    private double[]? Clearing(double[] rest)
    {
        int n = rest.Length;
        double[] script = new double[n], move = new double[n], pushed = new double[n], corrected = new double[n];
        double[] direction = [.. rest];

        // The method breaks down if this becomes orthogonal to the rest, as a single pile soon would.
        var random = new SeededRandom(0);
        double[] probe = Array.ConvertAll(rest, _ => (double)random.Below(int.MaxValue));
        double overlap = Dot(probe, rest);
        double enough = Dot(rest, rest) * RelativeError * RelativeError;
        for (int step = 0; step < MostSteps && double.IsFinite(overlap); step++)
        {
            Cancellation.Check();
            Relax(direction, move, pushed);
            double length = overlap / Dot(probe, pushed);
            if (Advance(length, pushed))
                return script;
            Relax(rest, move, corrected);
            double damping = Dot(corrected, rest) / Dot(corrected, corrected);
            if (Advance(damping, corrected))
                return script;
            double earlier = overlap;
            overlap = Dot(probe, rest);
            double kept = overlap / earlier * length / damping;
            for (int v = 0; v < n; v++)
                direction[v] = rest[v] + (kept * (direction[v] - (damping * pushed[v])));
        }

        return null;

        bool Advance(double length, double[] outflows)
        {
            for (int v = 0; v < n; v++)
            {
                script[v] += length * move[v];
                rest[v] -= length * outflows[v];
            }

            return Dot(rest, rest) <= enough;
        }
    }

    /// <summary>
    /// A rough script for the chips, by a sweep of Gauss and Seidel each way, and what it really takes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relax(double[] chips, double[] script, double[] outflows)
    {
        Array.Clear(script);
        foreach (int v in vertices)
            script[v] = (chips[v] + Inflow(script, v)) / graph.Loss[v];
        for (int i = vertices.Length - 1; i >= 0; i--)
            script[vertices[i]] = (chips[vertices[i]] + Inflow(script, vertices[i])) / graph.Loss[vertices[i]];
        foreach (int v in vertices)
            outflows[v] = (script[v] * graph.Loss[v]) - Inflow(script, v);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Inflow(double[] script, int v)
    {
        double inflow = 0;
        for (int i = into.Start[v], end = into.Start[v + 1]; i < end; i++)
            inflow += script[into.Target[i]] * into.Weight[i];
        return inflow;
    }

    private static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int v = 0; v < left.Length; v++)
            sum += left[v] * right[v];
        return sum;
    }
}
