using System.Numerics;
using System.Text.Json;

namespace ChipScript.Engine.Tests;

public class DirectedTests
{
    [Fact]
    public void The_recorded_cases_match() => Assert.All(Cases.Json("digraphs.jsonl"), row =>
    {
        var arcs = row.GetProperty("arcs").Deserialize<int[][]>()!.Select(arc => new Edge(arc[0], arc[1], arc[2]));
        var graph = Graph.FromArcs(row.GetProperty("n").GetInt32(), arcs);
        var chips = new Divisor(graph, row.Numbers("chips"));
        Assert.Equal(row.Numbers("stabilized"), chips.Stabilized().Chips);
        Assert.Equal(row.Numbers("odometer"), chips.Odometer().Firings);
        Assert.Equal(row.Numbers("identity"), graph.SandpileIdentity().Chips);
        Assert.Equal(row.Numbers("group"), Jacobian.Of(graph, 0).InvariantFactors.Select(factor => (long)factor));
    });

    [Fact]
    public void Stabilizing_does_not_depend_on_the_order() => ForAll(1000, 7, (graph, random) =>
    {
        var start = Chips(graph, random, -3, 30);
        var (chips, odometer) = new SlowDirected(graph).Stabilize(start.Chips.ToArray(), random);
        Assert.Equal(chips, start.Stabilized().Chips);
        Assert.Equal(odometer, start.Odometer().Firings);
        Assert.Equal(start.Stabilized(), start.Fire(start.Odometer()));
        Assert.Equal(!odometer.Any(count => count > 0), start.IsStable());
    });

    [Fact]
    public void Repeating_a_run_of_topplings_changes_nothing() => ForAll(150, 5, (light, random) =>
    {
        var heavy = light.Arcs.Select(arc => arc with { Multiplicity = arc.To == 0 ? 1 : random.Next(300, 303) });
        var graph = Graph.FromArcs(light.VertexCount, heavy.Concat(light.Names.Select((_, v) => new Edge(v, 0))));
        var start = Chips(graph, random, 0, 4000);
        Assert.Equal(
            new SlowDirected(graph).Stabilize(start.Chips.ToArray(), random).Odometer, start.Odometer().Firings);
    });

    [Fact]
    public void Huge_piles_and_heavy_arcs_take_time_in_their_digits()
    {
        const long Heavy = 1_000_000_000_000;
        var ring = Graph.FromArcs(4, [new(1, 2, Heavy), new(2, 3, Heavy), new(3, 1, Heavy), new(3, 0)]);
        Assert.Equal([2 * Heavy, 0, 0, Heavy], new Divisor(ring, [0, 3 * Heavy, 0, 0]).Stabilized().Chips);
        ForAll(200, 7, (graph, random) =>
        {
            var (first, second) = (Chips(graph, random, 0, Heavy), Chips(graph, random, 0, Heavy));
            Assert.Equal((first + second).Stabilized(), (first.Stabilized() + second).Stabilized());
            Assert.Equal((first + second).Stabilized(), (first + second).Recurrent());
            Assert.Equal((first - second).Reduced(), (first - second).Fire((first - second).ReducingScript()));
        });
    }

    [Fact]
    public void Guessed_scripts_change_no_answer() => Samples.ForAll(12, Large, (graph, random) =>
    {
        var slow = new SlowDirected(graph);
        var start = Chips(graph, random, -1, 7).Plus(1, 200);
        Assert.Equal(slow.Stabilize(start.Chips.ToArray(), random).Odometer, start.Odometer().Firings);
        var huge = Chips(graph, random, -1L << 40, 1L << 40);
        Assert.True(huge.Reduced().IsReduced());
        Assert.Equal(huge.Reduced(), huge.Fire(huge.ReducingScript()));
    });

