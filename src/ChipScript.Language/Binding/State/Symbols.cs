using System.Collections.Immutable;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Binding;

/// <summary>A variable or a function that a script declares.</summary>
internal abstract class Symbol(string name, Location declaration)
{
    private const int BeforeThisInput = -1;

    public string Name => name;

    public Location Declaration { get; } = declaration;

    /// <summary>Where its value is kept, if it must outlive one input or may be read before it is set.</summary>
    public int? Slot { get; set; }

    /// <summary>How many top-level statements come before it.</summary>
    public int Order { get; init; } = BeforeThisInput;

    public bool IsUsedByFunction { get; set; }

    /// <summary>The whole statement that declares it.</summary>
    public Location Extent { get; init; } = declaration;
}

internal sealed class Variable(string name, Location declaration, ChipType type) : Symbol(name, declaration)
{
    public ChipType Type => type.Actual;

    public bool IsGlobal { get; init; }

    public bool IsAssigned { get; set; }

    /// <summary>Whether it may hold a draft in place of its value. See <see cref="Drafts"/>.</summary>
    public bool HoldsDrafts { get; set; }

    /// <summary>Whether a tuple or a record in it, at any depth, may be a draft.</summary>
    public bool HoldsDraftParts { get; set; }

    /// <summary>Whether a <c>for</c> or a key gives it its values.</summary>
    public bool IsItem { get; set; }

    /// <summary>Where a local variable can be used.</summary>
    public Location? Scope { get; init; }

    public override string ToString() => $"{Name}: {Type}";
}

internal sealed record FunctionParameter(Variable Variable, Bound? Default, string? DefaultText)
{
    public override string ToString() => DefaultText is null ? $"{Variable}" : $"{Variable} = {DefaultText}";
}

internal sealed class Function(string name, Location declaration) : Symbol(name, declaration)
{
    public List<FunctionParameter> Parameters { get; } = [];

    /// <summary>Null until the body shows it.</summary>
    public ChipType? Result { get; set; }

    /// <summary>Whether its declaration had a syntax error, so that calls cannot be checked.</summary>
    public bool IsBroken { get; init; }

    /// <summary>A call with the names of the required parameters as its arguments, for a hint.</summary>
    public string SampleCall =>
        $"{Name}({string.Join(", ", Parameters.Where(p => p.DefaultText is null).Select(p => p.Variable.Name))})";

    public override string ToString() =>
        $"fn {Name}({string.Join(", ", Parameters)})"
        + (Result is null || Result == ChipType.Nothing ? "" : $" -> {Result}");
}

/// <summary>What earlier inputs of the REPL have declared.</summary>
internal sealed record Globals(
    ImmutableDictionary<string, Variable> Variables,
    ImmutableDictionary<string, Function> Functions,
    ImmutableHashSet<string> UsedFiles,
    int SlotCount)
{
    public static Globals None { get; } = new([], [], [], 0);
}
