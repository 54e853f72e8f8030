using System.Text;

namespace ChipScript.Language.Emit;

/// <summary>Makes any text safe in C# source.</summary>
internal static class CSharpText
{
    public static string Literal(string text)
    {
        var literal = new StringBuilder("\"");
        foreach (char c in text)
        {
            if (c is '"' or '\\')
                literal.Append('\\').Append(c);
            else if (IsPlain(c))
                literal.Append(c);
            else
                literal.Append($"\\u{(int)c:X4}");
        }

        return literal.Append('"').ToString();
    }

    /// <summary>C# also ends a comment at several characters that do not end a line of a script.</summary>
    public static string Comment(string text) => string.Concat(text.TrimEnd().Select(c => IsPlain(c) ? c : ' '));

    private static bool IsPlain(char c) => c is >= ' ' and <= '~' || char.IsLetter(c);
}
