namespace ChipScript.Engine.GraphTheory.Treewidth;

/// <summary>A simple graph that loses vertices, by contraction or elimination. The others keep their numbers.</summary>
internal sealed class ShrinkingGraph
{
    // Comparing more partners than this would make a contraction quadratic in the degree.
    private const int MostPartners = 64;

    private readonly HashSet<int>?[] neighbors;

    public ShrinkingGraph(Graph graph)
    {
        Count = graph.VertexCount;
        neighbors = new HashSet<int>?[Count];
        for (int v = 0; v < Count; v++)
        {
            Cancellation.Check();
            var around = neighbors[v] = new HashSet<int>(graph.Neighbors(v).Length);
            foreach (int w in graph.Neighbors(v))
                around.Add(w);
        }
    }

    public int Count { get; private set; }

    public bool Has(int vertex) => neighbors[vertex] is not null;

    public int Degree(int vertex) => neighbors[vertex]!.Count;

    /// <summary>The number of pairs of neighbours that are not adjacent.</summary>
    public int Fill(int vertex)
    {
        int twice = 0;
        foreach (int w in neighbors[vertex]!)
            twice += Strangers(vertex, w);
        return twice / 2;
    }

    /// <summary>Whether the neighbours, but for at most one, are a clique: that one is in every missing pair.</summary>
    public bool IsAlmostSimplicial(int vertex)
    {
        int twice = 0;
        int most = 0;
        foreach (int w in neighbors[vertex]!)
        {
            int strangers = Strangers(vertex, w);
            if (strangers > 1 && most > 1)
                return false;
            twice += strangers;
            most = Math.Max(most, strangers);
        }

        return twice == 2 * most;
    }

    /// <summary>Removes a vertex, makes a clique of its neighbours, and returns them.</summary>
    public int[] Eliminate(int vertex)
    {
        int[] around = [.. Remove(vertex)];
        for (int i = 1; i < around.Length; i++)
        {
            Cancellation.Check();
            for (int j = 0; j < i; j++)
                Join(around[i], around[j]);
        }

        return around;
    }

    /// <summary>
    /// Keeps contracting a vertex with the fewest neighbours, along the edge that loses the fewest others. Returns the
    /// greatest least degree on the way. It may stop once all that is left is a clique of that degree.
    /// </summary>
    public int ContractTo(int count)
    {
        var fewest = new PriorityQueue<int, long>(neighbors.Length);
        for (int v = 0; v < neighbors.Length; v++)
            fewest.Enqueue(v, Priority(v));
        int greatest = 0;
        while (Count > Math.Max(count, greatest + 1) && fewest.TryDequeue(out int v, out long queued))
        {
            Cancellation.Check();
            if (!Has(v) || queued != Priority(v))
                continue;
            greatest = Math.Max(greatest, Degree(v));
            int into = BestPartner(v);
            var around = Remove(v);
            foreach (int w in around)
            {
                if (w != into && !Join(w, into))
                    fewest.Enqueue(w, Priority(w));
            }

            if (around.Count > 0)
                fewest.Enqueue(into, Priority(into));
        }

        return greatest;

        long Priority(int vertex) => ((long)Degree(vertex) << 32) + vertex;
    }

    public Graph ToGraph()
    {
        var position = new int[neighbors.Length];
        List<Edge> edges = [];
        for (int v = 0, next = 0; v < neighbors.Length; v++)
        {
            if (neighbors[v] is not { } around)
                continue;
            position[v] = next++;
            foreach (int w in around)
            {
                if (w < v)
                    edges.Add(new Edge(position[w], position[v]));
            }
        }

        return Graph.FromEdges(Count, edges);
    }

    private int BestPartner(int vertex)
    {
        int best = vertex;
        int most = -1;
        int compared = 0;
        foreach (int w in neighbors[vertex]!)
        {
            if (++compared > MostPartners)
                break;
            int strangers = Strangers(vertex, w);
            if (strangers > most || (strangers == most && Degree(w) < Degree(best)))
                (best, most) = (w, strangers);
        }

        return best;
    }

    /// <summary>How many other neighbours of a vertex are not adjacent to one neighbour.</summary>
    private int Strangers(int vertex, int neighbor)
    {
        var known = neighbors[neighbor]!;
        int count = 0;
        foreach (int w in neighbors[vertex]!)
            count += w == neighbor || known.Contains(w) ? 0 : 1;
        return count;
    }

    private bool Join(int u, int v) => neighbors[u]!.Add(v) && neighbors[v]!.Add(u);

    private HashSet<int> Remove(int vertex)
    {
        var around = neighbors[vertex]!;
        foreach (int w in around)
            neighbors[w]!.Remove(vertex);
        neighbors[vertex] = null;
        Count--;
        return around;
    }
}
