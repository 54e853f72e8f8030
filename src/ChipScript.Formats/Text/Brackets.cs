namespace ChipScript.Formats;

internal static class Brackets
{
    public static bool Opens(char c) => c is '(' or '[' or '{';

    public static bool Closes(char c) => c is ')' or ']' or '}';

    public static bool AreBalanced(string text) => text.Count(Opens) == text.Count(Closes);

    /// <summary>
    /// The index after the bracket that closes the one at <paramref name="start"/>, if there are both.
    /// </summary>
    public static int? GroupEnd(string text, int start)
    {
        if (start >= text.Length || !Opens(text[start]))
            return null;
        int depth = 0;
        for (int i = start; i < text.Length; i++)
        {
            // A quote that follows a letter is a prime or an apostrophe.
            if (text[i] is '\'' or '"' && !char.IsLetterOrDigit(text[i - 1])
                && text.IndexOf(text[i], i + 1) is > 0 and var end)
                i = end;
            else if (Opens(text[i]))
                depth++;
            else if (Closes(text[i]) && --depth == 0)
                return i + 1;
        }

        return null;
    }
}
