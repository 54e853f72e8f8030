using ChipScript.Drawing;
using static ChipScript.Engine.Families;
using static ChipScript.Tests.Specimens;

namespace ChipScript.Tests;

/// <summary>Measures figures in the plainest way, with none of the drawing's own measures.</summary>
public class LayoutTests
{
    [Fact]
    public void A_planar_graph_has_no_crossing_and_no_crowding_in_any_numbering()
    {
        Graph[] graphs =
        [
            Tetrahedron(), Cube(), Octahedron(), Dodecahedron(), Icosahedron(), Cycle(9), Wheel(8), Families.Path(40),
            Grid(4, 6), ChainOfLoops([2, 3, 4, 5, 6, 3, 4, 5, 6, 7]), TutteGraph, Complete(4).Subdivide(3), King(2, 5),
            CompleteBipartite(2, 6), CompleteMultipartite([1, 1, 5]), Rook(2, 3), Families.Random(40, 39, 1),
            .. Enumerable.Range(0, 15).Select(seed => Stacked(6 + seed, seed % 5 / 4.0, seed)),
        ];
        Assert.All(graphs.Select(Renumbered), graph =>
        {
            var points = Layouts.Of(graph);
            Assert.Equal(0, Crossings(graph, points));
            Assert.InRange(Pairs(points).Min(pair => (pair.A - pair.B).Length), 0.55, 3);
            Assert.InRange(Clearance(graph, points), 0.27, 3);

            // Room must come from the arrangement, and not from making everything large.
            Assert.InRange(Box.Of(points).Width, 0, 2.6 * Math.Sqrt(points.Length));
        });
    }

    [Fact]
    public void Every_embedding_is_plane_and_so_is_its_drawing_on_a_grid()
    {
        for (int seed = 0; seed < 60; seed++)
            CheckEmbedding(seed);
    }

    private static void CheckEmbedding(int seed)
    {
        var graph = Stacked(3 + seed, seed % 4 / 3.0, seed);
        var faces = Embedding.Faces(graph, seed);
        var darts = faces.SelectMany(face => face.Select((v, i) => (v, face[(i + 1) % face.Count])));
        Assert.Equal(graph.Arcs.Select(arc => (arc.From, arc.To)), darts.Order());
        Assert.Equal(2, graph.VertexCount - graph.EdgeCount + faces.Count);
        var points = new Mesh(graph.VertexCount, faces, faces[seed % faces.Count]).OnGrid();
        Assert.Equal(0, Crossings(graph, points));
        Assert.True(Clearance(graph, points) > 1e-6);
    }

    [Fact]
    public void A_rotation_shows_in_any_numbering()
    {
        (Graph Graph, int Order)[] cases =
        [
            (TutteGraph, 3),
            (GeneralizedPetersen(3, 1), 3), (GeneralizedPetersen(7, 1), 7), (Complete(4).Subdivide(3), 3),
            (Circulant(13, [1, 5]), 13), (Circulant(10, [1, 2]), 5), (GeneralizedPetersen(8, 3), 8), (Hypercube(4), 8),
            (Paths("c-1-2-c-3-4-c-5-6-c-7-8-c"), 4), (Paths("c-1-2 c-3-4 c-5-6 c-7 c-8 c-9"), 3), (Cycle(12), 12),
        ];
        Assert.All(cases, entry =>
        {
            var graph = Renumbered(entry.Graph);
            var points = Point.Centred(Layouts.Of(graph));
            var turn = Point.Towards(Math.Tau / entry.Order);
            int[] image = [.. points.Select(p => Array.FindIndex(points, q => (q - p.Times(turn)).Length < 1e-6))];
            Assert.DoesNotContain(-1, image);
            Assert.All(graph.Edges, edge => Assert.Equal(1, graph.Multiplicity(image[edge.From], image[edge.To])));
        });
    }

    [Theory]
    [InlineData(2, 3, 3)]
    [InlineData(3, 5)]
    [InlineData(1, 2, 3, 4)]
    public void The_parts_of_a_multipartite_graph_stand_apart_in_rows(params int[] sizes)
    {
        var graph = Renumbered(CompleteMultipartite(sizes));
        var points = Layouts.Of(graph);
        double across = graph.Edges.Min(edge => (points[edge.From] - points[edge.To]).Length);
        Assert.All(graph.Complement().Components().Where(part => part.VertexCount > 1), part =>
        {
            Point[] row = [.. part.Names.Select(name => points[graph.IndexOf(name)])];
            Assert.All(row, point => Assert.Equal(0, (point - row[0]).Cross(row[1] - row[0]), 6));
            Assert.True(1.5 * Pairs(row).Min(pair => (pair.A - pair.B).Length) < across);
        });
    }

