using System.Text;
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
    private readonly Dictionary<(string, string, string), DotEdge> knownEdges = [];
    private readonly Dictionary<string, OrderedDictionary<string, bool>> subgraphs = [];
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

        List<ICollection<string>> groups = [Ends(first, defaults, mentioned)];
        while (TryLink())
            groups.Add(Ends(StartsSubgraph() ? null : Id(), defaults, mentioned));
        var own = ReadAttributes([]);
        if (groups is [List<string> nodes] && first is not null)
            nodes.ForEach(node => Merge(own, Nodes[node].Attributes));
        foreach (var (tails, heads) in groups.Zip(groups.Skip(1)))
        {
            line.Blame(() => Limits.CheckGraph(0, Edges.Count + ((double)tails.Count * heads.Count)));
            foreach (var (from, to) in tails.SelectMany(from => heads.Select(to => (from, to))))
                AddEdge(new DotEdge(line, from, to, new(defaults)), own);
        }
    }

    private void AddEdge(DotEdge edge, Attributes own)
    {
        // An edge that comes again is the same edge if it has the same key, or if the graph is strict.
        string? key = isStrict ? "" : own.GetValueOrDefault("key");
        bool isTurned = !IsDirected && string.CompareOrdinal(edge.From, edge.To) > 0;
        var identity = isTurned ? (edge.To, edge.From, key!) : (edge.From, edge.To, key!);
        if (key is null || knownEdges.TryAdd(identity, edge))
            Edges.Add(edge);
        Merge(own, (key is null ? edge : knownEdges[identity]).Attributes);
    }

    /// <summary>The nodes of a subgraph, or the one just read and any that commas join to it.</summary>
    private ICollection<string> Ends(string? first, Attributes defaults, List<string> mentioned)
    {
        if (first is null)
            return Subgraph(defaults, mentioned);
        List<string> nodes = [Node(first)];
        while (scanner.TryTake(","))
            nodes.Add(Node(Id()));
        mentioned.AddRange(nodes);
        return nodes;
    }

    /// <summary>A name may come again, and then stands for the nodes of all its blocks.</summary>
    private ICollection<string> Subgraph(Attributes defaults, List<string> mentioned)
    {
        string? name = TryKeyword("subgraph") && scanner.Peek() != '{' ? Id() : null;
        var nodes = scanner.Nested(() => Block(defaults));
        mentioned.AddRange(nodes);
        if (name is null)
            return nodes;
        subgraphs.TryAdd(name, []);
        nodes.ForEach(node => subgraphs[name].TryAdd(node, true));
        return subgraphs[name].Keys;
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

    private string Id() => scanner.Peek() switch
    {
        '"' => QuotedId(),
        '<' => HtmlId(),
        _ => PlainLength() is > 0 and var length ? scanner.Take(length) : throw scanner.Expected("a name"),
    };

    private string QuotedId()
    {
        var text = new StringBuilder();
        do
        {
            text.Append(scanner.Peek() == '"' ? scanner.Quoted(hasEscapes: true) : throw scanner.Expected("a string"));
        }
        while (scanner.TryTake("+"));
        return Escape().Replace(
            text.ToString(), escape => escape.Value[1] switch { '"' => "\"", '\n' => "", _ => escape.Value });
    }

    private string HtmlId()
    {
        List<string> pieces = [scanner.Until(">", "an HTML string", skipped: 1)];
        for (int open = pieces[0].Count('<'); open > 0; open += pieces[^1].Count('<') - 1)
            pieces.Add(scanner.Until(">", "an HTML string"));
        return string.Join('>', pieces);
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
