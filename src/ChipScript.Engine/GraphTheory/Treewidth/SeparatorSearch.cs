using System.Numerics;
using System.Runtime.InteropServices;
using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.GraphTheory.Treewidth;

/// <summary>
/// Decides whether a connected graph has treewidth at most `width`, by Tamaki's positive-instance driven method. Some
/// best decomposition has only potential maximal cliques as bags (Bouchitté and Todinca), and it is built from the
/// leaves up, so only parts that do fit are ever seen.
/// <para>
/// A component of the rest of a separator is full if it touches all of it. The full one with the first vertex is
/// outbound, and holds the root; the others are inbound. An inbound one is feasible if it can be decomposed below its
/// border. A bag is the closed neighbourhood of a vertex, or a union of borders of feasible components, perhaps with
/// the neighbours that one vertex of that union has in its outbound component.
/// </para>
/// </summary>
internal sealed class SeparatorSearch<TSet>(Graph graph, int width, StepBudget budget) : BitGraph<TSet>(graph)
    where TSet : IBinaryInteger<TSet>
{
    private readonly HashSet<TSet> feasible = new(Scrambled.Instance);
    private readonly HashSet<TSet> examined = new(Scrambled.Instance);
    private readonly HashSet<TSet> opened = new(Scrambled.Instance);
    private readonly Dictionary<TSet, List<TSet>> bagsWaitingFor = new(Scrambled.Instance);
    private readonly BorderSieve<TSet> outbound = new();
    private readonly List<(TSet Component, TSet Border)> parts = [];

    // Large components come first, as they are nearest to a whole decomposition.
    private readonly PriorityQueue<(TSet Component, TSet Border), int> unused = new();
    private readonly long words = (graph.VertexCount + 63) / 64;
    private bool found;

    /// <summary>False if there is none, or if the budget ran out.</summary>
    public bool FindsDecomposition()
    {
        for (int v = 0; v < Neighbors.Length; v++)
            TryBag(Neighbors[v] | Bit(v));
        List<TSet> unions = [];
        while (!found && !budget.IsSpent && unused.TryDequeue(out var block, out _))
        {
            Cancellation.Check();
            Limits.CheckEntries(words * (examined.Count + opened.Count), "the search for the treewidth");
            if (bagsWaitingFor.Remove(block.Component, out var bags))
            {
                foreach (var bag in bags)
                {
                    Split(bag);
                    Endorse(bag);
                }
            }

            unions.Clear();
            budget.TrySpend(outbound.Collect(block.Component, block.Border, width + 1, unions));
            unions.Add(block.Border);
            foreach (var union in unions)
                TryUnion(union);
        }

        return found;
    }

    private void TryUnion(TSet union)
    {
        if (budget.IsSpent || !opened.Add(union))
            return;
        Split(union);
        int full = FirstFull(union);
        if (full < 0)
        {
            if (IsCliquish(union) && examined.Add(union))
                Endorse(union);
        }
        else if (Size(union) <= width)
        {
            var component = parts[full].Component;
            outbound.Add(component, union);
            for (var rest = union; Any(rest); rest = Rest(rest))
                TryBag(union | (Neighbors[First(rest)] & component));
        }
    }

    private void TryBag(TSet bag)
    {
        if (Size(bag) > width + 1 || budget.IsSpent || !examined.Add(bag))
            return;
        Split(bag);
        if (FirstFull(bag) < 0 && IsCliquish(bag))
            Endorse(bag);
    }

    /// <summary>Once all the components below a bag are feasible, so is their union with it, less its outlet.</summary>
    private void Endorse(TSet bag)
    {
        // The borders of the outbound components are nested, and the largest is the outlet towards the root.
        var outlet = TSet.Zero;
        foreach (var (component, border) in parts)
        {
            if (Size(border) > Size(outlet) && First(component) < First(Below(bag, border)))
                outlet = border;
        }

        foreach (var (component, border) in parts)
        {
            if (Any(border & ~outlet) && !feasible.Contains(component))
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(bagsWaitingFor, component, out _) ??= []).Add(bag);
                return;
            }
        }

        var below = Below(bag, outlet);
        if (!Any(outlet))
            found = true;
        else if (feasible.Add(below))
            unused.Enqueue((below, outlet), -Size(below));
    }

    /// <summary>The full component of a separator inside a bag that holds the rest of the bag.</summary>
    private TSet Below(TSet bag, TSet separator)
    {
        var below = bag & ~separator;
        foreach (var (component, border) in parts)
        {
            if (Any(border & ~separator))
                below |= component;
        }

        return below;
    }

    /// <summary>Whether every two vertices are adjacent, or on the border of one component.</summary>
    private bool IsCliquish(TSet bag)
    {
        for (var rest = bag; Any(rest); rest = Rest(rest))
        {
            int v = First(rest);
            var strangers = Rest(rest) & ~Neighbors[v];
            foreach (var (_, border) in parts)
            {
                if (Any(border & Bit(v)))
                    strangers &= ~border;
            }

            if (Any(strangers))
                return false;
        }

        return true;
    }

    private int FirstFull(TSet separator)
    {
        for (int i = 0; i < parts.Count; i++)
        {
            if (parts[i].Border == separator)
                return i;
        }

        return -1;
    }

    /// <summary>
    /// Lists the components of the rest in <see cref="parts"/>, in the order of their first vertices.
    /// </summary>
    private void Split(TSet separator)
    {
        Cancellation.Check();
        budget.TrySpend(Neighbors.Length * words * words / 4);
        parts.Clear();
        for (var rest = All & ~separator; Any(rest); rest &= ~parts[^1].Component)
            parts.Add(FirstComponent(rest));
    }

    /// <summary>The default hash of a word folds its halves together, which collides badly on sets.</summary>
    private sealed class Scrambled : EqualityComparer<TSet>
    {
        private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

        public static Scrambled Instance { get; } = new();

        public override bool Equals(TSet? x, TSet? y) => x! == y!;

        public override int GetHashCode(TSet set) => typeof(TSet) == typeof(ulong)
            ? (int)((ulong.CreateTruncating(set) * GoldenRatio) >> 32)
            : set.GetHashCode();
    }
}
