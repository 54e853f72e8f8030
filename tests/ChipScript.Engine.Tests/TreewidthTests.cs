using System.Numerics;

namespace ChipScript.Engine.Tests;

public class TreewidthTests
{
    [Fact]
    public void The_bare_search_and_every_bound_agree_with_the_twin() => Samples.ForAll(2000, 8, (dense, random) =>
    {
        int n = dense.VertexCount;
        var graph = random.Next(2) == 0 ? dense : Families.Random(n, Math.Min(2 * n, n * (n - 1) / 2), random.Next());
        int width = new Slow(graph).Treewidth();
        Assert.True(Fits<ulong>(graph, width) && Fits<UInt128>(graph, width) && Fits<BigInteger>(graph, width));
        Assert.False(Fits<ulong>(graph, width - 1));
        Assert.InRange(width, TreewidthSearch.LowerBound(graph, random.Next(3000)), GreedyOrders.SweepWidth(graph));
        Assert.InRange(width, TreewidthSearch.LowerBound(graph), GreedyOrders.LeastFillWidth(graph, n));
        Assert.Equal((width, width), (graph.Treewidth(), TreewidthSearch.LowerBound(graph, long.MaxValue)));
    });

    [Fact]
    public void Minors_and_numbering_do_not_change_the_answer() => Samples.ForAll(60, 1, (_, random) =>
    {
        int n = random.Next(20, 36);
        var graph = Families.Random(n, random.Next(2 * n, 3 * n), random.Next());
        int width = graph.Treewidth();
        Assert.True(Fits<ulong>(Samples.Shuffled(graph, random), width));
        Assert.False(Fits<ulong>(Samples.Shuffled(graph, random), width - 1));
    });

    [Fact]
    public void Grids_have_the_width_of_their_short_side()
    {
        var random = new Random(1);
        Assert.Equal(7, Samples.Shuffled(Families.Grid(7, 7), random).Treewidth());
        Assert.Equal(5, Samples.Shuffled(Families.Grid(5, 200), random).Treewidth());
        Assert.Equal(3, TreewidthSearch.LowerBound(Samples.Shuffled(Families.Grid(3, 3000), random)));
    }

    [Fact]
    public void A_stopped_search_gives_an_interval()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        var grid = Families.Grid(20, 20);
        using var watch = Cancellation.Watch(stop.Token);
        var stopped = Assert.Throws<BoundsStoppedException>(() => grid.Treewidth());
        Assert.InRange(20, stopped.Lower, stopped.Upper);
        Assert.Equal($"the treewidth is between {stopped.Lower} and {stopped.Upper}", stopped.Message);
    }

    private static bool Fits<TSet>(Graph graph, int width)
        where TSet : IBinaryInteger<TSet> =>
        new SeparatorSearch<TSet>(graph, width, new StepBudget(long.MaxValue)).FindsDecomposition();

    [Fact]
    public void A_graph_too_large_to_search_is_refused_with_its_bounds() => Assert.Matches(
        "between [0-9]+ and [0-9]+: this search takes graphs with at most 20,000 vertices",
        Assert.Throws<ChipFiringException>(() => Families.Torus(150, 150).Treewidth()).Message);

    [Fact]
    public void A_graph_too_large_to_search_is_answered_if_its_obstacle_is_small()
    {
        Assert.Equal(9, Families.Grid(9, 3000).Treewidth());
        Assert.Equal(18, Families.Grid(6, 3500).Glue(0, Families.Queen(5, 5), 0).Treewidth());
    }
}
