using System.Runtime.CompilerServices;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>
/// Gives each expression its type, once, from the inside out. Names, braces and arithmetic on them stay <i>open</i> at
/// first, since a bare name may be a vertex: the place that they stand in then settles what they mean.
/// </summary>
internal sealed class ExpressionBinder(Binder binder) : BinderPart(binder)
{
    private const int DeepestList = 50;
    private const int LargestType = 200;

    private readonly Dictionary<Expr, Bound> seen = [];
    private readonly Dictionary<Expr, Bound> settled = [];

    /// <summary>The type of an expression. This leaves open what its bare names are.</summary>
    public ChipType Type(Expr syntax) => See(syntax).Type;

    /// <summary>Whether an expression has its meaning, and can no longer take one from its place.</summary>
    public bool IsSettled(Expr syntax) =>
        seen.TryGetValue(syntax, out var bound) && (bound is not Open || settled.ContainsKey(syntax));

    /// <summary>
    /// Fixes what an expression means, as for the target of <c>+=</c>, whose indices are computed once.
    /// </summary>
    public void Supply(Expr syntax, Bound meaning) => seen[syntax] = meaning;

    /// <summary>An expression in a place that expects nothing of it, not even a value.</summary>
    public Bound Bind(Expr syntax)
    {
        var bound = See(syntax);
        if (bound is not Open)
            return bound;
        if (!settled.TryGetValue(syntax, out var known))
            settled[syntax] = known = Limited(syntax, Settle(syntax, bound.Type));
        return known;
    }

    public Bound Value(Expr syntax)
    {
        var bound = Bind(syntax);
        return bound.Type is NothingType ? Error(syntax.Location, $"`{syntax.Location.Brief}` gives no value") : bound;
    }

    /// <summary>Binds an expression where a type is expected, which may make a bare name a vertex.</summary>
    /// <param name="syntax">The expression.</param>
    /// <param name="wanted">The type that it must have.</param>
    /// <param name="role">The place, as an error names it.</param>
    /// <param name="graph">What is known of the graph in which vertices are to be found.</param>
    public Bound As(Expr syntax, ChipType wanted, string role, GraphFacts? graph)
    {
        switch (wanted = wanted.Actual)
        {
            case VertexType:
                return Binder.Vertices.BindOne(syntax, graph);
            case ListType { Element: VertexType }:
                return Binder.Vertices.BindMany(syntax, graph);
            case FunctionType key:
                return Binder.Patterns.BindKey(syntax, key, role, graph);
            case { HasError: true } when Type(syntax) is BareNameType or SumType or CountsType:
                return new BoundError();
            case ScriptType when Binder.Sums.LooksLikeCounts(syntax):
                return Binder.Sums.NotAScript(syntax, "G", "use `s` here");
        }

        var value = Towards(syntax, wanted, graph);
        return Conversions.Convert(value, wanted) ?? Error(
            syntax.Location,
            $"{role} must be {wanted.Described}, but this is {value.Type.Described}",
            Conversions.Help(syntax.Location.Brief, value.Type, wanted));
    }

    /// <summary>Lets the wanted type shape the expression, as far as it can.</summary>
    private Bound Towards(Expr syntax, ChipType wanted, GraphFacts? graph) => (syntax, wanted) switch
    {
        // A vertex is a divisor of one chip, and a sum of bare names needs to be told that its graph is missing.
        (_, DivisorType) when Type(syntax) is VertexType => Binder.Sums.BindAlone(syntax),
        (BinaryExpr or UnaryExpr, DivisorType) when Binder.Sums.IsBare(syntax) => Binder.Sums.BindAlone(syntax),
        _ when IsSettled(syntax) => Value(syntax),
        (ListExpr list, ListType type) => Binder.Collections.Bind(list, type.Element),
        (TupleExpr tuple, ProductType type) => Binder.Collections.Bind(tuple, type),
        (DictionaryExpr map, DictionaryType type) => Binder.Collections.Bind(map, type, graph),
        (DictionaryExpr, EitherType) when wanted.Parts.OfType<DictionaryType>().FirstOrDefault() is { } option =>
            Towards(syntax, option, graph),
        (IfExpr choice, _) => BindChoice(choice, wanted),
        _ => Value(syntax),
    };

    private Bound See(Expr syntax)
    {
        if (seen.TryGetValue(syntax, out var known))
            return known;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return seen[syntax] = syntax switch
        {
            NameExpr { Name: "args" or "script_dir" } name => BindName(name),
            NameExpr name => new Open(Scopes.Find(name.Name)?.Type ?? ChipType.BareName),
            ParenthesizedExpr parentheses => new Open(Type(parentheses.Inner)),
            UnaryExpr { Operator: "-" } negated =>
                new Open(Operators.ResultOf("*", Type(negated.Operand), ChipType.Int)),
            BinaryExpr { Operator: "+" or "-" or "*" } binary =>
                new Open(Operators.ResultOf(binary.Operator, Type(binary.Left), Type(binary.Right))),
            PairsExpr pairs => new Open(pairs.HasArrows ? ChipType.Orientation : ChipType.Sum),
            ComprehensionExpr { Kind: Collection.Counts } => new Open(ChipType.Sum),
            ComprehensionExpr { Kind: Collection.Arrows } => new Open(ChipType.Orientation),
            SetExpr => new Open(new ListType(ChipType.Vertex)),
            _ => Limited(syntax, BindClosed(syntax)),
        };
    }

