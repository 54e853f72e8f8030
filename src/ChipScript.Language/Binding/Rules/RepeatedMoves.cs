using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>A vertex that a move names twice moves once. Only the run can show whether there is one.</summary>
internal static class RepeatedMoves
{
    /// <summary>What the hints call the script that they declare, if that name is free.</summary>
    public const string ScriptName = "counts";

    private const int MostQuoted = 12;

    /// <summary>Vertices that were a list of ints, with the help to give if those look like counts.</summary>
    public static Bound WatchInts(Bound vertices, Expr syntax, string script, string graph, string sign = "")
    {
        string list = syntax.Location.Brief;
        string help = $"for counts, declare `script {script} on {graph} = {list}` and "
            + $"{(sign == "" ? "use that" : $"fire `{sign}{script}`")}; for the set, write `unique({list})`";
        Bound[] arguments = [vertices, new BoundSite(syntax.Location), new BoundLiteral(help)];
        return new BoundOperation(nameof(Ops.FromInts), arguments, vertices.Type);
    }

    /// <summary>The vertices of a move, with the help to give if one of them is repeated.</summary>
    public static Bound Watch(Bound vertices, Expr syntax, Builtin move, string script, string graph)
    {
        var items = (syntax as SetExpr)?.Items ?? (syntax as ListExpr)?.Items;
        if (vertices.Type.HasError || items is { Count: < 2 })
            return vertices;

        string text = syntax.Location.Brief;
        string list = items is null || text[0] is '{' or '[' ? text : $"{{{text}}}";
        string sign = move.Name == "borrowed" ? "-" : "";

        // Here the graph is known for sure, so the help for ints can name it.
        if (vertices is BoundOperation { Method: nameof(Ops.FromInts), Arguments: [var named, ..] })
            vertices = WatchInts(named, syntax, script, graph, sign);
        string counts = items is { Count: <= MostQuoted }
            ? string.Join(", ", items
                .GroupBy(item => item.Location.Brief.Trim('"'))
                .Select(same => $"{same.First().Location.Brief}: {sign}{same.Count()}"))
            : $"row.value: {sign}row.count for row in tally({list})";
        string help = $"to count repeats, write `script {script} on {graph} = {{{counts}}}` "
            + $"and fire `{script}`; for the set, write `unique({(items is null ? text : $"{{{list[1..^1]}}}")})`";
        Bound[] arguments = [vertices, new BoundSite(syntax.Location), new BoundLiteral(help)];
        return new BoundOperation(nameof(Ops.ToMove), arguments, vertices.Type);
    }
}
