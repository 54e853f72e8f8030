using System.Runtime.CompilerServices;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Graphs;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search.Kernels;

/// <summary>
/// The branching fire of <see cref="PackedFire{TLanes, TSet}"/>, where the reasons are given, on adjacency lists with
/// an undo trail.
/// </summary>
internal sealed class SparseRequirements(Graph graph)
{
    private const long Impossible = -1;

    private readonly Adjacency adjacency = graph.Adjacency;
    private readonly DharFire check = new(graph);
    private readonly long[] slack = new long[graph.VertexCount];
    private readonly long[] paid = new long[graph.VertexCount];
    private readonly State[] state = new State[graph.VertexCount];
    private readonly List<int> guarded = [];

    // The burnt vertices in order, each one's place in that order, and the open vertices in the order that they began
    // to catch.
    private readonly List<int> trail = [];
    private readonly int[] place = new int[graph.VertexCount];
    private readonly List<int> catching = [];

    // The threats of all open calls of Defend, each from the guarded vertex back to the fire.
    private readonly List<int> threats = [];
    private readonly bool[] blamed = new bool[graph.VertexCount];

    private RequirementList<WideChips>? list;
    private ProofLog? log;
    private long[] caps = [];
    private long budget;
    private int source;

    // A guarded vertex that the latest trial fire cost more chips, or -1.
    private int overrun;

    private enum State : byte
    {
        Open,
        Burnt,
        Guarded,

        /// <summary>Open, but part of a threat that has been counted.</summary>
        Counted,
    }

    public bool List(long[] chips, int vertex, long[] caps, long budget, RequirementList<WideChips> list, ProofLog? log)
    {
        this.list = list;
        this.log = log;
        this.caps = caps;
        this.budget = budget;
        source = vertex;
        chips.CopyTo(slack, 0);
        Array.Clear(state);
        guarded.Clear();
        threats.Clear();
        trail.Clear();
        catching.Clear();
        Ignite(vertex);
        for (int holder = 0; ; holder++)
        {
            BurnDoomed();
            while (holder < chips.Length && (chips[holder] == 0 || state[holder] != State.Open))
                holder++;
            if (holder == chips.Length)
                return true;
            if (!Defend(holder))
                return false;
            Ignite(holder);
        }
    }

