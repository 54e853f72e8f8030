namespace ChipScript.Formats;

/// <summary>Reads rows as an edge list or as a matrix, and refuses what could be both.</summary>
internal static class TableReader
{
    /// <summary>A matrix has at most this many rows more than columns: titles, and names.</summary>
    private const int MostRowsAbove = 4;

    public static IEnumerable<Entry> Read(Source source, FileFormat format)
    {
        if (!SavedTables.Starts(source.Input, format) && Literals.Starts(source.Input))
            return Literals.Read(source, format);
        if (format != FileFormat.Edges && MatrixBlocks.Starts(source.Input))
            return MatrixBlocks.Read(source);
        return [source.WholeEntry(() => Read(source, Table.Read(source.Input), format))];
    }

    /// <summary>The reading that works. If neither does, the error is that of the likelier.</summary>
    public static Document Choose(List<Row> rows, ReadingFormat given, Func<Document> readEdges)
    {
        var matrix = Try(ReadMatrix);
        if (matrix is null && !LooksSquare(rows))
            return readEdges();
        var edges = Try(readEdges);
        if (edges is null || (matrix is not null && AdjacencyMatrix.IsUnmistakable(rows)))
            return ReadMatrix();
        if (matrix is null || matrix == edges)
            return readEdges();
        throw rows[0].Line.Error(
            "this could be an adjacency matrix or an edge list; give the format \"matrix\" or \"edges\"");

        Document ReadMatrix() => AdjacencyMatrix.Read(rows);

        Graph? Try(Func<Document> read)
        {
            try
            {
                return (Graph)read().Build(rows[0].Line, given, warn: null);
            }
            catch (FileFormatException)
            {
                return null;
            }
        }
    }

    private static Document Read(Source source, List<Row> rows, FileFormat format)
    {
        if (rows.Count == 0)
            throw source.Whole.Error("the table is empty");
        var trust = source.Given.Format == FileFormat.Edges ? Trust.Named
            : format == FileFormat.Edges ? Trust.Extension
            : Trust.None;
        if (format == FileFormat.Matrix)
            return AdjacencyMatrix.Read(rows);

        // Headings such as "source, target" leave no doubt, unless they name the rows too.
        bool hasHeader = rows.Take(2).Any(row => EdgeColumns.IsHeader(row.Texts))
            && !AdjacencyMatrix.IsUnmistakable(rows);
        bool isEdges = format == FileFormat.Edges || rows[^1].Joint != Joint.Separator
            || (hasHeader && rows[^1].Cells.Length + 1 != rows.Count)
            || (hasHeader && rows[0].Texts is ["source", "target"] or ["from", "to"]);
        return isEdges
            ? EdgeList.Read(rows, trust)
            : Choose(rows, source.Given, () => EdgeList.Read(rows, trust));
    }

    private static bool LooksSquare(List<Row> rows)
    {
        string[] middle = rows[rows.Count / 2].Texts;
        if (middle is [var digits])
            return digits.Length > 1 && digits.All(c => c is '0' or '1');
        bool isNumbers = 2 * middle.Count(Line.IsNumber) > middle.Length;
        return (isNumbers && middle.Length > 3 && rows.Count <= middle.Length + MostRowsAbove)
            || rows is [{ Texts: ["0", _, _] }, _, { Texts: [_, _, "0"] }];
    }
}
