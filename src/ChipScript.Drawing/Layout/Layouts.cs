namespace ChipScript.Drawing;

/// <summary>Places the vertices of a graph, the same way on every run, with neighbours about one unit apart.</summary>
internal static class Layouts
{
    private const double ComponentGap = 1.2;
    private const int MostAlwaysPlane = 300;

    public static IReadOnlyList<string> Names { get; } = ["circle", "planar", "spring", "layers"];

    /// <param name="graph">Any graph.</param>
    /// <param name="name">One of the <see cref="Names"/>, or empty for the one that suits the graph.</param>
    public static Point[] Of(Graph graph, string name = "")
    {
        if (graph.VertexCount < 2)
            return new Point[graph.VertexCount];
        if (name == "circle")
            return Rings.Circle(graph);
        if (name == "planar" && !Planarity.Holds(graph))
        {
            throw new ChipFiringException(
                "this graph is not planar, so it has no \"planar\" layout; try \"spring\", \"circle\" or \"layers\"");
        }

        if (!graph.IsConnected)
            return SideBySide(graph, name);
        return name switch
        {
            "spring" => SpringLayout.Sketch(graph).Finished(),
            "layers" => Rows.Layers(graph),
            _ => Solids.Layout(graph) ?? Chains.Layout(graph) ?? Rings.Layout(graph) ?? Boards.GridSquares(graph)
                ?? (name == "planar" ? Plane(graph, insists: true)
                    : Planarity.Holds(graph) ? Products.Layout(graph) ?? Plane(graph, insists: false)
                    : Crossed(graph)),
        };
    }

    /// <summary>
    /// A large graph may have no plane drawing in which anything can be seen; then crossings are better.
    /// </summary>
    private static Point[] Plane(Graph graph, bool insists)
    {
        var points = Rows.BetweenPoles(graph) ?? Subdivision.Layout(graph);
        if (points is null || Box.Of(points).Width > 2 * Sketch.PageWidth)
        {
            var free = PlaneLayout.Of(graph);
            points = points is null || Box.Of(points).Width > 2 * Box.Of(free).Width ? free : points;
        }

        bool isVast = points.Length > MostAlwaysPlane && Box.Of(points).Width > 15 * Math.Sqrt(points.Length);
        return isVast && !insists ? SpringLayout.Sketch(graph).Finished() : points;
    }

    private static Point[] Crossed(Graph graph)
    {
        if (Rows.CompleteParts(graph) is { } parts)
            return Rows.ByParts(graph, parts);
        if ((Boards.Layout(graph) ?? Products.Layout(graph) ?? Subdivision.Layout(graph)) is { } shaped)
            return shaped;
        var turning = RotationLayout.Sketches(graph, isPlane: false).MinBy(sketch => Math.Round(sketch.Cost, 3));
        if (turning is { Symmetry.Order: > 2 })
            return turning.Finished();
        if (Rows.TwoRows(graph) is { } rows)
            return rows;
        var spring = SpringLayout.Sketch(graph);
        return (turning?.Cost < spring.Cost ? turning : spring).Finished();
    }

    /// <summary>Components go side by side, in rows.</summary>
    private static Point[] SideBySide(Graph graph, string name)
    {
        var drawn = Invariants.Parts(graph, (_, _) => true)
            .Select(part => part.Order().ToArray())
            .Select(part => (Vertices: part, Points: Of(graph.Induced(part), name)))
            .ToList();
        double area = drawn.Select(part => Box.Of(part.Points).Grown(ComponentGap / 2))
            .Sum(box => box.Width * box.Height);
        double x = 0, top = 0, bottom = 0, rowWidth = Math.Max(7, 1.3 * Math.Sqrt(area));
        var points = new Point[graph.VertexCount];
        foreach (var (vertices, own) in drawn)
        {
            var box = Box.Of(own);
            if (x > 0 && x + (box.Width / 2) > rowWidth)
                (x, top) = (0, bottom + ComponentGap);
            foreach (var (i, v) in vertices.Index())
                points[v] = own[i] + new Point(x - box.Left, top - box.Top);
            x += box.Width + ComponentGap;
            bottom = Math.Max(bottom, top + box.Height);
        }

        return points;
    }
}
