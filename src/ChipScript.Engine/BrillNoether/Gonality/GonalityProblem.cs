using ChipScript.Engine.BrillNoether.Rank;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>The problem of adding chips to a divisor until it has a given rank.</summary>
internal sealed class GonalityProblem : ISearchProblem
{
    private readonly int vertexCount;

    public GonalityProblem(Graph graph, long rank)
    {
        vertexCount = graph.VertexCount;
        Rank = rank;
        bool[] tested = RankDeterminingSet.Of(graph);
        var keys = new long[tested.Length];
        int count = 0;
        for (int v = 0; v < tested.Length; v++)
        {
            if (tested[v])
                keys[count++] = (-Math.Min(graph.Valence(v), int.MaxValue) << 32) | (uint)v;
        }

        keys.AsSpan(0, count).Sort();
        Targets = new int[count];
        for (int i = 0; i < count; i++)
            Targets[i] = (int)keys[i];
        if (vertexCount > PackedKernel.MaxVertices)
            Targets = [.. DepthFirst(graph, Targets[0]).Where(v => tested[v]).OrderByDescending(graph.Valence)];
    }

    public long Rank { get; }

    /// <summary>
    /// The vertices that must be reached, those with most edges first: they are the dearest to reach.
    /// </summary>
    public int[] Targets { get; }

    /// <summary>
    /// Where every search may start: a divisor of rank r is equivalent to one with r chips on any chosen vertex.
    /// </summary>
    public long[] Root()
    {
        var root = new long[vertexCount];
        root[Targets[0]] = Rank;
        return root;
    }

    public TreeSearch<TKernel, TChips> Create<TKernel, TChips>(TKernel kernel)
        where TKernel : struct, IKernel<TChips>
        where TChips : struct => new GonalitySearch<TKernel, TChips>(kernel, Targets, Rank);

    /// <summary>
    /// On a large graph, chips should not have far to go from one target to the next, however the vertices are
    /// numbered.
    /// </summary>
    private static IEnumerable<int> DepthFirst(Graph graph, int start)
    {
        var seen = new bool[graph.VertexCount];
        int[] distance = graph.DistancesFrom(start);
        for (var pending = new Stack<int>([start]); pending.TryPop(out int v); seen[v] = true)
        {
            if (seen[v])
                continue;
            yield return v;
            foreach (int w in graph.Neighbors(v).ToArray().OrderByDescending(w => distance[w]))
                pending.Push(w);
        }
    }
}
