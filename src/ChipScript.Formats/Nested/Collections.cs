namespace ChipScript.Formats;

/// <summary>
/// A graph as nested lists and maps: edges, a matrix, neighbours by vertex, or a record of its parts.
/// </summary>
internal static class Collections
{
    /// <summary>Whether a value is a graph, and not just an edge or a row of one.</summary>
    public static bool IsWholeGraph(Datum datum) => datum.Kind switch
    {
        DatumKind.Map => NodeLink.EndsOf(datum) is null,
        DatumKind.Code => true,
        DatumKind.List => datum.Items is [_, ..] && datum.Items.TrueForAll(item => !item.IsScalar),
        DatumKind.Tuple => datum.Items is [_, _, _, ..] && datum.Items.TrueForAll(item => item.IsSequence),
        _ => false,
    };

    public static Document Read(Datum datum, FileFormat format, ReadingFormat given)
    {
        if (datum.Kind != DatumKind.Map)
            return ReadList(datum, format, given);
        if (NodeLink.Find(datum) is { } nodeLink && (nodeLink == datum || !PaperJson.HoldsCounts(datum)))
            return NodeLink.Read(nodeLink);
        return HoldsNeighbors(datum) ? ReadNeighbors(datum) : PaperJson.Read(datum);
    }

    private static Document ReadList(Datum list, FileFormat format, ReadingFormat given)
    {
        var items = list.AsList("a graph");
        bool mayBeMatrix = items.Count > 0 && items.TrueForAll(IsRowOfWords);
        if (!mayBeMatrix || format == FileFormat.Edges)
            return format == FileFormat.Matrix ? throw list.Line.Error("expected rows of numbers") : ReadEdges(list);
        var rows = items.ConvertAll(row => new Row(row.Line, [.. row.Items.Select(item => new Cell(item.Text))]));
        if (format == FileFormat.Matrix)
            return AdjacencyMatrix.Read(rows);

        // Rows of numbers may have names above them in a table, but not in a list.
        bool areEdges = items.TrueForAll(row => row is { Kind: DatumKind.Tuple, Items.Count: 2 })
            || HaveKeys(items)
            || (items.Count != items[0].Items.Count && items.TrueForAll(row => row.Items.Count is 2 or 3));
        if (areEdges)
            return ReadEdges(list);
        if (items.Count != items[0].Items.Count)
            throw list.Line.Error(
                $"this has {items.Count} rows of {items[0].Items.Count}, so it is neither edges nor a matrix");
        return TableReader.Choose(rows, given, () => ReadEdges(list));

        static bool IsRowOfWords(Datum row) =>
            row.IsSequence && row.Items.Count > 0
            && row.Items.TrueForAll(item => item.Kind == DatumKind.Word && !item.IsNothing);
    }

    /// <summary>Whether each tuple ends as in NetworkX, with the number of times that its ends came before.</summary>
    private static bool HaveKeys(List<Datum> rows) =>
        rows.TrueForAll(row => row is { Kind: DatumKind.Tuple, Items.Count: 3 })
        && rows.GroupBy(row => (row.Items[0].Text, row.Items[1].Text))
            .All(copies => copies.Index().All(copy => copy.Item.Items[2].Text == $"{copy.Index}"));

    private static Document ReadEdges(Datum list)
    {
        var document = new Document { Listing = Listing.Rows, SaysSimple = list.IsSimple };
        list.Items.ForEach(edge => AddEdge(document, edge, list.IsDirected, end => end.AsNameOrTuple()));
        return document;
    }

