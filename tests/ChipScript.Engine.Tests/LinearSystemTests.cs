namespace ChipScript.Engine.Tests;

public class LinearSystemTests
{
    [Fact]
    public void A_linear_system_is_all_equivalent_effective_divisors() => Samples.ForAll(600, 6, (graph, random) =>
    {
        var slow = new Slow(graph);
        var divisor = Divisor.Random(graph, random.Next(8), random.Next()).Fire(Samples.Script(graph, random))
            .Plus(0, -1);
        Assert.Equal(slow.Effective(divisor.Degree).Where(chips => slow.AreEquivalent(chips, divisor.Array())),
            divisor.LinearSystem().Select(member => member.Array()));
        long rank = slow.Rank(divisor.Array());
        Assert.Equal(Enumerable.Range(0, graph.VertexCount).Where(v => slow.Rank(divisor.Plus(v, -1).Array()) == rank),
            divisor.BasePoints());
    });

    [Fact]
    public void A_small_system_on_a_large_graph_is_listed_at_once() =>
        Assert.Equal(501, Divisor.Zero(Families.Cycle(1000)).Plus(0, 2).LinearSystem().Count);

    [Fact]
    public void Classes_of_a_rank_are_those_that_the_twin_picks() => Samples.ForAll(500, 5, (graph, random) =>
    {
        var (degree, rank) = (random.Next(-1, 8), random.Next(-1, 3));
        var expected = graph.SuperstableConfigurations().Select(divisor => divisor.Plus(0, degree - divisor.Degree))
            .Where(divisor => new Slow(graph).HasRank(divisor.Array(), rank)).ToList();
        var classes = graph.DivisorClasses(degree, rank, Samples.Configurations(random).Last());
        Assert.Equal(expected.Count, classes.Count);
        Assert.Equal(expected.ToHashSet(), [.. classes]);
    });

    [Fact]
    public void Every_vertex_has_g_gaps() => Samples.ForAll(200, 4, (graph, random) =>
    {
        int v = random.Next(graph.VertexCount), genus = (int)graph.Genus;
        long[] ranks = [.. Enumerable.Range(0, (2 * genus) + 2).Select(k => Divisor.Zero(graph).Plus(v, k))
            .Select(divisor => genus <= 5 ? new Slow(graph).Rank(divisor.Array()) : divisor.Rank())];
        var gaps = graph.WeierstrassGaps(v);
        Assert.Equal(genus, gaps.Count);
        Assert.Equal(
            Enumerable.Range(1, ranks.Length - 1).Where(k => ranks[k] == ranks[k - 1]).Select(k => (long)k), gaps);
        Assert.Equal(ranks[genus] >= 1, graph.WeierstrassPoints().Contains(v));
    });
}
