using System.Text.RegularExpressions;
using ChipScript.Language.Library;

namespace ChipScript.Language.Diagnostics;

/// <summary>Searches the library by words, for a name that is neither ours nor a slip.</summary>
internal static partial class RelatedNames
{
    private const int MostListed = 6;

    /// <summary>They may well mean something else, so they are only listed.</summary>
    public static string? Suggest(string name)
    {
        var words = WordsOf(name);
        words.ExceptWith(["graph", "function", "number"]);
        var related = Best(words, form => form.Name);
        if (related.Count == 0)
            related = Best(words, form => form.Help.Summary);
        return related.Count == 0
            ? null
            : $"the library has {string.Join(", ", related.Take(MostListed).Select(other => $"`{other}`"))}";
    }

    /// <summary>Whether a text has all the words of a name, be they singular or plural.</summary>
    public static bool Mentions(string text, string name) =>
        WordsOf(name) is { Count: > 0 } words && words.IsSubsetOf(WordsOf(text));

    private static HashSet<string> WordsOf(string text) =>
        [.. LongWord().Matches(text).Select(word => word.Value.ToLowerInvariant().TrimEnd('s'))];

    /// <summary>The functions whose text has the most of some words.</summary>
    private static List<string> Best(HashSet<string> words, Func<Builtin, string> textOf) => Catalog.All
        .GroupBy(form => WordsOf(textOf(form)).Count(words.Contains), form => form.Name)
        .Where(names => names.Key > 0)
        .MaxBy(names => names.Key)?.Distinct().ToList() ?? [];

    [GeneratedRegex("[A-Za-z][a-z]{3,}")]
    private static partial Regex LongWord();
}
