using System.Text;
using System.Text.RegularExpressions;
using static ChipScript.Drawing.MathSymbols;

namespace ChipScript.Drawing;

/// <summary>
/// Reads a formula as TeX would, and copies it if TeX is sure to accept it. Text may come from a file, so only commands
/// that set mathematics are known here.
/// </summary>
internal sealed partial class TexFormula(string source)
{
    private const int Deepest = 20;

    private static readonly string[] Plain = Words("{ } , ; : ! | # % _ not bmod quad qquad");
    private static readonly string[] Fonts = Words("mathrm mathbf mathit mathsf mathtt mathcal mathbb mathfrak");
    private static readonly string[] Accents = Words("bar hat tilde vec dot widehat widetilde");

    private static readonly string[] Delimiters = Words("""
        ( ) [ ] . | / < > \{ \} \| \lfloor \rfloor \lceil \rceil \langle \rangle \vert \lvert \rvert
        """);

    // LaTeX builds these symbols from several pieces, so they cannot be an argument without braces.
    private static readonly string[] Composite =
        Words("ne neq notin cong mapsto dots ldots cdots sum prod lfloor rfloor lceil rceil langle rangle lvert rvert");

    private readonly StringBuilder copy = new();
    private int position;

    /// <summary>The formula for LaTeX, with its dollar signs as it was given; null if it would not compile.</summary>
    public static string? Checked(string formula)
    {
        string source = BeyondAscii().Replace(formula[1..^1], match => Spelled(match.Value[0]) ?? match.Value);
        var reader = new TexFormula(source);
        return reader.ReadList("", 0) ? $"${reader.copy}$" : null;
    }

    // The space keeps a command from running into a letter.
    private static string? Spelled(char c) =>
        TexOf(c) is not { } tex ? null : char.IsAsciiLetter(tex[^1]) ? tex + " " : tex;

    /// <summary>Copies the next token and the spaces before it. At the end it is empty.</summary>
    private string Next()
    {
        var match = Token().Match(source, position);
        position += match.Length;

        // These two are MathJax's, and unknown to LaTeX.
        string token = match.Groups[1].Value switch { @"\lt" => "<", @"\gt" => ">", var other => other };
        copy.Append(' ', match.Length - match.Groups[1].Length).Append(token);
        return token;
    }

    private string Peek() => Token().Match(source, position).Groups[1].Value;

    /// <summary>Reads atoms, each with at most one subscript and one superscript, and then the closing token.</summary>
    private bool ReadList(string closing, int depth)
    {
        bool startsWithAccent = closing == "}" && Peek() is ['\\', .. var name] && Accents.Contains(name);
        bool hasSubscript = false, hasSuperscript = false, hasAnyScript = false;
        for (string token = Next(); token != closing; token = Next())
        {
            bool isSubscript = token == "_", isSuperscript = token is "^" or ['\'', ..];
            if ((isSubscript && hasSubscript) || (isSuperscript && hasSuperscript))
                return false;
            bool isScript = isSubscript || isSuperscript;
            hasSubscript = isScript && (hasSubscript || isSubscript);
            hasSuperscript = isScript && (hasSuperscript || isSuperscript);
            hasAnyScript |= isScript;
            if (isScript ? token[^1] != '\'' && !ReadArgument(depth, isScript: true) : !ReadAtom(token, depth))
                return false;
        }

        // TeX drops the braces around an accent, so that scripts on both sides of them would meet.
        if (startsWithAccent && hasAnyScript)
            copy.Insert(copy.Length - 1, "{}");
        return true;
    }

    /// <summary>Reads a group or one atom, and adds the braces that TeX would miss.</summary>
    private bool ReadArgument(int depth, bool isScript = false)
    {
        int start = copy.Length;
        string token = Next();
        if (token is "_" or "^" or ['\'', ..] || !ReadAtom(token, depth + 1))
            return false;
        bool isWhole = token is not ['\\', .. var name]
            ? token != "~"
            : (CharacterOf(name) is not null && !Composite.Contains(name)) || (isScript && Fonts.Contains(name));
        if (!isWhole)
            copy.Insert(start, '{').Append('}');
        return true;
    }

    private bool ReadAtom(string token, int depth) => depth <= Deepest && token switch
    {
        "{" => ReadList("}", depth + 1),
        @"\left" => Delimiters.Contains(Next()) && ReadList(@"\right", depth + 1) && Delimiters.Contains(Next()),
        @"\frac" or @"\tfrac" or @"\dfrac" or @"\binom" => ReadArgument(depth) && ReadArgument(depth),
        @"\sqrt" => (Peek() != "[" || ReadIndex()) && ReadArgument(depth),
        @"\overline" or @"\underline" or @"\pmod" => ReadArgument(depth),
        @"\operatorname" => Next() == "{" && ReadList("}", depth + 1),
        @"\text" or @"\textrm" or @"\textbf" or @"\textit" => ReadText(),
        ['\\', .. var name] when Fonts.Contains(name) || Accents.Contains(name) => ReadArgument(depth),
        ['\\', .. var name] =>
            name == " " || Plain.Contains(name) || Functions.Contains(name) || CharacterOf(name) is not null,
        [> ' ' and <= '~' and not ('}' or '%' or '#' or '&')] => true,
        _ => false,
    };

    private bool ReadIndex() => Copy(RootIndex());

    private bool ReadText() => Copy(TextArgument());

    private bool Copy(Regex pattern)
    {
        var match = pattern.Match(source, position);
        position += match.Length;
        copy.Append(match.Value);
        return match.Success;
    }

    // Primes and a caret that follows them at once make one superscript.
    [GeneratedRegex(@"\G *(\\[A-Za-z]+|\\.|'+\^?|.|)", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\G *\[[A-Za-z0-9+ -]*\]")]
    private static partial Regex RootIndex();

    [GeneratedRegex(@"\G *\{([ -~\u00C0-\u00FF-[\\{}%#&_^ÐÞðþ]]|\\[{},;:! #%_])*\}")]
    private static partial Regex TextArgument();

    [GeneratedRegex(@"[^\x00-\x7F]")]
    private static partial Regex BeyondAscii();
}
