using System.Text.Encodings.Web;

namespace ChipScript.Formats;

/// <summary>The JSON files of the Python package chipfiring. It has no arcs, so those are in node-link form.</summary>
internal static class PaperJson
{
    public static Document Read(Datum datum)
    {
        var document = new Document();
        Read(datum, document);
        return document;
    }

    public static bool HoldsCounts(Datum map) => (map.Member("degrees") ?? map.Member("script")) is not null;

    public static void Write(TextWriter writer, object value)
    {
        var graph = Document.GraphOf(value);
        string[] names = [.. graph.Names.Select(QuoteInAscii)];
        string indent = value is Graph ? "    " : "        ";
        writer.WriteLine(value is Graph ? "{" : "{\n    \"graph\": {");
        if (graph.IsDirected)
        {
            string parallel = FileWriter.HasParallels(graph) ? "true" : "false";
            writer.WriteLine($"{indent}\"directed\": true, \"multigraph\": {parallel},");
            Member(indent, "nodes", "[],", names.Select(name => $"{{\"id\": {name}}}"));
            Member(indent, "links", "[]", NodeLink.Links(graph, names));
        }
        else
        {
            writer.WriteLine($"{indent}\"vertices\": [{string.Join(", ", names)}],");
            Member(indent, "edges", "[]",
                graph.Edges.Select(edge => $"[{names[edge.From]}, {names[edge.To]}, {edge.Multiplicity}]"));
        }

        if (value is not Graph)
            writer.WriteLine("    },");
        if (value is Orientation orientation)
            Member("    ", "orientations", "[]",
                orientation.Arrows.Select(arrow => $"[{names[arrow.From]}, {names[arrow.To]}]"));
        else if (value is not Graph)
            Member("    ", value is Divisor ? "degrees" : "script", "{}",
                Document.CountsOf(value).Select(entry => $"{QuoteInAscii(entry.Name)}: {entry.Count}"));
        writer.WriteLine("}");

        void Member(string indent, string key, string brackets, IEnumerable<string> items)
        {
            string content = string.Join(",", items.Select(item => $"\n{indent}    {item}"));
            writer.WriteLine($"{indent}\"{key}\": {brackets[0]}{content}\n{indent}{brackets[1..]}");
        }
    }

    public static string Quote(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";

    /// <summary>For files, since Python opens them in the code page of Windows unless it is told otherwise.</summary>
    public static string QuoteInAscii(string text) =>
        string.Concat(Quote(text).Select(c => char.IsAscii(c) ? c.ToString() : $"\\u{(int)c:x4}"));

    private static void Read(Datum value, Document document)
    {
        var seen = new HashSet<string>();
        foreach (var member in value.AsMap("a graph"))
        {
            string key = member.Key.Trim().ToLowerInvariant();
            if (!seen.Add(key))
                throw member.Line.Error($"the key {Line.Excerpt(member.Key)} stands twice");
            ReadMember(key, member, document);
        }

        if (!seen.Overlaps(["graph", "vertices", "edges"]))
            throw value.Line.Error("expected a graph, with the keys \"vertices\" and \"edges\"");
    }

    private static void ReadMember(string key, Datum member, Document document)
    {
        switch (key)
        {
            case "graph" when NodeLink.Find(member) is { } nodeLink:
                NodeLink.Read(nodeLink, document);
                break;
            case "graph":
                Read(member, document);
                break;
            case "vertices":
                member.AsList("the vertices").ForEach(vertex => document.AddVertex(vertex.Line, vertex.AsName()));
                break;
            case "edges":
                foreach (var edge in member.AsList("the edges"))
                {
                    if (edge.AsList("an edge") is not [var from, var to, .. { Count: <= 1 } rest])
                        throw edge.Line.Error("an edge is [vertex, vertex, multiplicity]");
                    var numbers = rest.Select(count => EdgeNumber.Bare(count.Text));
                    document.AddEdge(edge.Line, from.AsName(), to.AsName(), [.. numbers]);
                }

                break;
            case "degrees" or "script":
                var kind = key == "script" ? DocumentKind.Script : DocumentKind.Divisor;
                document.Declare(member.Line, kind);
                member.AsMap($"\"{key}\"").ForEach(count => document.AddCount(count.Line, kind, count.Key, count.Text));
                break;
            case "orientations":
                document.Declare(member.Line, DocumentKind.Orientation);
                foreach (var arrow in member.AsList("the orientations"))
                {
                    if (arrow.AsList("an oriented edge") is not [var from, var to])
                        throw arrow.Line.Error("an oriented edge is [source, sink]");
                    document.AddArrow(arrow.Line, from.AsName(), to.AsName());
                }

                break;
            case "name" or "title" or "comment" or "_comment" or "description" or "$schema":
                break;
            default:
                throw member.Line.Error($"unknown key {Line.Excerpt(member.Key)}; expected graph, vertices, edges, "
                    + "degrees, script or orientations");
        }
    }
}
