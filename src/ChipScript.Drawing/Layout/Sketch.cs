namespace ChipScript.Drawing;

/// <summary>A drawing with straight edges, and the measures by which one is preferred to another.</summary>
internal sealed class Sketch(Graph graph, Point[] points)
{
    /// <summary>The least distance between two vertices that does not look crowded.</summary>
    public const double LeastSeparation = 0.58;

    /// <summary>The same between a vertex and an edge that passes it.</summary>
    public const double LeastClearance = 0.28;

    /// <summary>A drawing up to this wide fits a page of text, with its labels, at full size.</summary>
    public const double PageWidth = 6.5;

    private readonly Edge[] edges = [.. graph.Edges];
    private int? crossings;
    private double? separation;
    private double? clearance;

    public Point[] Points => points;

    public int Crossings => crossings ??= CountCrossings();

    public double Separation => separation ??= NearestVertices();

    public double Clearance => clearance ??= NearestEdge();

    /// <summary>Whether no edge meets another edge or a vertex, by more than rounding could explain.</summary>
    public bool IsPlane => Array.TrueForAll(points, point => double.IsFinite(point.X + point.Y))
        && Crossings == 0
        && Clearance > 1e-12 * EdgeLength;

    public Symmetry Symmetry => field ??= Symmetry.Of(graph, points, Separation / 8);

    /// <summary>The root of the mean square.</summary>
    public double EdgeLength => Math.Sqrt(edges.Select(Line).Select(line => line.Dot(line)).DefaultIfEmpty().Average());

    /// <summary>
    /// Lower is better: long edges for the room that the vertices have, and crossings, count against a drawing, and
    /// symmetry for it.
    /// </summary>
    public double Cost
    {
        get
        {
            // Where edges cross anyway, one may also bend round a vertex.
            double forEdges = Crossings == 0 ? 2 * Clearance : Math.Max(2 * Clearance, 0.45 * Separation);
            double crowding = Math.Log(EdgeLength / Math.Min(Separation, forEdges));
            double rotation = Symmetry.Order switch
            {
                1 => 0,
                2 => 0.25,
                var order => 0.6 + (0.7 * Math.Log(order)),
            };
            return crowding + (0.7 * Math.Log(3 + Crossings)) - rotation - (Symmetry.Axis is null ? 0 : 0.2);
        }
    }

    /// <summary>The factor that gives edges their usual length, or more if the drawing would be crowded.</summary>
    public double ScaleForRoom
    {
        get
        {
            // A figure that a page has room for can be more generous.
            var box = Box.Of(points);
            bool isTangled = Crossings > 0 && Symmetry.Order < 3;
            double byEdges = edges.Length == 0 ? 1 / Separation : 1 / EdgeLength;
            double generous = Math.Max(1.25 * byEdges, 0.8 / Separation);
            double tight = Math.Max(0.75 * byEdges, (isTangled ? 0.75 : LeastSeparation) / Separation);
            double scale = Math.Clamp(PageWidth / Math.Max(box.Width, box.Height), tight, generous);

            // Where edges cross, those that come too near a vertex bend round it instead.
            double mostIfCrossed = Clearance > Separation / 6 ? 1.5 : 1;
            double most = Crossings == 0 && Clearance > 1e-3 * Separation ? 50 : mostIfCrossed;
            return Math.Clamp(LeastClearance / Clearance, scale, most * scale);
        }
    }

    public static bool AreCrossing(Point a, Point b, Point c, Point d) =>
        (b - a).Cross(c - a) * (b - a).Cross(d - a) < 0 && (d - c).Cross(a - c) * (d - c).Cross(b - c) < 0;

    /// <summary>The drawing at its proper size, turned so that it does not look tilted.</summary>
    public Point[] Finished()
    {
        var centred = Point.Centred(points);
        double angle = Symmetry.Axis is { } axis ? TurnByMirror(centred, axis) : Turn(centred);
        var turn = ScaleForRoom * Point.Towards(angle);
        return Array.ConvertAll(centred, point => point.Times(turn));
    }

    private static Box Bounds(Point[] centred, double turn) =>
        Box.Of(centred.Select(point => point.Times(Point.Towards(turn))));

    /// <summary>A mirror stands upright, or lies flat if that makes a tall drawing wide. The base is below.</summary>
    private double TurnByMirror(Point[] centred, Point axis)
    {
        double upright = (Math.PI / 2) - axis.Angle, next = Math.PI / Symmetry.Order;
        double[] turns = [upright, upright + Math.PI, upright + next, upright + next + Math.PI];
        double best = turns.MinBy(turn => (
            Math.Round(Bounds(centred, turn).Bottom / EdgeLength, 4),
            Math.Round(centred[0].Times(Point.Towards(turn)).Y / EdgeLength, 4)));
        return Bounds(centred, best) is var box && box.Height > 1.3 * box.Width ? best - (Math.PI / 2) : best;
    }

    /// <summary>
    /// Of the turns that lay an edge flat, the one that gives the lowest drawing, with its base below.
    /// </summary>
    private double Turn(Point[] centred)
    {
        double turn = edges.Take(200).Select(edge => -Line(edge).Angle).DefaultIfEmpty()
            .MinBy(angle => Math.Round(Bounds(centred, angle).Height / EdgeLength, 4));
        var box = Bounds(centred, turn);
        bool hasBase = Math.Abs(box.Centre.Y) > 0.05 * box.Height;
        return (hasBase ? box.Centre.Y : centred[0].Times(Point.Towards(turn)).X) > 0 ? turn + Math.PI : turn;
    }

    private Point Line(Edge edge) => points[edge.To] - points[edge.From];

    private int CountCrossings()
    {
        var sorted = edges.Select(edge => (edge.From, edge.To, Box: Box.Of(points[edge.From], points[edge.To])))
            .OrderBy(edge => edge.Box.Left)
            .ToArray();
        int count = 0;

        // Beyond this, only the fact that there are many matters.
        for (int i = 0; i < sorted.Length && count < 100_000; i++)
        {
            var (a, b, box) = sorted[i];
            for (int j = i + 1; j < sorted.Length && sorted[j].Box.Left <= box.Right; j++)
            {
                var (c, d, other) = sorted[j];
                if (box.Meets(other) && AreCrossing(points[a], points[b], points[c], points[d]))
                    count++;
            }
        }

        return count;
    }

    private double NearestVertices()
    {
        Point[] sorted = [.. points.OrderBy(point => point.X)];
        double least = double.PositiveInfinity;
        for (int i = 0; i < sorted.Length; i++)
        {
            for (int j = i + 1; j < sorted.Length && sorted[j].X - sorted[i].X < least; j++)
                least = Math.Min(least, (sorted[j] - sorted[i]).Length);
        }

        return points.Length < 2 ? 1 : least;
    }

    private double NearestEdge()
    {
        double least = Separation;
        foreach (var (from, to, _) in edges)
        {
            var near = Box.Of(points[from], points[to]).Grown(least);
            for (int v = 0; v < points.Length; v++)
            {
                if (near.Contains(points[v]) && v != from && v != to)
                    least = Math.Min(least, points[v].DistanceTo(points[from], points[to]));
            }
        }

        return least;
    }
}
