namespace ChipScript.Formats;

/// <summary>A file of graph6, sparse6 and digraph6 codes, one on each line.</summary>
internal static class NautyCodes
{
    private const int LinesToJudge = 5;

    /// <summary>Whether the file starts with two codes, or is one.</summary>
    public static bool StartsPlainly(TextInput input) => input.Peek().Take(2).All(IsCode);

    /// <summary>Whether these are codes, whatever is wrong with the first few.</summary>
    public static bool Starts(TextInput input)
    {
        Line[] head = [.. input.Peek().Take(LinesToJudge)];

        // A title such as "Graphs" is a code by chance.
        if (head is [_, _, _, ..] && head.Skip(1).All(line => !IsCode(line) && line.Text.Any(char.IsAsciiDigit)))
            return false;

        // A table has separators or digits, and codes have neither.
        return IsCode(head[0]) || head.Any(line => line.Trimmed.Length > 1 && IsCode(line))
            || head.Take(2).All(line => !line.Trimmed.TrimStart(':', '&').Any(c => c < '?'));
    }

    public static IEnumerable<Entry> Read(Source source) =>
        from line in source.Input.Lines()
        where !Graph6.WithoutHeader(line.Text).IsEmpty
        select EntryOf(source, line);

    /// <summary>The entry of a line that is one code of any kind.</summary>
    public static Entry EntryOf(Source source, Line line) => Graph6.WithoutHeader(line.Text) is ['&', ..]
        ? source.Entry(line, () => ReadArcs(line))
        : new Entry(line, code => Parse(source, code));

    private static bool IsCode(Line line) => Graph6.IsCode(line.WithoutComment().Trimmed);

    private static Graph Parse(Source source, Line line)
    {
        var (n, edges) = line.Blame(() => Graph6.ParseEdges(line.WithoutComment().Trimmed));
        return source.NumberedGraph(line, n, edges, Undirected.Marked);
    }

    private static Document ReadArcs(Line line)
    {
        var (n, arcs) = line.Blame(() => Digraph6.Parse(line.WithoutComment().Trimmed));
        var document = new Document();
        document.AddNumberedVertices(line, n, first: 0);
        foreach (var (from, to, _) in arcs)
            document.Add(line, $"{from}", $"{to}", isArc: true);
        return document;
    }
}
