using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>
/// Decides whether a connected graph of at most 64 vertices has a scramble of order k.
/// <para>
/// Each bond of fewer than k edges has a barren side, which holds no egg, and once those sides are chosen every other
/// connected set may as well be an egg. The search takes the smaller sides, and looks for k - 1 vertices that meet
/// every egg. If there are some, they are a demand: a component of the rest must be an egg. Each way to meet the demand
/// turns some bonds round, and is tried in turn. Demands hold for every scramble, so they are kept.
/// </para>
/// </summary>
internal sealed class ScrambleSearch
{
    private readonly ulong[] rows;
    private readonly ulong all;
    private readonly int order;
    private readonly Effort effort;

    // The smaller side of each bond. Those of fewer than k vertices are barren, or else they would meet every egg.
    private readonly ulong[] settled;
    private readonly ulong[] open;
    private readonly List<Candidate[]> demands = [];
    private readonly Dictionary<ulong, Candidate?> candidates = [];

    // Sets that hold no egg, given the choices so far, because every way on from there has failed.
    private readonly List<ulong> refuted = [];
    private readonly List<ulong> eggs = [];

    private ScrambleSearch(Graph graph, int order, List<ulong> bonds, Effort effort)
    {
        this.order = order;
        this.effort = effort;
        rows = Bits.Rows(graph);
        all = Bits.Below(rows.Length);
        settled = [.. bonds.Where(side => Bits.Size(side) < order)];
        open = [.. bonds.Where(side => Bits.Size(side) >= order)];
    }

    /// <summary>The eggs of a scramble of at least this order, or null if there is none.</summary>
    public static List<ulong>? Find(Graph graph, int order, Effort effort)
    {
        if (order > graph.VertexCount)
            return null;
        var search = new ScrambleSearch(graph, order, SmallCuts.Bonds(graph, order - 1, effort), effort);
        return search.Solve(new Sides(search.open.Length)) ? search.eggs : null;
    }

    private bool Solve(Sides fertile)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        while (true)
        {
            if (!Propagate(fertile, out var choices))
                return false;
            if (choices is not null)
                return TryEach(choices, fertile);
            if (FindHittingSet(fertile) is not { } hitting)
                return true;
            demands.Add([.. Bits.Components(rows, all & ~Padded(hitting)).Select(CandidateFor).OfType<Candidate>()]);
        }
    }

    private bool TryEach(Candidate[] choices, Sides fertile)
    {
        int known = refuted.Count;
        foreach (var choice in choices)
        {
            var extended = fertile.Clone();
            extended.Add(choice.Sides);
            if (Solve(extended))
                return true;
            refuted.Add(choice.Vertices);
        }

        refuted.RemoveRange(known, refuted.Count - known);
        return false;
    }

    /// <summary>
    /// Meets the demands that leave no choice, and gives the fewest choices of any that is still unmet.
    /// </summary>
    private bool Propagate(Sides fertile, out Candidate[]? choices)
    {
        choices = null;
        for (bool hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            choices = null;
            effort.Spend(demands.Count * (1L + (open.Length / 1024)));
            for (int i = demands.Count - 1; i >= 0; i--)
            {
                var possible = Array.FindAll(demands[i], candidate => IsPossible(candidate, fertile));
                if (possible.Length == 0)
                    return false;
                if (possible.Length == 1)
                    hasChanged |= fertile.Add(possible[0].Sides);
                else if (possible.Length < (choices?.Length ?? int.MaxValue)
                    && !possible.Any(one => fertile.Admits(one.Sides)))
                    choices = [.. possible.OrderByDescending(one => Bits.Size(one.Vertices))];
            }
        }

        return true;
    }

    private bool IsPossible(Candidate candidate, Sides fertile) =>
        !fertile.ClashesWith(candidate.Sides) && !refuted.Exists(barren => (candidate.Vertices & ~barren) == 0);

    private ulong? FindHittingSet(Sides fertile)
    {
        ulong[] barren = [.. settled, .. open.Select((side, bond) => fertile.HasSmaller(bond) ? all & ~side : side)];
        var family = new EggFamily(rows, barren, effort);
        eggs.RemoveAll(egg => !family.IsEgg(egg));
        if (eggs.Count == 0)
            eggs.AddRange(Enumerable.Range(0, rows.Length).Select(v => family.Around(v, all, 0)).Distinct());
        return new HittingSets<ulong>(eggs, effort, family.Avoiding).Find(order - 1);
    }

    /// <summary>Spends the vertices that a hitting set has to spare on making its demand harder to meet.</summary>
    private ulong Padded(ulong hitting)
    {
        while (Bits.Size(hitting) < order - 1)
        {
            ulong largest = Bits.Components(rows, all & ~hitting).MaxBy(Bits.Size);
            hitting |= Bits.Only(Bits.ToArray(largest).MinBy(v =>
                Bits.Components(rows, largest & ~Bits.Only(v)).Select(Bits.Size).DefaultIfEmpty().Max()));
        }

        return hitting;
    }

    private Candidate? CandidateFor(ulong component)
    {
        if (candidates.TryGetValue(component, out var known))
            return known;
        if (Array.Exists(settled, side => (component & ~side) == 0))
            return candidates[component] = null;
        if ((long)candidates.Count * open.Length > 64L * Limits.Entries)
            throw new OutOfReachException();
        return candidates[component] = new Candidate(component, new Sides(open, component));
    }

    /// <summary>A connected set that could be an egg, and the sides that would then hold one.</summary>
    private sealed record Candidate(ulong Vertices, Sides Sides);

    /// <summary>A set of sides of the open bonds: a bit for each bond's smaller side, and one for its larger.</summary>
    private sealed class Sides(int bonds)
    {
        private readonly ulong[] smaller = new ulong[(bonds + 63) / 64];
        private readonly ulong[] larger = new ulong[(bonds + 63) / 64];

        public Sides(ulong[] bonds, ulong held)
            : this(bonds.Length)
        {
            for (int bond = 0; bond < bonds.Length; bond++)
            {
                if ((held & ~bonds[bond]) == 0)
                    smaller[bond / 64] |= Bits.Only(bond % 64);
                if ((held & bonds[bond]) == 0)
                    larger[bond / 64] |= Bits.Only(bond % 64);
            }
        }

        public bool HasSmaller(int bond) => Bits.Has(smaller[bond / 64], bond % 64);

        public Sides Clone()
        {
            var clone = new Sides(bonds);
            clone.Add(this);
            return clone;
        }

        /// <summary>Returns whether any of them is new.</summary>
        public bool Add(Sides other)
        {
            ulong added = 0;
            for (int i = 0; i < smaller.Length; i++)
            {
                added |= (other.smaller[i] & ~smaller[i]) | (other.larger[i] & ~larger[i]);
                smaller[i] |= other.smaller[i];
                larger[i] |= other.larger[i];
            }

            return added != 0;
        }

        public bool ClashesWith(Sides other)
        {
            for (int i = 0; i < smaller.Length; i++)
            {
                if (((smaller[i] & other.larger[i]) | (larger[i] & other.smaller[i])) != 0)
                    return true;
            }

            return false;
        }

        /// <summary>For sides that do not clash with these: whether they need no bond turned round.</summary>
        public bool Admits(Sides other)
        {
            for (int i = 0; i < smaller.Length; i++)
            {
                if ((other.smaller[i] & ~smaller[i]) != 0)
                    return false;
            }

            return true;
        }
    }
}
