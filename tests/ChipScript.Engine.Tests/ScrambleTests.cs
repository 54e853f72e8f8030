using System.Text.Json;

namespace ChipScript.Engine.Tests;

public class ScrambleTests
{
    [Fact]
    public void All_recorded_cases_match()
    {
        var rows = Cases.Json("invariants.jsonl").ToList();
        Assert.Equal(100, rows.Count);
        foreach (var row in rows)
        {
            var edges = row.GetProperty("edges").Deserialize<int[][]>()!.Select(
                edge => new Edge(edge[0], edge[1], edge[2]));
            var graph = Graph.FromEdges(row.GetProperty("n").GetInt32(), edges);
            Assert.Equal(
                ((string[])["gonality", "multiplicity_free", "scramble_number", "screewidth"])
                    .Select(key => row.GetProperty(key).GetInt64()),
                [graph.Gonality(), graph.MultiplicityFreeGonality(), graph.ScrambleNumber(), graph.Screewidth()]);
        }
    }

    [Fact]
    public void The_scramble_number_and_the_bare_search_agree_with_the_twin() => Samples.ForAll(400, 8, (graph, _) =>
    {
        var slow = new SlowStructure(graph);
        int number = slow.ScrambleNumber();
        Assert.Equal(number, graph.ScrambleNumber());
        Assert.Null(ScrambleSearch.Find(graph, number + 1, Effort.Unlimited));
        Assert.Equal(
            number,
            slow.ScrambleOrder([.. ScrambleSearch.Find(graph, number, Effort.Unlimited)!.Select(egg => (int)egg)]));
        int[] eggs = [.. graph.ScrambleWitness().Select(egg => egg.Sum(v => 1 << v))];
        Assert.All(eggs, egg => Assert.True(slow.IsConnected(egg)));
        Assert.Equal(number, slow.ScrambleOrder(eggs));
    });

    /// <summary>Small graphs have few bonds that can be turned round. These have many, and the same answers.</summary>
    [Fact]
    public void The_bare_searches_see_through_subdivisions_and_hanging_paths() =>
        Samples.ForAll(150, 7, (small, random) =>
        {
            var graph = small;
            for (int i = 0; i < 4 && small.EdgeCount > 0; i++)
            {
                var (u, v, _) = graph.Edges.ElementAt(random.Next(graph.Edges.Count()));
                int n = graph.VertexCount;
                graph = graph.WithoutEdge(u, v).Glue(u, Families.Path(4), 0).WithEdge(n + random.Next(3), v);
            }

            graph = Samples.Shuffled(graph, random);
            int number = small.ScrambleNumber(), width = small.Screewidth();
            var eggs = ScrambleSearch.Find(graph, number, Effort.Unlimited)!;
            Assert.Equal(number, graph.ScrambleOrder(eggs.Select(Bits.ToArray)));
            Assert.Null(ScrambleSearch.Find(graph, number + 1, Effort.Unlimited));
            Assert.True(ScrewidthSearch.Fits(graph, width) && !ScrewidthSearch.Fits(graph, width - 1));
        });

    [Fact]
    public void The_screewidth_and_the_bare_search_agree_with_the_twin() => Samples.ForAll(200, 6, (graph, _) =>
    {
        int width = (int)new SlowStructure(graph).Screewidth();
        Assert.Equal(width, graph.Screewidth());
        Assert.True(ScrewidthSearch.Fits(graph, width));
        Assert.False(ScrewidthSearch.Fits(graph, width - 1));
    });

    [Fact]
    public void The_order_of_a_scramble_agrees_with_the_twin() => Samples.ForAll(300, 8, (graph, random) =>
    {
        var slow = new SlowStructure(graph);
        int most = random.Next(1, 5);
        int[] connected = [.. Enumerable.Range(1, (1 << graph.VertexCount) - 1)
            .Where(set => int.PopCount(set) <= most && slow.IsConnected(set))];
        int[] eggs = random.GetItems(connected, random.Next(1, random.Next(2) == 0 ? 8 : 100));
        Assert.Equal(slow.ScrambleOrder(eggs), graph.ScrambleOrder(eggs.Select(SlowStructure.Members)));
    });

    [Fact]
    public void A_cheap_scramble_has_the_order_that_was_asked_for() => Samples.ForAll(200, 8, (graph, _) =>
    {
        var slow = new SlowStructure(graph);
        int number = graph.ScrambleNumber();
        var found = CheapScramble.Find(graph, number)!;
        var uniform = Enumerable.Range(1, (1 << graph.VertexCount) - 1).Where(set => int.PopCount(set) == found.EggSize
            && slow.IsConnected(set));
        Assert.Equal(number, slow.ScrambleOrder([.. uniform, .. found.Eggs.Select(egg => egg.Sum(v => 1 << v))]));
        Assert.Null(CheapScramble.Find(graph, number + 1));
    });

    [Fact]
    public void The_known_inequalities_hold() => Samples.ForAll(300, 13, (graph, _) =>
    {
        int number = graph.ScrambleNumber();
        Assert.InRange(number, graph.Treewidth(), graph.Screewidth());
        Assert.InRange(graph.Gonality(), number, graph.MultiplicityFreeGonality());
        Assert.Equal(number, graph.ScrambleOrder(graph.ScrambleWitness()));
    });

    [Fact]
    public void Known_scramble_numbers_hold()
    {
        Graph[] graphs = [Families.Cube(), Families.Octahedron(), Families.Petersen(), Families.Dodecahedron(),
            Families.Icosahedron()];
        Assert.Equal([4, 4, 4, 6, 8], graphs.Select(graph => graph.ScrambleNumber()));
    }

    [Fact]
    public void Large_graphs_are_answered_if_they_reduce_or_their_bounds_meet_and_otherwise_refused()
    {
        (Graph Graph, int Number)[] rows =
        [
            (Families.Petersen().Subdivide(20), 4), (Families.Path(1000), 1), (Families.Complete(70), 69),
            (Families.Cube().DisjointUnion(Families.Cycle(100)), 4),
        ];
        Assert.All(rows, row => Assert.Equal(
            (row.Number, row.Number, row.Number),
            (row.Graph.ScrambleNumber(), row.Graph.Screewidth(),
                row.Graph.ScrambleOrder(row.Graph.ScrambleWitness()))));
        Assert.Equal(3, Families.Grid(3, 40).ScrambleOrder(Families.Grid(3, 40).ScrambleWitness()));
        Assert.Contains(
            "is between",
            Assert.Throws<ChipFiringException>(() => Families.Torus(9, 9).Screewidth()).Message);
    }

    [Fact]
    public void A_stopped_search_gives_its_interval()
    {
        var graph = Families.Icosahedron();
        using var watch = Cancellation.Watch(new CancellationToken(canceled: true));
        var stopped = Assert.Throws<BoundsStoppedException>(() => graph.ScrambleNumber());
        Assert.InRange(8, stopped.Lower, stopped.Upper);
    }

    [Fact]
    public void Eggs_must_be_connected_and_there_must_be_some()
    {
        int[][][] bad = [[], [[]], [[0, 2]], [[7]]];
        Assert.All(bad, eggs => Assert.Throws<ChipFiringException>(() => Families.Path(3).ScrambleOrder(eggs)));
    }
}
