using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>
/// Looks for few vertices that meet every egg. The eggs need not all be known: when the chosen vertices meet those that
/// are, <paramref name="findEgg"/> is asked for one that avoids them, and is told which vertices will not be chosen.
/// </summary>
internal sealed class HittingSets<TSet>(List<TSet> eggs, Effort effort, Func<TSet, TSet, TSet>? findEgg = null)
    where TSet : struct, IBinaryInteger<TSet>
{
    // For each depth, what may still be chosen of each egg that has not been met.
    private readonly List<List<TSet>> unmet = [[]];

    /// <summary>
    /// At most this many vertices that meet every egg, or null if the known eggs alone rule that out.
    /// </summary>
    public TSet? Find(int size) => Search(TSet.Zero, TSet.Zero, size, depth: 1, eggsSeen: 0);

    private static int Size(TSet set) => int.CreateTruncating(TSet.PopCount(set));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TSet? Search(TSet chosen, TSet spared, int budget, int depth, int eggsSeen)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (unmet.Count == depth)
            unmet.Add([]);
        var open = unmet[depth];
        open.Clear();
        foreach (var egg in unmet[depth - 1])
        {
            if (TSet.IsZero(egg & chosen))
                open.Add(egg);
        }

        while (true)
        {
            for (; eggsSeen < eggs.Count; eggsSeen++)
            {
                if (TSet.IsZero(eggs[eggsSeen] & chosen))
                    open.Add(eggs[eggsSeen]);
            }

            effort.Spend(1 + (open.Count / 8));
            if (open.Count == 0)
            {
                var egg = findEgg?.Invoke(chosen, spared) ?? TSet.Zero;
                if (TSet.IsZero(egg))
                    return chosen;
                eggs.Add(egg);
                continue;
            }

            if (!MaySuffice(open, spared, budget, out var vertex))
                return null;
            if (Search(chosen | vertex, spared, budget - 1, depth + 1, eggsSeen) is { } found)
                return found;
            spared |= vertex;
        }
    }

    /// <summary>
    /// Disjoint eggs need a vertex each, so packs some, smallest first. The vertex to branch on is the one that meets
    /// most, among those of a smallest egg.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool MaySuffice(List<TSet> open, TSet spared, int budget, out TSet vertex)
    {
        var all = CollectionsMarshal.AsSpan(open);
        vertex = TSet.Zero;
        var smallest = all[0] & ~spared;
        foreach (ref var egg in all)
        {
            egg &= ~spared;
            if (Size(egg) < Size(smallest))
                smallest = egg;
        }

        if (TSet.IsZero(smallest))
            return false;
        var packed = TSet.Zero;
        for (int size = Size(smallest), larger; size < int.MaxValue; size = larger)
        {
            larger = int.MaxValue;
            foreach (var egg in all)
            {
                if (!TSet.IsZero(egg & packed))
                    continue;
                if (Size(egg) > size)
                    larger = Math.Min(larger, Size(egg));
                else if (--budget < 0)
                    return false;
                else
                    packed |= egg;
            }
        }

        for (int most = 0; !TSet.IsZero(smallest); smallest &= smallest - TSet.One)
        {
            var candidate = smallest & ~(smallest - TSet.One);
            int met = 0;
            foreach (var egg in all)
                met += TSet.IsZero(egg & candidate) ? 0 : 1;
            if (met > most)
                (vertex, most) = (candidate, met);
        }

        return true;
    }
}
