using System.Runtime.CompilerServices;

namespace ChipScript.Drawing;

/// <summary>
/// Sets the cycles of an automorphism as regular polygons around one centre. Annealing chooses the size and the turn of
/// each from a few, so that vertices line up on circles and rays.
/// </summary>
internal sealed class RotationLayout
{
    private const int MostRotations = 5;
    private const int MostCycles = 24;
    private const int MostCyclesIfLarge = 3;
    private const int MostVerticesIfSmall = 130;
    private const long WorkPerRun = 1_500_000;

    private readonly List<int[]> cycles;
    private readonly Edge[] edges;

    // About one edge from each orbit, which is enough to measure a symmetric drawing.
    private readonly Edge[] sample;
    private readonly Point[] points;
    private readonly int order;
    private readonly double crossingWeight;
    private readonly SeededRandom random = new(1);

    private RotationLayout(Graph graph, List<int[]> cycles, bool isPlane)
    {
        this.cycles = cycles;
        edges = [.. graph.Edges];
        order = cycles[0].Length;
        points = new Point[graph.VertexCount];
        crossingWeight = isPlane ? 3 : 0.7;
        var cycleOf = Enumerable.Repeat(cycles.Count, graph.VertexCount).ToArray();
        foreach (var (i, cycle) in cycles.Index())
            Array.ForEach(cycle, v => cycleOf[v] = i);
        sample = [.. from cycle in cycles
                     from w in graph.Neighbors(cycle[0]).ToArray()
                     where cycleOf[w] > cycleOf[cycle[0]] || Array.IndexOf(cycle, w) is > 0 and var i && 2 * i <= order
                     select new Edge(cycle[0], w)];
    }

    public static IEnumerable<Sketch> Sketches(Graph graph, bool isPlane)
    {
        bool isSmall = graph.VertexCount <= MostVerticesIfSmall;
        var rotations = Rotations.Of(graph)
            .Where(cycles => cycles.Count <= (isSmall ? MostCycles : MostCyclesIfLarge))
            .Take(isSmall ? MostRotations : 1)
            .ToList();

        // One cycle through all vertices is a circulant, and everyone draws that on a circle.
        bool isCirculant = !isPlane && rotations is [[var all], ..] && all.Length == graph.VertexCount;
        return rotations.Take(isCirculant ? 1 : MostRotations)
            .SelectMany(cycles => new RotationLayout(graph, cycles, isPlane).Arrangements())
            .Select(points => new Sketch(graph, points));
    }

    private IEnumerable<Point[]> Arrangements()
    {
        bool followsNumbering = cycles is [[0, 1, ..] all] && all.SequenceEqual(Enumerable.Range(0, order));
        foreach (int stride in followsNumbering ? [1] : Strides().Take(cycles.Count == 1 ? 1 : 3))
        {
            if (cycles.Count <= 8)
                yield return Annealed(stride, levels: 1, slots: cycles.Count);
            if (cycles.Count > 1)
                yield return Annealed(stride, levels: 8 + cycles.Count, slots: cycles.Count <= 3 && order > 4 ? 2 : 4);
        }
    }

    /// <summary>
    /// How many corners the automorphism may move each polygon on; first those that keep edges short.
    /// </summary>
    private IEnumerable<int> Strides()
    {
        var places = new (int Cycle, int Corner)?[points.Length];
        foreach (var (i, cycle) in cycles.Index())
        {
            foreach (var (corner, v) in cycle.Index())
                places[v] = (i, corner);
        }

        // All edges between two polygons can be turned together, so only their spread counts.
        var bundles = sample.Where(edge => places[edge.To] is not null)
            .GroupBy(edge => (From: places[edge.From]!.Value.Cycle, To: places[edge.To]!.Value.Cycle))
            .Select(bundle => (
                IsWithin: bundle.Key.From == bundle.Key.To,
                Corners: bundle.Select(edge => places[edge.To]!.Value.Corner).ToArray()))
            .ToList();
        return Enumerable.Range(1, order / 2)
            .Where(stride => Rotations.Gcd(stride, order) == 1)
            .OrderBy(stride => bundles.Sum(bundle =>
                bundle.Corners.Sum(corner => Weight(stride * (corner - (bundle.IsWithin ? 0 : bundle.Corners[0]))))));

        // The sides of a polygon are worth some long diagonals.
        double Weight(int steps) => Math.Log(Math.Max(0.1, Math.Abs(Math.IEEERemainder(steps, order)) - 0.9));
    }

