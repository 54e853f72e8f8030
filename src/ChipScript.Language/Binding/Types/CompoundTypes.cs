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

/// <summary>Named fields, in a fixed order.</summary>
internal sealed record RecordType(RecordClass Class, IReadOnlyList<ChipType> Declared) : ChipType
{
    public IReadOnlyList<string> Names => Class.FieldNames;

    public override IReadOnlyList<ChipType> Parts => [.. Declared.Select(part => part.Actual)];

    public override string CSharp => Class.CSharpFor(Parts);

    public override string Described => Class.Name == "edge" ? "an edge" : $"a {this} record";

    protected override string Spelled => Class.Name;

    public override bool HasShapeOf(ChipType other) => other is RecordType record && Class == record.Class;

    public override ChipType WithParts(IReadOnlyList<ChipType> parts) => this with { Declared = parts };

    /// <summary>The C# that reads a field, after the dot.</summary>
    public string MemberFor(int field) => Class.Properties[field];
}
