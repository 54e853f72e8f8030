using System.Numerics;

namespace ChipScript.Engine.Tests;

public class StructureTests
{
    [Fact]
    public void Invariants_agree_with_the_twin() => Samples.ForAll(400, 9, (connected, random) =>
    {
        int n = connected.VertexCount, u = random.Next(n), v = random.Next(n);
        var whole = new SlowStructure(connected);
        Assert.Equal(whole.Distance(u, v), connected.Distance(u, v));
        Assert.Equal(Enumerable.Range(0, n * n).Max(pair => whole.Distance(pair / n, pair % n)), connected.Diameter());

        var graph = Graph.FromEdges(n, connected.Edges.Where(_ => random.Next(6) > 0));
        Assert.Equal(new SlowStructure(graph).VertexConnectivity(), graph.VertexConnectivity());
        Assert.Equal(new SlowStructure(graph).Girth(), graph.Girth());
        Assert.Equal(new SlowStructure(graph.Simplified()).Girth(), graph.Simplified().Girth());
        Assert.All(graph.Components(), part => Assert.True(part.IsConnected));
        Assert.Equal(graph, graph.Components().Aggregate((all, part) => all.DisjointUnion(part)));
    });

    [Fact]
    public void Planarity_agrees_with_the_twin_and_with_the_known_counts()
    {
        Samples.ForAll(150, 6, (graph, _) => Assert.Equal(new SlowStructure(graph).IsPlanar(), graph.IsPlanar()));
        var random = new Random(1);
        Assert.Equal(5974, AllGraphs.Connected(8).Count(graph => Samples.Shuffled(graph, random).IsPlanar()));
    }

    [Fact]
    public void Long_graphs_need_no_deep_stack()
    {
        var grid = Families.Grid(200, 200);
        Assert.Equal((true, 398, 4, 2), (grid.IsPlanar(), grid.Diameter(), grid.Girth(), grid.VertexConnectivity()));
        Assert.False(Families.Petersen().Subdivide(5000).IsPlanar());
        Assert.Equal(100_000, Families.Cycle(100_000).Girth());
    }

    [Fact]
    public void The_Tutte_polynomial_agrees_with_the_twin() => Samples.ForAll(150, 7, (connected, random) =>
    {
        long edges = 0;
        var graph = Graph.FromEdges(
            connected.VertexCount,
            connected.Edges.Where(edge => (edges += edge.Multiplicity) <= 10));
        int x = random.Next(-3, 6), y = random.Next(-3, 6);
        Assert.Equal(new SlowStructure(graph).Tutte(x, y), Evaluate(graph.TuttePolynomial(), x, y));
    });

    [Fact]
    public void The_Tutte_polynomial_counts_spanning_trees_and_edge_sets()
    {
        foreach (var graph in (Graph[])[Families.Dodecahedron(), Families.Complete(10), Families.Grid(3, 24)])
        {
            var polynomial = graph.TuttePolynomial();
            Assert.Equal(Jacobian.Of(graph).Order, Evaluate(polynomial, 1, 1));
            Assert.Equal(BigInteger.Pow(2, (int)graph.EdgeCount), Evaluate(polynomial, 2, 2));
        }

        Assert.Throws<ChipFiringException>(() => Families.Grid(30, 30).TuttePolynomial());
    }

    private static BigInteger Evaluate(BigInteger[][] polynomial, int x, int y) => polynomial
        .SelectMany(
            (row, i) => row.Select((coefficient, j) => coefficient * BigInteger.Pow(x, i) * BigInteger.Pow(y, j)))
        .Aggregate(BigInteger.Add);

    [Fact]
    public void The_bounds_that_refuse_long_lists_are_at_most_their_lengths() => Samples.ForAll(300, 12, (graph, _) =>
    {
        Assert.InRange(1 << Invariants.EdgesApart(graph), 1, graph.MaximalIndependentSets().Count);
        Assert.InRange(Superstables.FewestTrees(graph, 0), graph.Genus + 1, (double)Jacobian.Of(graph).Order);
    });
}
