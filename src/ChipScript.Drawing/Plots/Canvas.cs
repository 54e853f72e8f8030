using OxyPlot;

namespace ChipScript.Drawing;

/// <summary>
/// A line or a polygon; or, with a radius, a circle around its one point. Colours are six hex digits.
/// </summary>
internal sealed record Shape(Point[] Points, string? Fill, string? Stroke, double Thickness)
{
    public bool IsClosed { get; init; }

    public double Radius { get; init; }

    public double[]? Dashes { get; init; }
}

/// <summary>Text with its anchor at half its height, turned by some degrees clockwise.</summary>
internal sealed record Writing(Caption Caption, Point Anchor, int Side, double Angle);

/// <summary>Records what OxyPlot draws, in pixels, to be written as SVG or TikZ.</summary>
internal sealed class Canvas : RenderContextBase
{
    public const double FontSize = 13;

    private const double LineHeight = 1.2 * FontSize;

    private readonly List<Caption> captions = [];
    private int clips;

    public List<Shape> Shapes { get; } = [];

    public List<Writing> Writings { get; } = [];

    public override int ClipCount => clips;

    /// <summary>Stands for a text inside OxyPlot, which would read markup of its own in the text itself.</summary>
    public string? Key(string text)
    {
        captions.Add(new Caption(text, HasFormulas: true));
        return text == "" ? null : $"{captions.Count - 1}";
    }

    public Box Bounds(Func<Caption, double> widthInEms) => Box.Of(
        Shapes.Select(shape => Box.Of(shape.Points).Grown(shape.Radius + shape.Thickness))
            .Concat(Writings.Select(writing => BoxOf(writing, widthInEms(writing.Caption)))));

    public static Box BoxOf(Writing writing, double widthInEms)
    {
        var turn = Point.TowardsDegrees(writing.Angle);
        return Box.Of(
            from end in (int[])[-1, 1]
            from edge in (int[])[-1, 1]
            select writing.Anchor + (FontSize / 2 * new Point((writing.Side + end) * widthInEms, edge)).Times(turn));
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) =>
        Add(new Shape(Places(points), null, Hex(stroke), thickness)
        {
            Dashes = dashArray?.Select(dash => dash * thickness).ToArray(),
        });

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) =>
        Add(new Shape(Places(points), Hex(fill), Hex(stroke), thickness) { IsClosed = true });

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode) =>
        Add(new Shape(Places([rect.Center]), Hex(fill), Hex(stroke), thickness) { Radius = rect.Width / 2 });

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
            return;
        var toMiddle = new Point(0, -(int)valign * LineHeight / 2).Times(Point.TowardsDegrees(rotate));
        Writings.Add(new Writing(captions[int.Parse(text)], new Point(p.X, p.Y) + toMiddle, -(int)halign, rotate));
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new OxySize(FontSize * captions[int.Parse(text)].Width, LineHeight);

    // The axes span all the data, so nothing needs to be cut off.
    public override void PushClip(OxyRect clippingRectangle) => clips++;

    public override void PopClip() => clips--;

    private static Point[] Places(IList<ScreenPoint> points) =>
        [.. points.Select(point => new Point(point.X, point.Y))];

    private static string? Hex(OxyColor color) => color.IsVisible() ? $"{color.R:X2}{color.G:X2}{color.B:X2}" : null;

    private void Add(Shape shape)
    {
        Cancellation.Check();
        shape = shape.Thickness > 0 ? shape : shape with { Stroke = null };
        if (shape.Points.Length > 0 && (shape.Fill ?? shape.Stroke) is not null)
            Shapes.Add(shape);
    }
}
