namespace ChipScript.Formats;

/// <summary>Writes a directed graph as rows that say so: <c>a -> b : 2</c>, or a table as Gephi has it.</summary>
internal static class ArcList
{
    public static void Write(TextWriter writer, Graph graph, string[] names, char separator)
    {
        if (separator == ' ')
        {
            foreach (string line in Notation.Links(graph, Array.ConvertAll(names, Spelled)))
                writer.WriteLine(line);
            return;
        }

        writer.WriteLine(Table.Format([.. SavedTables.EdgeHeader, "type"], separator));
        foreach (var (from, to, multiplicity) in graph.Arcs)
            writer.WriteLine(Table.Format([names[from], names[to], multiplicity, "Directed"], separator));
    }

    private static string Spelled(string name)
    {
        if (name == "" || name.AsSpan().ContainsAny('"', '#'))
            throw new ChipFiringException(
                $"a list of arcs cannot hold the name {PaperJson.Quote(name)}; JSON holds any");
        return Notation.Name(name) == name ? name : $"\"{name}\"";
    }
}
