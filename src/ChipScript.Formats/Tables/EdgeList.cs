using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>What vouches for a table's being an edge list.</summary>
internal enum Trust
{
    None,
    Extension,

    /// <summary>
    /// The user has named the format, which settles every doubt about a row that has an edge's shape.
    /// </summary>
    Named,
}

/// <summary>A table with a row for each edge: two vertices and perhaps a multiplicity.</summary>
internal static partial class EdgeList
{
    private const string CouldBeDimacs =
        "this could be DIMACS without its line \"p edge VERTICES EDGES\", or edges at a vertex e";

    private const string HowToTellDimacs = "add that line, or give the format \"edges\"";

    public static Document Read(List<Row> rows, Trust trust)
    {
        var document = new Document { Listing = Listing.Rows };
        var headings = new Headings(rows);
        var (header, body) = headings.Split(document);
        document.Header = header?.Line;
        bool isAsSaved = body.TrueForAll(row => row.Texts is [_, _, var count] && Notation.IsNumeral(count));
        bool isOurs = isAsSaved && !body.Exists(HasUnguardedMark) && (header is null
            ? trust != Trust.None || SavedTables.IsEdgeList(rows.Select(row => row.Line))
            : SavedTables.IsEdgeHeader(header.Texts));
        foreach (var row in body)
        {
            if (Array.Find(row.Cells, IsError).Text is { } error)
                throw row.Line.Error($"the cell {Line.Excerpt(error)} is a spreadsheet's error value");
            if (row.Cells.Length is not (2 or 3) || row.Cells.Any(cell => cell.IsEmpty))
                throw NoEdge(row);
            if (Array.Find(row.Cells, cell => cell.IsError).Text is { } name)
                document.Doubt(row.Line, $"{Line.Excerpt(name)} is taken for a vertex, but looks like an error value");
        }

        if (trust != Trust.Named)
        {
            if (header is null)
                CheckFirstCells(body, isOurs, document);
            if (!isOurs)
                CheckNames(body, mayHoldMarks: isAsSaved || header is not null);
            else if (header is null && trust == Trust.None)
                DoubtSavedShape(body, document);
            if (!isOurs && header is null)
                headings.CheckEdges(body, trust, document);
        }

        bool numbered = body.TrueForAll(row => IsWholeNumber(row.Texts[0]) && IsWholeNumber(row.Texts[1]));
        bool keepsOrder = !body.Exists(row => row.Joint == Joint.Arc || row.IsBackward);
        foreach (var row in body)
        {
            EdgeNumber[] numbers = row.Cells switch
            {
                [_, _, { IsAttributes: true } data] => [.. EdgeData.Numbers(row.Line, data.Text), .. row.OtherNumbers],
                [_, _, var count] => [row.AsNumber(count.Text), .. row.OtherNumbers],
                _ => row.OtherNumbers,
            };
            if (row.Joint == Joint.Edge)
                document.Undirected = Undirected.Marked;
            var (first, second) = (Name(row, 0), Name(row, 1));
            if (!keepsOrder)
                document.Mention(row.Line, first, second);
            var (from, to) = row.IsBackward ? (second, first) : (first, second);
            document.Add(row.Line, from, to, row.Joint == Joint.Arc, numbers);
        }

        return document;

        // Releases saved a name in quotes if it had a #, but Err:502 has none.
        bool IsError(Cell cell) => cell.IsError && (!isOurs || cell.Text[0] == '#');

        string Name(Row row, int column) => row.Cells[column] switch
        {
            { Quoted: true } cell => cell.Text,
            var cell when !numbered => cell.Text,
            var cell when cell.Text.Contains('+') => $"{row.Line.Integer(cell.Text, "the number of a vertex")}",
            var cell => cell.Text.Split('.')[0],
        };
    }

    public static FileFormatException NoEdge(Row row)
    {
        string advice = row.Cells.Length switch
        {
            1 when row.Line.Text.Contains('-') => "; write a link as \"a -- b\" or \"a -- b : 2\"",
            1 => "; for lists of neighbours, give the format \"adjlist\"",
            > 3 => "; other columns need a header with \"source\" and \"target\", and names with spaces need quotes",
            _ => "",
        };
        string line = Line.Excerpt(row.Line.Trimmed);
        return row.Line.Error($"an edge is two vertices and perhaps a multiplicity, but this line is {line}{advice}");
    }

    private static bool IsWholeNumber(string text) => Notation.IsNumeral(text) || WholeNumber().IsMatch(text);

    /// <summary>Saving would have put an apostrophe before the middle of <c>1 => 2</c>.</summary>
    private static bool HasUnguardedMark(Row row) =>
        row.Cells[1] is { Quoted: false, Text: ['-' or '=', ..] text } && NoName().IsMatch(text);

