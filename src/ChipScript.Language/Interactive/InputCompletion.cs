using ChipScript.Formats;
using ChipScript.Language.Editing;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Interactive;

/// <summary>What Tab offers in the REPL: commands, file names, and whatever fits in code.</summary>
internal sealed class InputCompletion(Func<Completion> code)
{
    private const int MostFiles = 2000;

    public Completion Code => code();

    /// <summary>Where the word or file name that ends at the caret starts.</summary>
    public static int Start(string text, int caret) => PathStart(text, caret) is { } start
        ? start + text.AsSpan(start..caret).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1
        : Completion.WordStart(text, caret);

    /// <summary>Where a file name would start: after <c>:load</c> or <c>:save</c>, or in a string.</summary>
    public static int? PathStart(string text, int caret)
    {
        if (text[..caret].Split(' ', 2) is [":load" or ":save", var rest])
            return caret - rest.TrimStart(' ', '"').Length;
        return Token.Scan(text[..caret]) switch
        {
            [.., { Type: ChipLexer.STRING_OPEN }] => caret,
            [.., { Type: ChipLexer.STRING_OPEN }, { Type: ChipLexer.STRING_TEXT } part] => part.Start,
            _ => null,
        };
    }

    /// <summary>What can replace the text from <see cref="Start"/> to the caret, the likeliest first.</summary>
    public IEnumerable<Suggestion> At(string text, int caret)
    {
        int start = Start(text, caret);
        string typed = text[start..caret];
        var all = PathStart(text, caret) is { } path ? Files(text[path..start], withHidden: typed.StartsWith('.'))
            : text.StartsWith(':') && start == 1 ? Commands()
            : typed == "" && text[..start] is not [.., not '.', '.'] ? []
            : Code.At(text, caret);
        return all.Where(suggestion => suggestion.Text.StartsWith(typed, StringComparison.Ordinal))
            .OrderBy(suggestion => (suggestion.Kind > SuggestionKind.Field, suggestion.Text.Length));
    }

    private static IEnumerable<Suggestion> Commands() =>
        Interpreter.Commands.Select(command => new Suggestion(command[1..], SuggestionKind.Keyword, ""));

    private static List<Suggestion> Files(string folder, bool withHidden)
    {
        try
        {
            return [.. new DirectoryInfo(folder == "" ? "." : TypedText.FileName(folder))
                .EnumerateFileSystemInfos()
                .Where(entry => (withHidden || entry.Name[0] != '.') && !entry.Name.Any(char.IsControl))
                .Take(MostFiles)
                .Select(entry => entry.Name + (entry is DirectoryInfo ? "/" : ""))
                .Order(StringComparer.Ordinal)
                .Select(name => new Suggestion(name, SuggestionKind.File, ""))];
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            return [];
        }
    }
}
