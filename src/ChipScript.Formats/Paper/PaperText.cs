using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>The TXT files of the Python package chipfiring.</summary>
internal static partial class PaperText
{
    public static bool IsStatement(Line line) =>
        Statement().Match(line.Trimmed) is { Success: true } match && match.Groups["colon"].Success;

    public static Document Read(TextInput input)
    {
        var document = new Document();
        Line[] lines = [.. input.Lines().Select(line => line.WithoutComment())];
        bool titled = lines is [var first, var second, ..] && !Statement().IsMatch(first.Trimmed)
            && !Section().IsMatch(first.Trimmed)
            && !(first.Text.Contains(':') && first.Trimmed.Contains(','))
            && Statement().Match(second.Trimmed).Groups["key"].Value is ['V' or 'v', ..];
        foreach (var line in lines.Skip(titled ? 1 : 0))
            Read(line, document);
        return document;
    }

    public static void Write(TextWriter writer, object value)
    {
        var graph = Document.GraphOf(value);
        if (graph.Names.FirstOrDefault(name => name.Trim() != name || UnsafeName().IsMatch(name)) is { } unsafeName)
            throw new ChipFiringException(
                $"the TXT format cannot hold the name {Notation.Quote(unsafeName)}; JSON holds any name");
        if (graph.VertexCount == 0)
            throw new ChipFiringException("the TXT format cannot hold a graph without vertices");
        string prefix = value is Graph ? "" : "GRAPH_";
        writer.WriteLine($"{prefix}VERTICES: {string.Join(", ", graph.Names)}");
        foreach (var (from, to, multiplicity) in graph.Edges)
            writer.WriteLine($"{prefix}EDGE: {graph.NameOf(from)}, {graph.NameOf(to)}, {multiplicity}");
        if (value is Orientation orientation)
        {
            writer.WriteLine("---ORIENTATIONS---");
            foreach (var (from, to, _) in orientation.Arrows)
                writer.WriteLine($"ORIENTED: {graph.NameOf(from)}, {graph.NameOf(to)}");
        }
        else if (value is not Graph)
        {
            writer.WriteLine(value is Divisor ? "---DEGREES---" : "---SCRIPT---");
            foreach (var (name, count) in Document.CountsOf(value))
                writer.WriteLine($"{(value is Divisor ? "DEGREE" : "FIRING")}: {name}, {count}");
        }
    }

    private static void Read(Line line, Document document)
    {
        if (Section().Match(line.Trimmed) is { Success: true } section)
        {
            document.Declare(line, char.ToUpperInvariant(section.Groups[1].Value[0]) switch
            {
                'D' => DocumentKind.Divisor,
                'S' => DocumentKind.Script,
                _ => DocumentKind.Orientation,
            });
            return;
        }

        if (!IsStatement(line))
            throw line.Error($"expected a line that starts VERTICES:, EDGE:, DEGREE:, FIRING: or ORIENTED:, but found "
                + $"{Line.Excerpt(line.Trimmed)}");
        var match = Statement().Match(line.Trimmed);
        string rest = line.Trimmed[match.Length..].Trim(), key = match.Groups["key"].Value.ToUpperInvariant();
        string[] fields = rest.Split(",;\t".FirstOrDefault(rest.Contains, ','), StringSplitOptions.TrimEntries);
        switch (key, fields)
        {
            case (_, _) when fields.Contains(""):
                throw line.Error("a name or a number is missing");
            case ("VERTICES", _):
                Array.ForEach(fields, name => document.AddVertex(line, name));
                break;
            case ("EDGE", [var from, var to, .. { Length: <= 1 } multiplicity]):
                document.AddEdge(line, from, to, Array.ConvertAll(multiplicity, EdgeNumber.Bare));
                break;
            case ("DEGREE" or "FIRING", [var vertex, var count]):
                document.AddCount(line, key == "DEGREE" ? DocumentKind.Divisor : DocumentKind.Script, vertex, count);
                break;
            case ("ORIENTED", [var from, var to]):
                document.AddArrow(line, from, to);
                break;
            default:
                string wanted = key switch
                {
                    "EDGE" => "two vertices and a multiplicity",
                    "ORIENTED" => "two vertices",
                    _ => "a vertex and a count",
                };
                string found = fields.Length == 1 ? "1 field" : $"{fields.Length} fields";
                throw line.Error($"{key} takes {wanted}, separated by commas, but this line has {found}");
        }
    }

    [GeneratedRegex(@"^(GRAPH[_ ])?(?<key>VERTICES|EDGE|DEGREE|FIRING|ORIENTED)\b\s*(?<colon>:)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Statement();

    [GeneratedRegex(@"^-+\s*(DEGREES|SCRIPT|ORIENTATIONS)\s*-+$", RegexOptions.IgnoreCase)]
    private static partial Regex Section();

    // chipfiring deletes its keywords wherever they stand in a line.
    [GeneratedRegex(@"^$|[,;\p{Cc}\u2028\u2029]|(^|\s)#(?![0-9])|(VERTICES|EDGE|DEGREE|FIRING|ORIENTED):")]
    private static partial Regex UnsafeName();
}
