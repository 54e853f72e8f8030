namespace ChipScript.Formats;

/// <summary>An adjacency matrix or a Laplacian, with or without names along the top and down the side.</summary>
internal static class AdjacencyMatrix
{
    private const string AnEntry = "an entry of the matrix";

    private const int MostTitles = 3;

    public static Document Read(List<Row> rows)
    {
        try
        {
            return ReadBelowTitles(WithoutTitles(WithDigitsApart(rows)));
        }
        catch (FileFormatException) when (FirstBadValue(rows) is var (line, text))
        {
            // Such a cell upsets the search for names, and that error would mislead.
            throw line.Error($"{AnEntry} must be a whole number, but it is {Line.Excerpt(text)}");
        }
    }

    /// <summary>Whether a matrix that could be read as edges too is surely not meant so.</summary>
    public static bool IsUnmistakable(List<Row> rows) =>
        (HasNamesAbove(rows) && (rows.Count > 2 || rows[0].Texts[0] == SavedTables.Corner)
            && rows.Index().Skip(1).All(row => row.Item.Texts.ElementAtOrDefault(row.Index) == "0"))
        || rows.TrueForAll(row => row.Texts.Any(text => text is ['-', ..] && Line.IsNumber(text)));

    public static Link Entry(Line line, string row, string column, string text) => Rational.Parse(text) is null
        ? throw line.Error($"{AnEntry} must be a whole number, but it is {Line.Excerpt(text)}")
        : new Link(line, row, column, IsArc: false, [EdgeNumber.Bare(text)]);

    /// <summary>
    /// Adds the edges of an adjacency matrix, or of a Laplacian of either sign: its rows sum to zero.
    /// </summary>
    public static void AddEntries(Document document, List<Link> entries)
    {
        document.Listing = Listing.BothEnds;
        entries = entries.FindAll(entry => entry.Numbers is not [{ IsZero: true }]);
        try
        {
            bool isSigned = entries.Exists(entry => entry.Numbers is [{ Text: ['-' or '\u2212', ..] }]);
            document.Links.AddRange(isSigned ? OffDiagonalOfLaplacian(entries) : entries);
        }
        catch (FileFormatException error)
        {
            document.Links.AddRange(entries);
            document.ProblemWithNumbers = error;
        }
    }

    public static void Write(TextWriter writer, Graph graph, char separator)
    {
        string[] names = TableWriter.NamesOf(graph);
        if (names.Length == 0 || (double)names.Length * names.Length > Limits.Entries)
            throw new ChipFiringException($"a matrix is no way to hold {names.Length:N0} vertices; use JSON");

        // A bare matrix of two rows would read as an edge list too.
        bool named = names.Length == 2 || names.Index().Any(name => name.Item != name.Index.ToString());
        if (named)
            writer.WriteLine(TableWriter.Format([SavedTables.Corner, .. names], separator));
        for (int v = 0; v < names.Length; v++)
        {
            var entries = Enumerable.Range(0, names.Length).Select(w => (object)graph.Multiplicity(v, w));
            writer.WriteLine(TableWriter.Format(named ? entries.Prepend(names[v]) : entries, separator));
        }
    }

    private static List<Link> OffDiagonalOfLaplacian(List<Link> entries)
    {
        foreach (var row in entries.GroupBy(entry => entry.From))
        {
            var sum = row.Aggregate(Int128.Zero, (total, entry) => total + ValueOf(entry));
            if (sum != 0)
            {
                throw row.First().Line.Error("a matrix with negative entries must be a whole Laplacian, "
                    + $"but the row of {Notation.Name(row.Key)} sums to {sum} and not to 0; "
                    + "for an edge at each entry that is not 0, give the format \"unweighted\"");
            }
        }

        int sign = entries.Exists(entry => entry.From == entry.To && ValueOf(entry) < 0) ? 1 : -1;
        return entries.FindAll(entry => entry.From != entry.To)
            .ConvertAll(entry => entry with { Numbers = [EdgeNumber.Bare($"{sign * ValueOf(entry)}")] });

        static Int128 ValueOf(Link entry) => entry.Line.Integer(entry.Numbers[0].Text, AnEntry);
    }

