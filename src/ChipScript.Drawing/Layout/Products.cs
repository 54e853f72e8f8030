namespace ChipScript.Drawing;

/// <summary>A Cartesian product as copies of one factor, set side by side along a drawing of the other.</summary>
internal static class Products
{
    private const double CopyGap = 1.0;
    private const int MostForManyTurns = 100;

    private static readonly double[] Slants = [1, 0.75, 0.55];

    /// <summary>Null for a connected graph that is no product, or has a better known drawing.</summary>
    public static Point[]? Layout(Graph graph)
    {
        List<Factoring> factorings = Rotations.NumberingGoesRound(graph) ? [] : [.. Factoring.All(graph)];

        // The plane drawing of a cylinder already shows its cycles, one inside the other.
        if (factorings.Count == 0 || IsHypercube(graph) || factorings.Exists(IsCylinder))
            return null;

        // Copies are easiest to tell in a row, which should be long.
        var row = factorings.Where(factoring => IsPath(factoring.Base)).MaxBy(factoring => factoring.Base.VertexCount);
        Factoring[] tried = row is null ? [factorings[0], factorings[^1]] : [row];
        var best = tried.SelectMany(factoring => Sketches(graph, factoring))
            .MinBy(sketch => Math.Round(ScaleFor(sketch) * Extent(sketch), 6))!;
        return Point.Scaled(best.Points, Math.Min(ScaleFor(best), 2 * Sketch.LeastSeparation / best.Separation));
    }

    /// <summary>The copies are turned, and seen at a slant, so that the edges between them can miss vertices.</summary>
    private static IEnumerable<Sketch> Sketches(Graph graph, Factoring factoring)
    {
        Point[] stations = Layouts.Of(factoring.Base), upright = Layouts.Of(factoring.Fibre);
        int turns = graph.VertexCount <= MostForManyTurns ? 72 : 7;
        foreach (var (slant, turn) in Slants.SelectMany(slant => Enumerable.Range(0, turns).Select(i => (slant, i))))
        {
            Cancellation.Check();
            Point[] copy = [.. upright.Select(point => point.Times(Point.Towards(Math.Tau * turn / turns)))
                .Select(point => point with { X = slant * point.X })];
            double spread = SpreadFor(stations, Box.Of(copy));
            yield return new Sketch(
                graph,
                Array.ConvertAll(factoring.Pairs, pair => (spread * stations[pair.InBase]) + copy[pair.InFibre]));
        }
    }

    private static bool IsPath(Graph factor) =>
        Trees.IsTree(factor) && Enumerable.Range(0, factor.VertexCount).All(v => factor.Neighbors(v).Length <= 2);

    private static bool IsCylinder(Factoring factoring) => IsPath(factoring.Base)
        && Rings.Cycle(factoring.Fibre, [.. Enumerable.Range(0, factoring.Fibre.VertexCount)]) is not null;

    private static bool IsHypercube(Graph graph) => graph.Neighbors(0).Length is < 30 and var dimension
        && graph.VertexCount == 1 << dimension
        && graph.DistancesFrom(0).Max() == dimension
        && graph.Edges.Count() == dimension << (dimension - 1);

    /// <summary>How much the base must grow for the boxes of all copies to stand apart.</summary>
    private static double SpreadFor(Point[] stations, Box copy) => stations
        .SelectMany((station, i) => stations.Take(i).Select(other => station - other))
        .Max(apart => Math.Min(
            (copy.Width + CopyGap) / Math.Abs(apart.X),
            (copy.Height + CopyGap) / Math.Abs(apart.Y)));

    /// <summary>The factor that keeps vertices off each other and off edges.</summary>
    private static double ScaleFor(Sketch sketch) => Math.Max(
        1.3 * Sketch.LeastSeparation / sketch.Separation,
        Sketch.LeastClearance / Math.Max(sketch.Clearance, 0.01));

    private static double Extent(Sketch sketch) => Box.Of(sketch.Points).Width + Box.Of(sketch.Points).Height;
}
