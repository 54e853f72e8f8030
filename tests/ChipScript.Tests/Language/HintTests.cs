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
    [InlineData("degree(«[1, 2, 4]»)", "7")]
    [InlineData("let ys = [1, 0, 4]; support(«ys»)", "[a, c]")]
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
    [InlineData("«random_graph(20, 0.5, 1)» == erdos_renyi(20, 0.5, 1)", "true")]
    [InlineData("let p = 0.25; «random_graph(20, p)» == erdos_renyi(20, p, 1)", "true")]
    [InlineData("«random_graph(n: 9, m: 0.5, seed: 2)» == erdos_renyi(9, 0.5, 2)", "true")]
    [InlineData("«nx.gnp_random_graph(9, 0.5)» == erdos_renyi(9, 0.5, 1)", "true")]
    [InlineData("genus(cycle(«4.0»))", "1")]
    [InlineData("let x = 2.5; «int(x)»", "2")]
    [InlineData("let x = 1/3.0; \"x = «{x:.2f}»\"", "x = 0.33")]
    [InlineData("let x = 1/3.0; «f\"{x:.2f} or {x:.1%}\"»", "0.33 or 33.3%")]
    [InlineData("\"«{mean(xs) + 1:8.3f}»\"", "2.500")]
    [InlineData("\"«{0.25 + 0.25:.0%}»\"", "50%")]
    [InlineData("\"«{xs[0]:3d}»|\"", "  1|")]
    [InlineData("\"«{xs[0]:<3}»|\"", "1  |")]
    [InlineData("\"«{0.25: .1f}»\"", "0.3")]
    [InlineData("vertices(graph { for i in 1..2 { «v_{i}» -- hub } })", "[v_1, hub, v_2]")]
    [InlineData("vertices(graph { for i in 1..2 { hub -- «v_(i + 1)» } })", "[hub, v_2, v_3]")]
    [InlineData("«sum([true, false])»", "1")]
    [InlineData("«sum([x > 0 for x in xs])»", "2")]
    [InlineData("let odd = [true, false]; «sum(odd)»", "1")]
    [InlineData("«mean([is_odd(x) for x in xs])»", "1/2")]
    [InlineData("«int(1 < 2)»", "1")]
    [InlineData("let E = «{a: 1}»; E + D", "{a: 3}")]
    [InlineData("graph Town { Alice -- Bob }; graph H { x -- y }; let E = «{Alice: 1}»; E", "{Alice: 1}")]
    [InlineData("let m = «{one: \"x\"}»; m[\"one\"]", "x")]
    [InlineData("«divisor(G, [1, 0, 2])»", "{a: 1, c: 2}")]
    [InlineData("let E = «divisor(G, {\"b\": 1})»; E", "{b: 1}")]
    [InlineData("2*«divisor([1, 0, 2], G)» - D", "{c: 4}")]
    [InlineData("degree(«Divisor(G, [1, 0, 2])»)", "3")]
    [InlineData("print «orientation(G, {a -> b})»", "{a -> b}")]
    [InlineData("«script(G, [1, 0, 0])»; print 1", "1")]
    [InlineData("«graph([(0, 1), (1, 2)])» == path(3)", "true")]
    [InlineData("genus(«cartesian_product(path(2), path(3))»)", "2")]
    [InlineData("genus(«G.cartesian_product(path(2))»)", "4")]
    [InlineData("len(«cartesian_product(xs, xs)»)", "4")]
    [InlineData("«fire a»; D", "{b: 1, c: 1}")]
    [InlineData("let E = zero(cycle(3)); if true { «borrow 0, 1» }; E", "{0: 1, 1: 1, 2: -2}")]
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
    [InlineData("fn g(G, p) { return genus(G) + edge_count(erdos_renyi(5, p, 1)) }", "G: graph, p: fraction")]
    [InlineData("fn g(G, p) { return spanning_tree_count(G) % p }", "G: graph, p: int")]
    [InlineData("fn g(x, y) { return rank(x) + valence(G, y) }", "x: divisor, y: vertex")]
    [InlineData("fn g(G, D) { return G*D }; g(2, 0.5)", "G: int, D: fraction")]
    [InlineData("fn g(rows) { return [row.n for row in rows] }; g([(n: 1)])", "rows: [(n: int)]")]
    [InlineData("fn g(pile, k: int, label = \"x\") { fire k in pile; print label, pile }",
        "pile: divisor, k: int, label: string = \"x\"")]
    [InlineData("fn g(x, y) { return x ~ y }", "x: divisor, y: divisor")]
    [InlineData("fn g(items) { return sum([genus(x) for x in items]) }", "items: [graph]")]
    [InlineData("fn g(n) -> int { return if n < 1 { 0 } else { g(n - 1) } }", "n: int")]
    public void A_parameter_gets_a_type_that_fits_its_use(string script, string parameters)
    {
        string header = FirstCode(HelpFor(script));
        Assert.Equal($"fn g({parameters})", header);
        Scripts.Run(Setting + header + script[(script.IndexOf(')') + 1)..]);
    }

    [Fact]
    public void Lengths_are_scaled_by_one_factor()
    {
        const string Block = "graph H {{ x -- y length {0}; for i in 1..2 {{ y -- z length {1} }}; z -- x {2} }}\n";
        var helps = Scripts.Check(string.Format(Block, "0.5", "fraction(2, 3)", "")).Diagnostics.Select(d => d.Help!);
        string plain = Regex.Match(helps.First(), "and `([^`]*)`").Groups[1].Value;
        Assert.Equal(
            "true\n",
            Scripts.Run(
                string.Format(Block, [.. helps.Select(FirstCode), plain])
                + "is_isomorphic(H, subdivide(graph { x -- y; x -- z; y -- z : 2 }, [3, 6, 4, 4]))"));
    }

    [Theory]
    [InlineData("[:]", "memo[n] = value")]
    [InlineData("[]", "memo += [value]")]
    public void A_table_that_a_function_fills_is_filled_by_a_loop(string empty, string change)
    {
        string Script(string statement) => $$"""
            let memo = {{empty}}
            fn fib(n: int) -> int {
              let value = if n < 2 { n } else { memo[n - 1] + memo[n - 2] }
              {{statement}}
              return value
            }

            """;
        string loop = Regex.Match(HelpFor(Script(change)), "`(for [^`]*)`").Groups[1].Value;
        Assert.Equal("55\n", Scripts.Run($"{Script("")}{loop}\nmemo[10]"));
    }

    [Fact]
    public void Both_readings_of_braces_run_when_there_is_no_graph()
    {
        string help = Assert.Single(Scripts.Check("let D = {Alice: 1}").Diagnostics).Help!;
        var codes = Regex.Matches(help, "write `([^`]*)`").Select(code => code.Groups[1].Value);
        Assert.Equal(
            "{Alice: 1} [\"Alice\": 1]\n",
            Scripts.Run($"graph G {{ Alice -- Bob }}; print {string.Join(", ", codes)}"));
    }

    [Theory]
    [InlineData("graph H { a -- b length 0.5 }")]
    [InlineData("graph H { a -- b : 1.5 }")]
    [InlineData("let x = 0.5; graph H { a -- b length x }")]
    [InlineData("subdivide(G, [0.5, 1, 1])")]
    [InlineData("chain_of_loops([2.5, 3])")]
    [InlineData("0.5*D")]
    [InlineData("let n = 0; n += 0.5")]
    public void A_fraction_that_is_meant_is_not_rounded(string script) =>
        Assert.DoesNotContain("floor", HelpFor(script));

    [Theory]
    [InlineData("fn g(G, p)", "`fn g(G: graph, p: int)`")]
    [InlineData("fire D at a", "`fire a in D`")]
    [InlineData("fire D", "`fire v in D`")]
    [InlineData("\"{2.5:.3e}\"", "`decimal(x, 2)`")]
    [InlineData("\"%.2f\" % 2.5", "`decimal(x, 2)`")]
    [InlineData("tensor_product(G, G)", "`strong_product`")]
    [InlineData("graph H { v_1 -- v_2 }; [H.v_i for i in 1..2]", "`H[\"v_{i}\"]`")]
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
