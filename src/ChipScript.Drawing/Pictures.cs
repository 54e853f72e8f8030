namespace ChipScript.Drawing;

/// <summary>Something that is laid out, and can be written in several formats.</summary>
internal interface IPicture
{
    /// <summary>The texts that come from the user.</summary>
    IEnumerable<Caption> Captions { get; }

    /// <summary>The size in points of the smallest text in TikZ.</summary>
    double TextSize { get; }

    /// <summary>A whole SVG file, which can also stand inside any page.</summary>
    string ToSvg();

    /// <summary>A whole LaTeX document.</summary>
    string ToTikz();
}

/// <summary>Draws a graph, divisor, script, orientation or <see cref="DharResult"/>.</summary>
internal static class Pictures
{
    public static IReadOnlyList<string> Formats { get; } = ["svg", "html", "tex", "dot"];

    public static IPicture Of(object value, PictureOptions options) =>
        !options.NeedsVertices && HeatMap.Of(value) is { } map ? map : Figure.Of(value, options);

    /// <summary>The text of a file.</summary>
    public static string Draw(object value, string format, PictureOptions? options = null) =>
        Write(value, For(value, format, options ?? new PictureOptions()), format);

    /// <summary>The picture of a value that a format can hold.</summary>
    public static IPicture For(object value, string format, PictureOptions options) =>
        format == "dot" ? Figure.Of(value, options) : Of(value, options);

    /// <summary>The text of a file with the picture of a value. A plot is its own picture.</summary>
    public static string Write(object value, IPicture picture, string format) => format switch
    {
        "svg" => picture.ToSvg(),
        "tex" => picture.ToTikz(),
        "dot" => Graphviz.Draw((Figure)picture),
        _ => picture is Plot plot ? Pages.Show(plot) : Pages.Show(value, picture),
    };

    /// <summary>What a format cannot show as it should.</summary>
    public static IEnumerable<Doubt> Doubts(IPicture picture, string format) => format switch
    {
        "svg" or "html" => Doubt.InSvg([.. picture.Captions]),
        "tex" => Doubt.InTex([.. picture.Captions]).Concat(TinyText(picture)),
        _ => [],
    };

    private static IEnumerable<Doubt> TinyText(IPicture picture)
    {
        if (picture.TextSize >= Tikz.LeastTextSize)
            yield break;
        string remedy = picture switch
        {
            Plot => "shorten its texts",
            Storyboard => "start nearer to the end, as with a smaller divisor or graph",
            _ when picture.Captions.Any() => "leave out the names with `labels: false`",
            _ => "place the vertices more evenly with `layout: \"spring\"` or `positions:`",
        };
        yield return new Doubt(
            $"to fit a page, the text of this picture shrinks to {Math.Floor(10 * picture.TextSize) / 10} pt, "
                + $"and below {Tikz.LeastTextSize} pt it is hard to read",
            $"{remedy}, or save it as .svg, which is never shrunk");
    }
}
