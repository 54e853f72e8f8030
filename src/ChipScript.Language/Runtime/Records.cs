namespace ChipScript.Language.Runtime;

/// <summary>
/// A record. In one of the library, the public properties are the fields, and have the types of values.
/// </summary>
internal interface IRecord
{
    IEnumerable<(string Name, object Value)> Fields =>
        Values.FieldsOf(GetType()).Select(member => (member.Name, member.Property.GetValue(this)!));
}

/// <summary>
/// A record that a script makes: the names of its fields with spaces between, and a tuple of their values.
/// </summary>
internal sealed class Record<TTuple>(string names, TTuple values) : IRecord, IComparable
    where TTuple : struct
{
    public TTuple Values => values;

    public IEnumerable<(string Name, object Value)> Fields => names.Split(' ').Zip(Runtime.Values.PartsOf(values));

    public override bool Equals(object? obj) =>
        obj is Record<TTuple> other && EqualityComparer<TTuple>.Default.Equals(values, other.Values);

    public override int GetHashCode() => values.GetHashCode();

    public int CompareTo(object? obj) => Order<TTuple>.Instance.Compare(values, ((Record<TTuple>)obj!).Values);
}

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

    public override bool Equals(object? obj) =>
        obj is DharRecord other && Values.PartsOf(this).SequenceEqual(Values.PartsOf(other));

    public override int GetHashCode() => Burnt.GetHashCode();
}
