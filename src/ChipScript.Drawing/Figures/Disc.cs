namespace ChipScript.Drawing;

/// <summary>
/// A vertex as drawn: its count inside and its label beside it, a short name inside, or just a point.
/// </summary>
internal sealed record Disc(string Name, long? Count)
{
    /// <summary>The size of a figure's text. Like every length here, it is in units of about one edge.</summary>
    public const double Em = 0.172;

    private const double FullRadius = 18 / Svg.Unit;
    private const double SmallRadius = 13 / Svg.Unit;

    public Point Place { get; init; }

    /// <summary>Whether it lies inside an edge that has a length.</summary>
    public bool IsInner { get; init; }

    public bool IsBurnt { get; init; }

    public bool IsHighlighted { get; init; }

    /// <summary>Whether it is about to fire or to borrow.</summary>
    public bool IsMoving { get; init; }

    /// <summary>Whether it is drawn as tightly round its text as can be, to save room.</summary>
    public bool IsSmall { get; init; }

    public Caption? NameInside { get; init; }

    public Label? Label { get; init; }

    /// <summary>A second label, for its part in an algorithm.</summary>
    public Label? Note { get; init; }

    public IEnumerable<Label> Beside => ((Label?[])[Label, Note]).OfType<Label>();

    public bool InDebt => Count < 0;

    public bool IsPoint => NameInside is null && (Count is null || (Count == 0 && IsInner));

    public string CountText => Count?.ToString().Replace('-', '\u2212') ?? "";

    public double Radius => (IsPoint, IsInner) switch
    {
        (true, true) => 4 / Svg.Unit,
        (true, false) => 7 / Svg.Unit,
        (false, true) => SmallRadius,
        _ => IsSmall ? SmallRadius : FullRadius,
    };

    public double HalfWidth => IsPoint ? Radius : Math.Max(Radius, ((4.75 * CountText.Length) + 5) / Svg.Unit);

    /// <summary>How far the ring of a highlight reaches beyond the shape.</summary>
    public double Halo => IsHighlighted || IsMoving ? 6 / Svg.Unit : 0;

    public Box Box => Box.Around(Place, HalfWidth + Halo, Radius + Halo);

    /// <summary>The names of its classes in SVG, which are those of its styles in TikZ.</summary>
    public IEnumerable<string> Styles => Figure.Chosen(
        ("vertex", true),
        ("chips", Count > 0),
        ("empty", Count == 0),
        ("debt", InDebt),
        ("inner", IsInner && !IsPoint),
        ("small", IsSmall && !IsInner && !IsPoint),
        ("point", IsPoint && !IsInner),
        ("speck", IsPoint && IsInner),
        ("wide", HalfWidth > Radius),
        ("burnt", IsBurnt),
        ("highlight", IsHighlighted && !IsMoving),
        ("moving", IsMoving));

    /// <summary>From its rim, or from the ring around it; negative inside.</summary>
    public double DistanceTo(Box box)
    {
        double stretch = HalfWidth - Radius, corners = InDebt ? 0.3 * Radius : 0;
        var stretched = box with { Left = box.Left - stretch, Right = box.Right + stretch };
        return stretched.Grown(corners).DistanceTo(Place) - (Radius - corners) - Halo;
    }
}

/// <summary>Text beside a vertex.</summary>
/// <param name="Caption">What it says.</param>
/// <param name="Offset">From the vertex to the anchor, which is at half the height of the text.</param>
/// <param name="Side">1 if the text runs right from its anchor, -1 if left, and 0 if both ways.</param>
internal sealed record Label(Caption Caption, Point Offset = default, int Side = 0)
{
    public const double HalfHeight = 0.5 * Disc.Em;

    public double HalfWidth { get; } = Caption.Width * Disc.Em / 2;

    public Box BoxAt(Point vertex) => BoxAt(vertex, HalfWidth);

    public Box BoxInTexAt(Point vertex) => BoxAt(vertex, Caption.WidthInTex * Disc.Em / 2);

    private Box BoxAt(Point vertex, double halfWidth) =>
        Box.Around(vertex + Offset + new Point(Side * halfWidth, 0), halfWidth, HalfHeight);
}
