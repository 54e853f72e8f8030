using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.BrillNoether.Rank;

/// <summary>
/// Luo's theorem: to test rank, chips need only be taken from the vertices of a loopless model of the graph.
/// </summary>
internal static class RankDeterminingSet
{
    /// <summary>Marks all vertices but those 2-valent ones that can be smoothed away without making a loop.</summary>
    public static bool[] Of(Graph graph)
    {
        var kept = new bool[graph.VertexCount];
        for (int v = 0; v < kept.Length; v++)
            kept[v] = !graph.IsInner(v);
        if (!kept.Contains(true))
            kept[0] = true;

        // A run of smoothed vertices that comes back to where it began would be a loop, so its first vertex stays.
        for (int v = 0; v < kept.Length; v++)
        {
            if (!kept[v])
                continue;
            foreach (int first in graph.Neighbors(v))
            {
                int previous = v, here = first;
                while (!kept[here])
                    (previous, here) = (here, graph.Beyond(here, previous));
                kept[first] |= here == v;
            }
        }

        return kept;
    }
}
