using System.Text;

namespace ChipScript.Formats;

/// <summary>Cuts lines into cells at a separator, with quotes as in CSV. A space stands for any white space.</summary>
internal sealed record CellSplitter(char Separator)
{
    /// <summary>Whether a <c>#</c> after a space starts a comment.</summary>
    public bool HasComments { get; init; } = true;

    /// <summary>Whether <c>(0, 1)</c> and <c>{'weight': 2}</c> are single cells even without quotes.</summary>
    public bool HasGroups { get; init; } = true;

    /// <summary>Whether only a plain space or a tab separates, since releases saved other spaces unquoted.</summary>
    public bool HasOddSpacesInNames { get; init; }

    /// <summary>The cells, without the empty ones that spreadsheets leave at the end.</summary>
    public Row RowOf(Line line)
    {
        var cells = Split(line with { Text = line.Text.TrimEnd().TrimEnd(',', ';', ' ', '\t') });
        while (cells is [.., { IsEmpty: true }])
            cells.RemoveAt(cells.Count - 1);
        return new Row(line, [.. cells]);
    }

    public Row? TryRowOf(Line line)
    {
        try
        {
            return RowOf(line);
        }
        catch (FileFormatException)
        {
            return null;
        }
    }

    public List<Cell> Split(Line line)
    {
        string text = line.Text;
        var cells = new List<Cell>();
        for (int i = 0; ; i++)
        {
            SkipSpace(ref i);
            if (i == text.Length ? Separator == ' ' : StartsComment(i, atStartOfCell: true))
                return cells;
            bool quoted = i < text.Length && text[i] == '"';
            string content = quoted ? ReadQuoted(ref i) : ReadPlain(ref i);
            bool guarded = TableWriter.HasFormulaGuard(content);
            cells.Add(new Cell(guarded ? content[1..] : content, quoted || guarded));
            if (i == text.Length || !IsSeparator(text[i]))
                return cells;
        }

        bool StartsComment(int i, bool atStartOfCell)
        {
            if (!HasComments || !Line.StartsComment(text, i))
                return false;
            var rest = text.AsSpan(i);
            bool isEnd = Separator != ' ' && cells.Count < 2 && rest is [_, var next, ..] && char.IsLetter(next);
            return !atStartOfCell || !(isEnd || Cell.ErrorLength(rest) > 0);
        }

        bool Ends(int i) => i == text.Length || IsSeparator(text[i]) || StartsComment(i, atStartOfCell: false);

        void SkipSpace(ref int i)
        {
            while (i < text.Length && char.IsWhiteSpace(text[i]) && (Separator == ' ' || text[i] != Separator))
                i++;
        }

        string ReadPlain(ref int i)
        {
            int first = i;
            if (HasGroups && Brackets.GroupEnd(text, i) is { } end && text.AsSpan(i..end).ContainsAny(',', ':')
                && Ends(end))
                i = end;
            else if (text.AsSpan(i) is ['#', ..] && !IsSeparator('#'))
                i++;
            while (!Ends(i))
                i++;
            return text[first..i].Trim();
        }

        string ReadQuoted(ref int i)
        {
            var content = new StringBuilder();
            for (i++; ; i++)
            {
                if (i == text.Length)
                    throw line.Error("a quote is never closed");
                if (text[i] == '"' && (++i == text.Length || text[i] != '"'))
                    break;
                content.Append(text[i]);
            }

            if (Separator != ' ')
                SkipSpace(ref i);
            return Ends(i) ? content.ToString() : throw line.Error("text follows a closing quote");
        }
    }

    private bool IsSeparator(char c) => Separator != ' ' ? c == Separator
        : HasOddSpacesInNames ? c is ' ' or '\t'
        : char.IsWhiteSpace(c);
}
