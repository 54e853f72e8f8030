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
        CheckHiding(syntax.Name);
        output.Add(Scopes.Define(syntax.Name, type ?? value.Type, syntax.Location, value));
    }

    public void CheckHiding(Word name)
    {
        if (Scopes.HiddenBy(name.Text) is null)
            return;
        Error(
            name.Location,
            $"this would hide the variable `{name.Text}` outside the block",
            $"to change that one, write `{name.Text} = …`; otherwise choose another name");
    }

    public void Bind(Assignment syntax, List<BoundStatement> output)
    {
        if (syntax.Target is TupleExpr { Names: null } targets)
        {
            BindSeveral(targets, syntax.Value, output);
        }
        else if (BindPlace(syntax.Target, output) is { } place)
        {
            output.Add(place.Store(BindAs(syntax.Value, place.Read.Type, $"`{syntax.Target.Location.Brief}`")));
        }
        else
        {
            // A call is checked even so: `G = CFGraph(…)` has two things to learn from.
            var value = syntax.Value is CallExpr ? Binder.Expressions.Bind(syntax.Value) : new BoundError();
            output.Add(new BoundEvaluation(value));
        }
    }

    public void Bind(MoveStatement syntax, List<BoundStatement> output)
    {
        if (syntax.Divisor is NameExpr { Name: "" })
        {
            output.Add(new BoundEvaluation(LacksDivisor(syntax)));
            return;
        }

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
        {
            string method = IsShownNext(variable) ? nameof(Ops.ShowUnlessDrawn) : nameof(Ops.Show);
            output.Add(BoundEvaluation.Of(method, syntax.Location, last));
        }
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

    /// <summary>Whether the input shows a variable, with nothing but other output before that.</summary>
    private bool IsShownNext(Variable variable) => Binder.TopLevel
        .Skip(Scopes.Frame.Order + 1)
        .TakeWhile(next => next is ExpressionStatement { Value: not IfExpr } or KeywordStatement)
        .OfType<ExpressionStatement>()
        .Select(next => next.Value)
        .Select(value => value is CallExpr { Function.Text: "show", Arguments: [var first, ..] } ? first.Value : value)
        .Any(shown => shown.Unwrapped is NameExpr { Name: var name } && (name == variable.Name || name == "_"));

    private BoundError LacksDivisor(MoveStatement syntax)
    {
        string move = syntax.Location.Brief;
        if (syntax.Operand is NameExpr named && TypeOf(named) is DivisorType)
        {
            string help = $"for the vertex v, write `{move.Split(' ')[0]} v in {named.Name}`";
            return Error(syntax.Location, "a move must say which vertices move", help);
        }

        var divisor = Scopes.Visible.FirstOrDefault(variable => variable is { Type: DivisorType, Name: not "_" });
        string declare = divisor is null ? ", after declaring `divisor D on G = {…}`" : "";
        return Error(
            syntax.Location,
            "a move must say which divisor it changes",
            $"write `{move} in {divisor?.Name ?? "D"}`{declare}");
    }

    /// <summary>What to do for a function that would change a variable outside it.</summary>
    private string HelpOutside(Variable variable)
    {
        if (Scopes.Frame.Function is not { } function)
            return "return the new value instead";
        var (name, call) = (variable.Name, function.SampleCall);
        var parameters = function.Parameters.Where(p => p.DefaultText is null).Select(p => p.Variable).ToList();
        if (variable.Type is not (DictionaryType or ListType) || parameters.Count == 0)
            return $"return the new value instead, and call it as `{name} = {call}`";

        string names = string.Join(", ", parameters.Select(parameter => parameter.Name));
        string entry = variable.Type is ListType
            ? $"{name} += [{call}]"
            : $"{name}[{(parameters.Count > 1 ? $"({names})" : names)}] = {call}";
        string loop = Enumerable.Reverse(parameters).Aggregate(
            entry,
            (inner, each) => $"for {each.Name} in {(each.Type is IntType ? "0..10" : "…")} {{ {inner} }}");
        return $"return one entry, and fill the table by a loop at the top level, as in `{loop}`; "
            + "the function can read the entries made so far";
    }

    /// <summary>The variable that a statement may change, or null after an error.</summary>
    private Variable? BindTarget(Expr target, string? helpIfUnknown)
    {
        if (target is not NameExpr { Name: var name, Location: var place })
        {
            const string Help = "`fired`, `borrowed` and `reduced` work on any divisor; to compare, write `==`";
            if (target is not BrokenExpr)
                Error(target.Location, "only a variable can be changed", Help);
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
            Error(place, $"a function cannot change `{name}`, which is declared outside it", HelpOutside(variable));
        else if (Scopes.IsShared(variable))
            Error(place, $"the items of a parallel list cannot change `{name}`, which they share");
        variable.IsAssigned = true;
        return variable;
    }

    /// <summary>All values are computed before any is stored, so that <c>(a, b) = (b, a)</c> swaps.</summary>
    private void BindSeveral(TupleExpr targets, Expr syntax, List<BoundStatement> output)
    {
        var places = targets.Items.Select(target => BindPlace(target, output)).ToList();
        if (places.Contains(null))
            return;
        var type = new TupleType(places.ConvertAll(place => place!.Read.Type));
        var value = syntax is TupleExpr { Names: null } ? BindAs(syntax, type, "this") : BindValue(syntax);
        var parts = Binder.Patterns.PartsOf(value, places.Count, targets.Location, output);
        foreach (var (target, place, part) in targets.Items.Zip(places, parts))
        {
            var wanted = place!.Read.Type;
            output.Add(place.Store(Conversions.Convert(part, wanted) ?? Error(
                target.Location,
                $"`{target.Location.Brief}` must be {wanted.Described}, but its new value is {part.Type.Described}")));
        }
    }

    /// <summary>A variable, or a part of one at any depth. Null after an error.</summary>
    private Place? BindPlace(Expr target, List<BoundStatement> output)
    {
        var place = target switch
        {
            IndexExpr item => BindPlace(item.Target, output) is { } whole ? BindItem(item, whole, output) : null,
            FieldExpr member => BindPlace(member.Target, output) is { } whole ? BindField(member, whole) : null,
            _ => BindTarget(target, $"declare it first: `let {target.Location.Brief} = …`") is { } variable
                ? new Place(Scopes.Read(variable, target.Location), value => Drafts.Assign(variable, value))
                : null,
        };
        if (place is not null && target is not NameExpr)
            Binder.Expressions.Supply(target, place.Read);
        return place;
    }

    private Place? BindItem(IndexExpr syntax, Place whole, List<BoundStatement> output)
    {
        var (target, site) = (whole.Read, syntax.Location);
        string? refusal = target.Type switch
        {
            GraphType => "build a new graph, in a block or with the library",
            StringType => "build a new string, from slices and `+`",
            ListType when syntax.Index.Unwrapped is BinaryExpr { Operator: ".." } =>
                "build a new list, from slices and `+`",
            _ => null,
        };
        if (refusal is not null)
            return Refuse(site, refusal);

        var index = PatternBinder.Keep(Binder.Members.BindIndex(syntax, target), "index", site, output);
        var read = MemberBinder.Entry(target, index, site);
        return read switch
        {
            BoundError => null,
            BoundPart part => PartOf(whole, part),
            _ => new Place(read, value => whole.Store(Drafts.With(target, index, value, site))),
        };
    }

    private Place? BindField(FieldExpr syntax, Place whole)
    {
        if (syntax.Target is NameExpr)
            Binder.Expressions.Supply(syntax.Target, whole.Read);
        return Binder.Members.Bind(syntax) switch
        {
            BoundError => null,
            BoundPart { Target.Type: RecordType { IsOpaque: false } } part => PartOf(whole, part),
            _ => Refuse(syntax.Location, "keep the new value in a variable of its own"),
        };
    }

    private Place? Refuse(Location target, string help)
    {
        Error(target, $"`{target.Brief}` cannot be assigned", help);
        return null;
    }

    private static Place PartOf(Place whole, BoundPart part) => new(part, value =>
    {
        var parts = whole.Read.Type.Parts.Select((_, i) => i == part.Position ? value : new BoundPart(whole.Read, i));
        return whole.Store(new BoundProduct([.. parts], whole.Read.Type));
    });

    /// <summary>
    /// What can be assigned: how to read it, and the statement that gives its variable a changed value.
    /// </summary>
    private sealed record Place(Bound Read, Func<Bound, BoundStatement> Store);
}
