namespace ChipScript.Formats;

/// <summary>
/// Loads and saves files. The format comes from the extension or the content, unless one is named: json, txt, graph6,
/// sparse6, digraph6, dgon, dimacs, pace, edges, matrix, csv, tsv, graphml, gml or chip; and for reading, also multig,
/// counted, adjlist, mtx and dot, and the words directed, undirected, weighted, unweighted, lengths, loopless and
/// loops. The path <c>-</c> is standard input or output. Failures throw <see cref="FileFormatException"/>.
/// </summary>
public static class ChipFile
{
    /// <summary>The one graph of a file, which may also hold something on that graph.</summary>
    public static Graph LoadGraph(string path, string? format = null) => FileReader.Load<Graph>(path, format);

    /// <summary>The one divisor of a file.</summary>
    public static Divisor LoadDivisor(string path, string? format = null) =>
        FileReader.Load<Divisor>(path, format);

    /// <summary>The one firing script of a file.</summary>
    public static FiringScript LoadScript(string path, string? format = null) =>
        FileReader.Load<FiringScript>(path, format);

    /// <summary>The one orientation of a file.</summary>
    public static Orientation LoadOrientation(string path, string? format = null) =>
        FileReader.Load<Orientation>(path, format);

    /// <summary>The graphs of a file, read as they are asked for.</summary>
    public static IEnumerable<Graph> ReadGraphs(string path, string? format = null) =>
        FileReader.Entries(path, format).Select(entry => entry.ParseGraph());

    /// <summary>Saves a graph, replacing the file only once all is written.</summary>
    public static void Save(Graph graph, string path, string? format = null) => FileWriter.Write(path, format, [graph]);

    /// <summary>Saves several graphs, as graph6, sparse6, dgon or json.</summary>
    public static void Save(IEnumerable<Graph> graphs, string path, string? format = null) =>
        FileWriter.Write(path, format, graphs);

    /// <summary>Saves a divisor with its graph.</summary>
    public static void Save(Divisor divisor, string path, string? format = null) =>
        FileWriter.Write(path, format, [divisor]);

    /// <summary>Saves a firing script with its graph.</summary>
    public static void Save(FiringScript script, string path, string? format = null) =>
        FileWriter.Write(path, format, [script]);

    /// <summary>Saves an orientation with its graph.</summary>
    public static void Save(Orientation orientation, string path, string? format = null) =>
        FileWriter.Write(path, format, [orientation]);
}
