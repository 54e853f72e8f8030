namespace ChipScript.Engine.Tests;

public class RankTests
{
    // The first attempt is never cut short, so no table is used and no block has a turn.
    private static readonly SearchOptions Plain = new() { Threads = 1, QuickNodes = int.MaxValue, BlockShare = 0 };

    [Fact]
    public void Every_configuration_agrees_with_the_twin() => Samples.ForAll(2000, 6, (graph, random) =>
    {
        var slow = new Slow(graph);
        var divisor = Divisor.Random(graph, random.NextInt64(-1, Math.Min(2 * graph.Genus + 2, 10)), random.Next())
            .Fire(Samples.Script(graph, random));
        long expected = slow.Rank(divisor.Array());
        foreach (var options in Samples.Configurations(random))
        {
            var witness = divisor.RankWitness(options);
            Assert.Equal(expected, divisor.Rank(options.Verified()));
            Assert.True(divisor.HasRank(expected, options.Verified())
                && !divisor.HasRank(expected + 1, options.Verified()));
            Assert.True(witness.IsEffective && witness.Degree == expected + 1
                && !slow.IsWinnable((divisor - witness).Array()));
        }
    });

    [Fact]
    public void Deeper_searches_agree_with_the_recursion_over_classes() => Samples.ForAll(300, 9, (graph, random) =>
    {
        var divisor = Samples.Divisor(graph, random, 0, 4);
        long rank = divisor.Rank();
        Assert.All(Samples.Configurations(random), options => Assert.Equal(rank, divisor.Rank(options)));
        Assert.False((divisor - divisor.RankWitness()).IsWinnable());
        Assert.True(new ClassRanks().HasRank(divisor, Math.Min(rank, 6)));
    });

    [Fact]
    public void The_bare_search_finds_a_least_removal_and_refutes_a_smaller_one() =>
        Samples.ForAll(300, 6, (graph, random) =>
    {
        var divisor = Samples.Divisor(graph, random, 1, 4);
        long rank = new ClassRanks().Rank(divisor);
        var options = Samples.Configurations(random).ElementAt(random.Next(1, 3));
        var solver = Solver.For(graph, divisor.Degree, new RankProblem(graph), options);
        solver.Symmetries = RankProblem.Symmetries(graph, solver, divisor.Array(), 2000);
        Assert.Null(solver.Decide(divisor.Array(), rank, options.Threads));
        long[]? removal = solver.Decide(divisor.Array(), rank + 1, options.Threads);
        Assert.NotNull(removal);
        Assert.False(new Slow(graph).IsWinnable((divisor - new Divisor(graph, removal)).Array()));
    });

    /// <summary>A wrong cap shows only where the least removal is all but unique, which takes many samples.</summary>
    [Fact]
    public void The_table_hides_no_removal_that_a_search_without_it_finds() =>
        Samples.ForAll(20_000, 9, (graph, random) =>
    {
        var divisor = Samples.Divisor(graph, random, 1, 2);
        var solver = Solver.For(graph, divisor.Degree, new RankProblem(graph), Plain);
        long least = Enumerable.InfiniteSequence(1L, 1)
            .First(budget => solver.Attempt(divisor.Array(), budget, 1_000_000, out _) == Outcome.Solved);
        Assert.Equal(least, solver.Decide(divisor.Array(), least, threads: 1)?.Sum());
    });

    [Fact]
    public void Pencils_that_the_search_finds_for_itself_change_no_rank() =>
        Samples.ForAll(3000, random => Samples.Glued(random, 14), (graph, random) =>
    {
        var divisor = Samples.Special(graph, random, 6);
        Assert.Equal(divisor.Rank(Plain), divisor.Rank(Plain with { QuickNodes = 0 }));
    });

    /// <summary>Only a high rank leaves the question open until pencils and blocks have their turn.</summary>
    [Fact]
    public void Special_divisors_agree_with_the_recursion_over_classes() =>
        Samples.ForAll(400, random => Samples.Glued(random, 9), (graph, random) =>
    {
        var divisor = Samples.Special(graph, random, 4);
        var witness = divisor.RankWitness(Plain with { QuickNodes = 0, BlockShare = random.Next(3) * 1e9 });
        Assert.True(witness.IsEffective && !new Slow(graph).IsWinnable((divisor - witness).Array()));
        Assert.True(new ClassRanks().HasRank(divisor, witness.Degree - 1));
    });

    [Fact]
    public void Riemann_Roch_holds_with_both_sides_from_the_twin() => Samples.ForAll(400, 4, (graph, random) =>
    {
        var slow = new Slow(graph);
        var divisor = Samples.Divisor(graph, random, -1, 3);
        var dual = Divisor.Canonical(graph) - divisor;
        Assert.Equal(divisor.Degree + 1 - graph.Genus, slow.Rank(divisor.Array()) - slow.Rank(dual.Array()));
        Assert.Equal((slow.Rank(divisor.Array()), slow.Rank(dual.Array())), (divisor.Rank(), dual.Rank()));
    });

    [Fact]
    public void Complete_graphs_agree_with_the_twin()
    {
        var random = new Random(2);
        for (int i = 0; i < 300; i++)
        {
            var divisor = Samples.Divisor(Families.Complete(random.Next(2, 7)), random, -1, 3);
            Assert.Equal(new Slow(divisor.Graph).Rank(divisor.Array()), divisor.Rank());
        }
    }

    [Fact]
    public void Multiples_of_a_line_on_a_complete_graph_have_the_ranks_of_a_plane_curve()
    {
        var line = new Divisor(Families.Complete(30), Enumerable.Repeat(1L, 30));
        Assert.All(Enumerable.Range(0, 28), k => Assert.Equal(k * (k + 3) / 2, (k * line).Rank()));
    }

    [Fact]
    public void The_canonical_divisor_of_K4_has_rank_two() =>
        Assert.Equal(2, Divisor.Canonical(Families.Complete(4)).Rank());

    [Fact]
    public void Huge_counts_are_jumped_over() =>
        Assert.Equal(300_000_000, new Divisor(Families.Banana(2_000_000_000), [700_000_000, 300_000_000]).Rank());
}
