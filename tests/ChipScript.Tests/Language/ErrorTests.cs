namespace ChipScript.Tests;

/// <summary>Each script marks, between « and », the one place that must be blamed.</summary>
public class ErrorTests
{
    private const string Setting = "graph G { Alice -- Bob -- c }\ndivisor D on G = 2*Alice\n";

    [Theory]
    [InlineData("«def» f(x):\n    return x\nprint f(2)", "`fn`")]
    [InlineData("if true«:»\n  print 1\nelse:\n  print 2", "braces")]
    [InlineData("let x = «True»", "`true`")]
    [InlineData("graph H { script «--» b }", "`script` is a reserved word")]
    [InlineData("graph H { use «->» b }", "`use` is a reserved word")]
    [InlineData("2«**»3", "`^`")]
    [InlineData("D.«rank»()", "`rank(D)`")]
    [InlineData("«q_reduction»(D)", "`reduced(D)`")]
    [InlineData("let n = 3; for i in «range»(n) { print i + 1 }", "`0..n - 1`")]
    [InlineData("D + «2Bob»", "`2*Bob`")]
    [InlineData("print «“hi”»", "\"hi\"")]
    [InlineData("print «'hi'»", "\"hi\"")]
    [InlineData("gonality(G, rank«=»2)", "`rank: …`")]
    [InlineData("«x» = 5\nprint x", "`let x = …`")]
    [InlineData("«gonalty» G", "`gonality`")]
    [InlineData("let total = 1; «totl» + 1", "`total`")]
    [InlineData("fire «Alise» in D", "`Alice`")]
    [InlineData("D = reduced(D); D[«Bop»]", "`Bob`")]
    [InlineData("G.«Zed»", "its vertices are Alice, Bob, c")]
    [InlineData("print «Alice»", "`G.Alice`")]
    [InlineData("D = 2*D; for E in [D] { E[«zz»] }", "no vertex zz")]
    [InlineData("G.c in {«Bop»}", "`Bob`")]
    [InlineData("let next = G.c; vertices(G) + [«nxet»]", "`next`")]
    [InlineData("«rank» -D", "`rank(…)`")]
    [InlineData("«rank D == 1»", "`rank(D) == 1`")]
    [InlineData("len [1«,» 2]", "`len(…)`")]
    [InlineData("if true {} «elif» false {}", "`else if`")]
    [InlineData("fire «{c: 2}» in D", "`script s on G = {c: 2}`")]
    [InlineData("graph C = cycle(3); zero(C) - «1»", "`C[1]`")]
    [InlineData("let seen = []; for E in seen { rank(«E» - D) }", "`let xs: [divisor] = []`")]
    [InlineData("valence(cycle(4), «a»)", "numbers")]
    public void A_habit_or_a_slip_gets_its_correction(string script, string advice) =>
        AssertBlames(script, advice, beforeRunning: true);

