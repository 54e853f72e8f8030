using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ChipScript.Engine.Basics;

namespace ChipScript.Engine.Search.Kernels;

// The same lines three times, because the runtime keeps the interface that its vector types share to itself.
internal readonly struct Lanes16(Vector128<sbyte> lanes) : ILanes<Lanes16, Set64>
{
    private readonly Vector128<sbyte> lanes = lanes;

    public Set64 Negative => new(lanes.ExtractMostSignificantBits());

    public int Sum => Vector128.Sum(lanes);

    public static Lanes16 operator +(Lanes16 left, Lanes16 right) => new(left.lanes + right.lanes);

    public static Lanes16 operator -(Lanes16 left, Lanes16 right) =>
        new(Vector128.SubtractSaturate(left.lanes, right.lanes));

    public static Lanes16 All(int value) => new(Vector128.Create((sbyte)value));

    public static Lanes16 Min(Lanes16 left, Lanes16 right) => new(Vector128.Min(left.lanes, right.lanes));

    public static Lanes16 Max(Lanes16 left, Lanes16 right) => new(Vector128.Max(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes16 WhereNegative(Lanes16 replacement) =>
        new(Vector128.ConditionalSelect(Vector128.IsNegative(lanes), replacement.lanes, lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes16 Only(int vertex) =>
        new(lanes & Vector128.Equals(Vector128<sbyte>.Indices, Vector128.Create((sbyte)vertex)));
}

internal readonly struct Lanes32(Vector256<sbyte> lanes) : ILanes<Lanes32, Set64>
{
    private readonly Vector256<sbyte> lanes = lanes;

    public Set64 Negative => new(lanes.ExtractMostSignificantBits());

    public int Sum => Vector256.Sum(lanes);

    public static Lanes32 operator +(Lanes32 left, Lanes32 right) => new(left.lanes + right.lanes);

    public static Lanes32 operator -(Lanes32 left, Lanes32 right) =>
        new(Vector256.SubtractSaturate(left.lanes, right.lanes));

    public static Lanes32 All(int value) => new(Vector256.Create((sbyte)value));

    public static Lanes32 Min(Lanes32 left, Lanes32 right) => new(Vector256.Min(left.lanes, right.lanes));

    public static Lanes32 Max(Lanes32 left, Lanes32 right) => new(Vector256.Max(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes32 WhereNegative(Lanes32 replacement) =>
        new(Vector256.ConditionalSelect(Vector256.IsNegative(lanes), replacement.lanes, lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes32 Only(int vertex) =>
        new(lanes & Vector256.Equals(Vector256<sbyte>.Indices, Vector256.Create((sbyte)vertex)));
}

internal readonly struct Lanes64(Vector512<sbyte> lanes) : ILanes<Lanes64, Set64>
{
    private readonly Vector512<sbyte> lanes = lanes;

    public Set64 Negative => new(lanes.ExtractMostSignificantBits());

    public int Sum => Vector512.Sum(lanes);

    // Without AVX-512, the runtime would work out its own such vector each time.
    private static Vector512<sbyte> Indices
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.Create(Vector256<sbyte>.Indices, Vector256<sbyte>.Indices + Vector256.Create((sbyte)32));
    }

    public static Lanes64 operator +(Lanes64 left, Lanes64 right) => new(left.lanes + right.lanes);

    public static Lanes64 operator -(Lanes64 left, Lanes64 right) =>
        new(Vector512.SubtractSaturate(left.lanes, right.lanes));

    public static Lanes64 All(int value) => new(Vector512.Create((sbyte)value));

    public static Lanes64 Min(Lanes64 left, Lanes64 right) => new(Vector512.Min(left.lanes, right.lanes));

    public static Lanes64 Max(Lanes64 left, Lanes64 right) => new(Vector512.Max(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes64 WhereNegative(Lanes64 replacement) =>
        new(Vector512.ConditionalSelect(Vector512.IsNegative(lanes), replacement.lanes, lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes64 Only(int vertex) => new(lanes & Vector512.Equals(Indices, Vector512.Create((sbyte)vertex)));
}
