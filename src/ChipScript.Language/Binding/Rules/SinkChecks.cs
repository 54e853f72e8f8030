using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Has <see cref="Sinks"/> watch each operation that tells divisors apart.</summary>
internal static class SinkChecks
{
    /// <summary>A comparison of values that hold divisors is also told where its sides are written.</summary>
    public static BoundOperation Watch(BoundOperation operation, BinaryExpr syntax)
    {
        var (left, right) = (operation.Arguments[0], operation.Arguments[^1]);
        if (!syntax.IsComparison || !(HasDivisor(left) || (syntax.Operator != "in" && HasDivisor(right))))
            return operation;
        Bound[] sides = [new BoundSite(syntax.Left.Location), new BoundSite(syntax.Right.Location)];
        return operation with { Arguments = [.. operation.Arguments, .. sides] };
    }

    /// <summary>The call as it is watched, or null if it compares no divisors.</summary>
    public static Bound? Watch(BoundBuiltinCall call, Expr?[] written) => (call.Builtin.Name, call.Arguments) switch
    {
        ("get", [{ } map, { } key, { } otherwise]) when HasDivisor(key) =>
            new BoundOperation(nameof(Ops.ValueOr), [map, key, otherwise], call.Type, call.Site),
        ("unique" or "tally", [{ Type: ListType { Element: DivisorType } } list]) => call with
        {
            Arguments = [new BoundOperation(nameof(Ops.ToGroup), [list], list.Type, written[0]!.Location)],
        },
        _ => null,
    };

    private static bool HasDivisor(Bound value) => value.Type.Mentions(part => part is DivisorType);
}
