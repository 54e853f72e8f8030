namespace ChipScript.Drawing;

/// <summary>The steps of an algorithm as one figure: panels with the same layout, side by side in rows.</summary>
internal sealed class Storyboard : IPicture
{
    private const int MostColumns = 8;
    private const double NarrowestPanel = 1.7;
    private const double Gap = 0.35;
    private const double LineHeight = 1.25 * Disc.Em;

    private const string Styles = FigureTikz.Styles + """
        ,
            moving/.style={preaction={draw=green!40!black, line width=6.6pt, solid},
              preaction={draw=green!60!blue!40, line width=5.2pt, solid}},
            note/.style={beside, text=orange!65!black, font=\fontsize{8}{8}\selectfont\itshape},
            caption/.style={anchor=base, inner sep=0pt, font=\fontsize{8}{8}\selectfont}
        """;

    private readonly List<Scene> scenes;
    private readonly int? q;
    private readonly PictureOptions options;
    private readonly Sheet sheet;

    /// <param name="scenes">What the panels show.</param>
    /// <param name="q">The vertex to mark as q, if any.</param>
    /// <param name="options">How to draw the graph.</param>
    public Storyboard(List<Scene> scenes, int? q, PictureOptions options)
    {
        this.scenes = scenes;
        this.q = q;
        this.options = options;

        // One layout serves all panels, so it has room for the widest that each vertex will be.
        var graph = scenes[0].Chips.Graph;
        int[] all = [.. Enumerable.Range(0, graph.VertexCount)];
        var widest = all.Select(v => scenes.Select(scene => scene.Chips[v]).MaxBy(n => ($"{n}".Length, n < 0, n != 0)));
        var composition = new Composition(new Divisor(graph, widest), options with
        {
            Highlight = all.Where(v => options.Highlight.Contains(v) || scenes.Exists(scene => IsLarge(v, scene)))
                .ToHashSet(),
            Notes = all.Select(v => (v, Note: scenes.Select(scene => NoteOn(v, scene)).MaxBy(note => note?.Width)))
                .Where(entry => entry.Note is not null)
                .ToDictionary(entry => entry.v, entry => entry.Note!),
            IsOnFire = scenes.Exists(scene => scene.Burnt.Length > 0),
        });

        // Rows are filled evenly, and are as long as legible text allows.
        var sheets = Enumerable.Range(1, scenes.Count).Select(Across).Distinct()
            .Where(columns => columns <= MostColumns)
            .Select(columns => Laid(composition, columns))
            .ToList();
        sheet = sheets.Find(one => one.TextSize >= Tikz.LeastTextSize) ?? sheets.MaxBy(one => one.TextSize)!;
    }

    public IEnumerable<Caption> Captions => sheet.Stage.Captions;

    public double TextSize => sheet.TextSize;

    /// <summary>Each panel, with the shift that takes it to its place and the lines of its caption.</summary>
    public IEnumerable<(Figure Figure, Point Shift, List<Caption> Lines)> Panels =>
        scenes.Select((scene, i) => (Staged(scene), sheet.Shifts[i], sheet.Lines[i]));

    public string ToSvg() => FigureSvg.Document(sheet.Bounds, Panels.SelectMany(panel => (string[])
    [
        $"""<g class="panel" transform="translate({FigureSvg.Pixels(panel.Shift)})">""",
        .. FigureSvg.Elements(panel.Figure),
        .. panel.Lines.Select((line, i) =>
            $"""<text class="caption" {Svg.At(Svg.Unit * Baseline(i))}>{line.Markup}</text>"""),
        "</g>",
    ]));

    public string ToTikz() => FigureTikz.Document(sheet.Bounds, Styles, Panels.SelectMany(panel => (string[])
    [
        $"\\begin{{scope}}[shift={{{Tikz.Pair(panel.Shift)}}}]",
        .. FigureTikz.Lines(panel.Figure).Select(line => $"  {line}"),
        .. panel.Lines.Select((line, i) => $"  \\node[caption] at {Tikz.Pair(Baseline(i))} {{{line.Tex}}};"),
        @"\end{scope}",
    ]));

    private static string Ordinal(int n) =>
        n + ((n % 100 is 11 or 12 or 13 ? 0 : n % 10) switch { 1 => "st", 2 => "nd", 3 => "rd", _ => "th" });

    /// <summary>The corners of a square in debt reach about as far as a ring.</summary>
    private static bool IsLarge(int v, Scene scene) => scene.Chips[v] < 0 || scene.Movers.Contains(v);

