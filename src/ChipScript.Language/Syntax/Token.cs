using Antlr4.Runtime;
using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Syntax;

/// <summary>A token of <see cref="ChipLexer"/> and its place, in UTF-16 units with the end excluded.</summary>
internal readonly record struct Token(int Type, int Start, int End)
{
    public bool IsKeyword => Type is >= GRAPH and <= USE;

    /// <summary>Whether a line that ends with this goes on.</summary>
    public bool Continues => Type is (>= EDGE and <= COMMA) or ON or AT or IN or AND or OR or NOT;

    public bool EndsValue =>
        Type is NAME or INT or DECIMAL or TRUE or FALSE or RAW_STRING or STRING_CLOSE or RPAREN or RBRACKET or RBRACE
            or BLOCK_CLOSE;

    /// <summary>1 for an opening bracket, -1 for a closing one, and otherwise 0.</summary>
    public int Nesting => Type switch
    {
        LPAREN or LBRACKET or LBRACE or HOLE_OPEN => 1,
        RPAREN or RBRACKET or RBRACE => -1,
        _ => 0,
    };

    /// <summary>The same for the braces of blocks.</summary>
    public int BlockNesting => Type switch
    {
        BLOCK_OPEN => 1,
        BLOCK_CLOSE => -1,
        _ => 0,
    };

    /// <summary>Every token of a text, comments included. No text makes this fail.</summary>
    public static List<Token> Scan(string text)
    {
        var lexer = new ChipLexer(new AntlrInputStream(text));
        lexer.RemoveErrorListeners();
        var tokens = new List<Token>();

        // For each interpolation that is open, the braces opened inside it.
        var holes = new Stack<int>();
        for (var token = lexer.NextToken(); token.Type != TokenConstants.EOF; token = lexer.NextToken())
        {
            tokens.Add(new Token(token.Type, token.StartIndex, token.StopIndex + 1));
            switch (token.Type)
            {
                case HOLE_OPEN:
                    holes.Push(0);
                    break;
                case LBRACE when holes.Count > 0:
                    holes.Push(holes.Pop() + 1);
                    break;
                case RBRACE when holes.TryPop(out int open):
                    if (open > 0)
                        holes.Push(open - 1);
                    else
                        lexer.PopMode();
                    break;

                // No string outlives its line, so one missing quote spoils no more than that.
                case NEWLINE:
                    holes.Clear();
                    lexer.ModeStack.Clear();
                    lexer.Mode(Lexer.DEFAULT_MODE);
                    break;
            }
        }

        return tokens;
    }
}
