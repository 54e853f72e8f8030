using System.Text.Json;
using System.Text.Json.Serialization;
using ChipScript.Formats;

namespace ChipScript.Drawing;

/// <summary>
/// Self-contained HTML pages: the SVG figure, some data from the engine, and a script that brings them to life.
/// </summary>
internal static class Pages
{
    private const string Policy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private const string WinnableQuestion = "Is the game winnable?";

    // Counts go as strings, since JavaScript's numbers have only 53 bits. The default encoder escapes every "<".
    private static readonly JsonSerializerOptions Json =
        new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static string Show(object value, IPicture picture)
    {
        var graph = Subject.GraphOf(value);
        string size = Narration.Count(graph.VertexCount, "vertex", "vertices") + ", " + (graph.IsDirected
            ? Narration.Count(graph.LinkCount, "arc", "arcs")
            : Narration.Count(graph.EdgeCount, "edge", "edges") + (graph.IsConnected ? $", genus {graph.Genus}" : ""));
        var (title, facts) = value switch
        {
            Divisor divisor => ("Divisor", $"degree {divisor.ExactDegree}; {size}"),
            FiringScript => ("Firing script", $"a negative count borrows; {size}"),
            Orientation orientation =>
                ("Orientation", $"{(orientation.IsAcyclic ? "acyclic" : "has a directed cycle")}; {size}"),
            DharResult fire => ($"Dhar's fire from {graph.NameOf(fire.Burnt[0])}", fire.Unburnt.Count == 0
                ? "everything burns"
                : $"{Narration.List(graph, fire.Unburnt)} can fire"),
            _ => ("Graph", size),
        };
        return Page(title, facts, picture, null, null);
    }

    public static string Show(Plot plot) =>
        Page(
            "Plot",
            Narration.Count(plot.Series.Sum(series => series.Points.Count), "point", "points"),
            plot,
            null,
            null);

    public static string Play(Divisor divisor, PictureOptions options)
    {
        var (graph, figure) = (divisor.Graph, Figure.Of(divisor, options with { IsLive = true }));
        using var setup = new StringWriter { NewLine = "\n" };
        SourceText.Write(setup, divisor);

        // Winning is defined for edges only.
        var (title, aim) = graph.IsDirected
            ? ("Chip-firing", "A chip goes along each arrow.")
            : ("The dollar game", "Get everyone out of debt.");
        return Page(title, $"Click a vertex to fire, shift-click to borrow. {aim}", figure, "play", new
        {
            Names = graph.Names.Select(Notation.Name),
            Arcs = graph.Arcs.Select(arc => new { arc.From, arc.To, Multiplicity = arc.Multiplicity.ToString() }),
            Chips = Texts(divisor.Chips),
            graph.IsDirected,
            Winning = !graph.IsDirected && divisor.WinningScript() is { } script ? Texts(script.Firings) : null,
            Setup = setup.ToString(),
        });
    }

    public static string AnimateDhar(Divisor divisor, int q, PictureOptions options) =>
        Animate(divisor, options, "Dhar's algorithm", WinnableQuestion, () => Narration.OfDhar(divisor, q));

    public static string AnimateGreedy(Divisor divisor, PictureOptions options) =>
        Animate(divisor, options, "The greedy algorithm", WinnableQuestion, () => Narration.OfGreedy(divisor));

    public static string AnimateToppling(Divisor divisor, int q, PictureOptions options) =>
        Animate(divisor, options, "Toppling", "Where does the sand settle?", () => Narration.OfToppling(divisor, q));

    public static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Pages).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string[] Texts(ReadOnlySpan<long> counts) =>
        Array.ConvertAll(counts.ToArray(), count => count.ToString());

    private static string Animate(
        Divisor divisor,
        PictureOptions options,
        string title,
        string question,
        Func<List<Step>> narrate) => Page(
        title,
        $"{question} Step with the buttons or the arrow keys.",
        Figure.Of(divisor, options with { IsLive = true }),
        "animate",
        new { Chips = Texts(divisor.Chips), Steps = narrate() });

    /// <summary>
    /// What the page needs to save the picture: all of its TikZ, or the parts that dragging leaves alone.
    /// </summary>
    private static object Exports(IPicture picture)
    {
        if (picture is not Figure { Discs: var discs })
            return new { Tikz = picture.ToTikz() };
        bool areNumbers = discs.All(disc => Notation.IsNumeral(disc.Name));
        return new
        {
            Tikz.Opening,
            Tikz.Closing,
            FigureTikz.Styles,
            Page = new { Room.Page.Width, Room.Page.Height, FigureTikz.Unit },
            Keys = discs.Select(disc => areNumbers ? disc.Name : Notation.Quote(disc.Name)),
            Names = discs.Select(disc => (disc.NameInside ?? disc.Label?.Caption) is { } name
                ? new { name.Tex, Width = Math.Round(Disc.Em * name.WidthInTex, 3) }
                : null),
        };
    }

    private static string Page(string title, string subtitle, IPicture picture, string? kind, object? data) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="{Policy}">
        <link rel="icon" href="data:,">
        <title>{Svg.Text(title)}</title>
        <style>{Asset("page.css")}</style>
        </head>
        <body>
        <header><h1>{Svg.Text(title)}</h1><p>{Svg.Text(subtitle)}</p>{Asset("tools.html")}</header>
        <main>
        {picture.ToSvg()}{(kind is null ? "" : Asset($"{kind}.html"))}</main>
        <script type="application/json" id="data">{JsonSerializer.Serialize(data, Json)}</script>
        <script type="application/json" id="exports">{JsonSerializer.Serialize(Exports(picture), Json)}</script>
        <script>{Asset("view.js")}{Asset("export.js")}{(kind is null ? "" : Asset($"{kind}.js"))}</script>
        </body>
        </html>

        """;
}
