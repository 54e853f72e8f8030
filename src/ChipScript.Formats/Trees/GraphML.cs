using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace ChipScript.Formats;

/// <summary>GraphML. Parallel edges add up, each counting as its "multiplicity" or "weight" if it has one.</summary>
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
        var document = new Document();
        var nodes = Children(graph, "node").ToList();
        List<string> ids = nodes.ConvertAll(node => Required(node, "id"));

        // igraph numbers the nodes n0, n1, … and keeps their names as data.
        var nameKeys = KeysNamed(["name"], "node");
        bool areNumbered = ids.Index().All(id => id.Item == $"n{id.Index}");
        var names = new VertexNames(ids, nodes.ConvertAll(node => areNumbered ? Data(node, nameKeys) : null));
        var countKeys = KeysNamed(["multiplicity", "weight"], "edge");
        var lengthKeys = KeysNamed(["length", "len"], "edge");
        bool directed = "directed".Equals(Attribute(graph, "edgedefault"), StringComparison.OrdinalIgnoreCase);
        foreach (var element in graph.Elements().Where(element => !Is(element, "data") && !Is(element, "desc")))
        {
            var line = lineOf(element);
            if (Is(element, "node") && !Children(element, "graph").Any())
            {
                document.AddVertex(line, names.Of(line, Required(element, "id")));
                continue;
            }

            if (!Is(element, "edge"))
                throw line.Error($"only plain nodes and edges can be read, not this <{element.Name.LocalName}>");
            EdgeData.DoubtLength(line, Data(element, lengthKeys)?.Trim(), document);
            long multiplicity = line.Integer(Data(element, countKeys)?.Trim() ?? "1", "the multiplicity or weight");
            bool isArc = Attribute(element, "directed") is { } own ? own.ToLowerInvariant() is "true" or "1" : directed;
            string from = names.Of(line, Required(element, "source"));
            document.Add(line, from, names.Of(line, Required(element, "target")), multiplicity, isArc);
        }

        return document;

        string Required(XElement element, string name) =>
            Attribute(element, name)
            ?? throw lineOf(element).Error($"<{element.Name.LocalName}> needs the attribute {name}");

        List<XElement> KeysNamed(string[] names, string owner) =>
        [
            .. from name in names
               from key in keys
               where name.Equals(Attribute(key, "attr.name"), StringComparison.OrdinalIgnoreCase)
               where Attribute(key, "for") is var kind && (kind is null or "all" || kind == owner)
               select key,
        ];
    }

    /// <summary>The element's value for the first of these keys that it has, or else the first default.</summary>
    private static string? Data(XElement element, List<XElement> keys) => keys
        .SelectMany(key => Children(element, "data").Where(data => Attribute(data, "key") == Attribute(key, "id")))
        .Concat(keys.SelectMany(key => Children(key, "default")))
        .FirstOrDefault()?.Value;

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
