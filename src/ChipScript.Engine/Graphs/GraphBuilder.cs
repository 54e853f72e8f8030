using ChipScript.Engine.Graphs;

namespace ChipScript.Engine;

/// <summary>Builds a graph from named vertices, which are ordered by first mention.</summary>
public sealed class GraphBuilder
{
    private readonly OrderedDictionary<string, int> positions = [];
    private readonly List<Edge> edges = [];
    private readonly List<Edge> arcs = [];
    private readonly List<LongEdge> paths = [];

    /// <summary>Adds a vertex, unless it is there already.</summary>
    public GraphBuilder AddVertex(string name)
    {
        PositionOf(name);
        return this;
    }

    /// <summary>Adds parallel edges, and their ends if those are new.</summary>
    public GraphBuilder AddEdge(string from, string to, long multiplicity = 1)
    {
        CheckEdge(from, to, multiplicity);
        Limits.CheckGraph(0, edges.Count + 1);
        edges.Add(new Edge(PositionOf(from), PositionOf(to), multiplicity));
        return this;
    }

    /// <summary>Adds an edge with a length, as a path. A loop needs a length of at least 2.</summary>
    public GraphBuilder AddPath(string from, string to, int length)
    {
        Check(ProblemWithPath(from, to, length));
        Limits.CheckGraph(0, paths.Count + 1);
        paths.Add(new LongEdge(PositionOf(from), PositionOf(to), length));
        return this;
    }

    /// <summary>
    /// Adds parallel arcs, which may be loops. The graph is then directed, and each edge is two arcs.
    /// </summary>
    public GraphBuilder AddArc(string from, string to, long multiplicity = 1)
    {
        CheckArc(from, to, multiplicity);
        Limits.CheckGraph(0, arcs.Count + 1);
        arcs.Add(new Edge(PositionOf(from), PositionOf(to), multiplicity));
        return this;
    }

    /// <summary>The graph built so far.</summary>
    public Graph Build() => paths.Count == 0
        ? Combine(positions.Keys, edges, arcs)
        : Lengths.Build([.. positions.Keys], [.. edges], arcs, [.. paths]);

    internal static Graph Combine(IEnumerable<string> names, List<Edge> edges, List<Edge> arcs)
    {
        if (arcs.Count == 0)
            return Graph.FromEdges(names, edges);
        var back = edges.Select(edge => edge with { From = edge.To, To = edge.From });
        return Graph.FromArcs(names, arcs.Concat(edges).Concat(back));
    }

    internal static string? ProblemWithEdge(string from, string to, long multiplicity) => from == to
        ? $"{Link(from, "--", to)} is a loop, which needs a length or a directed graph"
        : ProblemWithCount(from, "--", to, multiplicity);

    internal static void CheckEdge(string from, string to, long multiplicity) =>
        Check(ProblemWithEdge(from, to, multiplicity));

    internal static void CheckArc(string from, string to, long multiplicity) =>
        Check(ProblemWithCount(from, "->", to, multiplicity));

    private static string? ProblemWithPath(string from, string to, long length)
    {
        int least = from == to ? 2 : 1;
        return length < least
            ? $"the length of {Link(from, "--", to)} must be at least {least}, but it is {length}"
            : null;
    }

    private static string? ProblemWithCount(string from, string mark, string to, long multiplicity) => multiplicity < 1
        ? $"the multiplicity of {Link(from, mark, to)} must be at least 1, but it is {multiplicity}"
        : null;

    private static string Link(string from, string mark, string to) =>
        $"{Notation.Name(from)} {mark} {Notation.Name(to)}";

    private static void Check(string? problem)
    {
        if (problem is not null)
            throw new ChipFiringException(problem);
    }

    private int PositionOf(string name)
    {
        if (!positions.TryGetValue(name, out int position))
        {
            Limits.CheckGraph(positions.Count + 1, 0);
            positions.Add(name, position = positions.Count);
        }

        return position;
    }
}