    /// <summary>Adds an edge that is a record, or its ends and perhaps a count, a label or attributes.</summary>
    public static void AddEdge(Document document, Datum edge, bool isArc, Func<Datum, string> nameOf)
    {
        var (from, to, label) = edge switch
        {
            { Kind: DatumKind.Map } => NodeLink.EndsOf(edge) is var (source, target)
                ? (source, target, edge)
                : throw edge.Line.Error("an edge needs a \"source\" and a \"target\""),
            { Items: [var first, var second] } => (first, second, null),
            { Items: [var first, var second, var third] } => (first, second, third),
            { Items: [var first, var second, _, { Kind: DatumKind.Map } data] } => (first, second, data),
            _ => throw edge.Line.Error(
                "an edge is two vertices and perhaps a multiplicity, such as (0, 1) or (0, 1, 2)"),
        };
        if (label is { Text: "0" })
        {
            document.ProblemWithNumbers ??= edge.Line.Error("the multiplicity must be at least 1; if the third number "
                + "is the key of a NetworkX edge, give the format \"unweighted\"");
        }

        if (edge.Kind == DatumKind.Edge)
            document.Undirected = Undirected.Marked;
        foreach (var numbers in Parallels(label))
            document.Add(edge.Line, nameOf(from), nameOf(to), isArc || edge.Kind == DatumKind.Arc, numbers);
    }

    /// <summary>
    /// The numbers on each edge that a label stands for. Sage's labels may be any text, and NetworkX nests them by key.
    /// </summary>
    private static IEnumerable<EdgeNumber[]> Parallels(Datum? label) => label switch
    {
        null or { IsNothing: true } => [[]],
        { Kind: DatumKind.Map, Items: [_, ..] keys } when keys.TrueForAll(IsKeyedEdge) => keys.Select(EdgeData.Numbers),
        { Kind: DatumKind.Map } => [EdgeData.Numbers(label)],
        { Kind: DatumKind.Text } when !Line.IsNumber(label.Text) => [[]],
        _ => [[EdgeNumber.Bare(label.Text)]],
    };

    private static bool IsKeyedEdge(Datum member) => member.Kind == DatumKind.Map && Notation.IsNumeral(member.Key);

    /// <summary>Whether the keys of a map are vertices, and not the misspelt names of a graph's parts.</summary>
    private static bool HoldsNeighbors(Datum map)
    {
        var keys = map.Items.Select(member => member.Key).ToHashSet();
        if (keys.Count == 0 || map.Items.Exists(member => member.IsScalar)
            || keys.Any(key => key.Trim().ToLowerInvariant() is "graph" or "vertices" or "edges"))
            return false;
        var neighbors = map.Items.SelectMany(member => member.Items.Select(item =>
            member.Kind == DatumKind.Map ? item.Key : item.Text));
        return neighbors.Any(keys.Contains) || keys.All(key => Notation.IsNumeral(key) || key is ['(', ..])
            || (keys.Count == 1 && keys.First().Length == 1);
    }

    private static Document ReadNeighbors(Datum map)
    {
        var document = new Document { Listing = Listing.OneOrBothEnds };
        var unlinked = new List<(Line, string)>();
        bool hasTupleNames = map.Items.Exists(member => member.Key is ['(', ..]);
        foreach (var member in map.Items)
        {
            document.AddVertex(member.Line, member.Key);
            foreach (var item in member.Items)
            {
                // Without tuples among the keys, (1, 2) could be a neighbour and a weight.
                bool isKeyed = member.Kind == DatumKind.Map;
                string neighbor = isKeyed ? item.Key : hasTupleNames ? item.AsNameOrTuple() : item.AsName();

                // Sage gives a list of labels for the parallel edges to a neighbour.
                List<Datum?> labels = !isKeyed ? [null] : item.Kind == DatumKind.List ? [.. item.Items] : [item];
                foreach (var numbers in labels.SelectMany(Parallels))
                {
                    // Such a dictionary is a sparse matrix, which may spell out a 0.
                    if (numbers is not [{ Name: "", IsZero: true }])
                        document.Add(item.Line, member.Key, neighbor, map.IsDirected, numbers);
                    else
                        unlinked.Add((item.Line, neighbor));
                }
            }
        }

        document.AddMissingEnds(unlinked);
        if (unlinked.Count > 0)
            document.Listing = Listing.BothEnds;
        return document;
    }
}
