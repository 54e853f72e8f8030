namespace ChipScript.Drawing;

/// <summary>The rotation and the mirror, through its centre, that carry a drawing onto itself.</summary>
/// <param name="Order">How many turns by the least rotation make a full one.</param>
/// <param name="Turn">Where that rotation takes each vertex.</param>
/// <param name="Axis">The direction of a mirror, if there is one.</param>
/// <param name="Flip">Where the mirror takes each vertex.</param>
internal sealed record Symmetry(int Order, int[]? Turn, Point? Axis, int[]? Flip)
{
    public static Symmetry Of(Graph graph, Point[] points, double tolerance)
    {
        points = Point.Centred(points);
        var far = points.MaxBy(point => point.Length);
        Point[] rim = [.. points.Where(point => point.Length > far.Length - tolerance)];
        int[] byX = [.. Enumerable.Range(0, points.Length).OrderBy(v => points[v].X)];
        double[] xs = Array.ConvertAll(byX, v => points[v].X);

        var (order, turn) = Enumerable.Range(2, Math.Max(0, rim.Length - 1)).Reverse()
            .Select(k => (Order: k, Turn: Images(point => point.Times(Point.Towards(Math.Tau / k)))))
            .FirstOrDefault(found => found.Turn is not null, (1, null));
        var (axis, flip) = rim.Select(point => Point.Towards((point.Angle + far.Angle) / 2))
            .Select(line => (Axis: (Point?)line, Flip: Images(point => point.Mirrored(line))))
            .FirstOrDefault(found => found.Flip is not null);
        return new Symmetry(order, turn, axis, flip);

        int[]? Images(Func<Point, Point> move)
        {
            var images = new int[points.Length];
            for (int v = 0; v < points.Length; v++)
            {
                if ((images[v] = VertexAt(move(points[v]))) < 0)
                    return null;
            }

            return graph.Edges.All(edge => graph.Slot(images[edge.From], images[edge.To]) >= 0) ? images : null;
        }

        int VertexAt(Point place)
        {
            int found = Array.BinarySearch(xs, place.X - tolerance);
            for (int i = found < 0 ? ~found : found; i < xs.Length && xs[i] <= place.X + tolerance; i++)
            {
                if ((points[byX[i]] - place).Length < tolerance)
                    return byX[i];
            }

            return -1;
        }
    }

    /// <summary>Replaces places about the origin, or moves, by the nearest ones that have this symmetry.</summary>
    public void Impose(Point[] vectors)
    {
        if (Turn is not null)
            ImposeRotation(vectors, Turn);
        if (Axis is not { } axis)
            return;
        Point[] before = [.. vectors];
        for (int v = 0; v < vectors.Length; v++)
            vectors[v] = 0.5 * (before[v] + before[Flip![v]].Mirrored(axis));
    }

    private void ImposeRotation(Point[] vectors, int[] turn)
    {
        Point step = Point.Towards(Math.Tau / Order), back = Point.Towards(-Math.Tau / Order);
        var done = new bool[vectors.Length];
        for (int first = 0; first < vectors.Length; first++)
        {
            if (done[first])
                continue;
            Point sum = default, undo = new(1.0 / Order, 0);
            for (int i = 0, v = first; i < Order; i++, v = turn[v], undo = undo.Times(back))
                sum += vectors[v].Times(undo);
            for (int v = first; !done[v]; v = turn[v], sum = sum.Times(step))
                (vectors[v], done[v]) = (sum, true);
        }
    }
}
