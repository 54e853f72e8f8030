using System.Text.RegularExpressions;

namespace ChipScript.Language.Runtime;

/// <summary>
/// A string in a list is printed with escapes, so a graph6 code that is copied from there is another code.
/// </summary>
internal static partial class EscapedCodes
{
    public static void WarnOf(string printed, int site)
    {
        if (Warnings.WasGivenAt(site))
            return;
        if (!Quoted().Matches(printed).Take(1000).Any(match => IsEscapedCode(match.Groups[1].Value)))
            return;
        Warnings.Once(
            site,
            "a graph6 code in a list is printed with escapes, so it cannot be copied to another program",
            "print each code by itself, as in `print join(codes, \"\\n\")`");
    }

    private static bool IsEscapedCode(string quoted)
    {
        if (!quoted.Contains('\\'))
            return false;
        try
        {
            return Formats.Graph6.Parse(Escape().Replace(quoted, "$1")).VertexCount > 0;
        }
        catch (ChipFiringException)
        {
            return false;
        }
    }

    [GeneratedRegex("""
        "(:?(?:[?-\[\]-~]|\\[\\{}])+)"
        """)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
