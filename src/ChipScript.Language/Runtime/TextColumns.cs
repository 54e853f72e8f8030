using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>Lines up text in a terminal.</summary>
internal static class TextColumns
{
    public static string Pad(string text, int width, bool toTheRight)
    {
        string padding = new(' ', Math.Max(0, width - DiagnosticWriter.Width(text)));
        return toTheRight ? padding + text : text + padding;
    }

    /// <summary>Rows of one length, with each cell as wide as the widest in its column.</summary>
    public static List<string[]> Padded(List<string[]> rows, Func<int, bool> toTheRight)
    {
        int[] widths = rows is [var first, ..]
            ? [.. first.Select((_, column) => rows.Max(row => DiagnosticWriter.Width(row[column])))]
            : [];
        Values.CheckLength(rows.Count * widths.Sum(width => width + 3.0));
        return rows.ConvertAll(
            row => row.Select((cell, column) => Pad(cell, widths[column], toTheRight(column))).ToArray());
    }

    public static IEnumerable<string> Lines(List<string[]> rows, Func<int, bool> toTheRight, string gap = "  ") =>
        Padded(rows, toTheRight).Select(row => string.Join(gap, row).TrimEnd());
}