    private bool Defend(int vertex)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!list!.Step())
            return false;
        log?.Write(Step.Guard, vertex);
        var (mark, threatsBefore) = (Mark(), threats.Count);
        state[vertex] = State.Guarded;
        guarded.Add(vertex);
        bool accepted = true;
        while (accepted && BurnDoomed() is not Impossible and var cost)
        {
            while (threats.Count > threatsBefore && state[threats[^1]] != State.Open)
                threats.RemoveAt(threats.Count - 1);
            if (threats.Count == threatsBefore)
            {
                if (!FindThreat())
                {
                    accepted = Record(cost);
                    break;
                }

                if (IsHopeless(threatsBefore, budget - cost))
                    break;
            }

            int next = threats[^1];
            accepted = Defend(next);
            Ignite(next);
        }

        threats.RemoveRange(threatsBefore, threats.Count - threatsBefore);
        Undo(mark);
        guarded.RemoveAt(guarded.Count - 1);
        state[vertex] = State.Open;
        return accepted;
    }

    /// <summary>Burns every vertex that is too dear to guard, and returns the <see cref="Cost"/> after that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long BurnDoomed()
    {
        long cost = Cost();
        for (int burntBefore = -1; burntBefore != trail.Count && cost != Impossible;)
        {
            burntBefore = trail.Count;
            for (int i = 0; i < catching.Count && cost != Impossible; i++)
            {
                int v = catching[i];
                if (state[v] != State.Open || -slack[v] <= Math.Min(caps[v], budget - cost))
                    continue;
                overrun = -1;
                Ignite(v);
                cost = overrun < 0 ? cost : Cost();
            }
        }

        return cost;
    }

    /// <summary>
    /// Whether the threat just found, which starts at <paramref name="first"/>, has more disjoint ones than can be
    /// paid.
    /// </summary>
    private bool IsHopeless(int first, long spare)
    {
        int end = threats.Count, logged = log?.Length ?? 0;
        log?.Write(Step.Threats);
        for (int start = first; ; spare--)
        {
            for (int i = threats.Count - 1; i >= start; i--)
            {
                state[threats[i]] = State.Counted;
                log?.Write(threats[i]);
            }

            log?.Write(Step.EndOfThreat);
            start = threats.Count;
            if (spare == 0 || !FindThreat())
                break;
        }

        for (int i = first; i < threats.Count; i++)
            state[threats[i]] = State.Open;
        threats.RemoveRange(end, threats.Count - end);
        if (spare > 0)
            log?.Length = logged;
        return spare == 0;
    }

    /// <summary>What the guarded vertices must be paid, unless that breaks a cap or the budget.</summary>
    private long Cost()
    {
        long cost = 0;
        foreach (int v in guarded)
        {
            long owed = Math.Max(0, -slack[v]);
            if (owed > Math.Min(caps[v], budget - cost))
                return Impossible;
            cost += owed;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindThreat()
    {
        var mark = Mark();
        overrun = -1;
        for (int i = 0; i < catching.Count && overrun < 0; i++)
        {
            if (state[catching[i]] == State.Open)
                Ignite(catching[i]);
        }

        if (overrun >= 0)
        {
            // The last vertex to burn did the overrunning. Each blamed vertex blames enough earlier ones to make it
            // catch.
            blamed[trail[^1]] = true;
            Blame(overrun, mark.Burnt);
            while (trail.Count > mark.Burnt)
            {
                int v = trail[^1];
                Unburn();
                if (blamed[v])
                {
                    blamed[v] = false;
                    threats.Add(v);
                    Blame(v, mark.Burnt);
                }
            }
        }

        Undo(mark);
        return overrun >= 0;
    }

    /// <summary>
    /// Blames trial-burnt neighbours of a catching vertex, sparing those without which it would still catch.
    /// </summary>
    private void Blame(int vertex, int firstTrial)
    {
        long spare = -slack[vertex] - 1;
        for (int i = adjacency.Start[vertex]; i < adjacency.Start[vertex + 1]; i++)
        {
            int w = adjacency.Target[i];
            if (state[w] != State.Burnt || place[w] < firstTrial || blamed[w])
                continue;
            if (adjacency.Weight[i] <= spare)
                spare -= adjacency.Weight[i];
            else
                blamed[w] = true;
        }
    }

    private bool Record(long cost)
    {
        Array.Clear(paid);
        foreach (int v in guarded)
            paid[v] = Math.Max(0, -slack[v]);
        check.Burn(paid, source);
        log?.Write(check.BurntAll ? Step.Leaf : Step.Unreduced);
        if (!check.BurntAll)
            return true;
        if (list!.IsFull)
            return false;
        paid.CopyTo(list.Add(cost).Values, 0);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ignite(int vertex)
    {
        state[vertex] = State.Burnt;
        place[vertex] = trail.Count;
        trail.Add(vertex);
        for (int i = adjacency.Start[vertex]; i < adjacency.Start[vertex + 1]; i++)
        {
            int w = adjacency.Target[i];
            long before = slack[w];
            if ((slack[w] = before - adjacency.Weight[i]) >= 0)
                continue;
            if (state[w] == State.Guarded)
                overrun = w;
            else if (state[w] == State.Open && before >= 0)
                catching.Add(w);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Unburn()
    {
        int vertex = trail[^1];
        trail.RemoveAt(trail.Count - 1);
        state[vertex] = State.Open;
        for (int i = adjacency.Start[vertex]; i < adjacency.Start[vertex + 1]; i++)
            slack[adjacency.Target[i]] += adjacency.Weight[i];
    }

    private (int Burnt, int Catching) Mark() => (trail.Count, catching.Count);

    private void Undo((int Burnt, int Catching) mark)
    {
        while (trail.Count > mark.Burnt)
            Unburn();
        catching.RemoveRange(mark.Catching, catching.Count - mark.Catching);
    }
}
