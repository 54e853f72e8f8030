using System.Text.RegularExpressions;

namespace ChipScript.Drawing;

/// <summary>Characters in one style. Their size and their rise above the line are in ems.</summary>
internal readonly record struct TextRun(string Text, bool IsItalic, double Size, double Rise);

/// <summary>Sets the simplest formulas without TeX: letters, symbols, subscripts and superscripts.</summary>
internal sealed partial class Formula(string source)
{
    private const int Deepest = 20;

    private readonly Queue<string> tokens = new(Token().Matches(source).Select(match => match.Value));
    private readonly List<TextRun> runs = [];

    /// <summary>The runs of a formula with its dollar signs; null if there is none, or it needs TeX.</summary>
    public static List<TextRun>? Runs(string? text)
    {
        if (text is null)
            return null;
        var formula = new Formula($"{{{text[1..^1]}}}");
        return formula.ReadAtom(new TextRun("", true, 1, 0), 0) ? formula.runs : null;
    }

    private bool ReadAtom(TextRun style, int depth)
    {
        if (depth > Deepest || !tokens.TryDequeue(out string? token))
            return false;
        switch (token)
        {
            case "{":
                while (tokens.TryPeek(out string? next) && next != "}")
                {
                    if (!ReadAtom(style, depth + 1))
                        return false;
                }

                return tokens.TryDequeue(out _);
            case "_" or "^":
                double rise = style.Rise + (style.Size * (token == "^" ? 0.4 : -0.22));
                return ReadAtom(style with { Size = 0.72 * style.Size, Rise = rise }, depth + 1);
            case @"\mathrm" or @"\operatorname" or @"\text" or @"\textrm":
                return ReadAtom(style with { IsItalic = false }, depth + 1);
            default:
                return Add(Letters(token, style), style);
        }
    }

    private static string? Letters(string token, TextRun style) => token switch
    {
        " " => style.IsItalic ? "" : " ",
        @"\," or @"\;" or @"\ " => "\u2009",
        "-" => "\u2212",
        "'" => "′",
        "}" => null,
        ['\\', '{' or '}' or '#' or '%' or '_'] => token[1..],
        ['\\', .. var name] => MathSymbols.Functions.Contains(name) ? name : MathSymbols.CharacterOf(name),
        _ => token,
    };

    private bool Add(string? text, TextRun style)
    {
        if (text is null or "")
            return text is not null;
        bool isVariable = text is [var letter] && (char.IsAsciiLetter(letter) || char.IsLower(letter));
        var run = style with { Text = text, IsItalic = style.IsItalic && isVariable };

        // As in "log n".
        if (run.IsItalic && runs is [.., { IsItalic: false, Text: [.., var last] }] && char.IsAsciiLetter(last))
            runs[^1] = runs[^1] with { Text = runs[^1].Text + "\u2009" };
        if (runs.Count > 0 && runs[^1] with { Text = text } == run)
            runs[^1] = run with { Text = runs[^1].Text + text };
        else
            runs.Add(run);
        return true;
    }

    [GeneratedRegex(@"\\mathbb\{.\}|\\[A-Za-z]+|\\.|(?<![_^]) |[^ ]")]
    private static partial Regex Token();
}
