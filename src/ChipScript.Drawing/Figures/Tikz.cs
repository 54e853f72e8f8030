using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Drawing;

/// <summary>A LaTeX document around one tikzpicture, which needs no TikZ library and can be copied into a paper.</summary>
internal static partial class Tikz
{
    public static string Draw(object value) => $$"""
        \IfFileExists{standalone.cls}{\documentclass[tikz,border=4pt]{standalone} }{\documentclass{article}\usepackage{tikz}\pagestyle{empty} }
        \begin{document}
        {{(HeatMap.Of(value) is { } map ? Draw(map) : Draw(new Figure(value)))}}\end{tikzpicture}
        \end{document}

        """;

    private static StringBuilder Draw(Figure figure)
    {
        // TeX cannot measure more than about five metres.
        double extent = figure.Dots.Select(dot => dot.Place.Length).DefaultIfEmpty().Max(), unit = Math.Min(1.5, 200 / Math.Max(1, extent));
        var text = new StringBuilder($$"""
            \begin{tikzpicture}[x={{unit:0.##}}cm, y=-{{unit:0.##}}cm, semithick, >=latex, font=\small,
                vertex/.style={circle, draw, fill=white, minimum size=6mm, inner sep=1pt},
                point/.style={vertex, fill=black, minimum size=2mm},
                debt/.style={rectangle, very thick, draw=red!70!black, fill=red!10},
                burnt/.style={fill=orange!45}, fire/.style={very thick, draw=orange!90!black},
                every label/.style={font=\footnotesize, inner sep=2pt}]

            """);
        foreach (var (v, dot) in figure.Dots.Index())
        {
            double angle = Math.Round(double.RadiansToDegrees(Math.Atan2(-dot.LabelDirection.Y, dot.LabelDirection.X))) + 0.0;
            string style = (dot.Count is null && !dot.NameIsInside ? "point" : "vertex") + (dot.InDebt ? ", debt" : "")
                + (dot.IsBurnt ? ", burnt" : "");
            string label = dot.NameIsInside ? "" : $", label={{{angle}:{{{Name(dot.Name)}}}}}";
            text.Append($"  \\node[{style}{label}] (v{v}) at ({Number(dot.Place.X)}, {Number(dot.Place.Y)}) {{{(dot.Count is { } count ? $"${count}$" : Name(dot.Inside))}}};\n");
        }

        foreach (var strand in figure.Strands)
        {
            string[] styles = [.. strand.HasArrow ? ["->"] : (string[])[], .. strand.IsBurnt ? ["fire"] : (string[])[]];

            // The cubic curve that equals the figure's quadratic one.
            var (from, to, control) = (figure.Dots[strand.From].Place, figure.Dots[strand.To].Place, figure.Control(strand));
            string path = strand.Bend == 0
                ? "--"
                : $".. controls {Place(from + (2 / 3.0 * (control - from)))} and {Place(to + (2 / 3.0 * (control - to)))} ..";
            string label = strand.Label is null ? "" : $" node[fill=white, inner sep=1pt, font=\\footnotesize] {{$\\times {strand.Label[1..]}$}}";
            text.Append($"  \\draw{(styles.Length > 0 ? $"[{string.Join(", ", styles)}]" : "")} (v{strand.From}) {path}{label} (v{strand.To});\n");
        }

        return text;
    }

    private static StringBuilder Draw(HeatMap map)
    {
        double side = Math.Min(0.7, 10.0 / Math.Max(map.Rows, map.Columns));
        var text = new StringBuilder($"\\begin{{tikzpicture}}[x={side:0.#####}cm, y=-{side:0.#####}cm, font=\\small]\n");
        foreach (var (level, (color, label)) in map.Legend.Index())
        {
            text.Append($"  \\definecolor{{level{level}}}{{HTML}}{{{color}}}\n")
                .Append($"  \\node[fill=level{level}, minimum size=4mm, label=right:{{{label.Replace("-", "$-$")}}}] at ({(side * map.Columns) + 0.6:0.##}cm, {-0.2 - (0.55 * level):0.##}cm) {{}};\n");
        }

        // Each row reaches under the next, or PDF viewers show seams between them.
        foreach (var runs in map.Runs().GroupBy(run => (run.Row, run.Level)))
        {
            int height = runs.Key.Row + 1 < map.Rows ? 2 : 1;
            text.Append($"  \\fill[level{runs.Key.Level}]")
                .AppendJoin("", runs.Select(run => $" ({run.Column},{run.Row}) rectangle +({run.Length},{height})")).Append(";\n");
        }

        foreach (var (row, column, count, isDark) in map.ShowsCounts ? map.Squares : [])
            text.Append($"  \\node{(isDark ? "[white]" : "")} at ({column}.5, {row}.5) {{${count}$}};\n");
        return text;
    }

    /// <summary>A name such as z_1_0 gets subscripts, as in print. Any other is set letter for letter.</summary>
    private static string Name(string name) =>
        Subscripted().IsMatch(name) ? $"${name[0]}_{{{name[2..].Replace('_', ',')}}}$" : TexText.Plain(name);

    private static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString();

    private static string Place(Point point) => $"({Number(point.X)}, {Number(point.Y)})";

    [GeneratedRegex(@"^[A-Za-z](_[0-9]+)+\z")]
    private static partial Regex Subscripted();
}
