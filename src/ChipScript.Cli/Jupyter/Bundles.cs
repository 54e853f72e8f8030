using System.Net;
using System.Numerics;
using System.Text;
using ChipScript.Cli.Repl;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Jupyter;

/// <summary>Values and pages by MIME type, of which a client shows the richest that it knows.</summary>
internal static class Bundles
{
    private const string PlainType = "text/plain";
    private const string HtmlType = "text/html";
    private const string SvgType = "image/svg+xml";

    private const int LongestTableCell = 200;
    private const int PageHeight = 560;

    public static Dictionary<string, string> Plain(string text) => new() { [PlainType] = text };

    /// <summary>The REPL's text, with a picture or a table where there is one.</summary>
    public static Dictionary<string, string> OfValue(object value)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        string? html;
        if (value is ISeq list)
        {
            var items = ValueDisplay.FirstItems(list);
            ValueDisplay.ShowList(writer, list, items);
            html = Table(list, items);
        }
        else
        {
            ValueDisplay.Show(writer, value);
            html = Previews.SvgOf(value) is { } svg
                ? $"{Image(svg)}<pre>{Escaped(writer.ToString().TrimEnd())}</pre>"
                : null;
        }

        var bundle = Plain(writer.ToString()[..^1]);
        if (html is not null)
            bundle[HtmlType] = html;
        return bundle;
    }

    /// <summary>A page runs in a frame of its own, from which it cannot reach the notebook.</summary>
    public static Dictionary<string, string> Of(Exhibit exhibit) => exhibit.Svg is { } svg
        ? new() { [PlainType] = "(a picture)", [SvgType] = svg, [HtmlType] = Image(svg) }
        : new()
        {
            [PlainType] = "(a page; if it does not show, run the cell again in a notebook)",
            [HtmlType] = "<iframe sandbox=\"allow-scripts allow-downloads\" allow=\"clipboard-write\" "
                + $"srcdoc=\"{Escaped(exhibit.Page)}\" "
                + $"style=\"width: 100%; height: {PageHeight}px; border: 1px solid #dde3ea\"></iframe>",
        };

    private static string Escaped(string text) => WebUtility.HtmlEncode(text);

    /// <summary>In an image, the picture's styles and the notebook's stay apart.</summary>
    private static string Image(string svg) =>
        "<img alt=\"picture\" style=\"max-width: 100%; background: white\" "
        + $"src=\"data:{SvgType};base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\">";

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
                string shown = text.Length > LongestTableCell ? text[..LongestTableCell] + "…" : text;
                html.Append($"<{tag} style=\"text-align: {side}\">{Escaped(shown)}</{tag}>");
            }

            html.Append("</tr>\n");
        }
    }
}
