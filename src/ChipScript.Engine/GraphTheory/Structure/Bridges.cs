namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>
/// A graph with its bridges contracted. A chip crosses a bridge freely, so classes and their ranks are the same on both
/// graphs.
/// </summary>
internal sealed class Bridges
{
    // One original vertex for each vertex of the core, and the core vertex of each original one; null if there is no
    // bridge.
    private readonly List<int>? representatives;
    private readonly int[]? merged;

    /// <param name="graph">A connected graph.</param>
    /// <param name="onlyIfWorthwhile">
    /// Whether to leave a small graph without leaves as it is: there, looking costs more than it saves.
    /// </param>
    public Bridges(Graph graph, bool onlyIfWorthwhile = false)
    {
        Core = Original = graph.RequireConnected();
        if (onlyIfWorthwhile && graph.VertexCount <= 12 && !graph.Adjacency.Valence.AsSpan().Contains(1))
            return;
        int n = graph.VertexCount, count = 0;
        var adjacency = graph.Adjacency;

        // Depth-first search: the edge from a vertex to its parent is a bridge if nothing below it reaches higher.
        Span<int> work = n <= 64 ? stackalloc int[5 * n] : new int[5 * n];
        var order = work[..n];
        var entered = work[n..(2 * n)];
        var highest = work[(2 * n)..(3 * n)];
        var parent = work[(3 * n)..(4 * n)];
        var next = work[(4 * n)..];
        adjacency.Start.AsSpan(0, n).CopyTo(next);
        (parent[0], entered[0], highest[0]) = (-1, ++count, 1);
        bool any = false;
        for (int v = 0; v >= 0;)
        {
            if (next[v] == adjacency.Start[v + 1])
            {
                if (parent[v] >= 0)
                {
                    any |= highest[v] == entered[v];
                    highest[parent[v]] = Math.Min(highest[parent[v]], highest[v]);
                }

                v = parent[v];
                continue;
            }

            int slot = next[v]++, w = adjacency.Target[slot];
            if (entered[w] == 0)
            {
                order[count] = w;
                parent[w] = v;
                entered[w] = highest[w] = ++count;
                v = w;
            }
            else if (w != parent[v] || adjacency.Weight[slot] > 1)
            {
                highest[v] = Math.Min(highest[v], entered[w]);
            }
        }

        if (!any)
            return;
        representatives = [];
        merged = new int[n];
        foreach (int v in order)
        {
            if (v != 0 && highest[v] == entered[v])
            {
                merged[v] = merged[parent[v]];
                continue;
            }

            merged[v] = representatives.Count;
            representatives.Add(v);
        }

        Core = graph.Contract(merged, representatives.Count);
    }

    public Graph Original { get; }

    public Graph Core { get; }

    /// <summary>Whether the edge between two adjacent vertices is a bridge.</summary>
    public bool Joins(int u, int v) => merged is not null && merged[u] == merged[v];

    /// <summary>The vertex of the core that an original one has become.</summary>
    public int Project(int vertex) => merged?[vertex] ?? vertex;

    /// <summary>An original vertex that a vertex of the core stands for.</summary>
    public int Lift(int vertex) => representatives?[vertex] ?? vertex;
}
