using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Reduction.Multiscale;

/// <summary>
/// Rounds of Dhar's algorithm in which the fire is not lit anew. After the unburnt set has fired, only the vertices
/// whose reason to burn is gone are put out, so a round costs about the length of the front, and not the whole graph.
/// </summary>
internal sealed class LastingFire
{
    private const long Unburnt = long.MaxValue;

    // More than a sink can gain or lose in any run that ends.
    private const long Endless = 1L << 61;

    private readonly (int Target, int Weight)[] edges;
    private readonly State[] states;

    // Bits for the unburnt vertices beside the fire, and the words that have any. Going in order spares the cache.
    private readonly ulong[] front;
    private readonly List<int> frontWords = [];

    // The burnt vertices that have lost their reason in this round, and the unburnt ones that may have one.
    private readonly List<int> relieved = [];
    private readonly List<int> endangered = [];
    private readonly int[] queue;
    private long round;

    public LastingFire(Adjacency graph)
    {
        edges = new (int, int)[graph.Target.Length];
        for (int i = 0; i < edges.Length; i++)
            edges[i] = (graph.Target[i], checked((int)graph.Weight[i]));
        states = new State[graph.Valence.Length];
        for (int v = 0; v < states.Length; v++)
            states[v] = new State { FirstEdge = graph.Start[v], Degree = graph.Start[v + 1] - graph.Start[v] };
        front = new ulong[(states.Length + 63) / 64];
        queue = new int[states.Length + 1];
    }

    /// <summary>How often a vertex has caught fire so far, which measures the work.</summary>
    public long Burnings { get; private set; }

    /// <summary>
    /// Clears all debts but those of the sinks, and adds to the script. Debts light the fire, sinks cannot burn, and
    /// what burns has to borrow. Vertex 0 must be a sink, and stays still.
    /// </summary>
    public void Borrow(long[] chips, bool[] isSink, long[] script) => Play(chips, isSink, Endless, script);

    /// <summary>Fires legal sets without sinks until there is none. Only sinks may be in debt.</summary>
    public void Lend(long[] chips, bool[] isSink, long[] script) => Play(chips, isSink, -Endless, script);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Play(long[] chips, bool[] isSink, long onSinks, long[] script)
    {
        round = 0;
        for (int v = 0; v < states.Length; v++)
        {
            ref var state = ref states[v];
            state.Slack = isSink[v] ? onSinks : chips[v];
            state.BurntAt = Unburnt;
            state.Firings = 0;
            if (state.Slack < 0)
                endangered.Add(v);
        }

        for (Spread(); FireUnburnt(); Spread())
        {
            Cancellation.Check();
            round++;
            foreach (int v in relieved)
                Douse(v);
            relieved.Clear();
        }

        // With no front left, either all have burnt or none has, so rounds that are still open cancel in differences.
        for (int v = 0; v < states.Length; v++)
        {
            long firings = states[v].Firings;
            script[v] = checked(script[v] + firings - states[0].Firings);
            foreach (var (w, weight) in EdgesOf(states[v]))
                chips[v] = checked(chips[v] - (weight * (firings - states[w].Firings)));
        }
    }

    /// <summary>Lights the vertices that have reason to burn, and lets the fire run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread()
    {
        foreach (int v in endangered)
        {
            if (states[v].BurntAt != Unburnt)
                continue;
            if (states[v].Slack < 0)
                Burn(v);
            else
                JoinFront(v);
        }

        endangered.Clear();
    }

    /// <summary>Runs the fire from one vertex. Those that had reason to burn already wait for their own turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Burn(int vertex)
    {
        var (states, queue) = (this.states, this.queue);
        queue[0] = vertex;
        for (int head = 0, count = 1; head < count; head++)
        {
            ref var state = ref states[queue[head]];
            state.BurntAt = ++Burnings;
            state.Firings += round;
            foreach (var (w, weight) in EdgesOf(state))
            {
                ref var next = ref states[w];
                long before = next.Slack;
                long after = before - (weight & MaskOf(next.BurntAt == Unburnt));
                next.Slack = after;
                queue[count] = w;
                count += (int)((after & ~before) >>> 63);
                if (after >= 0)
                    JoinFront(w);
            }
        }
    }

    /// <summary>Moves a chip over each edge of the front, and returns whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FireUnburnt()
    {
        frontWords.Sort();
        int kept = 0;
        for (int i = 0; i < frontWords.Count; i++)
        {
            int word = frontWords[i];
            ulong paying = 0;
            for (ulong bits = front[word]; bits != 0; bits &= bits - 1)
            {
                int bit = BitOperations.TrailingZeroCount(bits);
                int v = (word * 64) + bit;
                if (states[v].BurntAt == Unburnt && Pays(v))
                    paying |= 1UL << bit;
            }

            front[word] = paying;
            if (paying != 0)
                frontWords[kept++] = word;
        }

        frontWords.RemoveRange(kept, frontWords.Count - kept);
        return kept > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Pays(int vertex)
    {
        var states = this.states;
        ref var state = ref states[vertex];
        long paid = 0;
        foreach (var (w, weight) in EdgesOf(state))
        {
            ref var next = ref states[w];
            long moved = weight & MaskOf(next.BurntAt != Unburnt);
            long before = next.Slack;
            paid += moved;
            next.Slack = before + moved;
            if ((before & ~(before + moved)) < 0)
                relieved.Add(w);
        }

        state.Slack -= paid;
        if (state.Slack < 0)
            endangered.Add(vertex);
        return paid > 0;
    }

    /// <summary>Puts out a vertex that now withstands the fire, and those that burnt only because of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Douse(int vertex)
    {
        var (states, queue) = (this.states, this.queue);
        queue[0] = vertex;
        for (int head = 0, count = 1; head < count; head++)
        {
            ref var state = ref states[queue[head]];
            long burntAt = state.BurntAt;
            long heat = 0;
            foreach (var (w, weight) in EdgesOf(state))
            {
                ref var next = ref states[w];
                long spared = weight & MaskOf(next.BurntAt > burntAt);
                long burns = MaskOf(next.BurntAt != Unburnt);
                long before = next.Slack;
                next.Slack = before + spared;
                heat += spared & burns;
                queue[count] = w;
                count += (int)((before & ~(before + spared) & burns) >>> 63);
            }

            state.Slack -= heat;
            state.BurntAt = Unburnt;
            state.Firings -= round;
            endangered.Add(queue[head]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void JoinFront(int vertex)
    {
        ref ulong word = ref front[vertex >> 6];
        if (word == 0)
            frontWords.Add(vertex >> 6);
        word |= 1UL << (vertex & 63);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<(int Target, int Weight)> EdgesOf(in State state) => new(edges, state.FirstEdge, state.Degree);

    /// <summary>
    /// All bits or none. What a neighbour does is unpredictable, so it is masked and not branched on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MaskOf(bool condition) => -(long)Unsafe.BitCast<bool, byte>(condition);

    private struct State
    {
        /// <summary>Chips less the edges to vertices that burnt earlier. Negative is a reason to burn.</summary>
        public long Slack;
        public long BurntAt;

        /// <summary>The rounds spent unburnt; while unburnt, that less the present round.</summary>
        public long Firings;
        public int FirstEdge;
        public int Degree;
    }
}
