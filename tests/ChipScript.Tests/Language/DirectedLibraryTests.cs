using System.Numerics;
using System.Reflection;
using System.Text.RegularExpressions;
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
    private static bool Answers(Builtin form, ParameterInfo place, Graph directed, long count)
    {
        ScriptContext.Current = new ScriptContext(new ScriptHost(TextWriter.Null, _ => { }), [], []);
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
            error.Message.Contains("different graphs") || error.Message.Contains("digraph6");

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
