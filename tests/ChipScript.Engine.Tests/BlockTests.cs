namespace ChipScript.Engine.Tests;

/// <summary>
/// Rank and gonality across cut vertices. The first two tests use the block tree alone, with no search to help or hide
/// it.
/// </summary>
public class BlockTests
{
    private static readonly SearchOptions Generous = new() { BlockShare = 1e9 };

    [Theory]
    [InlineData(1, 2000, 7)]
    [InlineData(2, 600, 6)]
    [InlineData(3, 200, 5)]
    public void Gonality_agrees_with_the_twin(int rank, int count, int mostVertices) =>
        ForAllGlued(count, mostVertices, (graph, _) =>
    {
        var slow = new Slow(graph);
        long expected = slow.Gonality(rank);
        Assert.True(Tree(graph).TryGonality(rank, expected + 3, out long[]? witness));
        Assert.True(witness!.Sum() == expected && witness!.Min() >= 0 && slow.HasRank(witness!, rank));
        Assert.True(Tree(graph).TryGonality(rank, expected, out witness) && witness is null);
    });

    [Fact]
    public void Rank_agrees_with_the_twin() => ForAllGlued(2000, 7, (graph, random) =>
    {
        var slow = new Slow(graph);
        long[] chips = Divisor.Random(graph, random.Next(9), random.Next()).Array();
        long expected = slow.Rank(chips);
        long[] removal = Tree(graph).TryRemoval(chips, (int)expected + random.Next(3))!;
        Assert.Equal(expected + 1, removal.Sum());
        Assert.True(removal.Min() >= 0 && !slow.IsWinnable([.. chips.Zip(removal, (a, b) => a - b)]));
    });

    [Fact]
    public void Larger_graphs_agree_with_the_search_however_soon_the_blocks_give_up() =>
        ForAllGlued(300, 14, (graph, random) =>
    {
        var searchOnly = new SearchOptions { BlockShare = 0, Threads = 1 };
        var inTurns = searchOnly with { BlockShare = Math.Pow(10, random.Next(-2, 3)), QuickNodes = 0 };
        var divisor = Divisor.Random(graph, Math.Min(graph.Genus, 14), random.Next());
        int rank = random.Next(1, 3);
        Assert.Equal(graph.Gonality(rank, searchOnly), graph.Gonality(rank, inTurns));
        Assert.Equal(divisor.Rank(searchOnly), divisor.Rank(inTurns));
    });

    /// <summary>Cools, Draisma, Payne and Robeva: such a chain is Brill-Noether general.</summary>
    [Theory]
    [InlineData(30, 1)]
    [InlineData(12, 3)]
    [InlineData(9, 5)]
    public void A_long_chain_of_loops_has_the_general_gonality(int genus, int rank)
    {
        int length = 2 * genus;
        var edges = from loop in Enumerable.Range(0, genus)
                    from i in Enumerable.Range(0, length)
                    select new Edge((loop * (length - 1)) + i, (loop * (length - 1)) + ((i + 1) % length));
        var chain = Samples.Shuffled(Graph.FromEdges((genus * (length - 1)) + 1, edges), new Random(genus));
        var witness = chain.GonalityWitness(rank);
        Assert.Equal(rank + (((rank * genus) + rank) / (rank + 1)), witness.Degree);
        Assert.Equal(rank, witness.Rank());
    }

    [Fact]
    public void A_path_with_multiplicities_follows_its_recurrence()
    {
        var random = new Random(5);
        long[] widths = [.. Enumerable.Range(0, 99).Select(_ => random.NextInt64(2, 10))];
        var path = Graph.FromEdges(100, widths.Select((width, v) => new Edge(v, v + 1, width)));

        // With k chips on a vertex, the fewest further on: put j there, and send across all the full bundles.
        long[] fewest = new long[200];
        foreach (long width in widths.Reverse())
        {
            long[] further = fewest;
            fewest = [.. Enumerable.Range(0, 200).Select(k => Enumerable.Range(0, (int)width)
                .Select(j => (Put: j, Held: Math.Min(199, j + (k / width * width)))).Where(next => next.Held >= 1)
                .Min(next => next.Put + further[next.Held]))];
        }

        Assert.Equal(Enumerable.Range(1, 199).Min(k => k + fewest[k]), Samples.Shuffled(path, random).Gonality());
    }

    private static BlockTree Tree(Graph graph)
    {
        var tree = new BlockTree(graph);
        Assert.True(tree.TakesTurn(0, 1, Generous));
        return tree;
    }

    /// <summary>Two or more small multigraphs, each glued to a random vertex of those before.</summary>
    private static void ForAllGlued(int count, int mostVertices, Action<Graph, Random> property) =>
        Samples.ForAll(count, Glue(mostVertices), property);

    private static Func<Random, Graph> Glue(int mostVertices) => random =>
    {
        List<Edge> edges = [];
        int n = 1;
        for (int pieces = 0; n < mostVertices && (pieces < 2 || random.Next(5) > 0);)
        {
            var piece = Samples.Multigraph(random, Math.Min(mostVertices - n + (pieces == 0 ? 0 : 1), 5));
            int joint = random.Next(n), offset = n - 1;
            edges.AddRange(piece.Edges.Select(edge =>
                edge with { From = edge.From == 0 ? joint : edge.From + offset, To = edge.To + offset }));
            n += piece.VertexCount - 1;
            pieces += piece.VertexCount > 1 ? 1 : 0;
        }

        return Samples.Shuffled(Graph.FromEdges(n, edges), random);
    };
}
