using System.Collections.Immutable;
using ChipScript.Language.Library;

namespace ChipScript.Language.Binding;

/// <summary>The script's own functions. In a session, a name may have several definitions, one after another.</summary>
internal sealed class FunctionTable(Mode mode, Globals earlier, HashSet<string> libraryFirst)
{
    private readonly Dictionary<string, List<Function>> functions = [];

    /// <summary>The names to choose from when one is misspelt, the library's included.</summary>
    public IEnumerable<string> Names =>
        [.. Declared.Select(own => own.Key), .. earlier.Functions.Keys, .. Catalog.Names];

    public ImmutableDictionary<string, Function> Latest => earlier.Functions.SetItems(Declared);

    public IEnumerable<Function> All => functions.Values.SelectMany(namesakes => namesakes);

    private IEnumerable<KeyValuePair<string, Function>> Declared => functions
        .Where(own => own.Value.Count > 0)
        .Select(own => KeyValuePair.Create(own.Key, own.Value[^1]));

    public List<Function> Named(string name)
    {
        if (!functions.TryGetValue(name, out var known))
            functions[name] = known = earlier.Functions.TryGetValue(name, out var old) ? [old] : [];
        return known;
    }

    /// <summary>A script's own function comes before the library's, so that a new built-in breaks no script.</summary>
    public Function? Find(string name, Frame from)
    {
        var all = Named(name);
        if (mode is { IsInteractive: true, IsReplay: false } && from.IsDeferred)
            return all.LastOrDefault();
        if (all.FindLast(function => function.Order <= from.Order) is { } before)
            return before;
        return libraryFirst.Contains(name) ? null : all.FirstOrDefault();
    }

    public bool Exists(string name, Frame from) => Find(name, from) is not null || Catalog.Named(name).Count > 0;
}