    [Fact]
    public void The_group_has_an_element_for_each_tree_and_each_recurrent() => ForAll(400, 5, (graph, random) =>
    {
        var slow = new SlowDirected(graph);
        var recurrents = slow.Recurrents(random);
        var group = Jacobian.Of(graph, 0);
        Assert.Equal(slow.Trees(), group.Order);
        Assert.InRange(Superstables.FewestTrees(graph, 0), 1, (double)group.Order);
        Assert.Equal(group.Order, group.InvariantFactors.Aggregate(BigInteger.One, BigInteger.Multiply));
        Assert.Equal(group.InvariantFactors, group.Generators.Select(group.OrderOf));
        Assert.Equal(group.Order, recurrents.Count);
        Assert.Equal(recurrents, graph.Recurrents().ToHashSet());
        var identity = graph.SandpileIdentity();
        Assert.Contains(identity, recurrents);
        Assert.All(recurrents, each => Assert.Equal(each, OffSink((each + identity).Stabilized())));

        var some = Chips(graph, random, -1, 4);
        Assert.Equal(recurrents.Contains(OffSink(some)), some.IsRecurrent());
        Assert.Contains(OffSink(some.Recurrent()), recurrents);
        Assert.True(some.IsConfigurationEquivalentTo(some.Recurrent()));
        var superstables = graph.SuperstableConfigurations();
        Assert.Equal(
            superstables.Where(each => superstables.Count(other => other >= each) == 1),
            graph.MaximalSuperstables());
    });

    [Fact]
    public void A_script_can_be_legal_where_no_set_is()
    {
        var graph = Graph.FromArcs(3, [new(1, 2, 1), new(1, 0), new(2, 1, 3), new(2, 0)]);
        var chips = new Divisor(graph, [0, 1, 2]);
        Assert.DoesNotContain([[1], [2], [1, 2]], (int[] set) => chips.IsLegal(set));
        Assert.True(chips.Fire(new FiringScript(graph, [0, 2, 1])).IsEffective);
        Assert.False(chips.IsReduced());
    }

    [Fact]
    public void A_symmetric_directed_graph_agrees_with_its_undirected_one() => Samples.ForAll(300, 6, (edges, random) =>
    {
        // A source without chips breaks the symmetry and nothing else, so the directed algorithms answer too.
        int n = edges.VertexCount;
        var same = Graph.FromArcs(n, edges.Arcs);
        var fed = Graph.FromArcs(n + 1, edges.Arcs.Append(new Edge(n, n - 1)));
        var chips = Chips(edges, random, -5, 40);
        Assert.True(same == edges && same.GetHashCode() == edges.GetHashCode() && same.Undirected() == edges);
        foreach (var graph in (Graph[])[same, fed])
        {
            Assert.Equal(chips.Stabilized().On(graph), chips.On(graph).Stabilized());
            Assert.Equal(chips.Reduced().On(graph), chips.On(graph).Reduced());
            Assert.Equal(edges.SandpileIdentity().On(graph), graph.SandpileIdentity());
            Assert.Equal(Jacobian.Of(edges).InvariantFactors, Jacobian.Of(graph, 0).InvariantFactors);
        }

        Assert.Equal(chips.ScriptTo(chips.Reduced()), chips.On(same).ScriptTo(chips.Reduced()));
    });

    [Fact]
    public void Equivalence_is_membership_of_the_Laplacians_lattice() =>
        Samples.ForAll(3000, random => SlowDirected.Sample(random, 6, random.Next(2) == 0), (graph, random) =>
        {
            var start = Chips(graph, random, -5, 5);
            var end = start.Fire(new FiringScript(graph, Chips(graph, random, -9, 9).Chips.ToArray()));
            int moved = random.Next(3);
            end = end.Plus(random.Next(graph.VertexCount), moved).Plus(random.Next(graph.VertexCount), -moved);
            bool expected = new SlowDirected(graph).IsPrincipal(start - end);
            Assert.Equal(expected, start.IsEquivalentTo(end));
            Assert.Equal(expected ? end : null, start.ScriptTo(end) is { } script ? start.Fire(script) : null);
        });

    [Fact]
    public void An_order_is_the_first_multiple_in_the_lattice() => ForAll(600, 4, (light, random) =>
    {
        // Common factors give groups that are not cyclic.
        int factor = random.Next(1, 3);
        var graph = Graph.FromArcs(
            light.VertexCount, light.Arcs.Select(arc => arc with { Multiplicity = factor * arc.Multiplicity }));
        var chips = Chips(graph, random, -5, 5);
        var balanced = chips.Plus(0, -chips.Degree);
        Assert.Equal(SlowOrder(graph), DirectedEquivalence.Order(balanced));
        var silentSink = Graph.FromArcs(graph.VertexCount, graph.Arcs.Where(arc => arc.From != 0));
        Assert.Equal(SlowOrder(silentSink), Jacobian.Of(graph, 0).OrderOfConfiguration(chips, 0));

        int SlowOrder(Graph moves) =>
            Enumerable.InfiniteSequence(1, 1).First(times => new SlowDirected(moves).IsPrincipal(times * balanced));
    });

