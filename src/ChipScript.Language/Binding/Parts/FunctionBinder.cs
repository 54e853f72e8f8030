using System.Collections.Immutable;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>The script's own functions: their headers, default values, bodies and <c>return</c> statements.</summary>
internal sealed class FunctionBinder(Binder binder) : BinderPart(binder)
{
    private const int MostParameters = 15;

    private readonly Dictionary<FunctionDeclaration, Function> declaredBy = [];

    // Bodies wait until the top level is bound, so as to see all its variables, unless a call needs their result
    // sooner.
    private readonly Dictionary<Function, FunctionDeclaration> pendingBodies = [];
    private readonly Dictionary<Function, FunctionDeclaration> pendingDefaults = [];

    public List<(Function Function, IReadOnlyList<BoundStatement> Body)> Bodies { get; } = [];

    /// <summary>In a session, the definitions that hold from the start of the input.</summary>
    public List<BoundStatement> Hoisted { get; } = [];

    /// <summary>Takes in the header of a top-level statement, if that is a function.</summary>
    public void Declare(Statement statement, int order)
    {
        if (statement is BrokenStatement { IsFunction: true, Declared: [var broken] })
            Namesakes(broken.Text).Add(new Function(broken.Text, broken.Location) { IsBroken = true, Order = order });
        if (statement is not FunctionDeclaration syntax)
            return;

        var function = new Function(syntax.Name.Text, syntax.Name.Location) { Order = order, Extent = syntax.Location };
        var namesakes = Namesakes(function.Name);
        if (!Binder.Mode.IsSession && namesakes.Count > 0)
            Error(
                syntax.Name.Location,
                $"the function `{function.Name}` is already defined, at {namesakes[0].Declaration}");
        DeclareParameters(syntax, function);
        if (syntax.Result is { } result)
            function.Result = Binder.Types.Bind(result);
        else if (!syntax.ReturnsValue)
            function.Result = ChipType.Nothing;
        if (Binder.Mode.IsSession && namesakes.Count == 0)
        {
            Scopes.GiveSlot(function);
            Hoisted.Add(new BoundDefinition(function));
        }

        namesakes.Add(function);
        Binder.Index.Declare(function);
        declaredBy[syntax] = function;
        pendingBodies[function] = syntax;
        pendingDefaults[function] = syntax;
    }

    /// <summary>In a session, a new definition with the same types replaces the old one for its callers too.</summary>
    public void BindDefinition(FunctionDeclaration syntax, List<BoundStatement> output)
    {
        var (name, place) = syntax.Name;
        if (!declaredBy.TryGetValue(syntax, out var function))
        {
            Error(place, "a function can be defined only at the top level");
            Namesakes(name).Insert(0, new Function(name, place) { IsBroken = true });
            return;
        }

        var previous = Namesakes(name).TakeWhile(other => other != function).LastOrDefault();
        if (!Binder.Mode.IsSession || previous is null)
            return;
        if (previous.Slot is not null && TypesOf(previous).SequenceEqual(TypesOf(function)))
        {
            function.Slot = previous.Slot;
            function.IsUsedByFunction = previous.IsUsedByFunction;
        }
        else
        {
            Scopes.WarnIfFunctionsKeep(previous, place);
        }

        Scopes.GiveSlot(function);
        output.Add(new BoundDefinition(function));
    }

    /// <summary>Null if the function calls itself before any <c>return</c> has shown its result.</summary>
    public ChipType? ResultOf(Function function)
    {
        if (function.Result is null)
            BindBody(function);
        return function.Result;
    }

    public void BindDefaults(Function function)
    {
        if (!pendingDefaults.Remove(function, out var syntax))
            return;
        foreach (var (i, (name, _, value)) in syntax.Parameters.Index())
        {
            if (value is null)
                continue;
            var parameter = function.Parameters[i];
            var bound = Scopes.InFrame(
                new Frame { IsDeferred = true, Order = function.Order },
                () => BindAs(value, parameter.Variable.Type, $"the default of `{name.Text}`"));
            function.Parameters[i] = parameter with { Default = bound };
        }
    }

