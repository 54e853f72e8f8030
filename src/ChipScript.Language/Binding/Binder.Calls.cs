using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

internal sealed partial class Binder
{
    private Bound BindCall(CallExpr syntax)
    {
        var (name, place) = syntax.Function;
        var (function, builtins) = (FindFunction(name), Catalog.Named(name));
        if (syntax.AsMethod || (function is null && builtins.Count == 0))
            return UnknownFunction(syntax, exists: function is not null || builtins.Count > 0);
        references.Add(new Reference(place, (object?)function ?? builtins));
        if (function is null && syntax.Arguments is [{ Value: BinaryExpr whole }] && (whole.IsComparison || whole.Operator is "and" or "or")
            && syntax.Location.End == whole.Location.End
                && builtins.All(builtin => builtin.Parameters is not [{ Type: var first }, ..] || first != ChipType.Parameter))
            return Error(syntax.Location, $"without parentheses, `{name}` takes the whole rest of the line",
                $"write `{name}({whole.Left.Location.Brief}) {whole.Operator} {whole.Right.Location.Brief}`");
        return function is null ? BindBuiltinCall(syntax, builtins, name) : function.IsBroken ? new BoundError() : BindFunctionCall(syntax, function);
    }

    private BoundError UnknownFunction(CallExpr syntax, bool exists)
    {
        var (name, place) = syntax.Function;
        bool fromModule = syntax.AsMethod && Guess(syntax.Arguments[0].Value) is null;
        string[] arguments = TextsOf(syntax.Arguments.Skip(fromModule ? 1 : 0));
        string? help = exists ? HelpForMisuse(syntax) ?? $"write `{name}({string.Join(", ", arguments)})`"
            : Habits.ForCall(name, arguments) ?? Spelling.Suggest(name, FunctionNames.Where(other => CouldTake(other, syntax)))
            ?? Spelling.Suggest(name, Notation.ReservedWords.Where(word => !syntax.HasParentheses || word.Length > 4))
            ?? (FindVariable(name)?.Type is { } type
                ? $"`{name}` is {type.Described}; {(type == ChipType.Int ? $"to multiply, write `{name}*…`" : $"to look inside it, write `{name}[…]`")}"
                : null);
        return syntax.AsMethod ? Error(place, "there are no methods here, only functions", help)
            : namesAreMissing ? new BoundError()
            : Error(place, $"there is no function `{name}`", help);
    }

    private static string[] TextsOf(IEnumerable<Argument> arguments) =>
        [.. arguments.Select(argument => (argument.Label is { } label ? $"{label.Text}: " : "") + argument.Value.Location.Brief)];

    /// <summary>Short names are all near each other, so one is suggested only if it takes that many arguments.</summary>
    private bool CouldTake(string function, CallExpr call) =>
        call.Function.Text.Length > 4 || FindFunction(function) is not null || Catalog.Named(function).Any(form =>
            Match(call, [.. form.Parameters.Select(p => (p.Name, p.Default is not null))]).Problem is null);

    private string? HelpForMisuse(CallExpr syntax) =>
        syntax.Arguments is [var first, ..] && syntax.Function.Text is "degree" or "order" or "len" or "graphs" && Guess(first.Value) is { } type
            ? Habits.ForMisuse(syntax.Function.Text, type.ToString(), TextsOf(syntax.Arguments))
            : null;

    private Bound BindFunctionCall(CallExpr syntax, Function function)
    {
        BindDefaults(function);
        function.IsUsedByFunction |= context.IsDeferred && context.Function != function;
        var parameters = function.Parameters;
        var (matched, problem) = Match(syntax, [.. parameters.Select(p => (p.Variable.Name, p.DefaultText is not null))]);
        if (problem is var (place, message))
            return Error(place, message, $"it is `{function}`");
        if (ResultOf(function) is not { } result)
            return Error(syntax.Function.Location, $"`{function.Name}` calls itself, so it must say what it returns",
                "add its result type after the parameters, for example `-> int`");

        // The graph of a vertex argument is not known: the function may use it with any.
        return new BoundCall(
            function,
            [.. parameters.Select((p, i) =>
                matched[i] is { } argument ? BindAs(argument, p.Variable.Type, $"the argument `{p.Variable.Name}` of `{function.Name}`")
                : p.Default ?? Error(syntax.Location, $"the default of `{p.Variable.Name}` depends on itself"))],
            result,
            syntax.Location);
    }

