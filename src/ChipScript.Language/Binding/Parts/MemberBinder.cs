using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Looking inside a value, with <c>[ ]</c> and <c>.</c>.</summary>
internal sealed class MemberBinder(Binder binder) : BinderPart(binder)
{
    public Bound Bind(IndexExpr syntax)
    {
        if (syntax.Target is NameExpr { Name: var name } && Scopes.Find(name) is null
            && Habits.ForSquareBrackets(name, [syntax.Index.Location.Brief]) is { } asCall)
            return Error(
                syntax.Target.Location,
                $"there is no variable `{name}`, and a call takes parentheses",
                asCall);
        var target = BindValue(syntax.Target);
        if (syntax.Index.Unwrapped is BinaryExpr { Operator: ".." } range && target.Type is ListType or StringType)
            return BindSlice(syntax, target, range);
        return Entry(target, BindIndex(syntax, target), syntax.Location);
    }

    /// <summary>What stands in the brackets, as the target needs it.</summary>
    public Bound BindIndex(IndexExpr syntax, Bound target) => target.Type switch
    {
        GraphType or CountsType => Binder.Vertices.BindOne(syntax.Index, target.Facts),
        DictionaryType map => BindAs(syntax.Index, map.Key, "a key of this dictionary"),
        ListType when TypeOf(syntax.Index) is StringType or GraphType or CountsType or ProductType => Error(
            syntax.Index.Location,
            $"an index must be an int, but this is {TypeOf(syntax.Index).Described}",
            "for other keys use a dictionary, which starts as `[:]`"),
        ListType or StringType => BindAs(syntax.Index, ChipType.Int, "an index"),
        TupleType tuple => BindPosition(syntax.Index, tuple),
        RecordType record => Error(
            syntax.Location,
            $"{record.Described} has fields, not entries",
            $"write `{syntax.Target.Location.Brief}.{FieldMeant(syntax.Index, record)}`"),
        Hole => NotKnownYet(syntax.Target),
        ErrorType => new BoundError(),
        var other => Error(syntax.Target.Location, $"{other.Described} has no entries to look up"),
    };

    public static Bound Entry(Bound target, Bound index, Location site) => (target.Type, index) switch
    {
        (GraphType, _) => VertexOf(target, index, site),
        (CountsType, _) => new BoundOperation(nameof(Ops.CountOn), [Drafts.Peek(target), index], ChipType.Int, site),
        (ListType list, _) =>
            new BoundOperation(nameof(Ops.Item), [target, index], list.Element, site) { Facts = target.Facts },
        (DictionaryType map, _) => new BoundOperation(nameof(Ops.Item), [target, index], map.Value, site),
        (StringType, _) => new BoundOperation(nameof(Ops.Character), [Drafts.Peek(target), index], target.Type, site),
        (TupleType, BoundLiteral { Value: BigInteger position }) => new BoundPart(target, (int)position),
        _ => new BoundError(),
    };

    public Bound Bind(FieldExpr syntax)
    {
        var target = BindValue(syntax.Target);
        var (name, place) = syntax.Name;
        Binder.Index.Receivers.Add(new Receiver(place, target.Type, target.Facts?.Graph));
        switch (target.Type)
        {
            case GraphType:
                var vertex = Binder.Vertices.Named(name, place, target.Facts, HelpAsCall(syntax), syntax.Target);
                return VertexOf(target, vertex, syntax.Location);
            case RecordType record when record.PositionOf(name) is { } position:
                Binder.Index.Refer(place, new Variable(name, place, record.Parts[position]));
                return new BoundPart(target, position) { Facts = target.Facts };
            case Hole:
                return NotKnownYet(syntax.Target);
            case { HasError: true }:
                return new BoundError();
            default:
                return Error(
                    place,
                    $"{target.Type.Described} has no field `{name}`",
                    HelpForField(syntax, target.Type));
        }
    }

    private static BoundOperation VertexOf(Bound graph, Bound vertex, Location site) =>
        new(nameof(Ops.VertexOf), [graph, vertex], ChipType.Vertex, site) { Facts = graph.Facts };

    private static string? HelpAsCall(FieldExpr syntax)
    {
        string name = syntax.Name.Text;
        string whole = syntax.Target.Location.Brief;
        return Catalog.Named(Habits.Renamed(name) ?? name) is [var builtin, ..]
            ? $"write `{builtin.Name}({whole})`"
            : Habits.ForCall(name, [whole]);
    }

    private static string? HelpForField(FieldExpr syntax, ChipType type) => type switch
    {
        RecordType record => $"its fields are {string.Join(", ", record.Names)}",
        CountsType =>
            HelpAsCall(syntax) ?? $"write `{syntax.Target.Location.Brief}[{Notation.Name(syntax.Name.Text)}]`",
        TupleType => HelpAsCall(syntax) ?? $"its items have no names; the first is `{syntax.Target.Location.Brief}[0]`",
        DictionaryType => HelpAsCall(syntax) ?? $"write `{syntax.Target.Location.Brief}[\"{syntax.Name.Text}\"]`",
        ListType { Element: RecordType row } when row.Names.Contains(syntax.Name.Text) =>
            $"write `[row.{syntax.Name.Text} for row in {syntax.Target.Location.Brief}]`",
        _ => HelpAsCall(syntax),
    };

    private static string FieldMeant(Expr index, RecordType record) => index switch
    {
        LiteralExpr { Value: string name } when record.Names.Contains(name) => name,
        LiteralExpr { Value: BigInteger position } when position < record.Names.Count => record.Names[(int)position],
        _ => record.Names[0],
    };

    /// <summary>The type of an item depends on its position, so that must be known now.</summary>
    private Bound BindPosition(Expr syntax, TupleType tuple) => BindAs(syntax, ChipType.Int, "an index") switch
    {
        BoundLiteral { Value: BigInteger position } when position < 0 || position >= tuple.Parts.Count => Error(
            syntax.Location,
            $"there is no item {Ops.Brief(position)} in {tuple.Described}",
            $"indices run from 0 to {tuple.Parts.Count - 1}"),
        (BoundLiteral or { Type: ErrorType }) and var index => index,
        _ => Error(
            syntax.Location,
            "the index of a tuple must be a plain number",
            "a list, `[a, b]`, takes any index"),
    };

    private Bound BindSlice(IndexExpr syntax, Bound target, BinaryExpr range)
    {
        var first = BindAs(range.Left, ChipType.Int, "an index");
        var last = BindAs(range.Right, ChipType.Int, "an index");
        if (last is BoundLiteral { Value: BigInteger { Sign: < 0 } back })
        {
            string whole = syntax.Target.Location.Brief;
            string help = $"write `{whole}[{range.Left.Location.Brief}..len({whole}) - {LargeInts.Format(-back)}]`";
            return Error(syntax.Location, "an index does not count from the end", help);
        }

        var (method, sliced) = target.Type is StringType
            ? (nameof(Ops.Substring), Drafts.Peek(target))
            : (nameof(Ops.Slice), target);
        return new BoundOperation(method, [sliced, first, last], target.Type, syntax.Location) { Facts = target.Facts };
    }
}
