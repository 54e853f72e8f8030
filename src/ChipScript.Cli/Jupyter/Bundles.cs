using System.Net;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Jupyter;

/// <summary>Values and pages by MIME type, of which a client shows the richest that it knows.</summary>
internal static class Bundles
{
    private const string PlainType = "text/plain";
    private const string HtmlType = "text/html";
    private const string SvgType = "image/svg+xml";

    private const int PageHeight = 560;

    public static Dictionary<string, string> Plain(string text) => new() { [PlainType] = text };

    /// <summary>The REPL's text, with a picture or a table where there is one.</summary>
    public static Dictionary<string, string> OfValue(object value)
    {
        var (text, html) = RichValue.Of(value);
        var bundle = Plain(text);
        if (html is not null)
            bundle[HtmlType] = html;
        return bundle;
    }

    /// <summary>A page runs in a frame of its own, from which it cannot reach the notebook.</summary>
    public static Dictionary<string, string> Of(Exhibit exhibit) => exhibit.Svg is { } svg
        ? new() { [PlainType] = "(a picture)", [SvgType] = svg, [HtmlType] = RichValue.Image(svg) }
        : new()
        {
            [PlainType] = "(a page; if it does not show, run the cell again in a notebook)",
            [HtmlType] = "<iframe sandbox=\"allow-scripts allow-downloads\" allow=\"clipboard-write\" "
                + $"srcdoc=\"{WebUtility.HtmlEncode(exhibit.Page)}\" "
                + $"style=\"width: 100%; height: {PageHeight}px; border: 1px solid #dde3ea\"></iframe>",
        };
}
