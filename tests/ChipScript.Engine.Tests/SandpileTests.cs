namespace ChipScript.Engine.Tests;

public class SandpileTests
{
    [Fact]
    public void Stabilizing_agrees_with_toppling_one_by_one() => Samples.ForAll(1500, 7, (graph, random) =>
    {
        int q = random.Next(graph.VertexCount);
        var divisor = Samples.Divisor(graph, random, random.Next(2) * -20, random.Next(1, 60))
            .Plus(random.Next(graph.VertexCount), random.Next(200));
        var (chips, odometer) = new Slow(graph).Stabilize(divisor.Array(), q);
        Assert.Equal(chips, divisor.Stabilized(q).Array());
        Assert.Equal(odometer, divisor.Odometer(q).Firings.ToArray());
        Assert.True(divisor.Stabilized(q).IsStable(q));
    });

    [Fact]
    public void Recurrents_pass_the_burning_test_and_are_dual_to_superstables() =>
        Samples.ForAll(1000, 6, (graph, random) =>
    {
        int q = random.Next(graph.VertexCount);
        var slow = new Slow(graph);
        var fullest = Divisor.Canonical(graph) + new Divisor(graph, graph.Names.Select(_ => 1L));
        var stable = new Divisor(graph, graph.Names.Select((_, v) => random.NextInt64(Math.Max(1, graph.Valence(v)))));
        bool recurrent = slow.Stabilize(stable.Fire(q).Array(), q).Chips.SequenceEqual(stable.Array());
        Assert.Equal((recurrent, recurrent), (stable.IsRecurrent(q), slow.IsReduced((fullest - stable).Array(), q)));
        Assert.True(stable.Recurrent(q).IsRecurrent(q)
            && slow.AreEquivalent(stable.Array(), stable.Recurrent(q).Array()));

        var identity = graph.SandpileIdentity(q);
        Assert.True(identity[q] == 0 && identity.IsRecurrent(q));
        Assert.Equal(stable.Recurrent(q).Plus(q, identity.Degree).Array(),
            slow.Stabilize((stable.Recurrent(q) + identity).Array(), q).Chips);
    });

    [Fact]
    public void A_huge_pile_takes_time_by_its_digits()
    {
        var pile = Divisor.Zero(Families.SandpileGrid(9, 9)).Plus(41, 1_000_000_000_000_000);
        Assert.Equal(pile.Stabilized(), pile.Fire(pile.Odometer()));
        Assert.True(pile.Stabilized().IsRecurrent());
    }
}
