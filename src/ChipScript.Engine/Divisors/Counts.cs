namespace ChipScript.Engine.Divisors;

/// <summary>Exact arithmetic on one integer a vertex, shared by divisors and scripts.</summary>
internal static class Counts
{
    public static long[] For(Graph graph, IEnumerable<long> counts)
    {
        long[] all = [.. counts];
        return all.Length == graph.VertexCount ? all
            : throw new ChipFiringException(
                $"the graph has {graph.VertexCount} vertices, but the list has {all.Length} entries");
    }

    public static long[] ByName(Graph graph, IEnumerable<(string Vertex, long Count)> counts)
    {
        var all = new long[graph.VertexCount];
        foreach (var (name, count) in counts)
        {
            ref long entry = ref all[graph.IndexOf(name)];
            entry = checked(entry + count);
        }

        return all;
    }

    public static long[] Indicator(Graph graph, IEnumerable<int> set, long value)
    {
        var counts = new long[graph.VertexCount];
        foreach (int v in set)
            counts[graph.CheckVertex(v)] = value;
        return counts;
    }

    public static long[] Add(long[] left, long[] right, int sign)
    {
        var sum = new long[left.Length];
        for (int v = 0; v < sum.Length; v++)
            sum[v] = sign > 0 ? checked(left[v] + right[v]) : checked(left[v] - right[v]);
        return sum;
    }

    public static long[] Scale(long[] counts, long factor) =>
        Array.ConvertAll(counts, count => checked(count * factor));

    public static Int128 Sum(ReadOnlySpan<long> counts)
    {
        Int128 sum = 0;
        foreach (long count in counts)
            sum += count;
        return sum;
    }

    public static bool Equal(Graph graph, long[] counts, Graph otherGraph, long[] other) =>
        ReferenceEquals(graph, otherGraph) ? counts.AsSpan().SequenceEqual(other)
        : graph.PositionsIn(otherGraph) is { } there && there.Select(v => other[v]).SequenceEqual(counts);

    /// <summary>Independent of the vertex order, as equality is.</summary>
    public static int Hash(Graph graph, long[] counts)
    {
        int hash = 0;
        for (int v = 0; v < counts.Length; v++)
            hash += counts[v] == 0 ? 0 : HashCode.Combine(graph.NameOf(v), counts[v]);
        return hash;
    }
}
