namespace ChipScript.Drawing;

/// <summary>Drawings that show the parts of a multipartite graph, or the layers of any connected one.</summary>
internal static class Rows
{
    private const int MostInTwoRows = 24;
    private const int Sweeps = 12;

    /// <summary>The parts of a complete multipartite graph that is not just complete.</summary>
    public static List<int[]>? CompleteParts(Graph graph)
    {
        int n = graph.VertexCount;
        List<int[]> parts = [];
        var placed = new bool[n];
        foreach (int v in Enumerable.Range(0, n).Where(v => !placed[v]))
        {
            int[] part = [.. Enumerable.Range(0, n).Where(w => graph.Slot(v, w) < 0)];
            if (!Array.TrueForAll(part, w => graph.Neighbors(w).SequenceEqual(graph.Neighbors(v))))
                return null;
            Array.ForEach(part, w => placed[w] = true);
            parts.Add(part);
        }

        return parts.Count < n ? parts : null;
    }

    /// <summary>Two parts as rows, and more as the sides of a polygon, with like sizes facing each other.</summary>
    public static Point[] ByParts(Graph graph, List<int[]> parts)
    {
        if (parts.Count == 2)
            return InRows(graph, parts);
        var alike = parts.GroupBy(part => part.Length).ToList();
        List<int[]> odd = [.. alike.Where(group => group.Count() % 2 == 1).Select(group => group.First())];
        List<int[]> paired = [.. alike.SelectMany(group => group.Skip(group.Count() % 2))];
        List<int[]> ring =
        [
            .. odd.Take(1),
            .. paired.Where((_, i) => i % 2 == 0),
            .. odd.Skip(1),
            .. paired.Where((_, i) => i % 2 == 1).Reverse(),
        ];

        double gap = 2 + (parts.Max(part => part.Length) / 4.0), whole = graph.VertexCount + (parts.Count * (gap - 1));
        double radius = 0.8 * whole / Math.Tau, start = odd.Count > 0 ? (1 - ring[0].Length) / 2.0 : gap / 2;
        var points = new Point[graph.VertexCount];
        foreach (int[] part in ring)
        {
            var first = Point.OnCircle(radius, start / whole);
            var last = Point.OnCircle(radius, (start + part.Length - 1) / whole);
            foreach (var (i, v) in part.Index())
                points[v] = first + (i / Math.Max(1.0, part.Length - 1) * (last - first));
            start += part.Length - 1 + gap;
        }

        return Point.Scaled(points, Math.Max(1, new Sketch(graph, points).ScaleForRoom));
    }

    /// <summary>A planar one has a part of two, which goes above and below a row of the others.</summary>
    public static Point[]? BetweenPoles(Graph graph)
    {
        if (CompleteParts(graph)?.OrderBy(part => part.Length).ToList() is not [[var top, var bottom], var row])
            return null;
        var points = InRows(graph, [[top], row, [bottom]]);
        return Point.Scaled(points, Math.Max(1, new Sketch(graph, points).ScaleForRoom));
    }

    /// <summary>The two sides of a small bipartite graph.</summary>
    public static Point[]? TwoRows(Graph graph)
    {
        if (graph.VertexCount > MostInTwoRows || !graph.IsBipartite())
            return null;
        return InRows(graph, RowsBy([.. graph.DistancesFrom(0).Select(distance => distance % 2)]));
    }

    /// <summary>
    /// A row for each part if the graph is drawn by parts, or else for each distance from the first vertex.
    /// </summary>
    public static Point[] Layers(Graph graph)
    {
        if (Trees.IsTree(graph))
            return Trees.Hanging(graph);
        if (CompleteParts(graph) is { } parts)
            return InRows(graph, parts);
        return (Planarity.Holds(graph) ? null : TwoRows(graph)) ?? InRows(graph, RowsBy(graph.DistancesFrom(0)));
    }

    private static List<int[]> RowsBy(int[] level) =>
        [.. Enumerable.Range(0, level.Length).OrderBy(v => level[v]).GroupBy(v => level[v], (_, row) => row.ToArray())];

    /// <summary>Sweeps up and down sort each row by the mean place of its neighbours, which undoes crossings.</summary>
    private static Point[] InRows(Graph graph, List<int[]> rows)
    {
        int widest = rows.Max(row => row.Length);
        double gap = widest <= 6 ? 1.1 : 0.8, drop = Math.Max(1.1, (1.4 + (0.25 * widest)) / Math.Sqrt(rows.Count - 1));
        var points = new Point[graph.VertexCount];
        foreach (var (y, row) in rows.Index())
            Place(row, y);
        var best = new Sketch(graph, [.. points]);
        for (int sweep = 0; sweep < Sweeps && best.Crossings > 0; sweep++)
        {
            int direction = sweep % 2 == 0 ? 1 : -1;
            foreach (var (y, row) in direction > 0 ? rows.Index() : rows.Index().Reverse())
                Place([.. row.OrderBy(v => Pull(v, direction)).ThenBy(v => points[v].X)], y);
            if (new Sketch(graph, [.. points]) is var sketch && sketch.Crossings < best.Crossings)
                best = sketch;
        }

        return best.Points;

        double Pull(int v, int direction) => graph.Neighbors(v).ToArray()
            .Where(w => direction * (points[v].Y - points[w].Y) > 0)
            .Select(w => points[w].X)
            .DefaultIfEmpty(points[v].X)
            .Average();

        void Place(int[] row, int y)
        {
            foreach (var (i, v) in row.Index())
                points[v] = new Point(gap * (i - ((row.Length - 1) / 2.0)), drop * y);
        }
    }
}
