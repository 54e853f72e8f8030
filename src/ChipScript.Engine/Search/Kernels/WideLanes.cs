using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ChipScript.Engine.Basics;
using static System.Runtime.Intrinsics.Vector256;
using static ChipScript.Engine.Search.Kernels.LaneParts;
using Part = System.Runtime.Intrinsics.Vector256<sbyte>;

namespace ChipScript.Engine.Search.Kernels;

// Several registers end to end. They are spelled out, because the runtime gives up inlining generic pairs of pairs.
internal readonly struct Lanes128(Part a, Part b, Part c, Part d) : ILanes<Lanes128, Set128>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Part a = a, b = b, c = c, d = d;

    public Set128 Negative
    {
        [MethodImpl(Inline)]
        get => new(Signs(a, b), Signs(c, d));
    }

    public int Sum
    {
        [MethodImpl(Inline)]
        get => Vector256.Sum(a + b + c + d);
    }

    [MethodImpl(Inline)]
    public static Lanes128 operator +(Lanes128 x, Lanes128 y) => new(
        x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d);

    [MethodImpl(Inline)]
    public static Lanes128 operator -(Lanes128 x, Lanes128 y) => new(
        SubtractSaturate(x.a, y.a), SubtractSaturate(x.b, y.b), SubtractSaturate(x.c, y.c),
        SubtractSaturate(x.d, y.d));

    [MethodImpl(Inline)]
    public static Lanes128 All(int value)
    {
        var part = Create((sbyte)value);
        return new(part, part, part, part);
    }

    [MethodImpl(Inline)]
    public static Lanes128 Min(Lanes128 x, Lanes128 y) => new(
        Vector256.Min(x.a, y.a), Vector256.Min(x.b, y.b), Vector256.Min(x.c, y.c), Vector256.Min(x.d, y.d));

    [MethodImpl(Inline)]
    public static Lanes128 Max(Lanes128 x, Lanes128 y) => new(
        Vector256.Max(x.a, y.a), Vector256.Max(x.b, y.b), Vector256.Max(x.c, y.c), Vector256.Max(x.d, y.d));

    [MethodImpl(Inline)]
    public Lanes128 WhereNegative(Lanes128 y) => new(
        Choose(a, y.a), Choose(b, y.b), Choose(c, y.c), Choose(d, y.d));

    [MethodImpl(Inline)]
    public Lanes128 Only(int vertex) => new(
        a & Lane(vertex), b & Lane(vertex - 32), c & Lane(vertex - 64), d & Lane(vertex - 96));
}

internal readonly struct Lanes256(Part a, Part b, Part c, Part d, Part e, Part f, Part g, Part h)
    : ILanes<Lanes256, Set256>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Part a = a, b = b, c = c, d = d, e = e, f = f, g = g, h = h;

    public Set256 Negative
    {
        [MethodImpl(Inline)]
        get => new(Create(Signs(a, b), Signs(c, d), Signs(e, f), Signs(g, h)));
    }

    public int Sum
    {
        [MethodImpl(Inline)]
        get => Vector256.Sum(a + b + c + d + e + f + g + h);
    }

    [MethodImpl(Inline)]
    public static Lanes256 operator +(Lanes256 x, Lanes256 y) => new(
        x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d, x.e + y.e, x.f + y.f, x.g + y.g, x.h + y.h);

    [MethodImpl(Inline)]
    public static Lanes256 operator -(Lanes256 x, Lanes256 y) => new(
        SubtractSaturate(x.a, y.a), SubtractSaturate(x.b, y.b), SubtractSaturate(x.c, y.c),
        SubtractSaturate(x.d, y.d), SubtractSaturate(x.e, y.e), SubtractSaturate(x.f, y.f),
        SubtractSaturate(x.g, y.g), SubtractSaturate(x.h, y.h));

    [MethodImpl(Inline)]
    public static Lanes256 All(int value)
    {
        var part = Create((sbyte)value);
        return new(part, part, part, part, part, part, part, part);
    }

    [MethodImpl(Inline)]
    public static Lanes256 Min(Lanes256 x, Lanes256 y) => new(
        Vector256.Min(x.a, y.a), Vector256.Min(x.b, y.b), Vector256.Min(x.c, y.c), Vector256.Min(x.d, y.d),
        Vector256.Min(x.e, y.e), Vector256.Min(x.f, y.f), Vector256.Min(x.g, y.g), Vector256.Min(x.h, y.h));

    [MethodImpl(Inline)]
    public static Lanes256 Max(Lanes256 x, Lanes256 y) => new(
        Vector256.Max(x.a, y.a), Vector256.Max(x.b, y.b), Vector256.Max(x.c, y.c), Vector256.Max(x.d, y.d),
        Vector256.Max(x.e, y.e), Vector256.Max(x.f, y.f), Vector256.Max(x.g, y.g), Vector256.Max(x.h, y.h));

    [MethodImpl(Inline)]
    public Lanes256 WhereNegative(Lanes256 y) => new(
        Choose(a, y.a), Choose(b, y.b), Choose(c, y.c), Choose(d, y.d), Choose(e, y.e), Choose(f, y.f),
        Choose(g, y.g), Choose(h, y.h));

    [MethodImpl(Inline)]
    public Lanes256 Only(int vertex) => new(
        a & Lane(vertex), b & Lane(vertex - 32), c & Lane(vertex - 64), d & Lane(vertex - 96),
        e & Lane(vertex - 128), f & Lane(vertex - 160), g & Lane(vertex - 192), h & Lane(vertex - 224));
}

internal static class LaneParts
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Signs(Part low, Part high) =>
        low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Part Choose(Part lanes, Part whereNegative) =>
        ConditionalSelect(IsNegative(lanes), whereNegative, lanes);

    /// <summary>All the bits of one lane, counted modulo 256; none if it lies in another part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Part Lane(int index) => Vector256.Equals(Part.Indices, Create((sbyte)index));
}
