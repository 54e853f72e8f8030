using System.Runtime.InteropServices;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search.Kernels;

/// <summary>One 64-bit count a vertex. A struct, so that generic searches are compiled specially for it.</summary>
internal readonly record struct WideChips(long[] Values);

/// <summary>The kernel for any number of vertices and chips, on adjacency lists.</summary>
internal readonly struct SparseKernel(Graph graph) : IKernel<WideChips>
{
    private readonly DharFire fire = new(graph);
    private readonly SparseRequirements requirements = new(graph);
    private readonly byte[] key = new byte[graph.VertexCount];

    public Graph Graph => graph;

    public WideChips Create() => new(new long[graph.VertexCount]);

    public WideChips From(ReadOnlySpan<long> counts) => new(counts.ToArray());

    public long Get(in WideChips chips, int vertex) => chips.Values[vertex];

    public void Set(ref WideChips chips, int vertex, long count) => chips.Values[vertex] = count;

    public void Fill(ref WideChips chips, long count) => chips.Values.AsSpan().Fill(count);

    public void Copy(ref WideChips target, in WideChips source) => source.Values.AsSpan().CopyTo(target.Values);

    public void Add(ref WideChips target, in WideChips left, in WideChips right)
    {
        var (sum, a, b) = (target.Values, left.Values, right.Values);
        for (int v = 0; v < sum.Length; v++)
            sum[v] = a[v] + b[v];
    }

    public void Excess(ref WideChips target, in WideChips left, in WideChips right)
    {
        var (excess, a, b) = (target.Values, left.Values, right.Values);
        for (int v = 0; v < excess.Length; v++)
            excess[v] = Math.Max(0, a[v] - b[v]);
    }

    public void Permute(ref WideChips target, in WideChips source, byte[] images)
    {
        for (int v = 0; v < images.Length; v++)
            target.Values[v] = source.Values[images[v]];
    }

    public bool Covers(in WideChips left, in WideChips right)
    {
        var (a, b) = (left.Values, right.Values);
        for (int v = 0; v < a.Length; v++)
        {
            if (a[v] < b[v])
                return false;
        }

        return true;
    }

    public long Degree(in WideChips chips) => chips.Values.Sum();

    public int SoleVertex(in WideChips chips)
    {
        int first = chips.Values.AsSpan().IndexOfAnyExcept(0);
        return first == chips.Values.AsSpan().LastIndexOfAnyExcept(0) ? first : NoSoleVertex.Several;
    }

    public bool Reach(ref WideChips chips, int vertex, ref WideChips peak)
    {
        var (counts, highest) = (chips.Values, peak.Values);
        while (counts[vertex] == 0)
        {
            if (!FireTowards(counts, vertex))
                return false;
            foreach (int v in fire.Burnt)
                highest[v] = Math.Max(highest[v], counts[v]);
        }

        return true;
    }

    public void Reduce(ref WideChips chips, int q)
    {
        while (FireTowards(chips.Values, q))
        {
        }
    }

    public ReadOnlySpan<byte> Key(in WideChips chips)
    {
        // The width follows from the degree, which equivalent divisors share.
        var counts = chips.Values;
        if (counts.Sum() > byte.MaxValue)
            return MemoryMarshal.AsBytes(counts.AsSpan());
        for (int v = 0; v < counts.Length; v++)
            key[v] = (byte)counts[v];
        return key.AsSpan(0, counts.Length);
    }

    public bool ListRequirements(
        in WideChips chips, int vertex, in WideChips caps, long budget, RequirementList<WideChips> list,
        ProofLog? log) =>
        requirements.List(chips.Values, vertex, caps.Values, budget, list, log);

    private bool FireTowards(long[] chips, int q)
    {
        fire.Burn(chips, q);
        if (!fire.BurntAll)
            fire.FireUnburnt(chips, fire.LegalFirings(chips, q));
        return !fire.BurntAll;
    }
}
