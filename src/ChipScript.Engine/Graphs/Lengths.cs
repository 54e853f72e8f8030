using ChipScript.Engine.Graphs;

namespace ChipScript.Engine;

/// <summary>
/// Edges with whole lengths, as paths in an ordinary graph. The inner vertices come last, named by the first unused
/// numbers from the old vertex count on.
/// </summary>
public static class Lengths
{
    /// <summary>
    /// Each edge becomes a path. The lengths follow <see cref="Graph.Edges"/>, parallel copies in turn.
    /// </summary>
    public static Graph Subdivide(this Graph graph, IReadOnlyList<int> lengths)
    {
        if (lengths.Count != graph.EdgeCount)
        {
            throw new ChipFiringException($"the graph has {graph.EdgeCount} edges, counting parallel ones, "
                + $"but there are {lengths.Count} lengths");
        }

        var copies = graph.Edges.SelectMany(edge => Enumerable.Repeat(edge, (int)edge.Multiplicity));
        var paths = copies.Zip(lengths, (edge, length) =>
            new LongEdge(edge.From, edge.To, Families.AtLeast(length, 1, "a length")));
        return Build([.. graph.Names], [], [], [.. paths]);
    }

    /// <summary>
    /// The vertex so many steps from <paramref name="from"/>, on one of the edges to <paramref name="to"/> that were
    /// given lengths, counted from 0. If there are none, it is on a path through vertices of valence two.
    /// </summary>
    public static int Along(this Graph graph, int from, int to, int steps, int edge = 0)
    {
        string ends = $"from {graph.Show(from)} to {graph.Show(to)}";
        var paths = Routes.Of(graph).Between(from, to);
        if (paths.Count == 0)
            throw new ChipFiringException($"no edge, and no path through vertices of valence 2, leads {ends}");
        if ((uint)edge >= (uint)paths.Count)
            throw new ChipFiringException($"the paths {ends} are numbered 0..{paths.Count - 1}, so there is no {edge}");
        var (length, vertexAt) = paths[edge];
        return (uint)steps <= (uint)length
            ? vertexAt(steps)
            : throw new ChipFiringException($"this path {ends} has length {length}, so there is no step {steps}");
    }

    /// <summary>The graph with these edges, arcs and paths, which remembers the paths.</summary>
    internal static Graph Build(List<string> names, List<Edge> edges, List<Edge> arcs, LongEdge[] paths)
    {
        double steps = paths.Sum(path => (double)path.Length);
        Limits.CheckGraph(names.Count + steps - paths.Length, edges.Count + arcs.Count + steps);
        int count = names.Count;
        foreach (ref var path in paths.AsSpan())
        {
            path = path with { FirstInner = count };
            count += path.Length - 1;
            for (int step = 0; step < path.Length; step++)
                edges.Add(new Edge(path[step], path[step + 1]));
        }

        var all = names.Concat(Combinations.UnusedNumbers(names.Count, names.ToHashSet().Contains)).Take(count);
        var graph = GraphBuilder.Combine(all, edges, arcs);
        graph.LongEdges = paths;
        return graph;
    }

    /// <summary>For a graph that was made by adding to another, whose vertices come first.</summary>
    internal static Graph WithLengthsOf(this Graph graph, Graph part)
    {
        graph.LongEdges = part.LongEdges;
        return graph;
    }
}