    private static Document ReadBelowTitles(List<Row> rows)
    {
        string[] first = rows[0].Texts;
        int width = rows[^1].Cells.Length;
        bool both = HasNamesAbove(rows);
        if (both && first.Length == rows.Count && rows[0].Cells[0] is { IsMissing: true } or { IsError: true })
            throw rows[0].Line.Error($"{Line.Excerpt(first[0])} is no heading");
        bool top = both || first.Skip(1).Any(text => !Line.IsNumber(text))
            || (rows.Count == width + 1 && (first[0] != "0" || first.Distinct().Count() == width));
        var body = rows[(top ? 1 : 0)..];
        if (body.Count == 0)
            throw rows[0].Line.Error("expected rows of numbers below this line");
        bool side = both || !Line.IsNumber(body[^1].Texts[0]);
        int n = body.Count;
        int skipped = side ? 1 : 0;
        if (body.Find(row => row.Cells.Length != n + skipped) is { } ragged)
        {
            throw ragged.Line.Error(
                $"a matrix with {n} rows needs {n} numbers in each, but this row has {ragged.Cells.Length - skipped}");
        }

        string[] names = side ? [.. body.Select(row => row.Texts[0])]
            : top ? first
            : [.. Enumerable.Range(0, n).Select(v => $"{v}")];
        if (top && (names.Length != n || !first.TakeLast(n).SequenceEqual(names)))
            throw rows[0].Line.Error($"this line must name the {n} columns, in the order of the rows");
        var document = new Document();
        var entries = new List<Link>();
        foreach (var (v, row) in body.Index())
        {
            document.AddVertex(row.Line, names[v]);
            for (int w = 0; w < n; w++)
            {
                if (row.Texts[skipped + w] is not "0" and var text)
                    entries.Add(Entry(row.Line, names[v], names[w], text));
            }
        }

        AddEntries(document, entries);
        return document;
    }

    private static (Line Line, string Text)? FirstBadValue(List<Row> rows)
    {
        foreach (var row in rows)
        {
            if (Array.Find(row.Cells, cell => cell.IsError || cell.IsMissing).Text is { } text)
                return (row.Line, text);
        }

        return null;
    }

    /// <summary>Rows such as <c>0110</c> have a digit for each entry.</summary>
    private static List<Row> WithDigitsApart(List<Row> rows) => IsDigits(rows[^1])
        ? rows.ConvertAll(row =>
            IsDigits(row) ? new Row(row.Line, [.. row.Texts[0].Select(c => new Cell($"{c}"))]) : row)
        : rows;

    private static bool IsDigits(Row row) => row.Texts is [[_, _, ..] text] && text.All(c => c is '0' or '1');

    private static List<Row> WithoutTitles(List<Row> rows)
    {
        int width = rows[^1].Cells.Length;
        for (int titles = 0; titles < MostTitles && rows.Count > 1 && IsTitle(rows, width); titles++)
            rows = rows[1..];

        // The number of vertices may stand alone above the matrix.
        if (width == 1 || rows[0].Texts is not [var count] || !Notation.IsNumeral(count))
            return rows;
        return count == $"{rows.Count - 1}"
            ? rows[1..]
            : throw rows[0].Line.Error($"this line announces {count} rows, but {rows.Count - 1} follow");
    }

    /// <summary>Whether the first row is words, and the matrix is whole without it.</summary>
    private static bool IsTitle(List<Row> rows, int width)
    {
        string[] first = rows[0].Texts;
        bool isDamagedRow = first.Length >= width && width > 1 && first.Skip(1).All(Line.IsNumber);
        if (Line.IsNumber(first[0]) || isDamagedRow || rows.Count > width + MostTitles + 1 || HasNamesAbove(rows))
            return false;
        return HasNamesAbove(rows[1..]) || rows.Count >= width + 2
            || (rows.Count == width + 1 && first.Length != width) || (rows.Count == width && first.Length == 1);
    }

    /// <summary>
    /// Whether the first row ends with the names that start the others, after a corner that is no number.
    /// </summary>
    private static bool HasNamesAbove(List<Row> rows) =>
        rows.Count > 1 && rows[1].Cells.Length == rows.Count
        && (rows[0].Cells.Length == rows.Count - 1 || !Line.IsNumber(rows[0].Texts[0]))
        && rows[0].Texts.TakeLast(rows.Count - 1).SequenceEqual(rows.Skip(1).Select(row => row.Texts[0]))
        && rows.Skip(1).DistinctBy(row => row.Texts[0]).Count() == rows.Count - 1;
}
