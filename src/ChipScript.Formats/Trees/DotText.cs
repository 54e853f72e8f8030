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
        var document = new Document();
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
            long multiplicity = Multiplicity(edge, document);
            document.Add(line, names.Of(line, from), names.Of(line, to), multiplicity, isArc);
            if (graph.IsDirected && !isPicture && direction is ("back" or "both" or "none"))
                document.Doubt(line, "arcs are taken as dir= draws them; remove it if it only guides the layout");
            if (multiplicity > 1 && edge.Attributes.ContainsKey("weight") && graph.Settings.Keys.Any(GuidesLayout))
                document.Doubt(line, "weights count parallel edges; remove them if they only guide the layout");
        }

        return document;

        // igraph numbers the nodes, and gives their names as attributes.
        string? Name(DotNode node) => Notation.IsNumeral(ids[0]) ? node.Attributes.GetValueOrDefault("name") : null;
    });

    private static bool GuidesLayout(string setting) => setting is "rank" or "rankdir" or "layout" or "splines";

    private static long Multiplicity(DotEdge edge, Document document)
    {
        var (line, _, _, attributes) = edge;
        string label = attributes.GetValueOrDefault("label", "");
        if (label is ['×', .. var times] && Notation.IsNumeral(times))
            return line.Integer(times, "the multiplicity");
        if (attributes.GetValueOrDefault("style", "").Contains("invis"))
            document.Doubt(line, "invisible edges count like any others; remove them if they only guide the layout");
        if (Line.IsNumber(label) && label != "1" && !attributes.ContainsKey("weight")
            && !attributes.ContainsKey("multiplicity"))
            document.Doubt(line, "numbers in edge labels are ignored; if they count parallel edges, write weight=");
        var members = attributes.Select(pair => new Tree(line, TreeKind.Text, pair.Value, []) { Key = pair.Key });
        return EdgeData.Multiplicity(new Tree(line, TreeKind.Map, "[", [.. members]), document);
    }

    /// <summary>A saved picture calls its nodes v0, v1, …, and has their names only as labels.</summary>
    private static bool IsOurPicture(DotParser graph) =>
        graph.Settings.GetValueOrDefault("layout") == "neato"
        && graph.Nodes.All(node => node.Key is ['v', .. var number] && Notation.IsNumeral(number)
            && node.Value.Attributes.ContainsKey("label") && node.Value.Attributes.ContainsKey("pos"));

    private static string NameInPicture(DotNode node) =>
        (node.Attributes.GetValueOrDefault("tooltip")
            ?? node.Attributes.GetValueOrDefault("xlabel", node.Attributes["label"]))
            .Replace(@"\\", @"\").Replace("&amp;", "&");

    [GeneratedRegex(@"^(/\*[\s\S]*?\*/\s*)*(strict\s+)?(di)?graph(\s+[\w.]+|\s*""([^""\\]|\\.)*"")?\s*\{",
        RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"^(strict|graph|digraph)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();
}
