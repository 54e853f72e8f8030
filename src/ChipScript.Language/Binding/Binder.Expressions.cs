using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

internal sealed partial class Binder
{
    private const int DeepestList = 50;

    // An expression may be looked at for its type before its role is known; it is still bound, and its errors reported, only once.
    private readonly Dictionary<Expr, Bound> boundAlready = [];

    private Bound Bind(Expr syntax)
    {
        if (boundAlready.TryGetValue(syntax, out var known))
            return known;
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        var bound = syntax switch
        {
            LiteralExpr literal => Literal(literal.Value),
            NameExpr name => BindName(name),
            ParenthesizedExpr parentheses => BindValue(parentheses.Inner),
            InterpolatedExpr text => new BoundOperation(nameof(Ops.Interpolate), [.. text.Parts.Select(BindValue)], ChipType.String, text.Location),
            UnaryExpr { Operator: "-" } or BinaryExpr { Operator: "+" or "-" or "*" } or PairsExpr { HasArrows: false } when IsSum(Guess(syntax)) =>
                BindSumAlone(syntax),
            UnaryExpr unary => BindUnary(unary),
            BinaryExpr binary => BindBinary(binary),
            CallExpr call => BindCall(call),
            IndexExpr index => BindIndex(index),
            FieldExpr member => BindField(member),
            ListExpr list => BindList(list, ChipType.Hole()),
            ComprehensionExpr comprehension => BindComprehension(comprehension),
            SetExpr set => BindVertices(set, null),
            PairsExpr => Error(syntax.Location, "arrows need their graph", $"write `orientation O on G = {syntax.Location.Brief}`"),
            GraphExpr graph => BindGraph(graph),
            IfExpr choice => BindChoice(choice, null),
            _ => new BoundError(),
        };
        return boundAlready[syntax] = bound.Type.Depth > DeepestList
            ? Error(syntax.Location, $"lists are nested more than {DeepestList} deep")
            : bound;
    }

    private static BoundLiteral Literal(object value) =>
        new(value, value is BigInteger ? ChipType.Int : value is bool ? ChipType.Bool : ChipType.String);

    private BoundError NotKnownYet(Expr syntax) =>
        Error(syntax.Location, "cannot tell yet what this is, since its list is still empty here",
            "give the list a type, as in `let xs: [divisor] = []`");

    private Bound BindValue(Expr syntax) =>
        Bind(syntax) is var bound && bound.Type != ChipType.Nothing ? bound : Error(syntax.Location, $"`{syntax.Location.Brief}` gives no value");

    /// <summary>
    /// Binds an expression where a type is expected, which may make a bare name a vertex. <paramref name="role"/> names the place for an
    /// error.
    /// </summary>
    private Bound BindAs(Expr syntax, ChipType wanted, string role, GraphFacts? graph = null)
    {
        wanted = wanted.Actual;
        if (wanted == ChipType.Vertex)
            return BindVertex(syntax, graph);
        if (wanted.Element == ChipType.Vertex)
            return BindVertices(syntax, graph);
        if (wanted.HasError && Guess(syntax) is var guess && (guess is null || IsSum(guess)))
            return new BoundError();

        if (wanted == ChipType.Script && (Guess(syntax) == ChipType.Sum || (syntax is BinaryExpr && IsBareSum(syntax))))
            return NotAScript(syntax);

        // A vertex is a divisor of one chip, and a sum of bare names needs to be told that its graph is missing.
        bool isSum = wanted == ChipType.Divisor && (Guess(syntax) == ChipType.Vertex || (syntax is BinaryExpr or UnaryExpr && IsBareSum(syntax)));
        var value = isSum ? BindSumAlone(syntax)
            : boundAlready.ContainsKey(syntax) ? BindValue(syntax)
            : syntax is ListExpr list && wanted.Element is { } element ? BindList(list, element)
            : syntax is IfExpr choice ? BindChoice(choice, wanted)
            : BindValue(syntax);
        return wanted.Unify(value.Type) ? value : Error(syntax.Location, $"{role} must be {wanted.Described}, but this is {value.Type.Described}",
            HelpToConvert(syntax, value.Type, wanted));
    }

    private BoundError NotAScript(Expr syntax, Expr? divisor = null, bool borrows = false)
    {
        string graph = divisor is null ? "G" : GraphOfText(divisor);
        return Error(syntax.Location, "firing counts make a script, which must be declared",
            $"write `script s on {graph} = {syntax.Location.Brief}`, and {(borrows ? "fire `-s`" : "use `s` here")}");
    }

    /// <summary>How a hint can name the graph of a divisor.</summary>
    private string GraphOfText(Expr divisor) => GraphVariable(FactsIn(divisor)) ?? $"graph_of({divisor.Location.Brief})";

    private static string? HelpToConvert(Expr syntax, ChipType found, ChipType wanted)
    {
        string text = syntax.Location.Brief;
        return (found.ToString(), wanted.ToString()) switch
        {
            ("int", "bool") => $"compare it: `{text} != 0`",
            ("vertex", "int") => "braces hold vertices; a list of ints is `[1, 2, 3]`, and `int(v)` gives a vertex's number",
            ("string", "int") => $"write `int({text})`",
            (_, "string") => $"write `str({text})`",
            ("divisor" or "script" or "orientation", "graph") => $"write `graph_of({text})`",
            ("[int]", "divisor") => $"write `{text} on G`",
            ("int", "divisor") when text == "0" => "write `zero(G)`",
            ("[vertex]", "divisor") when text == "{}" => "write `{} on G`",
            ("divisor", "script") => "a script is declared with `script s on G = {…}`",
            _ => null,
        };
    }

