namespace ChipScript.Formats;

/// <summary>
/// Writes a row for each edge. The rows of a directed graph say so: <c>a -> b : 2</c>, or a table as Gephi has it.
/// </summary>
internal static class EdgeListWriter
{
    public static void Write(TextWriter writer, Graph graph, char separator, Action<string> warn)
    {
        string[] names = TableWriter.NamesOf(graph);
        if (names.Where(IsIsolated).FirstOrDefault() is { } isolated)
        {
            throw new ChipFiringException($"an edge list cannot hold {Notation.Name(isolated)}, which has no edge; "
                + "use the format \"matrix\", or JSON");
        }

        if (names.Length == 0)
            throw new ChipFiringException("an edge list cannot hold a graph without vertices");
        var ordered = RowOrder.Keeping(graph);
        if (separator != ' ')
            WriteRow(SavedTables.EdgeHeader, "type");
        foreach (var (from, to, multiplicity) in ordered ?? graph.Links())
        {
            if (graph.IsDirected && separator == ' ')
                writer.WriteLine(Arc(names[from], names[to], multiplicity));
            else
                WriteRow([names[from], names[to], multiplicity], "Directed");
        }

        if (ordered is null)
            warn(FileWriter.OrderIsLost);

        bool IsIsolated(string name, int v) => graph.Outdegree(v) == 0 && graph.Indegree(v) == 0;

        void WriteRow(IEnumerable<object> cells, string ifDirected) =>
            writer.WriteLine(TableWriter.Format(graph.IsDirected ? cells.Append(ifDirected) : cells, separator));
    }

    private static string Arc(string from, string to, long multiplicity) =>
        $"{Spelled(from)} -> {Spelled(to)}{(multiplicity > 1 ? $" : {multiplicity}" : "")}";

    private static string Spelled(string name)
    {
        if (name == "" || name.AsSpan().ContainsAny('"', '#'))
            throw new ChipFiringException(
                $"a list of arcs cannot hold the name {PaperJson.Quote(name)}; JSON holds any");
        return Notation.Name(name) == name ? name : $"\"{name}\"";
    }
}
