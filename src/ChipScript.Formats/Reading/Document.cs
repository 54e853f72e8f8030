namespace ChipScript.Formats;

internal enum DocumentKind
{
    Graph,
    Divisor,
    Script,
    Orientation,
}

/// <summary>
/// Gathers a graph, and perhaps something on it, from the statements of a file. Each mistake is blamed on its line.
/// </summary>
internal sealed class Document
{
    private readonly GraphBuilder builder = new();
    private readonly HashSet<string> declared = [];
    private readonly List<(Line Line, string Text)> doubts = [];
    private readonly List<(Line Line, string Vertex, long Count)> counts = [];
    private readonly List<(Line Line, string From, string To)> arrows = [];

    public DocumentKind Kind { get; private set; }

    public Listing Listing { get; set; }

    /// <summary>Whether rows are marked as edges, as by <c>a -- b</c>, so that they cannot be taken for arcs.</summary>
    public bool SaysUndirected { get; set; }

    public List<Link> Edges { get; } = [];

    /// <summary>What the file marks as directed. The arrows of an orientation are another matter.</summary>
    public List<Link> Arcs { get; } = [];

    /// <summary>The graph of a graph, divisor, script or orientation.</summary>
    public static Graph GraphOf(object value) => value switch
    {
        Divisor divisor => divisor.Graph,
        FiringScript script => script.Graph,
        Orientation orientation => orientation.Graph,
        _ => (Graph)value,
    };

    public static string Describe(Type type) => Describe(type.Name switch
    {
        nameof(Divisor) => DocumentKind.Divisor,
        nameof(FiringScript) => DocumentKind.Script,
        nameof(Orientation) => DocumentKind.Orientation,
        _ => DocumentKind.Graph,
    });

    public static string Describe(DocumentKind kind) =>
        kind == DocumentKind.Orientation ? "an orientation" : $"a {kind.ToString().ToLowerInvariant()}";

    /// <summary>Each vertex's name with its chips or firings.</summary>
    public static IEnumerable<(string Name, long Count)> CountsOf(object value) =>
        GraphOf(value).Names.Zip((value is Divisor divisor ? divisor.Chips : ((FiringScript)value).Firings).ToArray());

    public void Declare(Line line, DocumentKind kind)
    {
        if (Kind != DocumentKind.Graph && Kind != kind)
            throw line.Error($"this belongs to {Describe(kind)}, but the file already holds {Describe(Kind)}");
        Kind = kind;
    }

    public void AddVertex(Line line, string name)
    {
        if (!declared.Add(name))
            throw line.Error($"the vertex {Notation.Name(name)} is listed twice");
        line.Blame(() => builder.AddVertex(name));
    }

    /// <summary>Fixes the place of two vertices in the order, where the order of the links would not.</summary>
    public void Mention(Line line, string first, string second) =>
        line.Blame(() => builder.AddVertex(first).AddVertex(second));

    public void AddNumberedVertices(Line line, long count, int first)
    {
        line.Blame(() => Limits.CheckGraph(count, 0));
        for (int v = 0; v < count; v++)
            AddVertex(line, $"{first + v}");
    }

    /// <summary>Adds the vertices that only edges have mentioned so far, and says whether there were any.</summary>
    public bool AddMissingEnds()
    {
        int before = declared.Count;
        foreach (var link in Edges.Concat(Arcs))
        {
            foreach (string end in (string[])[link.From, link.To])
            {
                if (!declared.Contains(end))
                    AddVertex(link.Line, end);
            }
        }

        return declared.Count > before;
    }

    public void Add(Line line, string from, string to, long multiplicity, bool isArc) =>
        (isArc ? Arcs : Edges).Add(new Link(line, from, to, multiplicity));

    public void AddEdge(Line line, string from, string to, long multiplicity) =>
        Add(line, from, to, multiplicity, isArc: false);

    public void AddArc(Line line, string from, string to, long multiplicity) =>
        Add(line, from, to, multiplicity, isArc: true);

    /// <summary>Notes a warning, which is given only if this reading of the file is the one that is used.</summary>
    public void Doubt(Line line, string text) => doubts.Add((line, text));

    public void AddCount(Line line, DocumentKind kind, string vertex, string count)
    {
        Declare(line, kind);
        counts.Add((line, vertex, line.Integer(count, $"the count of {Notation.Name(vertex)}")));
    }

    public void AddArrow(Line line, string from, string to)
    {
        Declare(line, DocumentKind.Orientation);
        arrows.Add((line, from, to));
    }

    /// <summary>The graph, or what is on it. If the file listed its vertices, edges may use no others.</summary>
    public object Build(Line whole, Direction asked, Action<Line, string>? warn)
    {
        var (edges, arcs) = Directions.Of(this, asked);
        AddAll(edges, builder.AddEdge);
        AddAll(arcs, builder.AddArc);
        var graph = whole.Blame(builder.Build);
        doubts.ForEach(doubt => warn?.Invoke(doubt.Line, doubt.Text));
        return Kind switch
        {
            DocumentKind.Divisor => new Divisor(graph, Counts(graph)),
            DocumentKind.Script => new FiringScript(graph, Counts(graph)),
            DocumentKind.Orientation => new Orientation(graph, Arrows(graph)),
            _ => graph,
        };
    }

    private void AddAll(IEnumerable<Link> links, Func<string, string, long, GraphBuilder> add)
    {
        foreach (var (line, from, to, multiplicity) in links)
        {
            if (declared.Count > 0 && (declared.Contains(from) ? to : from) is var end && !declared.Contains(end))
                throw line.Error($"the edge ends at {Notation.Name(end)}, which is not among the listed vertices");
            line.Blame(() => add(from, to, multiplicity));
        }
    }

    private long[] Counts(Graph graph)
    {
        var all = new long?[graph.VertexCount];
        foreach (var (line, vertex, count) in counts)
        {
            ref long? entry = ref all[line.Blame(() => graph.IndexOf(vertex))];
            entry = entry is null
                ? count
                : throw line.Error($"the vertex {Notation.Name(vertex)} is given a count twice");
        }

        return Array.ConvertAll(all, count => count ?? 0);
    }

    private HashSet<(int From, int To)> Arrows(Graph graph)
    {
        var all = new HashSet<(int, int)>();
        foreach (var (line, from, to) in arrows)
        {
            var (tail, head) = line.Blame(() => (graph.IndexOf(from), graph.IndexOf(to)));
            if (graph.IsDirected || graph.Multiplicity(tail, head) == 0 || all.Contains((head, tail)))
                line.Blame(() => new Orientation(graph, [(tail, head), (head, tail)]));
            all.Add((tail, head));
        }

        return all;
    }
}
