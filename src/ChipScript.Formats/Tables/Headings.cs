using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>
/// Finds the titles and the header above an edge list. A row that could be a damaged edge is neither.
/// </summary>
internal sealed partial class Headings(List<Row> rows)
{
    private const int MostTitles = 3;
    private const int MostTitlesAboveHeader = 10;
    private const string HowToChoose =
        "start the line with \"# \" for a heading, or give the format \"edges\" for an edge";

    /// <summary>For each text, how many rows have it in their first two cells.</summary>
    private Dictionary<string, int> Mentions =>
        field ??= rows.SelectMany(row => row.Texts.Take(2).Distinct()).CountBy(text => text).ToDictionary();

    /// <summary>The header, if its words are known, and the rows of edges in the usual columns.</summary>
    public (Row? Header, List<Row> Body) Split(Document document)
    {
        int header = Enumerable.Range(0, Math.Min(rows.Count, MostTitlesAboveHeader + 1)).FirstOrDefault(IsHeader, -1);
        if (header >= 0 && Enumerable.Range(0, header).All(i => IsTitle(i, isAboveHeader: true)))
        {
            var body = rows[(header + 1)..];
            if (body.Count == 0)
                throw rows[header].Line.Error("there is no edge below this header");
            if (body.Find(row => row.Texts.SequenceEqual(rows[header].Texts)) is { } again)
                throw again.Line.Error("the header stands here again, and a table holds only one graph");
            return (rows[header], EdgeColumns.Select(rows[header], body));
        }

        int first = 0;
        while (first < Math.Min(MostTitles, rows.Count - 1) && IsTitle(first, isAboveHeader: false))
            first++;
        foreach (var title in rows[..first].Where(CouldBeEdgeWithSpaces))
        {
            document.Doubt(title.Line, $"{Line.Excerpt(title.Line.Trimmed)} is taken for a title; "
                + "if it is an edge, put each name that has a space in quotes");
        }

        return (null, first > 0 ? BelowUnknownHeader(rows[first - 1], rows[first..]) : rows);
    }

    /// <summary>Refuses a row that has the shape of an edge, but is more like a heading or a total.</summary>
    public void CheckEdges(List<Row> body, Trust trust, Document document)
    {
        if (body is [{ Cells.Length: 2 } only] && EdgeColumns.IsHeader(only.Texts))
            throw only.Line.Error(Doubt(only));

        // Two names that appear nowhere else are an edge that stands alone, or headings that we do not know.
        if (body is [{ Cells.Length: 2, Joint: Joint.Separator } top, _, ..] && IsAlone(top)
            && !IsOfASeries(top, body.Skip(1)))
            document.Doubt(top.Line, Doubt(top));
        if (body.Count <= 2)
            return;

        // Among numbered vertices, words stand out.
        var worded = body.FindAll(row => !row.HasNumberedEnds);
        if (2 * worded.Count <= body.Count && worded.Find(row => IsLabel(row) || IsLoneWords(row)) is { } label)
            throw label.Line.Error(Doubt(label));
        if (worded is [{ Texts: [var word, _] } odd] && (odd == body[0] || odd == body[^1])
            && (IsWord(word) || word is "n" or "m" or "N" or "M"))
            document.Doubt(odd.Line, Doubt(odd));

        // Beside a graph that is otherwise connected, such an edge is still less likely.
        if (trust == Trust.None && LooksLikeWords(body[0]) && IsConnected(body.Skip(1)))
            throw body[0].Line.Error(Doubt(body[0]));
        if (body.Skip(1).Where(LooksLikeWords).ToList() is [var lone] && IsConnected(body.Except([lone])))
            document.Doubt(lone.Line, Doubt(lone));

        bool IsLoneWords(Row row) => IsAlone(row) && !row.Texts.Take(2).Any(Line.IsNumber);

        bool LooksLikeWords(Row row) =>
            IsWord(row.Texts[0]) && IsAlone(row) && (IsWord(row.Texts[1]) || IsLabel(row));

        static string Doubt(Row row) =>
            $"{Line.Excerpt(row.Line.Trimmed)} could be a heading or an edge; {HowToChoose}";
    }

    private static bool IsWord(string text) => text.Length > 1 && !Line.IsNumber(text);

    private static bool IsLabel(Row row) =>
        row.Cells.Take(2).Any(cell => !cell.Quoted && LabelWord().IsMatch(cell.Text));

    private static bool IsConnected(IEnumerable<Row> rows) => rows
        .Where(row => row.Texts[0] != row.Texts[1])
        .Aggregate(new GraphBuilder(), (builder, row) => builder.AddEdge(row.Texts[0], row.Texts[1]))
        .Build().IsConnected;

    /// <summary>Headings of three columns that are not known may mean that the third counts no edges.</summary>
    private static List<Row> BelowUnknownHeader(Row row, List<Row> body)
    {
        if (row.Texts is not [var first, _, var third] || !body.TrueForAll(edge => edge.Cells.Length == 3))
            return body;
        if (EdgeColumns.IsIndexHeading(first))
        {
            throw row.Line.Error("the first column could number the rows or hold vertices; "
                + "head the columns \"source\", \"target\" and \"multiplicity\"");
        }

        var role = EdgeColumns.IsCountHeading(third) ? EdgeNumber.RoleOfColumn(third) : Role.Weight;
        return body.ConvertAll(edge => edge with { AsNumber = text => new EdgeNumber(third, role, text) });
    }

