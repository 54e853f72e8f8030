using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;

namespace ChipScript.Language.Binding;

/// <summary>A typed expression. Every name in it is resolved, and every conversion is spelled out.</summary>
internal abstract record Bound(ChipType Declared)
{
    public ChipType Type => Declared.Actual;

    public GraphFacts? Facts { get; init; }
}

internal sealed record BoundError() : Bound(ChipType.Error);

/// <summary>A BigInteger, bool or string.</summary>
internal sealed record BoundLiteral(object Value) : Bound(TypeOf(Value))
{
    private static ChipType TypeOf(object value) => value switch
    {
        BigInteger => ChipType.Int,
        bool => ChipType.Bool,
        _ => ChipType.String,
    };
}

/// <summary>A place in the script, passed to the runtime so that it can be blamed later.</summary>
internal sealed record BoundSite(Location Location) : Bound(ChipType.Int);

/// <summary>A large constant, as JSON, which is far quicker to read than to compile.</summary>
internal sealed record BoundData(string Json, ChipType Declared) : Bound(Declared);

/// <summary>A read of a variable; with a site, one that may come before the variable is set.</summary>
internal sealed record BoundVariable(Variable Variable, Location? Site = null) : Bound(Variable.Type);

/// <summary>An operator that C# has too, and that cannot fail.</summary>
internal sealed record BoundOperator(Bound? Left, string Operator, Bound Right, ChipType Declared) : Bound(Declared)
{
    public static BoundOperator Not(Bound condition) => new(null, "!", condition, ChipType.Bool);
}

/// <summary>A call of a method of <see cref="Runtime.Ops"/>; with a site, one that can fail.</summary>
internal sealed record BoundOperation(
    string Method,
    IReadOnlyList<Bound> Arguments,
    ChipType Declared,
    Location? Site = null) : Bound(Declared);

/// <summary>A call of the library; an argument left to its default is null.</summary>
internal sealed record BoundBuiltinCall(
    Builtin Builtin,
    IReadOnlyList<Bound?> Arguments,
    ChipType Declared,
    Location Site) : Bound(Declared);

internal sealed record BoundCall(Function Function, IReadOnlyList<Bound> Arguments, ChipType Declared, Location Site)
    : Bound(Declared);

internal sealed record BoundField(Bound Target, string Property, ChipType Declared) : Bound(Declared);

internal sealed record BoundConditional(Bound Condition, Bound Then, Bound Otherwise) : Bound(Then.Type);

internal sealed record BoundList(IReadOnlyList<Bound> Items, ChipType Declared) : Bound(Declared);

/// <summary>Vertices, divisors, scripts and inner sums, each with its coefficient.</summary>
internal sealed record BoundSum(IReadOnlyList<(Bound Coefficient, Bound Term)> Terms) : Bound(ChipType.Sum);

internal sealed record BoundClause(Variable? Variable, Bound Value);

internal sealed record BoundComprehension(
    Bound Item,
    IReadOnlyList<BoundClause> Clauses,
    bool IsParallel,
    Location Site)
    : Bound(new ListType(Item.Type));

internal sealed record BoundGraph(Variable Builder, IReadOnlyList<BoundStatement> Body, Location Site)
    : Bound(ChipType.Graph);

/// <summary>A typed statement, and the source that it came from if it should be quoted above it.</summary>
internal abstract record BoundStatement
{
    public Location? Source { get; init; }
}

/// <summary>Sets a variable, and declares it if this is the first time.</summary>
internal sealed record BoundAssignment(Variable Variable, Bound Value, bool Declares) : BoundStatement;

internal sealed record BoundEvaluation(Bound Value) : BoundStatement
{
    /// <summary>A call of a method of <see cref="Runtime.Ops"/> that gives no value.</summary>
    public static BoundEvaluation Of(string method, Location? site, params Bound[] arguments) =>
        new(new BoundOperation(method, arguments, ChipType.Nothing, site));
}

internal sealed record BoundIf(
    IReadOnlyList<(Bound Condition, IReadOnlyList<BoundStatement> Body)> Branches,
    IReadOnlyList<BoundStatement>? Otherwise) : BoundStatement;

/// <summary>A loop over a list, or without a variable while a condition holds.</summary>
internal sealed record BoundLoop(
    Variable? Variable,
    Bound Subject,
    IReadOnlyList<BoundStatement> Body,
    bool HasBreak,
    Location Site)
    : BoundStatement;

internal sealed record BoundJump(string Keyword) : BoundStatement;

internal sealed record BoundReturn(Bound? Value) : BoundStatement;

/// <summary>From here on, calls through the function's slot reach this definition.</summary>
internal sealed record BoundDefinition(Function Function) : BoundStatement;

/// <summary>A checked script.</summary>
internal sealed record BoundProgram(
    IReadOnlyList<BoundStatement> Statements,
    IReadOnlyList<(Function Function, IReadOnlyList<BoundStatement> Body)> Functions,
    IReadOnlyList<Diagnostic> Diagnostics,
    Globals Globals)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => !diagnostic.IsWarning);

    /// <summary>The script, and then the files that it uses.</summary>
    public required IReadOnlyList<SourceFile> Files { get; init; }

    /// <summary>The file name of each <c>use</c>, with its full path.</summary>
    public required IReadOnlyList<(Location Name, string Path)> Uses { get; init; }

    public required IReadOnlyList<Symbol> Symbols { get; init; }

    public required IReadOnlyList<Reference> References { get; init; }

    /// <summary>The graphs that are plain literals.</summary>
    public required IReadOnlyList<(Location Location, Graph Graph)> Graphs { get; init; }

    public required IReadOnlyDictionary<Variable, GraphFacts> Facts { get; init; }

    public required IReadOnlyList<Receiver> Receivers { get; init; }

    /// <summary>Whether this input of the REPL ends in an <c>if</c> to which the next may add an <c>else</c>.</summary>
    public required bool EndsInOpenIf { get; init; }
}
