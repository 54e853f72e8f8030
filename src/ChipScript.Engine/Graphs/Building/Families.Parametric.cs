namespace ChipScript.Engine;

public static partial class Families
{
    /// <summary>A hub, 0, joined to every other vertex; <paramref name="n"/> counts the hub.</summary>
    public static Graph Star(int n) => Sized(AtLeast(n, 1, "the number of vertices"), n, v => v > 0 ? [0] : []);

    /// <summary>
    /// Each of the first <paramref name="m"/> vertices is joined to each of the other <paramref name="n"/>.
    /// </summary>
    public static Graph CompleteBipartite(int m, int n) => CompleteMultipartite([m, n]);

    /// <summary>
    /// The simple graph in which two vertices are adjacent when they differ by a step, modulo <paramref name="n"/>.
    /// </summary>
    public static Graph Circulant(int n, IEnumerable<int> steps)
    {
        AtLeast(n, 1, "the number of vertices");
        int[] distinct = [.. steps.Select(Shortest).Distinct()];
        return Sized(n, (double)n * distinct.Length, v => distinct
            .Where(step => 2 * step < n || v < step)
            .Select(step => (v + step) % n));

        int Shortest(int step)
        {
            int forward = Math.Abs(step % n);
            return forward > 0 ? Math.Min(forward, n - forward)
                : throw new ChipFiringException($"a step of {step} among {n} vertices would join each to itself");
        }
    }

    /// <summary>
    /// The cycle 0 to n - 1, with a spoke from each v to n + v, and those joined in steps of <paramref name="k"/>.
    /// </summary>
    public static Graph GeneralizedPetersen(int n, int k)
    {
        AtLeast(n, 3, "the length of the outer cycle");
        if (k < 1 || k >= n || 2L * k == n)
            throw new ChipFiringException(
                $"the inner step must be from 1 to {n - 1}, and not half of {n}, but it is {k}");
        return Sized(2.0 * n, 3.0 * n, v => v < n ? [(v + 1) % n, n + v] : [n + ((v + k) % n)]);
    }

    /// <summary>
    /// The subsets of a size of <paramref name="n"/> things, in lexicographic order, adjacent when disjoint.
    /// </summary>
    public static Graph Kneser(int n, int k)
    {
        if (AtLeast(k, 1, "the size of the subsets") > AtLeast(n, 1, "the size of the set"))
            throw new ChipFiringException($"a set of {n} has no subsets of {k}");
        double count = Binomial(n, k);
        Limits.CheckGraph(count, 0);
        if (2L * k > n)
            return Graph.FromEdges((int)count, []);
        double edges = count * Binomial(n - k, k) / 2;
        Limits.CheckGraph(count, edges);
        int[] all = [.. Enumerable.Range(0, n)];
        int[][] subsets = [.. Subsets(all, k)];
        var order = Comparer<int[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));
        return Sized(count, edges, v => Subsets([.. all[subsets[v][0]..].Except(subsets[v])], k)
            .Select(disjoint => Array.BinarySearch(subsets, disjoint, order)));
    }

    /// <summary>The moves of a knight on a board.</summary>
    public static Graph Knight(int rows, int columns) => Board(rows, columns, 1, (1, -2), (1, 2), (2, -1), (2, 1));

    /// <summary>The moves of a bishop on a board, whose two colours are not connected to each other.</summary>
    public static Graph Bishop(int rows, int columns) => Board(rows, columns, int.MaxValue, (1, -1), (1, 1));

    /// <summary>
    /// The moves of a rook on a board whose rows have these lengths, and all start in the first column.
    /// </summary>
    public static Graph FerrersRook(IReadOnlyList<int> rows)
    {
        AtLeast(rows.Count, 1, "the number of rows");
        double squares = rows.Sum(length => (double)AtLeast(length, 1, "the length of a row"));
        double across = rows.Sum(length => length * (length - 1.0) / 2);
        double down = rows.OrderDescending().Select((length, longer) => (double)length * longer).Sum();
        Limits.CheckGraph(squares, across + down);
        var columns = Enumerable.Range(0, rows.Max()).Select(_ => new List<int>()).ToArray();
        List<Edge> edges = [];
        int square = 0;
        foreach (int length in rows)
        {
            Cancellation.Check();
            for (int column = 0; column < length; column++, square++)
            {
                foreach (int earlier in columns[column].Concat(Enumerable.Range(square - column, column)))
                    edges.Add(new Edge(earlier, square));
                columns[column].Add(square);
            }
        }

        return Graph.FromEdges(square, edges);
    }

    /// <summary>A path whose edges have these multiplicities.</summary>
    public static Graph BananaPath(IReadOnlyList<long> multiplicities) =>
        Graph.FromEdges(multiplicities.Count + 1, multiplicities.Select((count, v) => new Edge(v, v + 1, count)));

    /// <summary>Exact as far as any graph can be built.</summary>
    private static double Binomial(int n, int k)
    {
        double count = 1;
        for (int i = 0; i < Math.Min(k, n - k) && double.IsFinite(count); i++)
            count = count * (n - i) / (i + 1);
        return count;
    }

    private static IEnumerable<int[]> Subsets(int[] items, int size)
    {
        int[] chosen = [.. Enumerable.Range(0, size)];
        for (int last = size <= items.Length ? 0 : -1; last >= 0;)
        {
            yield return Array.ConvertAll(chosen, i => items[i]);
            last = size - 1;
            while (last >= 0 && chosen[last] == items.Length - size + last)
                last--;
            for (int i = last; last >= 0 && i < size; i++)
                chosen[i] = i == last ? chosen[i] + 1 : chosen[i - 1] + 1;
        }
    }
}
