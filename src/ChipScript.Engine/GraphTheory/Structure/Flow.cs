using System.Runtime.CompilerServices;

namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>Maximum flows in one network, by shortest augmenting paths.</summary>
internal sealed class Flow
{
    private const int None = -1;
    private const int Source = -2;

    // Arcs come in pairs, so that arc ^ 1 is the way back. Those from one node are a linked list.
    private readonly List<(int To, int Next, long Capacity)> arcs = [];
    private readonly int[] firstArc;
    private readonly int[] enteredBy;
    private readonly int[] queue;
    private readonly bool[] isSink;
    private long[] sent = [];

    private Flow(int nodes)
    {
        firstArc = [.. Enumerable.Repeat(None, nodes)];
        enteredBy = new int[nodes];
        queue = new int[nodes];
        isSink = new bool[nodes];
    }

    /// <summary>Each edge carries one unit, either way.</summary>
    public static Flow AlongEdges(Graph graph)
    {
        var flow = new Flow(graph.VertexCount);
        foreach (var (from, to, multiplicity) in graph.Edges)
            flow.Add(from, to, multiplicity, multiplicity);
        return flow;
    }

    /// <summary>Each vertex v carries one unit, from the node v to the node n + v.</summary>
    public static Flow ThroughVertices(Graph graph)
    {
        int n = graph.VertexCount;
        var flow = new Flow(2 * n);
        for (int v = 0; v < n; v++)
        {
            flow.Add(v, n + v, 1, 0);
            foreach (int w in graph.Neighbors(v))
                flow.Add(n + v, w, 1, 0);
        }

        return flow;
    }

    /// <summary>The greatest flow from some nodes to others, or <paramref name="enough"/> if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Between(ReadOnlySpan<int> sources, ReadOnlySpan<int> sinks, long enough)
    {
        if (sent.Length < arcs.Count)
            sent = new long[arcs.Count];
        Array.Clear(sent);
        Array.Clear(isSink);
        foreach (int sink in sinks)
            isSink[sink] = true;
        long total = 0;
        while (total < enough && FindPath(sources) is not None and var sink)
        {
            long amount = enough - total;
            for (int arc = enteredBy[sink]; arc != Source; arc = enteredBy[arcs[arc ^ 1].To])
                amount = (long)Int128.Min(amount, (Int128)arcs[arc].Capacity - sent[arc]);
            for (int arc = enteredBy[sink]; arc != Source; arc = enteredBy[arcs[arc ^ 1].To])
            {
                sent[arc] += amount;
                sent[arc ^ 1] -= amount;
            }

            total += amount;
        }

        return total;
    }

    private void Add(int from, int to, long capacity, long back)
    {
        arcs.Add((to, firstArc[from], capacity));
        firstArc[from] = arcs.Count - 1;
        arcs.Add((from, firstArc[to], back));
        firstArc[to] = arcs.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindPath(ReadOnlySpan<int> sources)
    {
        Cancellation.Check();
        Array.Fill(enteredBy, None);
        int tail = 0;
        foreach (int source in sources)
        {
            enteredBy[queue[tail++] = source] = Source;
            if (isSink[source])
                return source;
        }

        for (int head = 0; head < tail; head++)
        {
            for (int arc = firstArc[queue[head]]; arc != None; arc = arcs[arc].Next)
            {
                int to = arcs[arc].To;
                if (enteredBy[to] != None || sent[arc] == arcs[arc].Capacity)
                    continue;
                enteredBy[queue[tail++] = to] = arc;
                if (isSink[to])
                    return to;
            }
        }

        return None;
    }
}
