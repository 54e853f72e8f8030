namespace ChipScript.Drawing;

/// <summary>
/// A subdivided graph, drawn as the graph that it subdivides: the inner vertices of each edge are strung along a line,
/// an arc or a loop.
/// </summary>
internal sealed class Subdivision
{
    private const int Attempts = 6;
    private const double WidestArc = 0.42 * Math.PI;
    private const double WidestPetal = 0.3 * Math.PI;
    private const int PetalSamples = 120;

    private readonly Graph graph;
    private readonly int[] knots;

    /// <param name="graph">A graph.</param>
    /// <param name="isInner">Marks vertices of valence 2, but not all of a cycle.</param>
    public Subdivision(Graph graph, bool[] isInner)
    {
        this.graph = graph;
        knots = [.. Enumerable.Range(0, graph.VertexCount).Where(v => !isInner[v])];
        var seen = new bool[graph.VertexCount];
        foreach (int knot in knots)
        {
            foreach (int first in graph.Neighbors(knot).ToArray().Where(w => isInner[w] ? !seen[w] : knot < w))
            {
                var path = graph.Walk(knot, first, v => isInner[v]);
                path.ForEach(v => seen[v] = true);
                Paths.Add(path);
            }
        }

        var joins = Paths.Where(path => path[0] != path[^1]).Select(path => new Edge(Knot(path[0]), Knot(path[^1])));
        Skeleton = Graph.FromEdges(knots.Length, joins);
    }

    /// <summary>The other vertices in order, with an edge for each path that is not a loop.</summary>
    public Graph Skeleton { get; }

    /// <summary>Each path from end to end, the earlier end first. An edge is a path too.</summary>
    public List<List<int>> Paths { get; } = [];

    /// <summary>
    /// The layout of a connected graph in which every edge that is left after smoothing has inner vertices.
    /// </summary>
    public static Point[]? Layout(Graph graph)
    {
        bool[] isInner = [.. Enumerable.Range(0, graph.VertexCount).Select(graph.IsInner)];
        int plainEdges = graph.Edges.Count(edge => !isInner[edge.From] && !isInner[edge.To]);
        if (graph.MinValence() < 2 || !isInner.Contains(false) || 4 * plainEdges > isInner.Count(inner => inner))
            return null;
        var subdivision = new Subdivision(graph, isInner);
        return subdivision.Strung(Layouts.Of(subdivision.Skeleton), _ => 0.75, Sketch.LeastSeparation);
    }

    /// <summary>Places all vertices, given the skeleton. Null if paths cross where its edges do not.</summary>
    /// <param name="skeleton">The places of the skeleton, which may be enlarged.</param>
    /// <param name="spacing">The distance between neighbours on a path of so many edges.</param>
    /// <param name="separation">The least distance between any two vertices.</param>
    public Point[]? Strung(Point[] skeleton, Func<int, double> spacing, double separation)
    {
        bool isPlane = new Sketch(Skeleton, skeleton).IsPlane;
        var points = new Point[graph.VertexCount];
        foreach (var (i, v) in knots.Index())
            points[v] = skeleton[i];
        var bundles = Paths.Where(path => path[0] != path[^1]).GroupBy(path => (path[0], path[^1])).ToList();
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            // Where paths cross, their vertices may meet, so later attempts slide them along.
            double slide = isPlane ? 0 : 0.08 * attempt;
            foreach (var bundle in bundles)
                PlaceBundle(points, [.. bundle.OrderBy(path => path.Count)], Math.Pow(0.75, attempt), slide);
            double scale = bundles.SelectMany(bundle => bundle).Where(path => path.Count > 2)
                .Select(path => spacing(path.Count - 1) / (points[path[1]] - points[path[0]]).Length)
                .Append(attempt == 0 || !isPlane ? 1 : 1.3)
                .Max();
            points = Point.Scaled(points, scale);
            foreach (var loops in Paths.Where(path => path[0] == path[^1]).GroupBy(path => path[0]))
                PlaceLoops(points, [.. loops], spacing);

            var sketch = new Sketch(graph, points);
            double needed = Math.Max(separation / sketch.Separation, isPlane ? separation / 2 / sketch.Clearance : 0);
            if (isPlane ? sketch.IsPlane && needed < 4 : needed < 1.2 || (attempt == Attempts - 1 && needed < 4))
                return Point.Scaled(points, Math.Max(1, needed));
        }

