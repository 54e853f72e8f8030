using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>
/// The graphs of a DOT file, be it written by hand, by NetworkX, igraph or nauty, or saved as a picture.
/// </summary>
internal static partial class DotText
{
    private const int LinesToJudge = 3;
    private const int LongestComment = 200;

    public static bool Starts(TextInput input) =>
        Start().IsMatch(input.PeekText(input.PeekText(1) is ['/', '*', ..] ? LongestComment : LinesToJudge));

    public static IEnumerable<Entry> Read(Source source)
    {
        var scanner = new Scanner(source.Input.Next);
        bool isSurelyDot = source.Says(FileFormat.Dot);

        // A graph waits for the next, since what follows it may show that a stray brace closed it too soon.
        DotParser? waiting = null;
        while (scanner.Peek() != Scanner.End)
        {
            if (waiting is not null && scanner.TryTake(";"))
                continue;
            if (waiting is not null && Keyword().IsMatch(scanner.RestOfLine))
                yield return ToEntry(source, waiting);
            waiting = new DotParser(scanner, isSurelyDot).Parse();
        }

        if (waiting is not null)
            yield return ToEntry(source, waiting);
    }

    private static Entry ToEntry(Source source, DotParser graph) => source.Entry(graph.Line, () =>
    {
        var document = new Document { Undirected = graph.IsDirected ? Undirected.Unsaid : Undirected.Marked };
        bool isPicture = IsOurPicture(graph);
        List<string> ids = [.. graph.Nodes.Keys];
        List<string?> labels = [.. graph.Nodes.Values.Select(node => isPicture ? NameInPicture(node) : Name(node))];
        var names = new VertexNames(ids, labels);
        foreach (var (id, node) in graph.Nodes)
            document.AddVertex(node.Line, names.Of(node.Line, id));
        foreach (var edge in graph.Edges)
        {
            // The arrows in a picture of an undirected graph are an orientation.
            string? direction = isPicture && !graph.IsDirected ? null : edge.Attributes.GetValueOrDefault("dir");
            var (from, to) = direction == "back" ? (edge.To, edge.From) : (edge.From, edge.To);
            bool isArc = direction is "forward" or "back" || (graph.IsDirected && direction is not ("both" or "none"));
            var line = edge.Line;
            document.Add(line, names.Of(line, from), names.Of(line, to), isArc, Numbers(edge));
            if (graph.IsDirected && !isPicture && direction is ("back" or "both" or "none"))
                document.Doubt(line, "arcs are taken as dir= draws them; remove it if it only guides the layout");
            if (edge.Attributes.GetValueOrDefault("style", "").Contains("invis"))
                document.Doubt(line, "invisible edges count like any others; remove those that only guide the layout");
        }

        return document;

        // igraph numbers the nodes, and gives their names as attributes.
        string? Name(DotNode node) => Notation.IsNumeral(ids[0]) ? node.Attributes.GetValueOrDefault("name") : null;
    });

    private static EdgeNumber[] Numbers(DotEdge edge)
    {
        string label = edge.Attributes.GetValueOrDefault("label", "");
        if (label is ['×', .. var times] && Notation.IsNumeral(times))
            return [new EdgeNumber("label", Role.Multiplicity, times)];

        // A label often just shows a number that the edge has anyway.
        var numbers = EdgeNumber.Among(edge.Attributes.Select(pair => (pair.Key, pair.Value)));
        return Line.IsNumber(label) && numbers.Length == 0 ? [new EdgeNumber("label", Role.Other, label)] : numbers;
    }

    /// <summary>A saved picture calls its nodes v0, v1, …, and has their names only as labels.</summary>
    private static bool IsOurPicture(DotParser graph) =>
        graph.Settings.GetValueOrDefault("layout") == "neato"
        && graph.Nodes.All(node => node.Key is ['v', .. var number] && Notation.IsNumeral(number)
            && node.Value.Attributes.ContainsKey("label") && node.Value.Attributes.ContainsKey("pos"));

    private static string NameInPicture(DotNode node)
    {
        string key = Array.Find(["name", "tooltip", "xlabel"], node.Attributes.ContainsKey) ?? "label";
        return Entity().Replace(node.Attributes[key].Replace(@"\\", @"\"), entity =>
            entity.Groups["code"].Success ? $"{(char)int.Parse(entity.Groups["code"].Value)}" : "&");
    }

    [GeneratedRegex("&(amp|#(?<code>[0-9]{1,3}));")]
    private static partial Regex Entity();

    [GeneratedRegex(@"^(/\*[\s\S]*?\*/\s*)*(strict\s+)?(di)?graph(\s+[\w.]+|\s*""([^""\\]|\\.)*"")?\s*\{"
        + @"(?!\s*\w+\s*=>)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"^(strict|graph|digraph)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();
}
