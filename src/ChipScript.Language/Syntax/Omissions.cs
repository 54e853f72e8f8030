using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Syntax;

/// <summary>
/// Puts an empty name where a parameter lacks its type, or a move its divisor. The statement then reaches the checker,
/// which knows enough to say what belongs there.
/// </summary>
internal static class Omissions
{
    public static void Fill(List<Token> tokens)
    {
        var filled = new List<Token>(tokens.Count);
        int depth = 0;
        int? parametersDepth = null;
        int? moveDepth = null;
        foreach (var token in tokens)
        {
            if (depth == parametersDepth && token.Type is COMMA or RPAREN or ASSIGN
                && filled is [.., { Type: LPAREN or COMMA }, { Type: NAME }])
                Supply(COLON);
            if (depth == moveDepth && token.Type == END && filled[^1].EndsValue)
                Supply(IN);

            depth += token.Nesting;
            if (token.Type == LPAREN && filled is [.., { Type: FN }, { Type: NAME }])
                parametersDepth = depth;
            else if (depth < parametersDepth)
                parametersDepth = null;
            if (token.Type is FIRE or BORROW && filled is [] or [.., { Type: END or BLOCK_OPEN }])
                moveDepth = depth;
            else if (token.Type is END or BLOCK_OPEN || (token.Type == IN && depth == moveDepth))
                moveDepth = null;
            filled.Add(token);
        }

        tokens.Clear();
        tokens.AddRange(filled);

        void Supply(int separator)
        {
            int place = filled[^1].End;
            filled.AddRange(new Token(separator, place, place), new Token(NAME, place, place));
        }
    }
}
