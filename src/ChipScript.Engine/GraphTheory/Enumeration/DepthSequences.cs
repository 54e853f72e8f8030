using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Enumeration;

/// <summary>
/// Trees, one of each isomorphism class. A rooted tree is the list of its vertices' depths, in depth-first order with
/// the greatest subtrees first. Those lists are run through in decreasing order (Beyer and Hedetniemi), and the ones
/// that are rooted at their centre are kept.
/// </summary>
internal static class DepthSequences
{
    public static IEnumerable<Graph> Of(int vertexCount)
    {
        int[] depths = [.. Enumerable.Range(0, vertexCount)];
        do
        {
            if (!IsRootedAtCentre(depths))
                continue;
            Cancellation.Check();
            yield return Build(depths);
        }
        while (Advance(depths));
    }

    private static bool Advance(int[] depths)
    {
        int last = depths.AsSpan().LastIndexOfAnyExcept(0, 1);
        if (last < 0)
            return false;
        int period = last - depths.AsSpan(0, last).LastIndexOf(depths[last] - 1);
        for (int i = last; i < depths.Length; i++)
            depths[i] = depths[i - period];
        return true;
    }

    private static bool IsRootedAtCentre(ReadOnlySpan<int> depths)
    {
        if (depths.Length <= 2)
            return true;
        int second = depths[2..].IndexOf(1) + 2;
        if (second < 2)
            return false;
        var deepest = depths[1..second];
        var others = depths[second..];
        int lead = Height(deepest) - Height(others);
        if (lead != 1)
            return lead == 0;

        // The centre is the edge to the deepest subtree. The root is the end of it with the greater half.
        for (int i = 0; i < others.Length && i + 1 < deepest.Length; i++)
        {
            if (deepest[i + 1] - 1 != others[i])
                return deepest[i + 1] - 1 < others[i];
        }

        return deepest.Length - 1 <= others.Length;
    }

    /// <summary>The first descent of a subtree is its longest.</summary>
    private static int Height(ReadOnlySpan<int> depths)
    {
        int height = 1;
        while (height < depths.Length && depths[height] > height)
            height++;
        return height;
    }

    private static Graph Build(int[] depths)
    {
        Span<ulong> rows = stackalloc ulong[depths.Length];
        Span<int> latestAt = stackalloc int[depths.Length];
        for (int v = 1; v < depths.Length; v++)
        {
            int parent = latestAt[depths[v] - 1];
            rows[v] |= Bits.Only(parent);
            rows[parent] |= Bits.Only(v);
            latestAt[depths[v]] = v;
        }

        return Graph.FromConnectedRows(rows);
    }
}
