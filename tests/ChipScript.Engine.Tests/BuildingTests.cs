namespace ChipScript.Engine.Tests;

public class BuildingTests
{
    [Fact]
    public void Families_and_operations_meet_where_they_should()
    {
        (Graph Left, Graph Right)[] alike =
        [
            (Families.Star(5), Families.CompleteBipartite(1, 4)),
            (Families.Kneser(5, 2), Families.Petersen()),
            (Families.Kneser(7, 2), Families.Complete(7).LineGraph().Complement()),
            (Families.Kneser(4, 1), Families.Complete(4)),
            (Families.GeneralizedPetersen(4, 1), Families.Cube()),
            (Families.Circulant(6, [1, 3, -1, 7]), Families.CompleteBipartite(3, 3)),
            (Families.Knight(3, 3).Without(4), Families.Cycle(8)),
            (Families.FerrersRook([4, 4, 4]), Families.CompleteBipartite(3, 4).LineGraph()),
            (Families.FerrersRook([2, 1]), Families.Path(3)),
            (Families.BananaPath([3]), Families.Banana(3)),
            (Families.Banana(4).LineGraph(), Families.Complete(4)),
            (Families.Cycle(5).Cone(), Families.Wheel(6)),
            (Families.Cycle(4).Join(Families.Path(2).WithoutEdge(0, 1)), Families.Octahedron()),
            (Families.Path(3).Glue(2, Families.Path(4), 0), Families.Path(6)),
            (Families.Path(3).StrongProduct(Families.Path(4)), Families.King(3, 4)),
            (Families.Path(4).WithEdge(3, 0), Families.Cycle(4)),
            (Families.Cycle(3).Contracted(2, 0), Families.Banana(2)),
            (Families.Cycle(9).Smoothed(), Families.Banana(2)),
            (Families.Path(9).Smoothed(), Families.Path(2)),
            (Families.Cycle(4).Glue(0, Families.Cycle(5), 3).Smoothed(), Families.BananaPath([2, 2])),
            (Families.Petersen().Subdivide(3).Smoothed(), Families.Petersen()),
        ];
        Assert.All(alike, pair => Assert.True(pair.Left.IsIsomorphicTo(pair.Right), pair.ToString()));
        Assert.Equal(
            Families.Queen(4, 5),
            Graph.FromEdges(20, Families.Rook(4, 5).Edges.Concat(Families.Bishop(4, 5).Edges)));
    }

    [Fact]
    public void Operations_keep_names_where_they_can()
    {
        var named = new GraphBuilder().AddEdge("a", "b", 2).AddEdge("b", "c").Build();
        Assert.Equal(["a", "b", "c", "a_2", "b_2", "c_2"], named.DisjointUnion(named).Names);
        Assert.Equal(["a", "b", "c", "0", "1"], named.Join(Families.Path(2)).Names);
        Assert.Equal(Families.Path(6).WithoutEdge(1, 2), Families.Path(2).DisjointUnion(Families.Path(4)));
        Assert.Equal(["a", "b", "c", "1"], named.Glue(2, Families.Path(2), 0).Names);
        Assert.Equal(["a", "b", "c", "3"], named.Cone().Names);
        Assert.Equal(["a_b_1", "a_b_2", "b_c"], named.LineGraph().Names);
        Assert.Equal(new GraphBuilder().AddEdge("a", "c", 2).Build(), named.Contracted(2, 1));
        Assert.Equal(["a", "c"], named.InducedSubgraph([2, 0, 2]).Names);
        Assert.Equal(["b"], named.WithoutVertices([2, 0]).Names);
    }

    [Fact]
    public void Surgery_obeys_its_identities() => Samples.ForAll(200, 6, (graph, random) =>
    {
        Assert.Equal(graph, Matrices.FromAdjacencyMatrix(graph.AdjacencyMatrix()));
        var smoothed = graph.Smoothed();
        Assert.Equal(graph.Genus, smoothed.Genus);
        Assert.True(smoothed.IsIsomorphicTo(graph.Subdivide(2).Smoothed()));
        foreach (var (u, v, _) in graph.Edges.Skip(random.Next(4)).Take(1))
        {
            var deleted = graph.WithoutEdge(v, u);
            Assert.Equal(graph, deleted.WithEdge(u, v));
            Assert.Equal(Trees(graph), Trees(deleted) + Trees(graph.Contracted(u, v)));
        }

        static long Trees(Graph graph) => new Slow(graph).SpanningTrees();
    });

    [Fact]
    public void A_divisor_is_carried_by_name()
    {
        var divisor = new Divisor(Families.Path(3), [0, 2, -1]);
        Assert.Equal([2, -1], divisor.On(divisor.Graph.Without(0)).Array());
        Assert.Contains(
            "-1 chips on 2",
            Assert.Throws<ChipFiringException>(() => divisor.On(Families.Path(2))).Message);
    }

    [Fact]
    public void Bad_arguments_and_huge_sizes_are_refused()
    {
        var path = Families.Path(3);
        Action[] bad =
        [
            () => Families.Star(0), () => Families.Circulant(5, [10]), () => Families.GeneralizedPetersen(6, 3),
            () => Families.Kneser(3, 4), () =>
                Families.Kneser(2_000_000_000, 1_000_000_000), () => Families.Kneser(30, 5),
            () => Families.FerrersRook([2, 0]), () =>
                Families.FerrersRook([1_000_000]), () => Families.BananaPath([1, 0]),
            () => Families.Knight(100_000, 100_000), () => path.WithEdge(1, 1), () => path.WithoutEdge(0, 2),
            () => path.Contracted(1, 1), () => Families.Banana(1_000_000).LineGraph(),
            () =>
                Families.Path(10_000).Join(Families.Path(10_000)), () => Matrices.FromAdjacencyMatrix([[0, 1], [2, 0]]),
            () => Matrices.FromAdjacencyMatrix([[1]]), () => Matrices.FromAdjacencyMatrix([[0, 1]]),
        ];
        Assert.All(bad, ask => Assert.Throws<ChipFiringException>(ask));
    }
}
