using System.Text.RegularExpressions;
using System.Xml.Linq;
using ChipScript.Drawing;
using ChipScript.Formats;

namespace ChipScript.Tests;

public class DrawingTests : Sandbox
{
    private static readonly string[] Names =
        ["z_1_0", "50%", "a&b", "</script>", "\\input{x}", "σ'", "é$#^~", "日本", "\"]; x", "a\nb", "\\N&lt;"];

    private static readonly Divisor Awkward = Divisor.Random(
        Graph.FromEdges(Names, Families.Wheel(Names.Length).Edges.Select(edge => edge with { Multiplicity = edge.To })),
        -9,
        1);

    [Fact]
    public void SVG_keeps_names_as_text_and_tells_parallel_edges_apart()
    {
        var svg = XElement.Parse(Pictures.Draw(Awkward, "svg"));
        Assert.Equal(
            Names.Select(name => name.Replace('\n', '\uFFFD')),
            WithClass(svg, "name").Select(text => text.Value));
        Assert.Equal(Awkward.Chips.ToArray().Count(count => count < 0), WithClass(svg, "debt").Count());
        var lines = WithClass(XElement.Parse(Pictures.Draw(Families.Banana(3), "svg")), "line");
        Assert.Equal(3, lines.DistinctBy(path => path.Attribute("d")!.Value).Count());
        Assert.Equal(
            "×9",
            Assert.Single(WithClass(XElement.Parse(Pictures.Draw(Families.Banana(9), "svg")), "label")).Value);
    }

    [Fact]
    public void SVG_styles_stay_inside_the_picture() => Assert.All(
        Pages.Asset("figure.css").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(rule => rule.Split('{')[0].Split(", ")),
        selector => Assert.StartsWith(".chip-figure ", selector));

    [Fact]
    public void Only_labels_hold_formulas()
    {
        var graph = Specimens.Paths("$x_1$-b-c");
        var labels = new Dictionary<int, string> { [1] = @"$\alpha_1$ 5%", [2] = @"$\input{x}$" };
        var options = new PictureOptions { Labels = labels };
        Assert.Contains(@"{\$x\_1\$}", Pictures.Draw(graph, "tex"));
        Assert.Contains(@"{$\alpha_1$ 5\%}", Pictures.Draw(graph, "tex", options));
        Assert.DoesNotContain(@"\input", Pictures.Draw(graph, "tex", options));
        Assert.Equal(
            ["α1 5%", @"$\input{x}$"],
            WithClass(XElement.Parse(Pictures.Draw(graph, "svg", options)), "name").Select(text => text.Value));
    }

    [Needs("pdflatex")]
    public void TikZ_compiles_for_any_name_and_fits_the_text_of_an_article()
    {
        var options = new PictureOptions { Highlight = new HashSet<int> { 0, 1 } };
        var series = Names.Select((name, i) => new Series(name, [new Point(0, i), new Point(1, 400)]));
        object[] values =
        [
            Awkward.Reduced().Dhar(), Awkward.Graph, Specimens.TutteGraph, Divisor.Random(Specimens.Theta, 5, 1),
            Families.ChainOfLoops([6, 6, 6, 6]), Families.Cycle(50), Specimens.Arcs,
        ];
        IPicture[] pictures =
        [
            .. values.Select(value => Pictures.Of(value, options)),
            Scenes.OfDhar(Divisor.Of(Specimens.Paths("50%-a&b-c-50%"), ("c", 4)), 0, options),
            Scenes.OfToppling(Divisor.Of(Specimens.Arcs, ("a", 40)), 2, options),
            HeatMap.Of(Families.SandpileGrid(2, 21).SandpileIdentity())!,
            new Plot(PlotKind.Line, [.. series], new Scale("$\\mathbb{Z}$", false), new Scale("50%", true)),
        ];
        var boxes =
            pictures.Select(picture => picture.ToTikz()[Tikz.Opening.Length..].Replace(@"\end{document}", "").Trim())
            .Select(body => $"\\setbox0\\hbox{{{body}}}\\typeout{{size \\the\\wd0 \\space\\the\\ht0}}\\box0\n");
        Write("all.tex", $"{Tikz.Opening}\n{string.Concat(boxes)}\\end{{document}}");
        var sizes =
            Regex.Matches(Output("pdflatex -halt-on-error -no-shell-escape all.tex"), @"size ([\d.]+)pt ([\d.]+)pt");
        Assert.Equal(pictures.Length, sizes.Count);
        Assert.All(sizes, size => Assert.InRange(double.Parse(size.Groups[1].Value), 50, 345));
        Assert.All(sizes, size => Assert.InRange(double.Parse(size.Groups[2].Value), 20, 550));
    }

    [Fact]
    public void TikZ_tells_chips_from_none_without_colour()
    {
        string tikz = Pictures.Draw(new Divisor(Families.Path(3), [0, 1, -1]), "tex");
        Assert.Equal(
            ["empty", "chips", "debt"],
            Regex.Matches(tikz, @"\\node\[vertex, (\w+)\]").Select(match => match.Groups[1].Value));
        Assert.Matches(@"chips/.style=\{fill=[^,]*black, text=white", tikz);
    }

