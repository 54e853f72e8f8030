using ChipScript.Formats;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>
/// Recognises literal data. The checker learns from it, and large amounts are packed as JSON, since Roslyn takes
/// minutes over 50,000 calls.
/// </summary>
internal static class Constants
{
    private const int FewestPacked = 64;
    private const int LongestKnownPaths = 10_000;

    public static string? VertexName(Bound vertex) =>
        vertex is BoundOperation { Method: nameof(Ops.Vertex), Arguments: [BoundLiteral { Value: string name }, ..] }
            ? name
            : null;

    /// <summary>A long list of literals, or of lists, tuples and records of those.</summary>
    public static (string Json, ListType Type)? Pack(ListExpr list)
    {
        int leaves = 0;
        var type = new Hole();
        return Json(list, type) is { } json && leaves >= FewestPacked ? (json, (ListType)type.Actual) : null;

        string? Json(Expr item, ChipType wanted)
        {
            leaves++;
            switch (item)
            {
                case LiteralExpr { Value: BigInteger number } when wanted.Unify(ChipType.Int):
                    return LargeInts.Format(number);
                case UnaryExpr { Operator: "-", Operand: LiteralExpr { Value: BigInteger number } }
                    when wanted.Unify(ChipType.Int):
                    return LargeInts.Format(-number);
                case LiteralExpr { Value: string text } when wanted.Unify(ChipType.String):
                    return PaperJson.Quote(text);
                case LiteralExpr { Value: bool truth } when wanted.Unify(ChipType.Bool):
                    return truth ? "true" : "false";
                case LiteralExpr { Value: Fraction exact } when wanted.Unify(ChipType.Fraction):
                    return $"\"{exact}\"";
                case ListExpr inner when wanted.Unify(new ListType(new Hole())):
                    return Array(inner.Items.Select(element => Json(element, wanted.Parts[0])));
                case TupleExpr tuple
                    when wanted.Unify(CollectionBinder.TypeOf(tuple, [.. tuple.Items.Select(_ => new Hole())])):
                    string? parts = Array(tuple.Items.Zip(wanted.Parts, Json));
                    return tuple.Names is null || parts is null
                        ? parts
                        : $"[{PaperJson.Quote(string.Join(' ', tuple.Names))},{parts}]";
                default:
                    return null;
            }
        }
    }

    public static string? Pack(List<Bound> vertices) =>
        vertices.Count < FewestPacked
            ? null
            : Array(vertices.Select(vertex => VertexName(vertex) is { } name ? PaperJson.Quote(name) : null));

    public static string? Pack(List<(Bound Coefficient, Bound Term)> terms)
    {
        return terms.Count < FewestPacked ? null : Array(terms.Select(Json));

        static string? Json((Bound Coefficient, Bound Term) term) =>
            term.Coefficient is BoundLiteral { Value: var count } && VertexName(term.Term) is { } name
                ? $"[{Values.Format(count)},{PaperJson.Quote(name)}]"
                : null;
    }

    /// <summary>The graph of a block that has nothing but literal vertices and edges.</summary>
    public static Graph? PlainGraph(List<BoundStatement> body)
    {
        var builder = new GraphBlock();
        foreach (var statement in body)
        {
            if (Line(statement) is not var (marks, count, length, names)
                || (marks.Contains(GraphBlock.Path) && count * length > LongestKnownPaths))
                return null;
            Ops.AddLine(builder, marks, count, length, names);
        }

        try
        {
            return builder.Build();
        }
        catch (Exception error) when (error is OverflowException or ChipFiringException)
        {
            return null;
        }
    }

    /// <summary>Replaces each long run of literal lines by one statement.</summary>
    public static List<BoundStatement> PackGraphLines(List<BoundStatement> body)
    {
        var packed = new List<BoundStatement>();
        for (int start = 0, end; start < body.Count; start = Math.Max(end, start + 1))
        {
            var lines = new List<LiteralLine>();
            for (end = start; end < body.Count && Line(body[end]) is { } line; end++)
                lines.Add(line);
            if (lines.Sum(line => line.Names.Length) < FewestPacked)
            {
                packed.AddRange(body[start..Math.Max(end, start + 1)]);
                continue;
            }

            var first = (BoundOperation)((BoundEvaluation)body[start]).Value;
            string json = Array(lines.Select(line => Array(
                [$"\"{line.Marks}\"", $"{line.Count}", $"{line.Length}", .. line.Names.Select(PaperJson.Quote)])))!;
            packed.Add(
                BoundEvaluation.Of(nameof(Ops.AddPacked), first.Site, first.Arguments[0], new BoundLiteral(json)));
        }

        return packed;
    }

    private static LiteralLine? Line(BoundStatement statement)
    {
        if (statement is not BoundEvaluation { Value: BoundOperation { Method: nameof(Ops.AddLine) } line })
            return null;
        object?[] values = [.. line.Arguments.Skip(1).Select(argument => (argument as BoundLiteral)?.Value)];
        return values is [string marks, BigInteger count, BigInteger length, .. var names] && !names.Contains(null)
            ? new LiteralLine(marks, count, length, [.. names.Cast<string>()])
            : null;
    }

    private static string? Array(IEnumerable<string?> items)
    {
        var all = new List<string>();
        foreach (string? item in items)
        {
            if (item is null)
                return null;
            all.Add(item);
        }

        return $"[{string.Join(',', all)}]";
    }

    private sealed record LiteralLine(string Marks, BigInteger Count, BigInteger Length, string[] Names);
}
