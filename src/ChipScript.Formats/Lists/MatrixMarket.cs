namespace ChipScript.Formats;

/// <summary>A square matrix in the Matrix Market format, sparse or dense. Its vertices are numbered from 1.</summary>
internal static class MatrixMarket
{
    public static bool Starts(TextInput input) =>
        input.PeekAll().TakeWhile(line => line.IsBlankOrComment).Any(IsBanner);

    public static Document Read(Source source)
    {
        if (!Starts(source.Input))
            throw source.Whole.Error("a Matrix Market file must start with \"%%MatrixMarket matrix\"");
        var banner = source.Input.PeekAll().First(IsBanner);
        if (Array.ConvertAll(banner.Words(), word => word.ToLowerInvariant()) is not [.., "matrix",
            ("coordinate" or "array") and var layout,
            ("real" or "double" or "integer" or "unsigned-integer" or "pattern") and var field,
            ("general" or "symmetric") and var symmetry])
            throw banner.Error("only a real, integer or pattern matrix that is general or symmetric can be a graph");

        List<Line> lines = [.. source.Input.Lines()];
        bool isSparse = layout == "coordinate";
        bool isHalf = symmetry == "symmetric";
        if (lines is not [var sizes, .. var body] || sizes.Words().Length != (isSparse ? 3 : 2))
            throw lines.FirstOrDefault(banner).Error("expected the numbers of rows, columns and, if sparse, entries");
        long[] counts = Array.ConvertAll(sizes.Words(), sizes.Count);
        long n = counts[0];
        if (counts[1] != n)
            throw sizes.Error($"the matrix of a graph is square, but this one is {n} by {counts[1]}");
        var document = new Document();
        document.AddNumberedVertices(sizes, n, first: 1);
        long announced = isSparse ? counts[2] : isHalf ? n * (n + 1) / 2 : n * n;
        if (body.Count != announced)
            throw sizes.Error($"this line announces {announced} entries, but {body.Count} follow");

        var entries = isSparse ? body.ConvertAll(line => Sparse(line, n, field == "pattern")) : Dense(body, n, isHalf);
        AdjacencyMatrix.AddEntries(document, isHalf ? Mirrored(entries) : entries);
        return document;
    }

    private static bool IsBanner(Line line) =>
        line.Trimmed is ['%', ..] text
        && text.TrimStart('%', ' ').StartsWith("MatrixMarket matrix", StringComparison.OrdinalIgnoreCase);

    private static Link Sparse(Line line, long n, bool isPattern)
    {
        if (line.Words() is not [var row, var column, .. var rest] || rest.Length != (isPattern ? 0 : 1))
        {
            string wanted = isPattern ? "a row and a column" : "a row, a column and an entry";
            throw line.Error($"expected {wanted}, but found {Line.Excerpt(line.Trimmed)}");
        }

        var (from, to) = (line.NumberedVertex(row, n, first: 1), line.NumberedVertex(column, n, first: 1));
        return isPattern ? new Link(line, from, to, IsArc: false, []) : Entry(line, from, to, rest[0]);
    }

    /// <summary>SciPy and NetworkX put an edge's weight here, which may or may not count edges.</summary>
    private static Link Entry(Line line, string row, string column, string text) =>
        AdjacencyMatrix.Entry(line, row, column, text) with { Numbers = [new("weight", Role.Weight, text)] };

    /// <summary>The entries come column by column; of a symmetric matrix, from the diagonal down.</summary>
    private static List<Link> Dense(List<Line> body, long n, bool isHalf)
    {
        var entries = new List<Link>();
        for (int column = 1; column <= n; column++)
        {
            for (int row = isHalf ? column : 1; row <= n; row++)
            {
                var line = body[entries.Count];
                entries.Add(Entry(line, $"{row}", $"{column}", line.WithoutComment().Trimmed));
            }
        }

        return entries;
    }

    private static List<Link> Mirrored(List<Link> half)
    {
        var all = new List<Link>();
        var places = new HashSet<(string, string)>();
        foreach (var entry in half)
        {
            all.Add(entry);
            if (entry.From == entry.To)
                continue;
            if (places.Contains((entry.To, entry.From)))
                throw entry.Line.Error("a symmetric matrix gives one triangle, but this entry stands in both");
            places.Add((entry.From, entry.To));
            all.Add(entry with { From = entry.To, To = entry.From });
        }

        return all;
    }
}
