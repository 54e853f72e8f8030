namespace ChipScript.Formats;

/// <summary>Tells a comment from a row whose first name starts with the mark of one, as <c>#1</c> does.</summary>
internal static class MarkedRows
{
    private const string HowToChoose = "put a space after the mark for a comment, or the name in quotes for an edge";

    /// <summary>Whether the line starts with a mark that is not part of an error value such as #N/A.</summary>
    public static bool IsComment(Line line) => line.IsBlankOrComment && Cell.ErrorLength(line.Trimmed) == 0;

    /// <summary>Whether a name, or the heading "#", could start this line.</summary>
    public static bool MayBeRow(Line line) =>
        line.Trimmed is ['#' or '%', var next, ..] && (char.IsLetterOrDigit(next) || next is ',' or ';' or '\t');

    public static List<Row> Rows(
        List<Line> lines, CellSplitter splitter, Func<Line, Row> split, Action<Line, string> warn)
    {
        char separator = splitter.Separator;
        var rows = new List<Row>();
        foreach (var line in lines)
        {
            if (!IsComment(line))
                rows.Add(split(line));
            else if ((MayBeRow(line) || separator != ' ') && splitter.TryRowOf(line) is { Cells.Length: >= 2 } row)
                rows.Add(row);
        }

        var marked = rows.FindAll(row => IsComment(row.Line));
        if (marked.Count == 0)
            return rows;
        var plain = rows.FindAll(row => !IsComment(row.Line));
        var header = rows.Find(row => EdgeColumns.IsHeader(row.Texts) && (!IsComment(row.Line) || IsNumberColumn(row)));
        int widest = plain.Select(row => row.Cells.Length).Append(2).Max();
        var names = plain.SelectMany(row => row.Texts.Take(2)).ToHashSet();

        // A mark that does not start its line starts no comment, so it shows that names have marks.
        var markedNames = plain.SelectMany(row => row.Texts.Skip(row.Cells[0].Quoted ? 0 : 1).Take(EndsIn(row)))
            .Concat(marked.Where(row => MayBeRow(row.Line) && Fits(row)).Select(row => row.Texts[1]))
            .Where(IsMarkedName).ToHashSet();
        return rows.FindAll(row => !IsComment(row.Line) || row == header || IsData(row));

        // "% fat,b" is a comment, as "# see b,c" is. But if it fills the columns, that is a guess.
        bool DoubtComment(Row row)
        {
            bool fills = header is null
                ? row.HasEdgeShape && names.Contains(row.Texts[1]) && !names.Contains(row.Texts[0][1..].Trim())
                : row.Line.Number > header.Line.Number && row.Cells.Length <= header.Cells.Length
                    && row.Cells.Length > EdgeColumns.Ends(header.Texts).Max();
            if (fills && separator != ' ')
            {
                warn(row.Line, $"{Line.Excerpt(row.Line.Trimmed)} could be a comment or an edge, and is taken for a "
                    + "comment; for an edge, put the name in quotes");
            }

            return false;
        }

        bool IsNumberColumn(Row row) => row.Texts[0] == "#" && separator != ' ';

        // Any cell of a matrix's top row is a name, but a row of edges may end with a note.
        int EndsIn(Row row) => header is null && row == plain[0] && !row.HasEdgeShape ? row.Cells.Length : 1;

        bool Fits(Row row) =>
            IsMarkedName(row.Texts[0]) && (row.HasEdgeShape || (row.Cells.Length <= widest && widest > 3)
                || row.Cells.Length <= header?.Cells.Length);

        bool IsData(Row row)
        {
            string name = row.Texts[0];
            if (!MayBeRow(row.Line))
                return DoubtComment(row);
            if (markedNames.Contains(name) || (markedNames.Count > 0 && IsMarkedName(row.Texts[1])))
                return true;
            if (!Fits(row))
                return DoubtComment(row);
            bool isStruckOut = names.Contains(name[1..]);
            bool isBelowHeader = row.Line.Number > header?.Line.Number;
            if (!isStruckOut && (markedNames.Count > 0 || (isBelowHeader && char.IsAsciiDigit(name[1]))))
                return true;
            string doubt = $"{Line.Excerpt(row.Line.Trimmed)} could be a comment or an edge";
            bool isAmongCells = isBelowHeader && separator != ' ' && !isStruckOut;
            if (isAmongCells && names.Contains(row.Texts[1]))
            {
                warn(row.Line, $"{doubt}, and is taken for an edge; {HowToChoose}");
                return true;
            }

            if (markedNames.Count > 0 || isAmongCells)
                throw row.Line.Error($"{doubt}; {HowToChoose}");
            if (names.Contains(row.Texts[1]) && (isBelowHeader || !isStruckOut))
                warn(row.Line, $"{doubt}, and is taken for a comment; {HowToChoose}");
            return false;
        }
    }

    private static bool IsMarkedName(string text) => text is ['#' or '%', var next, ..] && char.IsLetterOrDigit(next);
}
