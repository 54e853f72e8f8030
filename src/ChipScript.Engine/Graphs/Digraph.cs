using System.Numerics;

namespace ChipScript.Engine.Graphs;

/// <summary>
/// Arcs, end to end: those from v to other vertices lead to Target[Start[v]..Start[v + 1]], ascending and distinct.
/// </summary>
internal sealed class Digraph
{
    public readonly int[] Start;
    public readonly int[] Target;
    public readonly long[] Weight;

    /// <summary>The number of arcs from each vertex, which is how many chips it needs to fire.</summary>
    public readonly long[] Outdegree;

    /// <summary>The same without loops, which is how many chips it loses by firing.</summary>
    public readonly long[] Loss;

    /// <summary>Each edge is an arc each way.</summary>
    public Digraph(Adjacency edges)
    {
        Start = edges.Start;
        Target = edges.Target;
        Weight = edges.Weight;
        Outdegree = Loss = edges.Valence;
        Reversed = this;
    }

    public Digraph(int vertexCount, IEnumerable<Edge> arcs)
    {
        Start = new int[vertexCount + 1];
        Outdegree = new long[vertexCount];
        Loss = new long[vertexCount];
        List<int> targets = [];
        List<long> weights = [];
        long total = 0;
        foreach (var (from, to, multiplicity) in arcs.OrderBy(arc => ((long)arc.From << 32) + arc.To))
        {
            if ((uint)from >= (uint)vertexCount || (uint)to >= (uint)vertexCount)
                throw new ChipFiringException($"the arc {from} -> {to} has an end outside 0..{vertexCount - 1}");
            if (multiplicity < 1)
                GraphBuilder.CheckArc(from.ToString(), to.ToString(), multiplicity);

            // The total bounds every degree and multiplicity, so those need no check of their own.
            total = checked(total + multiplicity);
            Outdegree[from] += multiplicity;
            if (from == to)
                continue;
            if (Loss[from] == 0 || targets[^1] != to)
            {
                targets.Add(to);
                weights.Add(0);
                Start[from + 1]++;
            }

            weights[^1] += multiplicity;
            Loss[from] += multiplicity;
        }

        for (int v = 0; v < vertexCount; v++)
            Start[v + 1] += Start[v];
        Target = [.. targets];
        Weight = [.. weights];
    }

    public int VertexCount => Outdegree.Length;

    public Digraph Reversed =>
        field ??= new Digraph(VertexCount, Arcs.Select(arc => arc with { From = arc.To, To = arc.From }));

    public StrongComponents Components => field ??= new StrongComponents(this);

    /// <summary>Whether as many arcs enter each vertex as leave it. If it is connected, it is then Eulerian.</summary>
    public bool IsBalanced => Outdegree.AsSpan().SequenceEqual(Reversed.Outdegree);

    public IEnumerable<Edge> Arcs => Enumerable.Range(0, VertexCount).SelectMany(ArcsFrom);

    /// <summary>In the order of their heads, a loop too.</summary>
    public IEnumerable<Edge> ArcsFrom(int v)
    {
        var others = Enumerable.Range(Start[v], Start[v + 1] - Start[v]).Select(i => new Edge(v, Target[i], Weight[i]));
        return Loops(v) == 0 ? others : others.Append(new Edge(v, v, Loops(v))).OrderBy(arc => arc.To);
    }

    public ReadOnlySpan<int> Heads(int v) => Target.AsSpan(Start[v]..Start[v + 1]);

    public long Loops(int v) => Outdegree[v] - Loss[v];

    public long Multiplicity(int from, int to)
    {
        if (from == to)
            return Loops(from);
        return Heads(from).BinarySearch(to) is >= 0 and var i ? Weight[Start[from] + i] : 0;
    }

    /// <summary>The chips that v loses when a script is fired.</summary>
    public Int128 Outflow<T>(T[] firings, int v)
        where T : IBinaryInteger<T>
    {
        var into = Reversed;
        var outflow = checked(Int128.CreateChecked(firings[v]) * Loss[v]);
        for (int i = into.Start[v]; i < into.Start[v + 1]; i++)
            outflow = checked(outflow - (Int128.CreateChecked(firings[into.Target[i]]) * into.Weight[i]));
        return outflow;
    }
}
