namespace ChipScript.Engine.Tests;

public class MultiplicityFreeTests
{
    [Fact]
    public void Every_way_to_search_agrees_with_the_twin() => Samples.ForAll(150, 9, (graph, random) =>
    {
        int least = new SlowStructure(graph).MultiplicityFreeGonality();
        foreach (var options in Samples.Configurations(random))
        {
            var witness = graph.MultiplicityFreeWitness(options);
            Assert.Equal(least, witness.Degree);
            Assert.All(witness.Array(), chips => Assert.InRange(chips, 0, 1));
            Assert.True(new Slow(graph).HasRank(witness.Array(), 1));
        }
    });

    /// <summary>
    /// No heuristic can hide an unsound pruning here. Sparse graphs have the sets that single chips can fire.
    /// </summary>
    [Fact]
    public void The_bare_search_completes_exactly_the_sets_that_can_be_completed()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            int n = random.Next(7, 13);
            var graph = Families.Random(n, n + random.Next(1, 8), seed);
            var slow = new Slow(graph);
            int[] sets = [.. Enumerable.Range(0, 1 << n).Where(set => int.PopCount(set) <= 5).OrderBy(int.PopCount)];
            var solver = Solver.For(
                graph,
                n,
                new FreeProblem(graph),
                new SearchOptions { MinimumLanes = seed % 2 * 100 });
            for (int round = 0; round < 4; round++)
            {
                int start = round == 0 ? 0 : (1 << random.Next(n)) | (1 << random.Next(n));
                int best = sets.FirstOrDefault(set => (set & start) == start && slow.HasRank(Chips(set), 1), -1);
                int needed = best < 0 ? 6 - int.PopCount(start) : int.PopCount(best & ~start);
                Assert.True(needed == 0 || solver.Decide(Chips(start), needed - 1, threads: 1) is null, $"seed {seed}");
                Assert.True(best < 0 || solver.Decide(Chips(start), needed, threads: 1) is not null, $"seed {seed}");
            }

            long[] Chips(int set) => [.. Enumerable.Range(0, n).Select(v => (long)((set >> v) & 1))];
        }
    }

    /// <summary>Equivalent sets need not have the same completions, so a table of classes would lose some.</summary>
    [Fact]
    public void A_full_search_finds_what_an_attempt_without_a_table_does() =>
        Samples.ForAll(20_000, random => Samples.Glued(random, 12), (graph, _) =>
    {
        var none = new long[graph.VertexCount];
        var solver = Solver.For(graph, graph.VertexCount, new FreeProblem(graph), new SearchOptions());
        long least = Enumerable.InfiniteSequence(1L, 1)
            .First(budget => solver.Attempt(none, budget, 1_000_000, out long[]? _) == Outcome.Solved);
        Assert.NotNull(solver.Decide(none, least, threads: 1));
    });

    [Fact]
    public void The_rims_are_those_of_the_loose_sides_of_all_bonds() => Samples.ForAll(300, 9, (dense, random) =>
    {
        int n = dense.VertexCount, all = (1 << n) - 1, source = random.Next(n), size = random.Next(1, 5);
        var graph = n > 4 && random.Next(2) == 0 ? Families.Random(n, n + random.Next(4), random.Next()) : dense;
        var slow = new SlowStructure(graph);
        var rims = Enumerable.Range(1, all)
            .Where(set => ((set >> source) & 1) == 0 && slow.IsConnected(set) && slow.IsConnected(all & ~set))
            .Select(SlowStructure.Members)
            .Where(set => set.All(v => graph.Outdegree(v, set) <= 1))
            .Select(set => Array.FindAll(set, v => graph.Outdegree(v, set) == 1))
            .Where(rim => rim.Length <= size);
        Assert.Equal(
            rims.Select(rim => Bits.SetOf(rim)).Order(),
            new LooseSets(graph).Rims(source, size)!.Select(rim => Bits.SetOf(rim)).Order());
    });

    [Fact]
    public void A_stopped_search_gives_its_interval_and_a_witness()
    {
        using var source = new CancellationTokenSource();
        using var watch = Cancellation.Watch(source.Token);
        var options = new SearchOptions { OnProgress = _ => source.Cancel() };
        var stopped = Assert.Throws<SearchStoppedException>(
            () => Families.Torus(6, 6).MultiplicityFreeGonality(options));
        Assert.InRange(12, stopped.Progress.Lower, stopped.Progress.Upper);
        Assert.Equal(stopped.Progress.Upper, stopped.Progress.Witness.Degree);
    }
}
