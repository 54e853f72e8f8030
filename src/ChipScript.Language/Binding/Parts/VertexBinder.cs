using System.Text.RegularExpressions;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>The places where a vertex is expected, and a bare name may be one.</summary>
internal sealed class VertexBinder(Binder binder) : BinderPart(binder)
{
    private static readonly ListType VertexList = new(ChipType.Vertex);

    private readonly HashSet<string> warnedOfShadow = [];
    private readonly HashSet<(string Name, Variable Index)> warnedOfIndex = [];

    public Bound BindOne(Expr syntax, GraphFacts? graph)
    {
        if (syntax is LiteralExpr { Value: BigInteger or string } literal)
            return Named(Values.Format(literal.Value), syntax.Location, graph);
        if (syntax is NameExpr bare && !Conversions.NamesVertex(Scopes.FindRivalOfVertex(bare.Name)?.Type))
            return Named(bare.Name, syntax.Location, graph, HelpIfVariable(bare.Name));
        if (syntax is TupleExpr)
        {
            string help = $"several vertices go in braces: `{{{syntax.Location.Brief.Trim('(', ')')}}}`";
            return Error(syntax.Location, "a vertex is expected here, but this is a tuple", help);
        }

        var value = BindValue(syntax);
        return value.Type switch
        {
            Hole => NotKnownYet(syntax),
            VertexType or ErrorType => value,
            IntType or StringType =>
                new BoundOperation(nameof(Ops.Named), WithPlace(value, syntax, graph), ChipType.Vertex),
            var other => Error(
                syntax.Location,
                $"a vertex is expected here, but this is {other.Described}",
                "write its name, a string or an int"),
        };
    }

    public Bound BindMany(Expr syntax, GraphFacts? graph) => syntax switch
    {
        SetExpr set => BindEach(set.Items, graph),
        ListExpr list when !Binder.Expressions.IsSettled(list) => BindWrittenList(list, graph),
        NameExpr bare when TypeOf(bare) is BareNameType && graph?.Lacks(bare.Name) == false =>
            NotAList(syntax, "one vertex", isSingle: true),
        _ => BindComputedList(syntax, graph),
    };

    /// <summary>The vertex of a name, which is checked now if the graph is known.</summary>
    /// <param name="name">The name.</param>
    /// <param name="location">Where it is written.</param>
    /// <param name="graph">What is known of its graph.</param>
    /// <param name="help">What to say if there is no such vertex.</param>
    /// <param name="owner">The graph, if the name is written as a field of it.</param>
    public Bound Named(string name, Location location, GraphFacts? graph, string? help = null, Expr? owner = null)
    {
        bool isBare = !location.Text.EndsWith('"');
        if (isBare && owner is null && IsOnTrial(name))
            return Error(location, "with this type, the parameter would be read as the name of a vertex");
        if (isBare && Interpolated(name) is var (index, text))
        {
            string meant = owner is null ? text : $"{owner.Location.Brief}[{text}]";
            help = $"for a vertex for each `{index.Name}`, write `{meant}`";
            if (graph?.Lacks(name) != true && warnedOfIndex.Add((name, index)))
            {
                string message = $"`{name}` is the same vertex whatever `{index.Name}` is";
                Binder.Diagnostics.Warn(location, message, $"{help}; for this one vertex, put its name in quotes");
            }
        }

        if (graph?.Lacks(name) == true && !Binder.Sources.AreIncomplete)
        {
            string? asVariable = location.Text == name ? Spelling.Suggest(name, Scopes.Names) : null;
            help ??= Vertex.Suggest(name, graph.Graph) ?? asVariable ?? Vertex.Describe(graph.Graph);
            return Error(location, Vertex.Missing(name), help);
        }

        if (graph?.Graph is { } known)
            Binder.Index.Refer(location, (known, name));
        List<Bound> arguments = [new BoundLiteral(name), new BoundSite(location)];
        if (help is not null)
            arguments.Add(new BoundLiteral(help));
        return new BoundOperation(nameof(Ops.Vertex), arguments, ChipType.Vertex);
    }

    /// <summary>The ends of the arrows of an orientation, tail and head by turns; or an orientation itself.</summary>
    public Bound BindArrows(Expr syntax, GraphFacts? graph) => syntax switch
    {
        SetExpr { Items.Count: 0 } => BindMany(syntax, graph),
        PairsExpr { HasArrows: true } arrows =>
            BindEach([.. arrows.Pairs.SelectMany(arrow => (Expr[])[arrow.Key, arrow.Value])], graph),
        ComprehensionExpr { HasArrows: true } chains =>
            new BoundOperation(nameof(Ops.ArrowEnds), [Binder.Comprehensions.Bind(chains, graph)], VertexList),
        SetExpr or PairsExpr or ComprehensionExpr { Kind: Collection.Counts or Collection.Vertices } =>
            Error(syntax.Location, "an orientation is written with arrows", "write `{a -> b, b -> c}`"),
        _ => BindAs(syntax, ChipType.Orientation, "this"),
    };

