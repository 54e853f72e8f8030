namespace ChipScript.Formats;

/// <summary>Writes graphs, divisors, scripts and orientations in any format that can hold them.</summary>
internal static class FileWriter
{
    public const string OrderIsLost = "this file will read back with its vertices in another order, so a list of "
        + "chips would land on other vertices, and the first vertex may be another; JSON keeps the order";

    /// <summary>Parallel edges are written one by one, as other tools expect, up to this many edges.</summary>
    private const int MostRepeatedEdges = 1_000_000;

    public static void Write(
        string path,
        string? formatName,
        IEnumerable<object> values,
        Action<string>? warn = null,
        TextWriter? standardOutput = null)
    {
        var format = FileFormats.ForWriting(path, formatName);
        char separator = FileFormats.Separator(path, formatName);
        string name = path == "-" ? "standard output" : path;
        var file = new Line(path, 0, "");
        FileOutput.WriteText(path, WriteAll, standardOutput);

        void WriteAll(TextWriter writer)
        {
            long count = 0;
            foreach (object value in values)
            {
                if (++count > 1 && !HoldsMany(format))
                    throw file.Error("this format holds one graph; for several, use graph6, sparse6, dgon or json");
                if (value is not Graph && format is not (FileFormat.Json or FileFormat.Text or FileFormat.Source))
                {
                    string kind = Document.Describe(value.GetType());
                    throw file.Error($"this format holds only graphs; for {kind}, use json, txt or chip");
                }

                file.Blame(Writing(writer, value, format, separator, count, Warn));
            }
        }

        void Warn(string doubt) => warn?.Invoke($"{name}: {doubt}");
    }

    public static bool HasParallels(Graph graph) => graph.Links().Any(link => link.Multiplicity > 1);

    /// <summary>For formats that may either repeat an edge or give it a multiplicity.</summary>
    public static bool RepeatsEdges(Graph graph) => graph.LinkCount <= MostRepeatedEdges || !HasParallels(graph);

    /// <summary>Each of the parallel edges or arcs, for formats that have no multiplicities.</summary>
    public static IEnumerable<Edge> OneByOne(Graph graph) => graph.LinkCount <= Limits.Edges
        ? graph.Links().SelectMany(edge => Enumerable.Repeat(edge with { Multiplicity = 1 }, (int)edge.Multiplicity))
        : throw new ChipFiringException(
            $"this format lists parallel edges one by one, and {graph.LinkCount:N0} are too many");

    // Other programs take only one graph from a DIMACS, PACE or GML file.
    private static bool HoldsMany(FileFormat format) =>
        format is FileFormat.Graph6 or FileFormat.Sparse6 or FileFormat.Digraph6 or FileFormat.Dgon or FileFormat.Json;

    private static Action Writing(
        TextWriter writer, object value, FileFormat format, char separator, long index, Action<string> warn)
    {
        var graph = Document.GraphOf(value);
        return format switch
        {
            FileFormat.Text or FileFormat.Graph6 or FileFormat.Sparse6 or FileFormat.Dgon or FileFormat.Dimacs
                or FileFormat.Pace when graph.IsDirected => () => throw new ChipFiringException(
                    "this format cannot hold a directed graph; use json, graphml, gml, digraph6 (.d6), edges or csv"),
            FileFormat.Json => () => PaperJson.Write(writer, value),
            FileFormat.Text => () => PaperText.Write(writer, value),
            FileFormat.Graph6 when !graph.IsSimple => () =>
                throw new ChipFiringException("graph6 cannot hold parallel edges; use sparse6 (.s6)"),
            FileFormat.Graph6 => () => writer.WriteLine(Graph6.Format(graph)),
            FileFormat.Sparse6 => () => writer.WriteLine(Graph6.FormatSparse(graph)),
            FileFormat.Digraph6 => () => writer.WriteLine(Digraph6.Format(graph)),
            FileFormat.Dgon => () => DgonText.Write(writer, graph, index),
            FileFormat.Dimacs => () => Dimacs.Write(writer, graph, problem: "edge", prefix: "e ", warn),
            FileFormat.Pace => () => Dimacs.Write(writer, graph, problem: "tw", prefix: "", warn),
            FileFormat.Matrix => () => AdjacencyMatrix.Write(writer, graph, separator),
            FileFormat.GraphML => () => GraphML.Write(writer, graph),
            FileFormat.Gml => () => Gml.Write(writer, graph),
            FileFormat.Source => () => SourceText.Write(writer, value),
            _ => () => EdgeListWriter.Write(writer, graph, separator, warn),
        };
    }
}
