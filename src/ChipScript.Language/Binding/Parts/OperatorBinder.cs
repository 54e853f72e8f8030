using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Binds the operands of operators, and applies the rules of <see cref="Operators"/> to them.</summary>
internal sealed class OperatorBinder(Binder binder) : BinderPart(binder)
{
    public static Bound Negated(Bound number) => number switch
    {
        BoundLiteral { Value: BigInteger value } => new BoundLiteral(-value),
        BoundLiteral { Value: Fraction value } => new BoundLiteral(-value),
        { Type.HasError: true } => new BoundError(),
        _ => new BoundOperator(null, "-", number, number.Type),
    };

    public Bound Bind(UnaryExpr syntax)
    {
        if (syntax.Operator == "not")
            return BoundOperator.Not(BindAs(syntax.Operand, ChipType.Bool, "what follows `not`"));
        var type = TypeOf(syntax.Operand) is FractionType ? ChipType.Fraction : ChipType.Int;
        return Negated(BindAs(syntax.Operand, type, "what follows `-`"));
    }

    public Bound Bind(BinaryExpr syntax)
    {
        switch (syntax.Operator)
        {
            case "on":
                var type = syntax.Left.HasArrows ? ChipType.Orientation : ChipType.Divisor;
                return Binder.Sums.BindOnGraph(syntax.Left, syntax.Right, type);
            case "and" or "or":
                var conditions = BindSides(syntax, ChipType.Bool);
                return new BoundOperator(
                    conditions[0],
                    syntax.Operator == "and" ? "&&" : "||",
                    conditions[1],
                    ChipType.Bool);
            case "..":
                var ends = BindSides(syntax, ChipType.Int);
                return new BoundOperation(nameof(Ops.Range), ends, new ListType(ChipType.Int), syntax.Location);
            default:
                var (left, right) = syntax.IsComparison ? BindCompared(syntax) : BindOperands(syntax);
                return Apply(syntax, left, right);
        }
    }

    /// <summary>Next to a divisor or a script, the other side is a sum of vertices on the same graph.</summary>
    public (Bound Left, Bound Right) BindCompared(BinaryExpr syntax)
    {
        if ((TypeOf(syntax.Left), TypeOf(syntax.Right)) is (ErrorType, _) or (_, ErrorType))
            return (BindIfPlain(syntax.Left), BindIfPlain(syntax.Right));
        if (syntax.Operator == "in" || !ComparesChips(syntax))
            return BindOperands(syntax);
        var graph = Binder.Sums.FactsIn(syntax.Left) ?? Binder.Sums.FactsIn(syntax.Right);
        var left = BindChips(syntax.Left, graph, otherHasGraph: TypeOf(syntax.Right) is CountsType);
        return (left, BindChips(syntax.Right, graph, otherHasGraph: true));
    }

    public Bound Apply(BinaryExpr syntax, Bound left, Bound right)
    {
        string op = syntax.Operator;
        bool hasError = syntax.IsComparison
            ? left.Type.HasError || right.Type.HasError
            : left.Type is ErrorType || right.Type is ErrorType;
        if (hasError)
            return new BoundError();
        if (Operators.Find(op, left.Type, right.Type) is not { } rule
            || Conversions.Convert(left, rule.Left) is not { } first
            || Conversions.Convert(right, rule.Right) is not { } second)
            return Mismatch(syntax, left.Type, right.Type);
        return rule.Method switch
        {
            null => Drafts.Improve(new BoundOperator(first, op, second, rule.Result)),
            nameof(Ops.Divide) => Divide(syntax, first, second),
            nameof(Ops.AreOrdered) => Call(first, new BoundLiteral(op), second),
            nameof(Ops.Compare) =>
                new BoundOperator(Call(first, second), op, new BoundLiteral(BigInteger.Zero), rule.Result),
            nameof(Ops.AreEqual) when op == "!=" => BoundOperator.Not(Call(first, second)),
            _ => Call(first, second),
        };

        BoundOperation Call(params Bound[] arguments) =>
            SinkChecks.Watch(new BoundOperation(rule.Method, arguments, rule.Result, syntax.Location), syntax);
    }

    private Bound[] BindSides(BinaryExpr syntax, ChipType type)
    {
        string role = $"each side of `{syntax.Operator}`";
        return [BindAs(syntax.Left, type, role), BindAs(syntax.Right, type, role)];
    }

    /// <summary>Names in braces on the right are checked against the graph of the left operand.</summary>
    private (Bound Left, Bound Right) BindOperands(BinaryExpr syntax)
    {
        var left = BindValue(syntax.Left);
        var right = syntax.Right is SetExpr set ? Binder.Vertices.BindMany(set, left.Facts) : BindValue(syntax.Right);
        return (left, right);
    }

    /// <summary>Beside an error, there is no telling what bare names were meant to be.</summary>
    private Bound BindIfPlain(Expr side) =>
        TypeOf(side) is BareNameType or SumType or CountsType ? new BoundError() : BindValue(side);

    /// <summary>An item of a list that is still empty takes its type here from what it is compared with.</summary>
    private bool ComparesChips(BinaryExpr syntax)
    {
        ChipType[] sides = [TypeOf(syntax.Left), TypeOf(syntax.Right)];
        var kind = Array.Find(sides, side => side is CountsType) ?? (syntax.Operator == "~" ? ChipType.Divisor : null);
        if (kind is null)
            return sides.Contains(ChipType.Sum);
        foreach (var open in sides.OfType<Hole>())
            open.Unify(kind);
        return true;
    }

    private Bound BindChips(Expr side, GraphFacts? graph, bool otherHasGraph) => TypeOf(side) switch
    {
        CountsType or GraphType or BoolType => BindValue(side),
        ListType when side is not SetExpr { Items.Count: 0 } => BindValue(side),
        _ => otherHasGraph ? Binder.Sums.Bind(side, graph) : Binder.Sums.BindAlone(side),
    };

    /// <summary>
    /// A dropped remainder draws a warning: now if the numbers are literals, or else when it happens.
    /// </summary>
    private BoundOperation Divide(BinaryExpr syntax, Bound left, Bound right)
    {
        var (first, second) = (syntax.Left.Location, syntax.Right.Location);
        bool isUpdate = first.File.Text.AsSpan(first.End..second.Start).Contains('=');
        string help = $"to round down, write `{first.Brief} {(isUpdate ? "//=" : "//")} {second.Brief}`; "
            + $"for the exact value, write `fraction({first.Brief}, {second.Brief})`";
        if (left is not BoundLiteral { Value: BigInteger dividend }
            || right is not BoundLiteral { Value: BigInteger { IsZero: false } divisor })
            return new BoundOperation(
                nameof(Ops.Divide),
                [left, right, new BoundLiteral(help)],
                ChipType.Int,
                syntax.Location);
        if (!(dividend % divisor).IsZero)
            Binder.Diagnostics.Warn(syntax.Location, Ops.DroppedRemainder(dividend, divisor), help);
        return new BoundOperation(nameof(Ops.FloorDivide), [left, right], ChipType.Int, syntax.Location);
    }

    private BoundError Mismatch(BinaryExpr syntax, ChipType left, ChipType right) => Error(
        syntax.Location,
        $"`{syntax.Operator}` does not work on {left.Described} and {right.Described}",
        Operators.Help(left, syntax.Left.Location.Brief, syntax.Operator, right, syntax.Right.Location.Brief));
}
