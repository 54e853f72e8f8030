namespace ChipScript.Engine.Tests;

public class RankTests
{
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
        var known = new Dictionary<Divisor, bool>();
        long rank = divisor.Rank();
        Assert.All(Samples.Configurations(random), options => Assert.Equal(rank, divisor.Rank(options)));
        Assert.False((divisor - divisor.RankWitness()).IsWinnable());
        Assert.True(Survives(divisor.Reduced(), Math.Min(rank, 6)));

        bool Survives(Divisor reduced, long removals) => known.TryGetValue(reduced, out bool survives) ? survives
            : known[reduced] = reduced[0] >= 0
                && (removals == 0 || Enumerable.Range(0, graph.VertexCount)
                    .All(v => Survives(reduced.Plus(v, -1).Reduced(), removals - 1)));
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
