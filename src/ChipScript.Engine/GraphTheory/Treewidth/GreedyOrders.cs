using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.GraphTheory.Treewidth;

/// <summary>
/// Orders of elimination. The most neighbours that a vertex has at its turn bounds the treewidth from above.
/// </summary>
internal static class GreedyOrders
{
    // Above this degree, counting the missing pairs costs more than it tells, and all are taken to be missing.
    private const int MostCounted = 48;

    // On a graph too large to search, an order that joins more pairs than this only delays the refusal.
    private const long PairsForLargeGraph = 5_000_000;
    private const long PairsForEachEdge = 60;

    /// <summary>
    /// Always takes the vertex that adds the fewest edges. Returns the width, or the limit if that is less or if it
    /// gives up.
    /// </summary>
    public static int LeastFillWidth(Graph graph, int limit)
    {
        var rest = new ShrinkingGraph(graph);
        var cost = new (long Fill, int Degree, int Vertex)[graph.VertexCount];
        var cheapest = new PriorityQueue<int, (long, int, int)>();
        for (int v = 0; v < cost.Length; v++)
            Offer(v);
        int width = 0;
        long edges = graph.Adjacency.Target.Length / 2;
        var pairs = new StepBudget(
            BitGraph.Fits(graph) ? long.MaxValue : PairsForLargeGraph + (PairsForEachEdge * edges));
        while (rest.Count > width + 1)
        {
            if (pairs.IsSpent || !cheapest.TryDequeue(out int v, out var queued))
                return limit;
            if (!rest.Has(v) || queued != cost[v])
                continue;
            width = Math.Max(width, rest.Degree(v));
            pairs.TrySpend(rest.Degree(v) * (rest.Degree(v) - 1L) / 2);
            foreach (int w in rest.Eliminate(v))
                Offer(w);
        }

        return width;

        void Offer(int vertex)
        {
            Cancellation.Check();
            int degree = rest.Degree(vertex);
            bool counted = degree < limit && degree <= MostCounted;
            cost[vertex] = (counted ? rest.Fill(vertex) : degree * (degree - 1L) / 2, degree, vertex);
            if (degree < limit)
                cheapest.Enqueue(vertex, cost[vertex]);
        }
    }

    /// <summary>
    /// Sweeps each component from a far end, always taking the vertex of the front that brings the fewest new ones into
    /// it. A vertex's neighbours at its turn are the front after it. This suits long graphs.
    /// </summary>
    public static int SweepWidth(Graph graph)
    {
        int[] unseen = [.. Enumerable.Range(0, graph.VertexCount).Select(v => graph.Neighbors(v).Length)];
        var arrival = new int[graph.VertexCount];
        var swept = new bool[graph.VertexCount];
        var front = new PriorityQueue<int, (int Unseen, int Arrival)>();
        int arrived = 0;
        int gone = 0;
        int width = 0;
        foreach (var part in Invariants.Parts(graph, (_, _) => true))
        {
            // A part is listed breadth first, so its last vertex is far out.
            Arrive(part[^1]);
            while (front.TryDequeue(out int v, out _))
            {
                Cancellation.Check();
                if (swept[v])
                    continue;
                swept[v] = true;
                gone++;
                foreach (int w in graph.Neighbors(v))
                {
                    if (arrival[w] == 0)
                        Arrive(w);
                }

                width = Math.Max(width, arrived - gone);
            }
        }

        return width;

        void Arrive(int vertex)
        {
            arrival[vertex] = ++arrived;
            front.Enqueue(vertex, (unseen[vertex], arrived));
            foreach (int w in graph.Neighbors(vertex))
            {
                unseen[w]--;
                if (arrival[w] > 0 && !swept[w])
                    front.Enqueue(w, (unseen[w], arrival[w]));
            }
        }
    }
}
