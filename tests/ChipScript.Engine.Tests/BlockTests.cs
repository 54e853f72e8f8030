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

    /// <summary>A tree keeps its findings from turn to turn, so a turn that is cut short must keep no guess.</summary>
    [Fact]
    public void Turns_that_give_up_leave_nothing_false_behind() => ForAllGlued(400, 8, (graph, _) =>
    {
        long expected = graph.Gonality(2, new SearchOptions { BlockShare = 0, Threads = 1 });
        var tree = new BlockTree(graph);
        long[]? witness;
        var options = new SearchOptions { BlockShare = 0.001 };
        while (!tree.TakesTurn(0, 2, options) || !tree.TryGonality(2, expected + 1, out witness))
            options = options with { BlockShare = 1.1 * options.BlockShare };
        Assert.True(witness?.Sum() == expected && new Slow(graph).HasRank(witness, 2));
    });

    /// <summary>Two subtrees whose demands meet in a block decide the answer too seldom for a random test.</summary>
    [Fact]
    public void A_start_that_is_beaten_may_win_once_another_subtree_is_glued_on()
    {
        var graph = Graph.FromEdges(9, [
            new(2, 6), new(2, 8), new(5, 6), new(5, 8), new(6, 8),
            new(0, 5, 4), new(1, 2, 2), new(1, 7, 3), new(2, 7, 3), new(3, 8, 2), new(4, 8)]);
        long expected = new Slow(graph).Gonality(2);
        Samples.ForAll(30, random => Samples.Shuffled(graph, random), (shuffled, _) =>
            Assert.True(Tree(shuffled).TryGonality(2, expected + 1, out long[]? least) && least?.Sum() == expected));
    }

    [Fact]
    public void Subtrees_that_demand_many_chips_get_them_all() => ForAllGlued(300, 5, (shape, random) =>
    {
        var graph = Graph.FromEdges(shape.VertexCount, shape.Edges.Select(edge =>
            edge with { Multiplicity = random.Next(40, 100) }));
        var divisor = Divisor.Zero(graph).Plus(random.Next(graph.VertexCount), random.Next(60, 200));
        long expected = new Slow(graph).Rank(divisor.Array());
        Assert.Equal(expected + 1, Tree(graph).TryRemoval(divisor.Array(), (int)expected)!.Sum());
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

    private static void ForAllGlued(int count, int mostVertices, Action<Graph, Random> property) =>
        Samples.ForAll(count, random => Samples.Glued(random, mostVertices), property);
}
