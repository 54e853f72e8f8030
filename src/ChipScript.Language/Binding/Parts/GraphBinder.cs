using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Graph blocks and their lines.</summary>
internal sealed class GraphBinder(Binder binder) : BinderPart(binder)
{
    // The lengths and multiplicities that are fractions, each with the graph that it is in.
    private readonly List<(Variable Builder, string What, Expr Syntax)> fractions = [];

    public BoundGraph Bind(GraphExpr syntax)
    {
        var builder = new Variable("graph", syntax.Location, ChipType.Graph);
        var body = Binder.Statements.BindBlock(
            syntax.Body,
            Scopes.Frame.Around with { Builder = builder, HasBreak = null });
        RefuseFractions(builder);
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
            string kind = syntax.AreArcs is [var isArc, ..] ? (isArc ? "an arc" : "an edge") : "a `vertex` line";
            return new BoundEvaluation(Error(
                syntax.Location,
                $"{kind} belongs in a graph block",
                $"write `graph G {{ {syntax.Location.Brief} }}`"));
        }

        char edge = syntax.Length is null ? GraphBlock.Edge : GraphBlock.Path;
        string marks = string.Concat(syntax.AreArcs.Select(isArc => isArc ? GraphBlock.Arc : edge));
        Bound[] ends = [.. syntax.Vertices.Select(BindEnd)];
        var multiplicity = BindCount(syntax.Multiplicity, "multiplicity");
        var length = BindCount(syntax.Length, "length");
        if (syntax.Length is not null && marks.Contains(GraphBlock.Arc))
            length = Error(syntax.Length.Location, "an arc has no length", "only an edge, `a -- b`, can have one");
        for (int i = 0; i < marks.Length; i++)
        {
            bool isTooShort = marks[i] != GraphBlock.Arc
                && length is BoundLiteral { Value: BigInteger { IsOne: true } };
            if (!isTooShort || ends[i] is not BoundLiteral { Value: string name } || ends[i + 1] != ends[i])
                continue;
            var loop = syntax.Vertices[i].Location.Through(syntax.Vertices[i + 1].Location);
            ends[i + 1] = Error(loop, GraphBuilder.ProblemWithEdge(name, name, 1)!, GraphBlock.HelpWithLoop(name));
        }

        return BoundEvaluation.Of(
            nameof(Ops.AddLine),
            syntax.Location,
            [new BoundVariable(builder), new BoundLiteral(marks), multiplicity, length, .. ends]);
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

    private Bound BindCount(Expr? syntax, string what)
    {
        if (syntax is null)
            return new BoundLiteral(BigInteger.One);
        if (syntax is not IfExpr && TypeOf(syntax) is FractionType)
        {
            fractions.Add((Scopes.Frame.Around.Builder!, what, syntax));
            return new BoundError();
        }

        return BindAs(syntax, ChipType.Int, $"a {what}") switch
        {
            BoundLiteral { Value: BigInteger count } when count < 1 =>
                Error(syntax.Location, $"a {what} must be at least 1, but this is {Ops.Brief(count)}"),
            BoundLiteral { Value: BigInteger count } when count > long.MaxValue =>
                Error(syntax.Location, Ops.OverflowMessage),
            var count => count,
        };
    }

    /// <summary>Rounding would give another graph, so the help is one factor that makes them all whole.</summary>
    private void RefuseFractions(Variable builder)
    {
        foreach (var alike in fractions.Where(count => count.Builder == builder).GroupBy(count => count.What))
        {
            string what = alike.Key;
            var values = alike.Select(count => ValueOf(count.Syntax)).ToList();
            var factor = values.Aggregate(BigInteger.One, (common, value) => Lcm(common, value?.Denominator ?? 1));
            string scale = LargeInts.Format(factor);
            string effect = what == "length" ? "" : ", though that changes the game";
            foreach (var (count, value) in alike.Zip(values))
            {
                string whole = LargeInts.Format(value?.Numerator * factor / value?.Denominator ?? 0);
                string help = factor switch
                {
                    _ when values.Contains(null) => $"scale every {what} by one factor that makes all whole{effect}",
                    { IsOne: true } => $"write `{whole}`",
                    _ => $"scale every {what} by {scale}{effect}: write `{whole}` here, "
                        + $"and `{(what == "length" ? what : ":")} {scale}` on each edge that has none",
                };
                Error(count.Syntax.Location, $"a {what} must be an int, but this is a fraction", help);
            }
        }

        static BigInteger Lcm(BigInteger a, BigInteger b) => a * b / BigInteger.GreatestCommonDivisor(a, b);
    }

    private static Fraction? ValueOf(Expr syntax) => syntax.Unwrapped switch
    {
        LiteralExpr { Value: Fraction value } => value,
        CallExpr
        {
            Function.Text: "fraction",
            Arguments: [(null, LiteralExpr { Value: BigInteger a }), (null, LiteralExpr { Value: BigInteger b })],
        } when !b.IsZero => Fraction.Of(a, b),
        _ => null,
    };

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
