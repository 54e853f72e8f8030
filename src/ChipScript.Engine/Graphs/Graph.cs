using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine;

/// <summary>
/// An immutable finite multigraph: undirected and without loops, or directed. Vertices have names, and are addressed by
/// position from 0.
/// </summary>
public sealed partial class Graph : IEquatable<Graph>
{
    private readonly string[]? names;
    private readonly Adjacency? adjacency;
    private Dictionary<string, int>? positions;

    // Connectivity is asked by nearly every operation: 0 until known, -1 if connected, else a vertex cut off from the
    // first.
    private int unreachable;

    private Graph(string[]? names, Adjacency adjacency)
    {
        this.names = names;
        this.adjacency = adjacency;
        VertexCount = adjacency.Valence.Length;
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount { get; }

    /// <summary>The number of edges, parallel ones included.</summary>
    public long EdgeCount => Adjacency.EdgeCount;

    /// <summary>Whether there are no parallel edges.</summary>
    public bool IsSimple => EdgeCount == Adjacency.Target.Length / 2;

    /// <summary>The vertex names, in order.</summary>
    public IEnumerable<string> Names => Enumerable.Range(0, VertexCount).Select(NameOf);

    /// <summary>Each adjacent pair once, the earlier vertex first, in vertex order.</summary>
    public IEnumerable<Edge> Edges
    {
        get
        {
            for (int v = 0; v < VertexCount; v++)
            {
                for (int i = Adjacency.Start[v]; i < Adjacency.Start[v + 1]; i++)
                {
                    if (v < Adjacency.Target[i])
                        yield return new Edge(v, Adjacency.Target[i], Adjacency.Weight[i]);
                }
            }
        }
    }

    /// <summary>Whether there is a vertex, and a path between any two.</summary>
    public bool IsConnected
    {
        get
        {
            if (unreachable == 0 && VertexCount > 0)
                unreachable = Array.IndexOf(DistancesFrom(0), -1);
            return unreachable < 0;
        }
    }

    /// <summary>Edges minus vertices plus one. The graph must be connected.</summary>
    public long Genus => RequireConnected().EdgeCount - VertexCount + 1;

    /// <summary>The edges that were given lengths, in that order. Equality ignores this, and files lose it.</summary>
    internal LongEdge[] LongEdges { get; set; } = [];

    /// <summary>Whether each vertex is named by its position.</summary>
    internal bool IsNumberedInOrder => names is null || names.Index().All(name => name.Item == name.Index.ToString());

    /// <summary>The graph on the vertices named <c>0</c> to <c>vertexCount - 1</c>. Repeated edges add up.</summary>
    public static Graph FromEdges(int vertexCount, IEnumerable<Edge> edges)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        Limits.CheckGraph(vertexCount, 0);
        return new Graph(null, new Adjacency(vertexCount, edges));
    }

    /// <summary>The graph on the given distinct names, with edges given by position. Repeated edges add up.</summary>
    public static Graph FromEdges(IEnumerable<string> names, IEnumerable<Edge> edges)
    {
        string[] all = [.. names];
        Limits.CheckGraph(all.Length, 0);
        var graph = new Graph(all, new Adjacency(all.Length, edges));
        graph.positions = graph.IndexNames();
        return graph;
    }

    /// <summary>The name of the vertex at a position.</summary>
    public string NameOf(int vertex) => names?[CheckVertex(vertex)] ?? CheckVertex(vertex).ToString();

    /// <summary>The position of a named vertex, or -1.</summary>
    public int Find(string name)
    {
        if (names is null)
            return Notation.IsNumeral(name) && int.TryParse(name, out int number) && number < VertexCount ? number : -1;
        return (positions ??= IndexNames()).GetValueOrDefault(name, -1);
    }

    /// <summary>The position of a named vertex, which must exist.</summary>
    public int IndexOf(string name) =>
        Find(name) is >= 0 and var vertex
            ? vertex
            : throw new ChipFiringException($"the graph has no vertex {Notation.Name(name)}");

