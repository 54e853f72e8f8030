using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>
/// The graph that another is a uniform subdivision of. Subdividing keeps the rank of every divisor (Hladký, Král' and
/// Norine), so a witness on the model is one on the graph. The graph may have smaller ones.
/// </summary>
/// <param name="Graph">The model.</param>
/// <param name="Vertices">Where its vertices lie in the subdivision.</param>
internal sealed record CoarseModel(Graph Graph, List<int> Vertices)
{
    /// <summary>Null if the lengths of the paths between branch vertices have no common factor.</summary>
    public static CoarseModel? Of(Graph graph)
    {
        List<int> vertices = [.. Enumerable.Range(0, graph.VertexCount).Where(v => !graph.IsInner(v))];
        List<List<int>> paths = [];
        int step = 0;
        foreach (var path in Paths(graph, vertices))
        {
            paths.Add(path);
            step = (int)System.Numerics.BigInteger.GreatestCommonDivisor(step, path.Count - 1);
            if (step == 1)
                return null;
        }

        // A closed path must keep two edges.
        if (paths.Exists(path => path[0] == path[^1] && path.Count - 1 == step))
            step /= Enumerable.Range(2, step).First(factor => step % factor == 0);
        if (step <= 1)
            return null;
        vertices.AddRange(paths.SelectMany(path => path[..^1].Where((_, i) => i > 0 && i % step == 0)));
        var position = vertices.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var edges = paths.SelectMany(path => Enumerable.Range(0, (path.Count - 1) / step)
            .Select(i => new Edge(position[path[i * step]], position[path[(i + 1) * step]])));
        return new CoarseModel(Graph.FromEdges(vertices.Count, edges), vertices);
    }

    public long[] Lift(Divisor divisor, int vertexCount)
    {
        var chips = new long[vertexCount];
        for (int v = 0; v < Vertices.Count; v++)
            chips[Vertices[v]] = divisor[v];
        return chips;
    }

    /// <summary>Each path from a branch vertex through inner ones to the next, once.</summary>
    private static IEnumerable<List<int>> Paths(Graph graph, List<int> branches)
    {
        foreach (int start in branches)
        {
            foreach (int first in graph.Neighbors(start).ToArray())
            {
                var path = graph.Walk(start, first, graph.IsInner);
                if ((start, first).CompareTo((path[^1], path[^2])) < 0)
                    yield return path;
            }
        }
    }
}
