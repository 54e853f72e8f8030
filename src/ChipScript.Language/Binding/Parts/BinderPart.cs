using ChipScript.Language.Diagnostics;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Binds one kind of construct, and calls on the other parts for what lies inside it.</summary>
internal abstract class BinderPart(Binder binder)
{
    protected Binder Binder => binder;

    protected Scopes Scopes => binder.Scopes;

    /// <inheritdoc cref="ExpressionBinder.Type"/>
    protected ChipType TypeOf(Expr syntax) => binder.Expressions.Type(syntax);

    protected Bound BindValue(Expr syntax) => binder.Expressions.Value(syntax);

    /// <inheritdoc cref="ExpressionBinder.As"/>
    protected Bound BindAs(Expr syntax, ChipType wanted, string role, GraphFacts? graph = null) =>
        binder.Expressions.As(syntax, wanted, role, graph);

    protected Bound BindCondition(Expr syntax) => BindAs(syntax, ChipType.Bool, "a condition");

    protected BoundError Error(Location location, string message, string? help = null)
    {
        binder.Diagnostics.Error(location, message, help);
        return new BoundError();
    }

    protected BoundError NotKnownYet(Expr syntax) => Error(
        syntax.Location,
        "cannot tell yet what this is, since its list is still empty here",
        "give the list a type, as in `let xs: [divisor] = []`");
}
