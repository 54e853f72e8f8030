using static ChipScript.Drawing.Svg;

namespace ChipScript.Drawing;

/// <summary>A figure as SVG. The script of a page finds the parts by their classes and data attributes.</summary>
internal static class FigureSvg
{
    // From the middle of a line of text down to its baseline.
    private const double Baseline = 5;

    /// <param name="bounds">In the units of a figure.</param>
    /// <param name="elements">What is drawn.</param>
    public static string Document(Box bounds, IEnumerable<string> elements) => Svg.Document(
        new Box(Unit * bounds.Left, Unit * bounds.Top, Unit * bounds.Right, Unit * bounds.Bottom),
        elements);

    public static IEnumerable<string> Elements(Figure figure) =>
        figure.Strands.Select(strand => Edge(figure, strand)).Concat(figure.Discs.Select(Vertex));

    public static string Pixels(Point point) => Pair(Unit * point);

    private static string Edge(Figure figure, Strand strand)
    {
        var curve = figure.CurveOf(strand);
        var classes = Figure.Chosen(
            ("edge", true), ("directed", strand.HasArrow), ("burnt", strand.IsBurnt), ("many", strand.Times > 1));
        string data = $"data-from=\"{strand.From}\" data-to=\"{strand.To}\" data-angle=\"{strand.Angle}\""
            + (strand.Twist == 0 ? "" : $" data-twist=\"{strand.Twist}\"")
            + (strand.Detour == 0 ? "" : $" data-detour=\"{strand.Detour}\"");
        string way = strand.IsStraight ? "L" : $"C{Pixels(curve.First)} {Pixels(curve.Second)} ";
        var tip = Approach(curve, figure.Discs[strand.To], 1 / Unit);
        double heading = double.RadiansToDegrees((tip - Approach(curve, figure.Discs[strand.To], 12 / Unit)).Angle);
        return $"""<g class="{string.Join(' ', classes)}" {data}>"""
            + $"""<path class="line" d="M{Pixels(curve.Start)} {way}{Pixels(curve.End)}"/>"""
            + """<path class="arrow" d="M1 0 L-13 -5 L-10 0 L-13 5 Z" """
            + $"""transform="translate({Pixels(tip)}) rotate({Number(heading)})"/>"""
            + (strand.Label is null ? "" : Multiplicity(strand, Figure.LabelBox(strand, curve)))
            + "</g>";
    }

    /// <summary>Where a curve comes within a distance of the vertex at its end.</summary>
    private static Point Approach(Curve curve, Disc end, double distance)
    {
        double t = 0.75;
        for (double step = 0.125; step > 1e-4; step /= 2)
            t += end.DistanceTo(Box.Around(curve.At(t), 0, 0)) > distance ? step : -step;
        return curve.At(t);
    }

    private static string Multiplicity(Strand strand, Box box) =>
        $"""<g class="label" transform="translate({Pixels(box.Centre)})">"""
        + $"""<rect {Pill(box.Width / 2, box.Height / 2, false)}/><text y="4.5">{strand.Label}</text></g>""";

    private static string Vertex(Disc disc, int index)
    {
        string halo = Pill(disc.HalfWidth + disc.Halo, disc.Radius + disc.Halo, disc.InDebt);
        return $"""<g class="{string.Join(' ', disc.Styles)}" data-index="{index}" """
            + $"""transform="translate({Pixels(disc.Place)})">"""
            + (disc.Halo > 0 ? $"""<rect class="halo" {halo}/>""" : "")
            + $"""<rect class="shape" {Pill(disc.HalfWidth, disc.Radius, disc.InDebt)}/>"""
            + (disc.Count is null ? "" : $"""<text class="count" y="5.5">{disc.CountText}</text>""")
            + (disc.NameInside is { } name ? $"""<text class="name" y="5.5">{name.Markup}</text>""" : "")
            + (disc.Label is { } label ? Beside(label, "name") : "")
            + (disc.Note is { } note ? Beside(note, "note") : "")
            + "</g>";
    }

    private static string Beside(Label label, string kind) =>
        $"""<text class="{kind} beside {Anchor(label.Side)}" {At((Unit * label.Offset) + new Point(0, Baseline))}>"""
        + $"{label.Caption.Markup}</text>";

    private static string Pill(double halfWidth, double radius, bool isSquare) =>
        $"{At(-Unit * new Point(halfWidth, radius))} width=\"{Number(2 * Unit * halfWidth)}\" "
        + $"height=\"{Number(2 * Unit * radius)}\" rx=\"{Number(isSquare ? 3 : Unit * radius)}\"";
}
