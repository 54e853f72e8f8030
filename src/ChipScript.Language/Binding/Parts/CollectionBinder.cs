using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Lists, tuples, records and dictionaries that are written out. A wanted type shapes their parts.</summary>
internal sealed class CollectionBinder(Binder binder) : BinderPart(binder)
{
    public static ProductType TypeOf(TupleExpr syntax, IReadOnlyList<ChipType> parts) =>
        syntax.Names is { } names ? new RecordType(names, parts) : new TupleType(parts);

    public Bound Bind(ListExpr syntax, ChipType element) => BindItems(syntax, element, "item", "a list", null);

    public Bound Bind(TupleExpr syntax, ProductType? wanted)
    {
        bool isShaped = wanted is not null
            && wanted.HasShapeOf(TypeOf(syntax, [.. syntax.Items.Select(_ => ChipType.Error)]));
        var parts = new List<Bound>();
        foreach (var (i, item) in syntax.Items.Index())
        {
            string role = syntax.Names is { } names ? $"the field `{names[i]}`" : "this item";
            parts.Add(isShaped ? BindAs(item, wanted!.Parts[i], role) : BindValue(item));
        }

        return new BoundProduct(parts, TypeOf(syntax, parts.ConvertAll(part => part.Type)));
    }

    public Bound Bind(DictionaryExpr syntax, DictionaryType wanted, GraphFacts? graph)
    {
        var seen = new HashSet<object>();
        foreach (var key in syntax.Keys.Items)
        {
            if (key is LiteralExpr literal && !seen.Add(literal.Value))
                Error(key.Location, $"the key {key.Location.Brief} is given twice");
            if (key is NameExpr { Name: var name } && wanted.Key is not VertexType && TypeOf(key) is BareNameType)
            {
                string help = $"a key that is text goes in quotes, \"{name}\"; a vertex is `G.{name}`";
                Error(key.Location, $"there is no variable `{name}`", help);
            }
        }

        var keys = BindItems(syntax.Keys, wanted.Key, "key", "a dictionary", graph);
        var values = BindItems(syntax.Values, wanted.Value, "value", "a dictionary", null);
        var type = new DictionaryType(keys.Type.Parts[0], values.Type.Parts[0]);
        return new BoundOperation(nameof(Ops.Dictionary), [keys, values], type, syntax.Location);
    }

    /// <summary>What a <c>for</c> runs over.</summary>
    public Bound BindSequence(Expr syntax)
    {
        var sequence = BindValue(syntax);
        if (Conversions.Convert(sequence, new ListType(new Hole())) is { } list)
            return list;
        string text = syntax.Location.Brief;
        string? help = sequence.Type switch
        {
            IntType => $"write `1..{text}`",
            GraphType => $"write `vertices({text})` or `edges({text})`",
            DivisorType => $"write `support({text})` or `chips({text})`",
            TupleType => "a list is written in square brackets, `[a, b]`",
            _ => null,
        };
        return Error(syntax.Location, $"`for` runs over a list, but this is {sequence.Type.Described}", help);
    }

    private Bound BindItems(ListExpr syntax, ChipType element, string noun, string whole, GraphFacts? graph)
    {
        if (Constants.Pack(syntax) is var (json, type) && element.Unify(type.Element))
            return new BoundData(json, type);

        // Only a declared type, not an earlier item, may turn names into vertices.
        bool isDeclared = !element.HasHole;
        var values = new AlikeValues(Binder, isDeclared ? element : new Hole(), $"the {noun}s of {whole}");
        foreach (var item in syntax.Items)
            values.Add(item.Location, isDeclared ? BindAs(item, element, $"each {noun}", graph) : BindValue(item));
        var items = values.Finish();
        var facts = items.FirstOrDefault()?.Facts;
        return new BoundList(items, new ListType(values.Type))
        {
            Facts = items.TrueForAll(item => ReferenceEquals(item.Facts, facts)) ? facts : null,
        };
    }
}
