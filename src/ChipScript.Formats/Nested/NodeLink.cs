namespace ChipScript.Formats;

/// <summary>The node-link and adjacency JSON of NetworkX and D3.</summary>
internal static class NodeLink
{
    private static readonly string[] EdgeKeys = ["links", "edges", "adjacency"];

    /// <summary>The map that has the nodes: this one, or its "graph".</summary>
    public static Datum? Find(Datum map) =>
        HasNodes(map) ? map : map.Member("graph") is { Kind: DatumKind.Map } inner && HasNodes(inner) ? inner : null;

    /// <summary>The map of a graph that is given as two lists, as in Mathematica.</summary>
    public static Datum Of(Datum vertices, Datum edges) =>
        new(vertices.Line, DatumKind.Map, "{", [vertices with { Key = "nodes" }, edges with { Key = "edges" }]);

    public static (Datum From, Datum To)? EndsOf(Datum map) =>
        (map.Member("source") ?? map.Member("from"), map.Member("target") ?? map.Member("to")) is ({ } from, { } to)
        && (from.IsScalar || map.Items.Count > 2 || from.Items.Count == to.Items.Count)
            ? (from, to)
            : null;

    public static Document Read(Datum map, Document? into = null)
    {
        if (EdgeKeys.Select(map.Member).OfType<Datum>().ToList() is not [var edges])
            throw map.Line.Error(
                "beside \"nodes\" there must be exactly one of \"links\", \"edges\" and \"adjacency\"");
        bool? declared = map.Member("directed")?.AsTruth();
        bool directed = declared ?? map.IsDirected;
        var document = into ?? new Document();
        document.Undirected = declared == false ? Undirected.Declared : Undirected.Unsaid;
        document.SaysSimple = map.Member("multigraph") is { Text: "false" or "False" };
        var nodes = map.Member("nodes")!.AsList("the nodes");
        List<string> names = [.. nodes.Select(NameOf)];
        foreach (var (node, name) in nodes.Zip(names))
            document.AddVertex(node.Line, name);
        if (edges == map.Member("adjacency"))
        {
            ReadAdjacency(edges, names, directed, document);
            return document;
        }

        // Without ids, D3 refers to a node by its position.
        bool byPosition = nodes.TrueForAll(node => node.Kind == DatumKind.Map && node.Member("id") is null);
        foreach (var edge in edges.AsList("the edges"))
            Collections.AddEdge(document, edge, edge.Member("directed")?.AsTruth() ?? directed, End);
        return document;

        string End(Datum end) => byPosition && end.Kind == DatumKind.Word
            ? names[int.Parse(end.Line.NumberedVertex(end.Text, names.Count, first: 0))]
            : end.AsNameOrTuple();
    }

    public static IEnumerable<string> Links(Graph graph, string[] quotedNames)
    {
        bool repeat = FileWriter.RepeatsEdges(graph);
        return (repeat ? FileWriter.OneByOne(graph) : graph.Links()).Select(link =>
            $"{{\"source\": {quotedNames[link.From]}, \"target\": {quotedNames[link.To]}"
            + (repeat ? "}" : $", \"multiplicity\": {link.Multiplicity}}}"));
    }

    private static bool HasNodes(Datum map) => map.Member("nodes") is { IsSequence: true };

    private static string NameOf(Datum node, int position) => node.Kind == DatumKind.Map
        ? (node.Member("id") ?? node.Member("name"))?.AsNameOrTuple() ?? $"{position}"
        : node.AsNameOrTuple();

    private static void ReadAdjacency(Datum adjacency, List<string> names, bool directed, Document document)
    {
        var lists = adjacency.AsList("the adjacency");
        if (lists.Count != names.Count)
            throw adjacency.Line.Error($"there are {names.Count} nodes, but {lists.Count} lists of neighbours");
        document.Listing = Listing.BothEnds;
        foreach (var (name, list) in names.Zip(lists))
        {
            foreach (var edge in list.AsList("the neighbours"))
            {
                var id = edge.Member("id") ?? throw edge.Line.Error("a neighbour needs an \"id\"");
                document.Add(edge.Line, name, id.AsNameOrTuple(), directed, EdgeData.Numbers(edge));
            }
        }
    }
}
