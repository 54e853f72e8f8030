using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Arithmetic on divisors, scripts and vertices, where a bare name may be a vertex.</summary>
internal sealed class SumBinder(Binder binder) : BinderPart(binder)
{
    /// <summary>Whether this is arithmetic on nothing but ints and names that are no variables.</summary>
    public bool IsBare(Expr syntax) =>
        TypeOf(syntax) is BareNameType && Leaves(syntax).All(leaf => TypeOf(leaf) is BareNameType or IntType);

    public bool LooksLikeCounts(Expr syntax) => TypeOf(syntax) is SumType || (syntax is BinaryExpr && IsBare(syntax));

    public BoundError NotAScript(Expr syntax, string graph, string use) => Error(
        syntax.Location,
        "firing counts make a script, which must be declared",
        $"write `script s on {graph} = {syntax.Location.Brief}`, and {use}");

    /// <summary>What is known of the graph of the divisors or scripts in a sum.</summary>
    public GraphFacts? FactsIn(Expr syntax) => Leaves(syntax)
        .Where(leaf => TypeOf(leaf) is CountsType)
        .Select(leaf => BindValue(leaf).Facts)
        .FirstOrDefault(known => known is not null);

    /// <summary>A sum that must find its graph in its own terms.</summary>
    public Bound BindAlone(Expr syntax)
    {
        var type = TypeOf(syntax) is ScriptType ? ChipType.Script : ChipType.Divisor;
        var leaves = Leaves(syntax).ToList();
        if (leaves.Exists(leaf => TypeOf(leaf) is ErrorType))
            return new BoundError();
        if (leaves.Find(leaf => TypeOf(leaf) is Hole) is { } unknown)
            return NotKnownYet(unknown);
        bool hasGraph = leaves.Exists(leaf => TypeOf(leaf) is CountsType or VertexType);
        if (!hasGraph && !leaves.Exists(leaf => leaf is ComprehensionExpr))
            return NoGraph(syntax);
        var graph = FactsIn(syntax);
        var sum = Bind(syntax, graph, type);
        return hasGraph || leaves.Exists(Binder.Comprehensions.KnowsGraph)
            ? Finish([sum], type, syntax) with { Facts = graph }
            : NoGraph(syntax);
    }

    /// <summary>A divisor, script or orientation in any of its forms, on a given graph.</summary>
    public Bound BindOnGraph(Expr syntax, Expr graphSyntax, ChipType type)
    {
        var graph = BindAs(graphSyntax, ChipType.Graph, "what follows `on`");
        Bound content;
        if (type is OrientationType)
        {
            content = Binder.Vertices.BindArrows(syntax, graph.Facts);
        }
        else if (syntax is DictionaryExpr || TypeOf(syntax) is DictionaryType)
        {
            var counts = new DictionaryType(ChipType.Vertex, ChipType.Int);
            var map = BindAs(syntax, counts, $"a dictionary that gives {type.Described}", graph.Facts);
            content = CountsFrom(new BoundOperation(nameof(Ops.Entries), [map], counts.Entries), syntax);
        }
        else if (syntax is not SetExpr && TypeOf(syntax) is ListType)
        {
            if (syntax is ListExpr list && graph.Facts?.Graph is { } known
                && Ops.ProblemWithList(known, list.Items.Count) is var (problem, help))
                return Error(syntax.Location, problem, help);
            content = BindAs(syntax, new ListType(ChipType.Int), $"the list form of {type.Described}");
        }
        else
        {
            content = Bind(syntax, graph.Facts, type);
        }

        return Finish([graph, content], type, syntax) with { Facts = graph.Facts };
    }

    /// <summary>The terms of a sum. With a kind, they may be divisors or scripts only of that kind.</summary>
    public Bound Bind(Expr syntax, GraphFacts? graph, ChipType? kind = null)
    {
        var sum = new Terms(graph, kind);
        if (syntax is not LiteralExpr { Value: BigInteger { IsZero: true } })
            Collect(syntax, sign: 1, sum);
        return Constants.Pack(sum.All) is { } json ? new BoundData(json, ChipType.Sum) : new BoundSum(sum.All);
    }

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

