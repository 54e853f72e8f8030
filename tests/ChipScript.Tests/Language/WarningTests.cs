using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>Readings that surprise keep their result, and warn once with a fix that does not.</summary>
public class WarningTests
{
    private const string Setting = "graph G = cycle(3); divisor D on G = [2, 0, 0]; let n = 10\n";
    private const string Identity = "let e = sandpile_identity(G); ";

    [Theory]
    [InlineData("print «158/200»", "0", "0")]
    [InlineData("print «1/2»*genus(G)", "0", "0")]
    [InlineData("print len(edges(graph { a -- b : «3/2» }))", "1", "1")]
    [InlineData("print [«(i + 1) / 2» for i in 1..4]", "[1, 1, 2, 2]", "[1, 1, 2, 2]")]
    [InlineData("print sum(parallel [«-i / 7» for i in 1..700])", "-35350", "-35350")]
    [InlineData("«n /= 4»; print n", "2", "2")]
    [InlineData("print «[1..3]»", "[[1, 2, 3]]", "[1, 2, 3]")]
    [InlineData("print «\"$W_{{n}}$\"»", "$W_[10]$", "$W_{10}$")]
    [InlineData("print «\"$K_{n}$ and $x^{n + 1}$\"»", "$K_10$ and $x^11$", "$K_{10}$ and $x^{11}$")]
    [InlineData(@"print «""\\textbf{2}""»", @"\textbf2", @"\textbf{2}")]
    [InlineData(@"print «""\\frac{n}{2}""»", @"\frac102", @"\frac{10}{2}")]
    [InlineData(@"print «""\\alpha_{n}""»", @"\alpha_10", @"\alpha_{10}")]
    [InlineData(@"print «""\times""»", "\times", @"\times")]
    [InlineData(@"print «""\nu""»", "\nu", @"\nu")]
    [InlineData(@"print «""\textbf{n}""»", "\textbf10", @"\textbf{10}")]
    [InlineData(@"print «""$a\to b$""»", "$a\to b$", @"$a\to b$")]
    public void The_result_stays_and_the_first_fix_is_quiet(string marked, string printed, string printedWhenFixed)
    {
        string fix = Regex.Match(AssertWarns(marked, printed), "write `([^`]*)`").Groups[1].Value;
        Assert.Equal(printedWhenFixed + "\n", Scripts.Run(Setting + Regex.Replace(marked, "«.*»", _ => fix)));
    }

    [Theory]
    [InlineData("let s = [1, 0, 0]; for i in 1..2 { fire «s» in D }; D", "{1: -2, 2: 4}")]
    [InlineData("let s = [1, 0, 0]; fired(D, «s»)", "{0: 1, 1: -1, 2: 2}")]
    [InlineData("outdegree(G, 0, «[1, 1, 0]»)", "1")]
    [InlineData("fn f(S: [vertex]) -> bool { return is_legal(D, S) }; f(«chips(D)»)", "false")]
    public void Ints_that_look_like_counts_warn(string marked, string printed) =>
        Assert.Contains("script counts on ", AssertWarns(marked, printed));

    [Theory]
    [InlineData("let counts = [1, 0, 0]", "fired", "{0: -2, 1: 1, 2: 1}")]
    [InlineData("let counts = [1, 0, 0]; let counts2 = 0", "borrowed", "{0: 2, 1: -1, 2: -1}")]
    [InlineData("let counts = [0, 0]", "fired", "{0: -4, 1: 2, 2: 2}")]
    public void The_script_that_a_warning_declares_has_a_free_name_and_the_right_graph(
        string before, string move, string printed)
    {
        string start = $"let E = zero(cycle(3)); {before}\n";
        string help = Assert.Single(Scripts.Try($"{start}{move}(E, counts)").Diagnostics).Help!;
        var hint = Regex.Match(help, @"`(?<code>script (?<name>\w+) [^`]*)` and (fire `(?<fired>[^`]*)`)?").Groups;
        string script = hint[hint["fired"].Success ? "fired" : "name"].Value;
        Assert.NotEqual("counts", hint["name"].Value);
        Assert.Equal(printed + "\n", Scripts.Run($"{start}{hint["code"]}\nfired(E, {script})"));
    }

