namespace ChipScript.Formats;

/// <summary>A file that is being read, and what the user has said about it.</summary>
internal sealed record Source(TextInput Input, ReadingFormat Given)
{
    public string Extension { get; } = FileOutput.Extension(Input.Name);

    /// <summary>Called when an entry has numbers on its edges that the graph does not show.</summary>
    public Action? OnIgnoredNumbers { get; init; }

    /// <summary>The place to blame for what no line is to blame for.</summary>
    public Line Whole => new(Input.Name, 0, "");

    /// <summary>Whether the user or the extension names this format.</summary>
    public bool Says(FileFormat format) => (Given.Format ?? ReadingFormat.Named(Extension)) == format;

    /// <summary>An entry whose lines are in hand, and can be parsed later on any thread.</summary>
    public Entry Entry(Line start, Func<Document> read) =>
        new(new Line(start.File, start.Number, ""), line => Build(read(), line));

    /// <summary>
    /// A graph on the vertices from 0, as nauty's programs and dgon-tools give it. These come by the million, so a
    /// graph about which there is nothing to decide is made without a <see cref="Document"/>.
    /// </summary>
    public Graph NumberedGraph(Line line, int vertexCount, List<Edge> edges, Undirected undirected)
    {
        if (!Given.HasWords && !edges.Exists(edge => edge.From == edge.To))
            return line.Blame(() => Graph.FromEdges(vertexCount, edges));
        var document = new Document { Undirected = undirected };
        document.AddNumberedVertices(line, vertexCount, first: 0);
        foreach (var (from, to, count) in edges)
            document.AddEdge(line, $"{from}", $"{to}", EdgeNumber.Bare($"{count}"));
        return (Graph)Build(document, line);
    }

    /// <summary>A file that is one entry. It is read now, while it is open, but complains only when parsed.</summary>
    public Entry WholeEntry(Func<Document> read)
    {
        try
        {
            object value = Entry(Whole, read).Parse();
            return new Entry(Whole, _ => value);
        }
        catch (FileFormatException error)
        {
            return new Entry(Whole, _ => throw error);
        }
    }

    private object Build(Document document, Line line)
    {
        object value = document.Build(line, Given, Input.Warn);
        if (document.HasIgnoredNumbers)
            OnIgnoredNumbers?.Invoke();
        return value;
    }
}
