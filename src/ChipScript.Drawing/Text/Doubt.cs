using System.Text;

namespace ChipScript.Drawing;

/// <summary>Something that a file cannot show as it should, and what to do about it.</summary>
internal sealed record Doubt(string Problem, string Help)
{
    private const int LongestQuote = 60;

    /// <summary>Names the first formula and the first character that LaTeX cannot set.</summary>
    public static IEnumerable<Doubt> InTex(IReadOnlyCollection<Caption> captions)
    {
        if (Formulas(captions).FirstOrDefault(formula => TexFormula.Checked(formula) is null) is { } broken)
            yield return NoFormula(broken);
        var words = captions.SelectMany(caption => caption.Pieces()).Where(piece => !piece.IsFormula);
        if (words.SelectMany(piece => TexText.Unsettable(piece.Text)).FirstOrDefault() is { } character)
        {
            yield return new Doubt(
                $"pdflatex has no font for {Notation.Quote(character)}, so its code point stands in its place",
                "spell the text in Latin letters, or use a format that is not TeX");
        }
    }

    /// <summary>Names the first formula that an SVG shows as it was typed.</summary>
    public static IEnumerable<Doubt> InSvg(IReadOnlyCollection<Caption> captions) => Formulas(captions)
        .Select(formula => TexFormula.Checked(formula) is null ? NoFormula(formula)
            : Formula.Runs(formula) is null ? new Doubt(
                $"SVG cannot set {Brief(formula)}, so it is shown as it was typed",
                "save the picture as .tex, or keep to letters, symbols, subscripts and superscripts")
            : null)
        .OfType<Doubt>()
        .Take(1);

    private static IEnumerable<string> Formulas(IEnumerable<Caption> captions) =>
        captions.Where(caption => caption.HasFormulas).SelectMany(caption => TexText.Formulas(caption.Text));

    private static Doubt NoFormula(string formula) => new(
        $"{Brief(formula)} cannot be set as a formula, so it is shown as it was typed",
        "use only common commands for mathematics, and give each `_` and `^` one argument, as in `x_{1,2}`");

    private static string Brief(string formula)
    {
        var shown = formula.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? new Rune(' ') : rune).ToList();
        return $"`{string.Concat(shown.Take(LongestQuote))}{(shown.Count > LongestQuote ? "..." : "")}`";
    }
}
