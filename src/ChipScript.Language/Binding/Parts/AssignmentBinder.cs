using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>The statements that declare or change a variable.</summary>
internal sealed class AssignmentBinder(Binder binder) : BinderPart(binder)
{
    public void Bind(Declaration syntax, List<BoundStatement> output)
    {
        var type = syntax.Type is { } named ? Binder.Types.Bind(named) : null;
        var value = (type, syntax.Graph) switch
        {
            (null, _) => BindValue(syntax.Value),
            (_, null) => BindAs(syntax.Value, type, $"`{syntax.Name.Text}`"),
            (_, var graph) => Binder.Sums.BindOnGraph(syntax.Value, graph, type),
        };
        if (Scopes.HiddenBy(syntax.Name.Text) is { } hidden)
        {
            Error(
                syntax.Name.Location,
                $"this would hide the variable `{hidden.Name}` outside the block",
                $"to change that one, write `{hidden.Name} = …`; otherwise choose another name");
        }

        output.Add(Scopes.Define(syntax.Name, type ?? value.Type, syntax.Location, value));
    }

    public void Bind(Assignment syntax, List<BoundStatement> output)
    {
        if (BindTarget(syntax.Target, $"declare it first: `let {syntax.Target.Location.Brief} = …`") is { } variable)
        {
            output.Add(
                new BoundAssignment(
                    variable,
                    BindAs(syntax.Value, variable.Type, $"`{variable.Name}`"),
                    Declares: false));
            return;
        }

        // A call is checked even so: `G = CFGraph(…)` has two things to learn from.
        output.Add(
            new BoundEvaluation(syntax.Value is CallExpr ? Binder.Expressions.Bind(syntax.Value) : new BoundError()));
    }

    public void Bind(Move syntax, List<BoundStatement> output)
    {
        if (BindTarget(syntax.Divisor, null) is not { } variable)
            return;
        if (!variable.Type.Unify(ChipType.Divisor))
        {
            Error(
                syntax.Divisor.Location,
                $"a move needs a divisor, but `{variable.Name}` is {variable.Type.Described}");
            return;
        }

        List<Argument> arguments = [new(null, syntax.Divisor)];
        if (syntax.Operand is not null)
            arguments.Add(new Argument(null, syntax.Operand));
        var call = new CallExpr(new Word(syntax.Function, syntax.Location), arguments) { Location = syntax.Location };
        string keyword = syntax.Location.Text.Split(' ', '{')[0];
        var moved = Binder.Calls.BindBuiltin(call, Catalog.Named(syntax.Function), keyword);
        output.Add(new BoundAssignment(variable, moved, Declares: false));

        var last = KeepAsLast(Scopes.Read(variable, syntax.Divisor.Location), syntax.Location, output);
        if (Binder.Mode.IsInteractive && Scopes.IsAtTop)
            output.Add(BoundEvaluation.Of(nameof(Ops.Show), syntax.Location, last));
    }

    /// <summary>At the top level of a session, a value that is shown becomes <c>_</c>.</summary>
    public Bound KeepAsLast(Bound value, Location location, List<BoundStatement> output)
    {
        if (!Binder.Mode.IsSession || !Scopes.IsAtTop)
            return value;
        var definition = Scopes.Define(
            new Word("_", location with { End = location.Start }),
            value.Type,
            location,
            value);
        output.Add(definition);
        return new BoundVariable(definition.Variable);
    }

    /// <summary>The variable that a statement may change, or null after an error.</summary>
    private Variable? BindTarget(Expr target, string? helpIfUnknown)
    {
        if (target is not NameExpr { Name: var name, Location: var place })
        {
            if (target is not BrokenExpr)
                Error(target.Location, "only a variable can be changed", HelpForChanging(target));
            return null;
        }

        if (Scopes.Find(name) is not { } variable)
        {
            if (!Binder.Sources.AreIncomplete)
                Error(place, $"there is no variable `{name}`", Spelling.Suggest(name, Scopes.Names) ?? helpIfUnknown);
            Scopes.DefineBroken(new Word(name, place), place);
            return null;
        }

        Binder.Index.Refer(place, variable);
        if (variable.IsGlobal && Scopes.Frame.IsDeferred)
            Error(
                place,
                $"a function cannot change `{name}`, which is declared outside it",
                "return the new value instead");
        else if (Scopes.IsShared(variable))
            Error(place, $"the items of a parallel list cannot change `{name}`, which they share");
        variable.IsAssigned = true;
        return variable;
    }

    private string HelpForChanging(Expr target)
    {
        if (target is not IndexExpr { Target: var whole, Index: var index })
            return "`fired`, `borrowed` and `reduced` work on any divisor; to compare, write `==`";
        if (whole is not NameExpr || TypeOf(whole) is not CountsType)
            return "values never change in place; build a new list, for example with a comprehension";
        string vertex = TypeOf(index) is IntType ? $"G[{index.Location.Brief}]" : index.Location.Brief;
        return $"values never change in place; to add a chip, write `{whole.Location.Brief} += {vertex}`";
    }
}
