using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Calls, of the script's functions and of the library's.</summary>
internal sealed partial class CallBinder(Binder binder) : BinderPart(binder)
{
    public Bound Bind(CallExpr syntax)
    {
        var (name, place) = syntax.Function;
        if (syntax.AsMethod || !Binder.FunctionTable.Exists(name, Scopes.Frame))
            return Unknown(syntax);
        if (Binder.FunctionTable.Find(name, Scopes.Frame) is { } function)
        {
            Binder.Index.Refer(place, function);
            return function.IsBroken ? new BoundError() : BindOwn(syntax, function);
        }

        var forms = Catalog.Named(name);
        Binder.Index.Refer(place, forms);
        return SwallowedComparison(syntax, forms) ?? BindBuiltin(syntax, forms, name);
    }

    /// <summary>Calls the form of a built-in that the arguments fit. Errors call it by the name shown.</summary>
    public Bound BindBuiltin(CallExpr syntax, IReadOnlyList<Builtin> forms, string shownName)
    {
        var all = forms.Select(form => new Candidate(form, ArgumentMatch.Of(syntax, form))).ToList();
        var viable = all.FindAll(candidate => candidate.Match.Problem is null);

        // Of several forms that fit, the first is meant, unless it reads a variable as the name of a vertex and another
        // does not. If none fits, the errors of the nearest are reported.
        var best = viable.Count == 1 ? viable[0] : viable.MaxBy(form => (Fitness(form), !IgnoresVariable(form)));
        var furthest = all.MaxBy(candidate => candidate.Match.Arguments.Count(argument => argument is not null))!;
        if (viable.Count == 0 && furthest.Match.Problem is var (place, message))
            return Error(place, message, HelpForMisuse(syntax)?.Help ?? Usage(forms));
        if (Misuse(syntax, viable, shownName) is { } misuse)
            return misuse;

        var (chosen, (matched, _)) = best!;
        var instance = new Instantiation();
        var arguments = new Bound?[matched.Length];
        foreach (var (i, parameter) in chosen.Parameters.Index())
        {
            if (matched[i] is not { } argument)
                continue;
            if (FormsDifferAt(i, viable) && !Fits(argument, parameter.Type))
                return Misfit(argument, shownName, HelpForList(argument, i, viable) ?? Usage(forms));
            if (AnyHasError(arguments))
                instance.Fail();
            var wanted = parameter with { Type = instance.Of(parameter.Type) };
            var home = arguments.LastOrDefault(earlier => earlier is { Type: GraphType }) ?? arguments[0];
            arguments[i] = BindArgument(argument, wanted, shownName, home);
            if (parameter.IsSetToFire)
                arguments[i] = WatchRepeats(arguments[i]!, argument, matched[0]!, chosen);
        }

        if (AnyHasError(arguments))
            instance.Fail();
        else if (SureFailure(chosen, arguments, matched) is var (problem, help))
            return Error(syntax.Location, problem, help);
        var call = new BoundBuiltinCall(chosen, arguments, instance.Of(chosen.Result), syntax.Location)
        {
            TypeArguments = [.. chosen.Method.GetGenericArguments().Select(LibraryTypes.Of).Select(instance.Of)],
            Facts = FactsOf(chosen, arguments.FirstOrDefault()),
        };
        return SinkChecks.Watch(call, matched) ?? Drafts.Improve(call);
    }

    private static bool AnyHasError(Bound?[] arguments) =>
        arguments.Any(argument => argument is { Type.HasError: true });

    /// <summary>Why a call that is well typed must still fail, which is better said before the work is done.</summary>
    private static (string Problem, string? Help)? SureFailure(Builtin form, Bound?[] arguments, Expr?[] written) =>
        form.Name switch
        {
            "save" => SaveCheck.Problem(arguments[0]!.Type, written[1]!, written[2]),
            "plot" => PlotCheck.Problem(arguments[0]!.Type, written[1], written[2]),
            _ => null,
        };

    private static GraphFacts? FactsOf(Builtin form, Bound? first)
    {
        if (form.NumbersVertices)
            return GraphFacts.Numbered();
        return form.KeepsGraph ? first?.Facts : null;
    }

    private static string Usage(IEnumerable<Builtin> forms) =>
        $"it is {string.Join(" or ", forms.Select(form => $"`{form.Signature}`"))}";

    private static bool FormsDifferAt(int position, List<Candidate> viable) => viable
        .DistinctBy(candidate => candidate.Form.Parameters.ElementAtOrDefault(position)?.Type.ToString())
        .Count() > 1;

    private Bound WatchRepeats(Bound vertices, Expr syntax, Expr divisor, Builtin move) => RepeatedMoves.Watch(
        vertices, syntax, move, Scopes.UnusedName(RepeatedMoves.ScriptName), $"graph_of({divisor.Location.Brief})");