    /// <summary>Whether other vertices are named as the row's are but for a number, as v3 is like v1.</summary>
    private static bool IsOfASeries(Row row, IEnumerable<Row> others)
    {
        string[] stems = [.. row.Texts.Where(text => text is [.., >= '0' and <= '9']).Select(Stem)];
        return others.Any(other => other.Texts.Take(2).Select(Stem).Any(stems.Contains));

        static string Stem(string name) => Line.IsNumber(name) ? "" : name.AsSpan().TrimEnd("0123456789").ToString();
    }

    private bool CouldBeEdgeWithSpaces(Row title) => title.Cells.Length > 2
        && (title.Cells[^1].IsAttributes || title.Texts.Any(text => IsWord(text) && IsVertex(text, title)));

    private bool IsAlone(Row row) => row.Texts.Take(2).All(text => Mentions.GetValueOrDefault(text) == 1);

    /// <summary>Whether another row than this one has the text as an end.</summary>
    private bool IsVertex(string text, Row row) =>
        Mentions.GetValueOrDefault(text) > (row.Texts.Take(2).Contains(text) ? 1 : 0);

    private bool IsHeader(int index)
    {
        var row = rows[index];
        if (row.Joint != Joint.Separator || row.Cells.Any(cell => cell.IsError)
            || (row.Cells.Length > 2 && row.HasEdgeShape)
            || EdgeColumns.Ends(row.Texts) is not [var from, var to])
            return false;
        if (row.Texts.Any(EdgeColumns.IsCountHeading) && !row.Texts.Any(Line.IsNumber))
            return true;

        // "u v" and "v1 v2" are edges too, and so is "source sink" if the network goes on from there.
        string[] ends = [row.Texts[from], row.Texts[to]];
        bool isTerse = ends.Any(end => end.Length <= 2 && !end.Equals("to", StringComparison.OrdinalIgnoreCase));
        var others = rows.Where(other => other != row && (isTerse || !other.Texts.SequenceEqual(row.Texts)));
        var vertices = others.SelectMany(other => new[] { from, to }.Select(other.Texts.ElementAtOrDefault));
        return !vertices.Any(vertex => ends.Any(end => vertex is not null && AreAlike(end, vertex)))
            && (index + 1 < rows.Count || !isTerse || row.Cells.Length > 2);

        static bool AreAlike(string end, string vertex) =>
            end == vertex || (char.IsAsciiDigit(end[^1]) && vertex.StartsWith(end[..^1], StringComparison.Ordinal)
                && Notation.IsNumeral(vertex[(end.Length - 1)..]));
    }

    /// <summary>Whether part of a row is an arc, or an edge such as <c>a -- b</c> at a vertex of the table.</summary>
    private bool IsLink(Row link, Row row) => link.Joint switch
    {
        Joint.Arc => true,
        Joint.Edge => link.Texts.Take(2).Any(end => IsVertex(end, row)) && !LoneDash().IsMatch(row.Line.Text),
        _ => false,
    };

    private bool IsTitle(int index, bool isAboveHeader)
    {
        var row = rows[index];
        if (row.Joint != Joint.Separator || Line.IsNumber(row.Texts[0]) || Dimacs.IsHeader(row.Line)
            || row.Cells.Any(cell => cell.IsError || cell.IsMissing))
            return false;
        if (LinkRows.Split(row.Line).Any(link => IsLink(link, row)))
            return false;
        var edges = rows.Skip(index + 1).Where(other => other.HasEdgeShape && !EdgeColumns.IsHeader(other.Texts));
        bool numbered = edges.Any() && edges.All(other => other.HasNumberedEnds);
        if (row.HasEdgeShape)
            return row.Cells.Length == 2 && IsAlone(row) && (isAboveHeader || numbered);
        if (row.Cells.Length <= 3 && row.Texts.Take(2).Any(text => text != "" && IsVertex(text, row)))
            return false;

        // The separators may be what is damaged, so the words count and not the cells.
        string[] words = row.Cells.Length == 1 ? WordBreak().Split(row.Texts[0].Replace("\"", "")) : row.Texts;
        if (words is not [var first, var second, .. var rest])
            return !numbered || !row.Texts[0].All(c => char.IsAsciiDigit(c) || c == '-');
        int longest = edges.SelectMany(other => other.Texts.Take(2)).Select(name => name.Length).Append(0).Max();
        bool hasCount = rest is [var third, ..] && Line.IsNumber(third);
        return (IsVertex(first, row), IsVertex(second, row)) switch
        {
            (true, true) => false,
            (true, false) => IsChance(first, second),
            (false, true) => IsChance(second, first),
            _ => !(CouldBeVertex(first) && CouldBeVertex(second) && (hasCount || numbered)),
        };

        bool CouldBeVertex(string word) => numbered ? Line.IsNumber(word) : word.Length <= longest;

        // "A graph with a tail" and "Graph 1 of 3" are titles, though there are vertices A and 1.
        bool IsChance(string vertex, string other) =>
            !IsWord(vertex) && other.Length > 2 && !CouldBeVertex(other) && !hasCount;
    }

    [GeneratedRegex(@"[\s,;]+(?:[-<>]+\s+)?|(?<=\w)[-<>]{2,}(?=\w)")]
    private static partial Regex WordBreak();

    // One dash may be part of a title, as in "Example-1".
    [GeneratedRegex(@"(?<![-<])[-–—](?![->])")]
    private static partial Regex LoneDash();

    [GeneratedRegex(@"^(graph|total|sum|count|vertices|nodes|edges|order|size|table|example|figure)$|.[:=]$",
        RegexOptions.IgnoreCase)]
    private static partial Regex LabelWord();
}
