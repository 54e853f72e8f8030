using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

internal sealed partial class Binder
{
    private Bound BindUnary(UnaryExpr syntax)
    {
        if (syntax.Operator == "not")
            return new BoundOperator(null, "!", BindAs(syntax.Operand, ChipType.Bool, "what follows `not`"), ChipType.Bool);
        return BindAs(syntax.Operand, ChipType.Int, "what follows `-`") switch
        {
            BoundLiteral { Value: BigInteger number } => Literal(-number),
            { Type.HasError: true } => new BoundError(),
            var operand => new BoundOperator(null, "-", operand, ChipType.Int),
        };
    }

    private Bound BindBinary(BinaryExpr syntax)
    {
        string op = syntax.Operator;
        if (syntax.IsComparison && BindCompared(syntax) is var (first, second))
            return Compare(syntax, first, second);
        if (op == "on")
            return BindOnGraph(syntax.Left, syntax.Right, syntax.Left is PairsExpr { HasArrows: true } ? ChipType.Orientation : ChipType.Divisor);
        if (op is "and" or "or")
            return new BoundOperator(Side(syntax.Left, ChipType.Bool), op == "and" ? "&&" : "||", Side(syntax.Right, ChipType.Bool), ChipType.Bool);
        if (op == "..")
            return new BoundOperation(nameof(Ops.Range), [Side(syntax.Left, ChipType.Int), Side(syntax.Right, ChipType.Int)],
                ChipType.ListOf(ChipType.Int), syntax.Location);

        var left = BindValue(syntax.Left);
        var right = BindBeside(syntax.Right, left);
        if (left.Type == ChipType.Error || right.Type == ChipType.Error)
            return new BoundError();
        if (op == "+" && left.Type.Unify(right.Type, trial: true) && (IsJoinable(left.Type) || IsJoinable(right.Type)) && left.Type.Unify(right.Type))
            return new BoundOperation(nameof(Ops.Concatenate), [left, right], left.Type, syntax.Location);
        if (!left.Type.Unify(ChipType.Int) || !right.Type.Unify(ChipType.Int))
            return Mismatch(syntax, left.Type, right.Type);
        if (op == "/")
            return Divide(syntax, left, right);
        return op is "+" or "-" ? new BoundOperator(left, op, right, ChipType.Int) : new BoundOperation(
            op switch { "*" => nameof(Ops.Multiply), "//" => nameof(Ops.FloorDivide), "%" => nameof(Ops.Modulo), _ => nameof(Ops.Power) }, [left, right],
                ChipType.Int, syntax.Location);

        Bound Side(Expr side, ChipType type) => BindAs(side, type, $"each side of `{op}`");

        static bool IsJoinable(ChipType type) => type == ChipType.String || type.Element is not null;
    }

    /// <summary>A dropped remainder draws a warning: now if the numbers are literals, and otherwise when it happens.</summary>
    private BoundOperation Divide(BinaryExpr syntax, Bound left, Bound right)
    {
        bool isUpdate = syntax.Location.File.Text.AsSpan(syntax.Left.Location.End..syntax.Right.Location.Start).Contains('=');
        string help = $"to round down, write `{syntax.Left.Location.Brief} {(isUpdate ? "//=" : "//")} {syntax.Right.Location.Brief}`";
        if (left is not BoundLiteral { Value: BigInteger dividend } || right is not BoundLiteral { Value: BigInteger divisor } || divisor.IsZero)
            return new BoundOperation(nameof(Ops.Divide), [left, right, Literal(help)], ChipType.Int, syntax.Location);
        if (!(dividend % divisor).IsZero)
            diagnostics.Warn(syntax.Location, Ops.DroppedRemainder(dividend, divisor), help);
        return new BoundOperation(nameof(Ops.FloorDivide), [left, right], ChipType.Int, syntax.Location);
    }

    /// <summary>The names in braces are checked against the graph of the other operand.</summary>
    private Bound BindBeside(Expr syntax, Bound other) => syntax is SetExpr ? BindVertices(syntax, other.Facts) : BindValue(syntax);

