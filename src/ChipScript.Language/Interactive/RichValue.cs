using System.Net;
using System.Text;
using ChipScript.Drawing;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Interactive;

/// <summary>A value for a front end that can show more than text.</summary>
/// <param name="Text">What the REPL shows, without the last line break.</param>
/// <param name="Html">A table, or a picture above the text; null if the value has neither.</param>
internal sealed record RichValue(string Text, string? Html)
{
    private const int LongestTableCell = 200;

    // A picture that nobody asked for must come at once, and be legible.
    private const int MostVertices = 100;
    private const int MostEdges = 500;

    public static RichValue Of(object value)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        if (value is ISeq list)
        {
            // A list may come from a file, which is read only once for both forms.
            var items = ValueDisplay.FirstItems(list);
            ValueDisplay.ShowList(writer, list, items);
            return new RichValue(writer.ToString()[..^1], Table(list, items));
        }

        ValueDisplay.Show(writer, value);
        string text = writer.ToString()[..^1];
        string? html = Preview(value) is { } svg ? $"{Image(svg)}<pre>{Escaped(text.TrimEnd())}</pre>" : null;
        return new RichValue(text, html);
    }

    /// <summary>In an image, the picture's styles and the page's stay apart.</summary>
    public static string Image(string svg) =>
        "<img alt=\"picture\" style=\"max-width: 100%; background: white\" "
        + $"src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\">";

    private static string Escaped(string text) => WebUtility.HtmlEncode(text);

    /// <summary>An SVG, or null if the value has no picture or is too large.</summary>
    private static string? Preview(object value)
    {
        var (drawn, graph) = value switch
        {
            DharRecord fire => (fire.Result, fire.Result.Divisor.Graph),
            Graph or Divisor or FiringScript or Orientation => (value, Values.GraphOf(value)),
            _ => (value, null),
        };
        try
        {
            return graph is { VertexCount: > 0 and <= MostVertices, LinkCount: <= MostEdges }
                ? Pictures.Draw(drawn, "svg")
                : null;
        }
        catch (ChipFiringException)
        {
            // The text is still the answer.
            return null;
        }
    }

    private static string? Table(ISeq list, List<object> items)
    {
        if (items is not [IRecord first, ..])
            return null;
        var fields = first.Fields.ToList();

        // The two classes keep MathJax, old and new, from reading a $ in the user's text.
        var html = new StringBuilder("<table class=\"tex2jax_ignore mathjax_ignore\">\n<thead>");
        AppendRow("th", fields.Select(field => field.Name));
        html.Append("</thead>\n<tbody>\n");
        foreach (object row in items.Take(ValueDisplay.MostRows))
            AppendRow("td", Values.PartsOf(row).Select(Values.Format));
        html.Append("</tbody>\n</table>");
        if (items.Count > ValueDisplay.MostRows)
            html.Append($"<pre>{Escaped(ValueDisplay.Omission(list, ValueDisplay.MostRows))}</pre>");
        return html.ToString();

        void AppendRow(string tag, IEnumerable<string> cells)
        {
            html.Append("<tr>");
            foreach (var (text, field) in cells.Zip(fields))
            {
                string side = field.Value is BigInteger or Fraction ? "right" : "left";
                string shown = text.Length > LongestTableCell ? Values.Start(text, LongestTableCell) + "…" : text;
                html.Append($"<{tag} style=\"text-align: {side}\">{Escaped(shown)}</{tag}>");
            }

            html.Append("</tr>\n");
        }
    }
}
