using System.Text;
using System.Text.RegularExpressions;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Syntax;

/// <summary>
/// Finds strings that were written as TeX or as Python's f-strings, and so do not hold what they seem to.
/// </summary>
internal static partial class StringSurprises
{
    // Commands that an escape would swallow, and whose remaining letters are unlikely to start a cell or a line.
    private static readonly HashSet<string> Commands = Words("""
        times theta tau tilde top toprule triangle triangleleft triangleright tfrac tbinom tiny tikz tikzset title
        tabularnewline thanks therefore thinspace twoheadrightarrow tanh text textbf textit textrm textsc textsf texttt
        textstyle textwidth textcolor textnormal textsuperscript nu neq nabla not notin neg newline newpage newcommand
        newtheorem noindent nmid node nonumber notag nleq ngeq nsim ncong nsubseteq nexists nolimits normalsize
        """);

    // These are also a tab or a line break before a short word, as in "v\te".
    private static readonly HashSet<string> ShortCommands = Words("to ne ni tan tag tt");

    // These take no argument, so a value may follow them directly.
    private static readonly HashSet<string> Symbols = Words("""
        times cdot le leq ge geq ne neq pm to oplus otimes approx sim cong equiv quad qquad square ldots cdots dots
        """);

    /// <summary>
    /// The warning for a string, given its pieces as typed: runs of text, escapes and interpolations.
    /// </summary>
    public static (string Message, string Help)? Find(Location whole, IReadOnlyList<string> pieces)
    {
        string text = string.Concat(pieces.Where(piece => piece[0] != '{'));
        bool hasCommand = Command().IsMatch(text) && !FilePath().IsMatch(text);
        int dollarsLeft = text.Count('$');
        bool inFormula = false;
        bool followsArgument = false;
        string? message = null;
        var mended = new StringBuilder();
        for (int i = 0; i < pieces.Count; i++)
        {
            string piece = pieces[i];
            bool isArgument = piece[0] == '{' && piece[1] != '('
                && (followsArgument || TakesArgument(Tail(mended), inFormula, hasCommand));
            if (piece is ['{', '{', .. var inner, '}', '}'])
            {
                message ??= "doubled braces make a list of vertices here, not a brace as in Python";
                mended.Append(inner is ['{', .. var value, '}'] ? InBraces(value) : InBraces(inner));
            }
            else if (isArgument)
            {
                message ??= "this looks like TeX, but braces interpolate here and are not kept";
                mended.Append(InBraces(piece[1..^1]));
            }
            else if (piece is @"\n" or @"\t" && SwallowedCommand(pieces, i, inFormula) is { } command)
            {
                string meaning = piece == @"\t" ? "a tab" : "a line break";
                message ??= $"`\\{command}` looks like TeX, but `{piece}` is {meaning}";
                mended.Append('\\').Append(piece);
            }
            else
            {
                mended.Append(piece);
            }

            followsArgument = isArgument;
            for (int dollars = piece[0] == '{' ? 0 : piece.Count('$'); dollars > 0; dollars--)
                inFormula = --dollarsLeft > 0 && !inFormula;
        }

        const string Raw = "a raw string r\"…\" keeps every character as it is";
        return message is null ? null
            : whole.End - whole.Start <= 120 ? (message, $"write `\"{mended}\"`; {Raw}")
            : (message, $@"write \{{ and \}} for braces, and \\ for a backslash; {Raw}");
    }

    private static HashSet<string> Words(string text) => [.. text.Split([' ', '\n', '\r'])];

    private static string Tail(StringBuilder text) =>
        text.ToString(Math.Max(0, text.Length - 60), Math.Min(60, text.Length));

    private static string InBraces(string expression) =>
        expression.All(char.IsAsciiDigit) ? $@"\{{{expression}\}}" : $@"\{{{{{expression}}}\}}";

    /// <summary>Whether TeX would read braces after this text as a subscript, a superscript or an argument.</summary>
    private static bool TakesArgument(string before, bool inFormula, bool hasCommand)
    {
        if (before is [.., '_' or '^'])
            return inFormula || hasCommand;
        var command = CommandAtEnd().Match(before);
        string name = command.Groups[1].Value;
        return command.Success && !Symbols.Contains(name) && (hasCommand || Commands.Contains(name));
    }

    private static string? SwallowedCommand(IReadOnlyList<string> pieces, int escape, bool inFormula)
    {
        string rest = string.Concat((pieces.ElementAtOrDefault(escape + 1) ?? "").TakeWhile(char.IsAsciiLetter));
        string command = pieces[escape][1] + rest;
        bool standsApart = escape > 0 && pieces[escape - 1][^1] == ' ';
        bool isWhole = pieces is [_, var only] && only == rest;
        bool isCommand = Commands.Contains(command)
            || (ShortCommands.Contains(command) && (inFormula || standsApart || isWhole));
        return isCommand ? command : null;
    }

    [GeneratedRegex(@"\\\\[A-Za-z]{2}")]
    private static partial Regex Command();

    [GeneratedRegex(@"\\\\([A-Za-z]+)\*?(\[[^\]]*\])?$")]
    private static partial Regex CommandAtEnd();

    [GeneratedRegex(@"^[A-Za-z]:\\\\|^[\w.][^ $]*\.[a-z0-9]{1,7}$")]
    private static partial Regex FilePath();
}
