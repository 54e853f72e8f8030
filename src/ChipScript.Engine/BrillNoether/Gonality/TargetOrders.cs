using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>
/// Orders of the targets that are often good, and that do not depend on how the vertices are numbered but for ties.
/// </summary>
internal static class TargetOrders
{
    public static IEnumerable<int[]> Of(Graph graph, int[] targets)
    {
        if (graph.VertexCount > PackedKernel.MaxVertices)
            yield break;
        int[][] distance = [.. Enumerable.Range(0, graph.VertexCount).Select(graph.DistancesFrom)];
        double[] remoteness = Array.ConvertAll(distance, row => row.Average());
        foreach (double crowding in (double[])[0, 1, 3])
        {
            yield return Greedy(v => graph.Valence(v) - (remoteness[v] / 100), crowding);
            yield return Greedy(v => graph.Valence(v) - (2 * remoteness[v]), crowding);
        }

        // Takes the best vertex left each time. Its neighbours lose by that, since a chip on it helps them.
        int[] Greedy(Func<int, double> merit, double crowding)
        {
            var left = targets.ToDictionary(v => v, merit);
            var order = new int[targets.Length];
            for (int i = 0; i < order.Length; i++)
            {
                order[i] = left.MaxBy(entry => entry.Value).Key;
                left.Remove(order[i]);
                foreach (int w in graph.Neighbors(order[i]))
                {
                    if (left.TryGetValue(w, out double before))
                        left[w] = before - crowding;
                }
            }

            return order;
        }
    }
}
