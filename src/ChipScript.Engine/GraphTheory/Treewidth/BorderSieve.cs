using System.Numerics;

namespace ChipScript.Engine.GraphTheory.Treewidth;

/// <summary>
/// Connected sets with their borders, in a tree that finds those which hold a given set and add little to its border.
/// Each node knows what any of its sets holds, and what all of their borders share.
/// </summary>
internal sealed class BorderSieve<TSet>
    where TSet : IBinaryInteger<TSet>
{
    private const int LeafSize = 32;

    private List<(TSet Component, TSet Border)>? blocks = [];
    private TSet held = TSet.Zero;
    private TSet shared = TSet.AllBitsSet;
    private TSet pivot = TSet.Zero;
    private BorderSieve<TSet>? with;
    private BorderSieve<TSet>? without;

    /// <summary>No two borders may be equal.</summary>
    public void Add(TSet component, TSet border)
    {
        held |= component;
        shared &= border;
        if (blocks is null)
        {
            (TSet.IsZero(border & pivot) ? without : with)!.Add(component, border);
            return;
        }

        blocks.Add((component, border));
        if (blocks.Count > LeafSize)
            Divide(blocks);
    }

    /// <summary>
    /// Lists the unions of borders that have at most <paramref name="most"/> vertices, and returns the steps taken.
    /// </summary>
    public long Collect(TSet component, TSet border, int most, List<TSet> unions)
    {
        if (!TSet.IsZero(component & ~held) || Size(border | shared) > most)
            return 1;
        if (blocks is null)
        {
            return 1 + with!.Collect(component, border, most, unions)
                + without!.Collect(component, border, most, unions);
        }

        foreach (var block in blocks)
        {
            if (TSet.IsZero(component & ~block.Component) && Size(border | block.Border) <= most)
                unions.Add(border | block.Border);
        }

        return 1 + (blocks.Count / 8);
    }

    private static int Size(TSet set) => int.CreateTruncating(TSet.PopCount(set));

    /// <summary>Splits a leaf on the vertex that is in nearest to half of its borders.</summary>
    private void Divide(List<(TSet Component, TSet Border)> all)
    {
        var candidates = all.Aggregate(TSet.Zero, (union, block) => union | block.Border) & ~shared;
        for (int least = int.MaxValue; !TSet.IsZero(candidates); candidates &= candidates - TSet.One)
        {
            var vertex = candidates & ~(candidates - TSet.One);
            int imbalance = Math.Abs(all.Count - (2 * all.Count(block => !TSet.IsZero(block.Border & vertex))));
            if (imbalance < least)
                (pivot, least) = (vertex, imbalance);
        }

        blocks = null;
        with = new BorderSieve<TSet>();
        without = new BorderSieve<TSet>();
        foreach (var (component, border) in all)
            Add(component, border);
    }
}
