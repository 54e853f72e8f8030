namespace ChipScript.Engine.Tests;

public class DollarGameTests
{
    private static readonly Graph Triangle = Families.Cycle(3);

    private static readonly Graph Paper = new GraphBuilder()
        .AddEdge("Alice", "Bob").AddEdge("Bob", "Charlie").AddEdge("Charlie", "Elise").AddEdge("Alice", "Charlie")
            .AddEdge("Alice", "Elise", 2).Build();

    [Fact]
    public void The_reduced_divisor_is_reduced_and_its_script_leads_there() =>
        Samples.ForAll(2000, 7, (graph, random) =>
    {
        int q = random.Next(graph.VertexCount);
        long size = (long)Math.Pow(10, random.Next(16));
        var divisor = Samples.Divisor(graph, random, -size, size);
        var (reduced, script) = (divisor.Reduced(q), divisor.ReducingScript(q));
        Assert.True(new Slow(graph).IsReduced(reduced.Array(), q));
        Assert.Equal((reduced, 0), (divisor.Fire(script), script[q]));
    });

    [Fact]
    public void Multiplicities_of_very_different_sizes_are_no_obstacle() => Samples.ForAll(6000, 8, (shape, random) =>
    {
        var graph = Graph.FromEdges(shape.VertexCount, shape.Edges.Select(edge =>
            edge with
            {
                Multiplicity = random.Next(2) == 0
                ? 1
                : random.NextInt64(1, (long)Math.Pow(10, random.Next(1, 13)))
            }));
        long size = (long)Math.Pow(10, random.Next(3) == 0 ? 0 : random.Next(16));
        var divisor = Samples.Divisor(graph, random, -size, size);
        Assert.True(new Slow(graph).IsReduced(divisor.Reduced().Array(), 0));
        Assert.Equal(divisor.Reduced(), divisor.Fire(divisor.ReducingScript()));
    });

    [Fact]
    public void A_small_debt_behind_a_heavy_edge_is_settled()
    {
        var divisor = new Divisor(Graph.FromEdges(3, [new(0, 1), new(1, 2, 1_000_000_000_000)]), [1, 0, -1]);
        Assert.False(divisor.IsWinnable());
        Assert.Equal([-999_999_999_999, 0, 999_999_999_999], divisor.Reduced().Array());
    }

    [Fact]
    public void Greedy_agrees_with_Dhar_and_the_twin() => Samples.ForAll(2000, 7, (graph, random) =>
    {
        var divisor = Divisor.Random(graph, random.NextInt64(-1, graph.Genus + 2), random.Next())
            .Fire(Samples.Script(graph, random));
        bool winnable = new Slow(graph).IsWinnable(divisor.Array());
        var greedy = divisor.PlayGreedily();
        Assert.Equal(
            (winnable, winnable, winnable), (divisor.IsWinnable(), greedy.Winnable, divisor.Reduced()[0] >= 0));
        Assert.Equal(greedy.Result, divisor.Fire(greedy.Script));
        Assert.Equal(winnable, divisor.WinningScript() is { } script && divisor.Fire(script).IsEffective
            && script.Firings.ToArray().Min() == 0);
        Assert.Equal(
            Enumerable.Range(0, graph.VertexCount).Where(v => !new Slow(graph).IsWinnable(divisor.Plus(v, -1).Array())),
            divisor.LosingVertices());
    });

    [Fact]
    public void Equivalence_agrees_with_the_twin_and_scripts_lead_between() =>
        Samples.ForAll(1500, 5, (graph, random) =>
    {
        var divisor = Samples.Divisor(graph, random, -2, 2);
        var other = divisor.Fire(Samples.Script(graph, random)).Plus(random.Next(graph.VertexCount))
            .Plus(random.Next(graph.VertexCount), -random.Next(3));
        bool equivalent = new Slow(graph).AreEquivalent(divisor.Array(), other.Array());
        Assert.Equal(equivalent, divisor.IsEquivalentTo(other));
        Assert.Equal(equivalent, divisor.ScriptTo(other) is { } script && divisor.Fire(script) == other
            && script.Firings.ToArray().Min() == 0);
    });

    [Fact]
    public void The_fire_leaves_the_largest_legal_set() => Samples.ForAll(1000, 6, (graph, random) =>
    {
        var divisor = Samples.Divisor(graph, random, 0, 4);
        var sets = Enumerable.Range(0, 1 << (graph.VertexCount - 1))
            .Select(bits => Enumerable.Range(1, graph.VertexCount - 1).Where(v => ((bits >> (v - 1)) & 1) != 0));
        var fire = divisor.Dhar();
        Assert.Equal(sets.Where(divisor.IsLegal).SelectMany(set => set).Distinct().Order(), fire.Unburnt);
        Assert.Equal(new Slow(graph).IsReduced(divisor.Array(), 0), divisor.IsReduced());
        Assert.True(fire.Orientation.IsAcyclic && fire.Orientation.IsFull == (fire.Unburnt.Count == 0));
        Assert.All(fire.Burnt.Skip(1), v => Assert.True(fire.Orientation.Indegree(v) > divisor[v]));
    });

