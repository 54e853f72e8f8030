namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>By König's theorem, a largest matching gives the independence number of a bipartite graph.</summary>
internal static class BipartiteMatching
{
    /// <summary>The size of a largest matching of a connected bipartite graph, by augmenting paths.</summary>
    public static int Size(Graph graph)
    {
        int[] distance = graph.DistancesFrom(0);
        int n = graph.VertexCount;
        int[] mate = [.. Enumerable.Repeat(-1, n)], seenFrom = [.. mate], cameFrom = new int[n];
        return Enumerable.Range(0, n).Count(v => distance[v] % 2 == 0 && Augment(v));

        bool Augment(int root)
        {
            Cancellation.Check();
            for (var queue = new Queue<int>([root]); queue.TryDequeue(out int v);)
            {
                foreach (int w in graph.Neighbors(v))
                {
                    if (seenFrom[w] == root)
                        continue;
                    seenFrom[w] = root;
                    cameFrom[w] = v;
                    if (mate[w] >= 0)
                    {
                        queue.Enqueue(mate[w]);
                        continue;
                    }

                    for (int end = w; end >= 0;)
                    {
                        int partner = cameFrom[end], freed = mate[partner];
                        mate[end] = partner;
                        mate[partner] = end;
                        end = freed;
                    }

                    return true;
                }
            }

            return false;
        }
    }
}
