using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

/// <summary>Work that could easily be quadratic, at two sizes. Ten times the size should cost at most twenty.</summary>
internal static class GrowthBenchmarks
{
    private const int Factor = 10;
    private const int Rounds = 5;
    private const int Seconds = 30;
    private const string StatusOfKilled = "137";

    // A run of this size measures the start of the program, which is taken off the other times.
    private const int Tiny = 4;

    private static readonly Case[] Cases =
    [
        new(
            "`m[\"a\"] += \"{i},\"`, n times",
            500_000,
            """let m = ["a": ""]; for i in 1..n { m["a"] += "{i}," }; len(m["a"])""",
            n => $"{Enumerable.Range(1, n).Sum(i => $"{i},".Length)}"),
        new(
            "`s[i]` along n emoji",
            500_000,
            """let s = join(["😀" for i in 1..n], ""); count([s[i] == "😀" for i in 0..n - 1])""",
            n => $"{n}"),
        new("`len(str(2^n))`", 1_600_000, "len(str(2^n))", n => $"{(long)(n * Math.Log10(2)) + 1}"),
        new("`int(str(3^n)) == 3^n`", 1_000_000, "int(str(3^n)) == 3^n", _ => "true"),
        new(
            "A DOT file with `subgraph s { vI -- vJ }` n times",
            20_000,
            """edge_count(load_graph("{n}.dot"))""",
            n => $"{n}",
            Dot: n => Enumerable.Range(0, n).Select(i => $"subgraph s {{ v{i} -- v{i + 1} }}")),
        new(
            "The refusal of `treewidth` on a square torus of n vertices",
            22_500,
            "treewidth(torus(isqrt(n), isqrt(n)))",
            _ => "at most 20,000 vertices",
            IsRefused: true),
        new(
            "`along` for each vertex of an edge of length n",
            400_000,
            "graph G { a -- b length n }; len(unique([along(G, a, b, i) for i in 0..n]))",
            n => $"{n + 1}"),
        new(
            "`along` for each vertex of a path that was given no length",
            400_000,
            "let G = path(n); count([along(G, 0, n - 1, i) == G[i] for i in 0..n - 1])",
            n => $"{n}"),
        new(
            "`along` once on each of n long edges",
            50_000,
            "let G = subdivide(star(n + 1), 2); len(unique([along(G, 0, i, 1) for i in 1..n]))",
            n => $"{n}"),
    ];

    public static void Run(Programs programs)
    {
        Table("Work", "n", "Time at n", $"Time at {Factor}n", "Ratio");
        foreach (var work in Cases)
        {
            programs.Write("growth.chip", $"let n = int(args[0])\n{work.Script}\n");
            int[] sizes = [Tiny, work.Size, Factor * work.Size];
            foreach (int n in work.Dot is null ? [] : sizes)
                programs.Write($"{n}.dot", $"graph {{\n{string.Join('\n', work.Dot!(n))}\n}}\n");

            // This first pass also leaves the script compiled.
            if (!sizes.All(n => double.IsFinite(TimeOf(programs, work, n))))
            {
                Row(work.Title, $"{work.Size:N0}", "", $"over {Seconds} s", "");
                continue;
            }

            double[] times = InTurn(Rounds, [.. sizes.Select<int, Func<double>>(n => () => TimeOf(programs, work, n))]);
            var (small, large) = (times[1] - times[0], times[2] - times[0]);
            Row(work.Title, $"{work.Size:N0}", Time(small), Time(large), Rounded(large / small));
        }
    }

    /// <summary>Processor time, which other programs disturb least; infinite if the run had to be stopped.</summary>
    private static double TimeOf(Programs programs, Case work, int n)
    {
        string run = $"ulimit -t {Seconds}; '{programs.Chip}' --threads 1 growth.chip {n}";
        string[] lines = programs.Run($"exec 2>&1; ({run}); echo $?; times").Output.TrimEnd().Split('\n');

        // The last lines are the exit status, the shell's own times, and its children's, such as "0m1.25s 0m0.10s".
        if (lines[^3] == StatusOfKilled)
            return double.PositiveInfinity;
        string output = string.Join('\n', lines[..^3]);
        double seconds = lines[^1].Split(' ').Select(time => time.TrimEnd('s').Split('m'))
            .Sum(parts => (60 * int.Parse(parts[0])) + double.Parse(parts[1]));
        bool isRight = work.IsRefused ? n == Tiny || output.Contains(work.Answer(n)) : output == work.Answer(n);
        Check(isRight, $"{work.Title} at {n}: {output}");
        return seconds;
    }

    /// <summary>A script of <c>n</c>, with what it prints or what its error says, and any lines of its file.</summary>
    private sealed record Case(
        string Title,
        int Size,
        string Script,
        Func<int, string> Answer,
        bool IsRefused = false,
        Func<int, IEnumerable<string>>? Dot = null);
}
