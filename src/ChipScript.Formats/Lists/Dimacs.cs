namespace ChipScript.Formats;

/// <summary>
/// DIMACS and PACE: a line <c>p PROBLEM VERTICES EDGES</c>, then <c>e 1 2</c>, <c>a 1 2</c> (an arc) or just
/// <c>1 2</c>. Lines that start with <c>c</c> are comments.
/// </summary>
internal static class Dimacs
{
    private const int LinesToJudge = 3;

    public static bool Starts(TextInput input) =>
        input.Peek().Where(line => !IsComment(line)).Take(LinesToJudge).Any(IsHeader);

    /// <summary>Whether the line is a header, or one of the usual headers with its counts damaged.</summary>
    public static bool IsHeader(Line line) => line.Words() switch
    {
        ["p" or "P", "edge" or "edges" or "col" or "tw", ..] => true,
        ["p" or "P", [var letter, ..], var vertices, var edges, ..] =>
            char.IsAsciiLetter(letter) && Line.IsNumber(vertices) && Line.IsNumber(edges),
        _ => false,
    };

    public static IEnumerable<Entry> Read(Source source)
    {
        var block = new List<Line>();
        foreach (var line in source.Input.Lines().Where(line => !IsComment(line)))
        {
            if (block.Count > 0 && line.Trimmed[0] is 'p' or 'P' && IsHeader(line))
            {
                if (block is not [var only] || IsHeader(only) || !only.IsProse)
                    yield return ToEntry(source, block);
                block = [];
            }

            block.Add(line);
        }

        if (block.Count > 0)
            yield return ToEntry(source, block);
    }

    public static void Write(TextWriter writer, Graph graph, string problem, string prefix, Action<string> warn)
    {
        // Vertices that are named 1 to n keep their names, in whatever order they stand.
        int n = graph.VertexCount;
        bool keepsNames = Enumerable.Range(1, n).All(number => graph.Find($"{number}") >= 0);
        string[] names = [.. graph.Names.Select((name, position) => keepsNames ? name : $"{position + 1}")];
        var edges = FileWriter.OneByOne(graph);
        writer.WriteLine($"p {problem} {n} {graph.EdgeCount}");
        foreach (var (from, to, _) in edges)
            writer.WriteLine($"{prefix}{names[from]} {names[to]}");
        if (names.Index().Any(name => name.Item != $"{name.Index + 1}"))
            warn(FileWriter.OrderIsLost);
    }

    private static bool IsComment(Line line) => line.Trimmed is ['c' or 'C', ..];

    private static Entry ToEntry(Source source, List<Line> block) => source.Entry(block[0], () =>
    {
        var header = block[0];
        if (!IsHeader(header) || header.Words() is not [_, var problem, var vertices, var edges])
            throw header.Error($"expected \"p edge VERTICES EDGES\", but found {Line.Excerpt(header.Trimmed)}");
        if (problem.ToLowerInvariant() is "cnf" or "wcnf" or "hs" or "htd")
            throw header.Error($"this is a formula or a hypergraph (p {problem}), not a graph");
        long n = header.Count(vertices);
        long announced = header.Count(edges);
        var document = new Document { Listing = Listing.Rows };
        document.AddNumberedVertices(header, n, first: 1);
        foreach (var line in block.Skip(1))
            Read(line, n, document);

        // Some writers list each edge from both ends, and count it once.
        int given = document.Links.Count;
        if (given == 2 * announced && IsListedFromBothEnds(document.Links))
            document.Listing = Listing.BothEnds;
        else if (given != announced)
            throw header.Error($"this line announces {announced} edges, but {given} follow");
        return document;
    });

    private static bool IsListedFromBothEnds(List<Link> links)
    {
        var times = links.CountBy(link => (link.From, link.To)).ToDictionary();
        return links.TrueForAll(link =>
            !link.IsArc && times[(link.From, link.To)] == times.GetValueOrDefault((link.To, link.From)));
    }

    private static void Read(Line line, long n, Document document)
    {
        string[] words = line.Words();
        string kind = Line.IsNumber(words[0]) ? "" : words[0].ToLowerInvariant();
        switch (kind, kind == "" ? words : words[1..])
        {
            case ("n", [var vertex, _]):
                // A vertex's weight or role, which means nothing here.
                Vertex(vertex);
                break;
            case ("" or "e" or "a", [var from, var to, .. { Length: <= 1 } rest]) when rest.All(Line.IsNumber):
                var weights = Array.ConvertAll(rest, text => new EdgeNumber("weight", Role.Weight, text));
                document.Add(line, Vertex(from), Vertex(to), isArc: kind == "a", weights);
                break;
            default:
                throw line.Error($"expected an edge such as \"e 1 2\", but found {Line.Excerpt(line.Trimmed)}");
        }

        string Vertex(string text) => line.NumberedVertex(text, n, first: 1);
    }
}
