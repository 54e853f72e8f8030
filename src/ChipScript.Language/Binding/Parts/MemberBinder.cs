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
        return target.Type switch
        {
            GraphType => VertexOf(target, Vertex(), syntax.Location),
            CountsType => new BoundOperation(nameof(Ops.CountOn), [target, Vertex()], ChipType.Int, syntax.Location),
            ListType list => BindItem(syntax, target, list),
            Hole => NotKnownYet(syntax.Target),
            ErrorType => new BoundError(),
            var other => Error(syntax.Target.Location, $"{other.Described} has no entries to look up"),
        };

        Bound Vertex() => Binder.Vertices.BindOne(syntax.Index, target.Facts);
    }

    public Bound Bind(FieldExpr syntax)
    {
        var target = BindValue(syntax.Target);
        var (name, place) = syntax.Name;
        Binder.Index.Receivers.Add(new Receiver(place, target.Type, target.Facts?.Graph));
        switch (target.Type)
        {
            case GraphType:
                var vertex = Binder.Vertices.Named(name, place, target.Facts, HelpAsCall(syntax));
                return VertexOf(target, vertex, syntax.Location);
            case RecordType record when record.Names.ToList().IndexOf(name) is >= 0 and var field:
                return new BoundField(target, record.MemberFor(field), record.Parts[field]) { Facts = target.Facts };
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
        _ => HelpAsCall(syntax),
    };

    private Bound BindItem(IndexExpr syntax, Bound target, ListType list)
    {
        if (syntax.Index is BinaryExpr { Operator: "..", Location: var range })
        {
            string help = $"write `[{syntax.Target.Location.Brief}[i] for i in {range.Brief}]`";
            return Error(range, "lists have no slices", help);
        }

        var index = BindAs(syntax.Index, ChipType.Int, "an index");
        return new BoundOperation(
            nameof(Ops.Item),
            [target, index],
            list.Element,
            syntax.Location) { Facts = target.Facts };
    }
}
