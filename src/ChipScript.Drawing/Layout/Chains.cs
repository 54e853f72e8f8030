namespace ChipScript.Drawing;

/// <summary>
/// Loops and single vertices joined in a row by bridges, drawn from left to right. A path is such a chain.
/// </summary>
internal static class Chains
{
    private const double LongestRow = 15;

    public static Point[]? Layout(Graph graph)
    {
        if (graph.Edges.Count() > 2 * graph.VertexCount)
            return null;
        var links = Links(graph);
        var linkOf = new int[graph.VertexCount];
        foreach (var (i, link) in links.Index())
            link.ForEach(v => linkOf[v] = i);
        var bridges = links.ConvertAll(link => link
            .SelectMany(v => graph.Neighbors(v).ToArray().Select(w => (Own: v, Other: w)))
            .Where(edge => linkOf[edge.Other] != linkOf[edge.Own])
            .ToList());
        if (bridges.Exists(ends => ends.Count > 2) || (links.Count == 1 && graph.VertexCount > 2))
            return null;

        var points = new Point[graph.VertexCount];
        double left = 0;
        List<(List<int> Loop, int Entry, int Exit)> chain = [];
        for (int here = bridges.FindIndex(ends => ends.Count < 2), entry = -1, previous = -1; here >= 0;)
        {
            if ((links[here].Count <= 2 ? links[here] : Rings.Cycle(graph, links[here])) is not { } loop)
                return null;
            var (exit, next) = bridges[here]
                .FirstOrDefault(bridge => linkOf[bridge.Other] != previous, (Own: -1, Other: -1));
            chain.Add((loop, entry, exit));
            left = Place(loop, loop.IndexOf(entry), loop.IndexOf(exit), left, points) + 1;
            previous = here;
            entry = next;
            here = next < 0 ? -1 : linkOf[next];
        }

        points = left - 1 > LongestRow ? Folded(chain, points) : points;
        return Point.Scaled(points, Math.Clamp(Sketch.PageWidth / Box.Of(points).Width, 0.75, 1));
    }

    /// <summary>A long chain runs to and fro, so that it need not shrink to nothing to fit a page.</summary>
    private static Point[] Folded(List<(List<int> Loop, int Entry, int Exit)> chain, Point[] straight)
    {
        var whole = Box.Of(straight);
        double drop = (2 * Math.Max(-whole.Top, whole.Bottom)) + 1;
        double rowLength = whole.Width / Math.Ceiling(whole.Width / Math.Max(10, Math.Sqrt(1.5 * whole.Width * drop)));
        var points = new Point[straight.Length];
        var (start, corner, direction) = (0.0, default(Point), 1);
        foreach (var (i, (loop, entry, _)) in chain.Index())
        {
            bool turns = i > 0 && straight[entry].X - start > rowLength;
            if (turns)
            {
                start = straight[entry].X;
                corner = points[chain[i - 1].Exit] + new Point(0, drop);
                direction = -direction;
            }

            // After a turn the loop hangs the other way up, out of the way of the bridge that comes down to it.
            foreach (int v in loop)
                points[v] = corner + new Point(direction * (straight[v].X - start), (turns ? -1 : 1) * straight[v].Y);
        }

        return points;
    }

    /// <summary>The pieces that remain when the bridges are cut.</summary>
    private static List<List<int>> Links(Graph graph)
    {
        var bridges = new Bridges(graph);
        return [.. Invariants.Parts(graph, (v, w) => !bridges.Joins(v, w))];
    }

    /// <summary>
    /// Sets a regular polygon with the entry to the left of the exit, both on the axis. Returns its right end.
    /// </summary>
    private static double Place(List<int> loop, int entry, int exit, double left, Point[] points)
    {
        int n = loop.Count;
        entry = entry >= 0 ? entry : exit >= 0 ? (exit + (n / 2)) % n : 0;
        exit = exit >= 0 ? exit : (entry + ((n + 1) / 2)) % n;
        int steps = (exit - entry + n) % n, direction = 2 * steps > n ? -1 : 1;
        double radius = n == 1 ? 0 : Rings.Radius(n), half = Math.Min(steps, n - steps) / (2.0 * n);

        // The shorter arc between the two runs along the bottom.
        var corners = loop
            .Select((_, i) => Point.OnCircle(radius, 0.5 + half - (direction * (i - entry) / (double)n)))
            .ToList();
        var shift = new Point(left - corners.Min(corner => corner.X), -corners[entry].Y);
        foreach (var (i, v) in loop.Index())
            points[v] = corners[i] + shift;
        return corners.Max(corner => corner.X) + shift.X;
    }
}
