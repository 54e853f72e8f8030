using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Writes the lines of a table so that <see cref="Table"/> and spreadsheets read the same cells.</summary>
internal static partial class TableWriter
{
    /// <summary>
    /// Readers skip a blank line, and <c>""</c> is a row with one empty cell. The space tells this one from that.
    /// </summary>
    public const string RowWithoutCells = "\"\" ";

    /// <summary>A line of cells. Those that are strings are quoted where needed, and never run as a formula.</summary>
    public static string Format(IEnumerable<object> cells, char separator)
    {
        var texts = cells.Select(cell => cell is string text ? Escape(text, separator) : $"{cell}").ToList();
        return texts.Count == 0 ? RowWithoutCells : string.Join(separator, texts);
    }

    /// <summary>The names of a graph, which must each fit on a line.</summary>
    public static string[] NamesOf(Graph graph) =>
        graph.Names.FirstOrDefault(name => name.AsSpan().ContainsAny('\n', '\r', '\0')) is { } unfit
            ? throw new ChipFiringException(
                $"a table cannot hold the name {PaperJson.Quote(unfit)}; JSON holds any name")
            : [.. graph.Names];

    /// <summary>Whether the text starts with the apostrophe that keeps a spreadsheet from running it.</summary>
    public static bool HasFormulaGuard(string text) => text is ['\'', ..] && Formula().IsMatch(text);

    private static string Escape(string text, char separator)
    {
        if (Formula().IsMatch(text) && !Number().IsMatch(text))
            text = "'" + text;
        bool plain = !NeedsQuotes().IsMatch(text) && !new Cell(text).IsError
            && !(separator == ' ' ? NeedsQuotesAmongSpaces().IsMatch(text) : text.Contains(separator));
        return plain ? text : $"\"{text.Replace("\"", "\"\"")}\"";
    }

    [GeneratedRegex(@"^'*[=+\-@\t\r]")]
    private static partial Regex Formula();

    [GeneratedRegex(@"\A[-+]?[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"^$|^[\s%/{\uFEFF]|\s$|[,;""#\t\r\n]|^[0-9]+\.0+$")]
    private static partial Regex NeedsQuotes();

    // Without a header, such a name would make its row look like a link, a list of neighbours or a stray mark.
    [GeneratedRegex(@"\s|<-|->|--|[–—↔→←]|:$|^[<>~|]+$")]
    private static partial Regex NeedsQuotesAmongSpaces();
}
