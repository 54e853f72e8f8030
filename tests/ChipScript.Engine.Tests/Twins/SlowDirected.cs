using System.Numerics;
using ChipScript.Engine.Arithmetic;

namespace ChipScript.Engine.Tests;

/// <summary>Directed chip-firing from the definitions, on the adjacency matrix. The sink is vertex 0.</summary>
internal sealed class SlowDirected(Graph graph)
{
    private readonly long[][] arcs = graph.AdjacencyMatrix();
    private readonly int[] all = [.. Enumerable.Range(0, graph.VertexCount)];

    /// <summary>Any arcs, loops too, and with <paramref name="hasSink"/> a tree of them into 0.</summary>
    public static Graph Sample(Random random, int mostVertices, bool hasSink = true)
    {
        int n = random.Next(2, mostVertices + 1);
        List<Edge> arcs = [.. Enumerable.Range(0, random.Next(1, 2 * n)).Select(_ => Arc(random.Next(n), n))];
        int[] order = [.. Enumerable.Range(1, n - 1)];
        random.Shuffle(order);
        order = [0, .. order];
        if (hasSink)
            arcs.AddRange(Enumerable.Range(1, n - 1).Select(i => new Edge(order[i], order[random.Next(i)])));
        return Graph.FromArcs(n, arcs);

        Edge Arc(int from, int count) => new(from, random.Next(count), random.Next(1, 3));
    }

    /// <summary>One toppling at a time, in a random order.</summary>
    public (long[] Chips, long[] Odometer) Stabilize(long[] start, Random random)
    {
        long[] chips = [.. start];
        var odometer = new long[chips.Length];
        while (Array.FindAll(all, v => v != 0 && IsReady(chips, v)) is [_, ..] ready)
        {
            int v = ready[random.Next(ready.Length)];
            Fire(chips, v);
            odometer[v]++;
        }

        return (chips, odometer);
    }

    /// <summary>What adding sand to the fullest stable configuration leads to.</summary>
    public HashSet<Divisor> Recurrents(Random random)
    {
        HashSet<Divisor> found = [];
        Stack<Divisor> waiting = new([new Divisor(graph, all.Select(v => v == 0 ? 0 : arcs[v].Sum() - 1))]);
        while (waiting.TryPop(out var here))
        {
            foreach (int v in found.Add(here) ? all[1..] : [])
                waiting.Push(new Divisor(graph, [0, .. Stabilize(here.Plus(v).Chips.ToArray(), random).Chips[1..]]));
        }

        return found;
    }

    /// <summary>The ways to choose an arc out of each vertex, such that all lead to the sink.</summary>
    public long Trees()
    {
        var next = new int[all.Length];
        return From(1);

        long From(int v) => v == all.Length
            ? all.All(start => all.Aggregate(start, (here, _) => next[here]) == 0) ? 1 : 0
            : all.Where(w => arcs[v][w] > 0).Sum(w => arcs[v][next[v] = w] * From(v + 1));
    }

    public bool IsAlive(long[] start)
    {
        long[] chips = [.. start];
        HashSet<string> seen = [];
        while (Array.FindAll(all, v => arcs[v].Sum() > 0 && IsReady(chips, v)) is [var v, ..])
        {
            if (!seen.Add(string.Join(' ', chips)))
                return true;
            Fire(chips, v);
        }

        return false;
    }

    /// <summary>A vector is in a lattice if adding it to the generators leaves the quotient as it was.</summary>
    public bool IsPrincipal(Divisor divisor)
    {
        var rows = Array.ConvertAll(all, v =>
        {
            var change = new long[all.Length];
            Fire(change, v);
            return Array.ConvertAll(change, count => (BigInteger)count);
        });
        BigInteger[] more = [.. divisor.Chips.ToArray().Select(count => (BigInteger)count)];
        return IntegerMatrices.SmithDiagonal(rows).SequenceEqual(IntegerMatrices.SmithDiagonal([.. rows, more]));
    }

    private bool IsReady(long[] chips, int v) => chips[v] >= arcs[v].Sum();

    private void Fire(long[] chips, int v)
    {
        foreach (int w in all)
        {
            chips[v] -= arcs[v][w];
            chips[w] += arcs[v][w];
        }
    }
}
