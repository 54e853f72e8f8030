using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Binding;

/// <summary>A use of a name: a symbol, a function of the library, or a vertex.</summary>
internal sealed record Reference(Location Location, object Target);

/// <summary>What stands before the dot of a field.</summary>
internal sealed record Receiver(Location Field, ChipType Type, Graph? Graph);

/// <summary>Where names are declared and used, for editors.</summary>
internal sealed class NameIndex
{
    public List<Symbol> Symbols { get; } = [];

    public List<Reference> References { get; } = [];

    /// <summary>The graphs that are plain literals.</summary>
    public List<(Location Location, Graph Graph)> Graphs { get; } = [];

    public List<Receiver> Receivers { get; } = [];

    public void Declare(Symbol symbol)
    {
        Symbols.Add(symbol);
        Refer(symbol.Declaration, symbol);
    }

    public void Refer(Location location, object target) => References.Add(new Reference(location, target));
}
