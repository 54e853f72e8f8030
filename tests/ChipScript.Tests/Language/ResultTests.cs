using System.Text.Json;
using ChipScript.Drawing;

namespace ChipScript.Tests;

/// <summary>Tables, saved values, and bounds within a time.</summary>
public class ResultTests : Sandbox
{
    private const string Rows = """
        let rows = [
          (name: r"$W_{10}$", n_max: -3, share: fraction(-1, 3), mean: decimal(0.5, 2)),
          (name: r"a_b & 5% | \x <i>", n_max: 12, share: 2.0, mean: "10.25"),
        ]

        """;

    [Fact]
    public void A_table_lines_up_in_each_format() => Assert.Equal(
        """
        name               n_max  share   mean
        $W_{10}$              -3   -1/3   0.50
        a_b & 5% | \x <i>     12      2  10.25
        | name                   | n_max | share |  mean |
        | ---------------------- | ----: | ----: | ----: |
        | $W_{10}$               |    -3 |  -1/3 |  0.50 |
        | a_b \& 5% \| \\x \<i\> |    12 |     2 | 10.25 |
        \begin{tabular}{rr}
          n\_max &          share \\
          \hline
            $-3$ & $-\frac{1}{3}$ \\
              12 &              2 \\
        \end{tabular}
        a  1
        b  2
        n  g

        """,
        Scripts.Run(Rows + """
            print table(rows)
            print table(rows, "markdown")
            print table([(n_max: r.n_max, share: r.share) for r in rows], format: "latex")
            print table(["a": 1, "b": 2])
            print table([(n: n, g: n) for n in 1..0])
            """));

    [Theory]
    [InlineData(@"$K_{3,3} \square P_2$", true)]
    [InlineData(@"$\input{secret}$", false)]
    [InlineData(@"$^^5cinput x$", false)]
    [InlineData(@"$}{$", false)]
    [InlineData(@"$a & b \\ c$", false)]
    [InlineData("$5 or $6", false)]
    public void Only_a_plain_formula_is_left_to_TeX(string text, bool isKept) =>
        Assert.Equal(isKept ? text : TexText.Plain(text), TexText.WithFormulas(text));

    [Needs("pdflatex")]
    public void A_saved_table_goes_into_a_paper()
    {
        Run(Rows + """
            save(rows, "DIR/t.tex")
            save([["[a]", "*"], ["*", r"\end{tabular} ~^#$"], ["Zoë σ\n"]], "DIR/u.tex")
            """);
        Write("paper.tex", @"\documentclass{article}\begin{document}\input{t}\input{u}\end{document}");
        Assert.Contains("Output written", Output("pdflatex -halt-on-error -interaction=nonstopmode paper.tex"));
    }

    [Fact]
    public void Rows_dictionaries_and_text_are_saved_as_data()
    {
        Run("""
            let rows = [(n: 1, at: (2, 0.5), by: ["k": cube()[0]])]
            save(rows, "DIR/r.json"); save(rows, "DIR/r.csv"); save(rows[1..0], "DIR/none.tsv")
            save([(1, 2): 3], "DIR/m.json"); save(["a": -0.5], "DIR/m.csv"); save("x\ny", "DIR/notes")
            """);
        Assert.Equal(
            """[{"n": 1, "at": [2, "1/2"], "by": {"k": "0"}}]""",
            JsonElement.Parse(Read("r.json")).GetRawText());
        Assert.Equal("n,at,by\n1,\"(2, 1/2)\",\"[\"\"k\"\": 0]\"\n", Read("r.csv"));
        Assert.Equal("n\tat\tby\n", Read("none.tsv"));
        Assert.Equal(("[[[1, 2], 3]]\n", "a,-1/2\n", "x\ny\n"), (Read("m.json"), Read("m.csv"), Read("notes")));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    public void Saved_rows_load_as_they_were(string format) => Assert.Equal("true\n", Run($"""
        let rows = [["a", "", "-1/2"], ["=1+1", "x, y; \"z\"", " p\nq"], ["# not a comment", "1.0", ""]]
        save(rows, "DIR/rows.{format}")
        load_rows("DIR/rows.{format}") == rows
        """));

    [Theory]
    [InlineData("[(n: n, third: fraction(n, 3), odd: n % 2 == 1, name: \"\\{{n}\") for n in 1..100]")]
    [InlineData("[(n, -n): [n] for n in 1..100]")]
    [InlineData("(G, zero(G) + G.a, {G.a -> G.b} on G, edges(G), [G.a: 1.0], gonality_bounds(G), tally([1]), 1..10^4)")]
    public void A_value_saved_as_a_script_comes_back(string value)
    {
        string declared = $"graph G {{ a -- b : 2 }}\nlet a = 1\nlet kept = {value}\n";
        Run(declared + "save(kept, \"DIR/x.chip\")");
        Assert.Equal("true\n", Run(declared + "use \"DIR/x.chip\"\nx == kept"));
    }

    [Fact]
    public void Large_literals_of_records_and_dictionaries_stay_out_of_the_generated_code()
    {
        var range = Enumerable.Range(0, 2000);
        string script = $"""
            let rows = [{string.Join(", ", range.Select(i => $"(n: {i}, at: ({i}.5, true))"))}]
            let m = [{string.Join(", ", range.Select(i => $"\"k{i}\": (value: {i}, count: 1)"))}]
            print rows[3], m["k7"] == tally([7])[0]
            """;
        Assert.Equal("(n: 3, at: (7/2, true)) true\n", Scripts.Run(script));
        Assert.InRange(Language.Emit.Emitter.Emit(Scripts.Check(script), []).Split("new ").Length, 1, 50);
    }

    [Fact]
    public void Bounds_hold_without_patience_and_meet_with_it() => Assert.Equal("", Scripts.Run("""
        for seed in 1..12 {
          graph G = random_graph(7, 7 + seed, seed)
          for r in 0..3 {
            let (quick, full, value) = (gonality_bounds(G, rank: r), gonality_bounds(G, r, 600), gonality(G, r))
            assert quick.lower <= value and value <= quick.upper and (full.lower, full.upper) == (value, value)
          }
          for d in -1..2*genus(G) + 1 {
            let D = random_divisor(G, d, seed)
            let (quick, full) = (rank_bounds(D), rank_bounds(D, seconds: 600))
            assert quick.lower <= rank(D) and rank(D) <= quick.upper and (full.lower, full.upper) == (rank(D), rank(D))
          }
        }
        """));

    [Fact]
    public void A_loop_passes_over_a_hard_case() => Assert.Equal("true true\n", Scripts.Run("""
        let b = gonality_bounds(hypercube(8), seconds: 0.05)
        let c = rank_bounds(random_divisor(hypercube(7), 310, 1), seconds: 0.05)
        print b.lower < b.upper, c.lower <= c.upper
        """));

    private string Run(string script) => Scripts.Run(script.Replace("DIR", Folder));
}
