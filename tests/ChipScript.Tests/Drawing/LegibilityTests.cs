using System.Text.RegularExpressions;
using ChipScript.Drawing;
using static ChipScript.Engine.Families;

namespace ChipScript.Tests;

public class LegibilityTests : Sandbox
{
    [Fact]
    public void Forty_vertices_keep_six_points_without_touching()
    {
        Graph[] graphs =
        [
            Families.Random(40, 39, 3), Families.Random(40, 60, 1), Families.Random(40, 100, 4), Cycle(40), Wheel(40),
            Grid(4, 10), Star(4).Product(Families.Path(10)), Specimens.TutteGraph,
        ];
        Assert.All(graphs.SelectMany(graph => (object[])[graph, Divisor.Random(graph, 30, 1)]), value =>
        {
            var figure = Figure.Of(value, new PictureOptions());
            double scale = double.Parse(Regex.Match(figure.ToTikz(), @"scale=([\d.]+)").Groups[1].Value);
            Assert.InRange(scale * (value is Divisor ? 8 : 9), 6, 9);
            Box[] labels = [.. figure.Discs.Select(disc => disc.Label?.BoxAt(disc.Place)).OfType<Box>()];
            Assert.All(labels, label => Assert.Single(labels, label.Meets));
            Assert.All(figure.Discs, disc =>
            {
                Assert.Single(figure.Discs, other => (other.Place - disc.Place).Length < other.Radius + disc.Radius);
                Assert.All(labels, label => Assert.True(label.DistanceTo(disc.Place) > disc.Radius));
            });
        });
    }

    [Theory]
    [InlineData("""save(cycle(200), "DIR/a.tex")""", "`labels: false`")]
    [InlineData("""animate(random_divisor(grid(5, 5), 30, 1), file: "DIR/a.tex")""", "below 6 pt")]
    [InlineData("""save(cycle(3), "DIR/a.tex", labels: [0: "$x^$"])""", "`$x^$` cannot be set")]
    [InlineData("""save(graph { "日" -- b }, "DIR/a.tex")""", "no font for \"日\"")]
    [InlineData("""plot([1, 2], file: "DIR/a.tex", y_label: "$x_1_2$")""", "`$x_1_2$` cannot be set")]
    [InlineData("""plot([1, 2], file: "DIR/a.svg", y_label: r"$\frac12$")""", "SVG cannot set")]
    public void What_a_file_cannot_show_draws_a_warning(string call, string expected)
    {
        var (_, diagnostics) = Scripts.Try(call.Replace("DIR", Folder));
        Assert.True(Assert.Single(diagnostics).IsWarning);
        Assert.Contains(expected, Scripts.Render(diagnostics));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public void The_remedies_work() => Assert.Empty(Scripts.Try($"""
        save(cycle(200), "{Folder}/a.tex", labels: false)
        save(cycle(200), "{Folder}/a.svg")
        """).Diagnostics);
}