    private Point[] Annealed(int stride, int levels, int slots)
    {
        var corners = Enumerable.Range(0, order * slots).Select(i => Point.OnCircle(1, (double)i / order / slots))
            .ToArray();
        var state = cycles.Select((_, i) => (Level: i % levels, Slot: i % slots)).ToArray();
        for (int i = 0; i < state.Length; i++)
            Place(i);
        long choices = (long)(cycles.Count - 1) * cycles.Count * levels * corners.Length;
        long steps =
            Math.Min(4 * choices, Math.Max(100, WorkPerRun / (sample.Length * (edges.Length + points.Length))));
        double cost = steps == 0 ? 0 : Cost(), least = cost;
        Point[] best = [.. points];
        for (long step = 0; step < steps; step++)
        {
            Cancellation.Check();
            int i = random.Below(state.Length), j = random.Below(state.Length);
            var (own, other) = (state[i], state[j]);
            int nudge = corners.Length + random.Below((2 * slots) + 1) - slots;
            state[i] = random.Below(4) switch
            {
                0 => own with { Level = random.Below(levels) },
                1 => own with { Slot = (own.Slot + nudge) % corners.Length },
                2 => (random.Below(levels), random.Below(corners.Length)),
                _ => Swap(j, own),
            };
            Place(i);
            Place(j);
            double next = Cost(), heat = 0.25 * (steps - step) / steps;
            if (next > cost - (heat * Math.Log((random.Below(1000) + 1) / 1000.0)))
            {
                state[i] = own;
                state[j] = other;
                Place(i);
                Place(j);
                continue;
            }

            cost = next;
            if (cost < least)
                (least, best) = (cost, [.. points]);
        }

        return best;

        (int, int) Swap(int j, (int Level, int Slot) own)
        {
            var other = state[j];
            state[j] = own;
            return other;
        }

        // Polygons with many corners lie in a narrow band.
        void Place(int i)
        {
            double band = Math.Min(0.9, 1.5 * Math.Tau * cycles.Count / order);
            double radius = 1 - (band * state[i].Level / levels);
            foreach (var (corner, v) in cycles[i].Index())
                points[v] = radius * corners[(state[i].Slot + (corner * stride * slots)) % corners.Length];
        }
    }

    /// <summary>
    /// Like the cost of a <see cref="Sketch"/>, but with every tight spot counted and not just the worst.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Cost()
    {
        double tightness = 0, squares = 0;
        int crossings = 0;

        // An edge can bend round a vertex, so even touching one is not out of the question.
        double bending = 0.3 / points.Length;
        foreach (int[] cycle in cycles)
        {
            for (int v = 0; v < points.Length; v++)
                tightness += v == cycle[0] ? 0 : Tightness((points[v] - points[cycle[0]]).Length);
        }

        foreach (var (from, to, _) in sample)
        {
            Point a = points[from], b = points[to];
            squares += (b - a).Dot(b - a);
            for (int v = 0; v < points.Length; v++)
                tightness += v == from || v == to ? 0 : Tightness((1.8 * points[v].DistanceTo(a, b)) + bending);
            foreach (var (c, d, _) in edges)
                crossings += Sketch.AreCrossing(a, b, points[c], points[d]) ? 1 : 0;
        }

        double crowding = (Math.Log(squares) / 2) + (Math.Log(tightness) / 4);
        return crowding + (crossingWeight * Math.Log(3 + (crossings * order / 2.0)));

        static double Tightness(double distance) => 1 / ((distance * distance * distance * distance) + 1e-20);
    }
}
