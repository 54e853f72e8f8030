using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using ChipScript.Language.Diagnostics;
using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Syntax;

/// <summary>Reports one error for a broken statement, in plain words, and skips to the next statement.</summary>
internal sealed partial class SyntaxErrors(
    SourceFile source,
    TokenPreparer prepared,
    DiagnosticBag diagnostics) : DefaultErrorStrategy
{
    private readonly List<Token> tokens = prepared.Tokens;

    public override void ReportError(Parser recognizer, RecognitionException e)
    {
    }

    public override IToken RecoverInline(Parser recognizer) => throw new InputMismatchException(recognizer);

    /// <summary>A token that cannot start a statement would otherwise end the block around it.</summary>
    public override void Sync(Parser recognizer)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (recognizer.Context is not (ChipParser.FileContext or ChipParser.BlockContext))
            return;
        var starters = recognizer.Atn.NextTokens(recognizer.Atn.ruleToStartState[ChipParser.RULE_line]);
        while (recognizer.CurrentToken is { Type: not (TokenConstants.EOF or BLOCK_CLOSE) } next
            && !starters.Contains(next.Type))
            Skip(recognizer, next.TokenIndex, next.TokenIndex, null);
    }

    public override void Recover(Parser recognizer, RecognitionException e)
    {
        if (recognizer.Context is not ChipParser.LineContext line)
            throw e;
        var expected = e is InputMismatchException ? e.GetExpectedTokens().ToList() : null;
        Skip(recognizer, line.Start.TokenIndex, Math.Min(e.OffendingToken.TokenIndex, tokens.Count - 1), expected);
    }

    private void Skip(Parser recognizer, int first, int offending, IList<int>? expected)
    {
        int end = EndOfStatement(first);
        offending = Math.Min(offending, end);
        if (!prepared.Mistakes.Exists(place => tokens[first].Start <= place && place <= tokens[offending].End))
            Report(first, offending, end, expected);

        // After a header in the style of Python, the indented lines are its body, and so are those of `elif` and
        // `else`.
        int indent = source.PositionOf(tokens[first].Start).Column;
        if (end > first && tokens[end - 1].Type == COLON)
        {
            while (end + 1 < tokens.Count && tokens[end + 1].Type != BLOCK_CLOSE
                && (source.PositionOf(tokens[end + 1].Start).Column > indent || TextOf(end + 1) is "elif" or "else"))
                end = EndOfStatement(end + 1);
        }

        recognizer.TokenStream.Seek(end + 1);
    }

    private int EndOfStatement(int index)
    {
        for (int depth = 0; depth > 0 || tokens[index].Type != END; index++)
            depth += tokens[index].BlockNesting;
        return index;
    }

    private string TextOf(int index) => LocationOf(index).Brief;

    private Location LocationOf(int index) => new(source, tokens[index].Start, tokens[index].End);

    private void Report(int first, int at, int end, IList<int>? expected)
    {
        if (tokens[first].Type is NAME or COMMAND && Habits.ForStatement(TextOf(first)) is { } habit)
        {
            diagnostics.Error(LocationOf(first), $"`{TextOf(first)}` is not a keyword here", habit);
            return;
        }

        if ((UntypedParameters(first, at) ?? TypeAsCall(first, at, end)) is var (place, problem, advice))
        {
            diagnostics.Error(LocationOf(place), problem, advice);
            return;
        }

        if (CallInSquareBrackets(first, end) is var (name, correction))
        {
            diagnostics.Error(
                LocationOf(name),
                "a call takes parentheses, and square brackets take one index",
                correction);
            return;
        }

        // With one or two tokens of lookahead, the parser may stop just short of the real surprise.
        if (at < end && expected?.Contains(END) == true && tokens[at].Type is COMMA or NOT)
            at++;
        string found = Found(at);
        var (message, help) = Explain(first, at, found) ?? Unexpected(first, at, found, expected);
        bool hasSlashes = tokens[first..(at + 1)].Exists(earlier => earlier.Type == FLOOR_SLASH);
        diagnostics.Error(LocationOf(at), message, hasSlashes ? Habits.ForSlashes : help);
    }

    private string Found(int at) => tokens[at] switch
    {
        { Type: STRING_OPEN } => "a string",
        var token when token.End > token.Start => $"`{TextOf(at)}`",
        _ => "the end of the line",
    };

    private (string Message, string? Help) Unexpected(int first, int at, string found, IList<int>? expected)
    {
        if (expected is [var only] && Describe(only) is { } wanted)
            return ($"expected {wanted}, but found {found}", only == IN ? HelpWithMove(first) : null);
        if (at == first)
            return ($"expected a statement, but found {found}", null);
        if (tokens[at - 1].Continues || !tokens[at - 1].EndsValue)
            return ($"expected a value, but found {found}", null);
        string message = tokens[at].Type == END
            ? $"this statement is not finished at {found}"
            : $"did not expect {found} here";
        return (message, HelpBetweenValues(first, at));
    }

    private string? HelpBetweenValues(int first, int at) =>
        (tokens[first].Type, tokens[at - 1].Type, tokens[at].Type) switch
        {
            (_, BLOCK_CLOSE, NAME) when Habits.ForStatement(TextOf(at)) is { } habit => habit,
            (_, INT, NAME) => $"for a product, write `{TextOf(at - 1)}*{TextOf(at)}`",
            (COMMAND, _, _) when Spelling.Suggest(TextOf(first), Notation.ReservedWords) is { } keyword => keyword,
            (_, _, NAME or INT or STRING_OPEN) =>
                "a comma or an operator is missing before it; inside an expression, a call needs its parentheses",
            (GRAPH, _, _) => "write `graph G { a -- b }` or `graph G = cycle(5)`",
            (DIVISOR or SCRIPT or ORIENTATION, _, _) => $"write `{TextOf(first)} NAME on G = {{…}}`",
            _ => HelpWithMove(first),
        };

    private string? HelpWithMove(int first) =>
        tokens[first].Type is FIRE or BORROW ? $"write `{TextOf(first)} a in D`" : null;

    private static string? Describe(int type) => type switch
    {
        NAME => "a name",
        BLOCK_OPEN => "`{`",
        ASSIGN => "`=`",
        _ => DefaultVocabulary.GetLiteralName(type) is { } literal ? $"`{literal.Trim('\'')}`" : null,
    };
}