    [Fact]
    public void Renaming_and_reordering_vertices_changes_nothing() => Samples.ForAll(400, 8, (graph, random) =>
    {
        int[] order = Samples.Permutation(graph.VertexCount, random);
        var reordered = graph.Induced(order);
        var renamed = Graph.FromEdges(order.Select(v => $"v{v}"), reordered.Edges);
        var divisor = Samples.Divisor(graph, random, -1, 3);
        var (same, alike) = (new Divisor(reordered, order.Select(v => divisor[v])),
            new Divisor(renamed, order.Select(v => divisor[v])));
        Assert.Equal((graph, graph.GetHashCode(), divisor, divisor.GetHashCode()),
            (reordered, reordered.GetHashCode(), same, same.GetHashCode()));
        Assert.Equal(2 * divisor, divisor + same);
        Assert.Equal(divisor.Reduced(order[0]), same.Reduced());
        Assert.Equal((divisor.Rank(), graph.Gonality()), (alike.Rank(), renamed.Gonality()));
    });

    [Fact]
    public void Borrowing_may_put_a_farther_vertex_in_debt() =>
        Assert.Equal([-1, 0, 0], new Divisor(Families.Path(3), [0, -1, 0]).Reduced().Array());

    [Fact]
    public void After_Charlie_lends_Alice_has_three_and_three_vertices_can_fire()
    {
        var after = new Divisor(Paper, [2, -3, 4, -1]).Fire(Paper.IndexOf("Charlie"));
        Assert.Equal(3, after["Alice"]);
        Assert.Equal(["Alice", "Charlie", "Elise"], after.Dhar(Paper.IndexOf("Bob")).Unburnt.Select(Paper.NameOf));
    }

    [Fact]
    public void Maximal_unwinnable_means_that_any_chip_wins() => Samples.ForAll(500, 5, (graph, random) =>
    {
        var divisor = Divisor.Random(graph, graph.Genus + random.Next(2), random.Next()).Plus(0, -1 - random.Next(2));
        var slow = new Slow(graph);
        bool expected = !slow.IsWinnable(divisor.Array())
            && Enumerable.Range(0, graph.VertexCount).All(v => slow.IsWinnable(divisor.Plus(v).Array()));
        Assert.Equal(expected, divisor.IsMaximalUnwinnable());
    });

    [Fact]
    public void A_rich_divisor_is_not_reduced_at_its_poorest_vertex() =>
        Assert.False(new Divisor(Triangle, [0, 5, 5]).IsReduced());

    [Fact]
    public void Greedy_does_not_give_up_early() =>
        Assert.True(new Divisor(Triangle, [-99, 99, 0]).PlayGreedily().Winnable);

    [Fact]
    public void Stable_is_not_reduced_and_values_never_change()
    {
        var stable = new Divisor(Triangle, [0, 1, 1]);
        Assert.Equal([2, 0, 0], stable.Reduced().Array());
        Assert.Equal([0, 1, 1], stable.Array());
    }

    [Fact]
    public void Overflow_is_an_error_and_near_overflow_is_not()
    {
        var full = new Divisor(Triangle, [long.MaxValue, long.MaxValue, long.MinValue]);
        Assert.Throws<OverflowException>(() => full + full);
        Assert.Throws<OverflowException>(() => full.Fire(2));
        Assert.Throws<OverflowException>(() => -full);
        Assert.Throws<OverflowException>(() => Graph.FromEdges(2, [new(0, 1, long.MaxValue), new(0, 1, 1)]));
        Assert.Equal([long.MaxValue - 1, 0, 0], full.Reduced().Array());
    }

    [Fact]
    public void A_disconnected_graph_is_refused_by_naming_two_vertices()
    {
        var graph = new GraphBuilder().AddEdge("a", "b").AddEdge("c", "d").Build();
        var zero = Divisor.Zero(graph);
        Func<object>[] questions = [() => graph.Genus, () =>
            graph.Gonality(), () => Jacobian.Of(graph), () => zero.Rank(), () => zero.IsWinnable(), () =>
                zero.Stabilized(), zero.PlayGreedily];
        Assert.All(questions, question =>
            Assert.EndsWith("no path between a and c", Assert.Throws<ChipFiringException>(question).Message));
    }
}