    [Theory]
    [InlineData("let x = «(»1 + 2\nlet y = x", "never closed")]
    [InlineData("print «\"»abc\nprint 1", "not closed")]
    [InlineData("print «\"»a{b\"", "interpolation")]
    [InlineData("print 1«)»", "closes nothing")]
    [InlineData("print [1«)»", "does not match")]
    [InlineData("fn f() «{»\n  print 1", "never closed")]
    [InlineData("let x = 1 +«»\nlet y = x", "expected a value")]
    [InlineData("1 < 2 «<» 3", "do not chain")]
    [InlineData("print \"a«\\q»\"", "raw string")]
    [InlineData("let «script» = 1", "reserved")]
    [InlineData("let a = 1«,» let b = 2", "comma")]
    [InlineData("graph H { «a -- a» }", "loop")]
    [InlineData("graph H { «a -- a» length 1 }", "length 2")]
    [InlineData("graph H { a -- b length «0» }", "at least 1")]
    [InlineData("graph H { a -> b length «2» }", "an arc has no length")]
    [InlineData("«a -> b»", "an arc belongs in a graph block")]
    [InlineData("graph H { a -- b : «0» }", "at least 1")]
    [InlineData("let a = 1; graph H { «a» -- b }", "`\"a\"` for the vertex")]
    [InlineData("graph H { «a - b» }", "`a -- b`")]
    [InlineData("«a -- b»", "graph block")]
    [InlineData("D - «1»", "`G[1]`")]
    [InlineData("divisor E on G = «[1, 2]»", "3 vertices, but the list has 2")]
    [InlineData("divisor E on G = «{1, 0, 2}»", "not counts")]
    [InlineData("divisor E on G = {c: 1, «c»: 2}", "twice")]
    [InlineData("«[1, 2]» on graph { 1 -- 0 }", "out of order")]
    [InlineData("fire «[0, 1]» in D", "vertices or firing counts")]
    [InlineData("fired(D, «([0, 1])»)", "vertices or firing counts")]
    [InlineData("fire c in «G»", "needs a divisor")]
    [InlineData("rank(«2*a + b»)", "on G")]
    [InlineData("rank(«G»)", "must be a divisor, but this is a graph")]
    [InlineData("len(«3»)", "does not take an int")]
    [InlineData("«cycle()»", "needs its argument `n`")]
    [InlineData("cycle(3, «4»)", "takes 1 argument")]
    [InlineData("«1 + \"a\"»", "str(1)")]
    [InlineData("[1, «true»]", "one type")]
    [InlineData("if «1» {}", "1 != 0")]
    [InlineData("let x = «if true { 1 }»", "`else`")]
    [InlineData("let x = «show(G)»", "no value")]
    [InlineData("greedy(D).«scrip»", "winnable, script, result")]
    [InlineData("for v in «G» {}", "vertices(G)")]
    [InlineData("let n = 1; if true { let «n» = 2 }", "hide")]
    [InlineData("fn f(n: int) { let «n» = 2 }", "hide")]
    [InlineData("fn f() { fire c in «D» }", "cannot change")]
    [InlineData("let n = 0; parallel [graph { «n» += 1 } for i in 1..2]", "share")]
    [InlineData("fn «f»(n: int) -> int { if n > 0 { return 1 } }", "without returning")]
    [InlineData("fn f(n: int) { return «f»(n) }", "`-> int`")]
    [InlineData("fn f() {}\nfn «f»() {}", "already defined")]
    [InlineData("fn f(n: «integer») {}", "no type")]
    [InlineData("«break»", "loop")]
    [InlineData("«return»", "function")]
    [InlineData("use «\"missing.chip\"»\nhelper(x)", "no such file")]
    public void A_mistake_is_found_before_anything_runs(string script, string cause) =>
        AssertBlames(script, cause, beforeRunning: true);

