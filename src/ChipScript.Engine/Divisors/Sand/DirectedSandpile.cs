using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Sand;

/// <summary>
/// A directed graph with a sink that every vertex reaches. A configuration is superstable if no script that only fires
/// leaves it free of debt. Sets are not enough to decide that, so Speer's script algorithm takes the place of Dhar's.
/// </summary>
internal sealed class DirectedSandpile
{
    // The burning configuration is added in growing doses, the last of which overshoots by at most this share.
    private const int DoseDivisor = 8;

    // Chips with so many more bits than the outdegree are reduced in one go.
    private const int FreeBits = 3;

    // Sand is slow to leave a strong component of this size, so guessing pays. The scripts must fit their integers.
    private const int FewestVerticesToLevel = 128;
    private const int MostBitsToLevel = 65;

    private static readonly ConditionalWeakTable<Graph, DirectedSandpile> Latest = [];

    private readonly Digraph arcs;
    private readonly StrongComponents components;
    private readonly int q;
    private readonly Levelling? levelling;

    private DirectedSandpile(Graph graph, int q)
    {
        this.q = graph.CheckVertex(q);
        arcs = new Digraph(graph.VertexCount, graph.Arcs.Where(arc => arc.From != q));
        components = arcs.Components;
        if (components.Closed.Find(component => component[0] != q) is [var lost, ..])
            throw new ChipFiringException($"no path of arcs leads from {graph.Show(lost)} to the sink {graph.Show(q)}");
        if (arcs.Arcs.All(arc => arc.To == q || arcs.Multiplicity(arc.To, arc.From) == arc.Multiplicity))
            Symmetric = Graph.FromEdges(graph.VertexCount, arcs.Arcs.Where(arc => arc.To == q || arc.From < arc.To));
        else if (components.All.Exists(component => component.Length >= FewestVerticesToLevel))
            levelling = new Levelling(arcs, q);
    }

    /// <summary>
    /// Where the arcs are symmetric away from the sink, the undirected graph with the same reduced Laplacian.
    /// </summary>
    public Graph? Symmetric { get; }

    /// <summary>The arcs, without those that leave the sink.</summary>
    public Digraph Arcs => arcs;

    /// <summary>
    /// The least script in which every vertex fires and none gains, and the chips that it takes from each.
    /// </summary>
    private Burning LeastBurning => field ??= FindBurning();

    public static DirectedSandpile Of(Graph graph, int q)
    {
        if (!Latest.TryGetValue(graph, out var sandpile) || sandpile.q != q)
            Latest.AddOrUpdate(graph, sandpile = new DirectedSandpile(graph, q));
        return sandpile;
    }

    /// <summary>The stable configuration, with 0 on q, and how often each vertex topples on the way.</summary>
    public (long[] Chips, Int128[] Odometer) Topple(ReadOnlySpan<long> original)
    {
        // The undirected graph lacks the loops, and so the chips that they hold back.
        long[] offset = OffSink(v => Symmetric is null ? arcs.Outdegree[v] - 1 : arcs.Loops(v));
        long[] chips = Counts.Add(original.ToArray(), offset, -1);
        Int128[] odometer;
        if (Symmetric is null)
            odometer = StabilizeFromAfar(chips);
        else
            (chips, odometer) = Sandpiles.Topple(new Divisor(chips, Symmetric), q);
        chips[q] = 0;
        return (Counts.Add(chips, offset, 1), odometer);
    }

    /// <summary>
    /// For chips without debt: the burning script is fired, and undone by those that it puts in debt.
    /// </summary>
    public bool IsSuperstable(ReadOnlySpan<long> chips)
    {
        if (Symmetric is not null)
            return new Divisor(chips.ToArray(), Symmetric).IsReduced(q);
        long[] given = chips.ToArray();
        if (Enumerable.Range(0, given.Length).Any(v => v != q && given[v] >= arcs.Loss[v]))
            return false;
        long[] debts = OffSink(v => checked(LeastBurning.Chips[v] - given[v]));
        return Stabilize(debts).AsSpan().SequenceEqual(LeastBurning.Script);
    }

    /// <summary>The superstable configuration, with 0 on q.</summary>
    public long[] Superstable<T>(ReadOnlySpan<T> chips)
        where T : IBinaryInteger<T> =>
            Symmetric is null ? Reduce(chips, null) : Reducer.Superstable(Symmetric, chips, q);

