namespace ChipScript.Formats;

/// <summary>Writes graphs, divisors, scripts and orientations in any format that can hold them.</summary>
internal static class FileWriter
{
    public static void Write(string path, string? formatName, IEnumerable<object> values)
    {
        var format = FileFormats.ForWriting(path, formatName);
        char separator = FileFormats.Separator(path, formatName);
        FileOutput.WriteText(path, writer =>
        {
            long count = 0;
            foreach (object value in values)
            {
                if (++count > 1 && format is not (FileFormat.Graph6 or FileFormat.Sparse6 or FileFormat.Dgon or FileFormat.Json))
                    throw new FileFormatException(path, 0, "this format holds one graph; for several, use graph6, sparse6, dgon or json");
                if (value is not Graph && format is not (FileFormat.Json or FileFormat.Text or FileFormat.Source))
                    throw new FileFormatException(path, 0,
                        $"this format holds only graphs; for {Document.Describe(value.GetType())}, use json, txt or chip");
                new Line(path, 0, "").Blame(Writing(writer, value, format, separator, count));
            }
        });
    }

    private static Action Writing(TextWriter writer, object value, FileFormat format, char separator, long index)
    {
        var graph = Document.GraphOf(value);
        return format switch
        {
            FileFormat.Json => () => PaperJson.Write(writer, value),
            FileFormat.Text => () => PaperText.Write(writer, value),
            FileFormat.Graph6 when !graph.IsSimple => () => throw new ChipFiringException("graph6 cannot hold parallel edges; use sparse6 (.s6)"),
            FileFormat.Graph6 => () => writer.WriteLine(Graph6.Format(graph)),
            FileFormat.Sparse6 => () => writer.WriteLine(Graph6.FormatSparse(graph)),
            FileFormat.Dgon => () => DgonText.Write(writer, graph, index),
            FileFormat.Matrix => () => AdjacencyMatrix.Write(writer, graph, separator),
            FileFormat.GraphML => () => GraphML.Write(writer, graph),
            FileFormat.Source => () => SourceText.Write(writer, value),
            _ => () => EdgeList.Write(writer, graph, separator),
        };
    }
}