    [Theory]
    [InlineData("«stabilized(e + e) == e»", "false", "true")]
    [InlineData("«e != stabilized(e + e)»", "true", "false")]
    [InlineData("«stabilized(e + e) in recurrents(G)»", "false", "true")]
    [InlineData("«stabilized(e + e) not in recurrents(G)»", "true", "false")]
    [InlineData("«recurrent(zero(G)) == e»", "false", "true")]
    [InlineData("«stabilized(3*e) == stabilized(2*e)»", "false", "true")]
    [InlineData("«stabilized(e + e) <= e»", "false", "true")]
    [InlineData("«stabilized(e + e) ~ e»", "false", "true")]
    [InlineData("«stabilized(e + e) == G[1] + G[2]»", "false", "true")]
    [InlineData("let s = stabilized(e + e); let t = (1, [s]); «t[1][0] == e»", "false", "true")]
    [InlineData("divisor s on G = stabilized(e + e); «s == e»", "false", "true")]
    [InlineData("fn same(A: divisor, B: divisor) { return «A == B» }; same(stabilized(e + e), e)", "false", "true")]
    [InlineData("let R = recurrents(G); count([«stabilized(r + e) == r» for r in R])", "0", "3")]
    [InlineData("let R = recurrents(G); count(parallel [«stabilized(r + e) in R» for r in R])", "0", "3")]
    [InlineData("let R = recurrents(G); «[stabilized(r + e) for r in R] == R»", "false", "true")]
    [InlineData("let s = e; for i in 1..20000 { s = stabilized(s + e) }; «s == e»", "false", "true")]
    [InlineData("«e in [stabilized(2*e)]»", "false", "true")]
    [InlineData("«stabilized(2*e) in [e: 1]»", "false", "true")]
    [InlineData("len(unique(«[stabilized(k*e) for k in 1..4]»))", "4", "1")]
    [InlineData("len(tally(«[stabilized(k*e) for k in 1..4]»))", "4", "1")]
    [InlineData("let f = sandpile_identity(G, 2); «stabilized(f + f, 2) == f»", "false", "true")]
    [InlineData(
        "graph H { a -> b -> a -> s; b -> s }; let f = sandpile_identity(H, s); «stabilized(f + f, s) == f»",
        "false",
        "true")]
    public void A_comparison_that_only_the_sink_decides_warns(string marked, string printed, string printedWhenFixed)
    {
        Assert.Contains("`config(D, q)`", AssertWarns(Identity + marked, printed));
        The_result_stays_and_the_first_fix_is_quiet(Identity + marked, printed, printedWhenFixed);
    }

    [Theory]
    [InlineData("«(1, stabilized(e + e)) == (1, e)»", "false")]
    [InlineData("«[stabilized(e + e): 1] == [e: 1]»", "false")]
    [InlineData("«get([e: 1], stabilized(e + e), 0)»", "0")]
    public void A_sink_inside_a_value_warns(string marked, string printed) =>
        Assert.Contains("`config(", AssertWarns(Identity + marked, printed));

    [Theory]
    [InlineData("assert stabilized(e + e) == e")]
    [InlineData("[e: 1][stabilized(e + e)]")]
    public void A_failure_that_the_sink_causes_says_so(string script) =>
        Assert.Contains("`config(D, q)`", Scripts.Render(Scripts.Try(Setting + Identity + script).Diagnostics));

    [Theory]
    [InlineData("for E in Ds { «fire 0 in E» }")]
    [InlineData("for E in Ds { print E; «fire 0 in E»; borrow 1 in E }")]
    [InlineData("for E in Ds { for i in 1..3 { «E[0] += i» } }")]
    [InlineData("for E in Ds { if n > 0 { «reduce E» } else { print E } }")]
    [InlineData("for E in Ds { if n > 0 { «E = 2*E»; continue }; print E }")]
    [InlineData("for E in Ds { while true { print E; «E += E»; break } }")]
    [InlineData("for (a, b) in [(1, 2)] { «(a, b) = (b, a)» }")]
    [InlineData("for row in [(x: 1)] { «row.x = 2» }")]
    [InlineData("for i in 1..9 { print i; «i += 1» }")]
    [InlineData("fn move(E: divisor) { «fire 0 in E» }")]
    [InlineData("fn add(xs: [int]) -> int { «xs += [1]»; return 0 }")]
    [InlineData("fn f(E: divisor) { if n > 0 { «fire 0 in E»; return }; print E }")]
    [InlineData("fn g(k: int) { return k }; fn f(k: int) { «k = g(k)» }")]
    public void A_change_that_is_never_read_warns(string marked)
    {
        var diagnostics = Scripts.Check(Setting + "let Ds = [D]\n" + Unmarked(marked)).Diagnostics;
        Assert.True(diagnostics is [{ IsWarning: true, Help: not null }], Scripts.Render(diagnostics));
        Assert.Equal(Regex.Match(marked, "«(.*)»").Groups[1].Value, diagnostics[0].Location.Text);
    }

