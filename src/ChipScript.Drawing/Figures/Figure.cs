namespace ChipScript.Drawing;

/// <summary>What to draw, in units of about one edge length. SVG, TikZ, DOT and the pages all draw this.</summary>
internal sealed record Figure(bool IsDirected, IReadOnlyList<Disc> Discs, IReadOnlyList<Strand> Strands) : IPicture
{
    public const int MostVertices = 2000;
    public const int MostEdges = 20_000;

    public Box Bounds => Box.Of(
    [
        .. Discs.Select(disc => disc.Box),
        .. Discs.SelectMany(disc => disc.Beside.Select(label => label.BoxAt(disc.Place))),
        .. Strands.SelectMany(strand => CurveOf(strand).Pieces()).Select(piece => Box.Of(piece.From, piece.To)),
        .. Strands.Where(strand => strand.Label is not null).Select(strand => LabelBox(strand, CurveOf(strand))),
    ]);

    /// <summary>A label may be wider in TeX than in SVG.</summary>
    public Box BoundsInTex =>
        Box.Of(Discs.SelectMany(disc => disc.Beside.Select(label => label.BoxInTexAt(disc.Place))).Append(Bounds));

    public IEnumerable<Caption> Captions =>
        Discs.Select(disc => disc.NameInside ?? disc.Label?.Caption).OfType<Caption>();

    public double TextSize => TextSizeIn(Room.Page);

    /// <param name="value">A graph, divisor, script, orientation or <see cref="DharResult"/>.</param>
    /// <param name="options">How to draw it.</param>
    public static Figure Of(object value, PictureOptions options) =>
        new Composition(value, options).For(Room.Page, mayTurn: true);

    public static IEnumerable<string> Chosen(params (string Name, bool Applies)[] styles) =>
        styles.Where(style => style.Applies).Select(style => style.Name);

    public static Box LabelBox(Strand strand, Curve curve) =>
        Box.Around(curve.At(0.5), ((3.5 * strand.Label!.Length) + 4) / Svg.Unit, 10 / Svg.Unit);

    /// <summary>The size in points of the smallest text, once the figure has shrunk to fit.</summary>
    public double TextSizeIn(Room room) => room.Shrinking(BoundsInTex, FigureTikz.Unit) * (
        Discs.Any(disc => disc.Beside.Any()) || Strands.Any(strand => strand.Times > 1) ? FigureTikz.SmallestText
        : Discs.Any(disc => !disc.IsPoint) ? FigureTikz.LargestText
        : double.PositiveInfinity);

    public Curve CurveOf(Strand strand) => strand.Between(Discs[strand.From].Place, Discs[strand.To].Place);

    public string ToSvg() => FigureSvg.Document(Bounds, FigureSvg.Elements(this));

    public string ToTikz() => FigureTikz.Document(BoundsInTex, FigureTikz.Styles, FigureTikz.Lines(this));
}
