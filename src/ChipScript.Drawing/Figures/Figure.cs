namespace ChipScript.Drawing;

/// <summary>What to draw, in units of about one edge length. SVG, TikZ, DOT and the pages all draw this.</summary>
internal sealed class Figure : IPicture
{
    public const int MostVertices = 2000;
    public const int MostEdges = 20_000;

    private const int MostToEnlarge = 200;
    private const int Enlargements = 9;
    private const double Enlargement = 1.15;
    private const double CostOfTightLoop = 5;
    private const double WidestNameInside = 1.85;

    /// <param name="value">A graph, divisor, script, orientation or <see cref="DharResult"/>.</param>
    /// <param name="options">How to draw it.</param>
    public Figure(object value, PictureOptions options)
    {
        var subject = new Subject(value);
        IsDirected = subject.IsDirected;
        var discs = Unplaced(subject, options);
        var points = Arrangement.Of(subject.Underlying, subject.IsInner, options);
        double scale = RoomFor(subject, points, options.IsLive ? [.. discs.Select(Occupied)] : discs);
        double least = double.MaxValue;

        // Labels and loops that find no free place get a larger drawing, if that helps enough.
        Discs = [];
        Strands = [];
        for (int step = 0; step < (discs.Length <= MostToEnlarge ? Enlargements : 1) && step < least; step++)
        {
            var scaled = Point.Scaled(points, scale * Math.Pow(Enlargement, step));
            Disc[] placed = [.. discs.Select((disc, v) => disc with { Place = scaled[v] })];
            var routing = new Routing(subject, placed);
            var strands = routing.Strands();
            var labelling = new LabelPlacement(options.IsLive ? [.. placed.Select(Occupied)] : placed, strands);
            double cost = step + labelling.Faults + (CostOfTightLoop * routing.TightLoops);
            if (cost >= least)
                continue;
            least = cost;
            Discs = [.. placed.Select((disc, v) => disc with { Label = labelling.Labels[v] })];
            Strands = strands;
        }
    }

    public bool IsDirected { get; }

    public IReadOnlyList<Disc> Discs { get; }

    public IReadOnlyList<Strand> Strands { get; }

    public Box Bounds => Box.Of(
    [
        .. Discs.Select(disc => disc.Box),
        .. Discs.Where(disc => disc.Label is not null).Select(disc => disc.Label!.BoxAt(disc.Place)),
        .. Strands.SelectMany(strand => CurveOf(strand).Pieces()).Select(piece => Box.Of(piece.From, piece.To)),
        .. Strands.Where(strand => strand.Label is not null).Select(strand => LabelBox(strand, CurveOf(strand))),
    ]);

    public static IEnumerable<string> Chosen(params (string Name, bool Applies)[] styles) =>
        styles.Where(style => style.Applies).Select(style => style.Name);

    public static Box LabelBox(Strand strand, Curve curve) =>
        Box.Around(curve.At(0.5), ((3.5 * strand.Label!.Length) + 4) / Svg.Unit, 10 / Svg.Unit);

    public Curve CurveOf(Strand strand) => strand.Between(Discs[strand.From].Place, Discs[strand.To].Place);

    public string ToSvg() => FigureSvg.Draw(this);

    public string ToTikz() => FigureTikz.Draw(this);

    private static Disc Occupied(Disc disc) => disc.Count == 0 ? disc with { Count = 1 } : disc;

    private static Disc[] Unplaced(Subject subject, PictureOptions options)
    {
        Caption?[] captions = [.. subject.Underlying.Names.Select((name, v) => options.Labels switch
        {
            null => options.ShowsNames ?? !subject.IsInner[v] ? new Caption(name, HasFormulas: false) : null,
            var labels => labels.GetValueOrDefault(v) is { Length: > 0 } text ? new Caption(text, true) : null,
        })];
        bool namesFit = subject.Counts is null && options.Labels is null
            && Array.TrueForAll(captions, name => name is null || name.WidthInTex <= WidestNameInside);
        return [.. captions.Select((caption, v) => new Disc(subject.Underlying.NameOf(v), subject.Counts?[v])
        {
            IsInner = subject.IsInner[v],
            IsBurnt = subject.Burnt.Contains(v),
            IsHighlighted = options.Highlight.Contains(v),
            NameInside = namesFit && !subject.IsInner[v] ? caption : null,
            Label = caption is null || (namesFit && !subject.IsInner[v]) ? null : new Label(caption),
        })];
    }

    /// <summary>The scale at which long counts do not touch, and arrows and parallel edges have room.</summary>
    private static double RoomFor(Subject subject, Point[] points, Disc[] discs)
    {
        const double Gap = 0.06, MostScale = 6;
        double scale = 1;
        var boxes = Array.ConvertAll(discs, disc => disc.Box);
        for (int v = 0; v < discs.Length; v++)
        {
            for (int u = 0; u < v; u++)
            {
                var apart = points[v] - points[u];
                double height = ((boxes[u].Height + boxes[v].Height) / 2) + Gap;
                double stretch = (boxes[u].Width + boxes[v].Width - boxes[u].Height - boxes[v].Height) / 2;
                scale = Math.Max(scale, (height + (stretch * Math.Abs(apart.X) / apart.Length)) / apart.Length);
            }
        }

        if (discs.Length <= MostToEnlarge)
        {
            foreach (var link in subject.Links.Where(link => !link.IsLoop && (link.HasArrow || link.Times > 1)))
            {
                double between = (link.Times > 1 ? 0.5 : 0.3) + (subject.IsDirected ? 0.4 : 0);
                double wanted = discs[link.From].Radius + between + discs[link.To].Radius;
                scale = Math.Max(scale, wanted / (points[link.To] - points[link.From]).Length);
            }
        }

        // In a plane drawing, an edge that bent round a wide vertex might cross another.
        double widest = boxes.Select(box => box.Width / 2).DefaultIfEmpty().Max();
        if (widest + Gap > Sketch.LeastClearance && new Sketch(subject.Underlying, points) is { IsPlane: true } sketch)
            scale = Math.Max(scale, (widest + Gap) / Math.Max(sketch.Clearance, Sketch.LeastClearance));
        return Math.Min(scale, MostScale);
    }
}