    [Fact]
    public void A_product_is_copies_of_one_factor_that_stand_apart_in_any_numbering()
    {
        (Graph Fibre, Graph Base)[] cases =
        [
            (Star(4), Families.Path(3)), (Star(5), Families.Path(2)), (Petersen(), Families.Path(2)),
            (Complete(4), Families.Path(5)), (Star(4), Star(4)), (Star(5), Cycle(3)), (Cycle(5), Complete(4)),
        ];
        var products = cases.SelectMany(pair => (Graph[])[pair.Fibre.Product(pair.Base), pair.Base.Product(pair.Fibre)])
            .Select(graph => (Graph: graph, Shuffled: Shuffled(graph)));
        Assert.All(products, product =>
        {
            var points = Layouts.Of(product.Shuffled);
            var named = product.Graph.Names.Select(name => (name.Split('_'), points[product.Shuffled.IndexOf(name)]));
            Assert.Contains([0, 1], side => AreCopies(
                [.. named.GroupBy(vertex => vertex.Item1[side], (_, copy) => copy.Select(v => v.Item2).ToArray())]));
        });

        static Graph Shuffled(Graph graph)
        {
            string[] names = [.. graph.Names];
            new Random(2).Shuffle(names);
            return Graph.FromEdges(names, graph.Edges.Select(edge => new Edge(Place(edge.From), Place(edge.To))));

            int Place(int v) => Array.IndexOf(names, graph.NameOf(v));
        }

        static bool AreCopies(Point[][] copies) => Pairs(copies).All(pair => !Box.Of(pair.A).Meets(Box.Of(pair.B))
            && pair.A.Zip(pair.B, (a, b) => a - b).All(shift => (shift - (pair.A[0] - pair.B[0])).Length < 1e-9));
    }

