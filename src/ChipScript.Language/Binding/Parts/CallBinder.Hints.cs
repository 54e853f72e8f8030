using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

// The errors for calls that are wrong, but whose intent can be guessed.
internal sealed partial class CallBinder
{
    private static string[] TextsOf(IEnumerable<Argument> arguments) =>
        [.. arguments.Select(given => (given.Label is { } word ? $"{word.Text}: " : "") + given.Value.Location.Brief)];

    /// <summary>In <c>rank D == 1</c> the argument is the whole comparison.</summary>
    private BoundError? SwallowedComparison(CallExpr syntax, IReadOnlyList<Builtin> forms)
    {
        if (syntax is not { HasParentheses: false, Arguments: [{ Value: BinaryExpr whole }] }
            || !(whole.IsComparison || whole.Operator is "and" or "or")
            || forms.Any(form => form.Parameters is [{ Type: TypeParameter }, ..]))
            return null;
        string name = syntax.Function.Text;
        return Error(
            syntax.Location,
            $"without parentheses, `{name}` takes the whole rest of the line",
            $"write `{name}({whole.Left.Location.Brief}) {whole.Operator} {whole.Right.Location.Brief}`");
    }

    /// <summary>The error for a call whose intent is plain, though no form takes its arguments.</summary>
    private BoundError? Misuse(CallExpr syntax, List<Candidate> viable, string shownName)
    {
        if (HelpForMisuse(syntax) is var (culprit, meant)
            && !viable.Exists(form => Fitness(form) == Candidate.FitsWholly && !IgnoresVariable(form)))
            return Error(culprit.Location, $"`{shownName}` does not take {TypeOf(culprit).Described}", meant);
        if (syntax is not { Function.Text: "fired" or "borrowed", Arguments: [(_, var divisor), (_, var counts)] }
            || counts is not (PairsExpr or ComprehensionExpr or BinaryExpr)
            || !Binder.Sums.LooksLikeCounts(counts)
            || TypeOf(divisor) is not DivisorType)
            return null;
        string graph = Binder.Knowledge.NameOf(Binder.Sums.FactsIn(divisor)) ?? $"graph_of({divisor.Location.Brief})";
        return Binder.Sums.NotAScript(counts, graph, syntax.Function.Text == "fired" ? "use `s` here" : "fire `-s`");
    }

    /// <summary>The argument that shows what a call was meant to do, and what to write for that.</summary>
    private (Expr Culprit, string Help)? HelpForMisuse(CallExpr syntax, string? function = null)
    {
        function ??= syntax.Function.Text;
        string[] texts = TextsOf(syntax.Arguments);
        var values = syntax.Arguments.Select(argument => argument.Value).ToList();
        if (Habits.ForFraction(function, texts) is { } advice
            && values is [_, var second, ..] && HasOwnType(second)
            && TypeOf(second).Mentions(part => part is FractionType))
            return (second, advice);
        return values is [var first, ..] && HasOwnType(first)
            && Habits.ForMisuse(function, TypeOf(first), texts) is { } help
                ? (first, help)
                : null;
    }

    /// <summary>A list where some form takes a divisor was likely meant as its chips.</summary>
    private string? HelpForList(Expr argument, int position, List<Candidate> viable) =>
        TypeOf(argument) is ListType or DictionaryType
        && viable.Exists(candidate => candidate.Form.Parameters.ElementAtOrDefault(position)?.Type is DivisorType)
            ? Conversions.Help(argument.Location.Brief, TypeOf(argument), ChipType.Divisor)
            : null;

    /// <summary>Whether asking for an argument's type cannot keep its parameter from shaping it.</summary>
    private bool HasOwnType(Expr argument) =>
        argument is not (ListExpr or DictionaryExpr or TupleExpr or IfExpr or LambdaExpr)
        || Binder.Expressions.IsSettled(argument);

    private BoundError Unknown(CallExpr syntax)
    {
        var (name, place) = syntax.Function;
        if (syntax.AsMethod)
            return Error(place, "there are no methods here, only functions", HelpForUnknown(syntax));
        return Binder.Sources.AreIncomplete
            ? new BoundError()
            : Error(place, $"there is no function `{name}`", HelpForUnknown(syntax));
    }

    private string? HelpForUnknown(CallExpr syntax)
    {
        string name = syntax.Function.Text;
        bool fromModule = syntax.AsMethod && TypeOf(syntax.Arguments[0].Value) is BareNameType;
        string[] arguments = TextsOf(syntax.Arguments.Skip(fromModule ? 1 : 0));
        if (Binder.FunctionTable.Exists(name, Scopes.Frame))
            return HelpForMisuse(syntax)?.Help ?? $"write `{name}({string.Join(", ", arguments)})`";
        if (name.EndsWith('_') && arguments is [var index] && Scopes.Frame.Around.Builder is not null)
            return $"for a numbered vertex, write `\"{name}{{{index}}}\"`";
        var functions = Binder.FunctionTable.Names.Where(other => CouldTake(other, syntax));
        var keywords = Notation.ReservedWords.Where(word => !syntax.HasParentheses || word.Length > 4);
        return (Habits.Renamed(name) is { } ours && !fromModule ? HelpForMisuse(syntax, ours)?.Help : null)
            ?? Habits.ForCall(name, arguments)
            ?? Spelling.Suggest(name, functions)
            ?? Spelling.Suggest(name, keywords)
            ?? Scopes.Find(name)?.Type switch
            {
                null => RelatedNames.Suggest(name),
                IntType => $"`{name}` is an int; to multiply, write `{name}*…`",
                var type => $"`{name}` is {type.Described}; to look inside it, write `{name}[…]`",
            };
    }

    /// <summary>
    /// Short names are all near each other, so one is suggested only if it takes that many arguments.
    /// </summary>
    private bool CouldTake(string function, CallExpr call) =>
        call.Function.Text.Length > 4
        || Binder.FunctionTable.Find(function, Scopes.Frame) is not null
        || Catalog.Named(function).Any(form => ArgumentMatch.Of(call, form).Problem is null);
}
