namespace ChipScript.Formats;

/// <summary>An edge list under a line <c>N M</c>, which looks like an edge itself and so is never guessed.</summary>
internal static class CountedList
{
    private const string HowToChoose = "give the format \"counted\" for the first, or \"edges\" for the second";

    public static Document Read(List<Row> rows)
    {
        if (rows is [{ Line.IsProse: true }, _, ..])
            rows = rows[1..];
        var header = rows[0].Line;
        if (rows[0].Texts is not [var vertices, var edges])
            throw header.Error($"expected the numbers of vertices and edges, but found {Line.Excerpt(header.Trimmed)}");
        long n = header.Count(vertices);
        if (header.Count(edges) != rows.Count - 1)
            throw header.Error($"this line announces {edges} edges, but {rows.Count - 1} follow");
        int first = rows.Skip(1).Any(row => row.Texts.Take(2).Any(text => row.Line.Count(text) == 0)) ? 0 : 1;
        var document = new Document { Listing = Listing.Rows };
        document.AddNumberedVertices(header, n, first);
        foreach (var row in rows.Skip(1))
        {
            var line = row.Line;
            if (row.Texts is not [var from, var to, .. { Length: <= 1 } rest])
                throw EdgeList.NoEdge(row);
            from = line.NumberedVertex(from, n, first);
            to = line.NumberedVertex(to, n, first);
            document.Add(line, from, to, row.Joint == Joint.Arc, Array.ConvertAll(rest, EdgeNumber.Bare));
        }

        return document;
    }

    /// <summary>
    /// Refuses an edge list whose first row could be its counts, and doubts one where it nearly could.
    /// </summary>
    public static void CheckFirstRow(List<Row> rows, Document document)
    {
        if (rows is not [{ Texts: [var vertices, var edges], Joint: Joint.Separator, Line: var line }, _, ..]
            || Number(vertices) is not (> 1 and var n) || Number(edges) is not (> 0 and var m))
            return;
        var body = rows[1..];
        if (body.Count == n && body.Sum(row => row.Cells.Length) == 2 * m && m != n
            && body.TrueForAll(row => row.Texts.All(text => Number(text) is > 0 and var v && v <= n)))
        {
            throw line.Error("this could be a METIS file or an edge list; for the first, export the graph as GraphML "
                + "or GML, and for the second give the format \"edges\"");
        }

        var ends = body.SelectMany(row => row.Texts.Take(2)).Select(Number);
        if (ends.Any(end => end < 0 || end > n) || (ends.Contains(0) && ends.Contains(n)))
            return;
        string both = $"{Line.Excerpt(line.Trimmed)} could count {n} vertices and {m} edges, or be the edge {n} -- {m}";
        if (body.Count == m)
            throw line.Error($"{both}; {HowToChoose}");

        // As an edge it would be a loop, or leave a gap in the numbers of the vertices.
        if (m == n || m > n + 1)
            throw line.Error($"{both}, but {body.Count} edges follow; {HowToChoose}");
        if (body.Count <= m + 1)
            document.Doubt(line, $"{both}; it is taken for an edge, since {body.Count} follow");
    }

    private static long Number(string text) =>
        Line.IsNumber(text) && double.TryParse(text, out double value) && double.IsInteger(value) && value < 1e15
            ? (long)value
            : -1;
}
