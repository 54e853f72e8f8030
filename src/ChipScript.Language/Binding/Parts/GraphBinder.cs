using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Graph blocks and their lines.</summary>
internal sealed class GraphBinder(Binder binder) : BinderPart(binder)
{
    public BoundGraph Bind(GraphExpr syntax)
    {
        var builder = new Variable("graph", syntax.Location, ChipType.Graph);
        var body = Binder.Statements.BindBlock(
            syntax.Body,
            Scopes.Frame.Around with { Builder = builder, Broken = null });
        var known = Constants.PlainGraph(body);
        if (known is not null)
            Binder.Index.Graphs.Add((syntax.Location, known));
        return new BoundGraph(builder, Constants.PackGraphLines(body), syntax.Location)
        {
            Facts = known is null ? null : new GraphFacts(known),
        };
    }

    public BoundEvaluation BindLine(GraphLine syntax)
    {
        if (Scopes.Frame.Around.Builder is not { } builder)
        {
            return new BoundEvaluation(Error(
                syntax.Location,
                $"{(syntax.IsChain ? "an edge" : "a `vertex` line")} belongs in a graph block",
                $"write `graph G {{ {syntax.Location.Brief} }}`"));
        }

        Bound[] ends = [.. syntax.Vertices.Select(BindEnd)];
        if (!syntax.IsChain)
            return BoundEvaluation.Of(nameof(Ops.AddVertices), syntax.Location, [new BoundVariable(builder), .. ends]);
        var multiplicity = BindMultiplicity(syntax.Multiplicity);
        for (int i = 1; i < ends.Length; i++)
        {
            if (ends[i] is not BoundLiteral { Value: string name } || ends[i] != ends[i - 1])
                continue;
            var loop = syntax.Vertices[i - 1].Location.Through(syntax.Vertices[i].Location);
            ends[i] = Error(loop, GraphBuilder.ProblemWithEdge(name, name, 1)!);
        }

        return BoundEvaluation.Of(
            nameof(Ops.AddEdges),
            syntax.Location,
            [new BoundVariable(builder), multiplicity, .. ends]);
    }

    /// <summary>The error for an expression that stands alone in a graph block.</summary>
    public BoundError Stray(ExpressionStatement syntax)
    {
        string text = syntax.Location.Brief;
        string help = syntax.Value switch
        {
            BinaryExpr { Operator: "-" } =>
                $"an edge has two dashes: `{text.Replace('\u2212', '-').Replace("-", "--")}`",
            NameExpr or LiteralExpr => $"for a vertex without edges, write `vertex {text}`",
            _ => "list vertices as `vertex a, b`, and edges as `a -- b`",
        };
        return Error(syntax.Location, "a graph block holds vertices and edges, and this is neither", help);
    }

    private Bound BindMultiplicity(Expr? syntax)
    {
        if (syntax is null)
            return new BoundLiteral(BigInteger.One);
        return BindAs(syntax, ChipType.Int, "a multiplicity") switch
        {
            BoundLiteral { Value: BigInteger count } when count < 1 =>
                Error(syntax.Location, $"a multiplicity must be at least 1, but this is {count}"),
            BoundLiteral { Value: BigInteger count } when count > long.MaxValue =>
                Error(syntax.Location, Ops.OverflowMessage),
            var multiplicity => multiplicity,
        };
    }

    /// <summary>The name of a vertex of the graph being built.</summary>
    private Bound BindEnd(Expr syntax)
    {
        if (syntax is NameExpr { Name: var bare }
            && Scopes.FindRivalOfVertex(bare) is { IsGlobal: true, Type.HasError: false } global
            && Conversions.NamesVertex(global.Type))
            return Error(
                syntax.Location,
                $"`{bare}` could be a vertex or the variable of that name",
                Vertex.Shadowed(bare).Help);
        var vertex = Binder.Vertices.BindOne(syntax, null);
        return Constants.VertexName(vertex) is { } name ? new BoundLiteral(name) : vertex;
    }
}
