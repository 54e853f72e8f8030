namespace ChipScript.Drawing;

/// <summary>
/// Chooses the curves: parallel edges fan out, and edges go round vertices and smoothly through points.
/// </summary>
internal sealed class Routing(Subject subject, Disc[] discs)
{
    private const int MostStrands = 4;
    private const double StrandGap = 0.2;
    private const double LeastStrandGap = 0.06;
    private const double Margin = 0.045;
    private const int DetourTries = 8;
    private const int MostStrandsToAvoid = 1500;

    private readonly Graph graph = subject.Underlying;
    private readonly Point[] points = Array.ConvertAll(discs, disc => disc.Place);
    private readonly Box[] boxes = Array.ConvertAll(discs, disc => disc.Box);
    private readonly Point centre = Box.Of(discs.Select(disc => disc.Place)).Centre;

    /// <summary>How many of the loops routed so far touch something.</summary>
    public int TightLoops { get; private set; }

    public List<Strand> Strands()
    {
        List<Strand> strands = [.. subject.Links.Where(link => !link.IsLoop)
            .GroupBy(link => (Math.Min(link.From, link.To), Math.Max(link.From, link.To)))
            .SelectMany(links => Bundle(links.Key.Item1, links.Key.Item2, [.. links]))];
        foreach (var loop in subject.Links.Where(link => link.IsLoop))
            strands.Add(Turned(loop, strands));
        return strands;
    }

    /// <summary>A loop points into the widest gap at its vertex, or as near to that as there is room for it.</summary>
    private Strand Turned(Strand loop, List<Strand> others)
    {
        var place = points[loop.From];
        double middle = Angles.Wedges([.. Directions(loop.From)], 1, place - centre)[0].Middle;
        var around = Box.Around(place, 0.7, 0.7);
        var nearDiscs = discs.Where((disc, v) => v != loop.From && boxes[v].Meets(around)).ToList();
        var nearPieces = others.Where(_ => others.Count <= MostStrandsToAvoid)
            .SelectMany(strand => strand.Between(points[strand.From], points[strand.To]).Pieces())
            .Where(piece => around.Meets(piece.From, piece.To))
            .ToList();
        var best = Enumerable.Range(1, 24)
            .Select(i => loop with { Angle = Degrees(middle + (Math.Tau / 24 * (i % 2 == 0 ? i / 2 : -i / 2))) })
            .MinBy(Touches)!;
        TightLoops += Touches(best) > 0 ? 1 : 0;
        return best;

        int Touches(Strand turned) => turned.Between(place, place).Pieces()
            .Where(piece => (piece.From - place).Length > 0.25)
            .Select(piece => Box.Of(piece.From, piece.To).Grown(0.03))
            .Count(box => nearDiscs.Exists(disc => disc.DistanceTo(box) < 0)
                || nearPieces.Exists(piece => box.Meets(piece.From, piece.To)));
    }

    private static double Degrees(double angle) => Math.Round(double.RadiansToDegrees(angle), 1) + 0.0;

    /// <summary>The angle at which an arc leaves its chord, if its middle lies so far to the right.</summary>
    private static double AngleFor(double bulge, double chord) => 2 * Math.Atan(2 * bulge / chord);

    private IEnumerable<Strand> Bundle(int from, int to, List<Strand> links)
    {
        Cancellation.Check();
        List<Strand> strands = [.. links.OrderBy(link => link.From).SelectMany(link =>
            link.Times <= MostStrands / links.Count
                ? Enumerable.Repeat(link with { Times = 1 }, (int)link.Times)
                : [link])];
        if (discs[from].IsInner || discs[to].IsInner)
            return strands.Select((strand, i) => Smoothed(strand, strands.Count == 1 ? 0 : (2 * i) - 1));
        double chord = (points[to] - points[from]).Length;
        var near = Obstacles(from, to);
        double detour = Detour(from, to, near), fan = strands.Count == 1 ? 0 : Fan(from, to, strands, near, detour);

        // Parallel edges that have no room to fan out become one with a label.
        if (fan < LeastStrandGap * (strands.Count - 1) / 2)
            (strands, fan) = (links, links.Count == 1 ? 0 : Math.Max(fan, LeastStrandGap / 2));
        return strands.Select((strand, i) =>
        {
            double aside = fan == 0 ? 0 : fan * ((2.0 * i / (strands.Count - 1)) - 1);
            double angle = AngleFor(detour + aside, chord);
            int sign = strand.From == from ? 1 : -1;
            return strand with
            {
                Angle = Degrees(sign * angle),
                Detour = Degrees(sign * (angle - AngleFor(aside, chord))),
            };
        });
    }

    /// <summary>
    /// How far the outermost of parallel edges bulge: less if they would meet other edges or vertices.
    /// </summary>
    private double Fan(int from, int to, List<Strand> strands, List<Obstacle> near, double detour)
    {
        bool hasLabels = strands.Exists(strand => strand.Times > 1);
        double wanted = Math.Max(hasLabels ? 0.2 : 0.15, StrandGap * (strands.Count - 1) / 2);
        double free = ((int[])[1, -1]).Min(side => Math.Min(Free(from, to, side), Free(to, from, side)));
        double byEdges = (points[to] - points[from]).Length / 2 * Math.Tan(0.21 * free);
        double byVertices =
            Math.Min(Clearance(near, detour + wanted), Clearance(near, detour - wanted)) + wanted - Margin;
        return Math.Min(wanted, Math.Min(byEdges, byVertices));
    }

