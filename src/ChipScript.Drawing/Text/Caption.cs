using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Drawing;

/// <summary>A line of text in a picture.</summary>
/// <param name="Text">As the user wrote it.</param>
/// <param name="HasFormulas">Whether <c>$…$</c> in it is mathematics. In the name of a vertex it is not.</param>
internal sealed partial record Caption(string Text, bool HasFormulas)
{
    // A character that TeX has no font for is written as U+0000.
    private const double CodePointWidth = 3.3;

    /// <summary>In ems, and enough for both the sans-serif of SVG and the roman of TeX.</summary>
    public double Width => Pieces().Sum(piece => Formula.Runs(piece.IsFormula ? piece.Text : null) is { } runs
        ? runs.Sum(run => run.Size * 1.1 * WidthOf(run.Text))
        : WidthOf(piece.Text));

    public double WidthInTex => Width + ((CodePointWidth - 1) * Regex.Count(Tex, @"\\texttt\{U\+"));

    /// <summary>A name such as z_1_0 gets subscripts, as in print.</summary>
    public string Tex => HasFormulas ? TexText.WithFormulas(Text)
        : Subscripted().IsMatch(Text) ? $"${Text[0]}_{{{Text[2..].Replace('_', ',')}}}$"
        : TexText.Plain(Text);

    /// <summary>
    /// The content of a text element. A formula beyond simple scripts and symbols stays as it was typed.
    /// </summary>
    public string Markup
    {
        get
        {
            var markup = new StringBuilder();
            double raised = 0;
            foreach (var run in Pieces().SelectMany(piece =>
                Formula.Runs(piece.IsFormula ? piece.Text : null) ?? [new TextRun(piece.Text, false, 1, 0)]))
            {
                if (run.Text == "")
                    continue;
                string attributes = (run.IsItalic ? " font-style=\"italic\"" : "")
                    + (run.Size < 1 ? $" font-size=\"{100 * run.Size:0}%\"" : "")
                    + (run.Rise != raised ? $" dy=\"{(raised - run.Rise) / run.Size:0.##}em\"" : "");
                markup.Append(
                    attributes == "" ? Svg.Text(run.Text) : $"<tspan{attributes}>{Svg.Text(run.Text)}</tspan>");
                raised = run.Rise;
            }

            return markup.ToString();
        }
    }

    public IEnumerable<(string Text, bool IsFormula)> Pieces() => HasFormulas ? TexText.Pieces(Text) : [(Text, false)];

    private static double WidthOf(string text) => text.Sum(c => c switch
    {
        'i' or 'j' or 'l' or '.' or ',' or ':' or ';' or '!' or '\'' => 0.32,
        'f' or 't' or 'r' or 'I' or '(' or ')' or '[' or ']' or '-' or ' ' => 0.41,
        'M' or 'W' or '@' or >= '\u2E80' => 1.05,
        'm' or 'w' or '%' or '&' or '#' or '+' or '=' or '\u2212' => 0.86,
        _ => char.IsUpper(c) ? 0.79 : 0.57,
    });

    [GeneratedRegex(@"^[A-Za-z](_[0-9]+)+\z")]
    private static partial Regex Subscripted();
}
