using System.Numerics;
using System.Xml.Linq;
using ChipScript.Drawing;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

public class PlotTests : Sandbox
{
    [Theory]
    [InlineData(false, "1 2 3", "1 2 3")]
    [InlineData(false, "0.1 0.35", "0.10 0.15 0.20 0.25 0.30 0.35")]
    [InlineData(false, "-40 70", "−40 −20 0 20 40 60")]
    [InlineData(false, "7", "6 7 8")]
    [InlineData(false, "0 3e9",
        @"0 $5\times10^{8}$ $10^{9}$ $1.5\times10^{9}$ $2\times10^{9}$ $2.5\times10^{9}$ $3\times10^{9}$")]
    [InlineData(true, "1 1000", "1 10 100 1000")]
    [InlineData(true, "2 50", "2 5 10 20 50")]
    [InlineData(true, "1 1e1000", "$10^{0}$ $10^{200}$ $10^{400}$ $10^{600}$ $10^{800}$ $10^{1000}$")]
    public void Ticks_are_round_and_points_lie_where_they_say(bool isLogarithmic, string values, string expected)
    {
        var numbers = values.Split(' ').Select(text => Fraction.Parse(text)!.Value).ToSeq();
        var plot = new Plotting(new Scale("", false), new Scale("", isLogarithmic)).Of(numbers, "scatter");
        var ticks = plot.Canvas.Writings.Where(writing => writing.Side < 0).ToList();
        Assert.Equal(expected, string.Join(' ', ticks.Select(tick => tick.Caption.Text)));

        Assert.All(plot.Canvas.Shapes.Where(shape => shape.Radius > 0).Zip(plot.Series[0].Points), pair =>
        {
            double share = (pair.First.Points[0].Y - ticks[0].Anchor.Y) / (ticks[^1].Anchor.Y - ticks[0].Anchor.Y);
            Assert.Equal(pair.Second.Y, double.Lerp(Value(ticks[0]), Value(ticks[^1]), share), 1e-6 * Value(ticks[^1]));
        });
        Assert.Equal(numbers.Count, plot.Canvas.Shapes.Count(shape => shape.Radius > 0));

        double Value(Writing tick)
        {
            string text = tick.Caption.Text.Replace(@"\times10^{", "e").Replace("$10^{", "1e").Trim('$', '}');
            var value = Fraction.Parse(text)!.Value;
            return isLogarithmic ? Approximate.Logarithm(value) : Approximate.Value(value);
        }
    }

    [Fact]
    public void No_two_texts_of_a_plot_overlap()
    {
        var wide = Enumerable.Range(0, 9).Select(i => new Point(1e6 + (1000 * i), i)).ToList();
        Plot[] plots =
        [
            new(PlotKind.Line, [.. Enumerable.Range(0, 9).Select(i => new Series($"a long name for series {i}", wide))],
                new Scale("x", false), new Scale("y", false)),
            new(
                PlotKind.Bars,
                [new Series("", [new Point(0, 0), new Point(9, 300)])],
                new Scale("x", true),
                new Scale("y", true)),
        ];
        Assert.All(plots, plot =>
        {
            var boxes = plot.Canvas.Writings.ConvertAll(writing => Canvas.BoxOf(writing, writing.Caption.Width));
            Assert.All(boxes, box => Assert.Single(boxes, box.Meets));
        });
    }

    [Fact]
    public void A_long_series_makes_a_small_file_that_keeps_its_peak()
    {
        var values = Enumerable.Range(0, 50_000).Select(i => new BigInteger(i == 12_345 ? 100 : i % 7)).ToSeq();
        var plot = new Plotting(new Scale("", false), new Scale("", false)).Of(values, "line");
        Assert.InRange(plot.ToSvg().Length, 1000, 60_000);
        double top = plot.Canvas.Writings.Single(writing => writing.Caption.Text == "100").Anchor.Y;
        Assert.Equal(top, plot.Canvas.Shapes.MaxBy(shape => shape.Points.Length)!.Points.Min(point => point.Y), 3);
    }

