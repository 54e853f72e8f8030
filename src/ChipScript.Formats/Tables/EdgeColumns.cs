using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>The header of an edge list, which may put the ends and the count anywhere among other columns.</summary>
internal static partial class EdgeColumns
{
    public static bool IsHeader(string[] cells) => Ends(cells).Count == 2;

    public static bool IsCountHeading(string text) =>
        EdgeNumber.RoleOfColumn(text) is Role.Multiplicity or Role.Weight or Role.Count;

    /// <summary>Whether a heading is that of a column which only numbers the rows.</summary>
    public static bool IsIndexHeading(string text) => IndexHeading().IsMatch(text);

    /// <summary>The positions of the columns that are headed as ends of edges.</summary>
    public static List<int> Ends(string[] cells)
    {
        var columns = Enumerable.Range(0, cells.Length).ToList();
        var plainest = columns.FindAll(i => PlainEndHeading().IsMatch(cells[i]));
        return plainest.Count == 2
            ? plainest
            : columns.FindAll(i => plainest.Contains(i) || OtherEndHeading().IsMatch(cells[i]));
    }

    /// <summary>The rows as two ends and a count, with the numbers of the other columns beside them.</summary>
    public static List<Row> Select(Row header, List<Row> body)
    {
        string[] headings = header.Texts;
        body = WithoutRowNames(headings.Length, body);
        var ends = Ends(headings);
        var others = Enumerable.Range(0, headings.Length).Except(ends).ToList();
        int? count = others.Where(i => IsCountHeading(headings[i]))
            .OrderBy(i => EdgeNumber.RoleOfColumn(headings[i])).Cast<int?>().FirstOrDefault();
        var numeric = others.FindAll(i => i != count && HoldsNumbers(i));
        if (count is { } first && numeric.Exists(i => headings[i] == headings[first]))
            throw header.Line.Error($"two columns are headed {Line.Excerpt(headings[first])}");
        Func<string, EdgeNumber> asNumber = count is { } counter
            ? text => EdgeNumber.Column(headings[counter], text)
            : EdgeNumber.Bare;
        bool isCountEmpty = count is not null && body.TrueForAll(row => At(row, count.Value).Text == "");
        var kinds = others.FindAll(i => headings[i].ToLowerInvariant() is "type" or "directed");
        bool hasArcs = body.Exists(IsArc);
        bool isBackward = HeadHeading().IsMatch(headings[ends[0]]) || TailHeading().IsMatch(headings[ends[1]]);
        return body.ConvertAll(row =>
        {
            // Only beside a header of nothing but the ends can one more cell be a count.
            if (row.Cells.Length > headings.Length && (count is not null || others.Exists(i => headings[i] != "")))
                throw row.Line.Error($"this row has {row.Cells.Length} cells, but the header has {headings.Length}");
            Cell[] counted = count is { } column && At(row, column) is { Text: not "" } cell ? [cell] : [];
            bool isArc = IsArc(row);
            if (hasArcs && !isArc && !kinds.Exists(i => SaysUndirected(At(row, i).Text)))
                throw row.Line.Error("other rows are marked \"Directed\", so this one must be that or \"Undirected\"");
            Cell[] cells = [At(row, ends[0]), At(row, ends[1]), .. counted, .. row.Cells.Skip(headings.Length)];
            var filled = numeric.Where(i => !At(row, i).IsEmpty);
            return new Row(row.Line, cells, isArc ? Joint.Arc : row.Joint)
            {
                IsBackward = isBackward,
                AsNumber = asNumber,
                OtherNumbers = [.. filled.Select(i => Other(headings[i], At(row, i).Text))],
            };
        });

        // Beside a count that is left empty, numbers are no error, but they may have slipped out of its column.
        EdgeNumber Other(string heading, string text) =>
            isCountEmpty ? new EdgeNumber(heading, Role.Other, text) : EdgeNumber.Column(heading, text);

        bool HoldsNumbers(int i) =>
            !IsIndexHeading(headings[i]) && !TextHeading().IsMatch(headings[i])
            && body.Select(row => At(row, i)).Any(cell => Rational.Parse(cell.Text) is not null || cell.IsAttributes);

        bool IsArc(Row row) => kinds.Exists(i => SaysDirected(headings[i], At(row, i).Text));
    }

    private static Cell At(Row row, int column) => column < row.Cells.Length ? row.Cells[column] : new Cell("");

    /// <summary>Gephi heads a column "Type", and fills it with "Directed" or "Undirected".</summary>
    private static bool SaysDirected(string heading, string cell) =>
        (heading.ToLowerInvariant(), cell.ToLowerInvariant())
            is (_, "directed") or ("directed", "true" or "yes" or "1");

    private static bool SaysUndirected(string cell) =>
        cell.ToLowerInvariant() is "undirected" or "false" or "no" or "0";

    /// <summary>R numbers the rows, in quotes, in a column that has no place in the header.</summary>
    private static List<Row> WithoutRowNames(int width, List<Row> body) =>
        body.Index().All(row => row.Item.Cells.Length == width + 1
            && row.Item.Cells[0] == new Cell($"{row.Index + 1}", true))
        && !body.TrueForAll(row => row.Cells[1].Quoted && !row.Cells[^1].Quoted && width == 2)
            ? body.ConvertAll(row => new Row(row.Line, row.Cells[1..]))
            : body;

    [GeneratedRegex(@"^(source|target|from|to|src|dst|dest|destination)([ _]?(id|node|vertex|name))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex PlainEndHeading();

    [GeneratedRegex(@"^(tail|head|start|end|sink|[uvij]|(v|node|vertex|end|endpoint)[ _]?[12abuv]?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherEndHeading();

    [GeneratedRegex(@"^(source|from|src|tail|start|u$|i$|\w+[ _]?1$)", RegexOptions.IgnoreCase)]
    private static partial Regex TailHeading();

    [GeneratedRegex(@"^(target|to|dst|dest|head|sink)", RegexOptions.IgnoreCase)]
    private static partial Regex HeadHeading();

    [GeneratedRegex(@"^(|#|id|edge[ _]?id|index|key|row|unnamed: 0)$", RegexOptions.IgnoreCase)]
    private static partial Regex IndexHeading();

    [GeneratedRegex(@"^(notes?|comments?|remarks?|description|colou?r|directed)$", RegexOptions.IgnoreCase)]
    private static partial Regex TextHeading();
}