    [Fact]
    public void With_edges_the_order_of_a_configuration_is_its_first_multiple_that_reduces_to_nothing() =>
        Samples.ForAll(200, 4, (graph, random) =>
        {
            var chips = Chips(graph, random, -5, 5);
            int q = random.Next(graph.VertexCount);
            Assert.Equal(
                Enumerable.InfiniteSequence(1, 1).First(k => (k * chips).Reduced(q).ConfigurationDegree(q) == 0),
                Jacobian.Of(graph, q).OrderOfConfiguration(chips, q));
        });

    [Fact]
    public void Isomorphism_is_equality_under_some_renumbering() =>
        Samples.ForAll(1500, random => SlowDirected.Sample(random, 5, hasSink: false), (graph, random) =>
        {
            // Exchanging the heads of two arcs keeps the outdegrees, which are compared first.
            int n = graph.VertexCount;
            Edge[] arcs = [.. graph.Arcs];
            int i = random.Next(arcs.Length), j = random.Next(arcs.Length);
            (arcs[i], arcs[j]) = (arcs[i] with { To = arcs[j].To }, arcs[j] with { To = arcs[i].To });
            var other = Renumbered(arcs, Samples.Permutation(n, random));
            Assert.Equal(Orders([]).Any(order => Renumbered(graph.Arcs, order) == other), graph.IsIsomorphicTo(other));

            Graph Renumbered(IEnumerable<Edge> all, int[] label) =>
                Graph.FromArcs(n, all.Select(arc => arc with { From = label[arc.From], To = label[arc.To] }));

            IEnumerable<int[]> Orders(int[] start) => start.Length == n
                ? [start]
                : Enumerable.Range(0, n).Except(start).SelectMany(v => Orders([.. start, v]));
        });

    [Fact]
    public void A_game_is_alive_if_a_position_comes_back() => Samples.ForAll(
        3000,
        random => random.Next(4) == 0
            ? Samples.Multigraph(random, 5)
            : SlowDirected.Sample(random, 5, random.Next(2) == 0),
        (graph, random) =>
        {
            var chips = new Divisor(graph, graph.Names.Select((_, v) => random.NextInt64(-1, graph.Outdegree(v) + 2)));
            Assert.Equal(new SlowDirected(graph).IsAlive(chips.Chips.ToArray()), chips.IsAlive());
        });

    [Fact]
    public void A_sink_that_is_out_of_reach_is_an_error_that_names_the_vertex()
    {
        var graph = new GraphBuilder().AddArc("q", "a").AddArc("b", "q").AddArc("b", "a").Build();
        var error = Assert.Throws<ChipFiringException>(() => graph.SandpileIdentity());
        Assert.Equal("no path of arcs leads from a to the sink q", error.Message);
    }

    [Fact]
    public void Sand_that_drifts_away_from_the_sink_can_be_stopped()
    {
        var arcs = Enumerable.Range(1, 90).SelectMany(v => (Edge[])[new(v, v - 1), new(v, Math.Min(90, v + 1), 2)]);
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        using var watch = Cancellation.Watch(stop.Token);
        Assert.ThrowsAny<OperationCanceledException>(
            () => Divisor.Zero(Graph.FromArcs(91, arcs)).Plus(90, 999).Stabilized());
    }

    private static void ForAll(int count, int mostVertices, Action<Graph, Random> property) =>
        Samples.ForAll(count, random => SlowDirected.Sample(random, mostVertices), property);

    private static Graph Large(Random random)
    {
        const int Size = 140;
        var arcs = Enumerable.Range(1, Size).SelectMany(v =>
            (Edge[])[new(v, (v % Size) + 1), new(v, random.Next(Size)), new(v, v % 5 == 0 ? 0 : random.Next(Size))]);
        return Graph.FromArcs(Size + 1, arcs);
    }

    private static Divisor Chips(Graph graph, Random random, long least, long most) =>
        new(graph, graph.Names.Select(_ => random.NextInt64(least, most + 1)));

    private static Divisor OffSink(Divisor divisor) => divisor.Plus(0, -divisor[0]);
}
