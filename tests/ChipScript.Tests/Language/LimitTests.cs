namespace ChipScript.Tests;

/// <summary>Requests beyond a stated limit, which must be refused long before their work would reach it.</summary>
public class LimitTests
{
    [Theory]
    [InlineData("lcm(1..10^8)", "five million digits")]
    [InlineData("lcm(-10^400..-5)", "five million digits")]
    [InlineData("maximal_independent_sets(cycle(10000))", "50,000,000")]
    [InlineData("superstables(random_graph(5000, 10000, 1))", "50,000,000")]
    [InlineData("divisor_classes(random_graph(5000, 10000, 1), 0)", "50,000,000")]
    [InlineData("recurrents(graph { for v in 1..5000 { (v) -> (v // 2); (v) -> (v - 1); (v) -> (v*v % 4999) } }, 0)",
        "50,000,000")]
    [InlineData("independence_number(torus(151, 151))", "20,000 vertices")]
    [InlineData("scramble_number(torus(150, 150))", "64 vertices")]
    public void A_request_is_refused_at_once(string code, string limit) =>
        Assert.Contains(limit, Assert.Single(Scripts.Try(code).Diagnostics).Message);

    [Fact]
    public void A_long_range_through_zero_has_a_small_lcm() => Assert.Equal("0\n", Scripts.Run("lcm(-10^9..10^9)"));
}