    [Fact]
    public void Arcs_and_loops_have_arrows_that_point_their_way()
    {
        var figure = Figure.Of(Specimens.Arcs, new PictureOptions());
        Assert.All(figure.Strands, strand => Assert.True(strand.HasArrow));
        Assert.Equal(Specimens.Arcs, Graph.FromArcs(
            Specimens.Arcs.Names,
            figure.Strands.Select(strand => new Edge(strand.From, strand.To, strand.Times))));
        Assert.Distinct(figure.Strands.Select(strand => figure.CurveOf(strand).At(0.5)));
        Assert.Equal(figure.Strands.Count, WithClass(XElement.Parse(figure.ToSvg()), "directed").Count());
        Assert.Equal(figure.Strands.Count, Regex.Count(figure.ToTikz(), @"\\draw\[->\]"));
    }

    [Fact]
    public void DOT_opens_as_the_graph_whatever_is_shown()
    {
        var mixed = new GraphBuilder().AddPath("a", "b", 3).AddPath("b", "b", 2).AddArc("a", "b").Build();
        var twins = new Dictionary<int, string> { [0] = "x", [1] = "x" };
        PictureOptions[] ways = [new(), new() { ShowsNames = false }, new() { Labels = twins }];
        Graph[] graphs = [Specimens.Arcs, Specimens.Theta, mixed];
        foreach (var (graph, options) in graphs.SelectMany(graph => ways.Select(options => (graph, options))))
        {
            Assert.Equal(graph, FileReader.Parse<Graph>(Pictures.Draw(graph, "dot", options)));
            Assert.Equal(graph, FileReader.Parse<Graph>(Pictures.Draw(Divisor.Random(graph, 3, 1), "dot", options)));
        }
    }

    [Fact]
    public void Toppling_is_told_step_by_step_and_no_fire_burns_on_arcs()
    {
        var pile = Divisor.Of(Specimens.Arcs, ("a", 40), ("b", 3));
        var chips = pile.Chips.ToArray();
        foreach (var (v, count) in Narration.OfToppling(pile, 2).SelectMany(step => step.Chips ?? []))
            chips[v] = long.Parse(count);
        Assert.Equal(pile.Stabilized(2).Chips, chips);
        Assert.Contains("undirected", Assert.Throws<ChipFiringException>(() => Narration.OfDhar(pile, 2)).Message);
        Assert.Contains("undirected", Assert.Throws<ChipFiringException>(() => Narration.OfGreedy(pile)).Message);
    }

    [Needs("dot")]
    public void Graphviz_reads_the_names_as_they_are()
    {
        var drawn = XElement.Parse(Output("dot -Tsvg | sed '/DOCTYPE/,/dtd/d'", Pictures.Draw(Awkward.Graph, "dot")))
            .Descendants()
            .Where(element => element.Name.LocalName == "text");
        Assert.Empty(Names.Select(name => name.Replace('\n', '\uFFFD')).Except(drawn.Select(text => text.Value)));
    }

    [Fact]
    public void Too_large_a_graph_is_refused_unless_it_makes_a_heat_map()
    {
        Assert.Contains(
            "2,000 vertices",
            Assert.Throws<ChipFiringException>(() => Pictures.Draw(Families.Grid(50, 50), "svg")).Message);
        var map = HeatMap.Of(Divisor.Canonical(Families.Grid(50, 60)))!;
        Assert.Equal((50, 60, 3000), (map.Rows, map.Columns, map.Stripes().Sum(stripe => stripe.Length)));

        var grid = Families.SandpileGrid(50, 60);
        var downhill =
            Graph.FromArcs(grid.VertexCount, grid.Edges.Select(edge => edge with { From = edge.To, To = edge.From }));
        map = HeatMap.Of(Divisor.Zero(downhill))!;
        Assert.Equal((50, 60), (map.Rows, map.Columns));
    }

    [Fact]
    public void A_script_on_a_sandpile_grid_is_a_heat_map_that_tells_if_the_sink_fires()
    {
        var grid = Families.SandpileGrid(5, 7);
        var odometer = Divisor.Of(grid, ("18", 60)).Odometer();
        var map = Assert.IsType<HeatMap>(Pictures.Of(odometer, new PictureOptions()));
        Assert.Equal(odometer.Firings[1..].ToArray(), map.Squares.Select(square => square.Count));
        Assert.DoesNotContain("sink", map.ToSvg());

        // Every count lies in the range that the legend gives for its colour, and 0 has a colour of its own.
        long[][] ranges = [.. map.Legend.Select(key => key.Label.Split(" to ").Select(long.Parse).ToArray())];
        Assert.Equal([0], ranges[0]);
        Assert.All(map.Stripes(), stripe => Assert.All(
            odometer.Firings.Slice(1 + (7 * stripe.Row) + stripe.Column, stripe.Length).ToArray(),
            count => Assert.InRange(count, ranges[stripe.Level][0], ranges[stripe.Level][^1])));

        var borrowing = new FiringScript(grid, [-2, .. odometer.Firings[1..]]);
        Assert.Contains("sink: -2", Pictures.Draw(borrowing, "svg"));
        Assert.Contains("sink: $-$2", Pictures.Draw(borrowing, "tex"));
    }

    private static IEnumerable<XElement> WithClass(XElement root, string name) =>
        root.Descendants().Where(element => element.Attribute("class")?.Value.Split(' ').Contains(name) == true);
}
