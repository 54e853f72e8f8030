using System.Numerics;
using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine;

/// <summary>How a graph hangs together. It need not be connected unless a summary says so.</summary>
public static class GraphStructure
{
    /// <summary>The connected components, in the order of their first vertices.</summary>
    public static IReadOnlyList<Graph> Components(this Graph graph) => graph.IsConnected
        ? [graph]
        : [.. Invariants.Parts(graph, (_, _) => true).Select(part => graph.Induced([.. part.Order()]))];

    /// <summary>The number of edges on a shortest path between two vertices; there must be one.</summary>
    public static int Distance(this Graph graph, int u, int v)
    {
        int distance = graph.DistancesFrom(graph.CheckVertex(u))[graph.CheckVertex(v)];
        return distance >= 0 ? distance
            : throw new ChipFiringException($"there is no path between {graph.Show(u)} and {graph.Show(v)}");
    }

    /// <summary>The greatest distance between two vertices of a connected graph.</summary>
    public static int Diameter(this Graph graph)
    {
        // Bounds on each vertex's greatest distance, from the triangle inequality. Searching from the outermost vertex
        // raises the diameter, and from the innermost rules others out (Takes and Kosters).
        int n = graph.RequireConnected().VertexCount, diameter = 0;
        var least = new int[n];
        int[] most = [.. Enumerable.Repeat(n, n)];
        var open = Enumerable.Range(0, n).ToList();
        var unsearched = Enumerable.Range(0, n).ToHashSet();
        for (bool isOutward = true; open.Count > 0; isOutward = !isOutward)
        {
            Cancellation.Check();
            int source = isOutward ? open.MaxBy(v => most[v]) : unsearched.MinBy(v => least[v]);
            unsearched.Remove(source);
            int[] distance = graph.DistancesFrom(source);
            int farthest = distance.Max();
            diameter = Math.Max(diameter, farthest);
            for (int v = 0; v < n; v++)
            {
                least[v] = Math.Max(least[v], Math.Max(distance[v], farthest - distance[v]));
                most[v] = Math.Min(most[v], farthest + distance[v]);
            }

            open.RemoveAll(v => most[v] <= diameter);
        }

        return diameter;
    }

    /// <summary>The length of a shortest cycle: 2 if there are parallel edges, and null if there is no cycle.</summary>
    public static int? Girth(this Graph graph) => graph.IsSimple ? ShortestCycle.Of(graph) : 2;

    /// <summary>The fewest vertices whose removal disconnects the graph, or leaves a single vertex.</summary>
    public static int VertexConnectivity(this Graph graph)
    {
        graph.CheckVertex(0);
        if (!graph.IsConnected || graph.VertexCount == 1)
            return 0;
        if (BlockNode.Pieces(graph).Skip(1).Any())
            return 1;

        // A least separator either misses a given vertex, or parts two of its neighbours (Esfahanian and Hakimi).
        int n = graph.VertexCount, pivot = Enumerable.Range(0, n).MinBy(v => graph.Neighbors(v).Length);
        int[] around = graph.Neighbors(pivot).ToArray();
        var pairs = Enumerable.Range(0, n).Select(v => (pivot, v))
            .Concat(around.SelectMany(u => around.Where(v => u < v).Select(v => (u, v))));
        var flow = Flow.ThroughVertices(graph);
        long best = around.Length;
        foreach (var (u, v) in pairs.TakeWhile(_ => best > 2))
        {
            if (u != v && graph.Slot(u, v) < 0)
                best = flow.Between([n + u], [v], best);
        }

        return (int)best;
    }

    /// <summary>Whether the graph can be drawn in the plane without crossings.</summary>
    public static bool IsPlanar(this Graph graph) => graph.EdgeCount == 0 || Planarity.Holds(graph);

    /// <summary>
    /// The Tutte polynomial: <c>[i][j]</c> is the coefficient of <c>x^i y^j</c>. All rows are equally long.
    /// </summary>
    public static BigInteger[][] TuttePolynomial(this Graph graph) => Tutte.Of(graph);
}
