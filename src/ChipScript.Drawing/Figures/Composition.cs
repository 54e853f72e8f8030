namespace ChipScript.Drawing;

/// <summary>
/// Chooses the size of a figure: large enough for its labels, and small enough that they stay legible when it shrinks
/// to fit a page.
/// </summary>
internal sealed class Composition
{
    private const int MostToEnlarge = 200;
    private const int Enlargements = 9;
    private const double Enlargement = 1.15;
    private const int MostToTighten = 100;
    private const int MostLinksToTighten = 400;
    private const double Tightening = 0.94;
    private const double CostOfTightLoop = 5;
    private const double WidestNameInside = 1.85;
    private const double WidestNameInSmallDisc = 1.2;

    private readonly Subject subject;
    private readonly PictureOptions options;
    private readonly Disc[] discs;
    private readonly Point[] points;
    private readonly Draft roomy;
    private readonly Dictionary<(double Scale, bool IsTurned), Draft> tighter = [];

    /// <param name="value">A graph, divisor, script, orientation or <see cref="DharResult"/>.</param>
    /// <param name="options">How to draw it.</param>
    public Composition(object value, PictureOptions options)
    {
        subject = new Subject(value);
        this.options = options;
        discs = Unplaced();
        points = Arrangement.Of(subject.Underlying, subject.IsInner, options);

        // Labels and loops that find no free place get a larger drawing, if that helps enough.
        double scale = Math.Max(1, RoomFor(points, discs, Sketch.LeastClearance));
        roomy = Drafted(points, scale, discs);
        double least = roomy.Faults;
        for (int step = 1; discs.Length <= MostToEnlarge && step < Enlargements && step < least; step++)
        {
            var larger = Drafted(points, scale * Math.Pow(Enlargement, step), discs);
            if (step + larger.Faults < least)
                (roomy, least) = (larger, step + larger.Faults);
        }
    }

    /// <summary>
    /// The figure for some room on paper. If its text would be too small there, the vertices become smaller and move
    /// closer, for as long as nothing is printed over anything else.
    /// </summary>
    /// <param name="room">What it must fit.</param>
    /// <param name="mayTurn">Whether it may stand on end, if only that makes it legible.</param>
    public Figure For(Room room, bool mayTurn)
    {
        bool canTighten = !options.IsLive && discs.Length <= MostToTighten && subject.Links.Count <= MostLinksToTighten;
        if (!canTighten || IsLegible(roomy))
            return roomy.Figure;
        bool[] turns = mayTurn && options is { Layout: "", Positions.Count: 0 } ? [false, true] : [false];
        var legible = turns
            .SelectMany(isTurned => Tighter(isTurned, scales => scales.Where(scale => MightFit(scale, isTurned))))
            .FirstOrDefault(IsLegible);
        var best = legible ?? Tighter(isTurned: false, scales => scales.Reverse()).FirstOrDefault() ?? roomy;
        return best.Figure.TextSizeIn(room) > roomy.Figure.TextSizeIn(room) ? best.Figure : roomy.Figure;

        bool IsLegible(Draft draft) => draft.Figure.TextSizeIn(room) >= Tikz.LeastTextSize;

        bool MightFit(double scale, bool isTurned) =>
            FigureTikz.LargestText * room.Shrinking(Box.Of(Points(isTurned)), scale * FigureTikz.Unit)
                >= Tikz.LeastTextSize;
    }

    private static Disc Occupied(Disc disc) => disc.Count == 0 ? disc with { Count = 1 } : disc;

    private Point[] Points(bool isTurned) => isTurned ? Array.ConvertAll(points, point => point.Normal) : points;

    /// <summary>Sound drafts with small vertices, at some of the scales, which are offered from the largest.</summary>
    private IEnumerable<Draft> Tighter(bool isTurned, Func<IEnumerable<double>, IEnumerable<double>> choose)
    {
        bool canShrink = Array.TrueForAll(discs, disc => !(disc.NameInside?.WidthInTex > WidestNameInSmallDisc));
        Disc[] small = [.. discs.Select(disc => disc with { IsSmall = canShrink })];
        double least = Math.Max(0.1, RoomFor(Points(isTurned), small, leastClearance: 0));
        var scales = Enumerable.Range(0, 50).Select(step => roomy.Scale * Math.Pow(Tightening, step))
            .Where(scale => scale > least)
            .Append(least);
        foreach (double scale in choose(scales))
        {
            if (!tighter.TryGetValue((scale, isTurned), out var draft))
                tighter[(scale, isTurned)] = draft = Drafted(Points(isTurned), scale, small);
            if (draft.Blunders <= roomy.Blunders)
                yield return draft;
        }
    }

