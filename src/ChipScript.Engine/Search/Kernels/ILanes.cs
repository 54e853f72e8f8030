using ChipScript.Engine.Basics;

namespace ChipScript.Engine.Search.Kernels;

/// <summary>
/// One signed byte a vertex, in a vector register. Where the processor lacks a width, the runtime builds it from
/// narrower ones.
/// </summary>
internal interface ILanes<TSelf, TSet>
    where TSelf : unmanaged, ILanes<TSelf, TSet>
    where TSet : unmanaged, IVertexSet<TSet>
{
    /// <summary>The lanes that are negative.</summary>
    TSet Negative { get; }

    /// <summary>The sum of the lanes, modulo 256.</summary>
    int Sum { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    /// <summary>Saturates, so that a lane stays negative however many edges burn.</summary>
    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf All(int value);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>Takes each lane from <paramref name="replacement"/> where this one is negative.</summary>
    TSelf WhereNegative(TSelf replacement);

    /// <summary>One lane, counted modulo 256, and zeros elsewhere.</summary>
    TSelf Only(int vertex);
}
