using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Drawing;

/// <summary>Makes any text safe in a LaTeX document. Only a formula can need a package.</summary>
internal static partial class TexText
{
    // What LaTeX can set beyond ASCII in its default font encoding, and what it can only in T1.
    private const string Letters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
        + "ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽž"
        + "ǍǎǏǐǑǒǓǔǦǧȘșȚț¡¿£¥€§¶©®™°ªºµ¼½¾‰‐‑–—‘’“”•\u00A0";

    private const string LettersOfT1 = "ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ«»‚„‹›";

    // An accent may also follow its letter as a character of its own.
    private const string CombiningAccents = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
    private const string AccentCommands = "`'^~=u.\"rHvc";
    private const char Ogonek = '\u0328';

    private static readonly (string Package, string[] Commands)[] Packages =
    [
        ("amsmath", MathSymbols.Words("text operatorname tfrac dfrac binom lvert rvert")),
        ("amssymb", MathSymbols.Words("mathbb mathfrak square Box boxtimes varnothing leqslant geqslant nmid")),
    ];

    /// <summary>The text, letter for letter.</summary>
    public static string Plain(string text) => Character().Replace(text, match => Set(match.Value) ?? CodeOf(match));

    /// <summary>The text, with what stands between dollar signs left to be typeset if it is a plain formula.</summary>
    public static string WithFormulas(string text) => Convert(text, Plain, formula => TexFormula.Checked(formula)!);

    /// <summary>
    /// Converts the plain formulas of a text, dollar signs included, in one way and the rest in another.
    /// </summary>
    public static string Convert(string text, Func<string, string> words, Func<string, string> formula) =>
        string.Concat(Pieces(text).Select(piece => piece.IsFormula ? formula(piece.Text) : words(piece.Text)));

    /// <summary>The plain formulas of a text, dollar signs included, and what lies around them.</summary>
    public static IEnumerable<(string Text, bool IsFormula)> Pieces(string text)
    {
        int done = 0;
        foreach (var match in Dollars().Matches(text).Where(match => TexFormula.Checked(match.Value) is not null))
        {
            yield return (text[done..match.Index], false);
            yield return (match.Value, true);
            done = match.Index + match.Length;
        }

        yield return (text[done..], false);
    }

    /// <summary>What stands between dollar signs, with them, whether or not TeX could set it.</summary>
    public static IEnumerable<string> Formulas(string text) => Dollars().Matches(text).Select(match => match.Value);

    /// <summary>The characters of a plain text that are written as their code points.</summary>
    public static IEnumerable<string> Unsettable(string text) =>
        Character().Matches(text).Select(match => match.Value).Where(character => Set(character) is null);

    /// <summary>The packages that the output of this class needs.</summary>
    public static List<string> PackagesFor(string tex)
    {
        var used = Command().Matches(tex).Select(match => match.Groups[1].Value).ToHashSet();
        return [.. Packages.Where(entry => used.Overlaps(entry.Commands)).Select(entry => entry.Package)];
    }

    private static string CodeOf(Match character) =>
        string.Concat(character.Value.EnumerateRunes().Select(rune => Set(rune.ToString()) ?? CodeOf(rune)));

    private static string CodeOf(Rune rune) => $"\\texttt{{U+{rune.Value:X4}}}";

    private static string? Set(string character) => character switch
    {
        [var c] => Set(c),
        [var letter, Ogonek] => InT1($"\\k{{{letter}}}"),
        [var letter, var accent] when CombiningAccents.IndexOf(accent) is >= 0 and var i =>
            $"\\{AccentCommands[i]}{{{(letter == 'i' ? @"\i" : letter)}}}",
        _ => null,
    };

    private static string? Set(char character) => character switch
    {
        var c when char.IsAsciiLetterOrDigit(c) || Letters.Contains(c) || " .()/*+=@".Contains(c) => c.ToString(),
        '%' or '&' or '#' or '$' or '_' or '{' or '}' => $"\\{character}",
        '\\' or '^' or '~' or '<' or '>' or '|' or '"' or '`' => $"\\texttt{{\\char{(int)character}}}",
        '\'' => "$'$",
        >= ' ' and <= '~' => $"{{{character}}}",
        var c when LettersOfT1.Contains(c) => InT1(c.ToString()),
        _ => MathSymbols.TexOf(character) is { } symbol ? $"${symbol}$" : null,
    };

    // LaTeX knows this encoding even without the package fontenc.
    private static string InT1(string tex) => $"{{\\fontencoding{{T1}}\\selectfont {tex}}}";

    // As in Pandoc, "$5 or $6" holds no formula.
    [GeneratedRegex(@"\$(?!\s)[^$]+(?<!\s)\$(?![0-9])")]
    private static partial Regex Dollars();

    [GeneratedRegex(@"[A-Za-z][\u0300-\u036F]|[\uD800-\uDBFF][\uDC00-\uDFFF]|[^A-Za-z0-9 ]")]
    private static partial Regex Character();

    [GeneratedRegex(@"\\([A-Za-z]+)")]
    private static partial Regex Command();
}
