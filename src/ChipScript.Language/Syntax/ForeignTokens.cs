using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Syntax;

/// <summary>Tokens of other languages and of typeset text.</summary>
internal static class ForeignTokens
{
    /// <summary>The token that was probably meant and what to say, or null for a token of our own.</summary>
    public static (int Type, string Message, string? Help)? Correct(Token token, string source)
    {
        if (token.Type is < FOREIGN_OPERATOR or > UNKNOWN)
            return null;
        string text = source[token.Start..Math.Min(token.End, token.Start + 200)];
        string digits = new([.. text.TakeWhile(char.IsAsciiDigit)]);
        string rest = text[digits.Length..];
        return (token.Type, text) switch
        {
            (FOREIGN_STRING, _) => (RAW_STRING, "strings take straight double quotes", $"write \"{text[1..^1]}\""),
            (FOREIGN_PREFIX, _) =>
                (RAW_STRING, "every string interpolates, so none needs an `f`",
                    $"write `{FormatSpecs.Mended(text[1..])}`"),
            (JUXTAPOSED, _) when rest is ['e' or 'E', >= '0' and <= '9', ..] =>
                (INT, "an int has only digits", $"write `{digits}*10^{rest[1..]}`"),
            (JUXTAPOSED, _) when rest[0] == '_' =>
                (INT, "a number has only digits, and a name cannot start with one",
                    $"for the vertex, write \"{text}\""),
            (JUXTAPOSED, _) => (INT, "a product needs its `*`", $"write `{digits}*{rest}`"),
            (_, "**") => Instead(CARET, "^"),
            (_, "?") => (UNKNOWN, "`?` means nothing here", HelpForQuestion(token, source)),
            (_, "&&") => Instead(AND, "and"),
            (_, "||") => Instead(OR, "or"),
            (_, "!") => Instead(NOT, "not"),
            (_, "<>") => Instead(UNEQUAL, "!="),
            (_, "===") => Instead(EQUAL, "=="),
            (_, ":=") => Instead(ASSIGN, "="),
            (_, "...") => Instead(RANGE, ".."),
            (_, "\u2013" or "\u2014") => (MINUS, "this is a typeset dash", "write `-` for minus, or `--` for an edge"),
            (_, "²" or "³") => (UNKNOWN, "this is a typeset exponent", $"write `^{(text == "²" ? 2 : 3)}`"),
            (_, "\u2019") => (UNKNOWN, "this is a typeset apostrophe", "write a prime as `'`"),
            (_, "\\") =>
                (UNKNOWN, "`\\` means nothing outside a string",
                    "a line goes on by itself inside brackets and after an operator"),
            _ when char.IsControl(text[0]) || text[0] > '~' =>
                (UNKNOWN, $"the character U+{(int)text[0]:X4} means nothing here", null),
            _ => (UNKNOWN, $"`{text}` means nothing here", null),
        };

        (int, string, string?) Instead(int type, string ours) =>
            (type, $"`{text}` is not an operator here", $"write `{ours}`");
    }

    /// <summary>Sage and IPython ask for help with <c>rank?</c> or <c>?rank</c>.</summary>
    private static string HelpForQuestion(Token mark, string source)
    {
        int start = source.LastIndexOf('\n', mark.Start) + 1;
        int end = source.IndexOf('\n', mark.Start);
        string line = source[start..(end < 0 ? source.Length : end)].Trim();
        string topic = line.Trim('?', ' ', '(', ')');
        return topic.Length <= 60 && topic.All(c => char.IsLetterOrDigit(c) || c == '_')
            ? $"in the REPL, type `{$":help {topic}".TrimEnd()}`"
            : "a choice is written `if c { a } else { b }`";
    }
}
