using System.Text.RegularExpressions;
using static ChipScript.Drawing.Tikz;

namespace ChipScript.Drawing;

/// <summary>
/// A figure as TikZ. The page's <c>export.js</c> writes the same lines for a figure that the user has rearranged.
/// </summary>
internal static class FigureTikz
{
    /// <summary>The centimetres to a unit, if the figure fits the page.</summary>
    public const double Unit = 1.6;

    /// <summary>The size in points of text inside a vertex, before any shrinking.</summary>
    public const double LargestText = 9;

    /// <summary>The same for all other text.</summary>
    public const double SmallestText = 8;

    // Chips are white on dark, and debt is square, so neither depends on colour. Lengths in points are those that
    // TikZ does not shrink with the nodes.
    public const string Styles = """
            line width=0.6pt, >=latex, font=\fontsize{9}{9}\selectfont,
            vertex/.style={circle, draw, fill=white, minimum size=6mm, inner sep=0pt},
            chips/.style={fill=blue!35!black, text=white, font=\fontsize{9}{9}\selectfont\boldmath},
            empty/.style={draw=black!60, text=black!50},
            debt/.style={rectangle, line width=1.5pt, draw=red!70!black, fill=red!10},
            inner/.style={minimum size=4.3mm},
            small/.style={minimum size=4.3mm},
            point/.style={fill=black, minimum size=2.2mm},
            speck/.style={draw=black, fill=black, minimum size=1.1mm},
            wide/.style={rectangle, rounded corners=4pt, inner xsep=0.7mm},
            burnt/.style={fill=orange!45, text=black, draw=orange!60!black, densely dashed},
            highlight/.style={preaction={draw=black, line width=6.6pt, solid},
              preaction={draw=yellow!70, line width=5.6pt, solid}},
            fire/.style={line width=1.2pt, draw=orange!90!black},
            times/.style={fill=white, inner sep=0.3mm, font=\fontsize{8}{8}\selectfont},
            beside/.style={fill=white, inner sep=0pt, outer sep=0pt, font=\fontsize{8}{8}\selectfont}
        """;

    // TeX's arithmetic overflows for nodes much smaller than this.
    private const double LeastNodeScale = 0.06;

    /// <summary>A document that is shrunk, with its text and its lines, to fit a page.</summary>
    public static string Document(Box bounds, string styles, IEnumerable<string> lines)
    {
        double scale = Room.Page.Shrinking(bounds, Unit), nodes = Math.Max(scale, LeastNodeScale);
        string unit = Number(Unit * scale, 4);
        string shrunk = Regex.Replace(styles, "[0-9.]+(?=pt)", length => Number(double.Parse(length.Value) * nodes, 3));
        return Tikz.Document($"x={unit}cm, y={unit}cm, nodes={{scale={Number(nodes, 3)}}},\n{shrunk}", lines);
    }

    public static IEnumerable<string> Lines(Figure figure) =>
    [
        .. figure.Discs.Select(Vertex),
        .. figure.Strands.Select(Edge),
        .. figure.Discs.Select((disc, v) => Beside(disc.Label, v, "beside")).OfType<string>(),
        .. figure.Discs.Select((disc, v) => Beside(disc.Note, v, "note")).OfType<string>(),
    ];

    private static string Vertex(Disc disc, int v)
    {
        string inside = disc.IsPoint ? "" : disc.NameInside?.Tex ?? $"${disc.Count}$";
        return $"\\node[{string.Join(", ", disc.Styles)}] (v{v}) at {Pair(disc.Place)} {{{inside}}};";
    }

    private static string? Beside(Label? label, int v, string style) => label is null
        ? null
        : $"\\path (v{v}) +{Pair(label.Offset)} node[{style}, {Anchor(label.Side)}] {{{label.Caption.Tex}}};";

    private static string Edge(Strand strand)
    {
        string styles = string.Join(", ", Figure.Chosen(("->", strand.HasArrow), ("fire", strand.IsBurnt)));
        string label = strand.Times > 1 ? $" node[times] {{$\\times {strand.Times}$}}" : "";
        return $"\\draw{(styles == "" ? "" : $"[{styles}]")} (v{strand.From}) {Way(strand)}{label} (v{strand.To});";
    }

    private static string Way(Strand strand)
    {
        if (strand.IsLoop)
        {
            // TikZ starts a curve at the rim of its node, so the handles are shorter.
            var (_, first, second, _) = strand.Between(default, default);
            return $".. controls +{Pair(0.72 * first)} and +{Pair(0.72 * second)} ..";
        }

        // At looseness 1, TikZ makes the handles of a curve 0.3915 times its chord.
        string bend = strand.Twist == 0
            ? $"bend right={strand.Angle}"
            : $"relative, out={Number(-strand.Angle)}, in={Number(180 + strand.Angle + strand.Twist)}";
        return strand.IsStraight ? "--" : $"to[{bend}, looseness={Number(strand.HandleShare / 0.3915)}]";
    }
}