    /// <summary>Next to a divisor or a script, the other side is a sum of vertices on the same graph.</summary>
    private (Bound Left, Bound Right) BindCompared(BinaryExpr syntax)
    {
        var (left, right) = (Guess(syntax.Left), Guess(syntax.Right));
        if (left == ChipType.Error || right == ChipType.Error)
            return (Lenient(syntax.Left), Lenient(syntax.Right));

        // An item of a list that is still empty takes its type from what it is compared with.
        if (syntax.Operator != "in" && (left, right) is ({ IsHole: true }, _) or (_, { IsHole: true })
            && (IsComplete(left) || IsComplete(right) || syntax.Operator == "~"))
        {
            var type = left == ChipType.Script || right == ChipType.Script ? ChipType.Script : ChipType.Divisor;
            (left, right) = (left?.IsHole == true && left.Unify(type) ? type : left, right?.IsHole == true && right.Unify(type) ? type : right);
        }

        if (syntax.Operator == "in" || !(IsSum(left) || IsSum(right) || syntax.Operator == "~"))
            return (BindValue(syntax.Left), BindBeside(syntax.Right, BindValue(syntax.Left)));
        var graph = FactsIn(syntax.Left) ?? FactsIn(syntax.Right);
        var first = Side(syntax.Left, left, mayWait: IsComplete(right));
        return (first, Side(syntax.Right, right, mayWait: true));

        Bound Side(Expr side, ChipType? guess, bool mayWait) =>
            IsComplete(guess) ? BindValue(side)
            : guess == ChipType.Graph || guess == ChipType.Bool || (guess?.Element is not null && side is not SetExpr { Items.Count: 0 })
                ? BindValue(side)
            : mayWait ? BindSum(side, graph)
            : BindSumAlone(side);

        Bound Lenient(Expr side) => Guess(side) is { } type && !IsSum(type) ? BindValue(side) : new BoundError();
    }

    private Bound Compare(BinaryExpr syntax, Bound left, Bound right)
    {
        string op = syntax.Operator;
        if (left.Type.HasError || right.Type.HasError)
            return new BoundError();
        if (op == "in")
        {
            bool fits = (left.Type == ChipType.String && right.Type == ChipType.String) || right.Type.Unify(ChipType.ListOf(left.Type));
            return fits ? Operation(nameof(Ops.IsIn)) : Mismatch(syntax, left.Type, right.Type);
        }

        var type = left.Type == ChipType.Sum ? right.Type : left.Type;
        if (!(left.Type == ChipType.Sum || right.Type == ChipType.Sum ? IsComplete(type) : left.Type.Unify(right.Type)))
            return Mismatch(syntax, left.Type, right.Type);
        type = type.Actual;
        if (op == "~")
            return type == ChipType.Divisor ? Operation(nameof(Ops.AreEquivalent)) : Mismatch(syntax, left.Type, right.Type);
        if (type == ChipType.Int || (op is "==" or "!=" && (type == ChipType.Bool || type == ChipType.String)))
            return new BoundOperator(left, op, right, ChipType.Bool);
        if (op is "==" or "!=")
            return op == "==" ? Operation(nameof(Ops.AreEqual)) : new BoundOperator(null, "!", Operation(nameof(Ops.AreEqual)), ChipType.Bool);
        if (type.IsHole && type.Unify(ChipType.Int))
            return new BoundOperator(left, op, right, ChipType.Bool);
        return IsComplete(type) || type == ChipType.String || type == ChipType.Vertex
            ? new BoundOperation(nameof(Ops.AreOrdered), [left, Literal(op), right], ChipType.Bool, syntax.Location)
            : Mismatch(syntax, left.Type, right.Type);

        BoundOperation Operation(string method) => new(method, [left, right], ChipType.Bool, syntax.Location);
    }

    private BoundError Mismatch(BinaryExpr syntax, ChipType left, ChipType right)
    {
        var (first, second) = (syntax.Left.Location.Brief, syntax.Right.Location.Brief);
        string? help = (left.ToString(), syntax.Operator, right.ToString()) switch
        {
            ("string", "+", _) => $"write `{first} + str({second})`, or interpolate: \"…{{{second}}}\"",
            (_, "+", "string") => $"write `str({first}) + {second}`, or interpolate: \"{{{first}}}…\"",
            (['[', ..], "+", not ['[', ..]) => $"to append an item, write `{first} + [{second}]`",
            ("[vertex]", "+", "[int]" or "[string]") => "write the vertices in braces",
            (['[', ..], "+", _) => "if the list starts out empty, give it a type, as in `let xs: [divisor] = []`",
            (['[', ..], "*", "int") => $"to repeat an item, write `[x for i in 1..{second}]`",
            ("vertex", _, "int" or "string") => $"name the vertex with its graph: `G[{second}]`",
            ("int" or "string", "in", "[vertex]") => $"name the vertex with its graph: `G[{first}]`",
            (_, "in", "graph") => $"write `{first} in vertices({second})`",
            (_, "in", "divisor") => $"write `{first} in support({second})`",
            ("divisor", _, "[int]") => $"write `chips({first})`, or `{second} on G`",
            _ => null,
        };
        return Error(syntax.Location, $"`{syntax.Operator}` does not work on {left.Described} and {right.Described}", help);
    }
}