    [Theory]
    [InlineData("1 + «1 / 0»", "division by zero")]
    [InlineData("«2^-1»", "negative")]
    [InlineData("«[1, 2][2]»", "from 0 to 1")]
    [InlineData("«D + zero(cycle(3))»", "different graphs")]
    [InlineData("«D» on cycle(3)", "2 chips on Alice, but the other graph has no such vertex")]
    [InlineData("«2^62*D»", "overflow")]
    [InlineData("«gonality(without(G, Bob))»", "no path between Alice and c")]
    [InlineData("valence(complement(G), «Alicia»)", "no vertex Alicia")]
    [InlineData("let E = zero(complement(G)); let i = 1; E - «i»", "`G[i]`")]
    [InlineData("graph H { for i in 1..2 { «1 -- i» } }", "loop")]
    [InlineData("graph H { for i in 0..0 { «a -- b : i» } }", "at least 1")]
    [InlineData("«[1, 2]» on cycle(3)", "3 vertices")]
    [InlineData("orientation O on G = «{Alice -> c}»", "no edge")]
    [InlineData("«dhar(D - c, Alice)»", "c has -1")]
    [InlineData("«winning_script(-D)»", "unwinnable")]
    [InlineData("assert «rank(D) == 7», \"mine\"", "left:  2")]
    [InlineData("fn f() -> int { return «late» }\nprint f()\nlet late = 1", "before its `let`")]
    [InlineData("fn f(n: int) -> int { return «1 / n» }\nfn g() -> int { return f(0) }\ng()",
        "in `f`, called at test.chip:4:24\n   = in `g`")]
    [InlineData("fn f(n: int) -> int { return «f(n + 1)» }\nf(0)", "nested more than")]
    [InlineData("«complete(10^9)»", "the limit is")]
    [InlineData("«grid(10^30, 2)»", "far beyond")]
    [InlineData("«2^(10^12)»", "five million digits")]
    [InlineData("«tuples([1, 2], 100)»", "limit")]
    [InlineData("«subsets(1..100, 50)»", "limit")]
    [InlineData("«print 1..10^12»", "limit")]
    [InlineData("let gs = «graphs(\"missing.g6\")»\nlen(gs) + 1", "no such file")]
    public void A_run_time_error_points_at_its_operation(string script, string cause) =>
        AssertBlames(script, cause, beforeRunning: false);

    [Theory]
    [InlineData("let «(a, b)» = (1, 2, 3)\nprint a + b", "has 3 parts")]
    [InlineData("let «(a, b)» = 5", "cannot be taken apart")]
    [InlineData("let (a, «a») = (1, 2)", "twice")]
    [InlineData("let a«,» b = (1, 2)\nprint a + b", "`let (a, b)`")]
    [InlineData("for k«,» v in [1: 2] { }", "`for (k, v)`")]
    [InlineData("for (i «=» 0; i < 3; i += 1) { }", "0..n - 1")]
    [InlineData("let n = 1; if true { let («n», m) = (1, 2) }", "hide")]
    [InlineData("(1, 2)[«2»]", "from 0 to 1")]
    [InlineData("for i in 0..1 { (1, 2)[«i»] }", "plain number")]
    [InlineData("(1, 2).«first»", "`(1, 2)[0]`")]
    [InlineData("(1, 2).«0»", "`[0]`")]
    [InlineData("print «.»5", "`0.5`")]
    [InlineData("print (2.«)»", "`2.0`")]
    [InlineData("«(1,)»", "at least two")]
    [InlineData("(n: 1, «2»)", "needs a name")]
    [InlineData("(n: 1, «n»: 2)", "two fields")]
    [InlineData("(n: 1).«m»", "its fields are n")]
    [InlineData("let r = (n: 1); «r[\"n\"]»", "`r.n`")]
    [InlineData("let rows = [(n: 1)]; rows.«n»", "`[row.n for row in rows]`")]
    [InlineData("«(a: 1, b: 2) == (b: 2, a: 1)»", "same order")]
    [InlineData("«(D, 1) < (D, 2)»", "does not work")]
    [InlineData("fire «(Alice, Bob)» in D", "`{Alice, Bob}`")]
    [InlineData("fn f() -> (int, int) { return (1, «true») }", "must be an int")]
    [InlineData("fn f(m: «dict») {}", "`[string: int]`")]
    [InlineData("let m = «{\"a\": 1}»", "`[\"a\": 1]`")]
    [InlineData("let m = «{i: i for i in 1..3}»", "`[i: i for i in 1..3]`")]
    [InlineData("let m = {}; m[«\"a\"»] = 1", "`[:]`")]
    [InlineData("[«cube»: 4]", "in quotes")]
    [InlineData("[1: 2, «3»]", "have a key")]
    [InlineData("[1: 2, «1»: 3]", "twice")]
    [InlineData("[1: 2, «\"a\"»: 3]", "keys of a dictionary have one type")]
    [InlineData("let m = [1: 2]; m[«\"a\"»]", "must be an int")]
    [InlineData("let m = [1: 2]; for k in m { m[«k»] }", "`for (key, value) in m`")]
    [InlineData("let m = [\"a\": 2]; «2 in m»", "`2 in values(m)`")]
    [InlineData("let m = [1: 2]; m[1] = «\"a\"»", "`m[1]` must be an int")]
    [InlineData("let xs = [1]; fn f() { «xs»[0] = 2 }", "cannot change")]
    [InlineData("let s = \"ab\"; «s[0]» = \"c\"", "cannot be assigned")]
    [InlineData("«G.Bob» = G.c", "cannot be assigned")]
    [InlineData("let xs = [1]; «xs[0..0]» = [2]", "cannot be assigned")]
    [InlineData("D[«Bop»] += 1", "`Bob`")]
    [InlineData("args[1«:»3]", "`xs[a..b]`")]
    [InlineData("args[1..«]»", "both its ends")]
    [InlineData("«args[0..-1]»", "`args[0..len(args) - 1]`")]
    [InlineData("let n = 0; «n += 0.5»", "`let x: fraction = 0`")]
    [InlineData("«2^0.5»", "`isqrt(2)`")]
    [InlineData("«0.5»*D", "a coefficient must be an int")]
    [InlineData("print «1.0e9999999»", "million digits")]
    [InlineData("let f = «x => x»", "not otherwise values")]
    [InlineData("sorted(1..3, key: «gonality»)", "must be a graph")]
    [InlineData("sorted(1..3, key: «gonalty»)", "`gonality`")]
    [InlineData("sorted([(n: 1)], key: «n»)", "`row => row.n`")]
    [InlineData("sorted(1..3, key: «3»)", "must be a function")]
    [InlineData("sorted(1..3, key: lambda «x»: -x)", "`x => …`")]
    [InlineData("sorted(1..3, key: x «->» -x)", "`x => …`")]
    [InlineData("sorted(«zz», key: x => x.n)", "no variable")]
    [InlineData("max([G], key: «show»)", "no value")]
    public void A_mistake_with_a_compound_value_is_found_before_anything_runs(string script, string cause) =>
        AssertBlames(script, cause, beforeRunning: true);

