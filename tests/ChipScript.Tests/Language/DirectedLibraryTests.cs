using System.Numerics;
using System.Reflection;
using System.Text.RegularExpressions;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

public class DirectedLibraryTests
{
    private static readonly Type[] OnGraphs = [typeof(Graph), typeof(Divisor), typeof(FiringScript)];

    private static readonly Graph[] Directed =
    [
        Graph.FromArcs(3, [new(0, 1), new(1, 2), new(2, 0), new(1, 0, 2)]),
        Graph.FromArcs(3, Families.Complete(3).Arcs),
        Graph.FromArcs(1, [new(0, 0)]),
    ];

    /// <summary>
    /// Pictures have tests of their own. Any other function either refuses, or has its meaning shown.
    /// </summary>
    [Fact]
    public void Each_function_refuses_a_directed_graph_or_has_a_tested_meaning()
    {
        string script =
            File.ReadAllText(Path.Join(Sandbox.Repository, "tests/ChipScript.Tests/Language/scripts/directed.chip"));
        var forms = Catalog.All.Where(form => form.Topic != "Pictures").ToList();
        var answering = from form in forms
                        from place in form.Method.GetParameters()
                        where OnGraphs.Contains(place.ParameterType)
                        from graph in Directed
                        from count in (long[])[-2, 0, 1, 9]
                        where Answers(form, place, graph, count)
                        select form.Name;
        var names = answering.Distinct().ToList();
        Assert.Contains("stabilized", names);
        Assert.Empty(names.FindAll(name => !Regex.IsMatch(script, $@"\b{name}\(")));
    }

    [Fact]
    public void A_refusal_says_how_to_get_an_undirected_graph() => Assert.All(
        ["gonality(G)", "{a -> b} on G", "rank(zero(G))"],
        use => Assert.Contains(
            "undirected(G)", Scripts.Render(Scripts.Try($"graph G {{ a -> b }}\nprint {use}").Diagnostics)));

    [Fact]
    public void Each_function_with_an_optional_sink_warns_or_refuses_where_the_sink_matters()
    {
        var forms = Catalog.All.Where(form => form.Topic != "Pictures"
            && form.Parameters.Any(parameter => parameter is { Name: "q", Default: not null })).ToList();
        Assert.Contains(forms, form => form.Name == "jacobian");
        Assert.All(forms, form =>
        {
            var first = form.Method.GetParameters()[0];
            int warnings = 0;
            bool answers = Answers(form, first, Directed[0], 1, _ => warnings++);
            Assert.Equal(answers ? 1 : 0, warnings);
            Answers(form, first, Directed[1], 1, warning => Assert.Fail(warning.Message));
        });
    }

    [Theory]
    [InlineData("a -> b : 2; b -> a : 3", "for i in 1..2 { print jacobian(G«») }", ", q: \"a\"")]
    [InlineData("a -> b : 2; b -> a : 3", "let a = \"b\"; print spanning_tree_count(G«»)", ", q: \"a\"")]
    [InlineData("a -> b : 2; b -> a : 3", "let D = 5*b on G; reduce D«»; print D", " at \"a\"")]
    [InlineData("a -> b -> s", "print config(s + a on G«»)", ", q: \"s\"")]
    public void The_warning_about_the_sink_comes_once_and_its_fix_silences_it(string arcs, string use, string fix)
    {
        string code = $"graph G {{ {arcs} }}\n{use}";
        var warning = Assert.Single(Scripts.Try(code.Replace("«»", "")).Diagnostics);
        Assert.True(warning.IsWarning);
        Assert.Contains($"`{fix.TrimStart(',', ' ')}`", warning.Help);
        Assert.NotEmpty(Scripts.Run(code.Replace("«»", fix)));
    }

    [Theory]
    [InlineData("vertex s; a -> b -> a -> s", "[]")]
    [InlineData("a -> b -> c -> a : 2; a -> a", "[2, 2]")]
    public void The_only_sink_or_that_of_an_Eulerian_graph_draws_no_warning(string arcs, string group) =>
        Assert.Equal(group + "\n", Scripts.Run($"jacobian(graph {{ {arcs} }})"));

    [Fact]
    public void Neighbours_and_connectivity_are_those_of_the_adjacency_matrix() => Assert.Equal("", Scripts.Run("""
        for seed in 1..300 {
          let n = 1 + seed % 5
          let M = [[x*x // 9 for x in random_ints(n, 0, 5, 5*seed + u)] for u in 0..n - 1]
          let G = from_matrix(M, directed: true)
          let reaches = [[u == v or M[u][v] > 0 for v in 0..n - 1] for u in 0..n - 1]
          for round in 1..n {
            reaches = [[any([row[w] and reaches[w][v] for w in 0..n - 1]) for v in 0..n - 1] for row in reaches]
          }
          assert is_connected(G) == all([all(row) for row in reaches])
          assert edge_count(G) == sum([sum(row) for row in M])
          for u in 0..n - 1 {
            assert [int(v) for v in neighbors(G, G[u])] == [v for v in 0..n - 1 if M[u][v] > 0]
          }
        }
        """));

    [Fact]
    public void Long_blocks_of_arcs_and_lengths_keep_their_meaning()
    {
        string lines = string.Concat(
            Enumerable.Range(0, 40).Select(i => $"v{i} -> v{i + 1} -- v{i}; v{i} -- v{i} length 3 : 2\n"));
        Assert.Equal("true 201 5\n", Scripts.Run($$"""
            graph G { {{lines}} }
            let length = 3
            graph H { for i in 0..39 { "v{i}" -> "v{i + 1}" -- "v{i}"; "v{i}" -- "v{i}" : 2 length length } }
            print G == H, len(vertices(G)), indegree(G, v0)
            """));
    }

    /// <summary>Whether a call gives a value, when one argument is directed and any other graph is not.</summary>
    private static bool Answers(
        Builtin form, ParameterInfo place, Graph directed, long count, Action<Diagnostic>? warn = null)
    {
        var site = new Location(new SourceFile("test.chip", form.Name), 0, form.Name.Length);
        ScriptContext.Current = new ScriptContext(new ScriptHost(TextWriter.Null, warn ?? (_ => { })), [site], []);
        object?[] arguments = Array.ConvertAll(form.Method.GetParameters(), Argument);
        try
        {
            Values.Format(form.Method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null) ?? "");
            return true;
        }
        catch (Exception error) when (error is ChipFiringException or ScriptError)
        {
            // Other arguments may be at fault, but not those that are meant to be right.
            bool isRight = count == 1 && directed.VertexCount > 1;
            Assert.True(!isRight || error.Message.Contains("undirected graphs only")
                || IsOtherRefusal(error), $"{form.Name}: {error.Message}");
            return false;
        }

        static bool IsOtherRefusal(Exception error) =>
            error.Message.Contains("different graphs") || error.Message.Contains("digraph6")
            || error.Message.Contains("divisors of degree 0");

        object? Argument(ParameterInfo parameter)
        {
            var type = parameter.ParameterType;
            var graph = parameter == place || type != typeof(Graph) ? directed : Families.Cycle(3);
            var vertex = new Vertex(graph, parameter.Position % graph.VertexCount);
            object[] candidates =
            [
                graph, Divisor.Zero(graph).Plus(0, count), FiringScript.Of(graph), vertex, Ops.List([vertex]),
                Ops.List([Ops.List([vertex])]), Ops.List([BigInteger.One]), count, (int)count, (BigInteger)count,
                    "proof.cert",
            ];
            return parameter.IsOptional ? Type.Missing : candidates.First(type.IsInstanceOfType);
        }
    }
}
