namespace ChipScript.Drawing;

/// <summary>A heat map as SVG and as TikZ, with its legend on the right.</summary>
internal static class HeatMapOutput
{
    public static string ToSvg(HeatMap map)
    {
        List<string> body = [];
        double side = Math.Clamp(Math.Floor(800.0 / Math.Max(map.Rows, map.Columns)), 1, 44);
        double right = side * map.Columns;
        var stripes = map.Stripes().ToLookup(stripe => stripe.Level);
        foreach (var (level, (color, label)) in map.Legend.Index())
        {
            string path = string.Concat(
                stripes[level].Select(stripe => $"M{stripe.Column} {stripe.Row}h{stripe.Length}v1h-{stripe.Length}z"));
            body.Add($"""<path fill="#{color}" shape-rendering="crispEdges" transform="scale({side})" d="{path}"/>""");
            body.Add($"""<rect x="{right + 20}" y="{28 * level}" width="20" height="20" fill="#{color}"/>""");
            body.Add($"""<text class="key start" x="{right + 48}" y="{(28 * level) + 15}">{label}</text>""");
        }

        foreach (var (row, column, count, isDark) in map.ShowsCounts ? map.Squares : [])
        {
            var place = new Point(side * (column + 0.5), (side * (row + 0.5)) + 5);
            body.Add($"""<text class="square{(isDark ? " dark" : "")}" {Svg.At(place)}>{count}</text>""");
        }

        int keys = map.Legend.Count();
        if (map.SinkNote != "")
            body.Add($"""<text class="key start" x="{right + 20}" y="{(28 * keys++) + 15}">{map.SinkNote}</text>""");
        double width = right + 48 + (9 * map.LegendWidth);
        return Svg.Document(new Box(0, 0, width, Math.Max(side * map.Rows, 28 * keys)), body);
    }

    public static string ToTikz(HeatMap map)
    {
        double room = Room.Page.Width - 1.1 - (0.2 * map.LegendWidth);
        double side = Math.Min(0.7, Math.Min(10.0 / map.Rows, Math.Min(10, room) / map.Columns));
        List<string> lines = [];
        foreach (var (level, (color, label)) in map.Legend.Index())
        {
            string place = $"({(side * map.Columns) + 0.6:0.##}cm, {-0.2 - (0.55 * level):0.##}cm)";
            string text = label.Replace("-", "$-$");
            lines.Add($"\\definecolor{{level{level}}}{{HTML}}{{{color}}}");
            lines.Add($"\\node[fill=level{level}, minimum size=4mm, label=right:{{{text}}}] at {place} {{}};");
        }

        if (map.SinkNote != "")
        {
            string place = $"({(side * map.Columns) + 0.3:0.##}cm, {-0.2 - (0.55 * map.Legend.Count()):0.##}cm)";
            lines.Add($"\\node[right] at {place} {{{map.SinkNote.Replace("-", "$-$")}}};");
        }

        // Each row reaches under the next, or PDF viewers show seams between them.
        foreach (var stripes in map.Stripes().GroupBy(stripe => (stripe.Row, stripe.Level)))
        {
            int height = stripes.Key.Row + 1 < map.Rows ? 2 : 1;
            var rectangles =
                stripes.Select(stripe => $" ({stripe.Column},{stripe.Row}) rectangle +({stripe.Length},{height})");
            lines.Add($"\\fill[level{stripes.Key.Level}]{string.Concat(rectangles)};");
        }

        // Three digits must fit a square.
        string size = side < 0.6 ? @"\scriptsize" : "";
        foreach (var (row, column, count, isDark) in map.ShowsCounts ? map.Squares : [])
            lines.Add($"\\node{(isDark ? "[white]" : "")} at ({column}.5, {row}.5) {{{size}${count}$}};");
        return Tikz.Document($"x={side:0.#####}cm, y=-{side:0.#####}cm, font=\\small", lines);
    }
}