    /// <summary>The vertices adjacent to one, each once, in vertex order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbors(int vertex) =>
        Adjacency.Target.AsSpan(Adjacency.Start[vertex]..Adjacency.Start[vertex + 1]);

    /// <summary>The number of edges at a vertex.</summary>
    public long Valence(int vertex) => Adjacency.Valence[vertex];

    /// <summary>The number of edges between two vertices, or of arcs from the first to the second.</summary>
    public long Multiplicity(int u, int v)
    {
        if (IsDirected)
            return Digraph.Multiplicity(CheckVertex(u), CheckVertex(v));
        return Slot(u, CheckVertex(v)) is >= 0 and var slot ? Adjacency.Weight[slot] : 0;
    }

    /// <summary>The number of edges or arcs from a vertex to vertices outside a set.</summary>
    public long Outdegree(int vertex, IEnumerable<int> set) =>
        Outdegree(vertex) - set.Distinct().Sum(w => Multiplicity(vertex, w));

    /// <summary>The rows of the Laplacian matrix. Row v is what firing v takes from each vertex.</summary>
    public long[][] Laplacian() => LaplacianWithout(-1);

    /// <summary>The rows of the Laplacian matrix without the row and column of <paramref name="q"/>.</summary>
    public long[][] ReducedLaplacian(int q = 0) => LaplacianWithout(CheckVertex(q));

    /// <summary>The number of edges on a shortest path to each vertex, or -1 where there is none.</summary>
    public int[] DistancesFrom(int source)
    {
        var distance = new int[VertexCount];
        var queue = new int[VertexCount];
        Array.Fill(distance, -1);
        distance[queue[0] = source] = 0;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            foreach (int w in Neighbors(queue[head]))
            {
                if (distance[w] < 0)
                    distance[queue[tail++] = w] = distance[queue[head]] + 1;
            }
        }

        return distance;
    }

    /// <summary>The graph as a ChipScript block.</summary>
    public override string ToString() => Notation.Block(this);

    /// <summary>A simple graph that is known to be connected, from each vertex's neighbours as bits.</summary>
    internal static Graph FromConnectedRows(ReadOnlySpan<ulong> rows) =>
        new(null, new Adjacency(rows)) { unreachable = -1 };

    /// <summary>The multiplicities of the edges to <see cref="Neighbors"/>, in step with them.</summary>
    internal ReadOnlySpan<long> Multiplicities(int vertex) =>
        Adjacency.Weight.AsSpan(Adjacency.Start[vertex]..Adjacency.Start[vertex + 1]);

    /// <summary>Where the edge from u to v lies in <see cref="Adjacency"/>, or -1.</summary>
    internal int Slot(int u, int v) => Neighbors(u).BinarySearch(v) is >= 0 and var i ? Adjacency.Start[u] + i : -1;

    internal string Show(int vertex) => Notation.Name(NameOf(vertex));

    internal Graph RequireConnected() =>
        IsConnected ? this
        : VertexCount == 0 ? throw new ChipFiringException("the graph has no vertices")
        : throw new ChipFiringException(
            $"the graph is not connected: there is no path between {Show(0)} and {Show(unreachable)}");

    internal int CheckVertex(int vertex) =>
        (uint)vertex < (uint)VertexCount ? vertex
        : throw new ChipFiringException(VertexCount == 0
            ? "the graph has no vertices"
            : $"the graph has no vertex at position {vertex}");

    private Dictionary<string, int> IndexNames()
    {
        var index = new Dictionary<string, int>(names!.Length);
        foreach (string name in names)
        {
            if (!index.TryAdd(name, index.Count))
                throw new ChipFiringException($"two vertices would both be named {Notation.Name(name)}");
        }

        return index;
    }

    private long[][] LaplacianWithout(int omitted)
    {
        Limits.CheckEntries((double)VertexCount * VertexCount, "the Laplacian");
        int[] kept = [.. Enumerable.Range(0, VertexCount).Where(v => v != omitted)];
        return Array.ConvertAll(kept, u => Array.ConvertAll(kept, v => u == v ? Digraph.Loss[u] : -Multiplicity(u, v)));
    }
}
