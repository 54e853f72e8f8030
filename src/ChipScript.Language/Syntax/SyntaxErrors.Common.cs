using ChipScript.Language.Diagnostics;
using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Syntax;

// Recognises the mistakes that are common enough to have a message of their own.
internal sealed partial class SyntaxErrors
{
    /// <summary>In a function that cannot be checked, only their names show what types parameters may have.</summary>
    private (int Place, string Message, string Help)? UntypedParameters(int first, int at)
    {
        var untyped = Enumerable.Range(first, at - first)
            .Where(i => tokens[first].Type == FN && tokens[i].Type == NAME && tokens[i].Start == tokens[i].End)
            .Select(i => i - 2)
            .ToList();
        if (untyped.Count == 0)
            return null;
        var types = untyped.Select(i => (LocationOf(i), ParameterHints.Customary(TextOf(i)) ?? Binding.ChipType.Int));
        string help = ParameterHints.Help(LocationOf(first).Through(LocationOf(at - 1)), types);
        return (untyped[0], ParameterHints.Message, $"{help}, for example, and then the body in braces");
    }

    /// <summary>The name of a type, used as a function that makes its values.</summary>
    private (int Place, string Message, string Help)? TypeAsCall(int first, int at, int end)
    {
        int word = at > first && tokens[at].Type == LPAREN ? at - 1 : at;
        if (tokens[word].Type is not (>= GRAPH and <= ORIENTATION) || word >= end || tokens[word + 1].Type != LPAREN
            || (word > first && tokens[word - 1].Type == FN))
            return null;
        int closer = word + 1;
        for (int depth = 1; depth > 0 && closer + 1 < end; depth += tokens[closer].Nesting)
            closer++;
        bool isOperand = (word > first && tokens[word - 1].Type is >= PLUS and <= CARET)
            || tokens[closer + 1].Type is (>= PLUS and <= CARET) or LBRACKET;
        string help = Habits.ForConstructor(TextOf(word), ItemsAfter(word + 1, end), isOperand);
        return (word, $"`{TextOf(word)}` is a reserved word, not a function", help);
    }

    /// <summary>
    /// The first name that is followed by square brackets without exactly one item, as in Mathematica.
    /// </summary>
    private (int Name, string? Help)? CallInSquareBrackets(int first, int end)
    {
        for (int name = first; name + 1 < end && tokens[name].Type != BLOCK_OPEN; name++)
        {
            if (tokens[name].Type != NAME
                || tokens[name + 1].Type != LBRACKET
                || tokens[name].End < tokens[name + 1].Start)
                continue;
            string[] items = ItemsAfter(name + 1, end);
            if (items.Length == 1)
                continue;
            string text = TextOf(name);
            string? asIndices = items.Length > 0 ? $"write `{text}[{string.Join("][", items)}]`" : null;
            return (name, Habits.ForSquareBrackets(text, items) ?? asIndices);
        }

        return null;
    }

    private string[] ItemsAfter(int opener, int end)
    {
        var items = new List<string>();
        for (int i = opener + 1, start = i, depth = 1; depth > 0 && i < end; i++)
        {
            depth += tokens[i].Nesting;
            if (depth > 1 || (depth == 1 && tokens[i].Type != COMMA))
                continue;
            if (i > start)
                items.Add(LocationOf(start).Through(LocationOf(i - 1)).Brief);
            start = i + 1;
        }

        return [.. items];
    }

