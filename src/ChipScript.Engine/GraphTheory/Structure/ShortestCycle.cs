namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>
/// The girth of a simple graph: search from a vertex, then delete it, and all that it leaves off every cycle.
/// </summary>
internal static class ShortestCycle
{
    private const int Unseen = -1;

    public static int? Of(Graph graph)
    {
        int n = graph.VertexCount, best = int.MaxValue;
        int[] valence = [.. Enumerable.Range(0, n).Select(v => graph.Neighbors(v).Length)];
        int[] depth = [.. Enumerable.Repeat(Unseen, n)];
        var isGone = new bool[n];
        var doomed = new Stack<int>(Enumerable.Range(0, n).Where(v => valence[v] < 2));
        List<int> queue = [];
        for (int root = 0; root < n && best > 3; root++)
        {
            Cancellation.Check();
            DeleteDoomed();
            if (isGone[root])
                continue;
            SearchFrom(root);
            doomed.Push(root);
        }

        return best == int.MaxValue ? null : best;

        void DeleteDoomed()
        {
            while (doomed.TryPop(out int v))
            {
                foreach (int w in isGone[v] ? [] : graph.Neighbors(v))
                {
                    if (--valence[w] == 1)
                        doomed.Push(w);
                }

                isGone[v] = true;
            }
        }

        void SearchFrom(int root)
        {
            queue.Add(root);
            depth[root] = 0;
            for (int i = 0; i < queue.Count && (2 * depth[queue[i]]) + 1 < best; i++)
            {
                int v = queue[i];
                foreach (int w in graph.Neighbors(v))
                {
                    if (depth[w] >= depth[v])
                        best = Math.Min(best, depth[v] + depth[w] + 1);
                    if (isGone[w] || depth[w] != Unseen)
                        continue;
                    depth[w] = depth[v] + 1;
                    queue.Add(w);
                }
            }

            queue.ForEach(v => depth[v] = Unseen);
            queue.Clear();
        }
    }
}
