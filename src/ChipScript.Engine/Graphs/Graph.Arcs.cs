using System.Diagnostics.CodeAnalysis;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine;

public sealed partial class Graph
{
    private Digraph? digraph;

    private Graph(string[]? names, Digraph digraph)
    {
        this.names = names;
        this.digraph = digraph;
        VertexCount = digraph.VertexCount;
    }

    /// <summary>
    /// Whether the graph was given any arc. Then whatever needs edges throws <see cref="ChipFiringException"/>, even if
    /// each arc has an opposite.
    /// </summary>
    public bool IsDirected => adjacency is null;

    /// <summary>
    /// Each pair that has arcs from the first to the second, in vertex order. An edge is an arc each way.
    /// </summary>
    public IEnumerable<Edge> Arcs => Digraph.Arcs;

    /// <summary>The number of edges of an undirected graph, or of arcs of a directed one.</summary>
    internal long LinkCount => IsDirected ? (long)ArcCount : EdgeCount;

    private Int128 ArcCount => Digraph.Outdegree.Aggregate(Int128.Zero, (sum, count) => sum + count);

    /// <summary>The arcs, which any graph has.</summary>
    internal Digraph Digraph => digraph ??= new Digraph(adjacency!);

    /// <summary>
    /// The edges. This is the only way to them, and a directed graph has none to give, so no algorithm for undirected
    /// graphs can see an arc.
    /// </summary>
    internal Adjacency Adjacency => adjacency ?? Refuse();

    /// <summary>
    /// The directed graph on the vertices named <c>0</c> to <c>vertexCount - 1</c>. Repeated arcs add up.
    /// </summary>
    public static Graph FromArcs(int vertexCount, IEnumerable<Edge> arcs)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        Limits.CheckGraph(vertexCount, 0);
        return Of(null, new Digraph(vertexCount, arcs));
    }

    /// <summary>The directed graph on the given distinct names, with arcs given by position.</summary>
    public static Graph FromArcs(IEnumerable<string> names, IEnumerable<Edge> arcs)
    {
        string[] all = [.. names];
        Limits.CheckGraph(all.Length, 0);
        var graph = Of(all, new Digraph(all.Length, arcs));
        graph.positions = graph.IndexNames();
        return graph;
    }

    /// <summary>The number of arcs from a vertex, loops included.</summary>
    public long Outdegree(int vertex) => Digraph.Outdegree[CheckVertex(vertex)];

    /// <summary>The number of arcs into a vertex, loops included.</summary>
    public long Indegree(int vertex) => Digraph.Reversed.Outdegree[CheckVertex(vertex)];

    /// <summary>The graph with an edge for each arc, one edge for two opposite arcs, and no loops.</summary>
    public Graph Undirected()
    {
        if (!IsDirected)
            return this;
        var edges = from arc in Arcs
                    let back = Multiplicity(arc.To, arc.From)
                    where arc.From < arc.To || back == 0
                    select arc with { Multiplicity = Math.Max(arc.Multiplicity, back) };
        return new Graph(names, new Adjacency(VertexCount, edges));
    }

    /// <summary>The edges of an undirected graph, or the arcs of a directed one.</summary>
    internal IEnumerable<Edge> Links() => IsDirected ? Arcs : Edges;

    private static Graph Of(string[]? names, Digraph arcs) => arcs.Outdegree.AsSpan().ContainsAnyExcept(0)
        ? new Graph(names, arcs)
        : new Graph(names, new Adjacency(arcs.VertexCount, []));

    [DoesNotReturn]
    private Adjacency Refuse()
    {
        var arc = Arcs.FirstOrDefault(arc => Multiplicity(arc.To, arc.From) != arc.Multiplicity, Arcs.First());
        throw new ChipFiringException(
            $"this takes undirected graphs only, "
            + $"but the graph is directed ({Show(arc.From)} -> {Show(arc.To)}); "
            + "undirected(G), or for a file the format \"undirected\", makes edges of the arcs");
    }
}
