namespace ChipScript.Language.Binding;

/// <summary>A type without parts.</summary>
internal abstract record SimpleType(string Name, string CSharpName) : ChipType
{
    public override string CSharp => CSharpName;

    protected override string Spelled => Name;
}

internal abstract record NumberType(string Name, string CSharpName) : SimpleType(Name, CSharpName);

internal sealed record IntType() : NumberType("int", "BigInteger");

internal sealed record FractionType() : NumberType("fraction", "Fraction");

internal sealed record BoolType() : SimpleType("bool", "bool");

internal sealed record StringType() : SimpleType("string", "string");

internal sealed record VertexType() : SimpleType("vertex", "Vertex");

internal sealed record GraphType() : SimpleType("graph", "Graph");

internal sealed record OrientationType() : SimpleType("orientation", "Orientation");

/// <summary>A number for each vertex of a graph.</summary>
internal abstract record CountsType(string Name, string CSharpName) : SimpleType(Name, CSharpName);

internal sealed record DivisorType() : CountsType("divisor", "Divisor");

internal sealed record ScriptType() : CountsType("script", "FiringScript");

internal sealed record NothingType() : SimpleType("nothing", "void")
{
    public override string Described => "no value";
}

/// <summary>A sum of vertices that does not yet know its graph. No variable has this type.</summary>
internal sealed record SumType() : SimpleType("sum of vertices", "FormalSum");

/// <summary>A name that is no variable, or arithmetic on one. Its place decides if it is a vertex or a slip.</summary>
internal sealed record BareNameType() : SimpleType("name", "object");

/// <summary>A value or an <see cref="Runtime.IDraft"/> of it. Scripts never see this type.</summary>
internal sealed record DraftType() : SimpleType("draft", "object");

/// <summary>The type of whatever had an error. It fits everywhere, so that one mistake gives one message.</summary>
internal sealed record ErrorType() : SimpleType("?", "object");

/// <summary>Any type, in a signature of the library.</summary>
internal sealed record TypeParameter(string Name) : SimpleType(Name, Name);

/// <summary>A type that later use will show, such as that of the items of an empty list.</summary>
internal sealed record Hole : ChipType
{
    private ChipType? solution;

    public override ChipType Actual => solution?.Actual ?? this;

    public override IReadOnlyList<ChipType> Parts => solution?.Parts ?? [];

    public override string CSharp => solution?.CSharp ?? "object";

    public override string Described => solution?.Described ?? base.Described;

    protected override string Spelled => "?";

    public void Fill(ChipType type) => solution = type;

    public bool Equals(Hole? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