    private Bound BindBuiltinCall(CallExpr syntax, IReadOnlyList<Builtin> overloads, string shownName)
    {
        var matches = overloads.Select(form => (Form: form, Match: Match(syntax, [.. form.Parameters.Select(p => (p.Name, p.Default is not null))])));
        var viable = matches.Where(m => m.Match.Problem is null).Select(m => (m.Form, m.Match.Arguments)).ToList();
        if (viable.Count == 0 && matches.First().Match.Problem is var (place, message))
            return Error(place, message, HelpForMisuse(syntax) ?? Usage(overloads));
        if (HelpForMisuse(syntax) is { } meant && syntax.Arguments[0].Value is var first
            && !viable.Exists(candidate => Fitness(candidate.Form, candidate.Arguments) == int.MaxValue))
            return Error(first.Location, $"`{shownName}` does not take {Guess(first)!.Described}", meant);
        if (syntax is { Function.Text: "fired" or "borrowed", Arguments: [var divisor, { Value: var counts }] }
            && counts is PairsExpr { HasArrows: false } or BinaryExpr && (Guess(counts) == ChipType.Sum || IsBareSum(counts))
            && Guess(divisor.Value) == ChipType.Divisor)
            return NotAScript(counts, divisor.Value, syntax.Function.Text == "borrowed");

        // Of several forms that fit, the first is meant. If none does, the errors of the nearest are reported.
        var (chosen, matched) = viable.Count == 1 ? viable[0] : viable.MaxBy(candidate => Fitness(candidate.Form, candidate.Arguments));
        var element = ChipType.Hole();
        var arguments = new Bound?[matched.Length];
        foreach (var (i, parameter) in chosen.Parameters.Index())
        {
            if (matched[i] is not { } argument)
                continue;
            bool formsDiffer = viable.Exists(other => other.Form.Parameters.ElementAtOrDefault(i)?.Type.ToString() != parameter.Type.ToString());
            if (formsDiffer && !Fits(argument, parameter.Type))
            {
                return Guess(argument) is { } found
                    ? Error(argument.Location, $"`{shownName}` does not take {found.Described} here", Usage(overloads))
                    : BindValue(argument);
            }

            arguments[i] = BindArgument(argument, parameter with { Type = parameter.Type.With(element) }, shownName, arguments[0]);
        }

        if (arguments.Any(argument => argument is { Type.HasError: true }))
            element.Unify(ChipType.Error);
        else if (chosen.Name == "save" && SaveCheck.Problem(arguments[0]!.Type, matched[1]!, matched[2]) is var (problem, help))
            return Error(syntax.Location, problem, help);
        return new BoundBuiltinCall(chosen, arguments, chosen.Result.With(element), syntax.Location)
        {
            Facts = chosen.NumbersVertices ? GraphFacts.Numbered() : chosen.KeepsGraph ? arguments.FirstOrDefault()?.Facts : null,
        };
    }

    /// <summary>Vertices are looked for in the graph of the first argument.</summary>
    private Bound BindArgument(Expr syntax, BuiltinParameter parameter, string function, Bound? first)
    {
        if (parameter.IsSetToFire && Unwrapped(syntax) is ListExpr { Items.Count: > 0 } list && list.Items.All(item => Guess(item) == ChipType.Int))
        {
            string text = list.Location.Brief;
            string help = $"for the vertices write `{{{text.Trim('[', ']')}}}`; for counts, declare `script s on G = {text}`";
            return Error(syntax.Location, "a list of ints could be vertices or firing counts", help);
        }

        var value = BindAs(syntax, parameter.Type, $"the argument `{parameter.Name}` of `{function}`", first?.Facts);
        return first is not null && parameter.Type == ChipType.Script && syntax is NameExpr name ? Unshadowed(name, value, first.Facts) : value;
    }

    private static string Usage(IEnumerable<Builtin> overloads) => $"it is {string.Join(" or ", overloads.Select(form => $"`{form.Signature}`"))}";

    /// <summary>How many arguments fit before one does not.</summary>
    private int Fitness(Builtin form, Expr?[] arguments) => Enumerable.Range(0, arguments.Length)
        .FirstOrDefault(i => arguments[i] is { } argument && !Fits(argument, form.Parameters[i].Type), int.MaxValue);

    private static Expr Unwrapped(Expr syntax) => syntax is ParenthesizedExpr parentheses ? Unwrapped(parentheses.Inner) : syntax;

    /// <summary>Whether an argument could have a type. It settles nothing about bare names.</summary>
    private bool Fits(Expr argument, ChipType wanted)
    {
        if (argument is ListExpr && (wanted.Element is null || wanted.Element == ChipType.Vertex))
            return wanted.Element is not null || wanted == ChipType.Parameter;
        var guess = Guess(argument);
        return wanted == ChipType.Vertex ? argument is NameExpr || guess is null || NamesVertex(guess)
            : wanted.Element == ChipType.Vertex ? NamesVertex(guess?.Element)
            : (wanted == ChipType.Divisor && (guess == ChipType.Sum || guess == ChipType.Vertex))
                || (guess is not null && wanted.With(ChipType.Hole()).Unify(guess, trial: true));
    }

    /// <summary>The argument for each parameter, or what is wrong with their number or labels.</summary>
    private static (Expr?[] Arguments, (Location Place, string Message)? Problem) Match(CallExpr call, (string Name, bool IsOptional)[] parameters)
    {
        var matched = new Expr?[parameters.Length];
        string name = call.Function.Text;
        bool labelled = false;
        foreach (var (position, (label, value)) in call.Arguments.Index())
        {
            int index = label is { } word ? Array.FindIndex(parameters, p => p.Name == word.Text) : position;
            var place = label?.Location ?? value.Location;
            string? problem = index < 0 ? $"`{name}` has no parameter `{label!.Value.Text}`"
                : label is null && labelled ? "an argument without a name cannot follow one with a name"
                : index >= parameters.Length ? $"`{name}` takes {Count(parameters.Length)}, but is given {call.Arguments.Count}"
                : matched[index] is not null ? $"the argument `{parameters[index].Name}` is given twice"
                : null;
            if (problem is not null)
                return (matched, (place, problem));
            (matched[index], labelled) = (value, label is not null);
        }

        int missing = Enumerable.Range(0, parameters.Length).FirstOrDefault(i => matched[i] is null && !parameters[i].IsOptional, -1);
        return (matched, missing < 0 ? null : (call.Location, $"`{name}` needs its argument `{parameters[missing].Name}`"));

        string Count(int n) => n == 0 ? "no arguments" : $"{(parameters.Any(p => p.IsOptional) ? "at most " : "")}{n} argument{(n == 1 ? "" : "s")}";
    }
}
