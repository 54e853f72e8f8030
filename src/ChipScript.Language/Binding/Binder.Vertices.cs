using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

// The places where a vertex is expected, and a bare name may be one.
internal sealed partial class Binder
{
    private readonly HashSet<string> warnedOfShadow = [];

    private static bool NamesVertex(ChipType? type) =>
        type == ChipType.Vertex || type == ChipType.String || type == ChipType.Int || type == ChipType.Error || type is { IsHole: true };

    private Bound BindVertex(Expr syntax, GraphFacts? graph)
    {
        if (syntax is LiteralExpr { Value: BigInteger or string } literal)
            return NamedVertex(literal.Value.ToString()!, syntax.Location, graph);
        if (syntax is NameExpr bare && !NamesVertex(FindVariable(bare.Name, asVertex: true)?.Type))
        {
            var other = FindVariable(bare.Name);
            return NamedVertex(bare.Name, syntax.Location, graph, other is null ? null
                : other.Type == ChipType.Script ? $"to undo the script, write `fire -{bare.Name} in …`"
                : $"the variable `{bare.Name}` is {other.Type.Described}, which cannot name a vertex");
        }

        var value = BindValue(syntax);
        if (value.Type.IsHole)
            return NotKnownYet(syntax);
        if (value.Type.Unify(ChipType.Vertex))
            return value;
        if (!NamesVertex(value.Type))
            return Error(syntax.Location, $"a vertex is expected here, but this is {value.Type.Described}", "write its name, a string or an int");
        return new BoundOperation(nameof(Ops.Named), [value, new BoundSite(syntax.Location), .. ShadowedAtRunTime(syntax, graph)], ChipType.Vertex);
    }

    private Bound NamedVertex(string name, Location location, GraphFacts? graph, string? help = null)
    {
        if (graph?.Lacks(name) == true && !namesAreMissing)
        {
            string? asVariable = location.Text == name ? Spelling.Suggest(name, VariableNames) : null;
            return Error(location, Vertex.Missing(name), help ?? Vertex.Suggest(name, graph.Graph) ?? asVariable ?? Vertex.Describe(graph.Graph));
        }

        if (graph?.Graph is { } known)
            references.Add(new Reference(location, (known, name)));
        return new BoundOperation(nameof(Ops.Vertex), [Literal(name), new BoundSite(location), .. help is null ? [] : (Bound[])[Literal(help)]],
            ChipType.Vertex);
    }

    private Bound BindVertices(Expr syntax, GraphFacts? graph)
    {
        var type = ChipType.ListOf(ChipType.Vertex);
        if (((syntax as SetExpr)?.Items ?? (syntax as ListExpr)?.Items) is { } items && (syntax is SetExpr || !boundAlready.ContainsKey(syntax)))
        {
            List<Bound> vertices = [.. items.Select(item => BindVertex(item, graph))];
            Bound listed = Constants.Pack(vertices) is { } json ? new BoundData(json, type) : new BoundList(vertices, type);
            return syntax is ListExpr && items.Count > 1 && items.All(item => Guess(item) == ChipType.Int) ? FromInts(listed, syntax) : listed;
        }

        var value = syntax is NameExpr bare && Guess(bare) is null && graph?.Lacks(bare.Name) == false ? null : BindValue(syntax);
        if (value is { Type.HasError: true })
            return value;
        if (value is null || !(value.Type.Unify(type) || NamesVertex(value.Type.Element)))
        {
            bool single = value is null || NamesVertex(value.Type);
            return Error(syntax.Location, $"a list of vertices is expected here, but this is {value?.Type.Described ?? "one vertex"}", single
                ? $"write `{{{syntax.Location.Brief}}}`"
                : null);
        }

        Bound[] shadow = ShadowedAtRunTime(syntax, graph);
        var named = value.Type.Element == ChipType.Vertex && shadow.Length == 0 ? value
            : new BoundOperation(nameof(Ops.AllNamed), [value, new BoundSite(syntax.Location), .. shadow], type, syntax.Location);
        return value.Type.Element == ChipType.Int ? FromInts(named, syntax) : named;
    }

    private static BoundOperation FromInts(Bound vertices, Expr syntax) =>
        new(nameof(Ops.FromInts), [vertices, new BoundSite(syntax.Location)], vertices.Type);

    /// <summary>The ends of the arrows of an orientation, tail and head by turns; or an orientation itself.</summary>
    private Bound BindArrows(Expr syntax, GraphFacts? graph)
    {
        if (syntax is SetExpr { Items.Count: 0 })
            return BindVertices(syntax, graph);
        if (syntax is not PairsExpr { HasArrows: true } arrows)
        {
            return syntax is SetExpr or PairsExpr
                ? Error(syntax.Location, "an orientation is written with arrows", "write `{a -> b, b -> c}`")
                : BindAs(syntax, ChipType.Orientation, "this");
        }

        return BindVertices(new SetExpr([.. arrows.Pairs.SelectMany(arrow => (Expr[])[arrow.Key, arrow.Value])]), graph);
    }

    /// <summary>A divisor or script variable that stands where a vertex could.</summary>
    private Bound Unshadowed(NameExpr syntax, Bound value, GraphFacts? graph) =>
        ShadowedAtRunTime(syntax, graph ?? value.Facts) is [var name]
            ? new BoundOperation(nameof(Ops.Unshadowed), [value, new BoundSite(syntax.Location), name], value.Type) { Facts = value.Facts }
            : value;

    /// <summary>
    /// Warns if a variable wins over a vertex of its name. If the graph is not known yet, returns the name for the runtime to check.
    /// </summary>
    private Bound[] ShadowedAtRunTime(Expr syntax, GraphFacts? graph)
    {
        if (syntax is not NameExpr { Name: var name })
            return [];
        if (graph is null)
            return [Literal(name)];
        if (!graph.Lacks(name) && warnedOfShadow.Add(name))
            diagnostics.Warn(syntax.Location, Vertex.Shadowed(name).Message, Vertex.Shadowed(name).Help);
        return [];
    }
}