    [Theory]
    [InlineData("let m = [\"a\": 1]; «m[\"b\"]» += 1", "no key \"b\"")]
    [InlineData("let xs = [1]; «xs[1]» = 2", "`xs += [x]`")]
    [InlineData("«[1, 2][1..2]»", "from 0 to 1")]
    [InlineData("let k = -1; «[1, 2][1..k]»", "the last item")]
    [InlineData("let «(a, b)» = [1, 2, 3]", "the list has 3")]
    [InlineData("«{e.from: 1 for e in edges(cube())}»", "count twice")]
    [InlineData("«D[c]» = 2^63", "overflow")]
    [InlineData("«0.5 / 0»", "division by zero")]
    [InlineData("«0.0^-1»", "division by zero")]
    [InlineData("«mean([])»", "empty")]
    [InlineData("«max([], key: x => 1)»", "empty")]
    [InlineData("sorted(0..1, key: n => «1 // n»)", "division by zero")]
    [InlineData("«determinant([[1, 2]])»", "1 by 2")]
    [InlineData("«smith_form([[1, 2], [3]])»", "row 1 has 1")]
    [InlineData("«table([1], \"html\")»", "no table format")]
    [InlineData("«random_ints(1, 2, 1, 0)»", "no int from 2 to 1")]
    [InlineData("«gonality_bounds(G, seconds: -1)»", "at least 0")]
    [InlineData("«factorial(10^9)»", "limit")]
    [InlineData("«binomial(10^9, 10^8)»", "limit")]
    [InlineData("«permutations(1..11)»", "limit")]
    [InlineData("«permutations(1..10^12)»", "limit")]
    [InlineData("«random_ints(10^9, 0, 1, 0)»", "limit")]
    [InlineData("«pad(1, 10^9)»", "limit")]
    [InlineData("«tally(1..10^9)»", "limit")]
    [InlineData("«acyclic_orientations(complete(13))»", "too large")]
    public void A_run_time_error_with_a_compound_value_points_at_its_operation(string script, string cause) =>
        AssertBlames(script, cause, beforeRunning: false);

