using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Drawing;

/// <summary>Makes any text safe in a LaTeX document that loads no package.</summary>
internal static partial class TexText
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    // The letters beyond ASCII that LaTeX's default font encoding can set.
    private const string AccentedLetters =
        "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĂăĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

    private static readonly string[] GreekMacros = Words("""
        alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi
        psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
        """);

    // Text may come from a file, so a formula may only use commands that set mathematics.
    private static readonly HashSet<string> MathCommands = [.. GreekMacros, .. Words("""
        epsilon phi vartheta ell infty partial nabla emptyset varnothing prime times cdot circ ast star bullet pm mp div
        oplus otimes square Box boxtimes vee wedge cup cap sqcup setminus le leq ge geq leqslant geqslant ne neq lt gt
        ll gg sim simeq cong approx equiv in notin subset subseteq supset supseteq mid nmid vert to mapsto rightarrow
        leftarrow leftrightarrow Rightarrow not neg forall exists dots ldots cdots sum prod frac tfrac dfrac binom sqrt
        lfloor rfloor lceil rceil langle rangle lvert rvert left right bar hat tilde vec dot overline underline widehat
        widetilde mathrm mathbf mathit mathsf mathtt mathcal mathbb mathfrak operatorname text textrm textbf textit min
        max deg det dim gcd log ln exp bmod pmod quad qquad dagger triangle top bot perp
        """)];

    /// <summary>The text, letter for letter.</summary>
    public static string Plain(string text) => string.Concat(text.EnumerateRunes().Select(Letter));

    /// <summary>The text, with what stands between dollar signs left to be typeset if it is a plain formula.</summary>
    public static string WithFormulas(string text) => Convert(text, Plain, formula => formula);

    /// <summary>
    /// Converts the plain formulas of a text, dollar signs included, in one way and the rest in another.
    /// </summary>
    public static string Convert(string text, Func<string, string> words, Func<string, string> formula) =>
        string.Concat(Pieces(text).Select(piece => piece.IsFormula ? formula(piece.Text) : words(piece.Text)));

    /// <summary>The plain formulas of a text, dollar signs included, and what lies around them.</summary>
    public static IEnumerable<(string Text, bool IsFormula)> Pieces(string text)
    {
        int done = 0;
        foreach (var match in Formula().Matches(text).Where(match => IsPlainFormula(match.Value)))
        {
            yield return (text[done..match.Index], false);
            yield return (match.Value, true);
            done = match.Index + match.Length;
        }

        yield return (text[done..], false);
    }

    public static string? GreekLetter(string macro) =>
        Array.IndexOf(GreekMacros, macro) is >= 0 and var i ? GreekLetters[i].ToString() : null;

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsPlainFormula(string formula)
    {
        string bare = Command()
            .Replace(formula, match => match.Length == 2 || MathCommands.Contains(match.Value[1..]) ? "x" : "\\");
        int depth = 0;
        foreach (char c in bare)
        {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth < 0 || c is '\\' or '%' or '#' or '&' or < ' ' or > '~')
                return false;
        }

        // Two carets would spell any character, a backslash too.
        return depth == 0 && !bare.Contains("^^");
    }

    private static string Letter(Rune rune) => (rune.IsBmp ? (char)rune.Value : '\0') switch
    {
        var c when char.IsAsciiLetterOrDigit(c) || AccentedLetters.Contains(c) || " .()/*+=@".Contains(c) =>
            c.ToString(),
        ('%' or '&' or '#' or '$' or '_' or '{' or '}') and var c => $"\\{c}",
        ('\\' or '^' or '~' or '<' or '>' or '|' or '"' or '`') and var c => $"\\texttt{{\\char{(int)c}}}",
        '\'' => "$'$",
        '\u2212' => "$-$",
        '×' => "$\\times$",
        >= ' ' and <= '~' and var c => $"{{{c}}}",
        var c when GreekLetters.IndexOf(c) is >= 0 and var i => $"$\\{GreekMacros[i]}$",
        >= '₀' and <= '₉' and var c => $"$_{c - '₀'}$",
        _ => $"\\texttt{{U+{rune.Value:X4}}}",
    };

    // As in Pandoc, "$5 or $6" holds no formula.
    [GeneratedRegex(@"\$(?!\s)[^$]+(?<!\s)\$(?![0-9])")]
    private static partial Regex Formula();

    [GeneratedRegex(@"\\([A-Za-z]{2,}|[{},;:! |#%_])")]
    private static partial Regex Command();
}
