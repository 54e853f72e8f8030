namespace ChipScript.Formats;

internal enum FileFormat
{
    Json,
    Text,
    Graph6,
    Sparse6,
    Digraph6,
    Multig,
    Dgon,
    Dimacs,
    Pace,
    Edges,

    /// <summary>An edge list under a line with the numbers of vertices and edges.</summary>
    Counted,
    AdjacencyLists,
    Matrix,
    MatrixMarket,

    /// <summary>An edge list or a matrix, whichever it can only be.</summary>
    Table,
    GraphML,
    Gml,
    Dot,
    Source,
}

/// <summary>The names of the formats that can be written. <see cref="ReadingFormat"/> adds the others.</summary>
internal static class FileFormats
{
    public const string Names =
        "json, txt, graph6, sparse6, digraph6, dgon, dimacs, pace, edges, matrix, csv, tsv, graphml, gml or chip";

    public static FileFormat? Named(string name) => Normalize(name) switch
    {
        "json" or "jsonl" => FileFormat.Json,
        "txt" or "text" => FileFormat.Text,
        "graph6" or "g6" => FileFormat.Graph6,
        "sparse6" or "s6" => FileFormat.Sparse6,
        "digraph6" or "d6" => FileFormat.Digraph6,
        "dgon" or "dgontools" or "plain" or "in" => FileFormat.Dgon,
        "dimacs" or "col" or "clq" => FileFormat.Dimacs,
        "pace" or "gr" => FileFormat.Pace,
        "edges" or "edgelist" or "el" => FileFormat.Edges,
        "matrix" or "adjacency" or "adjacencymatrix" or "adj" or "mat" => FileFormat.Matrix,
        "csv" or "tsv" => FileFormat.Table,
        "graphml" or "xml" => FileFormat.GraphML,
        "gml" => FileFormat.Gml,
        "chip" => FileFormat.Source,
        _ => null,
    };

    public static string Normalize(string name) =>
        name.ToLowerInvariant().Replace("_", "").Replace("-", "").Replace(" ", "").TrimStart('.');

    public static FileFormat ForWriting(string path, string? format) => format is null
        ? Named(FileOutput.Extension(path))
            ?? throw new FileFormatException(path, 0, $"the name does not show a format; give one of {Names}")
        : Named(format)
            ?? throw new ChipFiringException($"unknown format {Notation.Quote(format)}; the formats are {Names}");

    public static char Separator(string path, string? format)
    {
        string name = Named(format ?? "") == FileFormat.Table ? Normalize(format!) : FileOutput.Extension(path);
        return name switch
        {
            "csv" => ',',
            "tsv" => '\t',
            _ => ' ',
        };
    }
}
