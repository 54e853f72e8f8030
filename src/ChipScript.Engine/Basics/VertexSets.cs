using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Numerics.BitOperations;

namespace ChipScript.Engine.Basics;

/// <summary>A set of vertices, one bit each. Its default value is the empty set.</summary>
internal interface IVertexSet<TSelf>
    where TSelf : unmanaged, IVertexSet<TSelf>
{
    bool IsEmpty { get; }

    int Count { get; }

    /// <summary>The least vertex of a set that has one.</summary>
    int First { get; }

    /// <summary>The set without its least vertex.</summary>
    TSelf Rest { get; }

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf Of(int vertex);
}

internal readonly struct Set64(ulong bits) : IVertexSet<Set64>
{
    private readonly ulong bits = bits;

    public bool IsEmpty => bits == 0;

    public int Count => PopCount(bits);

    public int First => TrailingZeroCount(bits);

    public Set64 Rest => new(bits & (bits - 1));

    public static Set64 operator &(Set64 left, Set64 right) => new(left.bits & right.bits);

    public static Set64 operator |(Set64 left, Set64 right) => new(left.bits | right.bits);

    public static Set64 operator -(Set64 left, Set64 right) => new(left.bits & ~right.bits);

    public static Set64 Of(int vertex) => new(1UL << vertex);
}

// The wider sets are spelled out, because the runtime gives up inlining generic pairs of pairs.
internal readonly struct Set128(ulong a, ulong b) : IVertexSet<Set128>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly ulong a = a, b = b;

    public bool IsEmpty => (a | b) == 0;

    public int Count
    {
        [MethodImpl(Inline)]
        get => PopCount(a) + PopCount(b);
    }

    public int First
    {
        [MethodImpl(Inline)]
        get => a != 0 ? TrailingZeroCount(a) : 64 + TrailingZeroCount(b);
    }

    public Set128 Rest
    {
        [MethodImpl(Inline)]
        get => new(a & (a - 1), b & (b - (a == 0 ? 1UL : 0)));
    }

    [MethodImpl(Inline)]
    public static Set128 operator &(Set128 x, Set128 y) => new(x.a & y.a, x.b & y.b);

    [MethodImpl(Inline)]
    public static Set128 operator |(Set128 x, Set128 y) => new(x.a | y.a, x.b | y.b);

    [MethodImpl(Inline)]
    public static Set128 operator -(Set128 x, Set128 y) => new(x.a & ~y.a, x.b & ~y.b);

    [MethodImpl(Inline)]
    public static Set128 Of(int vertex) => new((vertex < 64 ? 1UL : 0) << vertex, (vertex < 64 ? 0 : 1UL) << vertex);
}

internal readonly struct Set256(Vector256<ulong> words) : IVertexSet<Set256>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<ulong> words = words;

    public bool IsEmpty => words == Vector256<ulong>.Zero;

    public int Count
    {
        [MethodImpl(Inline)]
        get => PopCount(words[0]) + PopCount(words[1]) + PopCount(words[2]) + PopCount(words[3]);
    }

    public int First
    {
        [MethodImpl(Inline)]
        get
        {
            int word = TrailingZeroCount(~Vector256.IsZero(words).ExtractMostSignificantBits()) & 3;
            return (64 * word) + TrailingZeroCount(words.GetElement(word));
        }
    }

    public Set256 Rest
    {
        [MethodImpl(Inline)]
        get => new(words & (words + Word(TrailingZeroCount(~Vector256.IsZero(words).ExtractMostSignificantBits()))));
    }

    public static Set256 operator &(Set256 x, Set256 y) => new(x.words & y.words);

    public static Set256 operator |(Set256 x, Set256 y) => new(x.words | y.words);

    public static Set256 operator -(Set256 x, Set256 y) => new(Vector256.AndNot(x.words, y.words));

    [MethodImpl(Inline)]
    public static Set256 Of(int vertex) => new(Word(vertex >> 6) & Vector256.Create(1UL << vertex));

    /// <summary>All the bits of one word.</summary>
    [MethodImpl(Inline)]
    private static Vector256<ulong> Word(int index) =>
        Vector256.Equals(Vector256<ulong>.Indices, Vector256.Create((ulong)index));
}
