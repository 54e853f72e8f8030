using System.Text.RegularExpressions;
using ChipScript.Drawing;

namespace ChipScript.Tests;

public class TexTests : Sandbox
{
    [Theory]
    [InlineData(@"$a \lt \mathbb{Z}$", @"$a < \mathbb{Z}$")]
    [InlineData("$σx ≤ ℤ₂$", @"$\sigma x \le  \mathbb{Z}_2$")]
    [InlineData(@"$x^\log$", @"$x^{\log}$")]
    [InlineData(@"$x_1^2 + y''^\alpha_\mathrm{a} \left(\frac12\right) \sqrt[3]{\text{a b}}$", null)]
    public void A_formula_is_copied_in_the_spelling_that_LaTeX_knows(string formula, string? expected) =>
        Assert.Equal(expected ?? formula, TexText.WithFormulas(formula));

    [Theory]
    [InlineData("$x_1_2$", "`$x_1_2$` cannot be set")]
    [InlineData("$x^$", "`$x^$` cannot be set")]
    [InlineData("$x^2'$", "cannot be set")]
    [InlineData(@"$\frac{1}$", "cannot be set")]
    [InlineData(@"$\left(x$", "cannot be set")]
    [InlineData(@"$\text{a_b}$", "cannot be set")]
    [InlineData("Дар", "no font for \"Д\"")]
    public void What_a_table_cannot_show_draws_one_warning(string text, string expected)
    {
        var (_, diagnostics) = Scripts.Try($"for i in 1..2 {{ print table([(i, r\"{text}\")], \"latex\") }}");
        var warning = Assert.Single(diagnostics);
        Assert.True(warning.IsWarning);
        Assert.Contains(expected, warning.Message);
    }

    [Needs("pdflatex")]
    public void A_table_compiles_with_the_packages_that_it_names()
    {
        string table = Scripts.Run("""print table([r"$a \lt \mathbb{Z}$", "Wałęsa", r"$\binom{n}{2}$"], "latex")""");
        Assert.StartsWith("% This table needs \\usepackage{amsmath,amssymb}\n", table);
        Assert.DoesNotContain("U+", table);
        Compile(@"\usepackage{amsmath,amssymb}", [table]);
    }

    [Needs("pdflatex")]
    public void Every_character_compiles_alone_and_in_a_formula()
    {
        string[] characters =
        [
            .. Enumerable.Range(1, 0x2B00).Select(code => $"{(char)code}").Where(c => !TexText.Unsettable(c).Any()),
            .. Enumerable.Range(0x300, 0x30).SelectMany(code => (string[])[$"e{(char)code}", $"i{(char)code}"]),
            "日", "😀",
        ];
        CompileEachWithItsPackages(
            characters.SelectMany(c => (string[])[c, $"$x{c}y$", $"$x^{c}$", $@"$\text{{{c}}}$"]));
    }

    [Needs("pdflatex")]
    public void Any_run_of_commands_compiles()
    {
        string[] tokens = MathSymbols.Words("""
            x 1 ( ) [ ] . ~ * ' ' _ _ _ ^ ^ ^ { { { { } } } } \{ \, \! \# \% \_ \| \\ & \alpha \lt \ne \dots \sum \log
            \not \bmod \pmod \quad \frac \tfrac \binom \sqrt \left \right \left( \right) \lvert \hat \hat{x} {\hat{x}^2}
            \vec \widehat \overline \underline \mathrm \mathbb \mathcal \mathfrak \text \text{a} \textbf{a} \square
            \operatorname \operatorname{a} \mapsto \nmid
            """);
        var random = new Random(1);
        string[] formulas = [.. Enumerable.Range(0, 12_000)
            .Select(_ => $"${string.Join(random.Next(3) == 0 ? "" : " ", random.GetItems(tokens, random.Next(1, 8)))}$")
            .Where(formula => TexFormula.Checked(formula) is not null)
            .Distinct()];
        Assert.InRange(formulas.Length, 1000, 6000);
        CompileEachWithItsPackages(formulas);
    }

    private void CompileEachWithItsPackages(IEnumerable<string> texts)
    {
        var lines = texts.Select(TexText.WithFormulas).ToLookup(tex => string.Join(',', TexText.PackagesFor(tex)));
        foreach (var group in lines)
            Compile(group.Key == "" ? "" : $@"\usepackage{{{group.Key}}}", group);

        // Papers load these whether we need them or not, and they redefine much.
        Compile(@"\usepackage{amsmath,amssymb}", lines.SelectMany(group => group));
    }

    private void Compile(string preamble, IEnumerable<string> lines)
    {
        string boxes = string.Concat(lines.Select(line => $"\\setbox0\\hbox{{{line}}}\\par\n"));
        Write("t.tex", $"\\documentclass{{article}}{preamble}\\begin{{document}}\n{boxes}x\\end{{document}}");
        var (code, output, _) = Shell("pdflatex -interaction=nonstopmode -no-shell-escape t.tex");
        Assert.True(code == 0, string.Join('\n', Regex.Matches(output, @"(?m)^(!.*|l\.\d+.*\n.*)").Take(30)));
    }
}
