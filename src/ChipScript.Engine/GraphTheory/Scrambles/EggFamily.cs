using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>
/// The scramble of all connected sets that lie within none of some barren sets. It is too large to list, so eggs are
/// made when they are asked for.
/// </summary>
internal sealed class EggFamily
{
    private readonly ulong[] rows;
    private readonly Effort effort;

    // For each vertex, a bit for each barren set that holds it.
    private readonly ulong[][] holders;
    private readonly ulong[] common;
    private int turn;

    public EggFamily(ulong[] rows, IReadOnlyList<ulong> barren, Effort effort)
    {
        this.rows = rows;
        this.effort = effort;
        common = new ulong[(barren.Count + 63) / 64];
        holders = Array.ConvertAll(rows, _ => new ulong[common.Length]);
        effort.Spend(barren.Count / 8);
        for (int i = 0; i < barren.Count; i++)
        {
            foreach (int v in Bits.Of(barren[i]))
                holders[v][i / 64] |= Bits.Only(i % 64);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsEgg(ulong connected)
    {
        effort.Spend(1 + (common.Length / 16));
        for (int word = 0; word < common.Length; word++)
        {
            ulong shared = ulong.MaxValue;
            for (ulong rest = connected; rest != 0 && shared != 0; rest &= rest - 1)
                shared &= holders[Bits.First(rest)][word];
            if (shared != 0)
                return false;
        }

        return true;
    }

    /// <summary>
    /// A minimal egg that avoids some vertices and has few others than the spared ones; 0 if there is none.
    /// </summary>
    public ulong Avoiding(ulong avoided, ulong spared)
    {
        ulong room = FirstEggIn(Bits.Below(rows.Length) & ~avoided);
        if (room == 0)
            return 0;
        int[] starts = Bits.ToArray((room & spared) == 0 ? room : room & spared);
        return Around(starts[turn++ % starts.Length], room, spared);
    }

    /// <summary>
    /// A minimal egg, grown from a vertex within a larger egg by the steps that leave most barren sets behind.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Around(int start, ulong room, ulong spared)
    {
        ulong egg = Bits.Only(start);
        holders[start].CopyTo(common, 0);
        while (common.AsSpan().ContainsAnyExcept(0UL))
        {
            ulong front = Bits.Around(rows, egg) & room & ~egg;
            int next = 0, fewest = int.MaxValue;
            foreach (int v in Bits.Of((front & spared) == 0 ? front : front & spared))
            {
                int left = 0;
                for (int word = 0; word < common.Length; word++)
                    left += Bits.Size(common[word] & holders[v][word]);
                if (left < fewest)
                    (next, fewest) = (v, left);
            }

            egg |= Bits.Only(next);
            for (int word = 0; word < common.Length; word++)
                common[word] &= holders[next][word];
        }

        return Shrunk(Shrunk(egg, ~spared), spared);
    }

    private ulong Shrunk(ulong egg, ulong removable)
    {
        foreach (int v in Bits.Of(egg & removable))
        {
            if (Bits.Has(egg, v) && FirstEggIn(egg & ~Bits.Only(v)) is not 0 and var smaller)
                egg = smaller;
        }

        return egg;
    }

    private ulong FirstEggIn(ulong set) => Bits.Components(rows, set).FirstOrDefault(IsEgg);
}
