using System.Text;

namespace ChipScript.Formats;

/// <summary>Rows of cells separated by tabs, semicolons, commas or spaces, with quotes as in RFC 4180.</summary>
internal static class Table
{
    /// <summary>The rows that hold a graph: no comments, and no empty cells at the margins.</summary>
    public static List<Row> Read(TextInput input) => Read(input.AllLines(), input.Warn);

    public static List<Row> Read(IEnumerable<Line> all, Action<Line, string> warn)
    {
        var lines = Records(all, hasComments: true).Where(line => line.Trimmed != "").ToList();
        char? declared = Separators.TakeDeclared(lines);
        var plain = lines.FindAll(line => !line.IsBlankOrComment);
        bool hasSavedHeader = SavedTables.HasHeader(plain);
        if (declared is null && !hasSavedHeader && LinkRows.Fit(plain))
            return [.. lines.Where(line => !MarkedRows.IsComment(line)).SelectMany(LinkRows.Split)];

        // A saved table quotes every comma, so brackets in it are only parts of names.
        bool isSaved = hasSavedHeader || SavedTables.IsEdgeList(lines);
        char separator = declared ?? Separators.Of(plain.Count > 0 ? plain : lines, hasGroups: !isSaved, warn);
        var splitter = new CellSplitter(separator) { HasGroups = !isSaved, HasOddSpacesInNames = isSaved };
        var rows = MarkedRows.Rows(lines, splitter, new HashesInCells(plain, splitter, warn).Split, warn);
        rows.RemoveAll(row => row.Cells.Length == 0);

        // A spreadsheet may have empty columns on the left.
        while (rows.Count > 1 && rows.Skip(rows[0].Cells.Length == 1 ? 1 : 0).All(row => row.Cells[0].IsEmpty))
            rows = rows.ConvertAll(row => row.Cells[0].IsEmpty ? new Row(row.Line, row.Cells[1..]) : row);
        return HeadingInComment(lines, splitter) is { } name
            ? rows.ConvertAll(row => row with { AsNumber = text => new EdgeNumber(name, Role.Weight, text) })
            : rows;
    }

    /// <summary>Every cell of any table, as text. Only blank lines are left out.</summary>
    public static List<string[]> Load(string path, Action<string>? warn = null)
    {
        using var input = TextInput.Open(path, warn);
        var lines = Records(input.AllLines(), hasComments: false).Where(line => line.Text.Trim(' ') != "").ToList();
        char separator = Separators.TakeDeclared(lines) ?? FileFormats.Separator(path, null) switch
        {
            '\t' => '\t',
            var usual => Separators.Of(lines, hasGroups: false, input.Warn) is not ' ' and var found ? found : usual,
        };
        var splitter = new CellSplitter(separator) { HasComments = false, HasGroups = false };
        return lines.ConvertAll(line =>
            line.Text == TableWriter.RowWithoutCells ? [] : splitter.Split(line).Select(cell => cell.Text).ToArray());
    }

    /// <summary>What a comment such as <c># from to length</c> calls the third column, unless a count.</summary>
    private static string? HeadingInComment(List<Line> lines, CellSplitter splitter) =>
        lines.TakeWhile(MarkedRows.IsComment)
            .Select(line => splitter.TryRowOf(line with { Text = line.Trimmed.TrimStart('#', '%', '/') })?.Texts)
            .Select(cells => cells is [_, _, var third] ? third : "")
            .LastOrDefault(third => EdgeNumber.RoleOfColumn(third) is Role.Weight or Role.Length or Role.Other);

    /// <summary>The lines, joined where one ends inside a quoted cell.</summary>
    private static IEnumerable<Line> Records(IEnumerable<Line> lines, bool hasComments)
    {
        Line? open = null;
        var text = new StringBuilder();
        foreach (var line in lines)
        {
            if (open is not { } first)
            {
                bool isComment = hasComments && MarkedRows.IsComment(line) && !MarkedRows.MayBeRow(line);
                if (isComment || !EndsInQuotes(line.Text, startsInQuotes: false, hasComments))
                {
                    yield return line;
                    continue;
                }

                open = line;
                text.Clear().Append(line.Text);
                continue;
            }

            text.Append('\n').Append(line.Text);
            if (EndsInQuotes(line.Text, startsInQuotes: true, hasComments))
                continue;
            yield return first with { Text = text.ToString() };
            open = null;
        }

        if (open is { } unclosed)
            throw unclosed.Error("a quote is never closed");
    }

    private static bool EndsInQuotes(string text, bool startsInQuotes, bool hasComments)
    {
        bool inside = startsInQuotes;
        bool mayOpen = !startsInQuotes;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && (inside || mayOpen))
            {
                // Straight after a closing quote another one opens again, which is how "" stands for a quote.
                inside = !inside;
                mayOpen = true;
            }
            else if (!inside && hasComments && Line.StartsComment(text, i))
            {
                return false;
            }
            else if (text[i] == ' ' && i > 0 && text[i - 1] == '"' && !inside)
            {
                // Cells separated by spaces hold no line breaks, but they may hold commas.
                return false;
            }
            else if (text[i] != ' ')
            {
                mayOpen = text[i] is ',' or ';' or '\t';
            }
            else if (!mayOpen && !inside && text.AsSpan(i) is [_, '"', ..])
            {
                return false;
            }
        }

        return inside;
    }
}
