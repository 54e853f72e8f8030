namespace ChipScript.Formats;

/// <summary>What the user says about how to read a file: a format, the word "undirected", both, or nothing.</summary>
internal sealed record ReadingFormat(FileFormat? Format, bool Undirected)
{
    public const string Names = "json, txt, graph6, sparse6, digraph6, multig, dgon, dimacs, pace, edges, counted, "
        + $"adjlist, matrix, mtx, csv, tsv, graphml, gml or dot, each with or without the word {UndirectedWord}";

    private const string UndirectedWord = "undirected";

    public static bool IsKnown(string text) => TryParse(text) is not null;

    public static ReadingFormat Parse(string? text) => text is null
        ? new ReadingFormat(null, Undirected: false)
        : TryParse(text)
            ?? throw new ChipFiringException($"unknown format {Notation.Quote(text)}; the formats are {Names}");

    /// <summary>The format of a name or an extension, be it one that is only read.</summary>
    public static FileFormat? Named(string name) => FileFormats.Named(name) ?? FileFormats.Normalize(name) switch
    {
        "digraph6" or "d6" => FileFormat.Graph6,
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
        string name = text.Replace(UndirectedWord, "", StringComparison.OrdinalIgnoreCase);
        bool undirected = name != text;
        name = name.Trim(' ', ',', '+');
        if (undirected && name == "")
            return new ReadingFormat(null, undirected);
        return Named(name) is { } format ? new ReadingFormat(format, undirected) : null;
    }
}
