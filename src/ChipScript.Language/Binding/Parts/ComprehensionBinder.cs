using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Comprehensions of every kind. Each becomes a list of items, or a dictionary of pairs.</summary>
internal sealed class ComprehensionBinder(Binder binder) : BinderPart(binder)
{
    private readonly HashSet<Expr> onVertexValues = [];

    /// <summary>
    /// Whether the keys of a comprehension of counts were vertices, which know their graph, and not names.
    /// </summary>
    public bool KnowsGraph(Expr syntax) => onVertexValues.Contains(syntax);

    /// <summary>Counts become a list of pairs, and arrows a list of the ends of each chain.</summary>
    public Bound Bind(ComprehensionExpr syntax, GraphFacts? graph)
    {
        var around = Scopes.Frame.Around;
        if (syntax.IsParallel)
            around = around with { SharedBlocks = Scopes.Frame.Blocks.Count + 1 };
        return Scopes.InBlock(syntax.Location, () => BindInside(syntax, graph), around);
    }

    private static BoundProduct Pair(Bound key, Bound value) =>
        new([key, value], new TupleType([key.Type, value.Type]));

    private Bound BindInside(ComprehensionExpr syntax, GraphFacts? graph)
    {
        int firstReference = Binder.Index.References.Count;
        List<BoundClause> clauses = [.. syntax.Clauses.Select(BindClause)];
        var item = BindEntry(syntax, graph);
        if (syntax.Kind == Collection.Dictionary)
        {
            var type = new DictionaryType(item.Type.Parts[0], item.Type.Parts[1]);
            return new BoundComprehension(item, clauses, type, syntax.IsParallel, syntax.Location);
        }

        var uses = Binder.Index.References
            .Skip(firstReference)
            .Where(use => use.Target is Variable { Scope: { } scope } && scope == syntax.Location)
            .ToList();
        var list = new BoundComprehension(item, clauses, new ListType(item.Type), syntax.IsParallel, syntax.Location)
        {
            IsRectangular = syntax.Clauses.All(IsFixedLoop),
            HasUniformItems = syntax.Entry[0] switch
            {
                ListExpr => true,
                ComprehensionExpr inner =>
                    item is BoundComprehension { IsRectangular: true } && inner.Clauses.All(IsFixedLoop),
                var entry => IsFixed(entry),
            },
        };
        return Drafts.Improve(list);

        bool IsFixedLoop(Clause clause) => clause.Variable is not null && IsFixed(clause.Value);

        bool IsFixed(Expr part) =>
            !uses.Exists(use => part.Location.Start <= use.Location.Start && use.Location.Start < part.Location.End);
    }

    private Bound BindEntry(ComprehensionExpr syntax, GraphFacts? graph)
    {
        var first = syntax.Entry[0];
        switch (syntax.Kind)
        {
            case Collection.List:
                return BindValue(first);
            case Collection.Dictionary:
                return Pair(BindValue(first), BindValue(syntax.Entry[1]));
            case Collection.Vertices:
                return Binder.Vertices.BindOne(first, graph);
            case Collection.Counts:
                if (TypeOf(first) is VertexType or ErrorType)
                    onVertexValues.Add(syntax);
                return Pair(Binder.Vertices.BindOne(first, graph), BindAs(syntax.Entry[1], ChipType.Int, "a count"));
            default:
                var chain = syntax.Entry.Select(end => Binder.Vertices.BindOne(end, graph));
                return new BoundList([.. chain], new ListType(ChipType.Vertex));
        }
    }

    private BoundClause BindClause(Clause clause)
    {
        if (clause.Variable is not { } pattern)
            return new BoundClause(null, BindCondition(clause.Value));
        var sequence = Binder.Collections.BindSequence(clause.Value);
        return new BoundClause(Binder.Patterns.DeclareItem(pattern, sequence), sequence);
    }
}
