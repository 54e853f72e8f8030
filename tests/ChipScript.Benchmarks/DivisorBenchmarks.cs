using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

internal static class DivisorBenchmarks
{
    private const int TwinSeconds = 60;

    public static void Ranks()
    {
        Table("Divisor", "Rank", "ChipScript", "Slow twin", "Ratio");
        foreach (var (name, divisor, expected) in Cases.Ranks())
        {
            var (rank, ours) = Typical(() => divisor.Rank(OneThread));
            var slow = new Slow(divisor.Graph);
            var twin = Within(TwinSeconds, () => Typical(() => slow.Rank(divisor.Chips.ToArray())))?.Result;
            var witness = divisor.RankWitness();
            Check(rank == (expected ?? rank) && rank == (twin?.Result ?? rank) && witness.Degree == rank + 1
                && !slow.IsWinnable((divisor - witness).Chips.ToArray()), name);
            Row(name, rank, Time(ours), twin is var (_, seconds) ? Time(seconds)
                : $"over {TwinSeconds} s", twin is null ? "" : Rounded(twin.Value.Seconds / ours));
        }

        Table("Work", "Answer", "Time");
        var complete = Families.Complete(30);
        var canonical = Divisor.Canonical(complete);
        var runs = Enumerable.Range(0, 830).Select(degree => Divisor.Random(complete, degree, degree))
            .Select(divisor => (Divisor: divisor, Run: Once(() => divisor.Rank()))).ToList();
        Check(runs.TrueForAll(run => run.Run.Result == run.Divisor.RankWitness().Degree - 1
            && !(run.Divisor - run.Divisor.RankWitness()).IsWinnable())
            && canonical.Rank() == complete.Genus - 1, "complete(30)");
        Row("`rank` on `complete(30)`, the slowest of the degrees 0 to 829", "",
            Time(runs.Max(run => run.Run.Seconds)));
        foreach (var (name, graph) in (ReadOnlySpan<(string, Graph)>)[("cube", Families.Cube()),
            ("petersen", Families.Petersen()),
            ("icosahedron", Families.Icosahedron())])
        {
            var (witnesses, seconds) =
                Typical(() => new[] { graph.GonalityWitness(2, OneThread), graph.GonalityWitness(3, OneThread) });
            Check(witnesses.Index()
                .All(witness => new Slow(graph).HasRank(witness.Item.Chips.ToArray(), witness.Index + 2)), name);
            Row($"Second and third gonality of `{name}()`", $"{witnesses[0].Degree}, {witnesses[1].Degree}",
                Time(seconds));
        }
    }

    public static void Large()
    {
        Table("`reduced`, with random chips", "Time");
        foreach (var (side, digits) in (ReadOnlySpan<(int, int)>)[(100, 1), (20, 5), (20, 10), (20, 15)])
        {
            var (grid, random, size) = (Families.Grid(side, side), new Random(1), (long)Math.Pow(10, digits));
            var divisor = new Divisor(grid, grid.Names.Select(_ => random.NextInt64(-size, size + 1)));
            var (reduced, seconds) = Typical(() => divisor.Reduced());
            Check(reduced.IsReduced() && divisor.Fire(divisor.ReducingScript()) == reduced, "reduced");
            Row($"`grid({side}, {side})`, ±10^{digits}", Time(seconds));
        }

        (string, Graph)[] thin =
        [
            ("cycle(100000)", Families.Cycle(100_000)),
            ("subdivide(petersen(), 7000)", Families.Petersen().Subdivide(7000)),
            ("grid(3, 10000)", Families.Grid(3, 10_000)),
        ];
        foreach (var (name, graph) in thin)
        {
            const long Size = 1_000_000;
            var random = new Random(1);
            var divisor = new Divisor(graph, graph.Names.Select(_ => random.NextInt64(-Size, Size + 1)));
            var (reduced, seconds) = Typical(() => divisor.Reduced());
            Check(reduced.IsReduced() && divisor.Fire(divisor.ReducingScript()) == reduced, name);
            Row($"`{name}`, ±10^6", Time(seconds));
        }

        Table("Build, fire, burn", "Edges", "Time", "Time an edge", "Bytes allocated an edge");
        (string, Func<Graph>)[] graphs =
            [("cycle(100000)", () => Families.Cycle(100_000)), ("cycle(1000000)", () => Families.Cycle(1_000_000)),
                ("grid(300, 300)", () => Families.Grid(300, 300)), ("grid(950, 950)", () => Families.Grid(950, 950))];
        foreach (var (name, build) in graphs)
        {
            var ((edges, bytes), seconds) = Typical(() =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                var graph = build();
                Check(Divisor.Zero(graph).Fire(0).Dhar().Burnt.Count == 1
                    && Divisor.Zero(graph).Dhar().Unburnt.Count == 0, name);
                return (graph.EdgeCount, GC.GetAllocatedBytesForCurrentThread() - before);
            });
            Row($"`{name}`", $"{edges:N0}", Time(seconds), Time(seconds / edges), bytes / edges);
        }
    }
}
