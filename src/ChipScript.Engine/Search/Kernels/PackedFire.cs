using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChipScript.Engine.Basics;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search.Kernels;

/// <summary>
/// Dhar's fire in a vector register. The slack of a vertex is its chips less its burning edges; it catches when that is
/// negative.
/// </summary>
internal sealed class PackedFire<TLanes, TSet>
    where TLanes : unmanaged, ILanes<TLanes, TSet>
    where TSet : unmanaged, IVertexSet<TSet>
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // One row for each lane, so that an index masked to the vector's width needs no bounds check.
    private readonly TLanes[] rows = new TLanes[Unsafe.SizeOf<TLanes>()];
    private readonly TSet[] neighbors;
    private readonly TSet[] waves;
    private readonly TSet everyVertex;

    // The question that ListRequirements is answering.
    private RequirementList<TLanes>? list;
    private ProofLog? log;
    private TLanes caps;
    private int source;
    private int wholeBudget;

    public PackedFire(Graph graph)
    {
        int n = graph.VertexCount;
        neighbors = new TSet[n];
        waves = new TSet[n];
        var adjacency = graph.Adjacency;
        for (int v = 0; v < n; v++)
        {
            everyVertex |= TSet.Of(v);
            for (int i = adjacency.Start[v]; i < adjacency.Start[v + 1]; i++)
            {
                neighbors[v] |= TSet.Of(adjacency.Target[i]);
                PackedKernel.Lane(ref rows[v], adjacency.Target[i]) =
                    (sbyte)Math.Min(adjacency.Weight[i], PackedKernel.MaxDegree + 1);
            }
        }
    }

    [MethodImpl(Hot)]
    public bool Reach(ref TLanes chips, int vertex, ref TLanes peak)
    {
        var (current, highest) = (chips, peak);
        bool reached;
        while (!(reached = !(Support(current) & TSet.Of(vertex)).IsEmpty))
        {
            var slack = Burn(current, vertex);
            if (IsAllBurnt(slack))
                break;
            current = FireUnburnt(current, slack);
            highest = TLanes.Max(highest, current);
        }

        chips = current;
        peak = highest;
        return reached;
    }

    [MethodImpl(Hot)]
    public void Reduce(ref TLanes chips, int q)
    {
        var current = chips;
        for (TLanes slack; !IsAllBurnt(slack = Burn(current, q));)
            current = FireUnburnt(current, slack);
        chips = current;
    }

    [MethodImpl(Hot)]
    public bool ListRequirements(
        in TLanes chips, int vertex, in TLanes caps, int budget, RequirementList<TLanes> list, ProofLog? log)
    {
        this.list = list;
        this.log = log;
        this.caps = caps;
        source = vertex;
        wholeBudget = budget;
        TSet open = everyVertex - TSet.Of(vertex);
        var slack = Ignite(chips, TSet.Of(vertex));
        var affordable = TLanes.Min(caps, TLanes.All(budget));

        // X alone has no legal set, being reduced, so the set contains a vertex with chips. Try each, nearest the fire
        // first; the earlier ones burn.
        for (TSet holders = Support(chips); ;)
        {
            for (TSet doomed; !(doomed = (slack + affordable).Negative & open).IsEmpty; open -= doomed)
                slack = Ignite(slack, doomed);
            if ((holders &= open).IsEmpty)
                return true;
            TSet catching = holders & slack.Negative, touched = holders & (slack - chips).Negative;
            int holder = (!catching.IsEmpty ? catching : !touched.IsEmpty ? touched : holders).First;
            var first = TSet.Of(holder);
            open -= first;
            log?.Write(Step.Guard, holder);
            if (!Defend(slack, default, open, first, budget))
                return false;
            slack -= Row(holder);
        }
    }

    [MethodImpl(Inline)]
    private static TSet Support(TLanes chips) => (default(TLanes) - chips).Negative;

    [MethodImpl(Inline)]
    private bool IsAllBurnt(in TLanes slack) => (everyVertex - slack.Negative).IsEmpty;

    /// <summary>
    /// Lists the payments that keep the guarded vertices from burning. Each open vertex may burn, or be guarded too.
    /// </summary>
    [MethodImpl(Hot)]
    private bool Defend(in TLanes slackBefore, in TLanes paidBefore, TSet open, TSet guarded, int budget)
    {
        if (!list!.Step())
            return false;
        var (slack, paid) = (slackBefore, paidBefore);
        TSet threat = default;
        while (true)
        {
            for (TSet overrun = slack.Negative & guarded; !overrun.IsEmpty; overrun = overrun.Rest)
            {
                int vertex = overrun.First;
                var owed = (default(TLanes) - slack).Only(vertex);
                var lanes = owed;
                if ((budget -= PackedKernel.Lane(ref lanes, vertex)) < 0)
                    return true;
                paid += owed;
                slack += owed;
                if (!(caps - paid).Negative.IsEmpty)
                    return true;
            }

            TSet burning = (slack + TLanes.Min(caps, TLanes.All(budget))).Negative & open;
            if (burning.IsEmpty)
            {
                // Only a vertex on the fire's way to a guarded one is worth paying for. If there is no such way, what
                // is paid suffices, and every other requirement of this branch would cover it.
                TSet catching = slack.Negative & open;
                if ((catching & threat).IsEmpty)
                {
                    if (catching.IsEmpty || (threat = Threat(slack, open, guarded)).IsEmpty)
                        return Record(paid, wholeBudget - budget);
                    if (IsHopeless(slack, open - threat, guarded, budget))
                    {
                        if (log is not null)
                            WriteThreats(slack, open, guarded, budget + 1);
                        return true;
                    }
                }

                burning = TSet.Of((catching & threat).First);
                log?.Write(Step.Guard, burning.First);
                if (!Defend(slack, paid, open - burning, guarded | burning, budget))
                    return false;
            }

            open -= burning;
            slack = Ignite(slack, burning);
        }
    }

    /// <summary>
    /// Each threat costs a chip of its own, on one of its vertices or on its victim. So there may be no more disjoint
    /// ones than the budget.
    /// </summary>
    [MethodImpl(Inline)]
    private bool IsHopeless(in TLanes slack, TSet open, TSet guarded, int budget)
    {
        for (TSet threat; budget > 0 && !(threat = Threat(slack, open, guarded)).IsEmpty; budget--)
            open -= threat;
        return budget == 0;
    }

    /// <summary>Finds the disjoint threats again, and writes each in an order in which its vertices catch.</summary>
    [MethodImpl(Hot)]
    private void WriteThreats(in TLanes slack, TSet open, TSet guarded, int count)
    {
        log!.Write(Step.Threats);
        for (; count > 0; count--)
        {
            TSet threat = Threat(slack, open, guarded);
            open -= threat;
            for (var ahead = slack; (ahead.Negative & threat) is { IsEmpty: false } wave; threat -= wave)
            {
                for (TSet rest = wave; !rest.IsEmpty; rest = rest.Rest)
                    log.Write(rest.First);
                ahead = Ignite(ahead, wave);
            }

            log.Write(Step.EndOfThreat);
        }
    }

    /// <summary>Few open vertices whose burning would overrun a guarded one; none if the fire dies out first.</summary>
    [MethodImpl(Hot)]
    private TSet Threat(in TLanes slack, TSet open, TSet guarded)
    {
        var ahead = slack;
        TSet burnt = default, negative = ahead.Negative;
        int depth = 0;
        while ((negative & guarded).IsEmpty)
        {
            TSet wave = (negative & open) - burnt;
            if (wave.IsEmpty)
                return default;
            burnt |= waves[depth++] = wave;
            ahead = Ignite(ahead, wave);
            negative = ahead.Negative;
        }

        // Walk back through the waves, blaming for each vertex just enough earlier ones to make it catch.
        TSet threat = default, blamed = TSet.Of((negative & guarded).First);
        while (depth > 0)
        {
            for (; !blamed.IsEmpty; blamed = blamed.Rest)
            {
                int vertex = blamed.First;
                TSet causes = neighbors[vertex] & burnt;
                int needed = PackedKernel.Lane(ref Unsafe.AsRef(in slack), vertex) + 1 - (causes & threat).Count;
                for (causes -= threat; needed > 0 && !causes.IsEmpty; needed--, causes = causes.Rest)
                    threat |= causes - causes.Rest;
            }

            burnt -= waves[--depth];
            blamed = threat & waves[depth];
        }

        return threat;
    }

    [MethodImpl(Hot)]
    private bool Record(in TLanes paid, int cost)
    {
        // Whatever is covered by a reduced X is reduced too.
        bool reduced = cost <= 1 || IsAllBurnt(Burn(paid, source));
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
        var slack = chips - TLanes.All(sbyte.MaxValue).Only(q);
        for (TSet burnt = default, wave = TSet.Of(q); !wave.IsEmpty; wave = slack.Negative - burnt)
        {
            burnt |= wave;
            slack = Ignite(slack, wave);
        }

        return slack;
    }

    /// <summary>
    /// An unburnt vertex is left with its slack; a burnt one gains a chip for each edge to the unburnt vertices that
    /// lost some.
    /// </summary>
    [MethodImpl(Inline)]
    private TLanes FireUnburnt(TLanes chips, TLanes slack)
    {
        for (TSet border = (slack - chips).Negative - slack.Negative; !border.IsEmpty; border = border.Rest)
            chips += Row(border.First);
        return slack.WhereNegative(chips);
    }

    [MethodImpl(Inline)]
    private TLanes Ignite(TLanes slack, TSet vertices)
    {
        for (; !vertices.IsEmpty; vertices = vertices.Rest)
            slack -= Row(vertices.First);
        return slack;
    }

    /// <summary>The multiplicities of the edges at a vertex.</summary>
    [MethodImpl(Inline)]
    private TLanes Row(int vertex) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(rows), (uint)vertex & (uint)(Unsafe.SizeOf<TLanes>() - 1));
}
