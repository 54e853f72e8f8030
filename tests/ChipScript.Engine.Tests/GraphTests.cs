namespace ChipScript.Engine.Tests;

public class GraphTests
{
    [Fact]
    public void Invariants_agree_with_the_twin() => Samples.ForAll(700, 10, (connected, random) =>
    {
        var graph = Graph.FromEdges(connected.VertexCount, connected.Edges.Where(_ => random.Next(6) > 0));
        var slow = new Slow(graph);
        Assert.Equal(slow.MaximalIndependentSets().Select(set => string.Join(' ', set)).Order(),
            graph.MaximalIndependentSets().Select(set => string.Join(' ', set)).Order());
        Assert.Equal(slow.MaximalIndependentSets().Max(set => set.Length), graph.IndependenceNumber());
        Assert.Equal((slow.EdgeConnectivity(), slow.IsBipartite(), slow.Treewidth()),
            (graph.EdgeConnectivity(), graph.IsBipartite(), graph.Treewidth()));
    });

    [Fact]
    public void Invariants_work_beyond_a_machine_word()
    {
        Assert.Equal(25, Families.King(10, 10).IndependenceNumber());
        Assert.Equal(5000, Families.Grid(100, 100).IndependenceNumber());
        Assert.Equal(4, Families.Grid(4, 30).Treewidth());
        Assert.Equal(4, Families.Torus(20, 20).EdgeConnectivity());
        Assert.Equal(70, Families.Complete(70).MaximalIndependentSets().Count);
    }

    [Fact]
    public void Families_have_their_sizes_and_symmetries()
    {
        (Graph Graph, int Vertices, long Edges, int Symmetries)[] families =
        [
            (Families.Tetrahedron(), 4, 6, 24), (Families.Cube(), 8, 12, 48), (Families.Octahedron(), 6, 12, 48),
                (Families.Dodecahedron(), 20, 30, 120),
            (Families.Icosahedron(), 12, 30, 120), (Families.Cycle(2), 2, 2, 2), (Families.Wheel(6), 6, 10, 10),
                (Families.Hypercube(0), 1, 0, 1),
            (Families.Torus(3, 5), 15, 30, 60), (Families.Rook(3, 4), 12, 30, 144), (Families.King(3, 4), 12, 29, 4),
                (Families.Queen(4, 4), 16, 76, 8),
            (Families.CompleteMultipartite([2, 3]), 5, 6, 12), (Families.SandpileGrid(2, 3), 7, 17, 4),
                (Families.Cycle(4).Product(Families.Path(2)), 8, 12, 48),
        ];
        Assert.All(families, row =>
            Assert.Equal((row.Vertices, row.Edges, row.Symmetries),
                (row.Graph.VertexCount, row.Graph.EdgeCount, Automorphisms.Of(row.Graph, 0, 1_000_000).Count + 1)));
    }

    [Fact]
    public void Random_graphs_are_simple_and_connected() => Assert.All(Enumerable.Range(7, 22), edges =>
        Assert.True(Families.Random(8, edges, edges) is { IsSimple: true, IsConnected: true, VertexCount: 8 } graph
            && graph.EdgeCount == edges));

    [Fact]
    public void Subdividing_keeps_old_names_and_finds_free_new_ones()
    {
        var graph = new GraphBuilder().AddEdge("a", "3", 2).Build().Subdivide(2);
        Assert.Equal("graph { vertex a, 3, 2, 4; a -- 2; a -- 4; 3 -- 2; 3 -- 4 }", graph.ToString());
    }

    [Fact]
    public void A_product_whose_names_would_clash_is_refused()
    {
        var (first, second) =
            (new GraphBuilder().AddEdge("a", "a_b").Build(), new GraphBuilder().AddEdge("b_c", "c").Build());
        Assert.Contains("a_b_c", Assert.Throws<ChipFiringException>(() => first.Product(second)).Message);
    }
}
