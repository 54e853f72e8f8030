using System.Net;

namespace ChipScript.Drawing;

/// <summary>What all SVG pictures share. Their styles apply only inside them, and they have no ids.</summary>
internal static class Svg
{
    /// <summary>The pixels to a unit of a <see cref="Figure"/>.</summary>
    public const double Unit = 96;

    private const double Margin = 12;

    /// <summary>Text for XML or HTML. XML has no way to write most control characters.</summary>
    public static string Text(string text) =>
        WebUtility.HtmlEncode(string.Concat(text.Select(c => char.IsControl(c) || c >= '\uFFFE' ? '\uFFFD' : c)));

    /// <param name="bounds">Of what is drawn, in pixels.</param>
    /// <param name="body">The elements.</param>
    public static string Document(Box bounds, IEnumerable<string> body)
    {
        var box = bounds.Grown(Margin);
        string size = $"width=\"{Number(box.Width)}\" height=\"{Number(box.Height)}\"";
        string view = $"{Pair(new Point(box.Left, box.Top))} {Pair(new Point(box.Width, box.Height))}";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" class="chip-figure" viewBox="{view}" {size}>
            <style>{Pages.Asset("figure.css")}</style>
            <rect class="paper" x="{Number(box.Left)}" y="{Number(box.Top)}" {size} fill="#fff"/>
            {string.Join('\n', body)}
            </svg>

            """;
    }

    /// <summary>The class of text that runs right from its anchor, or left, or both ways.</summary>
    public static string Anchor(int side) => side > 0 ? "start" : side < 0 ? "end" : "middle";

    public static string At(Point point) => $"x=\"{Number(point.X)}\" y=\"{Number(point.Y)}\"";

    // Adding zero turns -0 into 0.
    public static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString();

    public static string Pair(Point point) => $"{Number(point.X)} {Number(point.Y)}";
}
