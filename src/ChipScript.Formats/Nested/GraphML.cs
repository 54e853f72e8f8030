using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace ChipScript.Formats;

/// <summary>GraphML, as NetworkX, igraph, Gephi and yEd write it.</summary>
internal static partial class GraphML
{
    private static readonly XNamespace Space = "http://graphml.graphdrawing.org/xmlns";

    public static bool Starts(TextInput input) => XmlStart().IsMatch(input.PeekText(2));

    public static IEnumerable<Entry> Read(Source source)
    {
        using var file = new XmlChildren(source.Input, "graphml");
        var keys = new List<XElement>();

        // A graph waits for the next, so that the only graph of a damaged file gets no answer.
        XElement? waiting = null;
        bool hasBegun = false;
        while (file.Next() is { } element)
        {
            if (Is(element, "key"))
                keys.Add(hasBegun ? throw file.LineOf(element).Error("<key> must come before the graphs") : element);
            else if (Is(element, "node") || Is(element, "edge"))
                throw file.LineOf(element).Error($"this <{element.Name.LocalName}> is outside any <graph>");
            if (!Is(element, "graph"))
                continue;
            if (waiting is not null)
            {
                hasBegun = true;
                yield return ToEntry(waiting);
            }

            waiting = element;
        }

        if (waiting is not null)
            yield return ToEntry(waiting);

        Entry ToEntry(XElement graph) => source.Entry(file.LineOf(graph), () => Read(graph, keys, file.LineOf));
    }

    public static void Write(TextWriter writer, Graph graph)
    {
        if (graph.Names.FirstOrDefault(name => !name.All(FitsInXml)) is { } unsafeName)
            throw new ChipFiringException(
                $"XML cannot hold the name {PaperJson.Quote(unsafeName)}; JSON holds any name");

        bool repeat = FileWriter.RepeatsEdges(graph);
        var edges = from edge in graph.Links()
                    from copy in Enumerable.Range(0, repeat ? (int)edge.Multiplicity : 1)
                    select new XElement(
                        Space + "edge",
                        new XAttribute("source", graph.NameOf(edge.From)),
                        new XAttribute("target", graph.NameOf(edge.To)),
                        repeat ? null : new XElement(Space + "data", new XAttribute("key", "m"), edge.Multiplicity));
        var nodes = graph.Names.Select(name => new XElement(Space + "node", new XAttribute("id", name)));
        var key = new XElement(Space + "key", new XAttribute("id", "m"), new XAttribute("for", "edge"),
            new XAttribute("attr.name", "multiplicity"), new XAttribute("attr.type", "long"));
        writer.WriteLine("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        var direction = new XAttribute("edgedefault", graph.IsDirected ? "directed" : "undirected");
        var body = new XElement(Space + "graph", direction, nodes, edges);
        writer.WriteLine(new XElement(Space + "graphml", repeat ? null : key, body));
    }

    private static Document Read(XElement graph, List<XElement> keys, Func<XElement, Line> lineOf)
    {
        string? edgeDefault = Attribute(graph, "edgedefault")?.ToLowerInvariant();
        var document = new Document { Undirected = edgeDefault == "undirected" ? Undirected.Declared : default };
        var nodes = Children(graph, "node").ToList();
        List<string> ids = nodes.ConvertAll(node => Required(node, "id"));

        // igraph numbers the nodes n0, n1, … and keeps their names as data.
        bool areNumbered = ids.Index().All(id => id.Item == $"n{id.Index}");
        var names = new VertexNames(ids, nodes.ConvertAll(node => areNumbered ? Name(node) : null));
        foreach (var element in graph.Elements().Where(element => !Is(element, "data") && !Is(element, "desc")))
        {
            var line = lineOf(element);
            if (Children(element, "graph").Any())
            {
                throw line.Error($"this <{element.Name.LocalName}> holds a graph of its own, and nested graphs "
                    + "cannot be read; ungroup it in the program that made the file");
            }

            if (Is(element, "node"))
            {
                document.AddVertex(line, names.Of(line, Required(element, "id")));
                continue;
            }

            if (!Is(element, "edge"))
                throw line.Error($"only plain nodes and edges can be read, not this <{element.Name.LocalName}>");
            bool isArc = Attribute(element, "directed") is { } own
                ? own.ToLowerInvariant() is "true" or "1"
                : edgeDefault == "directed";
            string from = names.Of(line, Required(element, "source"));
            document.Add(line, from, names.Of(line, Required(element, "target")), isArc, Numbers(element, keys));
        }

        return document;

        string Required(XElement element, string name) =>
            Attribute(element, name)
            ?? throw lineOf(element).Error($"<{element.Name.LocalName}> needs the attribute {name}");

        string? Name(XElement node) => Data(node, keys).Concat(Defaults(node, keys))
            .FirstOrDefault(data => data.Name.Equals("name", StringComparison.OrdinalIgnoreCase)).Text;
    }

    /// <summary>A default gives way to the edge's own number of the same kind.</summary>
    private static EdgeNumber[] Numbers(XElement edge, List<XElement> keys)
    {
        var own = Among(Data(edge, keys));
        return [.. own, .. Among(Defaults(edge, keys)).Where(usual => !own.Any(number => AreAlike(number, usual)))];

        static EdgeNumber[] Among(IEnumerable<(string Name, string Text)> data) =>
            EdgeNumber.Among(data.Select(item => (item.Name, item.Text.Trim())));

        static bool AreAlike(EdgeNumber a, EdgeNumber b) =>
            a.Name == b.Name
            || (a.Role, b.Role) is (Role.Multiplicity or Role.Weight, Role.Multiplicity or Role.Weight);
    }

    /// <summary>A key without a name, or one that was never declared, is known by its id.</summary>
    private static IEnumerable<(string Name, string Text)> Data(XElement element, List<XElement> keys) =>
        from data in Children(element, "data")
        let id = Attribute(data, "key")
        let key = keys.Find(key => Attribute(key, "id") == id && IsFor(key, element))
        select (key is null ? id ?? "" : NameOf(key), data.Value);

    private static IEnumerable<(string Name, string Text)> Defaults(XElement element, List<XElement> keys) =>
        from key in keys
        from usual in Children(key, "default")
        where IsFor(key, element)
        select (NameOf(key), usual.Value);

    private static string NameOf(XElement key) => Attribute(key, "attr.name") ?? Attribute(key, "id") ?? "";

    private static bool IsFor(XElement key, XElement owner) =>
        Attribute(key, "for") is not { } kind || kind == "all" || Is(owner, kind);

    private static bool FitsInXml(char c) => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c);

    private static bool Is(XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => Is(child, name));

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute =>
            attribute.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value;

    [GeneratedRegex(@"^<(\?xml|!--|!DOCTYPE|graphml\b|[\w:]+(\s+[\w:]+=[""']|>\s*<))", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();
}
