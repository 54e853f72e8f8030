namespace ChipScript.Language.Runtime;

/// <summary>A record of the library. Its public properties are its fields.</summary>
internal interface IRecord;

internal sealed record EdgeRecord(Vertex From, Vertex To, BigInteger Multiplicity) : IRecord;

internal sealed record GreedyRecord(bool Winnable, FiringScript Script, Divisor Result) : IRecord;

internal sealed record BoundsRecord(BigInteger Lower, BigInteger Upper, string LowerReason, string UpperReason)
    : IRecord;

internal sealed record TallyRecord<T>(T Value, BigInteger Count) : IRecord;

internal sealed class DharRecord(DharResult result) : IRecord
{
    public Seq<Vertex> Unburnt => field ??= result.Unburnt.ToVertices(result.Divisor.Graph);

    public Seq<Vertex> Burnt => field ??= result.Burnt.ToVertices(result.Divisor.Graph);

    public Orientation Orientation => result.Orientation;

    internal DharResult Result => result;
}
