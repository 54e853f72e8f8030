using System.Runtime.CompilerServices;
using static ChipScript.Drawing.Vectors;

namespace ChipScript.Drawing;

/// <summary>
/// A plane graph whose inner faces are cut into triangles by new vertices, in a way that keeps its symmetry. Any plane
/// drawing of the mesh is one of the graph.
/// </summary>
internal sealed class Mesh
{
    private const int MostIterations = 600;

    private readonly List<(int A, int B, int C)> triangles = [];
    private readonly List<int> rim;
    private readonly int original;
    private int count;

    public Mesh(int vertexCount, List<List<int>> faces, List<int> outer)
    {
        count = original = vertexCount;
        rim = Lined(outer);
        foreach (var face in faces.Where(face => face != outer))
            Fill(Lined(face));
    }

    /// <summary>
    /// Tutte's drawings: the rim is a regular polygon, and each other vertex a weighted mean of its neighbours. From
    /// one to the next, long edges pull harder, which opens what is crowded.
    /// </summary>
    public IEnumerable<Point[]> Barycentric()
    {
        var springs = Springs();
        var points = new Point[count];
        foreach (var (i, v) in rim.Index())
            points[v] = Point.OnCircle(1, (double)i / rim.Count);
        while (true)
        {
            points = Balanced(points, springs);
            yield return points[..original];
            foreach (ref var spring in springs.AsSpan())
                spring.Weight *= Math.Sqrt((points[spring.To] - points[spring.From]).Length + 1e-9);
        }
    }

    /// <summary>
    /// The drawing of de Fraysseix, Pach and Pollack. It has no symmetry, but lies on a small grid, where Tutte's can
    /// shrink beyond what numbers tell apart.
    /// </summary>
    public Point[] OnGrid()
    {
        var (order, contour) = CanonicalOrder();
        var x = new int[count + 1];
        var y = new int[count + 1];

        // The vertices placed, each followed by those that it covers. A shift moves all from some vertex on.
        List<int> placed = [.. contour];
        foreach (var (v, left, right, firstCovered) in order)
        {
            int start = placed.IndexOf(firstCovered), end = placed.IndexOf(right);
            for (int i = start; i < placed.Count; i++)
                x[placed[i]] += i < end ? 1 : 2;
            x[v] = (x[left] + x[right] + y[right] - y[left]) / 2;
            y[v] = (x[right] - x[left] + y[right] + y[left]) / 2;
            placed.Insert(start, v);
        }

        return [.. Enumerable.Range(0, original).Select(v => new Point(x[v], -Math.Sqrt(3) * y[v]))];
    }

    /// <summary>Conjugate gradients, with each vertex scaled by its total weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Point[] Balanced(Point[] points, (int From, int To, double Weight)[] springs)
    {
        var total = new double[count];
        foreach (var (from, to, weight) in springs)
            (total[from], total[to]) = (total[from] + weight, total[to] + weight);
        Point[] residual = Pull(points, springs), direction = new Point[count], scaled = new Point[count];
        double before = 1;
        for (int i = 0; i < MostIterations; i++)
        {
            Cancellation.Check();
            for (int v = 0; v < count; v++)
                scaled[v] = 1 / total[v] * residual[v];
            if (Dot(scaled, scaled) < 1e-24)
                break;
            double error = Dot(residual, scaled);
            direction = Sum(scaled, error / before, direction);
            var response = Pull(direction, springs);
            double step = -error / Dot(direction, response);
            (points, residual, before) = (Sum(points, step, direction), Sum(residual, step, response), error);
        }

        return points;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Point[] Pull(Point[] points, (int From, int To, double Weight)[] springs)
    {
        var pull = new Point[count];
        foreach (var (from, to, weight) in springs)
        {
            pull[from] += weight * (points[to] - points[from]);
            pull[to] += weight * (points[from] - points[to]);
        }

        rim.ForEach(v => pull[v] = default);
        return pull;
    }

    /// <summary>Closes the mesh with a vertex above the rim, and takes vertices off the top down to one edge.</summary>
    private (Stack<(int Vertex, int Left, int Right, int FirstCovered)> Order, List<int> Base) CanonicalOrder()
    {
        var third = new Dictionary<(int, int), int>();
        foreach (var (a, b, c) in triangles.Concat(rim.Select((v, i) => (v, rim[(i + 1) % rim.Count], count))))
            (third[(a, b)], third[(b, c)], third[(c, a)]) = (c, a, b);
        var neighbors = third.Keys.ToLookup(dart => dart.Item1, dart => dart.Item2);
        var order = new Stack<(int, int, int, int)>();
        List<int> contour = [rim[0], count, rim[1]];
        var exposedNeighbors = new int[count + 1];
        contour.ForEach(v => Expose(v, 1));
        while (contour.Count > 2)
        {
            Cancellation.Check();
            int i = contour.FindIndex(1, v => exposedNeighbors[v] == 2);
            var (v, left, right) = (contour[i], contour[i - 1], contour[i + 1]);
            List<int> covered = [];
            for (int w = third[(left, v)]; w != right; w = third[(w, v)])
                covered.Add(w);
            order.Push((v, left, right, covered.FirstOrDefault(right)));
            contour.RemoveAt(i);
            contour.InsertRange(i, covered);
            Expose(v, -1);
            covered.ForEach(w => Expose(w, 1));
        }

        return (order, contour);

        void Expose(int v, int change)
        {
            foreach (int w in neighbors[v])
                exposedNeighbors[w] += change;
        }
    }

    /// <summary>
    /// Edges at hubs, and those that run round the centre, are weak: they are what shrinks a drawing.
    /// </summary>
    private (int From, int To, double Weight)[] Springs()
    {
        var sides = triangles.SelectMany(t => (Edge[])[new(t.A, t.B), new(t.B, t.C), new(t.C, t.A)]);
        var graph = Graph.FromEdges(count + 1, sides.Concat(rim.Select(v => new Edge(v, count))));
        int[] depth = graph.DistancesFrom(count);
        double around = 1.0 / depth.Max();
        return [.. graph.Edges.Where(edge => edge.To < count).Select(edge => (
            edge.From,
            edge.To,
            (depth[edge.From] == depth[edge.To] ? around : 1) / graph.Valence(edge.From) / graph.Valence(edge.To)))];
    }

    /// <summary>A face that meets a vertex twice gets a lining of new vertices, which is a true cycle.</summary>
    private List<int> Lined(List<int> walk)
    {
        int n = walk.Count;
        if (walk.Distinct().Count() == n)
            return walk;
        List<int> lining = [.. Enumerable.Range(count, n)];
        count += n;
        for (int i = 0; i < n; i++)
        {
            int next = (i + 1) % n;
            triangles.Add((walk[i], walk[next], lining[i]));
            triangles.Add((lining[i], walk[next], lining[next]));
        }

        return lining;
    }

    private void Fill(List<int> cycle)
    {
        if (cycle is [var a, var b, var c])
        {
            triangles.Add((a, b, c));
            return;
        }

        int centre = count++;
        triangles.AddRange(cycle.Select((v, i) => (v, cycle[(i + 1) % cycle.Count], centre)));
    }
}
