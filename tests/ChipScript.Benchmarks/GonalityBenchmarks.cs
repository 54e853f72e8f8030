using ChipScript.Formats;
using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

internal static class GonalityBenchmarks
{
    private const int PeerSeconds = 3;

    private static readonly string[] Headline = ["grid7x7", "torus5x5", "rook4x4", "queen4x4", "gnp18", "grid3x3x3"];

    public static void AgainstPeer(Programs programs)
    {
        Table("Graph", "Gonality", "ChipScript", "Renumbered", "dgon-tools", "Ratio");
        var ratios = new Dictionary<string, double>();
        foreach (var (name, graph, expected) in Cases.Gonalities().Where(row => row.Gonality is not null)
            .OrderBy(row => !Headline.Contains(row.Name)))
        {
            var (gonality, ours) = Typical(() => graph.Gonality(1, OneThread));
            var renumbered = Enumerable.Range(0, 9).Select(seed => Renumbered(graph, seed))
                .Select(other => Once(() => other.Gonality(1, OneThread))).ToList();
            Check(gonality == expected && renumbered.TrueForAll(run => run.Result == expected), name);
            var (theirs, finished) = programs.Peer is null
                ? (double.NaN, true)
                : TimePeer(programs, graph, gonality, Headline.Contains(name) ? 600 : PeerSeconds);
            ratios[name] = theirs / ours;
            string over = finished ? "" : "over ";
            Row(name, gonality, Time(ours), Time(Median(renumbered.Select(run => run.Seconds))), over + Time(theirs),
                over + Rounded(ratios[name]));
        }

        var least = ratios.MinBy(ratio => ratio.Value);
        Console.WriteLine(
            $"\nGeometric mean of the first six: {Rounded(Math.Exp(Headline.Average(name => Math.Log(ratios[name]))))}. Least ratio: {Rounded(least.Value)} ({least.Key}).");
    }

    public static void Streams(Programs programs)
    {
        programs.Run("nauty-geng -cq 9 > nine.g6; nauty-geng -cq 10 > ten.g6");
        Table("Stream", "One thread", "Two threads", "Gain", "dgon-tools", "Ratio");
        double[] nine = InTurn(5, () => Sweep("nine", 1), () => Sweep("nine", 2));
        Check(CountsOf("cut -f4 nine.1") == "47 1832 14016 60814 118682 64049 1639 1", "nine vertices");
        double theirs = programs.Peer is null
            ? double.NaN
            : programs.Run($"'{programs.Peer}' -g < nine.g6 > nine.peer").Seconds;
        Check(programs.Peer is null || programs.Run("cut -f4 nine.1").Output == programs.Run("sed 's/.* //' nine.peer")
            .Output, "the peer's rows");
        Row("9 vertices (261,080 graphs)", Time(nine[0]), Time(nine[1]), Rounded(nine[0] / nine[1]), Time(theirs),
            Rounded(theirs / nine[0]));
        double[] ten = InTurn(1, () => Sweep("ten", 1), () => Sweep("ten", 2));
        programs.Run("cmp nine.1 nine.2 && cmp ten.1 ten.2");
        Row("10 vertices (11,716,571 graphs)", Time(ten[0]), Time(ten[1]), Rounded(ten[0] / ten[1]), "not run", "");

        if (programs.Earlier is { } earlier)
        {
            double[] before = InTurn(1, () => Sweep("ten", 1, earlier), () => Sweep("ten", 2, earlier));
            Row("The same, by the earlier release", Time(before[0]), Time(before[1]), Rounded(before[0] / before[1]),
                "not run", "");
        }

        double Sweep(string name, int threads, string? chip = null) =>
            programs.Run($"'{chip ?? programs.Chip}' gonality --threads {threads} < {name}.g6 > {name}.{threads}")
                .Seconds;

        string CountsOf(string command) =>
            string.Join(' ',
                programs.Run(command).Output.Split('\n')[..^1].CountBy(int.Parse).OrderBy(count => count.Key)
                    .Select(count => count.Value));
    }

    /// <summary>Refutations, since the time to stumble on a witness is luck.</summary>
    public static void Threads()
    {
        Table("Refuted", "One thread", "Two threads", "Gain");
        foreach (var (name, degree) in (ReadOnlySpan<(string, int)>)[("tutte", 10), ("districts-CA", 20),
            ("hypercube(6)", 27)])
        {
            double[] times = InTurn(3, () => Refute(1), () => Refute(2));
            Row($"{name}, degree {degree}", Time(times[0]), Time(times[1]), Rounded(times[0] / times[1]));

            double Refute(int threads)
            {
                var (found, seconds) =
                    Once(() => Named(name).FindDivisor(degree, 1, new SearchOptions { Threads = threads }));
                Check(found is null, name);
                return seconds;
            }
        }
    }

    public static void Open(Programs programs, params string[] names)
    {
        Table("Graph", "Gonality", "Time", "Earlier release", "Witness");
        foreach (string name in names)
        {
            var graph = Named(name);
            SearchProgress? proved = null;
            double seconds = Within(600, () =>
                graph.Gonality(1, new SearchOptions { OnProgress = progress => proved = progress }))?.Seconds ?? 600;
            var witness = proved!.Witness;
            Check(witness.Degree == proved.Upper && new Slow(graph).HasRank(witness.Chips.ToArray(), 1), name);
            Row(name, proved.Lower == proved.Upper ? proved.Upper : $"{proved.Lower} to {proved.Upper}", Time(seconds),
                Time(TimeEarlier(programs, graph)),
                string.Join(' ', witness.Support.SelectMany(v => Enumerable.Repeat(v, (int)witness[v]))));
        }
    }

    public static Graph Named(string name) =>
        name == "hypercube(6)" ? Families.Hypercube(6) : Cases.Gonalities().First(row => row.Name == name).Graph;

    private static double TimeEarlier(Programs programs, Graph graph)
    {
        programs.Write("earlier.g6", Graph6.Format(graph) + "\n");
        return programs.Earlier is null
            ? double.NaN
            : programs.Run($"'{programs.Earlier}' gonality earlier.g6").Seconds;
    }

    private static Graph Renumbered(Graph graph, int seed)
    {
        int[] image = [.. Enumerable.Range(0, graph.VertexCount)];
        new Random(seed).Shuffle(image);
        return Graph.FromEdges(
            image.Length, graph.Edges.Select(edge => edge with { From = image[edge.From], To = image[edge.To] }));
    }

    /// <summary>
    /// An easy graph is given many times, so that the start of the process does not count against the peer.
    /// </summary>
    private static (double Seconds, bool Finished) TimePeer(Programs programs, Graph graph, long gonality, int limit)
    {
        for (int copies = 1; ; copies *= 10)
        {
            programs.Write("peer.g6", string.Concat(Enumerable.Repeat(Graph6.Format(graph) + "\n", copies)));
            var (output, seconds) = programs.Run($"timeout {limit} '{programs.Peer}' -g < peer.g6");
            if (seconds >= limit)
                return ((double)limit / copies, false);
            Check(output.EndsWith($": {gonality}\n", StringComparison.Ordinal), "the peer disagrees");
            if (seconds > 0.1)
                return (seconds / copies, true);
        }
    }
}