    private static double WidthOf(Caption line) => Disc.Em * line.WidthInTex;

    private static List<Caption> Wrapped(string text, double width)
    {
        List<Caption> lines = [];
        foreach (string word in text.Split(' '))
        {
            if (lines is [.., var last] && last with { Text = $"{last.Text} {word}" } is var longer
                && WidthOf(longer) <= width)
                lines[^1] = longer;
            else
                lines.Add(new Caption(word, HasFormulas: false));
        }

        return lines;
    }

    /// <summary>The number of columns for so many rows, and the other way round.</summary>
    private int Across(int rows) => ((scenes.Count - 1) / rows) + 1;

    private Point Baseline(int line) => new(sheet.Frame.Centre.X, sheet.Frame.Bottom + ((line + 1.1) * LineHeight));

    private Sheet Laid(Composition composition, int columns)
    {
        // At the least legible size, this is the length on paper of a unit.
        const double Unit = FigureTikz.Unit * Tikz.LeastTextSize / FigureTikz.SmallestText;
        var room = new Room(
            ((Room.Page.Width + (Unit * Gap)) / columns) - (Unit * Gap),
            Math.Max(1, (Room.Page.Height / Across(columns)) - (Unit * (Gap + (2.4 * LineHeight)))));
        var stage = composition.For(room, mayTurn: false);
        var frame = stage.BoundsInTex;
        double width = Math.Max(frame.Width, NarrowestPanel);
        List<Caption>[] lines = [.. scenes.Select((scene, i) => Wrapped($"({i + 1}) {scene.Text}", width))];
        width = Math.Max(width, lines.SelectMany(caption => caption).Max(WidthOf));

        List<Point> shifts = [];
        double top = 0;
        foreach (var row in lines.Chunk(columns))
        {
            var first = new Point((width / 2) - frame.Centre.X, top - frame.Top);
            shifts.AddRange(row.Select((_, column) => first + new Point(column * (width + Gap), 0)));
            top += frame.Height + ((row.Max(caption => caption.Count) + 0.4) * LineHeight) + Gap;
        }

        return new Sheet(stage, frame, new Box(0, 0, (columns * (width + Gap)) - Gap, top - Gap), shifts, lines);
    }

    /// <summary>The sink is marked q, unless that is its label, and the others with their turn to burn.</summary>
    private Caption? NoteOn(int v, Scene scene)
    {
        string? label = options.Labels is { } labels ? labels.GetValueOrDefault(v)
            : options.ShowsNames == false ? null
            : scene.Chips.Graph.NameOf(v);
        return v == q ? (label is "q" or "$q$" ? null : new Caption("$q$", HasFormulas: true))
            : Array.IndexOf(scene.Burnt, v) is >= 0 and var turn ? new Caption(Ordinal(turn + 1), HasFormulas: false)
            : null;
    }

    private Figure Staged(Scene scene)
    {
        var turns = scene.Burnt.Index().ToDictionary(burnt => burnt.Item, burnt => burnt.Index);
        var discs = sheet.Stage.Discs.Select((disc, v) => disc with
        {
            Count = scene.Chips[v],
            IsBurnt = turns.ContainsKey(v),
            IsMoving = scene.Movers.Contains(v),
            IsHighlighted = options.Highlight.Contains(v),
            Note = NoteOn(v, scene) is { } note ? new Label(note, disc.Note!.Offset, disc.Note.Side) : null,
        });
        return sheet.Stage with { Discs = [.. discs], Strands = [.. sheet.Stage.Strands.Select(Burning)] };

        // The fire runs along an edge from the end that burnt first.
        Strand Burning(Strand strand) => Turn(strand.From).CompareTo(Turn(strand.To)) switch
        {
            0 => strand,
            var order => (order < 0 ? strand : strand.Reversed()) with { IsBurnt = true, HasArrow = true },
        };

        int Turn(int v) => turns.GetValueOrDefault(v, int.MaxValue);
    }

    /// <summary>The panels in some number of columns.</summary>
    /// <param name="Stage">The figure that all of them vary.</param>
    /// <param name="Frame">Its bounds.</param>
    /// <param name="Bounds">Those of the whole.</param>
    /// <param name="Shifts">Where each panel goes.</param>
    /// <param name="Lines">The caption of each.</param>
    private sealed record Sheet(Figure Stage, Box Frame, Box Bounds, List<Point> Shifts, List<Caption>[] Lines)
    {
        public double TextSize => FigureTikz.SmallestText * Room.Page.Shrinking(Bounds, FigureTikz.Unit);
    }
}
