using System.Runtime.CompilerServices;

namespace ChipScript.Drawing;

/// <summary>
/// The energy of a drawing: springs between vertices, and a push between a vertex and any vertex or edge near it.
/// </summary>
internal sealed class Forces
{
    private const double Caution = 0.7;
    private const int MostKeptOffEdges = 160;

    private readonly Edge[] edges;
    private readonly Spring[] springs;
    private readonly double reach;
    private readonly double edgeReach;
    private readonly double strength;

    // With none, the push grows without limit, and is a wall.
    private readonly double softness;
    private readonly List<(int Vertex, int From, int To)> close = [];

    private Forces(Graph graph, IEnumerable<Spring> springs, double reach, double strength, bool isPlane)
    {
        edges = [.. graph.Edges];
        this.springs = [.. springs];
        this.reach = reach;
        this.strength = strength;

        // In a large tangle there is no keeping clear of edges.
        edgeReach = reach * (isPlane ? 0.6 : graph.VertexCount <= MostKeptOffEdges ? 0.45 : 0);
        softness = isPlane ? 0 : 0.3;
        Gradient = new Point[graph.VertexCount];
        Stiffness = new double[graph.VertexCount];
    }

    /// <summary>At the places last measured.</summary>
    public Point[] Gradient { get; }

    /// <summary>Roughly, how fast the gradient at each vertex changes as it moves.</summary>
    public double[] Stiffness { get; }

    /// <summary>
    /// The pairs looked at so far. Effort is limited by this, since a clock would vary from run to run.
    /// </summary>
    public long Work { get; private set; }

    /// <summary>Vertices want to be as far apart as they are in the graph, which must be connected.</summary>
    public static Forces OfDistances(Graph graph, bool isPlane) =>
        new(graph, Distances(graph, isPlane ? 30_000 : 400_000), 0.95, 1.5, isPlane);

    /// <summary>Edges pull tight and all else pushes, which spreads a plane graph evenly in its outer face.</summary>
    public static Forces OfTautEdges(Graph graph) =>
        new(graph, graph.Edges.Select(edge => new Spring(edge.From, edge.To, 0, 1)), 1.8, 2, isPlane: true);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Energy(Point[] points)
    {
        Array.Clear(Gradient);
        Array.Fill(Stiffness, 1e-3);
        double energy = 0;
        foreach (var (from, to, length, weight) in springs)
        {
            var line = points[to] - points[from];
            double distance = line.Length + 1e-300, stretch = distance - length;
            energy += weight * stretch * stretch;
            Add(to, 1, 2 * weight * stretch / distance * line, 2 * weight);
            Add(from, -1, 2 * weight * stretch / distance * line, 2 * weight);
        }

        Work += (springs.Length / 2) + (10 * points.Length);
        int[] byX = [.. Enumerable.Range(0, points.Length)];
        double[] xs = Array.ConvertAll(points, point => point.X);
        Array.Sort(xs, byX);
        energy += BetweenVertices(points, byX, xs);
        return edgeReach > 0 ? energy + BetweenVerticesAndEdges(points, byX, xs) : energy;
    }

    /// <summary>How much of a move from the places last measured is safe: no vertex can get through a wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SafePart(Point[] points, Point[] move)
    {
        if (softness > 0)
            return 1;

        // What is out of reach now cannot meet if each moves less than half of that.
        double part = Math.Min(1, 0.49 * edgeReach / move.Max(step => step.Length));
        foreach (var (v, from, to) in close)
        {
            Point line = points[to] - points[from], offset = points[v] - points[from];
            Point stretch = move[to] - move[from], drift = move[v] - move[from];

            // The vertex is in line with the edge when the area of their triangle, a quadratic in time, is zero.
            double a = stretch.Cross(drift), b = line.Cross(drift) + stretch.Cross(offset), c = line.Cross(offset);
            double q = -(b + Math.CopySign(Math.Sqrt((b * b) - (4 * a * c)), b)) / 2;
            foreach (double time in (ReadOnlySpan<double>)[q / a, c / q])
            {
                bool isSoon = time > 0 && Caution * time < part;
                if (isSoon && (offset + (time * drift)).FootOn(default, line + (time * stretch)) is > 0 and < 1)
                    part = Caution * time;
            }

            part = Math.Min(part, Math.Min(Approach(offset, drift), Approach(offset - line, drift - stretch)));
        }

        return part;

        // Two vertices on a mirror could pass through each other.
        static double Approach(Point apart, Point drift) =>
            apart.Dot(drift) < 0 ? -Caution * apart.Dot(apart) / apart.Dot(drift) : 1;
    }

