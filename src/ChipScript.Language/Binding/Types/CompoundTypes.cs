using ChipScript.Language.Emit;
using ChipScript.Language.Library;

namespace ChipScript.Language.Binding;

internal sealed record ListType(ChipType Declared) : ChipType
{
    public ChipType Element => Declared.Actual;

    public override IReadOnlyList<ChipType> Parts => [Element];

    public override string CSharp => $"Seq<{Element.CSharp}>";

    public override string Described => $"a list {this}";

    protected override string Spelled => $"[{Element}]";

    public override ChipType WithParts(IReadOnlyList<ChipType> parts) => new ListType(parts[0]);
}

internal sealed record DictionaryType(ChipType DeclaredKey, ChipType DeclaredValue) : ChipType
{
    public ChipType Key => DeclaredKey.Actual;

    public ChipType Value => DeclaredValue.Actual;

    /// <summary>What a <c>for</c> sees of it.</summary>
    public ListType Entries => new(new TupleType(Parts));

    public override IReadOnlyList<ChipType> Parts => [Key, Value];

    public override string CSharp => $"Map<{Key.CSharp}, {Value.CSharp}>";

    public override string Described => $"a dictionary {this}";

    protected override string Spelled => $"[{Key}: {Value}]";

    public override ChipType WithParts(IReadOnlyList<ChipType> parts) => new DictionaryType(parts[0], parts[1]);
}

/// <summary>A fixed number of values, each with a type of its own.</summary>
internal abstract record ProductType(IReadOnlyList<ChipType> Declared) : ChipType
{
    public override IReadOnlyList<ChipType> Parts => [.. Declared.Select(part => part.Actual)];

    /// <summary>The C# that makes a value from that of its parts.</summary>
    public abstract string Construct(IReadOnlyList<string> parts);

    /// <summary>The C# that reads a part, after the dot.</summary>
    public abstract string MemberFor(int part);

    public override ChipType WithParts(IReadOnlyList<ChipType> parts) => this with { Declared = parts };
}

internal sealed record TupleType(IReadOnlyList<ChipType> Declared) : ProductType(Declared)
{
    private const int Direct = Runtime.Retyping.DirectItems;

    public override string CSharp =>
        $"ValueTuple<{string.Join(", ", Nested([.. Parts.Select(part => part.CSharp)], _ => Rest.CSharp))}>";

    public override string Described => $"a tuple {this}";

    protected override string Spelled => $"({string.Join(", ", Parts)})";

    private TupleType Rest => new([.. Parts.Skip(Direct)]);

    public override string Construct(IReadOnlyList<string> parts) =>
        $"new {CSharp}({string.Join(", ", Nested(parts, rest => Rest.Construct(rest)))})";

    public override string MemberFor(int part) => $"Item{part + 1}";

    private static IEnumerable<string> Nested(IReadOnlyList<string> items, Func<string[], string> rest) =>
        items.Count <= Direct ? items : items.Take(Direct).Append(rest([.. items.Skip(Direct)]));
}

/// <summary>
/// Named fields, in a fixed order. A record is held in the library's class for such fields if there is one, so that
/// a script's records and the library's are the same thing.
/// </summary>
internal sealed record RecordType(IReadOnlyList<string> Names, IReadOnlyList<ChipType> Declared) : ProductType(Declared)
{
    /// <summary>The class of the library that this type was read from.</summary>
    public RecordClass? Origin { get; init; }

    /// <summary>Whether its values hold more than their fields, so that only the library can make them.</summary>
    public bool IsOpaque => Origin is { IsOpaque: true };

    /// <summary>What scripts may call it.</summary>
    public string? Name => Origin is { } origin && origin.Holds(this) ? origin.Name : null;

    public override string CSharp => Class?.CSharpFor(Parts) ?? $"Record<{Values.CSharp}>";

    public override string Described => Name switch
    {
        null => $"a record {this}",
        "edge" => "an edge",
        var name => $"a {name} record",
    };

    protected override string Spelled =>
        Name ?? $"({string.Join(", ", Names.Zip(Parts, (name, part) => $"{name}: {part}"))})";

    private RecordClass? Class => Origin is { } origin && origin.Holds(this) ? origin : RecordClass.For(this);

    private TupleType Values => new(Parts);

    /// <summary>For <see cref="ChipType.Replace"/>: spells a record by its fields, if a script could make it.</summary>
    public static ChipType? WithoutName(ChipType type) => type is RecordType { IsOpaque: false } record
        ? new RecordType(record.Names, [.. record.Parts.Select(part => part.Replace(WithoutName))])
        : null;

    public override bool HasShapeOf(ChipType other) =>
        other is RecordType record && Names.SequenceEqual(record.Names) && IsOpaque == record.IsOpaque;

    public override string Construct(IReadOnlyList<string> parts) => Class is null
        ? $"new {CSharp}({CSharpText.Literal(string.Join(' ', Names))}, {Values.Construct(parts)})"
        : $"new {CSharp}({string.Join(", ", parts)})";

    public override string MemberFor(int part) => Class?.Properties[part] ?? $"Values.{Values.MemberFor(part)}";

    public int? PositionOf(string name) => Names.ToList().IndexOf(name) is >= 0 and var position ? position : null;
}

/// <summary>A key. Only parameters of the library have this type.</summary>
internal sealed record FunctionType(ChipType Parameter, ChipType Result) : ChipType
{
    public override IReadOnlyList<ChipType> Parts => [Parameter.Actual, Result.Actual];

    public override string CSharp => $"Func<{Parameter.CSharp}, {Result.CSharp}>";

    public override string Described => "a function";

    protected override string Spelled => $"{Parameter} => {Result}";

    public override ChipType WithParts(IReadOnlyList<ChipType> parts) => new FunctionType(parts[0], parts[1]);
}

/// <summary>One type or another. Only parameters of the library have this type.</summary>
internal sealed record EitherType(ChipType First, ChipType Second) : ChipType
{
    public override IReadOnlyList<ChipType> Parts => [First.Actual, Second.Actual];

    public override string CSharp => $"Either<{First.CSharp}, {Second.CSharp}>";

    public override string Described => $"{First.Described} or {Second.Described}";

    protected override string Spelled => $"{First} or {Second}";

    public override ChipType WithParts(IReadOnlyList<ChipType> parts) => new EitherType(parts[0], parts[1]);
}
