using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Lists and comprehensions.</summary>
internal sealed class CollectionBinder(Binder binder) : BinderPart(binder)
{
    public Bound BindList(ListExpr syntax, ChipType element)
    {
        if (Constants.Pack(syntax) is var (json, type) && element.Unify(type.Element))
            return new BoundData(json, type);

        // Only a declared type, not an earlier item, may turn names into vertices.
        bool isDeclared = !element.HasHole;
        var values = new AlikeValues(Binder, element, "the items of a list");
        foreach (var item in syntax.Items)
            values.Add(item.Location, isDeclared ? BindAs(item, element, "each item") : BindValue(item));
        var items = values.Finish();
        var facts = items.FirstOrDefault()?.Facts;
        return new BoundList(items, new ListType(values.Type))
        {
            Facts = items.TrueForAll(item => ReferenceEquals(item.Facts, facts)) ? facts : null,
        };
    }

    public Bound BindComprehension(ComprehensionExpr syntax)
    {
        var around = Scopes.Frame.Around;
        if (syntax.IsParallel)
            around = around with { SharedBlocks = Scopes.Frame.Blocks.Count + 1 };
        return Scopes.InBlock(syntax.Location, BindInside, around);

        Bound BindInside()
        {
            List<BoundClause> clauses = [.. syntax.Clauses.Select(BindClause)];
            return new BoundComprehension(BindValue(syntax.Item), clauses, syntax.IsParallel, syntax.Location);
        }
    }

    /// <summary>What a <c>for</c> runs over.</summary>
    public Bound BindSequence(Expr syntax)
    {
        var sequence = BindValue(syntax);
        if (sequence.Type.Unify(new ListType(new Hole())))
            return sequence;
        string text = syntax.Location.Brief;
        string? help = sequence.Type switch
        {
            IntType => $"write `1..{text}`",
            GraphType => $"write `vertices({text})` or `edges({text})`",
            DivisorType => $"write `support({text})` or `chips({text})`",
            _ => null,
        };
        return Error(syntax.Location, $"`for` runs over a list, but this is {sequence.Type.Described}", help);
    }

    public Variable DeclareItem(Word name, Bound sequence) =>
        Scopes.Declare(name, (sequence.Type as ListType)?.Element ?? ChipType.Error, name.Location, sequence.Facts);

    private BoundClause BindClause(Clause clause)
    {
        if (clause.Variable is not { } name)
            return new BoundClause(null, BindCondition(clause.Value));
        var sequence = BindSequence(clause.Value);
        return new BoundClause(DeclareItem(name, sequence), sequence);
    }
}