    /// <summary>What may have been saved is never refused, though nothing but its shape vouches for it.</summary>
    private static void DoubtSavedShape(List<Row> body, Document document)
    {
        if (IsDimacs(body))
            document.Doubt(body[0].Line, $"{CouldBeDimacs}, and is taken for the second; {HowToTellDimacs}");
        if (body is [{ Cells: [{ Quoted: false, Text: [.., ':'] }, ..] } only])
            document.Doubt(only.Line, "this is taken for an edge; for neighbours, give the format \"adjlist\"");
        if (AreNumbered(body) && body.Find(row => row.Cells[0].IsMissing || row.Cells[1].IsMissing) is { } gap)
            document.Doubt(gap.Line, $"{Line.Excerpt(gap.Line.Trimmed)} is taken for an edge, but may lack a number");
    }

    private static bool IsDimacs(List<Row> body)
    {
        return body.Exists(IsEdge) && body.TrueForAll(row => IsEdge(row) || row.Texts[0] == "c");

        static bool IsEdge(Row row) =>
            row.Texts is ["e" or "E" or "edge", var from, var to] && Notation.IsNumeral(from) && Notation.IsNumeral(to);
    }

    private static bool AreNumbered(List<Row> body)
    {
        var ends = body.SelectMany(row => row.Cells.Take(2));
        return ends.All(cell => Line.IsNumber(cell.Text) || cell.IsMissing || StartsWithNumber(cell.Text))
            && ends.Count(cell => Line.IsNumber(cell.Text)) >= body.Count;

        static bool StartsWithNumber(string text) => text.Split(' ') is [var first, _, ..] && Line.IsNumber(first);
    }

    /// <summary>Refuses the formats that pass for an edge list: counts in the first row, or "e" in each.</summary>
    private static void CheckFirstCells(List<Row> body, bool isOurs, Document document)
    {
        CountedList.CheckFirstRow(body, document);
        if (!isOurs && IsDimacs(body))
            throw body[0].Line.Error($"{CouldBeDimacs}; {HowToTellDimacs}");
        if (!isOurs && body.TrueForAll(row => IsPair(row.Cells[0]) && !row.Texts[1].Any(Brackets.Opens)))
        {
            throw body[0].Line.Error($"{Line.Excerpt(body[0].Texts[0])} could be an edge or a vertex; write (0, 1, 2) "
                + "for an edge with a multiplicity, or give the format \"edges\" for a vertex");
        }

        if (!isOurs && body.TrueForAll(row => row.Texts is [['(', ..] from, [.., ')']] && !from.Contains(')')))
            document.Doubt(body[0].Line, "the brackets are taken as parts of the names; for pairs, remove the quotes");
        string middle = body[0].Texts[1];
        bool isJoined = body.Count > 1 && !Line.IsNumber(middle) && body.TrueForAll(row =>
            row.Texts is [var from, var word, var to] && word == middle && Line.IsNumber(from) && Line.IsNumber(to));
        bool isMark = NoName().IsMatch(middle) && middle is not ("..." or "…")
            && body.TrueForAll(row => row.Cells[1] == new Cell(middle));
        if (isMark || (!isOurs && isJoined && body.Exists(row => row.Texts[2] != body[0].Texts[2])))
            document.Doubt(
                body[0].Line, $"{Line.Excerpt(middle)} is taken for a vertex; if it joins two, write -- instead");

        static bool IsPair(Cell cell) =>
            cell is { Quoted: false, Text: ['(' or '[' or '{', ..] } && cell.Text.Count(c => c == ',') == 1;
    }

    /// <summary>Refuses what is no name, but a missing number or a piece of some other notation.</summary>
    private static void CheckNames(List<Row> body, bool mayHoldMarks)
    {
        bool numbered = AreNumbered(body);
        foreach (var row in body)
        {
            foreach (var cell in row.Cells.AsSpan(0, 2))
            {
                if (cell.Quoted || Notation.IsNumeral(cell.Text) || (!numbered && cell.Text.All(char.IsLetterOrDigit)))
                    continue;
                bool isBadNumber = numbered && !Line.IsNumber(cell.Text);
                if (isBadNumber || NoName().IsMatch(cell.Text) || (!mayHoldMarks && IsPiece(cell.Text)))
                {
                    throw row.Line.Error($"{Line.Excerpt(cell.Text)} does not look like a vertex; if it is one, put it "
                        + "in quotes or give the format \"edges\"");
                }
            }
        }

        static bool IsPiece(string text) =>
            !Brackets.AreBalanced(text) || (!Brackets.Opens(text[0]) && Punctuation().IsMatch(text));
    }

    // NumPy writes 1 as 1.000000000000000000e+00.
    [GeneratedRegex(@"^[0-9]+(\.0+)?$|^[0-9]\.[0-9]+[eE]\+[0-9]{2}$")]
    private static partial Regex WholeNumber();

    [GeneratedRegex(@"^([-–—<>=~|:↔→←]+|\.\.\.|…|-?[0-9]\.[0-9]+[eE]-[0-9]{2})$")]
    private static partial Regex NoName();

    [GeneratedRegex(@"--|->|<-|^[,;]|[,;:]$|^[0-9]+[,;][0-9]+[,;]")]
    private static partial Regex Punctuation();
}
