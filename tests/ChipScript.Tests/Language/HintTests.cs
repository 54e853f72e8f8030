using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>A hint must itself run. Each script marks, between « and », what the hint's code replaces.</summary>
public class HintTests
{
    private const string Setting = """
        graph G { a -- b -- c -- a }
        divisor D on G = 2*a
        fn f(n: int) -> int { return n + 1 }
        fn is_odd(n: int) -> bool { return n % 2 == 1 }
        let xs = [1, 2]
        let M = [[2, 1], [1, 2]]

        """;

    [Theory]
    [InlineData("«reduce(D, b)»", "{b: 1, c: 1}")]
    [InlineData("print «reduce(D)»", "{a: 2}")]
    [InlineData("«fire(D, a)»", "{b: 1, c: 1}")]
    [InlineData("let E = «borrow(D, {b, c})»; E", "{b: 1, c: 1}")]
    [InlineData("«lend a in D»; D", "{b: 1, c: 1}")]
    [InlineData("«lend a, b in D»; D", "{a: 1, b: -1, c: 2}")]
    [InlineData("«map(f, xs)»", "[2, 3]")]
    [InlineData("«filter(is_odd, xs)»", "[1]")]
    [InlineData("«degree(G, a)»", "2")]
    [InlineData("«G.degree(a)»", "2")]
    [InlineData("«degree(G)»", "[2, 2, 2]")]
    [InlineData("«degree(D, a)»", "2")]
    [InlineData("rank(«K» - D)", "-1")]
    [InlineData("rank(«K»)", "0")]
    [InlineData("«is_equivalent(D, D + a - b)»", "false")]
    [InlineData("«picard_group(G)»", "[3]")]
    [InlineData("«num_vertices(G)»", "3")]
    [InlineData("«G.order()»", "3")]
    [InlineData("«len(G)»", "3")]
    [InlineData("«G.number_of_edges()»", "3")]
    [InlineData("genus(«CompleteGraph[5]»)", "6")]
    [InlineData("genus(«PetersenGraph[]»)", "6")]
    [InlineData("genus(«GridGraph[{2, 3}]»)", "2")]
    [InlineData("genus(«grid[2, 3]»)", "2")]
    [InlineData("«rank[D]»", "1")]
    [InlineData("«M[0, 1]»", "1")]
    [InlineData("«Table[i^2, {i, 2, 4}]»", "[4, 9, 16]")]
    [InlineData("«Table[i*j, {i, 2}, {j, 3}]»", "[[1, 2, 3], [2, 4, 6]]")]
    [InlineData("«det(M)»", "3")]
    [InlineData("«map(x => 2*x, xs)»", "[2, 4]")]
    [InlineData("«average(xs)»", "3/2")]
    [InlineData("«int(2.5)»", "2")]
    [InlineData("«round(2.5)»", "3")]
    [InlineData("«xs.count(2)»", "1")]
    [InlineData("«random_vertex(G)» in vertices(G)", "true")]
    [InlineData("let m = [1: 2]; «m.items()»", "[(1, 2)]")]
    [InlineData("«sorted(xs, key: f, reverse: true)»", "[2, 1]")]
    [InlineData("len(«graphs(4)»)", "6")]
    [InlineData("«Sum[i, {i, 4}]»", "10")]
    public void Applying_the_hint_gives_what_was_meant(string marked, string printed)
    {
        var (before, after) = (marked[..marked.IndexOf('«')], marked[(marked.IndexOf('»') + 1)..]);
        string code = FirstCode(HelpFor(marked.Replace("«", "").Replace("»", "")));
        Assert.Equal(printed + "\n", Scripts.Run(Setting + before + code + after));
    }

    [Theory]
    [InlineData("fired(D, {a: 2, c: 1})", "fired(D, s)", "{a: -1, b: 3}")]
    [InlineData("let E = zero(cycle(3)); fire {0: 1} in E", "fired(E, s)", "{0: -2, 1: 1, 2: 1}")]
    public void Counts_to_fire_get_a_declaration(string script, string use, string printed)
    {
        string before = script[..(script.LastIndexOf(';') + 1)];
        Assert.Equal(printed + "\n", Scripts.Run($"{Setting}{before}{FirstCode(HelpFor(script))}\n{use}"));
    }

    [Theory]
    [InlineData("rank?", "`:help rank`")]
    [InlineData("?rank", "`:help rank`")]
    [InlineData("graphs(6)", "to enumerate graphs")]
    [InlineData("// a remark", "`#`")]
    [InlineData("let n = 3 // the count", "`#`")]
    [InlineData("let n = 3 // count", "`#`")]
    [InlineData("save(xs, \"t.svg\")", "csv, tsv")]
    [InlineData("for i in xs { save(D, \"d{i}.g6\") }", "json, txt")]
    [InlineData("save(G, script_dir + \"/g.pdf\")", "the formats are")]
    [InlineData("save(3, \"n\", format: \"csv\")", "json, chip")]
    public void Advice_comes_before_the_run(string script, string advice) => Assert.Contains(advice, HelpFor(script));

    [Theory]
    [InlineData("mix(G, G, G)")]
    [InlineData("get_(1)")]
    [InlineData("set_(xs, 1, 2, 3)")]
    public void A_short_name_that_cannot_be_meant_is_not_suggested(string script) =>
        Assert.Null(Assert.Single(Scripts.Check(Setting + script).Diagnostics).Help);

    private static string HelpFor(string script)
    {
        var diagnostics = Scripts.Check(Setting + script).Diagnostics;
        Assert.True(diagnostics is [{ IsWarning: false, Help: not null }], Scripts.Render(diagnostics));
        return diagnostics[0].Help!;
    }

    private static string FirstCode(string help) => Regex.Match(help, "write `([^`]*)`").Groups[1].Value;
}