        return null;
    }

    private int Knot(int vertex) => Array.BinarySearch(knots, vertex);

    /// <summary>The shortest path runs in the middle, and the others in arcs to either side.</summary>
    private void PlaceBundle(Point[] points, List<List<int>> bundle, double narrowing, double slide)
    {
        var (from, to) = (bundle[0][0], bundle[0][^1]);
        var (start, line) = (points[from], points[to] - points[from]);
        bool hasMiddle = bundle.Count % 2 == 1 || bundle[0].Count == 2;
        int arcs = bundle.Count - (hasMiddle ? 1 : 0), roomier = Room(1) > Room(-1) + 1e-6 ? 1 : -1;
        foreach (var (i, path) in bundle.Index())
        {
            int arc = hasMiddle ? i - 1 : i, side = arc % 2 == 0 ? roomier : -roomier;
            double inset = hasMiddle ? 0 : 0.5;
            double share = arc < 0 ? 0 : ((arc / 2) + 1 - inset) / (((arcs + 1) / 2) - inset);

            // The tangent of half the angle goes with the bulge, which should grow evenly from arc to arc.
            double angle = 2 * side * Math.Atan(share * Math.Tan(Room(side) * narrowing / 2));
            for (int step = 1; step < path.Count - 1; step++)
            {
                double t = (step + slide) / (path.Count - 1);
                double chord = angle == 0 ? t : Math.Sin(angle * t) / Math.Sin(angle);
                points[path[step]] = start + (chord * line.Times(Point.Towards(angle * (1 - t))));
            }
        }

        double Room(int side) => Math.Min(
            WidestArc,
            0.4 * Math.Min(
                Angles.Free(Directions(points, from), line.Angle, side),
                Angles.Free(Directions(points, to), (-1 * line).Angle, -side)));
    }

    private IEnumerable<double> Directions(Point[] points, int knot) =>
        Skeleton.Neighbors(Knot(knot)).ToArray().Select(other => (points[knots[other]] - points[knot]).Angle);

    /// <summary>A loop is a petal as wide as its wedge allows, and a circle if that is half the plane.</summary>
    private void PlaceLoops(Point[] points, List<List<int>> loops, Func<int, double> spacing)
    {
        int knot = loops[0][0];
        double[] taken = [.. graph.Neighbors(knot).ToArray()
            .Where(w => !loops.Exists(loop => loop.Contains(w)))
            .Select(w => (points[w] - points[knot]).Angle)];
        var outwards = points[knot] - Point.Mean([.. knots.Select(v => points[v])]);
        foreach (var (loop, (middle, width)) in loops.Zip(Angles.Wedges(taken, loops.Count, outwards)))
        {
            bool isRound = width > 0.9 * Math.PI && (loops.Count == 1 || taken.Length == 0);
            double half = isRound ? Math.PI / 2 : Math.Min(0.45 * width, WidestPetal);
            Point[] petal = [.. Enumerable.Range(0, PetalSamples + 1)
                .Select(i => (2.0 * i / PetalSamples) - 1)
                .Select(t => Math.Cos(t * Math.PI / 2) * Point.Towards(middle + (t * half)))];
            var reached = new double[petal.Length];
            for (int i = 1; i < petal.Length; i++)
                reached[i] = reached[i - 1] + (petal[i] - petal[i - 1]).Length;
            int length = loop.Count - 1;
            double size = Math.Max(loops.Count > 2 ? 1.5 : 0.95, 1.1 * length * spacing(length) / reached[^1]);
            for (int step = 1; step < length; step++)
            {
                double along = reached[^1] * step / length;
                int i = Array.FindIndex(reached, distance => distance > along);
                double part = (along - reached[i - 1]) / (reached[i] - reached[i - 1]);
                points[loop[step]] = points[knot] + (size * (petal[i - 1] + (part * (petal[i] - petal[i - 1]))));
            }
        }
    }
}
