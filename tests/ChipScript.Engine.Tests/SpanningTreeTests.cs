using System.Numerics;
using ChipScript.Engine.Arithmetic;

namespace ChipScript.Engine.Tests;

public class SpanningTreeTests
{
    [Fact]
    public void The_sparse_determinant_counts_the_trees() => Samples.ForAll(500, 6, (graph, _) =>
        Assert.Equal(new Slow(graph).SpanningTrees(), new SparseDeterminant(graph).Value()));

    [Fact]
    public void Remainders_agree_with_whole_numbers_on_heavy_edges() => Samples.ForAll(200, 12, (shape, random) =>
    {
        var graph = Graph.FromEdges(shape.VertexCount, shape.Edges.Select(edge =>
            edge with { Multiplicity = 1 + random.NextInt64(1L << random.Next(55)) }));
        var presentation = new Presentation(graph, 0, Samples.Permutation(graph.VertexCount, random));
        Assert.Equal(presentation.Order(), new SparseDeterminant(graph).Value());
    });

    [Fact]
    public void A_prime_that_divides_a_pivot_is_passed_over()
    {
        long prime = (long)PrimeField.Largest().First().Modulus;
        var graph = Graph.FromEdges(3, [new(0, 1, prime), new(1, 2, prime + 100)]);
        Assert.Equal((BigInteger)prime * (prime + 100), new SparseDeterminant(graph).Value());
    }

    [Fact]
    public void A_wide_graph_has_as_many_trees_as_its_relations_say()
    {
        var grid = Samples.Shuffled(Families.Grid(14, 14), new Random(1));
        Assert.Equal(new Presentation(grid, 0, [.. Enumerable.Range(0, 196)]).Order(), Jacobian.Of(grid).Order);
        Assert.Equal(BigInteger.Pow(70, 68), Jacobian.Of(Families.Complete(70)).Order);
    }
}
