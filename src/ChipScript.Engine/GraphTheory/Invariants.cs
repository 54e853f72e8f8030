using ChipScript.Engine.GraphTheory.Structure;
using ChipScript.Engine.GraphTheory.Treewidth;

namespace ChipScript.Engine;

/// <summary>Graph invariants that bound gonality. The graph need not be connected.</summary>
public static class Invariants
{
    /// <summary>The size of a largest set of pairwise non-adjacent vertices.</summary>
    public static int IndependenceNumber(this Graph graph) => graph.Components().Sum(part =>
        part.IsBipartite() ? part.VertexCount - BipartiteMatching.Size(part)
        : part.VertexCount <= 64 ? new IndependentSets<ulong>(part).Largest()
        : new IndependentSets<System.Numerics.BigInteger>(part).Largest());

    /// <summary>Every independent set that no vertex can be added to, each in vertex order.</summary>
    public static IReadOnlyList<IReadOnlyList<int>> MaximalIndependentSets(this Graph graph)
    {
        // Each choice of one end of every such edge extends to another maximal set.
        int apart = EdgesApart(graph);
        Limits.CheckEntries(apart * Math.Pow(2, apart), "the list of maximal independent sets");
        return graph.VertexCount <= 64
            ? new IndependentSets<ulong>(graph).Maximal()
            : new IndependentSets<System.Numerics.BigInteger>(graph).Maximal();
    }

    /// <summary>The exact treewidth, which parallel edges do not affect.</summary>
    public static int Treewidth(this Graph graph) => TreewidthSearch.Of(graph);

    /// <summary>The fewest edges whose removal disconnects the graph; 0 for a single vertex.</summary>
    public static long EdgeConnectivity(this Graph graph) =>
        graph.IsConnected && graph.VertexCount > 1 ? MinimumCut.Of(graph) : 0;

    /// <summary>The least valence.</summary>
    public static long MinValence(this Graph graph) => graph.Adjacency.Valence.Skip(graph.CheckVertex(0)).Min();

    /// <summary>The greatest valence.</summary>
    public static long MaxValence(this Graph graph) => graph.Adjacency.Valence.Skip(graph.CheckVertex(0)).Max();

    /// <summary>Whether every cycle has even length.</summary>
    public static bool IsBipartite(this Graph graph) => graph.Components().All(part =>
    {
        int[] distance = part.DistancesFrom(0);
        return part.Edges.All(edge => distance[edge.From] != distance[edge.To]);
    });

    /// <summary>The vertices of each component of the graph that has only the edges which pass a test.</summary>
    internal static IEnumerable<List<int>> Parts(Graph graph, Func<int, int, bool> keeps)
    {
        var seen = new bool[graph.VertexCount];
        for (int root = 0; root < seen.Length; root++)
        {
            if (seen[root])
                continue;
            seen[root] = true;
            List<int> part = [root];
            for (int i = 0; i < part.Count; i++)
            {
                foreach (int w in graph.Neighbors(part[i]))
                {
                    if (seen[w] || !keeps(part[i], w))
                        continue;
                    part.Add(w);
                    seen[w] = true;
                }
            }

            yield return part;
        }
    }

    /// <summary>The size of a greedy induced matching: edges of which no two touch, or are joined by a third.</summary>
    internal static int EdgesApart(Graph graph)
    {
        var isNear = new bool[graph.VertexCount];
        int count = 0;
        foreach (var (from, to, _) in graph.Edges)
        {
            if (isNear[from] || isNear[to])
                continue;
            count++;
            foreach (int w in (int[])[.. graph.Neighbors(from), .. graph.Neighbors(to)])
                isNear[w] = true;
        }

        return count;
    }
}
