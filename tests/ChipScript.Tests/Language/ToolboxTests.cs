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
    [InlineData("config([-2^63, 1, 2] on cycle(3)) + config([1, 2, 3] on cycle(3), 2)", "{0: 1, 1: 3, 2: 2}")]
    [InlineData("let e = sandpile_identity(wheel(5)); config(stabilized(e + e)) in recurrents(wheel(5))", "true")]
    [InlineData("print erdos_renyi(5, 1, 7) == complete(5), edge_count(erdos_renyi(5, 0, 7))", "true 0")]
    [InlineData("print edge_count(graph { a -- b : 2; a -- a length 3 }), edge_count(graph { vertex a })", "5 0")]
    [InlineData("script s on path(3) = [2^62, 0, 2^62]; print degree(s) == 2^63, support(s - s)", "true []")]
    [InlineData("let G = path(2); max([2*G[0], 3*G[1]], key: degree)", "{1: 3}")]
    [InlineData("let loops = [(1, 7), (2, 9)]; jacobian(chain_of_loops(loops))", "[88]")]
    public void Scripts_print_what_they_should(string code, string expected) =>
        Assert.Equal(expected + "\n", Scripts.Run(code));

    [Theory]
    [InlineData("connected_graphs(30)", "too many connected graphs on 30 vertices")]
    [InlineData("girth(path(3))", "no cycle")]
    [InlineData("distance(bishop(2, 2), 0, 1)", "no path between 0 and 1")]
    [InlineData("scramble_order(path(3), [[0, 2]])", "[0, 2] is not")]
    [InlineData("from_matrix([[0, 1], [0, 0]])", "symmetric")]
    [InlineData("let D = {0: 1} on path(3); D on without(path(3), 0)", "1 chip on 0")]
    [InlineData("erdos_renyi(5, 1.5, 1)", "from 0 to 1, but it is 3/2")]
    [InlineData("erdos_renyi(5, -0.5, 1)", "from 0 to 1")]
    [InlineData("erdos_renyi(10^6, 0.5, 1)", "the limit is 50,000,000")]
    [InlineData("chain_of_loops([(1, 7), (0, 9)])", "at least 1, but it is 0")]
    [InlineData("chain_of_loops([(2^31 - 1, 2^31 - 1)])", "the limit is 10,000,000")]
    public void Bad_arguments_get_plain_errors(string code, string cause) =>
        Assert.Contains(cause, Assert.Single(Scripts.Try(code).Diagnostics).Message);

    [Theory]
    [InlineData("config")]
    [InlineData("edge_count")]
    [InlineData("erdos_renyi")]
    public void A_script_may_use_the_name_of_a_function_for_its_own_things(string name) => Assert.All(
        [
            "let NAME = [1, 2]; NAME[0] = 5; print NAME[0] + len(NAME)",
            "print NAME(6); fn NAME(n: int) -> int { return n + 1 }",
            "fn NAME(n: int) -> int { return -n }; print min([3, 7], key: NAME)",
            "fn f(NAME: int) -> int { return NAME }; print f(NAME: 7)",
            "graph G { NAME -- b }; let D = 7*NAME on G; print D[NAME]",
            "let row = (NAME: 7, other: 1); print row.NAME",
        ],
        code => Assert.Equal("7\n", Scripts.Run(code.Replace("NAME", name))));

    [Fact]
    public void Explain_gives_a_scramble_only_if_one_meets_the_gonality()
    {
        Assert.Contains("the pairs of adjacent vertices are a scramble of order 4", Scripts.Run("explain(cube())"));
        Assert.Contains("are a scramble of order 6", Scripts.Run("explain(dodecahedron())"));
        Assert.DoesNotContain("scramble", Scripts.Run("explain(icosahedron())"));
    }
}
