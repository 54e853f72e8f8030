namespace ChipScript.Engine;

/// <summary>New graphs from old.</summary>
public static class Constructions
{
    /// <summary>The Cartesian product, with vertices named <c>u_v</c>.</summary>
    public static Graph Product(this Graph first, Graph second)
    {
        int rows = first.VertexCount, columns = second.VertexCount;
        Limits.CheckGraph(
            (double)rows * columns, ((double)rows * second.Edges.Count()) + ((double)columns * first.Edges.Count()));
        var across = from u in Enumerable.Range(0, rows)
                     from edge in second.Edges
                     select edge with { From = (u * columns) + edge.From, To = (u * columns) + edge.To };
        var down = from edge in first.Edges
                   from v in Enumerable.Range(0, columns)
                   select edge with { From = (edge.From * columns) + v, To = (edge.To * columns) + v };
        return Graph.FromEdges(first.Names.SelectMany(u => second.Names.Select(v => $"{u}_{v}")), across.Concat(down));
    }

    /// <summary>
    /// Each edge becomes a path of <paramref name="parts"/> edges. New vertices come last, named by the first unused
    /// numbers from the old vertex count on.
    /// </summary>
    public static Graph Subdivide(this Graph graph, int parts)
    {
        if (Families.AtLeast(parts, 1, "the number of parts of an edge") == 1)
            return graph;
        Limits.CheckGraph(graph.VertexCount + (graph.EdgeCount * (parts - 1.0)), (double)graph.EdgeCount * parts);
        return graph.Subdivide([.. Enumerable.Repeat(parts, (int)graph.EdgeCount)]);
    }

    /// <summary>One edge between each two vertices that are not adjacent.</summary>
    public static Graph Complement(this Graph graph)
    {
        int n = graph.VertexCount;
        Limits.CheckGraph(n, (n * (n - 1.0) / 2) - graph.Edges.Count());
        var edges = from v in Enumerable.Range(0, n)
                    from u in Enumerable.Range(0, v)
                    where graph.Slot(u, v) < 0
                    select new Edge(u, v);
        return Graph.FromEdges(graph.Names, edges);
    }

    /// <summary>The graph without a vertex and its edges.</summary>
    public static Graph Without(this Graph graph, int vertex)
    {
        graph.CheckVertex(vertex);
        return graph.Induced([.. Enumerable.Range(0, graph.VertexCount).Where(v => v != vertex)]);
    }

    /// <summary>Merges the vertices of each group, and drops the edges inside it.</summary>
    internal static Graph Contract(this Graph graph, int[] group, int groups) => Graph.FromEdges(groups, graph.Edges
        .Where(edge => group[edge.From] != group[edge.To])
        .Select(edge => edge with { From = group[edge.From], To = group[edge.To] }));

    /// <summary>The subgraph on the given vertices, in the given order.</summary>
    internal static Graph Induced(this Graph graph, int[] vertices)
    {
        var position = vertices.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        if (graph.IsDirected)
        {
            var arcs = from arc in graph.Arcs
                       where position.ContainsKey(arc.From) && position.ContainsKey(arc.To)
                       select arc with { From = position[arc.From], To = position[arc.To] };
            return Graph.FromArcs(vertices.Select(graph.NameOf), arcs);
        }

        var edges = from v in vertices
                    from w in graph.Neighbors(v).ToArray()
                    where v < w && position.ContainsKey(w)
                    select new Edge(position[v], position[w], graph.Multiplicity(v, w));
        return Graph.FromEdges(vertices.Select(graph.NameOf), edges);
    }
}
