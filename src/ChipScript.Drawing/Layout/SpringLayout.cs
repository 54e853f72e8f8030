using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;

namespace ChipScript.Drawing;

/// <summary>Stress minimisation, for a connected graph with no shape of its own. MSAGL gives the start.</summary>
internal static class SpringLayout
{
    private const double Closest = 0.75;
    private const int MostToSettle = 150;
    private const int MostRandomStarts = 20;

    public static Sketch Sketch(Graph graph)
    {
        int n = graph.VertexCount;
        var start = new Sketch(graph, Spread(ByScaling(graph)));
        var forces = Forces.OfDistances(graph, isPlane: false);
        if (n > MostToSettle)
            return new Sketch(graph, Spread(Relaxation.Settled(start.Points, forces, _ => { })));
        var random = new SeededRandom(n);
        return Enumerable.Range(0, Math.Min(MostRandomStarts, 3 * MostToSettle / n))
            .Select(_ => new Sketch(graph, [.. Enumerable.Range(0, n).Select(_ => new Point(Chance(), Chance()))]))
            .Prepend(start)
            .Select(sketch => Relaxation.Of(graph, sketch, forces))
            .MinBy(sketch => Math.Round(sketch.Cost, 3))!;

        double Chance() => random.Below(1_000_000) / 1e6;
    }

    private static Point[] ByScaling(Graph graph)
    {
        var geometry = new GeometryGraph();
        Node[] nodes = [.. graph.Names.Select(_ => new Node(CurveFactory.CreateCircle(1, default)))];
        Array.ForEach(nodes, geometry.Nodes.Add);
        foreach (var (from, to, _) in graph.Edges)
            geometry.Edges.Add(new Microsoft.Msagl.Core.Layout.Edge(nodes[from], nodes[to]));
        var settings = new MdsLayoutSettings
        {
            RemoveOverlaps = false,
            IterationsWithMajorization = 0,
            PivotNumber = 20,
            RunInParallel = false,
        };
        new MdsGraphLayout(settings, geometry).Run();
        var points = Array.ConvertAll(nodes, node => new Point(node.Center.X, node.Center.Y));

        // A dense graph needs more room than its edges ask for.
        double edge = graph.Edges.Average(e => (points[e.From] - points[e.To]).Length);
        double extent = points.Max(point => (point - points[0]).Length);
        double scale = Math.Max(1.35 / edge, 1.15 * Math.Sqrt(points.Length) / extent);
        return double.IsFinite(scale) ? Point.Scaled(points, scale) : new Point[points.Length];
    }

    /// <summary>Vertices with the same neighbours land on the same spot, so push apart whatever is too close.</summary>
    private static Point[] Spread(Point[] points)
    {
        bool moved = true;
        for (int round = 0; round < 100 && moved; round++)
        {
            Cancellation.Check();
            moved = false;

            // What is still crowded after many rounds needs more room as a whole.
            points = round < 10 ? points : Point.Scaled(points, 1.015);
            int[] byX = [.. Enumerable.Range(0, points.Length).OrderBy(v => points[v].X)];
            foreach (var (i, v) in byX.Index())
            {
                for (int j = i + 1; j < byX.Length && points[byX[j]].X - points[v].X < Closest; j++)
                {
                    var apart = points[v] - points[byX[j]];
                    if (apart.Dot(apart) >= Closest * Closest * 0.6)
                        continue;
                    var direction = apart.Length > 1e-3 ? 1 / apart.Length * apart : Point.OnCircle(1, j * 0.382);
                    var push = (Closest - apart.Length) / 2 * direction;
                    points[v] += push;
                    points[byX[j]] -= push;
                    moved = true;
                }
            }
        }

        return points;
    }
}
