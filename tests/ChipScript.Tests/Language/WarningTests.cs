using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>Readings that surprise keep their result, and warn once with a fix that does not.</summary>
public class WarningTests
{
    private const string Setting = "graph G = cycle(3); divisor D on G = [2, 0, 0]; let n = 10\n";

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
        Assert.Contains("script counts on G", AssertWarns(marked, printed));

    [Fact]
    public void A_code_that_is_printed_with_escapes_warns() =>
        Assert.Contains("join(", AssertWarns(@"«print [r""H|c\HmM""]»", @"[""H|c\\HmM""]"));

    [Theory]
    [InlineData("print 158 // 200, 6/3, n / 5, [(1..5)], [1..2, 3..4]; n //= 3")]
    [InlineData("let s = [0, 1]; fire s in D; let t = [2, 0, 1]; fire t in D; fire {0, 0, 1} in D")]
    [InlineData(@"print ""z_{n}"", ""${n}$"", ""$g = {n}$"", ""$K_{(n)}$"", ""{n} \\times {n}"", ""{n}\\times{n}""")]
    [InlineData(@"print ""a\tb\nnot"", ""v\te"", ""\ntotal"", ""C:\\runs\\out{n}"", ""runs\\out_{n}.csv"", ""$5 for z_{n}""")]
    [InlineData(@"print r""$K_{n}\times$"", ""{rank({0: 1} on G)}"", ""{ {0, 1} }"", [r""\alpha""], r""H|c\HmM""")]
    public void What_is_plainly_meant_is_quiet(string script) => Assert.Empty(Scripts.Try(Setting + script).Diagnostics);

    /// <summary>Returns the warning's help.</summary>
    private static string AssertWarns(string marked, string printed)
    {
        var (output, diagnostics) = Scripts.Try(Setting + marked.Replace("«", "").Replace("»", ""));
        Assert.True(diagnostics is [{ IsWarning: true }], Scripts.Render(diagnostics));
        Assert.Equal(Regex.Match(marked, "«(.*)»").Groups[1].Value, diagnostics[0].Location.Text);
        Assert.Equal(printed + "\n", output);
        return diagnostics[0].Help!;
    }
}
