using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

// Arithmetic on divisors, scripts and vertices, where a bare name may be a vertex.
internal sealed partial class Binder
{
    private readonly Dictionary<Expr, ChipType?> guesses = [];

    private static bool IsComplete(ChipType? type) => type == ChipType.Divisor || type == ChipType.Script;

    private static bool IsSum(ChipType? type) => IsComplete(type) || type == ChipType.Sum;

    /// <summary>The operands of sums, products and signs, left to right.</summary>
    private static IEnumerable<Expr> Leaves(Expr syntax)
    {
        for (var rest = new Stack<Expr>([syntax]); rest.TryPop(out var next);)
        {
            Expr[] parts = next switch
            {
                BinaryExpr { Operator: "+" or "-" or "*" } binary => [binary.Right, binary.Left],
                UnaryExpr { Operator: "-" } negated => [negated.Operand],
                ParenthesizedExpr parentheses => [parentheses.Inner],
                _ => [],
            };
            Array.ForEach(parts, rest.Push);
            if (parts.Length == 0)
                yield return next;
        }
    }

    /// <summary>The type of an expression, found without deciding what its bare names are; null for a name that is no variable.</summary>
    private ChipType? Guess(Expr syntax)
    {
        if (guesses.TryGetValue(syntax, out var known))
            return known?.Actual;
        return guesses[syntax] = syntax switch
        {
            NameExpr { Name: not ("args" or "script_dir") } name => FindVariable(name.Name)?.Type,
            ParenthesizedExpr parentheses => Guess(parentheses.Inner),
            UnaryExpr { Operator: "-" } negated => Combine(Guess(negated.Operand), ChipType.Int),
            BinaryExpr { Operator: "+" } joined when Guess(joined.Left) is { Element: not null } list => list,
            BinaryExpr { Operator: "+" or "-" or "*" } binary => Combine(Guess(binary.Left), Guess(binary.Right)),
            PairsExpr pairs => pairs.HasArrows ? ChipType.Orientation : ChipType.Sum,
            SetExpr => ChipType.ListOf(ChipType.Vertex),
            _ => Bind(syntax).Type,
        };

        static ChipType? Combine(ChipType? left, ChipType? right) =>
            IsComplete(left) ? left : IsComplete(right) ? right
            : left == ChipType.Error || right == ChipType.Error ? ChipType.Error
            : left == ChipType.Sum || right == ChipType.Sum ? ChipType.Sum
            : left == ChipType.String || right == ChipType.String ? ChipType.String
            : left == ChipType.Vertex || right == ChipType.Vertex ? ChipType.Sum
            : left is null || right is null ? null : left.IsHole ? right : left;
    }

    private bool IsBareSum(Expr syntax) => Guess(syntax) is null && Leaves(syntax).All(leaf => Guess(leaf) is null || Guess(leaf) == ChipType.Int);

    private GraphFacts? FactsIn(Expr syntax) =>
        Leaves(syntax).Where(leaf => IsComplete(Guess(leaf))).Select(leaf => Bind(leaf).Facts).FirstOrDefault(known => known is not null);

    /// <summary>A sum that must find its graph in its own terms.</summary>
    private Bound BindSumAlone(Expr syntax)
    {
        var type = Guess(syntax) == ChipType.Script ? ChipType.Script : ChipType.Divisor;
        var leaves = Leaves(syntax).ToList();
        if (leaves.Exists(leaf => Guess(leaf) == ChipType.Error))
            return new BoundError();
        if (leaves.Find(leaf => Guess(leaf) is { IsHole: true }) is { } unknown)
            return NotKnownYet(unknown);
        if (!leaves.Exists(leaf => IsComplete(Guess(leaf)) || Guess(leaf) == ChipType.Vertex))
            return Error(syntax.Location, "this does not say which graph it is on", $"write `{syntax.Location.Brief} on G`");
        var graph = FactsIn(syntax);
        return Finish(BindSum(syntax, graph, type), null, type, syntax) with { Facts = graph };
    }

    private static BoundOperation Finish(Bound sum, Bound? graph, ChipType type, Expr syntax) =>
        new(type == ChipType.Script ? nameof(Ops.ToScript) : nameof(Ops.ToDivisor), graph is null ? [sum] : [graph, sum], type, syntax.Location);

    /// <summary>A divisor, script or orientation in any of its forms, on a given graph.</summary>
    private Bound BindOnGraph(Expr syntax, Expr graphSyntax, ChipType type)
    {
        var graph = BindAs(graphSyntax, ChipType.Graph, "what follows `on`");
        Bound value;
        if (type == ChipType.Orientation)
        {
            value = new BoundOperation(nameof(Ops.ToOrientation), [graph, BindArrows(syntax, graph.Facts)], type, syntax.Location);
        }
        else if (syntax is not SetExpr && Guess(syntax) is { Element: not null })
        {
            if (syntax is ListExpr list && graph.Facts?.Graph is { } known && Ops.ProblemWithList(known, list.Items.Count) is var (problem, help))
                return Error(syntax.Location, problem, help);
            var counts = BindAs(syntax, ChipType.ListOf(ChipType.Int), $"the list form of {type.Described}");
            value = Finish(counts, graph, type, syntax);
        }
        else
        {
            value = Finish(BindSum(syntax, graph.Facts, type), graph, type, syntax);
        }

        return value with { Facts = graph.Facts };
    }