    // The numbers in braces stand for the pieces of code in the help.
    [Theory]
    [InlineData(
        "let Ds = [D]; for E in Ds { «fire 0 in E» }; Ds[0]",
        "let Ds = [D]; {0} { fire 0 in E; {1} }; Ds[0]")]
    [InlineData(
        "let m = [1: D]; for (k, E) in m { «fire 0 in E» }; m[1]",
        "let m = [1: D]; for (k, E) in m { fire 0 in E; {0} }; m[1]")]
    [InlineData(
        "let ps = [(D, 1)]; for (E, i) in ps { «fire 0 in E» }; D",
        "let ps = [(D, 1)]; {0} { fire 0 in E; {1} }; ps[0][0]")]
    [InlineData(
        "let Ds = [D]; for (i, E) in enumerate(Ds) { «fire 0 in E» }; D",
        "let Ds = [D]; for (i, E) in enumerate(Ds) { fire 0 in E; {0} }; Ds[0]")]
    [InlineData("for E in [D] { «fire 0 in E» }; D", "{0}; for E in [D] { fire 0 in E; {1} }; kept[0]")]
    [InlineData(
        "fn move(D: divisor) { «fire 0 in D» }; move(D); D",
        "fn move(D: divisor) { fire 0 in D; {0} }; {1}; D")]
    public void The_help_keeps_a_lost_change(string marked, string mended) =>
        Assert.Equal("{1: 1, 2: 1}\n", Scripts.Run(Setting + Filled(mended, AssertWarns(marked, "{0: 2}"))));

    [Theory]
    [InlineData("vertices(graph { for i in 1..2 { «v_i» -- hub } })", "[v_i, hub]", "[v_1, hub, v_2]")]
    [InlineData("vertices(graph { for i in 1..2 { vertex «z_i_0» } })", "[z_i_0]", "[z_1_0, z_2_0]")]
    [InlineData("vertices(graph { for (i, j) in [(1, 2)] { vertex «v_i_j» } })", "[v_i_j]", "[v_1_2]")]
    [InlineData("vertices(graph { for my_k in [\"a\"] { vertex «v_my_k» } })", "[v_my_k]", "[v_a]")]
    [InlineData("{«v_i» for i in 1..2}", "[v_i, v_i]", "[v_1, v_2]")]
    [InlineData("graph H { v_i -- v_1 }; [2*«v_i» on H for i in [1]]", "[{v_i: 2}]", "[{v_1: 2}]")]
    public void A_loop_variable_in_a_bare_name_warns(string marked, string printed, string printedWhenFixed) =>
        The_result_stays_and_the_first_fix_is_quiet(marked, printed, printedWhenFixed);

    [Theory]
    [InlineData("fire «0, 0» in D", "{1: 1, 2: 1}", "{0: -2, 1: 2, 2: 2}")]
    [InlineData("fire «{0, \"0\", 1}» in D", "{0: 1, 1: -1, 2: 2}", "{0: -1, 2: 3}")]
    [InlineData("D = fired(D, «{0, 0}»)", "{1: 1, 2: 1}", "{0: -2, 1: 2, 2: 2}")]
    [InlineData("fire «[0 for i in 1..20]» in D", "{1: 1, 2: 1}", "{0: -38, 1: 20, 2: 20}")]
    [InlineData("borrow «1, 1» in D", "{0: 1, 1: 2, 2: -1}", "{1: 4, 2: -2}")]
    [InlineData("let u = 0; let v = G[0]; fire «u, v» in D", "{1: 1, 2: 1}", "{0: -2, 1: 2, 2: 2}")]
    [InlineData("let S = [0, 0]; fire «S» in D", "{1: 1, 2: 1}", "{0: -2, 1: 2, 2: 2}")]
    [InlineData("let S = [G[1], G[1]]; borrow «S» in D", "{0: 1, 1: 2, 2: -1}", "{1: 4, 2: -2}")]
    public void A_move_that_names_a_vertex_twice_warns(string marked, string printed, string printedWithCounts)
    {
        string help = AssertWarns(marked + "; D", printed);
        string before = marked[..(marked.LastIndexOf(';') + 1)];
        Assert.Equal(printedWithCounts + "\n", Scripts.Run(Setting + before + Filled("{0}; fire {1} in D; D", help)));
        string asSet = Filled(Regex.Replace(marked, "«.*»", "{2}"), help);
        Assert.Equal(printed + "\n", Scripts.Run($"{Setting}{asSet}; D"));
    }

