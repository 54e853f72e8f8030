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
        foreach (var (v, disc) in figure.Discs.Index())
            text.Append($"  v{v} [{string.Join(", ", Attributes(disc))}]\n");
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
    private static IEnumerable<string> Attributes(Disc disc)
    {
        string? shown = (disc.NameInside ?? disc.Label?.Caption)?.Text;
        bool isPoint = disc.IsPoint && shown is null, hasCount = disc.Count is not null && !isPoint;
        return Figure.Chosen(
            ($"pos={Quote($"{Tikz.Number(disc.Place.X)},{Tikz.Number(-disc.Place.Y)}!")}", true),
            ($"label={Quote(hasCount ? $"{disc.Count}" : shown ?? "")}", true),
            ($"xlabel={Quote(shown ?? "")}", hasCount && shown is not null),
            ($"tooltip={Quote(disc.Name)}", shown != disc.Name),
            ($"name={Quote(disc.Name, control => $"&#{(int)control};")}", disc.Name.Any(char.IsControl)),
            ($"shape=point, width={(disc.IsInner ? 0.06 : 0.12)}", isPoint),
            ("shape=box, color=red3, penwidth=2", disc.InDebt),
            ("style=filled, fillcolor=orange", disc.IsBurnt),
            ("peripheries=2", disc.IsHighlighted));
    }

    // What is shown must hold no control character, since SVG cannot.
    private static string Quote(string text) => Quote(text, _ => "\uFFFD");

    // Graphviz reads backslashes and HTML entities inside plain strings.
    private static string Quote(string text, Func<char, string> spellControl) =>
        '"' + string.Concat(text.Select(c => c switch
        {
            '\\' or '"' => $"\\{c}",
            '&' => "&amp;",
            _ => char.IsControl(c) ? spellControl(c) : c.ToString(),
        })) + '"';
}
