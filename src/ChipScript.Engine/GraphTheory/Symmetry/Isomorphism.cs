using System.Numerics;
using ChipScript.Engine.GraphTheory.Symmetry;

namespace ChipScript.Engine;

/// <summary>
/// Multigraphs up to the names of their vertices. Multiplicities count; the graph need not be connected.
/// </summary>
public static class Isomorphism
{
    private static readonly Comparer<Graph> ByEdges = Comparer<Graph>.Create(Compare);

    /// <summary>
    /// The graph on <c>0</c> to <c>n - 1</c> that this one shares with exactly those isomorphic to it.
    /// </summary>
    public static Graph CanonicalForm(this Graph graph)
    {
        if (graph.IsConnected)
            return Renumbered(graph, Labelling.Canonical(graph.Adjacency).CanonicalOrder);
        List<Edge> edges = [];
        int count = 0;
        foreach (var part in graph.Components().Select(CanonicalForm).Order(ByEdges))
        {
            edges.AddRange(part.Edges.Select(edge => edge with { From = count + edge.From, To = count + edge.To }));
            count += part.VertexCount;
        }

        return Graph.FromEdges(count, edges);
    }

    /// <summary>
    /// Whether some renaming of the vertices turns one graph into the other. Either may be directed, and an edge is
    /// then an arc each way.
    /// </summary>
    public static bool IsIsomorphicTo(this Graph graph, Graph other)
    {
        if (!graph.Digraph.Outdegree.Order().SequenceEqual(other.Digraph.Outdegree.Order()))
            return false;
        if (!graph.IsDirected && !other.IsDirected)
            return Compare(graph.CanonicalForm(), other.CanonicalForm()) == 0;
        long[] multiplicities = [.. graph.Arcs.Concat(other.Arcs).Select(arc => arc.Multiplicity).Distinct()];
        var colors = multiplicities.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return Encoded(graph, colors).IsIsomorphicTo(Encoded(other, colors));
    }

    /// <summary>The number of permutations of the vertices that keep every multiplicity.</summary>
    public static BigInteger AutomorphismCount(this Graph graph)
    {
        if (graph.IsConnected)
            return Labelling.Group(graph.Adjacency).GroupOrder;
        BigInteger count = 1;
        foreach (var (part, copies) in graph.Components().CountBy(CanonicalForm))
        {
            var own = part.AutomorphismCount();
            for (int copy = 1; copy <= copies; copy++)
            {
                Cancellation.Check();
                count *= own * copy;
            }
        }

        return count;
    }

    /// <summary>
    /// An undirected graph from which the arcs can be read back, with multiplicities as colours. Each vertex becomes a
    /// path of a mark, an exit and an entry, and each arc joins an exit to an entry. A loop colours the mark's edge.
    /// </summary>
    private static Graph Encoded(Graph graph, Dictionary<long, int> colors)
    {
        int n = graph.VertexCount;
        long inner = colors.Count + 1;
        List<Edge> edges = [];
        for (int v = 0; v < n; v++)
        {
            edges.Add(new Edge(v, Entry(v), inner));
            edges.Add(new Edge(v, Mark(v), inner + 1));
        }

        // Repeated edges add up, which gives the mark of a loop its colour.
        foreach (var (from, to, multiplicity) in graph.Arcs)
            edges.Add(new Edge(from, from == to ? Mark(to) : Entry(to), colors[multiplicity] + 1));
        return Graph.FromEdges(3 * n, edges);

        int Entry(int v) => n + v;

        int Mark(int v) => (2 * n) + v;
    }

    private static Graph Renumbered(Graph graph, int[] order)
    {
        var label = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
            label[order[i]] = i;
        return graph.Contract(label, order.Length);
    }

    private static int Compare(Graph first, Graph second)
    {
        var (left, right) = (first.Adjacency, second.Adjacency);
        int comparison = left.Start.AsSpan().SequenceCompareTo(right.Start);
        if (comparison == 0)
            comparison = left.Target.AsSpan().SequenceCompareTo(right.Target);
        return comparison == 0 ? left.Weight.AsSpan().SequenceCompareTo(right.Weight) : comparison;
    }
}
