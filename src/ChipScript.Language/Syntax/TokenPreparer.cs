using ChipScript.Language.Diagnostics;
using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Syntax;

/// <summary>How the last input of the REPL ended, if it was an <c>if</c> without an <c>else</c>.</summary>
internal enum EarlierIf
{
    None,
    Taken,
    NotTaken,
}

/// <summary>
/// Stands between lexer and parser. It decides which line breaks end a statement and which braces open a block,
/// and it balances the brackets, so that the parser can always skip exactly one broken statement.
/// </summary>
internal sealed class TokenPreparer
{
    public const int DeepestBrackets = 200;

    private readonly SourceFile source;
    private readonly DiagnosticBag diagnostics;
    private readonly List<Token> input;
    private readonly Stack<Token> open = [];

    // Whether the top-level statement so far has an `if` that gives a value, and still lacks its last `else`.
    private bool awaitsElse;

    /// <summary>Prepares a text. In the REPL, it may start with the <c>else</c> of an <c>if</c> that has run.</summary>
    public TokenPreparer(SourceFile source, DiagnosticBag diagnostics, EarlierIf earlierIf = EarlierIf.None)
    {
        this.source = source;
        this.diagnostics = diagnostics;
        input = Token.Scan(source.Text).FindAll(token => token.Type != COMMENT);
        if (earlierIf != EarlierIf.None && input.Find(token => token.Type != NEWLINE) is { Type: ELSE } first)
        {
            int[] standIn = [IF, earlierIf == EarlierIf.Taken ? TRUE : FALSE, BLOCK_OPEN, END, BLOCK_CLOSE];
            Tokens.AddRange(standIn.Select(type => new Token(type, first.Start, first.Start)));
        }

        for (int i = 0; i < input.Count && open.Count <= DeepestBrackets; i = AfterFormat(i + 1))
            Take(i);
        if (open.Count > DeepestBrackets)
        {
            Error(
                open.Peek(),
                $"brackets are nested more than {DeepestBrackets} deep",
                "name some of the inner parts with `let`");
            Tokens.Clear();
            return;
        }

        bool endsAroundElse = (awaitsElse && input is [.., { Type: RBRACE }]) || input is [.., { Type: ELSE }];
        IsIncomplete = open.Count > 0 ? !open.Any(IsInString) : Previous.Continues || endsAroundElse;
        while (open.Count > 0)
            Abandon(Previous.End);
        Tokens.Add(new Token(END, Previous.End, Previous.End));
    }

    public List<Token> Tokens { get; } = [];

    /// <summary>Where errors were found, so that the parser need not report the same statement again.</summary>
    public List<int> Mistakes { get; } = [];

    /// <summary>
    /// Whether the text stops inside brackets, after an operator, or before an <c>else</c> that it needs.
    /// </summary>
    public bool IsIncomplete { get; }

    private Token Previous => Tokens.Count > 0 ? Tokens[^1] : new Token(END, 0, 0);

    private bool InBlock => open.Count == 0 || open.Peek().Type == BLOCK_OPEN;

    private static bool IsInString(Token opener) => opener.Type is STRING_OPEN or HOLE_OPEN;

    private static int CloserOf(Token opener) => opener.Type switch
    {
        LPAREN => RPAREN,
        LBRACKET => RBRACKET,
        STRING_OPEN => STRING_CLOSE,
        _ => RBRACE,
    };

    private int TypeAt(int index) => index < input.Count ? input[index].Type : END;

    /// <summary>Reports and skips the format of an interpolation, if one starts at this token.</summary>
    private int AfterFormat(int index)
    {
        if (TypeAt(index) != COLON || !open.TryPeek(out var hole) || hole.Type != HOLE_OPEN
            || FormatSpecs.After(source.Text, input[index].Start) is not { } spec)
            return index;
        string value = source.Text[hole.End..input[index].Start].Trim();
        int closer = input[index].End + spec.Length;
        Error(hole with { End = closer + 1 }, FormatSpecs.Message, FormatSpecs.Help(value, spec));
        return input.FindIndex(index, token => token.End > closer);
    }

    private void Take(int index)
    {
        var token = input[index];
        if (ForeignTokens.Correct(token, source.Text) is var (type, message, help))
        {
            Error(token, message, help);
            token = token with { Type = type };
        }

        switch (token.Type)
        {
            case NEWLINE:
                TakeLineBreak(index);
                return;
            case SEMICOLON:
                token = token with { Type = InBlock ? END : SEMICOLON };
                break;
            case LBRACE when Previous.EndsValue || Previous.Type is ELSE or (>= GRAPH and <= ORIENTATION):
                open.Push(token = token with { Type = BLOCK_OPEN });
                break;
            case LPAREN or LBRACKET or LBRACE or STRING_OPEN or HOLE_OPEN:
                open.Push(token);
                break;
            case RPAREN or RBRACKET or RBRACE or STRING_CLOSE:
                TakeCloser(token);
                return;
            case NAME when Previous.Type is END or BLOCK_OPEN
                && TypeAt(index + 1) is NAME or INT or DECIMAL or STRING_OPEN or RAW_STRING or GRAPH or JUXTAPOSED
                or FOREIGN_STRING:
                token = token with { Type = COMMAND };
                break;
            case NAME when Previous.EndsValue && InBlock && IsLengthOfEdge(token):
                token = token with { Type = LENGTH };
                break;
            case >= GRAPH and <= USE when Previous.Type == DOT || IsLabel(index):
            case FIRE or BORROW or REDUCE when IsWrittenAsCall(index):
                token = token with { Type = NAME };
                break;
            case IF when open.Count == 0 && Previous.Type is not (END or ELSE):
                awaitsElse = true;
                break;
            case ELSE when open.Count == 0 && TypeAt(index + 1) != IF:
                awaitsElse = false;
                break;
        }

        Tokens.Add(token);
    }

