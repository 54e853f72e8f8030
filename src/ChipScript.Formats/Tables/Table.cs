using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Rows of cells separated by tabs, semicolons, commas or spaces, with quotes as in RFC 4180.</summary>
internal static partial class Table
{
    private const int LinesToJudge = 100;

    /// <summary>The rows that hold a graph: no comments, and no empty cells at the margins.</summary>
    public static List<Row> Read(TextInput input) => Read(input.AllLines(), input.Warn);

    public static List<Row> Read(IEnumerable<Line> all, Action<Line, string> warn)
    {
        var lines = Records(all, hasComments: true).Where(line => line.Trimmed != "").ToList();
        char? declared = TakeDeclaredSeparator(lines);
        var plain = lines.FindAll(line => !line.IsBlankOrComment);
        bool isSaved = SavedTables.HasHeader(plain);
        if (declared is null && !isSaved && LinkRows.Fit(plain))
            return [.. lines.Where(line => !MarkedRows.IsComment(line)).SelectMany(LinkRows.Split)];

        // A saved table quotes every comma, so brackets in it are only parts of names.
        char separator = declared ?? Separator(plain.Count > 0 ? plain : lines, hasGroups: !isSaved);
        var splitter = new CellSplitter(separator) { HasGroups = !isSaved };
        var rows = MarkedRows.Rows(lines, separator, line => RowOf(line, splitter), warn);
        rows.RemoveAll(row => row.Cells.Length == 0);

        // A spreadsheet may have empty columns on the left.
        while (rows.Count > 1 && rows.Skip(rows[0].Cells.Length == 1 ? 1 : 0).All(row => row.Cells[0].IsEmpty))
            rows = rows.ConvertAll(row => row.Cells[0].IsEmpty ? new Row(row.Line, row.Cells[1..]) : row);
        return rows;
    }

    /// <summary>Every cell of any table, as text. Only blank lines are left out.</summary>
    public static List<string[]> Load(string path, Action<string>? warn = null)
    {
        using var input = TextInput.Open(path, warn);
        var lines = Records(input.AllLines(), hasComments: false).Where(line => line.Text.Trim(' ') != "").ToList();
        char? declared = TakeDeclaredSeparator(lines);
        char separator = declared ?? (FileFormats.Separator(path, null), Separator(lines, hasGroups: false)) switch
        {
            ('\t', _) => '\t',
            (',', ' ') => ',',
            (_, var found) => found,
        };
        var splitter = new CellSplitter(separator) { HasComments = false, HasGroups = false };
        return lines.ConvertAll(line => splitter.Split(line).Select(cell => cell.Text).ToArray());
    }

    /// <summary>A line of cells. Those that are strings are quoted where needed, and never run as a formula.</summary>
    public static string Format(IEnumerable<object> cells, char separator) =>
        string.Join(separator, cells.Select(cell => cell is string text ? Escape(text, separator) : cell.ToString()));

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
        if (Formula().IsMatch(text) && !long.TryParse(text, out _))
            text = "'" + text;
        bool plain = !NeedsQuotes().IsMatch(text) && !text.Contains(separator);
        return plain ? text : $"\"{text.Replace("\"", "\"\"")}\"";
    }

    private static Row RowOf(Line line, CellSplitter splitter)
    {
        var cells = splitter.Split(line with { Text = line.Text.TrimEnd().TrimEnd(',', ';', ' ', '\t') });
        while (cells is [.., { IsEmpty: true }])
            cells.RemoveAt(cells.Count - 1);
        return new Row(line, [.. cells]);
    }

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

    private static char? TakeDeclaredSeparator(List<Line> lines)
    {
        int first = lines.FindIndex(line => !line.IsBlankOrComment);
        if (first < 0 || lines[first].Text is not ['s', 'e', 'p', '=', var declared])
            return null;
        lines.RemoveAt(first);
        return declared;
    }

    /// <summary>The mark that most lines have, or else spaces.</summary>
    private static char Separator(List<Line> lines, bool hasGroups)
    {
        string[] sample = [.. lines.TakeLast(LinesToJudge).Select(line => Skeleton(line, hasGroups))];
        char mark = "\t;,".MaxBy(LinesWith);
        int count = LinesWith(mark);

        // Tabs next to commas, or mixed with spaces, are only alignment.
        if (mark == '\t')
            mark = ";,".FirstOrDefault(other => sample.Count(text => text.Contains($"{other}\t")) == count, mark);
        bool isUsual = count > 0 && 2 * count >= sample.Length;
        return isUsual && (mark != '\t' || sample.Skip(1).All(text => text.Contains('\t'))) ? mark : ' ';

        int LinesWith(char mark) => sample.Count(text => text.Contains(mark));
    }

    /// <summary>A line without the marks that separate nothing.</summary>
    private static string Skeleton(Line line, bool hasGroups)
    {
        string text = QuotedText().Replace(line.Text, "x");
        var skeleton = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            int? end = hasGroups ? Brackets.GroupEnd(text, i) : null;
            bool isGroup = end is not null && !text.AsSpan(i..end.Value).ContainsAny('\t', ';');
            skeleton.Append(isGroup ? 'x' : text[i]);
            i = isGroup ? end!.Value - 1 : i;
        }

        var bare = line with { Text = skeleton.ToString() };
        return bare.Text.Contains("\t#") && bare.WithoutComment().Words().Length < 2
            ? bare.Trimmed
            : bare.WithoutComment().Trimmed;
    }

    [GeneratedRegex(@"^'*[=+\-@\t\r]")]
    private static partial Regex Formula();

    [GeneratedRegex(@"^$|^[\s%/{\uFEFF]|\s$|[,;""#\t\r\n]|^[0-9]+\.0+$")]
    private static partial Regex NeedsQuotes();

    [GeneratedRegex(@"""[^""]*""")]
    private static partial Regex QuotedText();
}