    private Bound BindOwn(CallExpr syntax, Function function)
    {
        Binder.Functions.BindDefaults(function);
        function.IsUsedByFunction |= Scopes.Frame.IsDeferred && Scopes.Frame.Function != function;
        var (matched, problem) = ArgumentMatch.Of(syntax, function);
        if (problem is var (place, message))
            return Error(place, message, $"it is `{function}`");
        if (Binder.Functions.ResultOf(function) is not { } result)
        {
            return Error(
                syntax.Function.Location,
                $"`{function.Name}` calls itself, so it must say what it returns",
                "add its result type after the parameters, for example `-> int`");
        }

        // The graph of a vertex argument is not known: the function may use it with any.
        var arguments = new List<Bound>();
        foreach (var (i, (variable, fallback, _)) in function.Parameters.Index())
        {
            arguments.Add(matched[i] is { } argument
                ? BindAs(argument, variable.Type, $"the argument `{variable.Name}` of `{function.Name}`")
                : fallback ?? Error(syntax.Location, $"the default of `{variable.Name}` depends on itself"));
        }

        return new BoundCall(function, arguments, result, syntax.Location);
    }

    /// <summary>Vertices are looked for in the nearest graph before, or else in that of the first argument.</summary>
    private Bound BindArgument(Expr syntax, BuiltinParameter parameter, string function, Bound? home)
    {
        if (parameter.IsSetToFire && syntax.Unwrapped is ListExpr { Items.Count: > 0 } list
            && list.Items.All(item => TypeOf(item) is IntType))
        {
            string text = list.Location.Brief;
            string help =
                $"for the vertices write `{{{text.Trim('[', ']')}}}`; for counts, declare `script s on G = {text}`";
            return Error(syntax.Location, "a list of ints could be vertices or firing counts", help);
        }

        var value = BindAs(syntax, parameter.Type, $"the argument `{parameter.Name}` of `{function}`", home?.Facts);
        return home is not null && parameter.Type is ScriptType && syntax is NameExpr name
            ? Binder.Vertices.Unshadowed(name, value, home.Facts)
            : value;
    }

    /// <summary>How many arguments fit before one does not.</summary>
    private int Fitness(Candidate candidate)
    {
        foreach (var (i, argument) in candidate.Match.Arguments.Index())
        {
            if (argument is not null && !Fits(argument, candidate.Form.Parameters[i].Type))
                return i;
        }

        return Candidate.FitsWholly;
    }

    /// <summary>Whether a form would take the name of a variable for that of a vertex.</summary>
    private bool IgnoresVariable(Candidate candidate) => candidate.Form.Parameters
        .Zip(candidate.Match.Arguments)
        .Any(pair => pair is ({ Type: VertexType }, NameExpr name)
            && Scopes.FindRivalOfVertex(name.Name) is { } variable
            && !Conversions.NamesVertex(variable.Type));

    /// <summary>Whether an argument could have a type. It settles nothing about bare names.</summary>
    private bool Fits(Expr argument, ChipType wanted) => (argument, wanted) switch
    {
        (NameExpr name, FunctionType) => Binder.FunctionTable.Exists(name.Name, Scopes.Frame),
        (LambdaExpr, _) or (_, FunctionType) => argument is LambdaExpr && wanted is FunctionType,
        (_, EitherType) => wanted.Parts.Any(option => Fits(argument, option)),
        (ListExpr, ListType { Element: VertexType } or TypeParameter) when !Binder.Expressions.IsSettled(argument) =>
            true,
        (DictionaryExpr, DictionaryType { Key: VertexType } or TypeParameter) => true,
        (ListExpr, not (ListType or TypeParameter)) => false,
        (DictionaryExpr, not (DictionaryType or ListType)) => false,
        (NameExpr or TupleExpr, VertexType) => true,
        (TupleExpr, ListType or CountsType) => false,
        (_, VertexType) => TypeOf(argument) is BareNameType || Conversions.NamesVertex(TypeOf(argument)),
        (_, ListType { Element: VertexType }) =>
            TypeOf(argument) is ListType list && Conversions.NamesVertex(list.Element),
        (_, DivisorType) when TypeOf(argument) is SumType or VertexType => true,
        _ => Conversions.Exists(TypeOf(argument), wanted.WithNewHoles()),
    };

    private Bound Misfit(Expr argument, string function, string help) =>
        TypeOf(argument) is BareNameType
        ? BindValue(argument)
        : Error(argument.Location, $"`{function}` does not take {TypeOf(argument).Described} here", help);

    private sealed record Candidate(Builtin Form, ArgumentMatch Match)
    {
        public const int FitsWholly = int.MaxValue;
    }
}