    private static BoundOperation Finish(Bound[] arguments, ChipType type, Expr syntax)
    {
        string method = type switch
        {
            ScriptType => nameof(Ops.ToScript),
            OrientationType => nameof(Ops.ToOrientation),
            _ => nameof(Ops.ToDivisor),
        };
        return new BoundOperation(method, arguments, type, syntax.Location);
    }

    private static BoundOperation CountsFrom(Bound pairs, Expr syntax) =>
        new(nameof(Ops.Counts), [pairs], ChipType.Sum, syntax.Location);

    private BoundError NoGraph(Expr syntax)
    {
        var pairs = (syntax as PairsExpr)?.Pairs ?? [];
        var names = Leaves(syntax).Concat(pairs.Select(pair => pair.Key)).Where(IsVertexName).Cast<NameExpr>().ToList();
        var home = Scopes.Visible
            .Where(variable => variable is { Type: GraphType, Name: not "_" })
            .Where(graph => !names.Exists(name => Binder.Knowledge.Of(graph)?.Lacks(name.Name) == true))
            .MaxBy(graph => Binder.Knowledge.Of(graph)?.Graph is not null && names.Count > 0);

        string text = syntax.Location.Brief;
        string onGraph = home is null
            ? $"write `{text} on G`, once a graph G has these vertices"
            : $"write `{text} on {home.Name}`";
        string asDictionary = $"for a dictionary, write `{AsDictionary(syntax)}`";
        string help = syntax switch
        {
            PairsExpr when pairs.Any(pair => TypeOf(pair.Value) is not (IntType or BareNameType)) => asDictionary,
            PairsExpr or ComprehensionExpr when home is null || names.Count == 0 => $"{onGraph}; {asDictionary}",
            _ => onGraph,
        };
        return Error(syntax.Location, "this does not say which graph it is on", help);
    }

    private bool IsVertexName(Expr syntax) => syntax is NameExpr && TypeOf(syntax) is BareNameType;

    /// <summary>Braces as a dictionary, in which a bare name would be a variable.</summary>
    private string AsDictionary(Expr syntax)
    {
        if (syntax.Location.Brief is not ['{', .. var entries, '}'])
            return "[key: value]";
        if (syntax is PairsExpr { Pairs: var pairs })
            entries = string.Join(", ", pairs.Select(pair => $"{Key(pair.Key)}: {pair.Value.Location.Text}"));
        return $"[{entries}]";

        string Key(Expr key) => IsVertexName(key) ? $"\"{key.Location.Text}\"" : key.Location.Text;
    }

    private void Collect(Expr part, int sign, Terms sum)
    {
        switch (part)
        {
            case BinaryExpr { Operator: "+" or "-" } binary:
                Collect(binary.Left, sign, sum);
                Collect(binary.Right, binary.Operator == "+" ? sign : -sign, sum);
                break;
            case UnaryExpr { Operator: "-" } negated:
                Collect(negated.Operand, -sign, sum);
                break;
            case ParenthesizedExpr { Inner: not NameExpr } parentheses:
                Collect(parentheses.Inner, sign, sum);
                break;
            case BinaryExpr { Operator: "*" } product:
                CollectProduct(product, sign, sum);
                break;
            case PairsExpr { HasArrows: false } map:
                CollectMap(map, sign, sum);
                break;
            case ComprehensionExpr { Kind: Collection.Counts } counts:
                var pairs = Binder.Comprehensions.Bind(counts, sum.Graph);
                sum.Add(sign, new BoundLiteral(BigInteger.One), CountsFrom(pairs, counts));
                break;
            case SetExpr { Items.Count: 0 }:
                break;
            default:
                sum.Add(sign, new BoundLiteral(BigInteger.One), BindTerm(part, sum.Graph, sum.Kind));
                break;
        }
    }

    private void CollectProduct(BinaryExpr product, int sign, Terms sum)
    {
        var (factor, multiplied) =
            IsCoefficientFirst(product, sum.Graph) ? (product.Left, product.Right) : (product.Right, product.Left);
        var coefficient = BindAs(factor, ChipType.Int, "a coefficient");
        var term = multiplied is NameExpr or LiteralExpr
            ? BindTerm(multiplied, sum.Graph, sum.Kind)
            : Bind(multiplied, sum.Graph, sum.Kind);
        sum.Add(sign, coefficient, term);
    }

