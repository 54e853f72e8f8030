namespace ChipScript.Drawing;

/// <summary>
/// A LaTeX document around one tikzpicture, which needs no TikZ library and can be copied into a paper.
/// </summary>
internal static class Tikz
{
    /// <summary>In points. Journals ask for no less.</summary>
    public const double LeastTextSize = 6;

    public const string Opening = """
        \IfFileExists{standalone.cls}{\documentclass[tikz,border=4pt]{standalone} }
          {\documentclass{article}\usepackage{tikz}\pagestyle{empty}\setlength{\parindent}{0pt} }
        \usepackage{amsmath,amssymb}
        \begin{document}
        """;

    public const string Closing = """
        \end{tikzpicture}
        \end{document}

        """;

    public static string Document(string options, IEnumerable<string> lines) =>
        $"{Opening}\n\\begin{{tikzpicture}}[{options}]\n{string.Concat(lines.Select(line => $"  {line}\n"))}{Closing}";

    /// <summary>The option of a node whose text runs right from its place, or left, or both ways.</summary>
    public static string Anchor(int side) => side > 0 ? "right" : side < 0 ? "left" : "centered";

    // Adding zero turns -0 into 0.
    public static string Number(double value, int digits = 2) => (Math.Round(value, digits) + 0.0).ToString("0.#####");

    /// <summary>In TikZ, y grows upwards.</summary>
    public static string Pair(Point point) => $"({Number(point.X)}, {Number(-point.Y)})";
}
