namespace ChipScript.Formats;

/// <summary>
/// Splits the lines of a table, and tells a comment at the end of one from a cell such as <c>Room # 2</c> by which
/// reading fills the table's columns.
/// </summary>
internal sealed class HashesInCells
{
    private readonly CellSplitter splitter;
    private readonly Action<Line, string> warn;
    private readonly Row? header;
    private readonly int usualWidth;

    public HashesInCells(List<Line> plainLines, CellSplitter splitter, Action<Line, string> warn)
    {
        this.splitter = splitter;
        this.warn = warn;
        if (splitter.Separator == ' ' || !plainLines.Exists(HasComment))
            return;
        var others = plainLines.Where(line => !HasComment(line)).Select(splitter.RowOf).ToList();
        header = others.Find(row => EdgeColumns.IsHeader(row.Texts));
        usualWidth = header?.Cells.Length ?? others.LastOrDefault()?.Cells.Length ?? 2;
    }

    public Row Split(Line line)
    {
        if (usualWidth == 0 || !HasComment(line) || line.Number < header?.Line.Number || line.IsBlankOrComment
            || AsData(line) is not { } data)
            return splitter.RowOf(line);
        var commented = splitter.RowOf(line);
        if (commented.Cells.Length < usualWidth)
        {
            if (header is null)
                warn(line, Doubt(line, "part of a name"));
            return data;
        }

        var ends = header is null ? [0, 1] : EdgeColumns.Ends(header.Texts);
        if (ends.Exists(end => data.Texts.ElementAtOrDefault(end) != commented.Texts.ElementAtOrDefault(end)))
            warn(line, Doubt(line, "the start of a comment"));
        return commented;
    }

    private static bool HasComment(Line line) => line.WithoutComment().Text.Length < line.Text.Length;

    private static string Doubt(Line line, string reading) =>
        $"the # in {Line.Excerpt(line.Trimmed)} is taken for {reading}; "
        + "put a name that has one in quotes, and a comment on a line of its own";

    /// <summary>The row if nothing in it is a comment, provided that it then fills the columns as they ask.</summary>
    private Row? AsData(Line line) =>
        (splitter with { HasComments = false }).TryRowOf(line) is { } row && row.Cells.Length == usualWidth
        && row.Texts.Where((_, column) => IsCount(column)).All(Line.IsNumber)
            ? row
            : null;

    private bool IsCount(int column) => header is null ? column >= 2 : EdgeColumns.IsCountHeading(header.Texts[column]);
}