    /// <summary>If there would be too many springs, each of a random few stands for several.</summary>
    private static List<Spring> Distances(Graph graph, int most)
    {
        int n = graph.VertexCount, stride = 1 + (n * n / most), diameter = 1;
        var random = new SeededRandom(n);
        List<Spring> springs = [.. graph.Edges.Select(edge => new Spring(edge.From, edge.To, 1, 1))];
        for (int u = 0; u < n; u++)
        {
            Cancellation.Check();
            int[] distance = graph.DistancesFrom(u);
            diameter = Math.Max(diameter, distance.Max());
            for (int v = random.Below(stride); v < u; v += 1 + random.Below((2 * stride) - 1))
            {
                if (distance[v] is > 1 and var steps)
                    springs.Add(new Spring(u, v, steps, Math.Min(0.5, (double)stride / steps / steps)));
            }
        }

        // A dense graph needs more room than its edges ask for.
        double unit = Math.Max(1, 1.05 * Math.Sqrt(n) / diameter);
        return springs.ConvertAll(spring => spring with { Length = unit * spring.Length });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BetweenVertices(Point[] points, int[] byX, double[] xs)
    {
        double energy = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            for (int j = i + 1; j < xs.Length && xs[j] - xs[i] < reach; j++, Work++)
            {
                var apart = points[byX[j]] - points[byX[i]];
                if (apart.Dot(apart) >= reach * reach)
                    continue;
                var (own, slope, stiffness) = Push(apart, reach);
                energy += own;
                Add(byX[j], 1, slope, stiffness);
                Add(byX[i], -1, slope, stiffness);
            }
        }

        return energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BetweenVerticesAndEdges(Point[] points, int[] byX, double[] xs)
    {
        close.Clear();
        double energy = 0, weight = softness > 0 ? 0.5 * Math.Min(1, 2.0 * points.Length / edges.Length) : 1;
        foreach (var (from, to, _) in edges)
        {
            Point a = points[from], b = points[to];
            var near = Box.Of(a, b).Grown(edgeReach);
            int found = xs.AsSpan().BinarySearch(near.Left);
            for (int i = found < 0 ? ~found : found; i < xs.Length && xs[i] < near.Right; i++, Work++)
            {
                int v = byX[i];
                if (!near.Contains(points[v]) || v == from || v == to)
                    continue;
                double foot = points[v].FootOn(a, b);
                var apart = points[v] - a - (foot * (b - a));
                if (apart.Dot(apart) >= edgeReach * edgeReach)
                    continue;
                close.Add((v, from, to));
                var (own, slope, stiffness) = Push(apart, edgeReach);
                energy += weight * own;
                Add(v, 1, weight * slope, weight * stiffness);
                Add(from, foot - 1, weight * slope, weight * stiffness);
                Add(to, -foot, weight * slope, weight * stiffness);
            }
        }

        Work += 5 * close.Count;
        return energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Energy, Point Slope, double Stiffness) Push(Point apart, double range)
    {
        double distance = apart.Length + 1e-100, inverse = 1 / (distance + softness);
        double ratio = (range + softness) * inverse, excess = ratio - 1;
        return (
            strength * excess * excess,
            -2 * strength * excess * ratio * inverse / distance * apart,
            2 * strength * excess * ratio * inverse * inverse * 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int vertex, double share, Point slope, double stiffness)
    {
        Gradient[vertex] += share * slope;
        Stiffness[vertex] += Math.Abs(share) * stiffness;
    }

    private readonly record struct Spring(int From, int To, double Length, double Weight);
}
