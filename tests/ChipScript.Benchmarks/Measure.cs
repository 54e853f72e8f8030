using System.Diagnostics;

namespace ChipScript.Benchmarks;

internal static class Measure
{
    public static SearchOptions OneThread { get; } = new() { Threads = 1 };

    public static (T Result, double Seconds) Once<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        var result = work();
        return (result, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    /// <summary>The median of as many runs as fit in a second, or of the one run if it takes longer.</summary>
    public static (T Result, double Seconds) Typical<T>(Func<T> work)
    {
        List<(T Result, double Seconds)> runs = [];
        for (double total = 0; total < 1 && runs.Count < 10_000; total += runs[^1].Seconds)
            runs.Add(Once(work));
        return (runs[0].Result, Median(runs.Select(run => run.Seconds)));
    }

    /// <summary>
    /// The median times of several things, run in turn so that a change in the machine's load hits them alike.
    /// </summary>
    public static double[] InTurn(int rounds, params Func<double>[] timings)
    {
        var all = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(timings, time => time())).ToList();
        return [.. timings.Select((_, i) => Median(all.Select(round => round[i])))];
    }

    /// <summary>Null if the work does not finish in time.</summary>
    public static (T Result, double Seconds)? Within<T>(double seconds, Func<T> work)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        using var watch = Cancellation.Watch(limit.Token);
        try
        {
            return Once(work);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt((values.Count() - 1) / 2);

    public static string Time(double seconds) =>
        double.IsNaN(seconds) ? "not run"
        : seconds >= 1 ? $"{Rounded(seconds)} s"
        : seconds >= 1e-3 ? $"{Rounded(seconds * 1e3)} ms" : $"{Rounded(seconds * 1e6)} µs";

    public static string Rounded(double value) =>
        double.Parse(value.ToString(value is >= 1 and < 2 || value >= 100 ? "G3" : "G2")).ToString("#,0.###");

    public static void Check(bool holds, string what)
    {
        if (!holds)
            throw new InvalidOperationException($"wrong answer: {what}");
    }

    public static void Table(params string[] headings) =>
        Console.WriteLine($"\n| {string.Join(" | ", headings)} |\n|{string.Concat(headings.Select(_ => "---|"))}");

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
