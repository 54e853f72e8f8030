using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

/// <summary>Graphs with structure, as whole processes, beside an earlier release if one is given.</summary>
internal static class StructureBenchmarks
{
    private const int Seconds = 60;

    private const string Definitions = """
        fn loops(g: int) -> graph {
          let step = 2*g - 1
          return graph { for i in 0..g-1 { for j in 0..step { (i*step + j) -- (i*step + (j + 1) % (2*g)) } } }
        }
        fn bundles(n: int) -> graph { return graph { for v in 1..n-1 { (v - 1) -- (v) : 2 + v^3 % 101 % 8 } } }
        fn each(G: graph, k: int) -> divisor { return [k for v in vertices(G)] on G }
        """;

    // The answers that a theorem gives are checked; the others only against the earlier release.
    private static readonly (string Question, long? Answer)[] Questions =
    [
        ("gonality(loops(30))", 16),
        ("gonality(loops(12), rank: 3)", 12),
        ("gonality(bundles(300))", null),
        ("rank(each(bundles(300), 4))", null),
        ("gonality(grid(2, 5000))", 2),
        ("gonality(grid(3, 1000))", 3),
        ("gonality(subdivide(petersen(), 2000))", 4),
        ("gonality(grid(13, 13))", 13),
        ("gonality(king(8, 9))", null),
        ("gonality(torus(7, 10))", 14),
        ("gonality(torus(9, 9))", null),
        ("gonality(grid(4, 6), rank: 6)", null),
        ("gonality(grid(5, 5), rank: 6)", null),
        ("gonality(grid(2, 30), rank: 5)", 10),
        ("rank({0: 28} on grid(2, 30))", null),
        ("rank(each(torus(7, 7), 1))", null),
        ("rank(each(complete_multipartite([10, 10]), 4))", null),
    ];

    public static void Run(Programs programs)
    {
        Table("Question", "Answer", "Time", "Earlier release", "Ratio");
        foreach (var (question, expected) in Questions)
        {
            programs.Write("question.chip", $"{Definitions}\n{question}\n");
            var (answer, ours) = Ask(programs, programs.Chip);
            var (earlier, theirs) = programs.Earlier is null ? (null, double.NaN) : Ask(programs, programs.Earlier);
            Check(new[] { answer, earlier, expected }.OfType<long>().Distinct().Count() <= 1, question);
            string over = programs.Earlier is not null && earlier is null ? "over " : "";
            Row($"`{question}`", $"{answer}", (answer is null ? "over " : "") + Time(ours), over + Time(theirs),
                answer is null ? "" : over + Rounded(theirs / ours));
        }
    }

    private static (long? Answer, double Seconds) Ask(Programs programs, string chip)
    {
        var (output, seconds) = programs.Run($"'{chip}' --threads 1 --timeout {Seconds} question.chip 2>/dev/null");
        return (long.TryParse(output, out long answer) ? answer : null, seconds);
    }
}
