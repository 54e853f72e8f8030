namespace ChipScript.Engine.Tests;

public class GonalityTests
{
    [Theory]
    [InlineData(1, 3000, 7)]
    [InlineData(2, 700, 5)]
    [InlineData(3, 200, 4)]
    public void Every_configuration_agrees_with_the_twin(int rank, int count, int mostVertices) =>
        Samples.ForAll(count, mostVertices, (graph, random) =>
    {
        var slow = new Slow(graph);
        long expected = slow.Gonality(rank);
        foreach (var options in Samples.Configurations(random))
        {
            var witness = graph.GonalityWitness(rank, options.Verified());
            Assert.Equal(expected, witness.Degree);
            Assert.True(witness.IsEffective && slow.HasRank(witness.Array(), rank));
        }
    });

    /// <summary>From degree g on, the divisor comes from a search for K - D, which may find a smaller one.</summary>
    [Fact]
    public void A_divisor_is_found_in_just_the_degrees_that_have_one() => Samples.ForAll(300, 5, (graph, random) =>
    {
        var slow = new Slow(graph);
        int rank = graph.VertexCount <= 4 ? random.Next(2, 4) : 2;
        long gonality = slow.Gonality(rank);
        var options = new SearchOptions { Threads = 1, QuickNodes = random.Next(2), BlockShare = 0 };
        for (long degree = gonality - 1; degree <= graph.Genus + rank; degree++)
        {
            var found = graph.FindDivisor(degree, rank, options);
            Assert.Equal(degree >= gonality, found is not null);
            Assert.True(found is null || slow.HasRank(found.Array(), rank));
        }
    });

    [Fact]
    public void Bounds_enclose_the_gonality() => Samples.ForAll(1500, 7, (graph, _) =>
    {
        var bounds = graph.BoundGonality();
        Assert.InRange(new Slow(graph).Gonality(1), bounds.Lower, bounds.Upper);
    });

    [Fact]
    public void Sequences_agree_with_the_twin() => Samples.ForAll(150, 4, (graph, _) =>
        Assert.Equal(Enumerable.Range(1, 4).Select(rank => new Slow(graph).Gonality(rank)),
            graph.GonalitySequence(4, new SearchOptions().Verified())));

    [Fact]
    public void The_optimal_classes_are_those_of_the_twin() => Samples.ForAll(500, 6, (graph, random) =>
    {
        var slow = new Slow(graph);
        int rank = graph.VertexCount <= 4 ? 2 : 1;
        var expected = slow.Effective(slow.Gonality(rank))
            .Where(chips => slow.IsReduced(chips, 0) && slow.HasRank(chips, rank));
        Assert.Equal(expected,
            graph.GonalityDivisors(rank, Samples.Configurations(random).Last()).Select(divisor => divisor.Array()));
    });

    [Theory]
    [InlineData(1L << 40)]
    [InlineData(200)]
    public void Heavy_edges_count_as_if_nothing_could_cross_them(long heavy) => Samples.ForAll(200, 6, (graph, _) =>
        Assert.Equal(new Slow(Weighted(graph, 7)).Gonality(1), Weighted(graph, heavy).Gonality()));

    [Fact]
    public void Graphs_beyond_a_machine_word_get_the_search_too()
    {
        Assert.Equal(4, Families.Grid(4, 30).Gonality());
        Assert.Equal(6, Families.Torus(3, 25).Gonality());
        Assert.Equal(2, Families.Cycle(50_000).Gonality());
        Assert.Equal(1, Families.Path(50_000).Gonality());
        Assert.Equal(129, Families.Complete(130).Gonality());
    }

    [Fact]
    public void A_degree_at_the_edge_of_64_bits_is_an_overflow()
    {
        var triangle = Graph.FromEdges(
            3, Families.Cycle(3).Edges.Select(edge => edge with { Multiplicity = 2_500_000_000_000_000_000 }));
        Assert.Throws<OverflowException>(() => triangle.Gonality(long.MaxValue / 3));
    }

    private static Graph Weighted(Graph graph, long heavy) =>
        Graph.FromEdges(graph.VertexCount,
            graph.Edges.Select(edge => edge with { Multiplicity = edge.Multiplicity > 2 ? heavy : edge.Multiplicity }));
}
