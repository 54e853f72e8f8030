using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Numerics.BitOperations;

namespace ChipScript.Engine;

/// <summary>Dhar's fire in a vector register. The slack of a vertex is its chips less its burning edges; it catches when that is negative.</summary>
internal sealed class PackedFire<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // With more chips to spend, disjoint threats seldom outnumber them.
    private const int BoundedBudget = 6;

    // One row for each lane, so that an index masked to the vector's width needs no bounds check.
    private readonly TLanes[] rows = new TLanes[Unsafe.SizeOf<TLanes>()];
    private readonly ulong[] neighbors;
    private readonly ulong[] waves;
    private readonly ulong everyVertex;

    // The question that ListRequirements is answering.
    private RequirementList<TLanes>? list;
    private ProofLog? log;
    private TLanes caps;
    private int source;
    private int wholeBudget;

    public PackedFire(Graph graph)
    {
        int n = graph.VertexCount;
        neighbors = new ulong[n];
        waves = new ulong[n];
        everyVertex = ulong.MaxValue >> (64 - n);
        var adjacency = graph.Adjacency;
        for (int v = 0; v < n; v++)
        {
            for (int i = adjacency.Start[v]; i < adjacency.Start[v + 1]; i++)
            {
                neighbors[v] |= 1UL << adjacency.Target[i];
                PackedKernel.Lane(ref rows[v], adjacency.Target[i]) = (sbyte)Math.Min(adjacency.Weight[i], PackedKernel.MaxDegree + 1);
            }
        }
    }

    [MethodImpl(Hot)]
    public bool Reach(ref TLanes chips, int vertex, ref TLanes peak)
    {
        var (current, highest) = (chips, peak);
        bool reached;
        while (!(reached = ((Support(current) >> vertex) & 1) != 0))
        {
            var slack = Burn(current, vertex);
            if (slack.Negative == everyVertex)
                break;
            current = FireUnburnt(current, slack);
            highest = TLanes.Max(highest, current);
        }

        (chips, peak) = (current, highest);
        return reached;
    }

    [MethodImpl(Hot)]
    public void Reduce(ref TLanes chips, int q)
    {
        var current = chips;
        for (TLanes slack; (slack = Burn(current, q)).Negative != everyVertex;)
            current = FireUnburnt(current, slack);
        chips = current;
    }

    [MethodImpl(Hot)]
    public bool ListRequirements(in TLanes chips, int vertex, in TLanes caps, int budget, RequirementList<TLanes> list, ProofLog? log)
    {
        this.list = list;
        this.log = log;
        this.caps = caps;
        (source, wholeBudget) = (vertex, budget);
        ulong open = everyVertex & ~(1UL << vertex);
        var slack = Ignite(chips, 1UL << vertex);
        var affordable = TLanes.Min(caps, TLanes.All(budget));

        // X alone has no legal set, being reduced, so the set contains a vertex with chips. Try each, nearest the fire first; the earlier ones burn.
        for (ulong holders = Support(chips); ;)
        {
            for (ulong doomed; (doomed = (slack + affordable).Negative & open) != 0; open &= ~doomed)
                slack = Ignite(slack, doomed);
            if ((holders &= open) == 0)
                return true;
            ulong catching = holders & slack.Negative, touched = holders & (slack - chips).Negative;
            ulong first = catching != 0 ? catching : touched != 0 ? touched : holders;
            first &= 0 - first;
            open &= ~first;
            log?.Write(Step.Guard, TrailingZeroCount(first));
            if (!Defend(slack, default, open, first, budget))
                return false;
            slack = Ignite(slack, first);
        }
    }

    [MethodImpl(Inline)]
    private static ulong Support(TLanes chips) => (default(TLanes) - chips).Negative;

    /// <summary>Lists the payments that keep the guarded vertices from burning. Each open vertex may burn, or be guarded too.</summary>
    [MethodImpl(Hot)]
    private bool Defend(in TLanes slackBefore, in TLanes paidBefore, ulong open, ulong guarded, int budget)
    {
        if (!list!.Step())
            return false;
        var (slack, paid) = (slackBefore, paidBefore);
        ulong threat = 0;
        while (true)
        {
            for (ulong overrun = slack.Negative & guarded; overrun != 0; overrun &= overrun - 1)
            {
                int vertex = TrailingZeroCount(overrun);
                var owed = PackedKernel.Only(TLanes.Max(default(TLanes) - slack, default), vertex);
                var lanes = owed;
                if ((budget -= PackedKernel.Lane(ref lanes, vertex)) < 0)
                    return true;
                paid += owed;
                slack += owed;
                if ((caps - paid).Negative != 0)
                    return true;
            }

            ulong burning = (slack + TLanes.Min(caps, TLanes.All(budget))).Negative & open;
            if (burning == 0)
            {
                // Only a vertex on the fire's way to a guarded one is worth paying for. If there is no such way, what is paid
                // suffices, and every other requirement of this branch would cover it.
                ulong catching = slack.Negative & open;
                if ((catching & threat) == 0)
                {
                    if (catching == 0 || (threat = Threat(slack, open, guarded)) == 0)
                        return Record(paid, wholeBudget - budget);
                    if (budget <= BoundedBudget && IsHopeless(slack, open & ~threat, guarded, budget))
                    {
                        if (log is not null)
                            WriteThreats(slack, open, guarded, budget + 1);
                        return true;
                    }
                }

                burning = catching & threat;
                burning &= 0 - burning;
                log?.Write(Step.Guard, TrailingZeroCount(burning));
                if (!Defend(slack, paid, open & ~burning, guarded | burning, budget))
                    return false;
            }

            open &= ~burning;
            slack = Ignite(slack, burning);
        }
    }

    /// <summary>
    /// Each threat costs a chip of its own, on one of its vertices or on its victim. So there may be no more disjoint ones than the
    /// budget.
    /// </summary>
    [MethodImpl(Inline)]
    private bool IsHopeless(in TLanes slack, ulong open, ulong guarded, int budget)
    {
        for (ulong threat; budget > 0 && (threat = Threat(slack, open, guarded)) != 0; budget--)
            open &= ~threat;
        return budget == 0;
    }

    /// <summary>Finds the disjoint threats again, and writes each in an order in which its vertices catch.</summary>
    [MethodImpl(Hot)]
    private void WriteThreats(in TLanes slack, ulong open, ulong guarded, int count)
    {
        log!.Write(Step.Threats);
        for (; count > 0; count--)
        {
            ulong threat = Threat(slack, open, guarded);
            open &= ~threat;
            for (var ahead = slack; (ahead.Negative & threat) is not 0 and var wave; threat &= ~wave)
            {
                for (ulong rest = wave; rest != 0; rest &= rest - 1)
                    log.Write(TrailingZeroCount(rest));
                ahead = Ignite(ahead, wave);
            }

            log.Write(Step.EndOfThreat);
        }
    }

    /// <summary>Few open vertices whose burning would overrun a guarded one; none if the fire dies out first.</summary>
    [MethodImpl(Hot)]
    private ulong Threat(in TLanes slack, ulong open, ulong guarded)
    {
        var ahead = slack;
        ulong burnt = 0, negative = ahead.Negative;
        int depth = 0;
        while ((negative & guarded) == 0)
        {
            ulong wave = negative & open & ~burnt;
            if (wave == 0)
                return 0;
            burnt |= waves[depth++] = wave;
            ahead = Ignite(ahead, wave);
            negative = ahead.Negative;
        }

        // Walk back through the waves, blaming for each vertex just enough earlier ones to make it catch.
        ulong threat = 0, blamed = 1UL << TrailingZeroCount(negative & guarded);
        while (depth > 0)
        {
            for (; blamed != 0; blamed &= blamed - 1)
            {
                int vertex = TrailingZeroCount(blamed);
                ulong causes = neighbors[vertex] & burnt;
                int needed = PackedKernel.Lane(ref Unsafe.AsRef(in slack), vertex) + 1 - PopCount(causes & threat);
                for (causes &= ~threat; needed > 0 && causes != 0; needed--, causes &= causes - 1)
                    threat |= causes & (0 - causes);
            }

            burnt &= ~waves[--depth];
            blamed = threat & waves[depth];
        }

        return threat;
    }

    [MethodImpl(Hot)]
    private bool Record(in TLanes paid, int cost)
    {
        // Whatever is covered by a reduced X is reduced too.
        bool reduced = cost <= 1 || Burn(paid, source).Negative == everyVertex;
        log?.Write(reduced ? Step.Leaf : Step.Unreduced);
        if (!reduced)
            return true;
        if (list!.IsFull)
            return false;
        list.Add(cost) = paid;
        return true;
    }

    [MethodImpl(Inline)]
    private TLanes Burn(TLanes chips, int q)
    {
        var slack = chips - PackedKernel.Only(TLanes.All(sbyte.MaxValue), q);
        for (ulong burnt = 0, wave = 1UL << q; wave != 0; wave = slack.Negative & ~burnt)
        {
            burnt |= wave;
            slack = Ignite(slack, wave);
        }

        return slack;
    }

    /// <summary>An unburnt vertex is left with its slack; a burnt one gains a chip for each edge to the unburnt vertices that lost some.</summary>
    [MethodImpl(Inline)]
    private TLanes FireUnburnt(TLanes chips, TLanes slack)
    {
        for (ulong border = (slack - chips).Negative & ~slack.Negative; border != 0; border &= border - 1)
            chips += Row(border);
        return slack.WhereNegative(chips);
    }

    [MethodImpl(Inline)]
    private TLanes Ignite(TLanes slack, ulong vertices)
    {
        for (; vertices != 0; vertices &= vertices - 1)
            slack -= Row(vertices);
        return slack;
    }

    /// <summary>The multiplicities of the edges at the first vertex of a set.</summary>
    [MethodImpl(Inline)]
    private TLanes Row(ulong set) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(rows), (uint)TrailingZeroCount(set) & (uint)(Unsafe.SizeOf<TLanes>() - 1));
}