    /// <summary>The superstable configuration, and the script with 0 on q that leads to it.</summary>
    public (long[] Chips, Int128[] Script) WithScript<T>(ReadOnlySpan<T> chips)
        where T : IBinaryInteger<T>
    {
        if (Symmetric is not null)
            return Reducer.WithScript(Symmetric, chips, q);
        var script = new Int128[chips.Length];
        return (Reduce(chips, script), script);
    }

    /// <summary>
    /// The script to the recurrent configuration is the least of all that stabilize, so the odometer is at least its
    /// positive part. With more sand than the graph can hold, that part is nearly everything.
    /// </summary>
    private Int128[] StabilizeFromAfar(long[] excess)
    {
        excess[q] = 0;
        if (levelling is null || Counts.Sum(excess) <= 0)
            return Stabilize(excess);
        Int128[] sure =
            Array.ConvertAll(WithScript<long>(Counts.Scale(excess, -1)).Script, count => Int128.Max(0, -count));
        OffSink(v => checked((long)(excess[v] - arcs.Outflow(sure, v)))).CopyTo(excess, 0);
        return [.. Stabilize(excess).Zip(sure, (rest, first) => rest + first)];
    }

    private long[] Reduce<T>(ReadOnlySpan<T> original, Int128[]? script)
        where T : IBinaryInteger<T>
    {
        T[] chips = original.ToArray();
        if (levelling is null || chips.Any(count => count.GetShortestBitLength() > MostBitsToLevel))
            return ReduceByDigits(chips, script);
        Int128[] levelled = Array.ConvertAll(chips, Int128.CreateChecked);
        if (levelling.TryLevel(levelled) is not { } firings)
            return ReduceByDigits(chips, script);
        long[] debts = OffSink(v => checked((long)-levelled[v]));
        Settle(debts, firings);
        if (script is not null)
            firings.CopyTo(script, 0);
        return Counts.Scale(debts, -1);
    }

    /// <summary>Reads the chips in binary, and reduces after each digit, as in Horner's rule.</summary>
    private long[] ReduceByDigits<T>(T[] chips, Int128[]? script)
        where T : IBinaryInteger<T>
    {
        int digits = (int)OffSink(v => chips[v].GetShortestBitLength() - long.Log2(arcs.Outdegree[v]) - FreeBits).Max();
        long[] debts = OffSink(v => checked(-long.CreateChecked(chips[v] >> digits)));
        Settle(debts, script);
        while (--digits >= 0)
        {
            debts = OffSink(v => checked((2 * debts[v]) - (T.IsOddInteger(chips[v] >> digits) ? 1 : 0)));
            for (int v = 0; v < script?.Length; v++)
                script[v] = checked(2 * script[v]);
            Settle(debts, script);
        }

        return Counts.Scale(debts, -1);
    }

    /// <summary>
    /// Fires the burning script and borrows to clear the debts, until that changes nothing. To borrow is to topple a
    /// debt.
    /// </summary>
    private void Settle(long[] debts, Int128[]? script)
    {
        var toppling = new Toppling(arcs, components, q, debts);
        long largestDose = Math.Max(1, long.MaxValue / 4 / Math.Max(1, LeastBurning.Chips.Sum()));
        Int128 doses = 0;
        toppling.Run();
        while (TryDose(1))
            TryDose((long)Int128.Min(doses / DoseDivisor, largestDose));
        for (int v = 0; v < script?.Length; v++)
            script[v] = checked(script[v] + (doses * LeastBurning.Script[v]) - toppling.Odometer[v]);

        bool TryDose(long times)
        {
            long[] before = [.. debts];
            for (int v = 0; v < debts.Length; v++)
                debts[v] = checked(debts[v] + (times * LeastBurning.Chips[v]));
            doses += times;
            toppling.Run();
            return !debts.AsSpan().SequenceEqual(before);
        }
    }

    /// <summary>All fire once, and whoever has gained by that fires again.</summary>
    private Burning FindBurning()
    {
        long[] once = OffSink(_ => 1);
        long[] gains = OffSink(v => (long)-arcs.Outflow(once, v));
        Int128[] again = Stabilize(gains);
        return new Burning([.. again.Zip(once, (more, first) => more + first)], Counts.Scale(gains, -1));
    }

    private Int128[] Stabilize(long[] excess)
    {
        var toppling = new Toppling(arcs, components, q, excess);
        toppling.Run();
        return toppling.Odometer;
    }

    private long[] OffSink(Func<int, long> count)
    {
        var counts = new long[arcs.VertexCount];
        for (int v = 0; v < counts.Length; v++)
            counts[v] = v == q ? 0 : count(v);
        return counts;
    }

    private sealed record Burning(Int128[] Script, long[] Chips);
}
