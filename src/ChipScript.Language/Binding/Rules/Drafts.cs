using ChipScript.Language.Runtime;

namespace ChipScript.Language.Binding;

/// <summary>
/// Keeps loops linear that change a long string, or one vertex of a large divisor, again and again. Such a variable
/// holds a draft, which takes a change without being copied, and which becomes a real value only when it is read as a
/// whole.
/// </summary>
internal static class Drafts
{
    public static BoundAssignment Assign(Variable variable, Bound value)
    {
        var draft = value switch
        {
            BoundSettled settled => settled.Draft,
            { Type: StringType } => Appended(variable, value),
            BoundOperation { Arguments: [BoundSum { Terms: [var (_, first), ..] }] } when Reads(first, variable) =>
                OfSum(value),
            _ => null,
        };
        variable.HoldsDrafts |= draft is not null;
        return new BoundAssignment(variable, draft ?? value, Declares: false);
    }

    /// <summary>A value for an operation that can look into a draft.</summary>
    public static Bound Peek(Bound value) => value switch
    {
        BoundVariable read => new BoundDraft(read),
        BoundOperation { Method: nameof(Ops.Unshadowed), Arguments: [BoundVariable read, ..] } guarded =>
            guarded with { Arguments = [new BoundDraft(read), .. guarded.Arguments.Skip(1)] },
        _ => value,
    };

    /// <summary>The length of a string variable is known without making the string.</summary>
    public static Bound Improve(BoundBuiltinCall call) =>
        call is { Builtin.Name: "len", Arguments: [BoundVariable { Type: StringType } text] }
            ? new BoundOperation(nameof(Ops.LengthOf), [Peek(text)], ChipType.Int)
            : call;

    /// <summary>
    /// A list of small sums on a large graph keeps them as drafts, since each divisor would be as large.
    /// </summary>
    public static Bound Improve(BoundComprehension list)
    {
        if (OfSum(list.Item) is not { } draft)
            return list;
        var drafts = list with { Item = draft, Declared = new ListType(ChipType.Draft) };
        return new BoundSettled(drafts, list.Type);
    }

    private static bool Reads(Bound value, Variable variable) => value switch
    {
        BoundVariable read => read.Variable == variable,
        BoundOperation { Method: nameof(Ops.Unshadowed) } guarded => Reads(guarded.Arguments[0], variable),
        _ => false,
    };

    private static BoundOperation? OfSum(Bound value)
    {
        if (value is not BoundOperation { Method: nameof(Ops.ToDivisor) or nameof(Ops.ToScript) } operation
            || operation.Arguments[^1] is not BoundSum { Terms: [var (coefficient, first), ..] } sum)
            return null;
        if (first.Type is CountsType)
            sum = sum with { Terms = [(coefficient, Peek(first)), .. sum.Terms.Skip(1)] };
        Bound[] arguments = [new BoundLiteral(value.Type is ScriptType), .. operation.Arguments.SkipLast(1), sum];
        return new BoundOperation(nameof(Ops.ToDraft), arguments, ChipType.Draft, operation.Site);
    }

    /// <summary>The draft for <c>s + …</c> or <c>"{s}…"</c>.</summary>
    private static Bound? Appended(Variable variable, Bound value)
    {
        if (Reads(value, variable))
            return Peek(value);
        if (value is not BoundOperation { Method: nameof(Ops.Concatenate) or nameof(Ops.Interpolate) } joined
            || Appended(variable, joined.Arguments[0]) is not { } start)
            return null;
        return new BoundOperation(
            nameof(Ops.Append),
            [start, .. joined.Arguments.Skip(1)],
            ChipType.Draft,
            joined.Site);
    }
}
