namespace ChipScript.Tests;

public class ToolboxTests
{
    [Theory]
    [InlineData("parallel [G for G in connected_graphs(6)] == [G for G in connected_graphs(6)]", "true")]
    [InlineData("for G in connected_graphs(11) { print len(vertices(G)); break }", "11")]
    [InlineData("let all = trees(6); print len([T for T in all]), len([T for T in all])", "6 6")]
    [InlineData("graph G { a -- b -- c }; print vertices(without(G, a)), vertices(without(G, {a, c}))", "[b, c] [b]")]
    [InlineData("graph G { a -- b }; graph H { x -- y }; glue(G, b, H, x)", "graph { vertex a, b, y; a -- b; b -- y }")]
    [InlineData("graph G { a -- b -- c -- a }; scramble_order(G, [{a}, {b, c}])", "2")]
    [InlineData("let D = {1: 2, 3: -1} on cycle(4); chips(D on without(cycle(4), 0))", "[2, 0, -1]")]
    [InlineData("parse_graph(\"C~\") == complete(4)", "true")]
    [InlineData("let game = parallel_firing([3, 0, 0] on path(3)); print game.transient, game.period", "3 2")]
    public void Scripts_print_what_they_should(string code, string expected) =>
        Assert.Equal(expected + "\n", Scripts.Run(code));

    [Theory]
    [InlineData("connected_graphs(30)", "too many connected graphs on 30 vertices")]
    [InlineData("girth(path(3))", "no cycle")]
    [InlineData("distance(bishop(2, 2), 0, 1)", "no path between 0 and 1")]
    [InlineData("scramble_order(path(3), [[0, 2]])", "[0, 2] is not")]
    [InlineData("from_matrix([[0, 1], [0, 0]])", "symmetric")]
    [InlineData("let D = {0: 1} on path(3); D on without(path(3), 0)", "1 chip on 0")]
    public void Bad_arguments_get_plain_errors(string code, string cause) =>
        Assert.Contains(cause, Assert.Single(Scripts.Try(code).Diagnostics).Message);

    [Fact]
    public void Explain_gives_a_scramble_only_if_one_meets_the_gonality()
    {
        Assert.Contains("the pairs of adjacent vertices are a scramble of order 4", Scripts.Run("explain(cube())"));
        Assert.Contains("are a scramble of order 6", Scripts.Run("explain(dodecahedron())"));
        Assert.DoesNotContain("scramble", Scripts.Run("explain(icosahedron())"));
    }
}
