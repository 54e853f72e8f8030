namespace ChipScript.Engine.Groups;

/// <summary>
/// One vertex order for each acyclic orientation with q as its only source. The first vertex that the fire has newly
/// touched either burns now, or waits for a further edge; it may wait only if the fire can still come to it, so no
/// branch is a dead end.
/// </summary>
internal sealed class BurningOrders
{
    private readonly Graph graph;
    private readonly List<int> order = [];
    private readonly bool[] burnt;

    // The burnt neighbours that each vertex has, and those it had when it last chose to wait.
    private readonly int[] touches;
    private readonly int[] declined;
    private readonly List<int[]> orders = [];

    private BurningOrders(Graph graph)
    {
        this.graph = graph.RequireConnected();
        burnt = new bool[graph.VertexCount];
        touches = new int[graph.VertexCount];
        declined = new int[graph.VertexCount];
    }

    public static List<int[]> Of(Graph graph, int q)
    {
        var search = new BurningOrders(graph);
        search.Burn(graph.CheckVertex(q));
        return search.orders;
    }

    private void Burn(int vertex)
    {
        Cancellation.Check();
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        SetBurnt(vertex, true);
        order.Add(vertex);
        if (order.Count == burnt.Length)
        {
            Limits.CheckEntries(
                (orders.Count + 1.0) * burnt.Length, "the list of acyclic orientations or maximal superstables");
            orders.Add([.. order]);
        }

        var waiting = new Stack<(int Vertex, int Declined)>();
        for (int v = 0; v < burnt.Length; v++)
        {
            if (!IsTouched(v))
                continue;
            Burn(v);
            waiting.Push((v, declined[v]));
            declined[v] = touches[v];
            if (!FireCanReach(v))
                break;
        }

        foreach (var (v, before) in waiting)
            declined[v] = before;
        order.RemoveAt(order.Count - 1);
        SetBurnt(vertex, false);
    }

    private bool IsTouched(int vertex) => !burnt[vertex] && touches[vertex] > declined[vertex];

    private void SetBurnt(int vertex, bool value)
    {
        burnt[vertex] = value;
        foreach (int w in graph.Neighbors(vertex))
            touches[w] += value ? 1 : -1;
    }

    private bool FireCanReach(int vertex)
    {
        HashSet<int> seen = [vertex];
        for (var queue = new Queue<int>(seen); queue.TryDequeue(out int v);)
        {
            foreach (int w in graph.Neighbors(v))
            {
                if (IsTouched(w))
                    return true;
                if (!burnt[w] && seen.Add(w))
                    queue.Enqueue(w);
            }
        }

        return false;
    }
}
