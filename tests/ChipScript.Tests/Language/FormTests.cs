using ChipScript.Language.Binding;
using ChipScript.Language.Library;

namespace ChipScript.Tests;

/// <summary>Of the forms of a built-in, the one that its variables fit is meant.</summary>
public class FormTests
{
    private static IEnumerable<Builtin> Forms => Catalog.All.Where(form => Catalog.Named(form.Name).Count > 1);

    [Theory]
    [InlineData("a -- b")]
    [InlineData("x0 -- x1 -- x2 -- x3 -- x4 -- x5 -- x6 -- x7 -- x8 -- x9")]
    public void Every_form_takes_its_arguments_as_variables(string edges)
    {
        Assert.Contains(Forms, form => form.Name == "without");
        Assert.All(Forms, form =>
        {
            int required = form.Parameters.Count(parameter => parameter.Default is null);
            foreach (var vertex in new[] { ChipType.Vertex, ChipType.String, ChipType.Int })
            {
                AssertIsCalled(form, required, vertex, edges);
                AssertIsCalled(form, form.Parameters.Count, vertex, edges);
            }
        });
    }

    [Theory]
    [InlineData("let G = cycle(4); let S = [G[0], G[1]]; without(G, S)", "graph { vertex 2, 3; 2 -- 3 }", 0)]
    [InlineData("let S = [0, 1]; vertices(without(cycle(4), S))", "[2, 3]", 0)]
    [InlineData("let S = []; vertices(without(path(2), S))", "[0, 1]", 0)]
    [InlineData("fn f(G: graph, S: [vertex]) { return without(G, S) }; vertices(f(path(3), {0}))", "[1, 2]", 0)]
    [InlineData("graph G { S -- a -- b }; let S = [G.a]; vertices(without(G, S))", "[S, b]", 1)]
    [InlineData("let G = complement(graph { S -- a -- b }); let S = [G.a]; vertices(without(G, S))", "[S, b]", 1)]
    [InlineData("graph G { S -- a -- b }; let S = [G.a]; vertices(without(G, \"S\"))", "[a, b]", 0)]
    [InlineData("graph G { S -- a -- b }; let S = true; vertices(without(G, S))", "[a, b]", 0)]
    public void A_list_of_vertices_is_removed_and_a_vertex_of_its_name_warns(string script, string left, int warnings)
    {
        var (output, diagnostics) = Scripts.Try(script);
        Assert.Equal(left + "\n", output);
        Assert.Equal(warnings, diagnostics.Count);
        Assert.All(diagnostics, warning => Assert.Contains("means the variable here", warning.Message));
    }

    private static void AssertIsCalled(Builtin form, int count, ChipType vertex, string edges)
    {
        var types = form.Parameters.Take(count).Select(parameter => Sample(parameter.Type, vertex)).ToList();
        var names = types.Select((type, i) => type is FunctionType ? "abs" : $"x{i}").ToList();
        var declarations = types.Index().Where(each => each.Item is not FunctionType).Select(each => each.Item switch
        {
            GraphType => $"let x{each.Index} = G",
            DivisorType => $"let x{each.Index} = zero(G)",
            var type => $"fn make{each.Index}() -> {type} {{ assert false }}; let x{each.Index} = make{each.Index}()",
        });
        string call = $"{form.Name}({string.Join(", ", names)})";
        var program = Scripts.Check($"graph G {{ {edges} }}\n{string.Join('\n', declarations)}\n{call}");
        Assert.False(program.HasErrors, Scripts.Render(program.Diagnostics));

        int start = program.Files[0].Text.Length - call.Length;
        var read = program.References
            .Where(use => use.Location.Start > start && use.Target is Variable { IsGlobal: true })
            .Select(use => use.Location.Text);
        Assert.Equal(names.Where(name => name != "abs"), read.Distinct());

        // An int or a string may fit an earlier form as what it is, and the length of a string needs no call.
        var value = ((BoundEvaluation)program.Statements[^1]).Value;
        if (vertex is VertexType && (value as BoundBuiltinCall ?? ((BoundOperation)value).Arguments[0]) is
            BoundBuiltinCall { Builtin: var chosen })
            Assert.Equal(Start(form), Start(chosen));

        string Start(Builtin builtin) => string.Join(", ", builtin.ParameterTexts.Take(count));
    }

    private static ChipType Sample(ChipType type, ChipType vertex) => type.Replace(part => part switch
    {
        TypeParameter => ChipType.Int,
        VertexType => vertex,
        RecordType => part,
        EitherType either => Sample(either.Second, vertex),
        _ => null,
    });
}