    [Theory]
    [InlineData(Identity + "let s = stabilized(e + e); print s == D, s == s, s in [D, s], s ~ 2*e, s >= e, s >= 0")]
    [InlineData(Identity + "let s = stabilized(e + e); print e + G[0] == e, config(s) == e, chips(s) == chips(e)")]
    [InlineData(Identity + "print stabilized(e + e) == zero(cycle(4)), stabilized(e, 1) == e + G[0]")]
    [InlineData("for E in [D] { fire 0 in E; print E }; for E in [D] { while E[0] > 0 { fire 0 in E } }")]
    [InlineData("for E in [D] { for i in 1..2 { print E; fire 0 in E } }")]
    [InlineData("for E in [D] { for i in 1..2 { if i == 1 { fire 0 in E; break } }; assert E != D }")]
    [InlineData("fn fib(a: int, b: int) { for i in 1..5 { (a, b) = (b, a + b) }; return a }")]
    [InlineData("fn step(k: int) { print k; return k + 1 }; fn f(k: int) { for i in 1..3 { k = step(k) } }")]
    [InlineData("fn f(k: int) { k += 1; return graph { for i in 1..k { vertex i } } }")]
    [InlineData("fn f(k: int, xs: [int]) { k += 1; xs[k] = 0; return xs }")]
    [InlineData("graph H { v_i -- a; for i in 1..2 { \"v_i\" -- \"v_{i}\" -- v_j -- v_in -- i_v -- vi } }")]
    [InlineData("fire 0, 1 in D; fire unique(support(D) + support(D)) in D; fire {} in D")]
    [InlineData("for i in 1..2 { fire 0 in D }")]
    public void Comparisons_changes_names_and_moves_that_are_right_are_quiet(string script) =>
        Assert.Empty(Scripts.Try(Setting + script).Diagnostics);

    [Fact]
    public void A_code_that_is_printed_with_escapes_warns() =>
        Assert.Contains("join(", AssertWarns(@"«print [r""H|c\HmM""]»", @"[""H|c\\HmM""]"));

    [Theory]
    [InlineData("print 158 // 200, 6/3, n / 5, [(1..5)], [1..2, 3..4]; n //= 3")]
    [InlineData("let s = [0, 1]; fire s in D; let t = [2, 0, 1]; fire t in D; outdegree(G, 0, {1, 1})")]
    [InlineData(@"print ""z_{n}"", ""${n}$"", ""$g = {n}$"", ""$K_{(n)}$"", ""{n} \\times {n}"", ""{n}\\times{n}""")]
    [InlineData(@"print ""a\tb\nnot"", ""v\te"", ""\ntotal"", ""C:\\runs\\out{n}"", ""runs\\out_{n}.csv"", ""$5 for z_{n}""")]
    [InlineData(@"print r""$K_{n}\times$"", ""{rank({0: 1} on G)}"", ""{ {0, 1} }"", [r""\alpha""], r""H|c\HmM""")]
    public void What_is_plainly_meant_is_quiet(string script) => Assert.Empty(Scripts.Try(Setting + script).Diagnostics);

    private static string Unmarked(string marked) => marked.Replace("«", "").Replace("»", "");

    private static string Filled(string template, string help) => Regex.Replace(
        template,
        @"\{(\d)\}",
        number => Regex.Matches(help, "`([^`]*)`")[int.Parse(number.Groups[1].Value)].Groups[1].Value);

    /// <summary>Returns the warning's help.</summary>
    private static string AssertWarns(string marked, string printed)
    {
        var (output, diagnostics) = Scripts.Try(Setting + Unmarked(marked));
        Assert.True(diagnostics is [{ IsWarning: true }], Scripts.Render(diagnostics));
        Assert.Equal(Regex.Match(marked, "«(.*)»").Groups[1].Value, diagnostics[0].Location.Text);
        Assert.Equal(printed + "\n", output);
        return diagnostics[0].Help!;
    }
}
