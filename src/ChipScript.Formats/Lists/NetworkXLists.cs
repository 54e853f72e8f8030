namespace ChipScript.Formats;

/// <summary>NetworkX's adjacency lists: a vertex and its neighbours on each line, or the form on many lines.</summary>
internal static class NetworkXLists
{
    /// <summary>NetworkX starts with three comments, of which the second is the time.</summary>
    public static bool Starts(TextInput input) =>
        input.PeekAll().TakeWhile(line => line.IsBlankOrComment).Any(line => line.Words() is ["#", "GMT", _, _, ..]);

    public static Document Read(TextInput input)
    {
        bool listsEveryVertex = Starts(input);
        var rows = Table.Read(input);
        var document = new Document { Listing = Listing.OneOrBothEnds };
        if (rows.Exists(row => row.Cells is [_, { IsAttributes: true }]))
            ReadMultiline(rows, document);
        else
            rows.ForEach(row => Read(row, document));

        // If every vertex must have a line, an end without one shows a lost line, or a name with a space.
        if (!listsEveryVertex)
            document.AddMissingEnds();
        return document;
    }

    private static void Read(Row row, Document document)
    {
        if (row.Cells.FirstOrDefault(cell => cell.IsEmpty || cell.IsError || cell.IsAttributes) is { Text: { } odd })
            throw row.Line.Error($"expected a vertex and its neighbours, but found {Line.Excerpt(odd)} among them");
        document.AddVertex(row.Line, row.Texts[0]);
        foreach (string neighbor in row.Texts[1..])
            document.AddEdge(row.Line, row.Texts[0], neighbor);
    }

    private static void ReadMultiline(List<Row> rows, Document document)
    {
        for (int next = 0; next < rows.Count;)
        {
            var line = rows[next].Line;
            if (rows[next++].Texts is not [var vertex, var count])
                throw line.Error($"expected a vertex and its number of edges, but found {Line.Excerpt(line.Trimmed)}");
            document.AddVertex(line, vertex);
            for (long left = line.Count(count); left > 0; left--)
            {
                if (next == rows.Count || rows[next] is not { Cells: [var to, { IsAttributes: true } data] } row)
                    throw line.Error($"this line announces {count} edges, but fewer follow");
                document.AddEdge(row.Line, vertex, to.Text, EdgeData.Numbers(row.Line, data.Text));
                next++;
            }
        }
    }
}