    private Bound BindSum(Expr syntax, GraphFacts? graph, ChipType? kind = null)
    {
        var terms = new List<(Bound Coefficient, Bound Term)>();
        Collect(syntax, 1);
        return Constants.Pack(terms) is { } json ? new BoundData(json, ChipType.Sum) : new BoundSum(terms);

        void Collect(Expr part, int sign)
        {
            switch (part)
            {
                case BinaryExpr { Operator: "+" or "-" } sum:
                    Collect(sum.Left, sign);
                    Collect(sum.Right, sum.Operator == "+" ? sign : -sign);
                    break;
                case UnaryExpr { Operator: "-" } negated:
                    Collect(negated.Operand, -sign);
                    break;
                case ParenthesizedExpr { Inner: not NameExpr } parentheses:
                    Collect(parentheses.Inner, sign);
                    break;
                case BinaryExpr { Operator: "*" } product:
                    var (factor, multiplied) = IsCoefficientFirst(product, graph) ? (product.Left, product.Right) : (product.Right, product.Left);
                    var coefficient = Signed(BindAs(factor, ChipType.Int, "a coefficient"), sign);
                    terms.Add((coefficient, multiplied is NameExpr or LiteralExpr
                        ? BindTerm(multiplied, graph, kind)
                        : BindSum(multiplied, graph, kind)));
                    break;
                case PairsExpr { HasArrows: false } map:
                    terms.AddRange(BindMap(map, graph).Select(entry => (Signed(entry.Count, sign), entry.Vertex)));
                    break;
                case SetExpr { Items.Count: 0 } or LiteralExpr { Value: BigInteger { IsZero: true } } when part == syntax || part is SetExpr:
                    break;
                default:
                    terms.Add((Literal(new BigInteger(sign)), BindTerm(part, graph, kind)));
                    break;
            }
        }

        static Bound Signed(Bound number, int sign) =>
            sign > 0 ? number : number is BoundLiteral { Value: BigInteger value }
                ? Literal(-value)
                : new BoundOperator(null, "-", number, ChipType.Int);
    }

    /// <summary>The coefficient comes first unless only the second factor can be one.</summary>
    private bool IsCoefficientFirst(BinaryExpr product, GraphFacts? graph)
    {
        var (left, right) = (Guess(product.Left), Guess(product.Right));
        if (left != ChipType.Int)
            return right != ChipType.Int && !(right is null && IsSum(left));
        return !(product is { Left: NameExpr name, Right: LiteralExpr { Value: BigInteger } } && graph?.Lacks(name.Name) != true);
    }

    private List<(Bound Vertex, Bound Count)> BindMap(PairsExpr map, GraphFacts? graph)
    {
        var seen = new HashSet<string>();
        return [.. map.Pairs.Select(pair =>
        {
            var vertex = BindVertex(pair.Key, graph);
            if (Constants.VertexName(vertex) is { } name && !seen.Add(name))
                Error(pair.Key.Location, $"the vertex {Notation.Name(name)} is given a count twice");
            return (vertex, BindAs(pair.Value, ChipType.Int, "a count"));
        })];
    }

    private Bound BindTerm(Expr syntax, GraphFacts? graph, ChipType? kind)
    {
        var type = syntax is NameExpr bare && FindVariable(bare.Name, asVertex: true) is null ? null : Guess(syntax);
        if (type is { IsHole: true })
            return NotKnownYet(syntax);
        string text = syntax.Location.Brief, asVertex = $"for a chip on that vertex, write `{GraphVariableName(graph)}[{text}]`";
        if (IsComplete(type) && (kind is null || kind == type))
            return syntax is NameExpr name ? Unshadowed(name, BindValue(syntax), graph) : BindValue(syntax);
        if (syntax is NameExpr { Name: var vertex } && type != ChipType.Vertex && type != ChipType.String && type != ChipType.Error)
        {
            // The variable does not fit, so the name is a vertex. If there is no such vertex, the variable is what to talk about.
            string? help = type == ChipType.Int ? $"the variable `{vertex}` is an int, which is never a term; {asVertex}"
                : Library.Catalog.Named(vertex).Count > 0 ? $"to call the function, write `{vertex}(…)`"
                : Habits.ForDivisor(vertex, GraphVariableName(graph));
            if (type is null || graph?.Lacks(vertex) != true)
                return NamedVertex(vertex, syntax.Location, graph, help);
        }

        if (type == ChipType.Int)
            return Error(syntax.Location, $"an int is not a term of {(kind ?? ChipType.Divisor).Described}", asVertex);
        if (syntax is SetExpr)
            return Error(syntax.Location, "braces without colons hold vertices, not counts",
                "write a map `{a: 2, b: 1}`, a sum `2*a + b`, or every count in order `[2, 1, 0]`");
        return type is null || type == ChipType.Vertex || type == ChipType.String || type.HasError ? BindVertex(syntax, graph)
            : Error(syntax.Location, $"{type.Described} is not a term of {(kind ?? ChipType.Divisor).Described}", type == ChipType.Script
                ? $"to fire it, write `fired(D, {text})`"
                : null);
    }

    private string GraphVariableName(GraphFacts? graph) => GraphVariable(graph) ?? "G";

    private string? GraphVariable(GraphFacts? graph) =>
        facts.FirstOrDefault(known => known.Key.Type == ChipType.Graph
            && (ReferenceEquals(known.Value, graph) || (graph?.Graph is { } whole && ReferenceEquals(known.Value.Graph, whole)))).Key?.Name;
}
