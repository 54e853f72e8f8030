using ChipScript.Language.Binding;

namespace ChipScript.Language.Emit;

/// <summary>Gives each symbol a C# name of its own, as like its real name as is safe.</summary>
internal sealed class Identifiers
{
    private readonly Dictionary<Symbol, string> given = [];
    private readonly Dictionary<string, int> uses = [];

    // C#'s keywords, contextual ones included, start out as taken.
    private readonly HashSet<string> taken = [.. """
        _ abstract add alias allows and as ascending async await base bool break by byte case catch char checked class
        closed const continue decimal default delegate descending do double dynamic else enum equals event explicit
        extension extern false field file finally fixed float for foreach from get global goto group if implicit in
        init int interface internal into is join let lock long managed nameof namespace new nint not notnull nuint
        null object on operator or orderby out override params partial private protected public readonly record ref
        remove required return safe sbyte scoped sealed select set short sizeof stackalloc static string struct switch
        this throw true try typeof uint ulong unchecked union unmanaged unsafe ushort using var virtual void volatile
        when where while with yield
        """.Split([' ', '\n', '\r'])];

    public string Of(Symbol symbol) =>
        given.TryGetValue(symbol, out string? name) ? name : given[symbol] = Fresh(symbol.Name);

    public string Fresh(string wish)
    {
        string stem = string.Concat(wish.Take(100).Select(c => IsSafe(c) ? c : '_'));

        // The types and members around a script are in Pascal case, slots end in "Slot", and C# has keywords that start
        // with two underscores.
        if ((stem.Any(char.IsAsciiLetterUpper) && stem.Any(char.IsAsciiLetterLower))
            || stem.StartsWith("__", StringComparison.Ordinal))
            stem += "_";
        string name = stem;
        while (!taken.Add(name))
            name = $"{stem}_{uses[stem] = uses.GetValueOrDefault(stem, 1) + 1}";
        return name;

        static bool IsSafe(char c) =>
            char.IsAsciiLetterOrDigit(c) || c is (>= 'α' and <= 'ω') or (>= 'Α' and <= 'Ρ') or (>= 'Σ' and <= 'Ω');
    }
}
