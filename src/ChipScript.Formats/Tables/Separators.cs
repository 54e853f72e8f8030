using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Finds what separates a table's cells. Every line has a say, since a mark may be common in a few.</summary>
internal static partial class Separators
{
    private const string Marks = "\t;,";
    private const int LinesThatMayBeHeader = 11;

    private static readonly SearchValues<char> Disguises = SearchValues.Create("\"#&([{");

    /// <summary>What a first line <c>sep=;</c> declares, as in Excel. That line is removed.</summary>
    public static char? TakeDeclared(List<Line> lines)
    {
        int first = lines.FindIndex(line => !line.IsBlankOrComment);
        if (first < 0 || lines[first].Text is not ['s', 'e', 'p', '=', var declared])
            return null;
        lines.RemoveAt(first);
        return declared;
    }

    /// <summary>The mark that makes a header of a line, or else the one that most lines have, or else spaces.</summary>
    public static char Of(List<Line> lines, bool hasGroups, Action<Line, string> warn)
    {
        string[] skeletons = [.. lines.Select(line => Skeleton(line, hasGroups))];
        char mark = Marks.MaxBy(LinesWith);
        int count = LinesWith(mark);

        // Tabs next to commas, or mixed with spaces, are only alignment.
        if (mark == '\t')
            mark = ";,".FirstOrDefault(other => skeletons.Count(text => text.Contains($"{other}\t")) == count, mark);
        if (OfHeader(lines) is { } shown && (shown != '\t' || LinesWith(shown) > 1))
            return shown;
        bool isUsual = count > 0 && 2 * count >= skeletons.Length;
        if (!isUsual || (mark == '\t' && !skeletons.Skip(1).All(text => text.Contains('\t'))))
            return ' ';
        if (mark == ';' && skeletons.Count(text => BareComma().IsMatch(text)) == count)
        {
            warn(lines[0] with { Number = 0 }, "as many lines have a comma as a semicolon, and semicolons are taken "
                + "to separate the cells; to say which does, make the first line \"sep=,\" or \"sep=;\"");
        }

        return mark;

        int LinesWith(char mark) => skeletons.Count(text => text.Contains(mark));
    }

    /// <summary>The one mark that parts the headings of two ends, in the first line that has such headings.</summary>
    private static char? OfHeader(List<Line> lines) => lines
        .Take(LinesThatMayBeHeader)
        .Select(line => Marks.Where(mark => IsHeader(line, mark)).ToList())
        .FirstOrDefault(marks => marks.Count > 0) is [var only] ? only : null;

    private static bool IsHeader(Line line, char mark) =>
        EdgeColumns.IsHeader([.. line.Text.Split(mark).Select(cell => cell.Trim().Trim('"'))]);

    /// <summary>A line without the marks that separate nothing.</summary>
    private static string Skeleton(Line line, bool hasGroups)
    {
        if (!line.Text.AsSpan().ContainsAny(Disguises))
            return line.Trimmed;
        string text = QuotedTextOrEntity().Replace(line.Text, "x");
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

    [GeneratedRegex(@"""[^""]*""|&(amp|lt|gt|quot|apos|nbsp|[A-Za-z](acute|grave|uml|circ|tilde)|#x?[0-9A-Fa-f]+);")]
    private static partial Regex QuotedTextOrEntity();

    // Neither the comma of "Smith, J" nor that of a cell such as 2,5.
    [GeneratedRegex(@",(?! )(?<!(^|;)\s*-?[0-9]+,(?=[0-9]+\s*(;|$)))")]
    private static partial Regex BareComma();
}