    private Draft Drafted(Point[] places, double scale, Disc[] unplaced)
    {
        Disc[] placed = [.. unplaced.Select((disc, v) => disc with { Place = scale * places[v] })];
        var routing = new Routing(subject, placed);
        var strands = routing.Strands();
        var names = new LabelPlacement(options.IsLive ? [.. placed.Select(Occupied)] : placed, strands, []);
        placed = [.. placed.Select((disc, v) => disc with { Label = names.Labels[v] })];
        double faults = names.Faults + (CostOfTightLoop * routing.TightLoops);
        int misplaced = names.Blunders + routing.TightLoops;
        if (options.Notes.Count > 0)
        {
            var taken = placed.Select(disc => disc.Label?.BoxAt(disc.Place)).OfType<Box>();
            var notes = new LabelPlacement([.. placed.Select(disc => disc with { Label = disc.Note })], strands, taken);
            placed = [.. placed.Select((disc, v) => disc with { Note = notes.Labels[v] })];
            faults += notes.Faults;
            misplaced += notes.Blunders;
        }

        return new Draft(new Figure(subject.IsDirected, placed, strands), scale, faults, misplaced);
    }

    private Disc[] Unplaced()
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
            Note = options.Notes.TryGetValue(v, out var note) ? new Label(note) : null,
        })];
    }

    /// <summary>The least scale at which vertices do not touch, and arrows and parallel edges have room.</summary>
    /// <param name="places">The layout.</param>
    /// <param name="unplaced">The vertices.</param>
    /// <param name="leastClearance">An edge that passes a vertex closer than this in the layout is let bend.</param>
    private double RoomFor(Point[] places, Disc[] unplaced, double leastClearance)
    {
        const double Gap = 0.06, MostScale = 6;
        double scale = 0;
        var sized = options.IsLive ? [.. unplaced.Select(Occupied)] : unplaced;
        var boxes = Array.ConvertAll(sized, disc => disc.Box);
        for (int v = 0; v < sized.Length; v++)
        {
            for (int u = 0; u < v; u++)
            {
                var apart = places[v] - places[u];
                double height = ((boxes[u].Height + boxes[v].Height) / 2) + Gap;
                double stretch = (boxes[u].Width + boxes[v].Width - boxes[u].Height - boxes[v].Height) / 2;
                scale = Math.Max(scale, (height + (stretch * Math.Abs(apart.X) / apart.Length)) / apart.Length);
            }
        }

        foreach (var link in subject.Links.Where(link => sized.Length <= MostToEnlarge && !link.IsLoop))
        {
            double between = link.Times > 1 ? 0.5 : link.HasArrow ? 0.3 : options.IsOnFire ? 0.24 : 0.12;
            double wanted = sized[link.From].Radius + between + (subject.IsDirected ? 0.4 : 0) + sized[link.To].Radius;
            if (link.Times > 1 || link.HasArrow || !(sized[link.From].IsInner || sized[link.To].IsInner))
                scale = Math.Max(scale, wanted / (places[link.To] - places[link.From]).Length);
        }

        // In a plane drawing, an edge that bent round a wide vertex might cross another.
        double widest = boxes.Select(box => box.Width / 2).DefaultIfEmpty().Max();
        if (widest + Gap > leastClearance && new Sketch(subject.Underlying, places) is { IsPlane: true } sketch)
            scale = Math.Max(scale, (widest + Gap) / Math.Max(sketch.Clearance, leastClearance));
        return Math.Min(scale, MostScale);
    }

    /// <summary>A figure at one scale, with the cost of its faults.</summary>
    private sealed class Draft(Figure figure, double scale, double faults, int misplaced)
    {
        private int? edgesThroughVertices;

        public Figure Figure => figure;

        public double Scale => scale;

        public double Faults => faults;

        /// <summary>The number of faults that could make a reader see another graph.</summary>
        public int Blunders => misplaced + (edgesThroughVertices ??= figure.Strands.Count(RunsThroughVertex));

        private bool RunsThroughVertex(Strand strand) => figure.CurveOf(strand).Pieces().Any(piece => figure.Discs
            .Where((_, v) => v != strand.From && v != strand.To)
            .Any(disc => disc.Place.DistanceTo(piece.From, piece.To) < disc.HalfWidth + 0.015));
    }
}