    private Bound BindList(ListExpr syntax, ChipType element)
    {
        if (Constants.Pack(syntax) is var (json, type) && element.Unify(type.Element!))
            return new BoundData(json, type);

        // Only a declared type, not an earlier item, may turn names into vertices.
        bool declared = !element.HasHole;
        List<Bound> items = [.. syntax.Items.Select(item =>
            declared ? BindAs(item, element, "each item") : Alike(item, BindValue(item), element, "the items of a list"))];
        return new BoundList(items, ChipType.ListOf(items.Exists(item => item is BoundError) && element.IsHole ? ChipType.Error : element))
        {
            Facts = items is [{ Facts: { } first }, ..] && items.TrueForAll(item => ReferenceEquals(item.Facts, first)) ? first : null,
        };
    }

    private Bound Alike(Expr syntax, Bound value, ChipType others, string what) =>
        others.Unify(value.Type)
            ? value
            : Error(syntax.Location, $"{what} have one type: this is {value.Type.Described}, but the first is {others.Described}");

    private Bound BindChoice(IfExpr syntax, ChipType? wanted)
    {
        if (syntax.Otherwise is null)
            return Error(syntax.Location, "an `if` that gives a value needs an `else`");
        var type = wanted ?? ChipType.Hole();
        var branches = syntax.Branches.Select(branch => (Condition: BindCondition(branch.Condition), Value: Branch(branch.Body))).ToList();
        var otherwise = Branch(syntax.Otherwise);
        return Enumerable.Reverse(branches).Aggregate(otherwise, (rest, branch) => new BoundConditional(branch.Condition, branch.Value, rest));

        Bound Branch(Block block) => block.Statements switch
        {
            [ExpressionStatement only] => wanted is null
                ? Alike(only.Value, BindValue(only.Value), type, "the branches of an `if`")
                : BindAs(only.Value, wanted, "each branch"),
            _ when block.Statements.Any(statement => statement is BrokenStatement) => new BoundError(),
            _ => Error(block.Location, "each branch of an `if` that gives a value is one expression"),
        };
    }

    private BoundComprehension BindComprehension(ComprehensionExpr syntax) => InScope(
        syntax.Location,
        () =>
        {
            var clauses = new List<BoundClause>();
            foreach (var (name, value) in syntax.Clauses)
            {
                var bound = name is null ? BindCondition(value) : BindSequence(value);
                clauses.Add(new BoundClause(name is { } variable ? DeclareItem(variable, bound) : null, bound));
            }

            return new BoundComprehension(BindValue(syntax.Item), clauses, syntax.IsParallel, syntax.Location);
        },
        syntax.IsParallel ? context.Around with { SharedScopes = context.Scopes.Count + 1 } : null);

    private Bound BindIndex(IndexExpr syntax)
    {
        if (syntax.Target is NameExpr { Name: var function } && FindVariable(function) is null
            && Habits.ForSquareBrackets(function, [syntax.Index.Location.Brief]) is { } asCall)
            return Error(syntax.Target.Location, $"there is no variable `{function}`, and a call takes parentheses", asCall);
        var target = BindValue(syntax.Target);
        if (target.Type == ChipType.Graph)
            return VertexOf(target, BindVertex(syntax.Index, target.Facts), syntax.Location);
        if (target.Type == ChipType.Divisor || target.Type == ChipType.Script)
            return new BoundOperation(nameof(Ops.CountOn), [target, BindVertex(syntax.Index, target.Facts)], ChipType.Int, syntax.Location);
        if (target.Type == ChipType.Error || target.Type.IsHole)
            return target.Type.IsHole ? NotKnownYet(syntax.Target) : new BoundError();
        if (!target.Type.Unify(ChipType.ListOf(ChipType.Hole())))
            return Error(syntax.Target.Location, $"{target.Type.Described} has no entries to look up");
        return syntax.Index is BinaryExpr { Operator: ".." }
            ? Error(syntax.Index.Location, "lists have no slices",
                $"write `[{syntax.Target.Location.Brief}[i] for i in {syntax.Index.Location.Brief}]`")
            : new BoundOperation(nameof(Ops.Item), [target, BindAs(syntax.Index, ChipType.Int, "an index")], target.Type.Element!,
                syntax.Location)
            { Facts = target.Facts };
    }

    private static BoundOperation VertexOf(Bound graph, Bound vertex, Location site) =>
        new(nameof(Ops.VertexOf), [graph, vertex], ChipType.Vertex, site) { Facts = graph.Facts };

    private Bound BindField(FieldExpr syntax)
    {
        var target = BindValue(syntax.Target);
        var (name, place) = syntax.Name;
        receivers.Add(new Receiver(place, target.Type, target.Facts?.Graph));
        string whole = syntax.Target.Location.Brief;
        string? asCall = Catalog.Named(Habits.Renamed(name) ?? name) is [var builtin, ..] ? $"write `{builtin.Name}({whole})`" : Habits.ForCall(name, [whole]);
        if (target.Type == ChipType.Graph)
            return VertexOf(target, NamedVertex(name, place, target.Facts, asCall), syntax.Location);
        if (target.Type.IsHole)
            return NotKnownYet(syntax.Target);
        var fields = Catalog.FieldsOf(target.Type);
        if (fields.FirstOrDefault(member => member.Name == name) is { Name: not null } found)
            return new BoundField(target, found.Property, found.Type) { Facts = target.Facts };
        return target.Type.HasError ? new BoundError() : Error(
            place,
            $"{target.Type.Described} has no field `{name}`",
            fields.Count > 0 ? $"its fields are {string.Join(", ", fields.Select(member => member.Name))}"
                : asCall ?? (target.Type == ChipType.Divisor || target.Type == ChipType.Script ? $"write `{whole}[{Notation.Name(name)}]`" : null));
    }
}