    /// <summary>The message that the token at fault and its neighbours suggest, if any.</summary>
    private (string, string?)? Explain(int first, int at, string found)
    {
        var token = tokens[at];
        int start = tokens[first].Type;
        int before = at > first ? tokens[at - 1].Type : END;
        int after = at + 1 < tokens.Count ? tokens[at + 1].Type : END;
        string? opener = InnermostOpener(first, at);
        return token.Type switch
        {
            COLON when opener is null && start is IF or FOR or WHILE or FN =>
                ("a block goes in braces, not after a colon", $"write `{TextOf(first)} … {{ … }}`"),
            BLOCK_OPEN when before == NAME && source.Text[token.Start - 1] == '_'
                && source.Text.IndexOf('}', token.Start) is > 0 and var closer =>
                ("only a string takes a value into a name",
                    $"write `\"{new Location(source, tokens[at - 1].Start, closer + 1).Brief}\"`"),
            INT when before == DOT => ("a field has a name, not a number", $"for an item, write `[{TextOf(at)}]`"),
            DOT when after == INT => ("a decimal has a digit before its point", $"write `0.{TextOf(at + 1)}`"),
            _ when before == DOT && at > first + 1 && tokens[at - 2].Type == INT =>
                ("a decimal has a digit after its point", $"write `{TextOf(at - 2)}.0`"),
            RANGE when before == LBRACKET => Slice(),
            COLON when opener == "[" => Slice(),
            RBRACKET when before == RANGE => Slice(),
            COLON or NAME when tokens[first..at].Exists(IsLambda) =>
                ("`lambda` is not a keyword here", "write `x => …`"),
            ARROW when opener == "(" && start != FN => ("`->` belongs in an orientation", "for a key, write `x => …`"),
            ASSIGN when opener == "(" && before == NAME && tokens[at - 2].Type is LPAREN or COMMA && start != FN
                && !(start == FOR && at == first + 3) =>
                ("a named argument takes a colon", $"write `{TextOf(at - 1)}: …`"),
            ASSIGN when start is IF or WHILE or ASSERT or PRINT or RETURN =>
                ("`=` assigns, and cannot stand in an expression", "to compare, write `==`"),
            COMMA when before == NAME && tokens[Math.Max(0, at - 2)].Type is FOR or LET =>
                ("several variables go in parentheses", $"write `{TextOf(at - 2)} ({NamesFrom(at - 1)})`"),
            _ when start == NAME && tokens[first + 1].Type is BLOCK_OPEN or LBRACKET && at > first
                && Library.Catalog.Named(TextOf(first)).Count > 0
                && tokens[first + 1].Start > tokens[first].End =>
                ("a call can drop its parentheses only before a name, a number or a string",
                    $"write `{TextOf(first)}(…)`"),
            RANGE when start is FIRE or BORROW && opener is null =>
                ("a range needs parentheses here", $"write `{TextOf(first)} (a..b) in D`"),
            EDGE or ARROW when at == first + 1 && tokens[first].IsKeyword => Reserved(first),
            EDGE or ARROW when start == COMMAND => ("an edge is just its two ends", "write `a -- b`, in a graph block"),
            EDGE or ARROW when start == VERTEX =>
                ("a `vertex` line only lists vertices", "start the edges on a new line, or after `;`"),
            EDGE => ("`--` is an edge, and belongs in a graph block", "to subtract a negative number, write `- -`"),
            ARROW when before == LESS => ("there is no `<->`", "an edge, which is an arc each way, is `a -- b`"),
            ARROW when opener is null && start != FN =>
                ("`->` belongs in a graph block or an orientation", "an orientation has braces: `{a -> b}`"),
            RBRACE when before == HOLE_OPEN =>
                ("`{}` in a string has nothing to interpolate", "write `\\{\\}` for the braces themselves"),
            IF when before != END && tokens[at - 1].EndsValue =>
                ("the condition comes first", "write `if c { a } else { b }`"),
            FOR when opener == "(" => ("a comprehension needs its square brackets", "write `sum([… for x in xs])`"),
            ELSE when at == first => ("this `else` has no `if`", null),
            PLUS when before == PLUS && after == END => ("there is no `++`", "write `+= 1`"),
            _ when start == FOR && opener == "(" && !tokens[first..at].Exists(earlier => earlier.Type == IN) =>
                ("a loop runs over a list", "write `for i in 0..n - 1 { … }`, or `for (i, x) in enumerate(xs) { … }`"),
            ASSIGN or DOT when at == first + 1 && tokens[first].IsKeyword => Reserved(first),
            _ when token.IsKeyword && at > first && !tokens[at - 1].EndsValue
                && (before is LET or FN or FOR or (>= GRAPH and <= ORIENTATION) or EDGE || after is COLON or ARROW) =>
                    Reserved(at),
            END when start is FIRE or BORROW or REDUCE && at == first + 1 =>
                ($"expected what to {TextOf(first)}, but found {found}", null),
            _ => null,
        };

        bool IsLambda(Token word) => source.Text.AsSpan(word.Start..word.End) is "lambda";

        static (string, string?) Slice() =>
            ("a slice is a range with both its ends", "write `xs[a..b]`; the last item is at `len(xs) - 1`");

        (string, string?) Reserved(int index) =>
            ($"`{TextOf(index)}` is a reserved word",
                $"choose another name; a vertex can be written \"{TextOf(index)}\"");
    }

    private string NamesFrom(int first) => string.Join(", ", Enumerable.Range(first, tokens.Count - first)
        .TakeWhile(i => tokens[i].Type is NAME or COMMA)
        .Where(i => tokens[i].Type == NAME)
        .Select(TextOf));

    private string? InnermostOpener(int first, int at)
    {
        for (int depth = 0; --at >= first;)
        {
            depth -= tokens[at].Nesting;
            if (depth < 0)
                return TextOf(at);
        }

        return null;
    }
}
