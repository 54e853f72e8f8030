namespace ChipScript.Formats;

/// <summary>
/// Several matrices with blank lines or titles between them, as from House of Graphs and <c>listg</c>.
/// </summary>
internal static class MatrixBlocks
{
    private const int BlocksToJudge = 6;

    /// <summary>Whether there are several blocks, of which one is a matrix that no edge list resembles.</summary>
    public static bool Starts(TextInput input)
    {
        var head = Blocks(input.PeekAll(), stopsIfTooLong: true).Take(BlocksToJudge)
            .Select(block => block.Select(Numbers).OfType<string[]>().ToList()).Where(rows => rows.Count > 0).ToList();
        return head.Count > 1 && head.TrueForAll(rows => rows is [_, _, ..] or [["0"]]) && head.Exists(IsMatrix);
    }

    public static IEnumerable<Entry> Read(Source source) =>
        from block in Blocks(source.Input.AllLines(), stopsIfTooLong: false)
        select source.Entry(block[0], () => AdjacencyMatrix.Read(Table.Read(block, source.Input.Warn)));

    /// <summary>Whether the rows are square, with the diagonal of an adjacency matrix or a Laplacian.</summary>
    public static bool IsMatrix(List<string[]> rows) =>
        rows.Count > 2 && rows.TrueForAll(row => row.Length == rows.Count)
        && (rows.Index().All(row => double.TryParse(row.Item[row.Index], out double entry) && entry == 0)
            || rows.TrueForAll(row => row.Any(text => text is ['-', ..])));

    /// <summary>Runs of rows, each with the titles above it. A long edge list is not looked through.</summary>
    private static IEnumerable<List<Line>> Blocks(IEnumerable<Line> lines, bool stopsIfTooLong)
    {
        var block = new List<Line>();
        int rows = 0;
        foreach (var line in lines.Where(line => line.Trimmed == "" || !MarkedRows.IsComment(line)))
        {
            bool isBlank = line.Trimmed == "";
            if (rows > 0 && (isBlank || line.IsProse))
            {
                yield return block;
                block = [];
                rows = 0;
            }

            if (isBlank)
                continue;
            block.Add(line);
            rows += line.IsProse ? 0 : 1;
            if (stopsIfTooLong && block.Count > line.Text.Length + BlocksToJudge)
                yield break;
        }

        if (block.Count > 0)
            yield return block;
    }

    private static string[]? Numbers(Line line)
    {
        string[] words = line.WithoutComment().Trimmed.Split([' ', '\t', ',', ';'],
            StringSplitOptions.RemoveEmptyEntries);
        if (words is [var digits] && digits.All(c => c is '0' or '1'))
            return [.. digits.Select(digit => $"{digit}")];
        return words.All(Line.IsNumber) ? words : null;
    }
}
