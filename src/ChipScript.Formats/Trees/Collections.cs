namespace ChipScript.Formats;

/// <summary>
/// A graph as nested lists and maps: edges, a matrix, neighbours by vertex, or a record of its parts.
/// </summary>
internal static class Collections
{
    /// <summary>Whether a value is a graph, and not just an edge or a row of one.</summary>
    public static bool IsWholeGraph(Tree tree) => tree.Kind switch
    {
        TreeKind.Map => NodeLink.EndsOf(tree) is null,
        TreeKind.List => tree.Items is [_, ..] && tree.Items.TrueForAll(item => !item.IsScalar),
        TreeKind.Tuple => tree.Items is [_, _, _, ..] && tree.Items.TrueForAll(item => item.IsSequence),
        _ => false,
    };

    public static Document Read(Tree tree, FileFormat format, Direction asked)
    {
        if (tree.Kind != TreeKind.Map)
            return ReadList(tree, format, asked);
        if (NodeLink.Find(tree) is { } nodeLink && (nodeLink == tree || !PaperJson.HoldsCounts(tree)))
            return NodeLink.Read(nodeLink);
        return HoldsNeighbors(tree) ? ReadNeighbors(tree) : PaperJson.Read(tree);
    }

    private static Document ReadList(Tree list, FileFormat format, Direction asked)
    {
        var items = list.AsList("a graph");
        bool mayBeMatrix = items.Count > 0 && items.TrueForAll(IsRowOfWords);
        if (!mayBeMatrix || format == FileFormat.Edges)
            return format == FileFormat.Matrix ? throw list.Line.Error("expected rows of numbers") : ReadEdges(list);
        var rows = items.ConvertAll(row => new Row(row.Line, [.. row.Items.Select(item => new Cell(item.Text))]));
        if (format == FileFormat.Matrix)
            return AdjacencyMatrix.Read(rows);

        // Rows of numbers may have names above them in a table, but not in a list.
        bool areEdges = items.TrueForAll(row => row is { Kind: TreeKind.Tuple, Items.Count: 2 })
            || (items.Count != items[0].Items.Count && items.TrueForAll(row => row.Items.Count is 2 or 3));
        if (areEdges)
            return ReadEdges(list);
        if (items.Count != items[0].Items.Count)
            throw list.Line.Error(
                $"this has {items.Count} rows of {items[0].Items.Count}, so it is neither edges nor a matrix");
        return TableReader.Choose(rows, asked, () => ReadEdges(list));

        static bool IsRowOfWords(Tree row) =>
            row.IsSequence && row.Items.Count > 0
            && row.Items.TrueForAll(item => item.Kind == TreeKind.Word && !item.IsNothing);
    }

    private static Document ReadEdges(Tree list)
    {
        var document = new Document { Listing = Listing.Rows };
        foreach (var edge in list.Items)
        {
            var (from, to, multiplicity) = EdgeOf(edge, document);
            if (edge.Kind is TreeKind.Edge or TreeKind.Arc)
                document.Mention(edge.Line, from.AsNameOrTuple(), to.AsNameOrTuple());
            document.SaysUndirected |= edge.Kind == TreeKind.Edge;
            bool isArc = list.IsDirected || edge.Kind == TreeKind.Arc;
            document.Add(edge.Line, from.AsNameOrTuple(), to.AsNameOrTuple(), multiplicity, isArc);
        }

        return document;
    }

    /// <summary>An edge as a record, or as its ends and perhaps a count, a label or attributes.</summary>
    public static (Tree From, Tree To, long Multiplicity) EdgeOf(Tree edge, Document document)
    {
        if (edge.Kind == TreeKind.Map)
        {
            return NodeLink.EndsOf(edge) is var (source, target)
                ? (source, target, EdgeData.Multiplicity(edge, document))
                : throw edge.Line.Error("an edge needs a \"source\" and a \"target\"");
        }

        return edge.Items switch
        {
            [var from, var to] => (from, to, 1),
            [_, _, { Text: "0" }] => throw edge.Line.Error("the multiplicity must be at least 1; if the third "
                + "number is the key of a NetworkX edge, print G.edges() and not G.edges"),
            [var from, var to, var label] => (from, to, Count(label, document)),
            [var from, var to, _, { Kind: TreeKind.Map } data] => (from, to, Count(data, document)),
            _ => throw edge.Line.Error(
                "an edge is two vertices and perhaps a multiplicity, such as (0, 1) or (0, 1, 2)"),
        };
    }

    /// <summary>
    /// How many edges a label stands for. Sage's labels may be any text, and NetworkX nests them by key.
    /// </summary>
    private static long Count(Tree label, Document document) => label switch
    {
        { Kind: TreeKind.Map, Items: [_, ..] keys } when keys.TrueForAll(IsKeyedEdge) =>
            label.Line.Blame(() => keys.Sum(edge => EdgeData.Multiplicity(edge, document))),
        { Kind: TreeKind.Map } => EdgeData.Multiplicity(label, document),
        { IsNothing: true } => 1,
        { Kind: TreeKind.Text } when !Line.IsNumber(label.Text) => 1,
        _ => label.Line.Integer(label.Text, "the multiplicity"),
    };

    private static bool IsKeyedEdge(Tree member) => member.Kind == TreeKind.Map && Notation.IsNumeral(member.Key);

    /// <summary>Whether the keys of a map are vertices, and not the misspelt names of a graph's parts.</summary>
    private static bool HoldsNeighbors(Tree map)
    {
        var keys = map.Items.Select(member => member.Key).ToHashSet();
        if (keys.Count == 0 || map.Items.Exists(member => member.IsScalar)
            || keys.Any(key => key.Trim().ToLowerInvariant() is "graph" or "vertices" or "edges"))
            return false;
        var neighbors = map.Items.SelectMany(member => member.Items.Select(item =>
            member.Kind == TreeKind.Map ? item.Key : item.Text));
        return neighbors.Any(keys.Contains) || keys.All(key => Notation.IsNumeral(key) || key is ['(', ..])
            || (keys.Count == 1 && keys.First().Length == 1);
    }

    private static Document ReadNeighbors(Tree map)
    {
        var document = new Document { Listing = Listing.OneOrBothEnds };
        bool hasTupleNames = map.Items.Exists(member => member.Key is ['(', ..]);
        foreach (var member in map.Items)
        {
            document.AddVertex(member.Line, member.Key);
            foreach (var item in member.Items)
            {
                // Without tuples among the keys, (1, 2) could be a neighbour and a weight.
                bool isKeyed = member.Kind == TreeKind.Map;
                string neighbor = isKeyed ? item.Key : hasTupleNames ? item.AsNameOrTuple() : item.AsName();
                document.Add(item.Line, member.Key, neighbor, isKeyed ? Count(item, document) : 1, map.IsDirected);
            }
        }

        document.AddMissingEnds();
        return document;
    }
}
