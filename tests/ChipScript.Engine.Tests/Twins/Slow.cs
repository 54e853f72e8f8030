namespace ChipScript.Engine.Tests;

/// <summary>
/// The definitions, followed to the letter on a matrix of multiplicities. Nothing here calls an algorithm of the
/// engine.
/// </summary>
internal sealed class Slow(Graph graph)
{
    private readonly int n = graph.VertexCount;
    private readonly long[][] edges = [.. Enumerable.Range(0, graph.VertexCount)
        .Select(u => Enumerable.Range(0, graph.VertexCount).Select(v => graph.Multiplicity(u, v)).ToArray())];

    private IEnumerable<int> Vertices => Enumerable.Range(0, n);

    private IEnumerable<int> NonEmptySets => Enumerable.Range(1, (1 << n) - 1);

    /// <summary>
    /// In lexicographic order: the next one moves a chip forward from the last pile, and the rest to the end.
    /// </summary>
    public IEnumerable<long[]> Effective(long degree)
    {
        var chips = new long[n];
        chips[^1] = degree;
        while (degree >= 0)
        {
            yield return [.. chips];
            int last = chips.AsSpan().LastIndexOfAnyExcept(0);
            if (last <= 0)
                yield break;
            long rest = chips[last] - 1;
            chips[last] = 0;
            chips[last - 1]++;
            chips[^1] = rest;
        }
    }

    /// <summary>The greedy algorithm: lost once every vertex has had to borrow.</summary>
    public bool IsWinnable(long[] divisor)
    {
        long[] chips = [.. divisor];
        var borrowed = new bool[n];
        for (int v; (v = Array.FindIndex(chips, count => count < 0)) >= 0;)
        {
            if (!borrowed.Contains(false))
                return false;
            borrowed[v] = true;
            Fire(chips, v, -1);
        }

        return true;
    }

    public bool HasRank(long[] divisor, long rank) =>
        Effective(rank).All(removal => IsWinnable(Difference(divisor, removal)));

    public long Rank(long[] divisor)
    {
        long rank = -1;
        for (; HasRank(divisor, rank + 1); rank++)
            Cancellation.Check();
        return rank;
    }

    public long Gonality(long rank) =>
        Enumerable.InfiniteSequence(rank, 1).First(degree => Effective(degree).Any(divisor => HasRank(divisor, rank)));

    public bool IsReduced(long[] chips, int q) =>
        Vertices.All(v => v == q || chips[v] >= 0)
            && NonEmptySets.All(set => Has(set, q) || Vertices.Any(v => Has(set, v) && chips[v] < Outdegree(v, set)));

    /// <summary>Two divisors of one degree are equivalent when their difference, of degree zero, can be won.</summary>
    public bool AreEquivalent(long[] a, long[] b) => a.Sum() == b.Sum() && IsWinnable(Difference(a, b));

    public (long[] Chips, long[] Odometer) Stabilize(long[] divisor, int q)
    {
        long[] chips = [.. divisor], odometer = new long[n];
        for (int v; (v = Vertices.FirstOrDefault(w => w != q && chips[w] >= edges[w].Sum(), -1)) >= 0; odometer[v]++)
            Fire(chips, v, 1);
        return (chips, odometer);
    }

    public long SpanningTrees()
    {
        Edge[] all = [.. graph.Edges];
        return Count(0, [.. Vertices], n - 1);

        long Count(int next, int[] component, int missing)
        {
            if (missing == 0 || next == all.Length)
                return missing == 0 ? 1 : 0;
            var (a, b) = (component[all[next].From], component[all[next].To]);
            return Count(next + 1, component, missing)
                + (a == b ? 0 : all[next].Multiplicity * Count(
                    next + 1, [.. component.Select(c => c == a ? b : c)], missing - 1));
        }
    }

    public IEnumerable<int[]> MaximalIndependentSets() => NonEmptySets
        .Where(set => Vertices.All(v => Has(set, v) == Vertices.All(w => !Has(set, w) || edges[v][w] == 0)))
        .Select(set => Vertices.Where(v => Has(set, v)).ToArray());

    public long EdgeConnectivity() =>
        NonEmptySets.SkipLast(1).Select(set => Vertices.Where(v => Has(set, v)).Sum(v => Outdegree(v, set)))
            .DefaultIfEmpty().Min();

    public bool IsBipartite() =>
        NonEmptySets.Any(set => graph.Edges.All(edge => Has(set, edge.From) != Has(set, edge.To)));

    /// <summary>The best order of elimination, by the width of each set of vertices that could go first.</summary>
    public int Treewidth()
    {
        var width = new int[1 << n];
        foreach (int set in NonEmptySets)
            width[set] = Vertices.Where(v => Has(set, v))
                .Min(v => Math.Max(width[set & ~(1 << v)], NeighborsThrough(v, set)));
        return width[^1];
    }

    private static long[] Difference(long[] left, long[] right)
    {
        var difference = new long[left.Length];
        for (int v = 0; v < left.Length; v++)
            difference[v] = left[v] - right[v];
        return difference;
    }

    private static bool Has(int set, int vertex) => ((set >> vertex) & 1) != 0;

    private long Outdegree(int v, int set) => Vertices.Where(w => !Has(set, w)).Sum(w => edges[v][w]);

    private int NeighborsThrough(int vertex, int set)
    {
        List<int> reached = [vertex];
        for (int i = 0; i < reached.Count; i++)
            reached.AddRange(
                [.. Vertices.Where(w => Has(set, reached[i]) && edges[reached[i]][w] > 0 && !reached.Contains(w))]);
        return reached.Count(v => !Has(set, v));
    }

    private void Fire(long[] chips, int v, int times)
    {
        for (int w = 0; w < n; w++)
        {
            chips[w] += times * edges[v][w];
            chips[v] -= times * edges[v][w];
        }
    }
}