    /// <summary>Whether a move is written as in <c>fire(D, a)</c>, so that the checker can name the function.</summary>
    private bool IsWrittenAsCall(int index)
    {
        if (TypeAt(index + 1) != LPAREN || Previous.Type == FN)
            return false;
        if (Previous.Type is not (END or BLOCK_OPEN or COMMA))
            return true;
        bool hasComma = false;
        int next = index + 2;
        for (int depth = 1; depth > 0 && next < input.Count; next++)
        {
            depth += input[next].Nesting;
            hasComma |= depth == 1 && input[next].Type == COMMA;
        }

        return hasComma && TypeAt(next) != IN;
    }

    private bool IsLengthOfEdge(Token name) =>
        source.Text.AsSpan(name.Start..name.End) is "length"
        && Tokens.FindLast(token => token.Type is END or BLOCK_OPEN or EDGE or ARROW).Type is EDGE or ARROW;

    private bool IsLabel(int index) =>
        TypeAt(index + 1) == COLON && Previous.Type is LPAREN or COMMA && (InBlock || open.Peek().Type == LPAREN);

    private void TakeLineBreak(int index)
    {
        // Only the last of several line breaks is looked at; it can see what follows.
        while (open.Any(IsInString))
            Abandon(Previous.End);
        if (TypeAt(index + 1) == NEWLINE)
            return;

        // A line that can only be a new statement shows that a bracket or an operator was left hanging.
        int next = TypeAt(index + 1);
        bool startsStatement = TypeAt(index + 2) != COLON
            && (next is LET or FN or DIVISOR or SCRIPT or ORIENTATION or FIRE or BORROW or REDUCE
                    or WHILE or RETURN or PRINT or ASSERT or USE
                || (next == GRAPH && TypeAt(index + 2) == NAME));
        while (startsStatement && !InBlock)
            Abandon(Previous.End);
        bool goesOn = !InBlock
            || next == ELSE
            || (next == LBRACE && AwaitsBlock())
            || (Previous.Continues && !startsStatement);
        if (!goesOn && index + 1 < input.Count)
            Tokens.Add(new Token(END, Previous.End, Previous.End));
    }

    /// <summary>Whether the statement so far is a header, whose block may then start on the next line.</summary>
    private bool AwaitsBlock()
    {
        int start = Tokens.FindLastIndex(token => token.Type is END or BLOCK_OPEN or BLOCK_CLOSE) + 1;
        return start < Tokens.Count
            && (Tokens[start].Type is IF or ELSE or FOR or WHILE or FN
                || (Tokens[start].Type == GRAPH && Tokens.Count == start + 2));
    }

    private void TakeCloser(Token token)
    {
        // A closing brace may end a block around unclosed brackets, but no other closer reaches out of its block or
        // string.
        var reachable = token.Type is RBRACE or STRING_CLOSE
            ? open
            : open.TakeWhile(opener => opener.Type != BLOCK_OPEN && !IsInString(opener));
        if (!reachable.Any(opener => CloserOf(opener) == token.Type))
        {
            if (InBlock || IsInString(open.Peek()))
            {
                Error(token, $"this `{source.Text[token.Start]}` closes nothing");
                return;
            }

            Error(
                token,
                $"this `{source.Text[token.Start]}` does not match the `{source.Text[open.Peek().Start]}` before it");
            token = token with { Type = CloserOf(open.Peek()) };
        }

        while (CloserOf(open.Peek()) != token.Type)
            Abandon(token.Start);
        Close(token);
    }

    private void Close(Token closer)
    {
        if (open.Pop().Type == BLOCK_OPEN)
        {
            Tokens.Add(closer with { Type = END });
            closer = closer with { Type = BLOCK_CLOSE };
        }

        Tokens.Add(closer);
    }

    private void Abandon(int place)
    {
        // Brackets left open together are one mistake.
        if (Previous.End > Previous.Start || Previous.Type == END || Mistakes.Count == 0)
            ReportUnclosed();
        Close(new Token(CloserOf(open.Peek()), place, place));
    }

    private void ReportUnclosed()
    {
        if (open.LastOrDefault(IsInString) is not { Type: STRING_OPEN } quote)
        {
            Error(open.Peek(), $"this `{source.Text[open.Peek().Start]}` is never closed");
            return;
        }

        string help = open.Any(opener => opener.Type == HOLE_OPEN)
            ? "`{` starts an interpolation; write `\\{` for a brace, or use a raw string: r\"…\""
            : "end it with `\"`";
        Error(quote, "this string is not closed on its line", help);
    }

    private void Error(Token token, string message, string? help = null)
    {
        Mistakes.Add(token.Start);
        diagnostics.Error(new Location(source, token.Start, token.End), message, help);
    }
}
