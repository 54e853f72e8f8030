namespace ChipScript.Engine.Tests;

/// <summary>True answers get certificates that verify. The rank and gonality tests certify their answers too.</summary>
public class CertificateTests
{
    [Theory]
    [InlineData(1, 150, 13)]
    [InlineData(2, 100, 7)]
    public void Deep_proofs_verify_in_every_configuration(int rank, int count, int mostVertices) =>
        Samples.ForAll(count, mostVertices, (graph, random) =>
        {
            long gonality = graph.Gonality(rank);
            foreach (var options in Samples.Configurations(random))
                Assert.Null(graph.FindDivisor(gonality - 1, rank, options.Verified()));
        });

    [Fact]
    public void The_parts_of_a_split_verify_together_and_only_together()
    {
        var thorough = new SearchOptions { QuickNodes = 0, KeptNodes = 0 };
        int trulySplit = 0;
        Samples.ForAll(150, 13, (graph, random) =>
        {
            long degree = graph.Gonality() - 1;
            string[] parts = [.. Enumerable.Range(1, 3).Select(index => Proofs.Of(
                options => graph.FindDivisor(degree, 1, options, new SearchPart(index, 3)),
                thorough with { Threads = index, MemoryLimit = 1L << random.Next(12, 28) }))];
            Assert.Equal(degree + 1, Proofs.Verdict(parts)?.Value);
            if (!parts[0].Contains("parts"))
                return;
            trulySplit++;
            Assert.Null(Proofs.Verdict(parts[0], parts[2], parts[2]));
        });
        Assert.InRange(trulySplit, 50, 150);
    }

    [Fact]
    public void A_certified_split_finds_a_divisor_in_some_part() => Samples.ForAll(100, 12, (graph, _) =>
    {
        long gonality = graph.Gonality();
        var options = new SearchOptions { QuickNodes = 0 };
        Assert.Contains(
            [1, 2], index => Prover.SearchPart(graph, gonality, 1, new SearchPart(index, 2), options) is { } found
            && found.Degree <= gonality && found.HasRank(1));
    });

    [Fact]
    public void Large_graphs_and_counts_are_certified()
    {
        var options = new SearchOptions().Verified();
        Assert.Equal(4, Families.Grid(4, 20).Gonality(1, options));
        Assert.Equal(3, Families.Grid(3, 90).Gonality(1, options));
        Assert.Equal(23, Families.Complete(24).Gonality(1, options));
        Assert.Equal(1006, Families.Petersen().Gonality(1000, options));
        Assert.Equal(
            300_000_000, new Divisor(Families.Banana(2_000_000_000), [700_000_000, 300_000_000]).Rank(options));
        Assert.Equal(-1, new Divisor(Families.Cycle(3), [1L << 50, 1 - (1L << 50), -1]).Rank(options));
    }

    [Fact]
    public void The_library_writes_to_any_stream()
    {
        var graph = new GraphBuilder().AddEdge("a", "New\rYork", 2).AddEdge("a", "claim").Build();
        using var stream = new MemoryStream();
        Assert.Equal(0, Divisor.Of(graph, ("a", 1)).CertifyRank(stream));
        Assert.Equal(
            """
            rank(D) = 0
            G = graph { vertex 0, 1, 2; 0 -- 1 : 2; 0 -- 2 }
            D = [1, 0, 0]
            """,
            Verifier.Verdict.Statement(Proofs.Check(System.Text.Encoding.UTF8.GetString(stream.ToArray()))));
        Assert.Equal(2, graph.CertifyGonality(Stream.Null));
    }
}
