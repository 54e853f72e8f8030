namespace ChipScript.Drawing;

/// <summary>Places the vertices as the options of a picture ask.</summary>
internal static class Arrangement
{
    /// <param name="graph">The graph, without arrows or loops.</param>
    /// <param name="isInner">Marks the inner vertices of edges that have a length.</param>
    /// <param name="options">The layout, and any positions.</param>
    public static Point[] Of(Graph graph, bool[] isInner, PictureOptions options)
    {
        if (!isInner.Contains(true))
            return Of(graph, options.Layout, options.Positions);
        if (options.Positions.Keys.Any(v => isInner[v]))
            return WithShortEdges(graph, Of(graph, options.Layout, options.Positions));
        var subdivision = new Subdivision(graph, isInner);
        var given =
            options.Positions.ToDictionary(entry => isInner.AsSpan(..entry.Key).Count(false), entry => entry.Value);
        var skeleton = Of(subdivision.Skeleton, options.Layout, given);
        return subdivision.Strung(skeleton, length => Math.Clamp(4.0 / length, 0.14, 0.55), separation: 0.13)
            ?? WithShortEdges(graph, Of(graph, options.Layout, options.Positions));
    }

    /// <summary>Small points need less room than a layout gives.</summary>
    private static Point[] WithShortEdges(Graph graph, Point[] points) =>
        Point.Scaled(points, Math.Min(1, Math.Max(0.5 / new Sketch(graph, points).EdgeLength, 0.3)));

    private static Point[] Of(Graph graph, string layout, IReadOnlyDictionary<int, Point> given)
    {
        if (given.Count < 2)
            return Layouts.Of(graph, layout);
        var points = given.Count == graph.VertexCount
            ? [.. given.OrderBy(entry => entry.Key).Select(entry => entry.Value)]
            : Completed(graph, Layouts.Of(graph, layout), given);

        // Only the shape is the user's, but a size that works is kept, so that positions copied from a page fit.
        var sketch = new Sketch(graph, points);
        var box = Box.Of(points);
        double scale = Math.Min(sketch.ScaleForRoom, 4 * (points.Length + 1) / Math.Max(box.Width, box.Height));
        return scale is > 0.5 and <= 1.05 ? points : Point.Scaled(points, scale);
    }

    /// <summary>Fits a layout to the given places, and lets the other vertices settle among them.</summary>
    private static Point[] Completed(Graph graph, Point[] layout, IReadOnlyDictionary<int, Point> given)
    {
        int[] pinned = [.. given.Keys];
        Point[] wanted = Point.Centred([.. pinned.Select(v => given[v])]);
        var centre = Point.Mean([.. pinned.Select(v => layout[v])]);
        Point[] own = [.. layout.Select(point => point - centre)], mirrored = [.. own.Select(p => p with { Y = -p.Y })];
        var points = Match(own).Length >= Match(mirrored).Length - 1e-9 ? own : mirrored;

        var turn = Point.Towards(Match(points).Angle);
        double size = Math.Sqrt(pinned.Sum(v => own[v].Dot(own[v])) / Vectors.Dot(wanted, wanted));
        points = Array.ConvertAll(points, point => point.Times(turn));
        double misfit = pinned.Select((v, i) => (points[v] - (size * wanted[i])).Length).Max();
        foreach (var (i, v) in pinned.Index())
            points[v] = size * wanted[i];
        if (misfit < 0.1)
            return points;

        // The springs need a connected graph.
        var links = Invariants.Parts(graph, (_, _) => true).Skip(1).Select(part => new Edge(0, part[0]));
        var forces = Forces.OfDistances(Graph.FromEdges(points.Length, graph.Edges.Concat(links)), isPlane: false);
        points =
            [.. points.Select((point, v) => given.ContainsKey(v) ? point : point + Point.OnCircle(0.01, v * 0.382))];
        return Relaxation.Settled(points, forces, move => Array.ForEach(pinned, v => move[v] = default));

        Point Match(Point[] places) =>
            Point.Mean([.. pinned.Select((v, i) => new Point(places[v].Dot(wanted[i]), places[v].Cross(wanted[i])))]);
    }
}
