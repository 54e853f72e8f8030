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

/// <summary>A BigInteger, Fraction, bool or string.</summary>
internal sealed record BoundLiteral(object Value) : Bound(TypeOf(Value))
{
    private static ChipType TypeOf(object value) => value switch
    {
        BigInteger => ChipType.Int,
        Runtime.Fraction => ChipType.Fraction,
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
    Builtin Builtin, IReadOnlyList<Bound?> Arguments, ChipType Declared, Location Site) : Bound(Declared)
{
    public required IReadOnlyList<ChipType> TypeArguments { get; init; }
}

internal sealed record BoundCall(Function Function, IReadOnlyList<Bound> Arguments, ChipType Declared, Location Site)
    : Bound(Declared);

/// <summary>A tuple or a record.</summary>
internal sealed record BoundProduct(IReadOnlyList<Bound> Parts, ChipType Declared) : Bound(Declared);

/// <summary>An item of a tuple, or a field of a record.</summary>
internal sealed record BoundPart(Bound Target, int Position) : Bound(Target.Type.Parts[Position]);

/// <summary>The same value as one of a wider type: with fractions for ints, say.</summary>
internal sealed record BoundConversion(Bound Value, ChipType Declared) : Bound(Declared);

/// <summary>What a variable or a <see cref="BoundPart"/> holds, be that its value or a draft of it.</summary>
internal sealed record BoundDraft(Bound Read) : Bound(ChipType.Draft);

/// <summary>A tuple or a record that goes into a variable, and its parts as drafts in case that keeps any.</summary>
internal sealed record BoundPartsDraft(BoundProduct Whole, IReadOnlyList<Bound> Parts, Variable Holder)
    : Bound(ChipType.Draft);

/// <summary>The value that a draft stands for.</summary>
internal sealed record BoundSettled(Bound Draft, ChipType Declared) : Bound(Declared);

/// <summary>A variable that takes each item in turn, and the statements that take the item apart.</summary>
internal sealed record BoundItem(Variable Variable, IReadOnlyList<BoundStatement> Unpacking);

internal sealed record BoundLambda(BoundItem Parameter, Bound Body, Location Site)
    : Bound(new FunctionType(Parameter.Variable.Type, Body.Type));

internal sealed record BoundConditional(Bound Condition, Bound Then, Bound Otherwise) : Bound(Then.Type);

internal sealed record BoundList(IReadOnlyList<Bound> Items, ChipType Declared) : Bound(Declared);

/// <summary>Vertices, divisors, scripts and inner sums, each with its coefficient.</summary>
internal sealed record BoundSum(IReadOnlyList<(Bound Coefficient, Bound Term)> Terms) : Bound(ChipType.Sum);

/// <summary>A <c>for</c> clause, or without an item an <c>if</c> clause.</summary>
internal sealed record BoundClause(BoundItem? Item, Bound Value);

/// <summary>A list of items, or a dictionary of items that are pairs.</summary>
internal sealed record BoundComprehension(
    Bound Item, IReadOnlyList<BoundClause> Clauses, ChipType Declared, bool IsParallel, Location Site) : Bound(Declared)
{
    /// <summary>Whether the number of items is the product of the lengths of the lists that it runs over.</summary>
    public bool IsRectangular { get; init; }

    /// <summary>Whether the items, if they are lists, all have one length.</summary>
    public bool HasUniformItems { get; init; }
}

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

/// <summary>A loop over a list, or without an item while a condition holds.</summary>
internal sealed record BoundLoop(
    BoundItem? Item, Bound Subject, IReadOnlyList<BoundStatement> Body, bool HasBreak, Location Site) : BoundStatement;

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

    /// <summary>Every top-level variable and function that it declares or uses, namesakes in their order.</summary>
    public required IReadOnlyList<Symbol> Declarations { get; init; }

    public required IReadOnlyList<Reference> References { get; init; }

    /// <summary>The graphs that are plain literals.</summary>
    public required IReadOnlyList<(Location Location, Graph Graph)> Graphs { get; init; }

    public required IReadOnlyDictionary<Variable, GraphFacts> Facts { get; init; }

    public required IReadOnlyList<Receiver> Receivers { get; init; }

    /// <summary>Whether this input of the REPL ends in an <c>if</c> to which the next may add an <c>else</c>.</summary>
    public required bool EndsInOpenIf { get; init; }
}