    [Theory]
    [InlineData("let c = \"Bob\"; fire «c» in D; fire c in D")]
    [InlineData("let Bob = D; D + «Bob» + Bob")]
    [InlineData("let E = zero(complement(G)); let c = \"Bob\"; for i in 1..2 { E[«c»] }")]
    [InlineData("let H = graph { \"i\" -- 5; for i in 1..2 { «i» -- 5 } }")]
    public void A_variable_that_wins_over_a_vertex_warns_once(string script) =>
        Assert.True(AssertBlames(script, "means the variable here", beforeRunning: null).IsWarning);

    [Fact]
    public void Several_errors_are_reported_in_one_pass_without_cascades()
    {
        var program =
            Scripts.Check(
            "let a = (1 +\nlet b = a + zz\ngraph G { x -- }\nprint b, rank(x on G)\nfn f(n: int) -> int { return n ** 2 }\nf(true)");
        Assert.Equal([1, 2, 3, 5, 6],
            program.Diagnostics.Select(
                diagnostic => diagnostic.Location.File.PositionOf(diagnostic.Location.Start).Line + 1));
    }

    [Fact]
    public void An_error_quotes_its_line_and_marks_the_place() => Assert.Equal(
        "test.chip:1:13: error: there is no variable `𝒪x`\n 1 |     print \"日\", 𝒪x\n   |                 ^^\n",
        Scripts.Render(Scripts.Check("\tprint \"日\", 𝒪x").Diagnostics));

    [Theory]
    [InlineData("(", "1", ")", "nested more than 200")]
    [InlineData("[", "", "", "nested more than 200")]
    [InlineData("if true {", "", "}", "nested more than 200")]
    [InlineData("- ", "1", "", "2000 operations")]
    [InlineData("2^", "1", "", "2000 operations")]
    [InlineData("not ", "true", "", "2000 operations")]
    [InlineData("", "1", " + 1", "2000 operations")]
    [InlineData("", "args", "[0]", "2000 operations")]
    public void Absurd_nesting_is_refused(string before, string middle, string after, string cause) =>
        Assert.Contains(cause, Assert.Single(Scripts.Check(Nested(before, middle, after, 20_000)).Diagnostics).Message);

    [Theory]
    [InlineData("abs(", "1", ")", 199, "1")]
    [InlineData("sum([", "1", " for i in 1..1])", 99, "1")]
    [InlineData("genus(graph { 0 -- 1 : 1 + ", "0", " })", 99, "0")]
    [InlineData("", "1", "*1", 1990, "1")]
    [InlineData("if false { 0 } else ", "{ 1 }", "", 1900, "1")]
    public void Nesting_within_the_limits_runs(string before, string middle, string after, int depth, string value) =>
        Assert.Equal(value + "\n", Scripts.Run("print " + Nested(before, middle, after, depth)));

    private static string Nested(string before, string middle, string after, int depth) =>
        string.Concat(Enumerable.Repeat(before, depth)) + middle + string.Concat(Enumerable.Repeat(after, depth));

    private static Language.Diagnostics.Diagnostic AssertBlames(string marked, string text, bool? beforeRunning)
    {
        marked = Setting + marked;
        string script = marked.Replace("«", "").Replace("»", "");
        var diagnostics = Scripts.Try(script).Diagnostics;
        string rendered = Scripts.Render(diagnostics);
        Assert.True(diagnostics is [{ Location: var place }]
            && (place.Start, place.End) == (marked.IndexOf('«'), marked.IndexOf('»') - 1)
            && rendered.Contains(text), rendered);
        Assert.True(beforeRunning is null || beforeRunning == Scripts.Check(script).HasErrors);
        return diagnostics[0];
    }
}
