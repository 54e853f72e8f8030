using System.Text.RegularExpressions;
using Attributes = System.Collections.Generic.Dictionary<string, string>;

namespace ChipScript.Formats;

internal sealed record DotNode(Line Line, Attributes Attributes);

internal sealed record DotEdge(Line Line, string From, string To, Attributes Attributes);

/// <summary>Parses one graph in the DOT language of Graphviz.</summary>
/// <param name="scanner">Stands before the graph.</param>
/// <param name="isSurelyDot">If not, what ChipScript's similar blocks mean otherwise is refused.</param>
internal sealed partial class DotParser(Scanner scanner, bool isSurelyDot)
{
    private readonly Dictionary<(string, string), DotEdge> strictEdges = [];
    private readonly Dictionary<string, List<string>> subgraphs = [];
    private bool isStrict;

    public Line Line { get; private set; }

    public bool IsDirected { get; private set; }

    public Attributes Settings { get; } = [];

    public OrderedDictionary<string, DotNode> Nodes { get; } = [];

    public List<DotEdge> Edges { get; } = [];

    public DotParser Parse()
    {
        isStrict = TryKeyword("strict");
        Line = scanner.Line;
        IsDirected = TryKeyword("digraph");
        if (!IsDirected && !TryKeyword("graph"))
            throw scanner.Expected("\"graph\" or \"digraph\"");
        if (scanner.Peek() != '{')
            Id();
        Block([]);
        return this;
    }

    /// <summary>Reads statements in braces, and gives the nodes that they mention.</summary>
    private List<string> Block(Attributes outerDefaults)
    {
        scanner.Take("{");
        var start = scanner.Line;
        var defaults = new Attributes(outerDefaults);
        var mentioned = new List<string>();
        while (!scanner.TryTake("}"))
        {
            if (scanner.Peek() == Scanner.End)
                throw start.Error("this { is never closed");
            if (!scanner.TryTake(";"))
                Statement(defaults, mentioned);
        }

        return [.. mentioned.Distinct()];
    }

    private void Statement(Attributes defaults, List<string> mentioned)
    {
        var owner = TryKeyword("edge") ? defaults : TryKeyword("graph") ? Settings : TryKeyword("node") ? [] : null;
        if (owner is not null)
        {
            if (scanner.Peek() != '[')
                throw scanner.Expected("attributes in [ ]");
            ReadAttributes(owner);
            return;
        }

        var line = scanner.Line;
        if (!isSurelyDot && VertexStatement().IsMatch(scanner.RestOfLine))
            throw IsScript();
        string? first = StartsSubgraph() ? null : Id();
        if (first is not null && scanner.TryTake("="))
        {
            Settings[first] = Id();
            return;
        }

        List<List<string>> groups = [Ends(first, defaults)];
        while (TryLink())
            groups.Add(Ends(StartsSubgraph() ? null : Id(), defaults));
        mentioned.AddRange(groups.SelectMany(group => group));
        var own = ReadAttributes([]);
        if (groups is [var nodes] && first is not null)
            nodes.ForEach(node => Merge(own, Nodes[node].Attributes));
        foreach (var (tails, heads) in groups.Zip(groups.Skip(1)))
        {
            line.Blame(() => Limits.CheckGraph(0, Edges.Count + ((double)tails.Count * heads.Count)));
            tails.ForEach(from => heads.ForEach(to => AddEdge(new DotEdge(line, from, to, new(defaults)), own)));
        }
    }

    private void AddEdge(DotEdge edge, Attributes own)
    {
        // In a strict graph, an edge that comes again is the same edge.
        bool isTurned = !IsDirected && string.CompareOrdinal(edge.From, edge.To) > 0;
        var ends = isTurned ? (edge.To, edge.From) : (edge.From, edge.To);
        if (!isStrict || strictEdges.TryAdd(ends, edge))
            Edges.Add(edge);
        Merge(own, (isStrict ? strictEdges[ends] : edge).Attributes);
    }