    [Fact]
    public void Scripts_plot_and_draw_what_users_write()
    {
        Scripts.Run($$"""
            let here = "{{Folder}}/"
            plot(tally([3, 4, 4]), "bars", here + "tally.svg")
            plot(["<b>^{{"\\{"}}": [(1, 2), (2, 0.5)], "$g_1$ & co": [(1, fraction(1, 3))]],
              file: here + "named.svg", x_label: "5%")
            plot([(n: n, name: "w", low: n, high: 2*n) for n in 1..3], file: here + "records.svg")
            plot(["cube": 4, "Petersen": 4], kind: "bars", file: here + "names.svg")
            plot([k: [n: n^k for n in [3, 1, 2]] for k in 1..2], log_y: true, file: here + "maps.tex")

            graph G { a -- b -- c }
            let places = ["a": (0, 0), "b": (1, 0), "c": (1, 2)]
            save(G, here + "ints.dot", positions: places, labels: false, highlight: [a])
            save(a - c on G, here + "mixed.svg", positions: [a: (0, 0.5), b: (-1, 0)],
              labels: [b: "$x$"], highlight: {a, c})
            save(dhar(zero(cube())), here + "fire.tex", "tex", layout: "circle", labels: [v: "" for v in 0..7])
            graph R { q -> a; a -> q; a -> a }
            save(R, here + "arcs.html"); play(a on R, here + "play.html"); animate(5*a on R, file: here + "steps.html")
            """);
        Assert.Superset(new HashSet<string> { "value", "count", "3", "4" }, Texts("tally.svg"));
        Assert.Superset(new HashSet<string> { "<b>^{", "g1 & co", "5%" }, Texts("named.svg"));
        Assert.Superset(new HashSet<string> { "n", "low", "high" }, Texts("records.svg"));
        Assert.Superset(new HashSet<string> { "cube", "Petersen" }, Texts("names.svg"));
        Assert.Contains("v2 [pos=\"1,2!\", label=\"\", tooltip=\"c\", shape=point", Read("ints.dot"));
        Assert.Equal(["1", "0", "x", "−1"], Texts("mixed.svg"));
        Assert.Equal(2, Read("mixed.svg").Split("class=\"halo\"").Length - 1);
        Assert.Contains("3 arcs", Read("arcs.html"));
        Assert.Contains("so it topples 4 times", Read("steps.html"));

        HashSet<string> Texts(string name) =>
            [.. XElement.Parse(Read(name)).Descendants().Where(e => e.Name.LocalName == "text").Select(e => e.Value)];
    }

    [Theory]
    [InlineData("plot(cube())", "use `show`")]
    [InlineData("plot([(1, \"a\")])", "does not take a list")]
    [InlineData("let xs = 1..3; plot(xs, xs)", "plot(zip(xs, xs))")]
    [InlineData("plot([1, 2], kind: \"bar\")", "\"bars\"")]
    [InlineData("plot([1, 2], file: \"a.png\")", "svg, html, tex")]
    public void A_plot_that_must_fail_is_refused_before_the_run(string code, string expected) =>
        Assert.Contains(expected, Scripts.Render(Scripts.Check(code).Diagnostics));

    [Fact]
    public void What_cannot_be_drawn_is_named()
    {
        var together = Ops.Dictionary(
            Ops.List([new Vertex("0"), new Vertex("2")]),
            Ops.List<(Fraction, Fraction)>([default, default]));
        (Action Call, string Message)[] cases =
        [
            (() => PictureFunctions.Plot(Ops.List<BigInteger>([1, 0]), logY: true), "cannot show y = 0"),
            (() => PictureFunctions.Plot(Ops.List([BigInteger.Pow(10, 400)])), "too large for a linear axis"),
            (() => PictureFunctions.Plot(Ops.List<BigInteger>([])), "no points"),
            (() => PictureFunctions.Show(Families.Petersen(), "planar"), "not planar"),
            (() => PictureFunctions.Show(Families.Petersen(), "round"), "no layout \"round\""),
            (() => PictureFunctions.Show(Families.Petersen(), positions: together), "0 and 2 have the same position"),
            (() => PictureFunctions.Show(Families.Cube(), highlight: Ops.List([new Vertex("x")])), "no vertex x"),
            (() => FileFunctions.Save(Families.Cube(), PathTo("cube.g6"), layout: "circle"), "only a picture"),
        ];
        Assert.All(cases, entry =>
            Assert.Contains(entry.Message, Assert.ThrowsAny<ChipFiringException>(entry.Call).Message));
    }
}
