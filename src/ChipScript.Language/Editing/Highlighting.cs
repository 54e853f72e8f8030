using ChipScript.Language.Library;
using ChipScript.Language.Syntax;
using static ChipScript.Language.Syntax.ChipLexer;

namespace ChipScript.Language.Editing;

internal enum Highlight
{
    Keyword,
    Function,
    Number,
    Text,
    Comment,
    Edge,
    Mistake,
}

internal static class Highlighting
{
    public static IEnumerable<(Token Token, Highlight Kind)> Of(string text)
    {
        var tokens = Token.Scan(text);
        foreach (var (i, token) in tokens.Index())
        {
            int before = i > 0 ? tokens[i - 1].Type : NEWLINE;
            int after = i + 1 < tokens.Count ? tokens[i + 1].Type : NEWLINE;
            bool isCalled = after == LPAREN
                || (before is NEWLINE or SEMICOLON && after is NAME or INT or DECIMAL or STRING_OPEN);
            Highlight? kind = token.Type switch
            {
                _ when token.IsKeyword && before != DOT => Highlight.Keyword,
                NAME when isCalled && Catalog.Named(text[token.Start..token.End]).Count > 0 => Highlight.Function,
                INT or DECIMAL => Highlight.Number,
                RAW_STRING or STRING_OPEN or STRING_CLOSE or STRING_TEXT or ESCAPE => Highlight.Text,
                COMMENT => Highlight.Comment,
                EDGE or ARROW => Highlight.Edge,
                >= FOREIGN_OPERATOR and <= UNKNOWN => Highlight.Mistake,
                _ => null,
            };
            if (kind is not null)
                yield return (token, kind.Value);
        }
    }
}
