using System.Numerics;

namespace ChipScript.Engine.Tests;

public class IsomorphismTests
{
    [Fact]
    public void Groups_and_classes_agree_with_the_twin() => Samples.ForAll(300, 6, (connected, random) =>
    {
        var graph = Graph.FromEdges(connected.VertexCount, connected.Edges.Where(_ => random.Next(8) > 0));
        var slow = new SlowStructure(graph);
        Assert.Equal(slow.AutomorphismCount(), graph.AutomorphismCount());
        Assert.True(slow.IsIsomorphicTo(graph.CanonicalForm()));
        Assert.Equal(graph.CanonicalForm(), Samples.Shuffled(graph, random).CanonicalForm());
        var moved = Graph.FromEdges(graph.VertexCount, graph.Edges.Select((edge, i) =>
            i == 0 && edge.To + 1 < graph.VertexCount ? edge with { To = edge.To + 1 } : edge));
        Assert.Equal(slow.IsIsomorphicTo(moved), graph.IsIsomorphicTo(moved));
    });

    [Fact]
    public void The_searches_get_each_automorphism_once_and_the_stabilizer_first() =>
        Samples.ForAll(300, 6, (graph, random) =>
        {
            int first = random.Next(graph.VertexCount);
            var listed = Automorphisms.Of(graph, first, 1_000_000);
            Assert.Equal(new SlowStructure(graph).AutomorphismCount() - 1, listed.Count);
            Assert.Equal(listed.Count, listed.Select(Convert.ToHexString).Distinct().Count());
            Assert.Equal(listed.OrderBy(images => images[first] != first), listed);
            Assert.All(
                listed,
                images => Assert.Equal(graph, graph.Contract([.. images.Select(v => (int)v)], images.Length)));
        });

    [Fact]
    public void Large_symmetric_graphs_have_their_groups_and_one_form_in_any_numbering()
    {
        var random = new Random(1);
        var shrikhande = Graph.FromEdges(16, Families.Torus(4, 4).Edges
            .Concat(Enumerable.Range(0, 16).Select(v => new Edge(v, ((v + 4) / 4 % 4 * 4) + ((v + 1) % 4)))));
        (Graph Graph, BigInteger Order)[] rows =
        [
            (Families.Hypercube(8), 256 * Factorial(8)),
            (Families.Complete(200), Factorial(200)),
            (Families.Rook(12, 12), 2 * Factorial(12) * Factorial(12)),
            (Families.Kneser(9, 3), Factorial(9)),
            (Families.Circulant(101, Enumerable.Range(1, 50).Select(i => i * i)), 101 * 50),
            (Families.CompleteMultipartite([.. Enumerable.Repeat(2, 30)]), BigInteger.Pow(2, 30) * Factorial(30)),
            (Families.Star(6).Subdivide(3), 120),
            (shrikhande, 192),
            (shrikhande.DisjointUnion(Families.Rook(4, 4)).DisjointUnion(shrikhande).Cone(), 2 * 192 * 192 * 1152),
        ];
        foreach (var (graph, order) in rows)
        {
            var shuffled = Samples.Shuffled(graph, random);
            Assert.Equal(order, shuffled.AutomorphismCount());
            Assert.Equal(graph.CanonicalForm(), shuffled.CanonicalForm());
        }

        Assert.False(shrikhande.IsIsomorphicTo(Families.Rook(4, 4)));
    }

    [Fact]
    public void Regular_graphs_which_refinement_cannot_tell_apart_have_one_form_each()
    {
        var random = new Random(2);
        var graphs = AllGraphs.Regular(12, 3).Concat(AllGraphs.Regular(10, 4)).ToList();
        Assert.Equal(85 + 59, graphs.Select(graph => graph.CanonicalForm()).Distinct().Count());
        Assert.All(
            graphs,
            graph => Assert.Equal(graph.CanonicalForm(), Samples.Shuffled(graph, random).CanonicalForm()));
    }

    private static BigInteger Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);
}