    [Fact]
    public void Factors_multiply_to_the_graph_and_a_twisted_product_has_none()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Graph first = Families.Random(4, 3 + (seed % 4), seed), second = Families.Random(5, 4 + (seed % 6), seed);
            var graph = Renumbered(first.Product(second));
            var found = Factoring.All(graph).ToList();
            Assert.Contains(found, factoring => factoring.Base.VertexCount == 4);
            Assert.All(found, factoring =>
            {
                int[] image = [.. factoring.Pairs.Select(at => (at.InBase * factoring.Fibre.VertexCount) + at.InFibre)];
                Assert.Equal(
                    factoring.Base.Product(factoring.Fibre).Edges,
                    Graph.FromEdges(20, graph.Edges.Select(edge => new Edge(image[edge.From], image[edge.To]))).Edges);
            });
        }

        Assert.All([Circulant(12, [1, 6]), Circulant(17, [1, 4]), Petersen()], g => Assert.Empty(Factoring.All(g)));
        var book = Star(6).Product(Families.Path(2));
        Assert.Equal(0, Crossings(book, Layouts.Of(book, "planar")));
    }

    [Fact]
    public void A_grid_is_a_grid()
    {
        var grid = Layouts.Of(Renumbered(Grid(3, 5)));
        Assert.Equal([3, 5], new[] { grid.DistinctBy(p => p.X).Count(), grid.DistinctBy(p => p.Y).Count() }.Order());
    }

    [Fact]
    public void Any_graph_gets_separate_places_that_are_the_same_each_time()
    {
        var random = new Random(1);
        for (int seed = 0; seed < 50; seed++)
        {
            int n = random.Next(1, 13);
            var whole = Families.Random(n, random.Next(n - 1, Math.Min(3 * n, (n * (n - 1) / 2) + 1)), seed);
            var graph = Graph.FromEdges(n, whole.Edges.Where(_ => random.Next(12) > 0));
            string layout = ((string[])["", "", "circle", "spring", "layers"])[seed % 5];
            var points = Layouts.Of(graph, layout);
            Assert.All(Pairs(points), pair => Assert.InRange((pair.A - pair.B).Length, 0.5, 30));
            Assert.Equal(points, Layouts.Of(graph, layout));
        }
    }

    [Fact]
    public void Labels_avoid_each_other_and_vertices_and_edges_and_stay_by_their_own()
    {
        Graph[] graphs =
        [
            States, TutteGraph, ChainOfLoops([5, 5, 5, 5]), Arcs, Theta, Grid(3, 4), CompleteMultipartite([2, 3, 3]),
            Graph.FromEdges(Cube().Names.Select(name => $"Massachusetts {name}"), Cube().Edges),
        ];
        Assert.All(graphs, graph =>
        {
            var figure = Figure.Of(Divisor.Random(graph, 7, 1), new PictureOptions());
            var labels = figure.Discs.Where(disc => disc.Label is not null)
                .Select(disc => (Disc: disc, Box: disc.Label!.BoxAt(disc.Place)))
                .ToArray();
            Point[] ink = [.. figure.Strands.SelectMany(strand => Samples(figure.CurveOf(strand)))];
            Assert.DoesNotContain(Pairs(labels), pair => pair.A.Box.Meets(pair.B.Box));
            Assert.All(labels, label =>
            {
                Assert.DoesNotContain(ink, label.Box.Contains);
                Assert.All(figure.Discs, disc => Assert.True(label.Box.DistanceTo(disc.Place) > disc.Radius));
                Assert.Same(label.Disc, figure.Discs.MinBy(disc => label.Box.DistanceTo(disc.Place) - disc.Radius));
            });
        });
    }

    [Fact]
    public void Edges_keep_off_vertices_that_are_in_their_way() => Assert.All(
        [Torus(4, 5), Rook(3, 4), Circulant(24, [1, 2, 7]), Arcs, Theta, Families.Random(14, 30, 2)],
        graph =>
        {
            var figure = Figure.Of(graph, new PictureOptions());
            foreach (var strand in figure.Strands)
            {
                var others = figure.Discs.Where((_, v) => v != strand.From && v != strand.To);
                Point[] ink = [.. Samples(figure.CurveOf(strand))];
                Assert.All(others, disc => Assert.True(ink.Min(point => (point - disc.Place).Length) > disc.Radius));
            }
        });

    [Fact]
    public void An_edge_with_a_length_is_one_smooth_curve_with_small_points()
    {
        var rose = new GraphBuilder().AddPath("a", "a", 2).AddPath("a", "a", 3).AddPath("a", "a", 5)
            .AddPath("a", "a", 9);
        Assert.All([Theta, rose.Build(), Complete(4).Subdivide([1, 2, 3, 4, 5, 6]), Banana(5).Subdivide(4)], graph =>
        {
            var figure = Figure.Of(graph, new PictureOptions());
            var curves = figure.Strands.Select(figure.CurveOf).ToArray();
            Assert.DoesNotContain(Pairs([.. curves.SelectMany(curve => curve.Pieces())]), pair =>
                Cross(pair.A.From, pair.A.To, pair.B.From, pair.B.To));
            foreach (int v in graph.LongEdges.SelectMany(edge => Enumerable.Range(edge.FirstInner, edge.Length - 1)))
            {
                var disc = figure.Discs[v];
                Assert.True(disc is { Radius: < 0.05, Label: null, NameInside: null });
                Point[] handles = [.. curves.Where(curve => curve.Start == disc.Place).Select(curve => curve.First),
                    .. curves.Where(curve => curve.End == disc.Place).Select(curve => curve.Second)];
                Assert.InRange(disc.Place.DistanceTo(handles[0], handles[1]), 0, 0.01);
            }
        });
    }

    [Fact]
    public void Positions_keep_their_shape_at_any_scale_and_the_rest_settle_around_them()
    {
        Point[] wanted = [new(0, 0), new(300, 0), new(300, 100), new(0, 200)];
        Assert.All([Cycle(4), Petersen(), Graph.FromEdges(6, [new Edge(0, 4)]), Cycle(4).Subdivide(3)], graph =>
        {
            var positions = wanted.Index().ToDictionary(entry => entry.Index, entry => entry.Item);
            Point[] points =
                [.. Figure.Of(graph, new PictureOptions { Positions = positions }).Discs.Select(d => d.Place)];
            double scale = (points[1].X - points[0].X) / 300;
            Assert.InRange(scale, 0.002, 0.03);
            Assert.All(wanted.Index(), at =>
                Assert.Equal(0, (points[at.Index] - points[0] - (scale * at.Item)).Length, 6));
            Assert.All(Pairs(points), pair => Assert.True((pair.A - pair.B).Length > 0.2));
        });
    }

    private static IEnumerable<(T A, T B)> Pairs<T>(T[] items) =>
        items.SelectMany((a, i) => items.Take(i).Select(b => (a, b)));

    private static IEnumerable<Point> Samples(Curve curve) => Enumerable.Range(0, 101).Select(i => curve.At(i / 100.0));

    private static bool Cross(Point a, Point b, Point c, Point d) =>
        (b - a).Cross(c - a) * (b - a).Cross(d - a) < -1e-14 && (d - c).Cross(a - c) * (d - c).Cross(b - c) < -1e-14;

    private static int Crossings(Graph graph, Point[] points) => Pairs([.. graph.Edges]).Count(pair =>
        Cross(points[pair.A.From], points[pair.A.To], points[pair.B.From], points[pair.B.To]));

    private static double Clearance(Graph graph, Point[] points) => graph.Edges.Min(edge => points
        .Where((_, v) => v != edge.From && v != edge.To)
        .Min(point => point.DistanceTo(points[edge.From], points[edge.To])));
}
