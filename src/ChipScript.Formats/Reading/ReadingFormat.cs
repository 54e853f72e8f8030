namespace ChipScript.Formats;

/// <summary>Whether the user has asked for arcs, for edges, or for whatever the file says.</summary>
internal enum Direction
{
    AsMarked,
    Directed,
    Undirected,
}

/// <summary>What the user says about how to read a file: a format, a direction, both, or nothing.</summary>
internal sealed record ReadingFormat(FileFormat? Format, Direction Direction)
{
    public const string Names = "json, txt, graph6, sparse6, digraph6, multig, dgon, dimacs, pace, edges, counted, "
        + "adjlist, matrix, mtx, csv, tsv, graphml, gml or dot, each with or without the word directed or undirected";

    public static bool IsKnown(string text) => TryParse(text) is not null;

    public static ReadingFormat Parse(string? text) => text is null
        ? new ReadingFormat(null, Direction.AsMarked)
        : TryParse(text)
            ?? throw new ChipFiringException($"unknown format {Notation.Quote(text)}; the formats are {Names}");

    /// <summary>The format of a name or an extension, be it one that is only read.</summary>
    public static FileFormat? Named(string name) => FileFormats.Named(name) ?? FileFormats.Normalize(name) switch
    {
        "multig" => FileFormat.Multig,
        "counted" => FileFormat.Counted,
        "adjlist" or "adjacencylist" or "adjacencylists" or "lst" => FileFormat.AdjacencyLists,
        "mtx" or "matrixmarket" => FileFormat.MatrixMarket,
        "dot" or "gv" or "graphviz" => FileFormat.Dot,
        "nodelink" => FileFormat.Json,
        _ => null,
    };

    private static ReadingFormat? TryParse(string text)
    {
        var direction = ((Direction[])[Direction.Undirected, Direction.Directed])
            .FirstOrDefault(word => text.Contains($"{word}", StringComparison.OrdinalIgnoreCase), Direction.AsMarked);
        if (direction != Direction.AsMarked)
            text = text.Replace($"{direction}", "", StringComparison.OrdinalIgnoreCase);
        string name = text.Trim(' ', ',', '+');
        if (direction != Direction.AsMarked && name == "")
            return new ReadingFormat(null, direction);
        return Named(name) is { } format ? new ReadingFormat(format, direction) : null;
    }
}
