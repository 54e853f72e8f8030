namespace ChipScript.Language.Runtime;

/// <summary>A divisor or script on a large graph, as another one, or zero, with new counts on a few vertices.</summary>
internal sealed class CountsDraft : IDraft
{
    private const int FewestVertices = 1024;

    // With this share of the vertices changed, a copy costs little for each change.
    private const int VerticesPerChange = 32;

    private readonly bool isScript;
    private readonly object? start;
    private readonly Change? changes;
    private readonly int changeCount;

    // Weak, since a list may hold a draft for every vertex.
    private WeakReference<object>? made;

    private CountsDraft(Graph graph, bool isScript, object? start, Change? changes = null, int changeCount = 0)
    {
        Graph = graph;
        this.isScript = isScript;
        this.start = start;
        this.changes = changes;
        this.changeCount = changeCount;
    }

    public Graph Graph { get; }

    public object Value
    {
        get
        {
            if (made is not null && made.TryGetTarget(out object? known))
                return known;
            long[] counts = start is null ? new long[Graph.VertexCount] : Values.CountsOf(start).ToArray();
            Change.ForEach(changes, change => counts[change.Vertex] = change.Count);
            object value = Values.OfCounts(Graph, counts, isScript);
            made = new WeakReference<object>(value);
            return value;
        }
    }

    /// <summary>The count on a vertex of a divisor, a script or a draft.</summary>
    public static long CountOn(object counts, int vertex)
    {
        if (counts is not CountsDraft draft)
            return Values.CountsOf(counts)[vertex];
        return Change.Find(draft.changes, vertex)?.Count ?? (draft.start is null ? 0 : CountOn(draft.start, vertex));
    }

    /// <summary>A divisor, a script or a draft, with another count on one vertex.</summary>
    public static object With(object counts, int vertex, long count)
    {
        var graph = Values.GraphOf(counts)!;
        if (graph.VertexCount < FewestVertices)
        {
            long[] copy = Values.CountsOf(counts).ToArray();
            copy[vertex] = count;
            return Values.OfCounts(graph, copy, counts is FiringScript);
        }

        var draft = counts as CountsDraft ?? new CountsDraft(graph, counts is FiringScript, counts);
        if (draft.changeCount > graph.VertexCount / VerticesPerChange)
            draft = new CountsDraft(graph, draft.isScript, draft.Value);
        var changes = Change.Put(draft.changes, vertex, count);
        return new CountsDraft(graph, draft.isScript, draft.start, changes, draft.changeCount + 1);
    }

    /// <summary>
    /// The value of a sum; as a draft if all it does is add a few vertices to its first term, or to zero.
    /// </summary>
    public static object Of(Graph graph, FormalSum sum, bool isScript)
    {
        if (graph.VertexCount < FewestVertices || sum.Terms.Count > graph.VertexCount / VerticesPerChange)
            return Whole();
        object counts = new CountsDraft(graph, isScript, null);
        foreach (var (i, (coefficient, term)) in sum.Terms.Index())
        {
            if (i == 0 && coefficient.IsOne && term is not Vertex && ReferenceEquals(Values.GraphOf(term), graph))
            {
                counts = term;
                continue;
            }

            if (term is not Vertex vertex)
                return Whole();
            int position = vertex.In(graph);
            var count = CountOn(counts, position) + coefficient;
            if (count.GetBitLength() >= 64)
                return Whole();
            counts = With(counts, position, (long)count);
        }

        return counts;

        object Whole() => Values.OfCounts(graph, sum.CountsOn(graph), isScript);
    }

    /// <summary>
    /// The sum of divisors, scripts or drafts, in the vertex order of the first; null if there are none.
    /// </summary>
    public static object? Total(IEnumerable<object> items, bool isScript)
    {
        Graph? graph = null;
        long[] total = [];
        foreach (object item in items)
        {
            Cancellation.Check();
            if (graph is null)
            {
                graph = Values.GraphOf(item)!;
                total = new long[graph.VertexCount];
            }

            if (item is CountsDraft { start: null } sparse && ReferenceEquals(sparse.Graph, graph))
                Change.ForEach(
                    sparse.changes,
                    change => total[change.Vertex] = checked(total[change.Vertex] + change.Count));
            else
                total = Counts.Add(total, Values.CountsOn(graph, item), 1);
        }

        return graph is null ? null : Values.OfCounts(graph, total, isScript);
    }

    /// <summary>
    /// An immutable search tree that branches on the bits of the vertex, so that it needs no balancing.
    /// </summary>
    private sealed record Change(int Vertex, long Count, Change? Even = null, Change? Odd = null)
    {
        public static Change? Find(Change? node, int vertex)
        {
            for (int bits = vertex; node is not null && node.Vertex != vertex; bits >>= 1)
                node = bits % 2 == 0 ? node.Even : node.Odd;
            return node;
        }

        public static Change Put(Change? node, int vertex, long count, int depth = 0) => node switch
        {
            null => new Change(vertex, count),
            _ when node.Vertex == vertex => node with { Count = count },
            _ when (vertex >> depth) % 2 == 0 => node with { Even = Put(node.Even, vertex, count, depth + 1) },
            _ => node with { Odd = Put(node.Odd, vertex, count, depth + 1) },
        };

        public static void ForEach(Change? node, Action<Change> visit)
        {
            if (node is null)
                return;
            visit(node);
            ForEach(node.Even, visit);
            ForEach(node.Odd, visit);
        }
    }
}
