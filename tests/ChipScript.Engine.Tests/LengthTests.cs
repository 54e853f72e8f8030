namespace ChipScript.Engine.Tests;

public class LengthTests
{
    [Fact]
    public void Ranks_do_not_change_when_all_lengths_are_scaled() => ForAll(200, (paths, random) =>
    {
        int factor = random.Next(2, 4);
        var (graph, scaled) = (Build(paths, 1), Build(paths, factor));
        var (chips, scaledChips) = (Divisor.Zero(graph), Divisor.Zero(scaled));
        for (int left = random.Next(6); left > 0; left--)
        {
            int i = random.Next(paths.Count), step = random.Next(paths[i].Length + 1);
            chips = chips.Plus(Point(graph, paths, i, step));
            scaledChips = scaledChips.Plus(Point(scaled, paths, i, factor * step));
        }

        Assert.Equal(paths.Count - paths.Max(path => path.From), graph.Genus);
        Assert.Equal(chips.Rank(), scaledChips.Rank());
    });

    [Fact]
    public void The_points_along_the_edges_are_the_graph() => ForAll(500, (paths, _) =>
    {
        var graph = Build(paths, 1);
        var steps = from i in Enumerable.Range(0, paths.Count)
                    from step in Enumerable.Range(0, paths[i].Length)
                    select new Edge(Point(graph, paths, i, step), Point(graph, paths, i, step + 1));
        Assert.Equal(graph, Graph.FromEdges(graph.Names, steps));
    });

    [Fact]
    public void Lengths_above_one_are_found_again_in_a_copy() => ForAll(500, (paths, _) =>
    {
        var graph = Build(paths, 2);
        var copy = Graph.FromEdges(graph.Names, graph.Edges);
        for (int i = 0; i < paths.Count; i++)
            Assert.Equal(Point(graph, paths, i, 1), Point(copy, paths, i, 1));
    });

    [Fact]
    public void Steps_between_any_two_vertices_of_a_tree_follow_the_distances() =>
        Samples.ForAll(30, random => Families.Random(5, 4, random.Next()).Subdivide(6), (tree, random) =>
        {
            // So many questions to one graph overflow what it remembers.
            var graph = Graph.FromEdges(tree.Names, tree.Edges);
            for (int question = 0; question < 200; question++)
            {
                int from = random.Next(graph.VertexCount), to = random.Next(graph.VertexCount);
                int[] forth = graph.DistancesFrom(from), back = graph.DistancesFrom(to);
                int[] path = [.. Enumerable.Range(0, forth.Length).Where(v => forth[v] + back[v] == forth[to])
                    .OrderBy(v => forth[v])];
                if (from != to && path[1..^1].All(v => graph.Valence(v) == 2))
                    Assert.Equal(path, path.Select((_, steps) => graph.Along(from, to, steps)));
                else
                    Assert.Throws<ChipFiringException>(() => graph.Along(from, to, 0));
            }
        });

    [Fact]
    public void Each_parallel_edge_has_its_own_length()
    {
        var theta = Families.Banana(3).Subdivide([1, 3, 2]);
        Assert.Equal([1, 2, 4], Enumerable.Range(0, 3).Select(edge => theta.Along(0, 1, 1, edge)));
        Assert.Equal(3, theta.Along(1, 0, 1, edge: 1));
        Assert.Equal(2, theta.WithEdge(2, 4).Cone().Along(0, 1, 1, edge: 1));
        Assert.Throws<ChipFiringException>(() => Graph.FromEdges(theta.Names, theta.Edges).Along(0, 1, 1));
        Assert.Throws<ChipFiringException>(() => theta.Along(0, 1, 3, edge: 2));
        Assert.Throws<ChipFiringException>(() => theta.Along(0, 1, 1, edge: 3));
        Assert.Throws<ChipFiringException>(() => Families.Banana(3).Subdivide([1, 2]));
        Assert.Throws<ChipFiringException>(() => Families.Banana(1).Subdivide([0]));
    }

    /// <summary>A tree and a few more edges, loops among them.</summary>
    private static void ForAll(int count, Action<List<LongEdge>, Random> property)
    {
        for (int seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            int n = random.Next(1, 5);
            var ends = Enumerable.Range(1, n - 1).Select(v => (From: v, To: random.Next(v)))
                .Concat(Enumerable.Range(0, random.Next(1, 4)).Select(_ => (From: random.Next(n), To: random.Next(n))));
            property([.. ends.Select(
                end => new LongEdge(end.From, end.To, random.Next(end.From == end.To ? 2 : 1, 4)))], random);
        }
    }

    private static Graph Build(List<LongEdge> paths, int factor) => paths
        .Aggregate(
            new GraphBuilder(), (graph, path) => graph.AddPath($"v{path.From}", $"v{path.To}", factor * path.Length))
        .Build();

    private static int Point(Graph graph, List<LongEdge> paths, int i, int step)
    {
        var (from, to, _, _) = paths[i];
        int earlier =
            paths[..i].Count(path => (path.From, path.To) == (from, to) || (path.From, path.To) == (to, from));
        return graph.Along(graph.IndexOf($"v{from}"), graph.IndexOf($"v{to}"), step, earlier);
    }
}
