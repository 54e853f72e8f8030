namespace ChipScript.Engine;

/// <summary>Graphs as matrices of multiplicities.</summary>
public static class Matrices
{
    /// <summary>The number of edges or arcs from each vertex to each, row by row.</summary>
    public static long[][] AdjacencyMatrix(this Graph graph)
    {
        Limits.CheckEntries((double)graph.VertexCount * graph.VertexCount, "the adjacency matrix");
        long[][] rows = Array.ConvertAll(graph.Digraph.Loss, _ => new long[graph.VertexCount]);
        foreach (var (from, to, multiplicity) in graph.Arcs)
            rows[from][to] = multiplicity;
        return rows;
    }

    /// <summary>
    /// The graph on <c>0</c> to <c>n - 1</c> with this adjacency matrix. Directed, a row has a vertex's arcs.
    /// </summary>
    public static Graph FromAdjacencyMatrix(IReadOnlyList<IReadOnlyList<long>> rows, bool directed = false)
    {
        int n = Families.AtLeast(rows.Count, 1, "the number of rows");
        if (rows.FirstOrDefault(row => row.Count != n) is { Count: var length })
            throw new ChipFiringException(
                $"the matrix must be square, but it has {n} rows, and one of length {length}");
        List<Edge> links = [];
        for (int u = 0; u < n; u++)
        {
            for (int v = directed ? 0 : u; v < n; v++)
            {
                if ((!directed || rows[u][v] < 0) && Problem(u, v, rows[u][v], rows[v][u]) is { } problem)
                    throw new ChipFiringException($"the entry [{u}][{v}] is {rows[u][v]}, but {problem}");
                if (rows[u][v] > 0)
                    links.Add(new Edge(u, v, rows[u][v]));
            }
        }

        return directed ? Graph.FromArcs(n, links) : Graph.FromEdges(n, links);
    }

    private static string? Problem(int u, int v, long entry, long mirrored) => entry switch
    {
        < 0 => "a number of edges cannot be negative",
        not 0 when u == v => "an adjacency matrix has zeros on its diagonal, unless `directed: true` is given",
        _ when entry != mirrored =>
            $"[{v}][{u}] is {mirrored}: an adjacency matrix is symmetric, unless `directed: true` is given",
        _ => null,
    };
}