    /// <summary>A divisor or script variable that stands where a vertex could.</summary>
    public Bound Unshadowed(NameExpr syntax, Bound value, GraphFacts? graph) =>
        WithPlace(value, syntax, graph ?? value.Facts) is [_, _, _] checkedLater
            ? new BoundOperation(nameof(Ops.Unshadowed), checkedLater, value.Type) { Facts = value.Facts }
            : value;

    private Bound FromInts(Bound vertices, Expr syntax, GraphFacts? graph) => RepeatedMoves.WatchInts(
        vertices, syntax, Scopes.UnusedName(RepeatedMoves.ScriptName), Binder.Knowledge.NameOf(graph) ?? "G");

    /// <summary>Whether a name is that of a parameter for which <see cref="TypeGuesses"/> is trying a type.</summary>
    private bool IsOnTrial(string name) => Binder.Options.Guesses is { } guesses
        && Scopes.Find(name) is { } parameter
        && guesses.ContainsKey(TypeGuesses.KeyOf(parameter.Declaration));

    /// <summary>A name such as <c>v_i</c> as the string that was meant, if a loop variable is in it.</summary>
    private (Variable Index, string Text)? Interpolated(string name)
    {
        if (!name.Contains('_'))
            return null;
        Variable? first = null;
        string text = name;
        foreach (var item in Scopes.Items.OrderByDescending(item => item.Name.Length))
        {
            string before = text;
            if (Conversions.NamesVertex(item.Type))
                text = Regex.Replace(text, $"(?<=._){Regex.Escape(item.Name)}(?=_|'*$)", "{$0}");
            first ??= text == before ? null : item;
        }

        return first is null ? null : (first, $"\"{text}\"");
    }

    private string? HelpIfVariable(string name) => Scopes.Find(name)?.Type switch
    {
        null => null,
        ScriptType => $"to undo the script, write `fire -{name} in …`",
        var type => $"the variable `{name}` is {type.Described}, which cannot name a vertex",
    };

    private Bound BindEach(IReadOnlyList<Expr> items, GraphFacts? graph)
    {
        List<Bound> vertices = [.. items.Select(item => BindOne(item, graph))];
        return Constants.Pack(vertices) is { } json
            ? new BoundData(json, VertexList)
            : new BoundList(vertices, VertexList);
    }

    private Bound BindWrittenList(ListExpr list, GraphFacts? graph)
    {
        var vertices = BindEach(list.Items, graph);
        return list.Items.Count > 1 && list.Items.All(item => TypeOf(item) is IntType)
            ? FromInts(vertices, list, graph)
            : vertices;
    }

    private Bound BindComputedList(Expr syntax, GraphFacts? graph)
    {
        var value = BindValue(syntax);
        if (value.Type.HasError)
            return value;
        value.Type.Unify(VertexList);
        if (value.Type is not ListType { Element: var element } || !Conversions.NamesVertex(element))
            return NotAList(syntax, value.Type.Described, Conversions.NamesVertex(value.Type));
        var arguments = WithPlace(value, syntax, graph);
        if (element is VertexType && arguments is [_, _])
            return value;
        var named = new BoundOperation(nameof(Ops.AllNamed), arguments, VertexList, syntax.Location);
        return element is IntType ? FromInts(named, syntax, graph) : named;
    }

    private BoundError NotAList(Expr syntax, string found, bool isSingle) => Error(
        syntax.Location,
        $"a list of vertices is expected here, but this is {found}",
        isSingle ? $"write `{{{syntax.Location.Brief}}}`" : null);

    /// <summary>
    /// A value and its place, as arguments for the runtime. A variable that wins over a vertex of its name draws a
    /// warning; if the graph is not known yet, the name is a third argument, to be checked then.
    /// </summary>
    private Bound[] WithPlace(Bound value, Expr syntax, GraphFacts? graph)
    {
        var place = new BoundSite(syntax.Location);
        if (syntax is not NameExpr { Name: var name })
            return [value, place];
        if (graph is null)
            return [value, place, new BoundLiteral(name)];
        if (!graph.Lacks(name) && warnedOfShadow.Add(name))
            Binder.Diagnostics.Warn(syntax.Location, Vertex.Shadowed(name).Message, Vertex.Shadowed(name).Help);
        return [value, place];
    }
}
