namespace ChipScript.Drawing;

/// <summary>Something that is laid out, and can be written in several formats.</summary>
internal interface IPicture
{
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
        !options.NeedsVertices && HeatMap.Of(value) is { } map ? map : new Figure(value, options);

    /// <summary>The text of a file.</summary>
    public static string Draw(object value, string format, PictureOptions? options = null)
    {
        options ??= new PictureOptions();
        return format switch
        {
            "svg" => Of(value, options).ToSvg(),
            "html" => Pages.Show(value, Of(value, options)),
            "tex" => Of(value, options).ToTikz(),
            _ => Graphviz.Draw(new Figure(value, options)),
        };
    }
}
