using System.Runtime.CompilerServices;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Binding;

/// <summary>Where the binder is: in the top level, or in one function.</summary>
internal sealed class Frame
{
    public Function? Function { get; init; }

    /// <summary>Whether this is a function's body or one of its default values, which run at some later time.</summary>
    public bool IsDeferred { get; init; }

    /// <summary>How many top-level statements come before the current one.</summary>
    public int Order { get; set; }

    /// <summary>The open blocks, the innermost last.</summary>
    public List<Scope> Blocks { get; } = [];

    public Enclosure Around { get; set; } = new();
}

internal sealed record Scope(Dictionary<string, Variable> Variables, Location Extent);

/// <summary>The constructs around the current statement that limit what it may do.</summary>
internal sealed record Enclosure
{
    /// <summary>The graph being built.</summary>
    public Variable? Builder { get; init; }

    /// <summary>Set by a <c>break</c>; null outside a loop.</summary>
    public StrongBox<bool>? HasBreak { get; init; }

    /// <summary>In a parallel comprehension, how many blocks hold variables that its items share.</summary>
    public int? SharedBlocks { get; init; }
}
