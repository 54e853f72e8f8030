using System.Text;

namespace ChipScript.Drawing;

/// <summary>DOT, with the positions pinned for neato.</summary>
internal static class Graphviz
{
    public static string Draw(Figure figure)
    {
        var text = new StringBuilder(figure.IsDirected ? "digraph" : "graph")
            .Append(" G {\n  layout=neato\n  splines=true\n")
            .Append("  node [shape=circle, width=0.4, margin=0.02, fontname=\"Helvetica\"]\n");
        foreach (var (v, dot) in figure.Dots.Index())
            text.Append($"  v{v} [{string.Join(", ", Attributes(dot))}]\n");
        foreach (var strand in figure.Strands)
        {
            string list = string.Join(", ", Figure.Chosen(
                ("dir=forward", strand.HasArrow && !figure.IsDirected),
                ("dir=none", !strand.HasArrow && figure.IsDirected),
                ("color=darkorange", strand.IsBurnt),
                ($"label=\"{strand.Label}\"", strand.Label is not null)));
            text.Append($"  v{strand.From} {(figure.IsDirected ? "->" : "--")} v{strand.To}")
                .Append(list == "" ? "\n" : $" [{list}]\n");
        }

        return text.Append("}\n").ToString();
    }

    /// <summary>A name that is not shown goes in the tooltip, so that the file opens as the same graph.</summary>
    private static IEnumerable<string> Attributes(Dot dot)
    {
        string? shown = (dot.NameInside ?? dot.Label?.Caption)?.Text;
        bool isPoint = dot.IsPoint && shown is null, hasCount = dot.Count is not null && !isPoint;
        return Figure.Chosen(
            ($"pos={Quote($"{Tikz.Number(dot.Place.X)},{Tikz.Number(-dot.Place.Y)}!")}", true),
            ($"label={Quote(hasCount ? $"{dot.Count}" : shown ?? "")}", true),
            ($"xlabel={Quote(shown ?? "")}", hasCount && shown is not null),
            ($"tooltip={Quote(dot.Name)}", shown != dot.Name),
            ($"shape=point, width={(dot.IsInner ? 0.06 : 0.12)}", isPoint),
            ("shape=box, color=red3, penwidth=2", dot.InDebt),
            ("style=filled, fillcolor=orange", dot.IsBurnt),
            ("peripheries=2", dot.IsHighlighted));
    }

    // Graphviz reads backslashes and HTML entities inside plain strings.
    private static string Quote(string text) => '"' + string.Concat(text.Select(c => c switch
    {
        '\\' or '"' => $"\\{c}",
        '&' => "&amp;",
        _ => char.IsControl(c) ? "\uFFFD" : c.ToString(),
    })) + '"';
}
