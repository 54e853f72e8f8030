namespace ChipScript.Engine;

/// <summary>Graphs as matrices of multiplicities.</summary>
public static class Matrices
{
    /// <summary>The number of edges between each two vertices, row by row.</summary>
    public static long[][] AdjacencyMatrix(this Graph graph)
    {
        Limits.CheckEntries((double)graph.VertexCount * graph.VertexCount, "the adjacency matrix");
        long[][] rows = Array.ConvertAll(graph.Adjacency.Valence, _ => new long[graph.VertexCount]);
        foreach (var (from, to, multiplicity) in graph.Edges)
            rows[from][to] = rows[to][from] = multiplicity;
        return rows;
    }

    /// <summary>The graph on <c>0</c> to <c>n - 1</c> with this adjacency matrix.</summary>
    public static Graph FromAdjacencyMatrix(IReadOnlyList<IReadOnlyList<long>> rows)
    {
        int n = Families.AtLeast(rows.Count, 1, "the number of rows");
        if (rows.FirstOrDefault(row => row.Count != n) is { Count: var length })
            throw new ChipFiringException(
                $"the matrix must be square, but it has {n} rows, and one of length {length}");
        List<Edge> edges = [];
        for (int u = 0; u < n; u++)
        {
            for (int v = u; v < n; v++)
            {
                if (Problem(u, v, rows[u][v], rows[v][u]) is { } problem)
                    throw new ChipFiringException($"the entry [{u}][{v}] is {rows[u][v]}, but {problem}");
                if (rows[u][v] > 0)
                    edges.Add(new Edge(u, v, rows[u][v]));
            }
        }

        return Graph.FromEdges(n, edges);
    }

    private static string? Problem(int u, int v, long entry, long mirrored) => entry switch
    {
        not 0 when u == v => "an adjacency matrix has zeros on its diagonal: chip-firing graphs have no loops",
        < 0 => "a number of edges cannot be negative",
        _ when entry != mirrored => $"[{v}][{u}] is {mirrored}: an adjacency matrix is symmetric",
        _ => null,
    };
}
