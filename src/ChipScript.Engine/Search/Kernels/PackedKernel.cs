using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChipScript.Engine.Basics;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search.Kernels;

/// <summary>
/// The kernel for up to 256 vertices and <see cref="PackedKernel.MaxDegree"/> chips: a divisor is a few vector
/// registers, and a set a bit mask.
/// </summary>
internal readonly struct PackedKernel<TLanes, TSet>(Graph graph) : IKernel<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, TSet>
    where TSet : unmanaged, IVertexSet<TSet>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly PackedFire<TLanes, TSet> fire = new(graph);

    public Graph Graph => graph;

    public TLanes Create() => default;

    public TLanes From(ReadOnlySpan<long> counts)
    {
        TLanes chips = default;
        for (int v = 0; v < counts.Length; v++)
            PackedKernel.Lane(ref chips, v) = (sbyte)counts[v];
        return chips;
    }

    [MethodImpl(Inline)]
    public long Get(in TLanes chips, int vertex) => PackedKernel.Lane(ref Unsafe.AsRef(in chips), vertex);

    [MethodImpl(Inline)]
    public void Set(ref TLanes chips, int vertex, long count) =>
        chips = chips - chips.Only(vertex) + TLanes.All((int)count).Only(vertex);

    [MethodImpl(Inline)]
    public void Fill(ref TLanes chips, long count) => chips = TLanes.All((int)count);

    [MethodImpl(Inline)]
    public void Copy(ref TLanes target, in TLanes source) => target = source;

    [MethodImpl(Inline)]
    public void Add(ref TLanes target, in TLanes left, in TLanes right) => target = left + right;

    [MethodImpl(Inline)]
    public void Excess(ref TLanes target, in TLanes left, in TLanes right) =>
        target = TLanes.Max(left - right, default);

    [MethodImpl(Inline)]
    public void Permute(ref TLanes target, in TLanes source, byte[] images)
    {
        target = default;
        for (int v = 0; v < images.Length; v++)
            PackedKernel.Lane(ref target, v) = (sbyte)Get(source, images[v]);
    }

    [MethodImpl(Inline)]
    public bool Covers(in TLanes left, in TLanes right) => (left - right).Negative.IsEmpty;

    [MethodImpl(Inline)]
    public long Degree(in TLanes chips) => chips.Sum;

    [MethodImpl(Inline)]
    public int SoleVertex(in TLanes chips)
    {
        var support = (default(TLanes) - chips).Negative;
        return support.Count > 1 ? NoSoleVertex.Several : support.IsEmpty ? NoSoleVertex.Empty : support.First;
    }

    [MethodImpl(Inline)]
    public bool Reach(ref TLanes chips, int vertex, ref TLanes peak) => fire.Reach(ref chips, vertex, ref peak);

    [MethodImpl(Inline)]
    public void Reduce(ref TLanes chips, int q) => fire.Reduce(ref chips, q);

    [MethodImpl(Inline)]
    public ReadOnlySpan<byte> Key(in TLanes chips) =>
        MemoryMarshal.AsBytes(new ReadOnlySpan<TLanes>(in chips))[..graph.VertexCount];

    [MethodImpl(Inline)]
    public bool ListRequirements(
        in TLanes chips, int vertex, in TLanes caps, long budget, RequirementList<TLanes> list, ProofLog? log) =>
        fire.ListRequirements(chips, vertex, caps, (int)budget, list, log);
}

internal static class PackedKernel
{
    /// <summary>
    /// Below the largest byte, so that an edge of that multiplicity, or more, is one that nothing can fire across.
    /// </summary>
    public const int MaxDegree = 126;

    public const int MaxVertices = 256;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref sbyte Lane<TLanes>(ref TLanes lanes, int vertex)
        where TLanes : unmanaged =>
        ref Unsafe.Add(ref Unsafe.As<TLanes, sbyte>(ref lanes), vertex & (Unsafe.SizeOf<TLanes>() - 1));
}
