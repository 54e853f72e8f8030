namespace ChipScript.Drawing;

/// <summary>Cycles and complete graphs on a circle, and wheels around their hub.</summary>
internal static class Rings
{
    public static Point[]? Layout(Graph graph)
    {
        int n = graph.VertexCount;
        int[] all = [.. Enumerable.Range(0, n)];
        if (n >= 3 && all.All(v => graph.Neighbors(v).Length == n - 1))
            return Circle(graph);
        if (Cycle(graph, all) is { } cycle)
            return Around(cycle, n);
        int hub = Array.FindIndex(all, v => graph.Neighbors(v).Length == n - 1);
        return hub >= 0 && Cycle(graph, [.. all.Where(v => v != hub)]) is { } rim ? Around(rim, n) : null;
    }

    /// <summary>All vertices in order, clockwise from the top.</summary>
    public static Point[] Circle(Graph graph)
    {
        int n = graph.VertexCount;
        double side = n <= 10 ? 1.25 : 1;
        return [.. Enumerable.Range(0, n).Select(v => Point.OnCircle(side * Radius(n), (double)v / n))];
    }

    /// <summary>The radius at which the corners of a regular polygon are one unit apart.</summary>
    public static double Radius(int corners) => 0.5 / Math.Sin(Math.PI / corners);

    /// <summary>The given vertices in order around the cycle that they induce, if they do.</summary>
    public static List<int>? Cycle(Graph graph, IReadOnlyList<int> vertices)
    {
        HashSet<int> members = [.. vertices];
        if (vertices.Count < 3 || vertices.Any(v => Within(v).Length != 2))
            return null;
        List<int> cycle = [vertices[0], Within(vertices[0])[0]];
        while (Within(cycle[^1]).First(w => w != cycle[^2]) is var next && next != cycle[0])
            cycle.Add(next);
        return cycle.Count == vertices.Count ? cycle : null;

        int[] Within(int v) => [.. graph.Neighbors(v).ToArray().Where(members.Contains)];
    }

    private static Point[] Around(List<int> cycle, int vertexCount)
    {
        var points = new Point[vertexCount];
        double side = cycle.Count <= 12 ? 1 : 0.75;
        double radius = Math.Max(cycle.Count < vertexCount ? 1.2 : 0.9, side * Radius(cycle.Count));
        foreach (var (i, v) in cycle.Index())
            points[v] = Point.OnCircle(radius, (double)i / cycle.Count);
        return points;
    }
}