    public void BindRemainingBodies()
    {
        foreach (var function in pendingBodies.Keys.ToList())
            BindBody(function);
    }

    public void ReportUntypedParameters()
    {
        if (Binder.Options.Guesses is not null)
            return;
        var files = Binder.Sources.Files;
        var guesses = new TypeGuesses(CountErrors, files.Sum(file => file.Text.Length));
        foreach (var syntax in declaredBy.Keys)
        {
            var names = syntax.Parameters.Where(p => p.LacksType).Select(p => p.Name.Location).ToList();
            if (names.Count > 0)
                Error(names[0], ParameterHints.Message, ParameterHints.Help(syntax.Header, guesses.Guess(names)));
        }

        int CountErrors(ImmutableDictionary<string, ChipType> types) =>
            Binder.Bind(files[0], Binder.Options with { Guesses = types }).Diagnostics.Count(d => !d.IsWarning);
    }

    public Bound? BindReturned(KeywordStatement syntax)
    {
        if (Scopes.Frame.Function is not { } function)
            return Error(syntax.Location, "`return` belongs in a function");
        if (Scopes.Frame.Around.Builder is not null)
            return Error(syntax.Location, "`return` cannot leave a graph block");
        if (syntax.Operands is not [var value])
        {
            return function.Result is NothingType or { HasError: true }
                ? null
                : Error(syntax.Location, $"`{function.Name}` must return {function.Result?.Described ?? "a value"}");
        }

        if (function.Result is not null)
            return BindAs(value, function.Result, $"the result of `{function.Name}`");
        var result = BindValue(value);
        function.Result = result.Type;
        return result;
    }

    private List<Function> Namesakes(string name) => Binder.FunctionTable.Named(name);

    private IEnumerable<string> TypesOf(Function function) => function.Parameters
        .Select(parameter => parameter.Variable.Type)
        .Append(ResultOf(function) ?? ChipType.Error)
        .Select(type => $"{type.Replace(RecordType.WithoutName)} {type.CSharp}");

    private void DeclareParameters(FunctionDeclaration syntax, Function function)
    {
        if (syntax.Parameters.Count > MostParameters)
            Error(
                syntax.Parameters[MostParameters].Name.Location,
                $"a function has at most {MostParameters} parameters");
        foreach (var parameter in syntax.Parameters)
        {
            var (name, written, value) = parameter;
            var type = parameter.LacksType
                ? Binder.Options.Guesses?.GetValueOrDefault(TypeGuesses.KeyOf(name.Location)) ?? ChipType.Error
                : Binder.Types.Bind(written);
            if (function.Parameters.Exists(other => other.Variable.Name == name.Text))
                Error(name.Location, $"there are two parameters named `{name.Text}`");
            var variable = new Variable(name.Text, name.Location, type) { Scope = syntax.Location };
            function.Parameters.Add(new FunctionParameter(variable, null, value?.Location.Brief));
            Binder.Index.Declare(variable);
        }
    }

    private void BindBody(Function function)
    {
        if (!pendingBodies.Remove(function, out var syntax))
            return;
        BindDefaults(function);
        var parameters =
            function.Parameters.Select(parameter => parameter.Variable).DistinctBy(variable => variable.Name);
        var frame = new Frame { Function = function, IsDeferred = true, Order = function.Order };
        frame.Blocks.Add(new Scope(parameters.ToDictionary(variable => variable.Name), syntax.Location));
        int firstReference = Binder.Index.References.Count;
        var body = Scopes.InFrame(frame, () => Binder.Statements.BindBlock(syntax.Body));
        Binder.LostChanges.Check(function, syntax.Body, firstReference);
        Bodies.Add((function, body));

        var result = function.Result ??= ChipType.Error;
        if (result.HasHole)
        {
            Error(
                syntax.Name.Location,
                $"cannot tell what kind of list `{function.Name}` returns",
                "say so after its parameters, for example `-> [int]`");
        }
        else if (result is not (NothingType or { HasError: true }) && !ControlFlow.Leaves(body))
        {
            Error(
                syntax.Name.Location,
                $"`{function.Name}` can reach its end without returning {result.Described}",
                "end every path through it with `return`");
        }
    }
}