    /// <summary>The nodes of a subgraph, or the one just read and any that commas join to it.</summary>
    private List<string> Ends(string? first, Attributes defaults)
    {
        if (first is null)
            return Subgraph(defaults);
        List<string> nodes = [Node(first)];
        while (scanner.TryTake(","))
            nodes.Add(Node(Id()));
        return nodes;
    }

    private List<string> Subgraph(Attributes defaults)
    {
        string? name = TryKeyword("subgraph") && scanner.Peek() != '{' ? Id() : null;
        var nodes = scanner.Nested(() => Block(defaults));
        return name is null ? nodes : subgraphs[name] = [.. subgraphs.GetValueOrDefault(name, []).Union(nodes)];
    }

    private string Node(string id)
    {
        Nodes.TryAdd(id, new DotNode(scanner.Line, []));

        // A port, which only places the end of an edge.
        bool isSpaced = scanner.RestOfLine is [' ', ..];
        while (scanner.TryTake(":"))
        {
            if (Line.IsNumber(Id()) && (isSpaced || !isSurelyDot))
                throw IsScript();
        }

        return id;
    }

    private bool TryLink()
    {
        string wrong = IsDirected ? "--" : "->";
        if (scanner.TryTake(wrong))
            throw scanner.Line.Error($"a {(IsDirected ? "digraph" : "graph")} cannot have {wrong} in it");
        return scanner.TryTake(IsDirected ? "->" : "--");
    }

    private Attributes ReadAttributes(Attributes attributes)
    {
        while (scanner.TryTake("["))
        {
            while (!scanner.TryTake("]"))
            {
                string key = Id();
                scanner.Take("=");
                attributes[key] = Id();
                _ = scanner.TryTake(",") || scanner.TryTake(";");
            }
        }

        return attributes;
    }

    private string Id()
    {
        switch (scanner.Peek())
        {
            case '"':
                string text = "";
                do
                {
                    text += scanner.Peek() == '"'
                        ? scanner.Quoted(hasEscapes: true)
                        : throw scanner.Expected("a string");
                }
                while (scanner.TryTake("+"));
                return Escape().Replace(text,
                    escape => escape.Value[1] switch { '"' => "\"", '\n' => "", _ => escape.Value });
            case '<':
                string html = scanner.Until(">", "an HTML string", skipped: 1);
                while (html.Count(c => c == '<') > html.Count(c => c == '>'))
                    html += ">" + scanner.Until(">", "an HTML string");
                return html;
            default:
                return PlainLength() is > 0 and var length ? scanner.Take(length) : throw scanner.Expected("a name");
        }
    }

    private int PlainLength()
    {
        scanner.Peek();
        foreach (var match in PlainId().EnumerateMatches(scanner.RestOfLine))
            return match.Length;
        return 0;
    }

    private bool IsKeyword(string word) =>
        PlainLength() == word.Length && scanner.RestOfLine.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    private bool TryKeyword(string word) => IsKeyword(word) && scanner.Take(word.Length) != "";

    private bool StartsSubgraph() => scanner.Peek() == '{' || IsKeyword("subgraph");

    private FileFormatException IsScript() => scanner.Line.Error(
        "this is ChipScript and not DOT; run it with `use`, or save its graph in another format");

    private static void Merge(Attributes from, Attributes into)
    {
        foreach (var (key, value) in from)
            into[key] = value;
    }

    [GeneratedRegex(@"^(-?(\.[0-9]+|[0-9]+(\.[0-9]*)?)(?![\w.])|[A-Za-z_\u00A1-\uFFFF][A-Za-z0-9_\u00A1-\uFFFF]*)")]
    private static partial Regex PlainId();

    [GeneratedRegex(@"^vertex\s+[""\w]")]
    private static partial Regex VertexStatement();

    [GeneratedRegex(@"\\[\s\S]")]
    private static partial Regex Escape();
}
