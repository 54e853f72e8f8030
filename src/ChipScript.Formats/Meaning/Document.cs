namespace ChipScript.Formats;

internal enum DocumentKind
{
    Graph,
    Divisor,
    Script,
    Orientation,
}

/// <summary>An edge or an arc, as a file gives it.</summary>
internal readonly record struct Link(Line Line, string From, string To, bool IsArc, EdgeNumber[] Numbers);

/// <summary>
/// What a reader saw in a file: a graph, and perhaps something on it. Readers decide nothing. <see cref="Build"/> has
/// <see cref="Weights"/>, <see cref="Directions"/> and <see cref="Loops"/> do that, alike for every format.
/// </summary>
internal sealed class Document
{
    private readonly GraphBuilder builder = new();
    private readonly HashSet<string> declared = [];
    private readonly OrderedDictionary<string, Line> doubts = [];
    private readonly List<(Line Line, string Vertex, long Count)> counts = [];
    private readonly List<(Line Line, string From, string To)> arrows = [];
    private IEnumerable<int> numbered = [];

    public DocumentKind Kind { get; private set; }

    public Listing Listing { get; set; }

    public Undirected Undirected { get; set; }

    /// <summary>The edges and arcs. The arrows of an orientation are another matter.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>Whether the file says that it has no parallel edges.</summary>
    public bool SaysSimple { get; set; }

    /// <summary>The line that names the columns, in a table that has one.</summary>
    public Line? Header { get; set; }

    /// <summary>What is wrong with the numbers on the links, unless they are to be ignored.</summary>
    public FileFormatException? ProblemWithNumbers { get; set; }

    /// <summary>Whether <see cref="Build"/> has passed over numbers on the links, and warned of that.</summary>
    public bool HasIgnoredNumbers { get; set; }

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

    /// <summary>They are made only once the rest has proved sound, since a damaged count may be huge.</summary>
    public void AddNumberedVertices(Line line, long count, int first)
    {
        line.Blame(() => Limits.CheckGraph(count, 0));
        numbered = Enumerable.Range(first, (int)count);
    }

    /// <summary>Adds the vertices that are not listed but mentioned, and says whether there were any.</summary>
    public bool AddMissingEnds(params IEnumerable<(Line Line, string Name)> alsoMentioned)
    {
        int before = declared.Count;
        var ends = Links.SelectMany(link => new[] { (link.Line, Name: link.From), (link.Line, Name: link.To) });
        foreach (var (line, name) in ends.Concat(alsoMentioned))
        {
            if (!declared.Contains(name))
                AddVertex(line, name);
        }

        return declared.Count > before;
    }

    public void Add(Line line, string from, string to, bool isArc, params EdgeNumber[] numbers) =>
        Links.Add(new Link(line, from, to, isArc, numbers));

    public void AddEdge(Line line, string from, string to, params EdgeNumber[] numbers) =>
        Add(line, from, to, isArc: false, numbers);

    /// <summary>Notes a warning, which is given only if this reading of the file is the one that is used.</summary>
    public void Doubt(Line line, string text) => doubts.TryAdd(text, line);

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

    /// <summary>The graph, or what is on it.</summary>
    public object Build(Line whole, ReadingFormat given, Action<Line, string>? warn)
    {
        var weights = new Weights(this, given.Numbers, whole);
        var (edges, arcs) = (weights.Bundles(ofArcs: false), weights.Bundles(ofArcs: true));
        (edges, arcs) = Directions.Of(this, given.Direction, edges, arcs);
        DoubtRepeats(edges.Select(edge => string.CompareOrdinal(edge.From, edge.To) < 0 ? edge : edge.Turned));
        DoubtRepeats(arcs);
        (edges, arcs) = Loops.Of(this, given.Loops, edges, arcs);
        if (given.Numbers == NumberWord.Lengths && arcs is [var arc, ..])
            throw arc.Line.Error("the format \"lengths\" cannot apply to arcs; add \"undirected\" to make them edges");
        AddVertices();
        var graph = GraphWith(whole, edges, arcs);
        foreach (var (text, line) in doubts)
            warn?.Invoke(line, text);
        return Kind switch
        {
            DocumentKind.Divisor => new Divisor(graph, Counts(graph)),
            DocumentKind.Script => new FiringScript(graph, Counts(graph)),
            DocumentKind.Orientation => new Orientation(graph, Arrows(graph)),
            _ => graph,
        };
    }

    private void DoubtRepeats(IEnumerable<Bundle> bundles)
    {
        var seen = new HashSet<(string, string)>();
        if (SaysSimple && bundles.FirstOrDefault(link => !seen.Add((link.From, link.To))) is { From: not null } again)
            Doubt(again.Line, "the file claims to have no parallel edges, but this one is repeated and counts again");
    }

    /// <summary>A link that is dropped still has its ends. If the file lists vertices, it may use no others.</summary>
    private void AddVertices()
    {
        foreach (int number in numbered)
            builder.AddVertex($"{number}");
        foreach (var (line, from, to, _, _) in Links)
        {
            if (declared.Count == 0)
                Mention(line, from, to);
            else if ((declared.Contains(from) ? to : from) is var end && !declared.Contains(end))
                throw line.Error($"the edge ends at {Notation.Name(end)}, which is not among the listed vertices");
        }
    }

    private Graph GraphWith(Line whole, List<Bundle> edges, List<Bundle> arcs)
    {
        var paths = edges.FindAll(edge => edge.Length is not null);
        double steps = paths.Sum(path => (double)path.Multiplicity * path.Length!.Value);
        return whole.Blame(() =>
        {
            Limits.CheckGraph(steps - paths.Sum(path => (double)path.Multiplicity), steps);
            foreach (var edge in edges.Where(edge => edge.Length is null))
                builder.AddEdge(edge.From, edge.To, edge.Multiplicity);
            foreach (var path in paths.SelectMany(path => Enumerable.Repeat(path, (int)path.Multiplicity)))
                builder.AddPath(path.From, path.To, path.Length!.Value);
            foreach (var arc in arcs)
                builder.AddArc(arc.From, arc.To, arc.Multiplicity);
            return builder.Build();
        });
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
