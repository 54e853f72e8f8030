namespace ChipScript.Drawing;

/// <summary>A plot as SVG and as TikZ.</summary>
internal static class PlotOutput
{
    /// <summary>In points, before any shrinking.</summary>
    public const double TextSize = 9;

    // These give the text that size.
    private const double CentimetresPerPixel = 0.0243;
    private const double PointsPerPixel = 0.69;

    public static string ToSvg(Canvas canvas) => Svg.Document(
        canvas.Bounds(caption => caption.Width),
        canvas.Shapes.Select(Element).Concat(canvas.Writings.Select(Element)));

    public static double Shrinking(Canvas canvas) =>
        Room.Page.Shrinking(canvas.Bounds(caption => caption.WidthInTex), CentimetresPerPixel);

    public static string ToTikz(Canvas canvas)
    {
        double scale = Shrinking(canvas);
        string unit = Tikz.Number(CentimetresPerPixel * scale, 5);
        List<string> colors =
            [.. canvas.Shapes.SelectMany(s => (string?[])[s.Fill, s.Stroke]).OfType<string>().Distinct()];
        return Tikz.Document(
            $"x={unit}cm, y={unit}cm, nodes={{scale={Tikz.Number(scale, 3)}, inner sep=0pt}}, line join=round,\n"
            + @"    font=\fontsize{9}{9}\selectfont",
            [
                .. colors.Select((color, i) => $"\\definecolor{{plot{i}}}{{HTML}}{{{color}}}"),
                .. canvas.Shapes.Select(shape => Command(shape, colors)),
                .. canvas.Writings.Select(Command),
            ]);
    }

    private static string Element(Shape shape)
    {
        string paint = $"fill=\"{(shape.Fill is null ? "none" : $"#{shape.Fill}")}\""
            + (shape.Stroke is null ? "" : $" stroke=\"#{shape.Stroke}\" stroke-width=\"{shape.Thickness}\"")
            + (shape.Dashes is null ? "" : $" stroke-dasharray=\"{string.Join(' ', shape.Dashes)}\"");
        if (shape is { Radius: > 0, Points: [var (x, y)] })
            return $"""<circle cx="{Svg.Number(x)}" cy="{Svg.Number(y)}" r="{Svg.Number(shape.Radius)}" {paint}/>""";
        string points = string.Join(' ', shape.Points.Select(Svg.Pair));
        return $"""<{(shape.IsClosed ? "polygon" : "polyline")} points="{points}" {paint} stroke-linejoin="round"/>""";
    }

    private static string Element(Writing writing) =>
        $"""<text class="plot {Svg.Anchor(writing.Side)}" y="4.5" transform="translate({Svg.Pair(writing.Anchor)})"""
        + $"{(writing.Angle == 0 ? "" : $" rotate({writing.Angle})")}\">{writing.Caption.Markup}</text>";

    private static string Command(Shape shape, List<string> colors)
    {
        var dashes = shape.Dashes?.Select((dash, i) => $"{(i % 2 == 0 ? "on" : "off")} {InPoints(dash)}");
        string options = string.Join(", ", Figure.Chosen(
            ($"fill=plot{colors.IndexOf(shape.Fill!)}", shape.Fill is not null),
            ($"draw=plot{colors.IndexOf(shape.Stroke!)}, line width={InPoints(shape.Thickness)}",
                shape.Stroke is not null),
            ($"dash pattern={string.Join(' ', dashes ?? [])}", dashes is not null)));
        string path =
            string.Join("\n    -- ", shape.Points.Select(Tikz.Pair).Chunk(5).Select(line => string.Join(" -- ", line)));
        string end = shape.Radius > 0 ? $" circle ({InPoints(shape.Radius)})" : shape.IsClosed ? " -- cycle" : "";
        return $"\\path[{options}] {path}{end};";
    }

    private static string Command(Writing writing) =>
        $"\\node[{Tikz.Anchor(writing.Side)}{(writing.Angle == 0 ? "" : $", rotate={-writing.Angle}")}] "
        + $"at {Tikz.Pair(writing.Anchor)} {{\\vphantom{{(}}{writing.Caption.Tex}}};";

    private static string InPoints(double pixels) => $"{Tikz.Number(PointsPerPixel * pixels)}pt";
}