    /// <summary>An open expression as a value in its own right.</summary>
    private Bound Settle(Expr syntax, ChipType type) => syntax switch
    {
        NameExpr name => BindName(name),
        ParenthesizedExpr parentheses => Value(parentheses.Inner),
        SetExpr set => Binder.Vertices.BindMany(set, null),
        { HasArrows: true } =>
            Error(syntax.Location, "arrows need their graph", $"write `orientation O on G = {syntax.Location.Brief}`"),
        _ when type is CountsType or SumType => Binder.Sums.BindAlone(syntax),
        _ => BindClosed(syntax),
    };

    private Bound BindClosed(Expr syntax) => syntax switch
    {
        LiteralExpr literal => new BoundLiteral(literal.Value),
        InterpolatedExpr text =>
            new BoundOperation(nameof(Ops.Interpolate), [.. text.Parts.Select(Value)], ChipType.String, text.Location),
        UnaryExpr unary => Binder.Operations.Bind(unary),
        BinaryExpr binary => Binder.Operations.Bind(binary),
        CallExpr call => Binder.Calls.Bind(call),
        IndexExpr index => Binder.Members.Bind(index),
        FieldExpr member => Binder.Members.Bind(member),
        ListExpr list => Binder.Collections.Bind(list, new Hole()),
        TupleExpr tuple => Binder.Collections.Bind(tuple, null),
        DictionaryExpr map => Binder.Collections.Bind(map, new DictionaryType(new Hole(), new Hole()), null),
        ComprehensionExpr comprehension => Binder.Comprehensions.Bind(comprehension, null),
        LambdaExpr => Error(
            syntax.Location,
            "`=>` makes a key, as in `sorted(xs, key: x => -x)`, and functions are not otherwise values",
            "define a function with `fn`, or use a comprehension"),
        GraphExpr graph => Binder.Graphs.Bind(graph),
        IfExpr choice => BindChoice(choice, null),
        _ => new BoundError(),
    };

    private Bound Limited(Expr syntax, Bound bound) => bound.Type switch
    {
        { Depth: > DeepestList } => Error(syntax.Location, $"lists are nested more than {DeepestList} deep"),
        { Size: > LargestType } =>
            Error(syntax.Location, $"the type of this has more than {LargestType} parts", "use a list or a dictionary"),
        _ => bound,
    };

    private Bound BindName(NameExpr syntax) => (Scopes.Find(syntax.Name), syntax.Name) switch
    {
        ({ } variable, _) => Scopes.Read(variable, syntax.Location),
        (_, "args") => new BoundOperation(nameof(Ops.Arguments), [], new ListType(ChipType.String)),
        (_, "script_dir") => new BoundOperation(nameof(Ops.ScriptFolder), [], ChipType.String),
        _ => Binder.Sources.AreIncomplete ? new BoundError() : UnknownName(syntax),
    };

    private static bool FollowsSlashes(Expr syntax) =>
        syntax.Location.File.Text.AsSpan(0, syntax.Location.Start).TrimEnd(' ').EndsWith("//");

    private BoundError UnknownName(NameExpr syntax)
    {
        string name = syntax.Name;
        if (FollowsSlashes(syntax) || !Binder.FunctionTable.Exists(name, Scopes.Frame))
            return Error(syntax.Location, $"there is no variable `{name}`", HelpForUnknown(syntax));
        string arguments = Catalog.Named(name) is [{ Parameters.Count: 0 }] ? "" : "…";
        string help = Habits.ForValue(name) ?? $"call it: `{name}({arguments})`";
        return Error(syntax.Location, $"`{name}` is a function, not a variable", help);
    }

    private string? HelpForUnknown(NameExpr syntax)
    {
        string name = syntax.Name;
        var owner = Scopes.Names.Select(Scopes.Find).FirstOrDefault(variable =>
            variable is { Type: GraphType } && Binder.Knowledge.Of(variable)?.Graph?.Find(name) >= 0);
        if (owner is not null)
            return $"for the vertex, write `{owner.Name}.{name}`; for a divisor, add `on {owner.Name}`";
        if ((Habits.ForValue(name) ?? Spelling.Suggest(name, Scopes.Names) ?? Habits.ForDivisor(name, "G")) is { } help)
            return help;
        if (FollowsSlashes(syntax))
            return Habits.ForSlashes;
        return Scopes.Frame.Function is { Result: null }
            ? "if it is declared further down, give this function its result type with `->`"
            : null;
    }

    private Bound BindChoice(IfExpr syntax, ChipType? wanted)
    {
        if (syntax.Otherwise is null)
            return Error(syntax.Location, "an `if` that gives a value needs an `else`");
        var conditions = new List<Bound>();
        var values = new AlikeValues(Binder, wanted ?? new Hole(), "the branches of an `if`");
        foreach (var (condition, body) in syntax.Branches)
        {
            conditions.Add(BindCondition(condition));
            AddBranch(body);
        }

        AddBranch(syntax.Otherwise);
        var branches = values.Finish();
        var choice = branches[^1];
        for (int i = conditions.Count - 1; i >= 0; i--)
            choice = new BoundConditional(conditions[i], branches[i], choice);
        return choice;

        void AddBranch(Block block)
        {
            if (block.Statements is [ExpressionStatement { Value: var only }])
                values.Add(only.Location, wanted is null ? Value(only) : BindAs(only, wanted, "each branch"));
            else if (block.Statements.Any(statement => statement is BrokenStatement))
                values.AddFailed();
            else
                values.AddFailed(block.Location, "each branch of an `if` that gives a value is one expression");
        }
    }

    /// <summary>An expression that has its type, but not yet its meaning. None is left in a checked script.</summary>
    private sealed record Open(ChipType Declared) : Bound(Declared);
}
