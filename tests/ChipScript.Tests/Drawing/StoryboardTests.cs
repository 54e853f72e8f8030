using System.Text.RegularExpressions;
using System.Xml.Linq;
using ChipScript.Drawing;

namespace ChipScript.Tests;

public class StoryboardTests : Sandbox
{
    private static readonly PictureOptions Plain = new();

    [Fact]
    public void Each_panel_follows_from_the_one_before_and_the_last_is_the_result()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var graph = Families.Random(5, 5 + (seed % 4), seed);
            Divisor pile = Divisor.Random(graph, 9, seed), game = pile - Divisor.Random(graph, 7, seed + 50);
            int q = seed % 5;
            Follow(Scenes.OfDhar(game, q, Plain), game, game.Reduced(q));
            Follow(Scenes.OfGreedy(game, Plain), game, game.PlayGreedily().Result);
            Follow(Scenes.OfToppling(pile, q, Plain), pile, pile.Stabilized(q));
        }

        static void Follow(Storyboard board, Divisor chips, Divisor result)
        {
            foreach (var (figure, _, lines) in board.Panels)
            {
                Assert.Equal(chips.Chips.ToArray(), figure.Discs.Select(disc => disc.Count!.Value));
                string caption = string.Join(' ', lines.Select(line => line.Text));
                var deed = Regex.Match(caption, @"(borrows|fires|topples) (\w+)");
                long times = deed.Groups[2].Value switch { "" => 0, "once" => 1, "twice" => 2, var n => long.Parse(n) };
                times = deed.Groups[1].Value == "borrows" ? -times : times;
                chips = chips.Fire(new FiringScript(chips.Graph, figure.Discs.Select(d => d.IsMoving ? times : 0)));
            }

            Assert.Equal(result, chips);
        }
    }

    [Fact]
    public void A_fire_shows_q_its_edges_and_an_order_in_which_it_can_spread()
    {
        var graph = Graph.FromEdges(6, [.. Families.Wheel(6).Edges, new Edge(1, 2)]);
        var board = Scenes.OfDhar(Divisor.Random(graph, 9, 3), 2, Plain);
        Assert.All(board.Panels.Select(panel => panel.Figure), figure =>
        {
            Assert.Equal("$q$", figure.Discs[2].Note!.Caption.Text);
            int[] turns = [.. figure.Discs.Select((disc, v) =>
                v == 2 ? 1 : disc.IsBurnt ? int.Parse(disc.Note!.Caption.Text[..^2]) : int.MaxValue)];
            Assert.All(figure.Strands, strand =>
            {
                Assert.Equal(turns[strand.From] != turns[strand.To], strand is { IsBurnt: true, HasArrow: true });
                Assert.True(turns[strand.From] <= turns[strand.To]);
            });
            Assert.All(figure.Discs.Index().Where(disc => disc.Index != 2), disc => Assert.Equal(
                disc.Item.IsBurnt,
                figure.Strands.Count(strand => strand.IsBurnt && strand.To == disc.Index) > disc.Item.Count));
        });
    }

    [Fact]
    public void A_reversed_strand_is_the_same_curve()
    {
        var strand = new Strand(0, 1) { Angle = 20, Twist = 35 };
        Point start = new(0, 1), end = new(2, 0);
        var apart = strand.Between(start, end).At(0.3) - strand.Reversed().Between(end, start).At(0.7);
        Assert.Equal(0, apart.Length, 9);
    }

    [Fact]
    public void A_long_run_wraps_into_rows_of_panels_that_do_not_meet()
    {
        var board = Scenes.OfToppling(Divisor.Of(Families.Cycle(5), ("2", 30)), 0, Plain);
        Box[] boxes = [.. board.Panels.Select(panel => Box.Around(
            panel.Figure.Bounds.Centre + panel.Shift, panel.Figure.Bounds.Width / 2, panel.Figure.Bounds.Height / 2))];
        Assert.InRange(boxes.Length, 10, Scenes.Most);
        Assert.InRange(board.Panels.DistinctBy(panel => panel.Shift.Y).Count(), 2, boxes.Length / 2);
        Assert.All(boxes, box => Assert.Single(boxes, box.Meets));
    }

    [Fact]
    public void The_extension_chooses_between_the_page_and_the_figure()
    {
        Scripts.Run($$"""
            let D = [2, -1, 0] on cycle(3)
            for name in ["a.SVG", "a.tex", "a.htm", "a", "a.v2"] { animate(D, 1, file: "{{Folder}}/" + name) }
            animate([0, 0, 0, 0, 0, 9, 0, 0, 0, 0] on sandpile_grid(3, 3), 0, "topple", "{{Folder}}/grid.svg")
            """);
        Assert.Equal("svg", XElement.Parse(Read("a.SVG")).Name.LocalName);
        Assert.Contains(@"\begin{tikzpicture}", Read("a.tex"));
        Assert.All(["a.htm", "a", "a.v2"], name => Assert.StartsWith("<!doctype html>", Read(name)));
        Assert.Equal(2 * 9, Regex.Count(Read("grid.svg"), "class=\"vertex"));
    }

    [Theory]
    [InlineData("""play(D, file: "DIR/x.pdf")""", "a game cannot be saved as pdf")]
    [InlineData("""play(D, file: "DIR/x.svg")""", "use `save`")]
    [InlineData("""play(D, file: "DIR/x.json")""", "cannot be saved as json")]
    [InlineData("""animate(D, file: "DIR/x.GIF.gz")""", "html, svg, tex")]
    [InlineData("""animate(D, file: "DIR/x.dot")""", "cannot be saved as dot")]
    [InlineData("""animate(10^6*D, 1, "topple", "DIR/x.svg")""", "more than 60 steps")]
    public void What_cannot_be_written_under_a_name_leaves_no_file(string call, string expected)
    {
        var (_, diagnostics) = Scripts.Try($"let D = [5, 0, 9, 0, 0, 0] on cycle(6)\n{call.Replace("DIR", Folder)}");
        Assert.False(Assert.Single(diagnostics).IsWarning);
        Assert.Contains(expected, Scripts.Render(diagnostics));
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Theory]
    [InlineData("""save(cube(), "DIR/x.pdf", "tex")""", "promises pdf, but tex is written")]
    [InlineData("""save(cube(), "DIR/x.svg", "html")""", "end the name in .html")]
    [InlineData("""save([1, 2], "DIR/x.xlsx", "csv")""", "promises xlsx")]
    [InlineData("""save("words", "DIR/x.png")""", "promises png")]
    public void Saving_obeys_a_format_that_belies_the_name_and_warns(string call, string expected)
    {
        var (_, diagnostics) = Scripts.Try(call.Replace("DIR", Folder));
        Assert.True(Assert.Single(diagnostics).IsWarning);
        Assert.Contains(expected, Scripts.Render(diagnostics));
        Assert.Single(Directory.GetFiles(Folder));
    }
}