    private void CollectMap(PairsExpr map, int sign, Terms sum)
    {
        var seen = new HashSet<string>();
        foreach (var (key, count) in map.Pairs)
        {
            var vertex = Binder.Vertices.BindOne(key, sum.Graph);
            if (Constants.VertexName(vertex) is { } name && !seen.Add(name))
                Error(key.Location, $"the vertex {Notation.Name(name)} is given a count twice");
            sum.Add(sign, BindAs(count, ChipType.Int, "a count"), vertex);
        }
    }

    /// <summary>The coefficient comes first unless only the second factor can be one.</summary>
    private bool IsCoefficientFirst(BinaryExpr product, GraphFacts? graph) =>
        (TypeOf(product.Left), TypeOf(product.Right)) switch
        {
            // In `a*2`, an int variable gives way to a vertex of its name.
            (IntType, _) when product is { Left: NameExpr name, Right: LiteralExpr { Value: BigInteger } } =>
                graph?.Lacks(name.Name) == true,
            (IntType, _) => true,
            (_, IntType) or (CountsType or SumType, BareNameType) => false,
            _ => true,
        };

    private Bound BindTerm(Expr syntax, GraphFacts? graph, ChipType? kind)
    {
        var bare = syntax as NameExpr;
        var type = bare is not null && Scopes.FindRivalOfVertex(bare.Name) is null ? ChipType.BareName : TypeOf(syntax);
        switch (type)
        {
            case Hole:
                return NotKnownYet(syntax);
            case CountsType when kind is null || kind == type:
                return bare is null ? BindValue(syntax) : Binder.Vertices.Unshadowed(bare, BindValue(syntax), graph);
            case VertexType or StringType or ErrorType:
                return Binder.Vertices.BindOne(syntax, graph);
        }

        // The variable does not fit, so the name is a vertex. If there is no such vertex, talk about the variable.
        if (bare is not null && (type is BareNameType || graph?.Lacks(bare.Name) != true))
            return Binder.Vertices.Named(bare.Name, syntax.Location, graph, HelpIfNoVertex(bare, type, graph));
        if (type is BareNameType || type.HasError)
            return Binder.Vertices.BindOne(syntax, graph);
        return NotATerm(syntax, type, graph, kind ?? ChipType.Divisor);
    }

    private BoundError NotATerm(Expr syntax, ChipType type, GraphFacts? graph, ChipType kind)
    {
        if (syntax is SetExpr)
        {
            return Error(
                syntax.Location,
                "braces without colons hold vertices, not counts",
                "write a map `{a: 2, b: 1}`, a sum `2*a + b`, or every count in order `[2, 1, 0]`");
        }

        string? help = type switch
        {
            IntType => HelpForInt(syntax, graph),
            ScriptType => $"to fire it, write `fired(D, {syntax.Location.Brief})`",
            _ => null,
        };
        return Error(syntax.Location, $"{type.Described} is not a term of {kind.Described}", help);
    }

    private string? HelpIfNoVertex(NameExpr bare, ChipType type, GraphFacts? graph)
    {
        if (type is IntType)
            return $"the variable `{bare.Name}` is an int, which is never a term; {HelpForInt(bare, graph)}";
        if (Catalog.Named(bare.Name).Count > 0)
            return $"to call the function, write `{bare.Name}(…)`";
        return Habits.ForDivisor(bare.Name, GraphName(graph));
    }

    private string HelpForInt(Expr syntax, GraphFacts? graph) =>
        $"for a chip on that vertex, write `{GraphName(graph)}[{syntax.Location.Brief}]`";

    private string GraphName(GraphFacts? graph) => Binder.Knowledge.NameOf(graph) ?? "G";

    private sealed record Terms(GraphFacts? Graph, ChipType? Kind)
    {
        public List<(Bound Coefficient, Bound Term)> All { get; } = [];

        public void Add(int sign, Bound coefficient, Bound term) =>
            All.Add((sign > 0 ? coefficient : OperatorBinder.Negated(coefficient), term));
    }
}
