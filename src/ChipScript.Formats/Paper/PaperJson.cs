using System.Text.Encodings.Web;
using System.Text.Json;

namespace ChipScript.Formats;

/// <summary>The JSON files of the Python package chipfiring. A file may also hold several of them, in a list or one after another.</summary>
internal static class PaperJson
{
    public static IEnumerable<Entry> Read(TextInput input) =>
        from top in JsonValue.ReadAll(input)
        from value in top.Type == JsonTokenType.StartArray ? top.Items : [top]
        select new Entry(value.Line, _ =>
        {
            var document = new Document();
            Read(value, document);
            return document.Build(value.Line);
        });

    public static void Write(TextWriter writer, object value)
    {
        var graph = Document.GraphOf(value);
        string[] names = [.. graph.Names.Select(QuoteInAscii)];
        string indent = value is Graph ? "    " : "        ";
        writer.WriteLine(value is Graph ? "{" : "{\n    \"graph\": {");
        writer.WriteLine($"{indent}\"vertices\": [{string.Join(", ", names)}],");
        Member(indent, "edges", "[]", graph.Edges.Select(edge => $"[{names[edge.From]}, {names[edge.To]}, {edge.Multiplicity}]"));
        if (value is not Graph)
            writer.WriteLine("    },");
        if (value is Orientation orientation)
            Member("    ", "orientations", "[]", orientation.Arrows.Select(arrow => $"[{names[arrow.From]}, {names[arrow.To]}]"));
        else if (value is not Graph)
            Member("    ", value is Divisor
                ? "degrees"
                : "script", "{}", Document.CountsOf(value).Select(entry => $"{QuoteInAscii(entry.Name)}: {entry.Count}"));
        writer.WriteLine("}");

        void Member(string indent, string key, string brackets, IEnumerable<string> items) =>
            writer.WriteLine($"{indent}\"{key}\": {brackets[0]}{string.Join(",", items.Select(item => $"\n{indent}    {item}"))}\n{indent}{brackets[1]}");
    }

    public static string Quote(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";

    /// <summary>For files, since Python opens them in the code page of Windows unless it is told otherwise.</summary>
    public static string QuoteInAscii(string text) =>
        string.Concat(Quote(text).Select(c => char.IsAscii(c) ? c.ToString() : $"\\u{(int)c:x4}"));

    private static void Read(JsonValue value, Document document)
    {
        var seen = new HashSet<string>();
        foreach (var member in value.AsObject("a graph"))
        {
            string key = member.Key.Trim().ToLowerInvariant();
            if (!seen.Add(key))
                throw member.Line.Error($"the key {Line.Excerpt(member.Key)} stands twice");
            ReadMember(key, member, document);
        }

        if (!seen.Overlaps(["graph", "vertices", "edges"]))
            throw value.Line.Error("expected a graph, with the keys \"vertices\" and \"edges\"");
    }

    private static void ReadMember(string key, JsonValue member, Document document)
    {
        switch (key)
        {
            case "graph":
                Read(member, document);
                break;
            case "vertices":
                member.AsArray("the vertices").ForEach(vertex => document.AddVertex(vertex.Line, vertex.AsName()));
                break;
            case "edges":
                foreach (var edge in member.AsArray("the edges"))
                {
                    if (edge.AsArray("an edge") is not [var from, var to, .. { Count: <= 1 } rest])
                        throw edge.Line.Error("an edge is [vertex, vertex, multiplicity]");
                    document.AddEdge(edge.Line, from.AsName(), to.AsName(), rest is [var count]
                        ? count.Line.Integer(count.Text, "the multiplicity")
                        : 1);
                }

                break;
            case "degrees" or "script":
                var kind = key == "script" ? DocumentKind.Script : DocumentKind.Divisor;
                document.Declare(member.Line, kind);
                member.AsObject($"\"{key}\"").ForEach(count => document.AddCount(count.Line, kind, count.Key, count.Text));
                break;
            case "orientations":
                document.Declare(member.Line, DocumentKind.Orientation);
                foreach (var arrow in member.AsArray("the orientations"))
                {
                    if (arrow.AsArray("an oriented edge") is not [var from, var to])
                        throw arrow.Line.Error("an oriented edge is [source, sink]");
                    document.AddArrow(arrow.Line, from.AsName(), to.AsName());
                }

                break;
            case "name" or "title" or "comment" or "_comment" or "description" or "$schema":
                break;
            default:
                throw member.Line.Error($"unknown key {Line.Excerpt(member.Key)}; expected graph, vertices, edges, degrees, script or orientations");
        }
    }
}
