using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>A vertex that a move names twice moves once. Only the run can show whether there is one.</summary>
internal static class RepeatedMoves
{
    private const int MostQuoted = 12;

    /// <summary>The vertices of a move, with the help to give if one of them is repeated.</summary>
    public static Bound Watch(Bound vertices, Expr syntax, Expr divisor, Builtin move)
    {
        var items = (syntax as SetExpr)?.Items ?? (syntax as ListExpr)?.Items;
        if (vertices.Type.HasError || items is { Count: < 2 })
            return vertices;

        string text = syntax.Location.Brief;
        string list = items is null || text[0] is '{' or '[' ? text : $"{{{text}}}";
        string sign = move.Name == "borrowed" ? "-" : "";
        string counts = items is { Count: <= MostQuoted }
            ? string.Join(", ", items
                .GroupBy(item => item.Location.Brief.Trim('"'))
                .Select(same => $"{same.First().Location.Brief}: {sign}{same.Count()}"))
            : $"row.value: {sign}row.count for row in tally({list})";
        string help = $"to count repeats, write `script counts on graph_of({divisor.Location.Brief}) = {{{counts}}}` "
            + $"and fire `counts`; for the set, write `unique({(items is null ? text : $"{{{list[1..^1]}}}")})`";
        Bound[] arguments = [vertices, new BoundSite(syntax.Location), new BoundLiteral(help)];
        return new BoundOperation(nameof(Ops.ToMove), arguments, vertices.Type);
    }
}
