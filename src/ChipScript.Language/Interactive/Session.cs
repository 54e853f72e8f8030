using System.Collections.Immutable;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Interactive;

/// <summary>
/// The state of a REPL. An input gives a new one, so a failure changes nothing and undo keeps the old one.
/// </summary>
internal sealed record Session
{
    public Globals Globals { get; init; } = Globals.None;

    public object?[] Slots { get; init; } = [];

    public ImmutableList<Location> Sites { get; init; } = [];

    public ImmutableList<SessionStep> Steps { get; init; } = [];

    public ImmutableHashSet<string> CalledBuiltins { get; init; } = [];

    public EarlierIf EarlierIf { get; init; }

    public string? LastInput => Steps.Count > 0 ? Steps[^1].Typed : null;

    public object? ValueOf(Variable variable) => Held(variable) is { } held ? Ops.Settle<object>(held) : null;

    public BoundProgram Check(SourceFile input) =>
        Binder.Bind(input, new BinderOptions { Earlier = Globals, LiveValue = Held, EarlierIf = EarlierIf });

    /// <summary>Whether the two have the same functions and variables, apart from <c>_</c>.</summary>
    public bool HasStateOf(Session other) => State().ToHashSet().SetEquals(other.State());

    /// <summary>A script that replays the inputs, to be saved in a folder.</summary>
    public string ToScript(string folder) =>
        SessionHeader.Write([.. CalledBuiltins.Where(Globals.Functions.ContainsKey).Order(StringComparer.Ordinal)])
        + string.Concat(Steps.Select(step => step.ToScript(folder) + "\n"));

    private object? Held(Symbol symbol) => symbol.Slot is { } slot ? Slots.ElementAtOrDefault(slot) : null;

    private IEnumerable<Identity> State() => Globals.Variables.Values
        .Where(variable => variable.Name != "_")
        .Concat<Symbol>(Globals.Functions.Values)
        .Select(symbol => new Identity(symbol.Name, Held(symbol)));

    /// <summary>Goes by reference, since comparing values could take long.</summary>
    private readonly record struct Identity(string Name, object? Value)
    {
        public bool Equals(Identity other) => Name == other.Name && ReferenceEquals(Value, other.Value);

        public override int GetHashCode() => Name.GetHashCode();
    }
}
