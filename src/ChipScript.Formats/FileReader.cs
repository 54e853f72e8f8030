namespace ChipScript.Formats;

/// <summary>Splits a file of any format into its entries.</summary>
internal static class FileReader
{
    public static IEnumerable<Entry> Entries(string path, string? format, Action<string>? warn = null)
    {
        using var input = TextInput.Open(path, warn);
        foreach (var entry in Entries(input, FileFormats.ForReading(input, format)))
            yield return entry;
    }

    /// <summary>The one graph, divisor, script or orientation of a file. Any of them has a graph.</summary>
    public static T Load<T>(string path, string? format, Action<string>? warn = null)
    {
        object? value = null;
        foreach (var entry in Entries(path, format, warn))
        {
            object next = entry.Parse();
            if (value is not null)
                throw entry.Line.Error("a second graph starts here; read a file of several with graphs(path)");
            value = next;
        }

        if (value is null)
            throw new FileFormatException(path, 0, "the file holds no graph");
        if ((typeof(T) == typeof(Graph) ? Document.GraphOf(value) : value) is T wanted)
            return wanted;
        string found = Document.Describe(value.GetType());
        throw new FileFormatException(path, 0, $"the file holds {found}, not {Document.Describe(typeof(T))}");
    }

    private static IEnumerable<Entry> Entries(TextInput input, FileFormat format) => format switch
    {
        FileFormat.Graph6 or FileFormat.Sparse6 =>
            input.Lines().Where(line => !Graph6.WithoutHeader(line.Text).IsEmpty).Select(line => new Entry(line, ParseCode)),
        FileFormat.Source => throw new FileFormatException(input.Name, 0, $"this is a script; run it with: use {Notation.Quote(input.Name)}"),
        _ when !input.Peek().Any() => [],
        FileFormat.Json => PaperJson.Read(input),
        FileFormat.Dgon => DgonText.Read(input),
        FileFormat.GraphML => GraphML.Read(input),
        FileFormat.Text => [Entry.Whole(input, PaperText.Read)],
        _ => [Entry.Whole(input, _ => ReadTable(input, format))],
    };

    private static Graph ParseCode(Line line) =>
        line.Blame(() => Graph6.Parse((line.Text.Contains('#') ? line.WithoutComment() : line).Trimmed));

    private static Graph ReadTable(TextInput input, FileFormat format)
    {
        var rows = Table.Read(input);
        if (rows.Count == 0)
            throw new FileFormatException(input.Name, 0, "the table is empty");
        if (format != FileFormat.Table)
            return format == FileFormat.Matrix ? AdjacencyMatrix.Read(rows) : EdgeList.Read(rows, declared: true);
        var (edges, edgesError) = Try(() => EdgeList.Read(rows, declared: false));

        // Headings such as "source, target" leave no doubt.
        if (edges is not null && rows.Take(2).Any(row => EdgeList.IsHeader(row.Texts)))
            return edges;
        var (matrix, matrixError) = Try(() => AdjacencyMatrix.Read(rows));
        if (edges is not null && matrix is not null && edges != matrix)
            throw rows[0].Line.Error("this could be an adjacency matrix or an edge list; give the format \"matrix\" or \"edges\"");
        bool looksSquare = rows[rows.Count / 2].Cells.Length > 3 || rows is [{ Texts: ["0", _, _] }, _, { Texts: [_, _, "0"] }];
        return edges ?? matrix ?? throw (looksSquare ? matrixError! : edgesError!);

        static (Graph?, FileFormatException?) Try(Func<Graph> read)
        {
            try
            {
                return (read(), null);
            }
            catch (FileFormatException error)
            {
                return (null, error);
            }
        }
    }
}