    /// <summary>The angle at a vertex from its edge to another one, round to the next edge.</summary>
    private double Free(int v, int other, int side) =>
        Angles.Free(Directions(v), (points[other] - points[v]).Angle, side);

    private IEnumerable<double> Directions(int v) =>
        graph.Neighbors(v).ToArray().Select(w => (points[w] - points[v]).Angle);

    /// <summary>
    /// At an inner vertex, an edge follows the circle through that vertex and its neighbours. At the end of a path it
    /// bends as much again, if other edges leave room.
    /// </summary>
    /// <param name="strand">An edge with an inner end.</param>
    /// <param name="side">Which half it is of a loop of length 2, or else 0.</param>
    private Strand Smoothed(Strand strand, int side)
    {
        var (from, to) = (strand.From, strand.To);
        double? leaving = AngleAt(from, to, side), arriving = -AngleAt(to, from, -side);
        if (leaving is null)
            (leaving, arriving) = Limited(arriving!.Value, from, to);
        else if (arriving is null)
        {
            var (atEnd, atInner) = Limited(-leaving.Value, to, from);
            leaving = -atInner;
            arriving = -atEnd;
        }

        double angle = Degrees(leaving.Value), twist = Degrees(arriving.Value) - angle;
        return strand with { Angle = angle, Twist = Math.Abs(twist) < 0.5 ? 0 : Math.Round(twist, 1) };

        // In a very narrow wedge, a corner at the inner vertex is better than a crossing.
        (double AtEnd, double AtInner) Limited(double wanted, int end, int inner)
        {
            double free = Free(end, inner, wanted > 0 ? 1 : -1), most = free < Math.PI / 6 ? 0.7 * free : Math.PI;
            return (Math.Clamp(wanted, -0.35 * free, 0.35 * free), Math.Clamp(wanted, -most, most));
        }
    }

    /// <summary>The angle between a chord and its arc is the one that it subtends elsewhere on the circle.</summary>
    private double? AngleAt(int inner, int ahead, int side)
    {
        if (!discs[inner].IsInner)
            return null;
        var ends = graph.Neighbors(inner);
        var behind = points[ends[0] == ahead ? ends[^1] : ends[0]];
        Point first = points[inner] - behind, second = points[ahead] - behind;
        double angle = side == 0 ? -Math.Atan2(first.Cross(second), first.Dot(second)) : side * Math.PI;
        return Math.Clamp(angle, -Math.PI / 2, Math.PI / 2);
    }

    private List<Obstacle> Obstacles(int from, int to)
    {
        var line = points[to] - points[from];
        var across = 1 / line.Length * line.Normal;
        List<Obstacle> near = [];
        for (int v = 0; v < points.Length; v++)
        {
            double aside = (points[v] - points[from]).Dot(across);
            if (Math.Abs(aside) > 1.5 || points[v].FootOn(points[from], points[to]) is not (> 0 and < 1 and var t))
                continue;
            double reach = (boxes[v].Height + ((boxes[v].Width - boxes[v].Height) * Math.Abs(across.X))) / 2;
            near.Add(new Obstacle(4 * t * (1 - t), aside, reach));
        }

        return near;
    }

    /// <summary>
    /// An edge that would run through a vertex bends round it, longer ones further, so that the edges along a row stay
    /// apart. Given the choice, it bends away from the centre.
    /// </summary>
    private double Detour(int from, int to, List<Obstacle> near)
    {
        if (near.FindIndex(obstacle => obstacle.Gap(0) < Margin) is not (>= 0 and var first))
            return 0;
        var (line, blocking) = (points[to] - points[from], near[first]);
        double outwards = Math.Round(line.Cross(points[from] - centre), 6);
        int side = Math.Abs(blocking.Aside) > 1e-6 ? -Math.Sign(blocking.Aside) : outwards > 0 ? 1 : -1;
        double least = Math.Min(0.6, blocking.Reach + 0.08 + (0.055 * line.Length) - Math.Abs(blocking.Aside));
        return Enumerable.Range(0, DetourTries)
            .SelectMany(i => (double[])[side * (least + (0.07 * i)), -side * (least + (0.07 * i))])
            .Prepend(0)
            .MaxBy(bulge => Math.Min(Margin, Clearance(near, bulge)));
    }

    private static double Clearance(List<Obstacle> near, double bulge)
    {
        double least = double.MaxValue;
        foreach (var obstacle in near)
            least = Math.Min(least, obstacle.Gap(bulge));
        return least;
    }

    /// <summary>A vertex beside an edge, where the edge has a share of its bulge.</summary>
    private readonly record struct Obstacle(double Share, double Aside, double Reach)
    {
        public double Gap(double bulge) => Math.Abs(Aside - (Share * bulge)) - Reach;
    }
}
