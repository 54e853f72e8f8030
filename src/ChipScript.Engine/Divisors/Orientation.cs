namespace ChipScript.Engine;

/// <summary>A direction for some or all edges of a graph. Parallel edges point the same way. Immutable.</summary>
public sealed class Orientation : IEquatable<Orientation>
{
    // For each slot of the graph's adjacency lists: 1 if that edge leaves the list's vertex, -1 if it enters, else 0.
    private readonly sbyte[] direction;

    /// <summary>The orientation with these arrows, by position. Each must run along an edge.</summary>
    public Orientation(Graph graph, IEnumerable<(int From, int To)> arrows)
    {
        Graph = graph;
        direction = new sbyte[graph.Adjacency.Target.Length];
        foreach (var (from, to) in arrows)
        {
            int slot = graph.Slot(graph.CheckVertex(from), graph.CheckVertex(to));
            if (slot < 0)
                throw new ChipFiringException(
                    $"there is no edge between {graph.Show(from)} and {graph.Show(to)} to orient");
            if (direction[slot] < 0)
                throw new ChipFiringException(
                    $"the edge between {graph.Show(from)} and {graph.Show(to)} is given both directions");
            direction[slot] = 1;
            direction[graph.Slot(to, from)] = -1;
        }
    }

    /// <summary>The graph whose edges are oriented.</summary>
    public Graph Graph { get; }

    /// <summary>The oriented edges from tail to head, in the vertex order of tails and then heads.</summary>
    public IEnumerable<Edge> Arrows =>
        from v in Vertices
        from slot in Slots(v)
        where direction[slot] > 0
        select new Edge(v, Graph.Adjacency.Target[slot], Graph.Adjacency.Weight[slot]);

    /// <summary>Whether every edge has a direction.</summary>
    public bool IsFull => !direction.AsSpan().Contains((sbyte)0);

    /// <summary>The vertices that no arrow enters.</summary>
    public IEnumerable<int> Sources => Vertices.Where(v => Indegree(v) == 0);

    /// <summary>The vertices that no arrow leaves.</summary>
    public IEnumerable<int> Sinks => Vertices.Where(v => Outdegree(v) == 0);

    /// <summary>Whether the arrows form no directed cycle.</summary>
    public bool IsAcyclic
    {
        get
        {
            long[] waiting = [.. Vertices.Select(Indegree)];
            List<int> freed = [.. Sources];
            for (int i = 0; i < freed.Count; i++)
            {
                foreach (int slot in Slots(freed[i]))
                {
                    int head = Graph.Adjacency.Target[slot];
                    if (direction[slot] > 0 && (waiting[head] -= Graph.Adjacency.Weight[slot]) == 0)
                        freed.Add(head);
                }
            }

            return freed.Count == Graph.VertexCount;
        }
    }

    private IEnumerable<int> Vertices => Enumerable.Range(0, Graph.VertexCount);

    /// <summary>Whether the graphs are equal and the arrows agree by vertex name.</summary>
    public static bool operator ==(Orientation? left, Orientation? right) => Equals(left, right);

    /// <summary>Whether the graphs or the arrows differ.</summary>
    public static bool operator !=(Orientation? left, Orientation? right) => !Equals(left, right);

    /// <summary>The number of edges directed into a vertex.</summary>
    public long Indegree(int vertex) =>
        Slots(vertex).Sum(slot => direction[slot] < 0 ? Graph.Adjacency.Weight[slot] : 0);

    /// <summary>The number of edges directed out of a vertex.</summary>
    public long Outdegree(int vertex) =>
        Slots(vertex).Sum(slot => direction[slot] > 0 ? Graph.Adjacency.Weight[slot] : 0);

    /// <summary>Every arrow turned round.</summary>
    public Orientation Reversed() => new(Graph, Arrows.Select(arrow => (arrow.To, arrow.From)));

    /// <summary>The indegree less one on each vertex.</summary>
    public Divisor ToDivisor() => new(Graph, Vertices.Select(v => Indegree(v) - 1));

    /// <summary>Whether the graphs are equal and the arrows agree by vertex name.</summary>
    public bool Equals(Orientation? other) =>
        other is not null
        && Graph.PositionsIn(other.Graph) is { } there
        && Graph.Edges.All(
            e => direction[Graph.Slot(e.From, e.To)] == other.direction[other.Graph.Slot(there[e.From], there[e.To])]);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Orientation);

    /// <inheritdoc/>
    public override int GetHashCode() => ToDivisor().GetHashCode();

    /// <summary>The orientation as a ChipScript literal.</summary>
    public override string ToString() =>
        $"{{{string.Join(", ", Arrows.Select(arrow => $"{Graph.Show(arrow.From)} -> {Graph.Show(arrow.To)}"))}}}";

    /// <summary>Points each edge between two listed vertices at the later one.</summary>
    internal static Orientation FromOrder(Graph graph, IReadOnlyList<int> order)
    {
        var place = new int[graph.VertexCount];
        for (int i = 0; i < order.Count; i++)
            place[order[i]] = i + 1;
        var arrows = from edge in graph.Edges
                     where place[edge.From] > 0 && place[edge.To] > 0
                     select place[edge.From] < place[edge.To] ? (edge.From, edge.To) : (edge.To, edge.From);
        return new Orientation(graph, arrows);
    }

    private IEnumerable<int> Slots(int vertex) =>
        Enumerable.Range(Graph.Adjacency.Start[vertex], Graph.Neighbors(vertex).Length);
}
