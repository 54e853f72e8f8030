using ChipScript.Drawing;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

// A table as a LaTeX tabular.
internal sealed partial class Tables
{
    private static string InLatex(object cell) => cell switch
    {
        Fraction { Denominator.IsOne: false } x =>
            $@"${(x.Numerator.Sign < 0 ? "-" : "")}\frac"
            + $"{{{LargeInts.Format(BigInteger.Abs(x.Numerator))}}}{{{LargeInts.Format(x.Denominator)}}}$",
        _ when IsNumber(cell) && Values.FormatAsData(cell) is var number =>
            number[0] == '-' ? $"${number}$" : number,
        _ => TexText.WithFormulas(OnOneLine(cell)),
    };

    private string AsLatex()
    {
        // After `\\`, TeX would take a star as its own.
        var lines = TextColumns.Lines(Cells(InLatex), column => isNumeric[column], " & ")
            .Select(line => $@"  {(line.TrimStart().StartsWith('*') ? "{}" : "")}{line} \\")
            .ToList();
        if (heading.Length > 0)
            lines.Insert(1, @"  \hline");
        string alignment = string.Concat(isNumeric.Select(numeric => numeric ? 'r' : 'l').DefaultIfEmpty('l'));
        string table = string.Join('\n', [$@"\begin{{tabular}}{{{alignment}}}", .. lines, @"\end{tabular}"]);

        var texts = rows.SelectMany(row => row).Where(cell => !IsNumber(cell)).Select(OnOneLine).Concat(heading);
        Warnings.Of(Doubt.InTex([.. texts.Distinct().Select(text => new Caption(text, HasFormulas: true))]));
        var packages = TexText.PackagesFor(table);
        return packages.Count == 0
            ? table
            : $"% This table needs \\usepackage{{{string.Join(',', packages)}}}\n{table}";
    }
}
