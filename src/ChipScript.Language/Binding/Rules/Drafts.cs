using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Binding;

/// <summary>
/// Keeps loops linear that change a long string, or one vertex of a large divisor, again and again. The variable, or
/// the item or part of it, holds a draft, which takes a change without being copied, and which becomes a real value
/// only when it is read as a whole.
/// </summary>
internal static class Drafts
{
    public static BoundAssignment Assign(Variable variable, Bound value)
    {
        var draft = Of(value, variable);
        variable.HoldsDrafts |= draft is not null;
        return new BoundAssignment(variable, draft ?? value, Declares: false);
    }

    /// <summary>A list, a dictionary, a divisor or a script in a variable, with one entry replaced.</summary>
    public static Bound With(Bound whole, Bound index, Bound value, Location site)
    {
        if (whole.Type is CountsType)
        {
            var counts = new BoundOperation(nameof(Ops.WithCount), [Peek(whole), index, value], ChipType.Draft, site);
            return new BoundSettled(counts, whole.Type);
        }

        return HolderOf(whole) is { } variable && Of(value, variable) is { } draft
            ? new BoundOperation(nameof(Ops.WithHeld), [whole, index, draft], whole.Type, site)
            : new BoundOperation(nameof(Ops.With), [whole, index, value], whole.Type, site);
    }

    /// <summary>A value for an operation that can look into a draft.</summary>
    public static Bound Peek(Bound value) => value switch
    {
        BoundVariable or BoundPart => new BoundDraft(value),
        BoundOperation { Method: nameof(Ops.Unshadowed), Arguments: [BoundVariable read, ..] } guarded =>
            guarded with { Arguments = [new BoundDraft(read), .. guarded.Arguments.Skip(1)] },
        BoundOperation { Method: nameof(Ops.Item) } item =>
            item with { Method = nameof(Ops.HeldItem), Declared = ChipType.Draft },
        BoundOperation { Method: nameof(Ops.Substring) } slice =>
            slice with { Method = nameof(Ops.HeldSubstring), Declared = ChipType.Draft },
        BoundBuiltinCall { Builtin.Name: "get", Arguments: [{ } map, { } key, { } otherwise] } call =>
            new BoundOperation(nameof(Ops.HeldOr), [map, key, otherwise], ChipType.Draft, call.Site),
        _ => value,
    };

    /// <summary>Whether a part must be read without making the rest. This is known once the script is bound.</summary>
    public static bool MayBeInDraft(BoundPart part) => HolderOf(part) is { HoldsDraftParts: true };

    /// <summary>The length of a string is known without making the string.</summary>
    public static Bound Improve(BoundBuiltinCall call) =>
        call is { Builtin.Name: "len", Arguments: [{ Type: StringType } text] }
            ? new BoundOperation(nameof(Ops.LengthOf), [Peek(text)], ChipType.Int)
            : call;

    /// <summary>A string differs from a literal, as in <c>s != ""</c>, mostly by its length alone.</summary>
    public static Bound Improve(BoundOperator comparison)
    {
        if (comparison is not { Operator: "==" or "!=", Left: { } text, Right: BoundLiteral { Value: string } literal })
            return comparison;
        var equal = new BoundOperation(nameof(Ops.IsText), [Peek(text), literal], ChipType.Bool);
        return comparison.Operator == "==" ? equal : BoundOperator.Not(equal);
    }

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

    /// <summary>The draft of a value that is made from what a variable holds, and goes back into it.</summary>
    private static Bound? Of(Bound value, Variable variable) => value switch
    {
        BoundSettled { Type: CountsType } settled => settled.Draft,
        BoundProduct product => OfParts(product, variable),
        { Type: StringType } => Appended(variable, value),
        BoundOperation { Arguments: [BoundSum { Terms: [var (_, first), ..] }] } when HolderOf(first) == variable =>
            OfSum(value),
        BoundPart when CanBeDraft(value.Type) && HolderOf(value) == variable => Peek(value),
        _ => null,
    };

    private static bool CanBeDraft(ChipType type) =>
        type is StringType or CountsType || (type is ProductType && type.Parts.Any(CanBeDraft));

    /// <summary>The variable that a value is, or that it is an item, a part or a slice of.</summary>
    private static Variable? HolderOf(Bound value) => value switch
    {
        BoundVariable read => read.Variable,
        BoundDraft draft => HolderOf(draft.Read),
        BoundPart part => HolderOf(part.Target),
        BoundBuiltinCall { Builtin.Name: "get", Arguments: [{ } map, ..] } => HolderOf(map),
        BoundOperation
        {
            Method: nameof(Ops.Unshadowed) or nameof(Ops.Item) or nameof(Ops.HeldItem) or nameof(Ops.Substring),
        } inner => HolderOf(inner.Arguments[0]),
        _ => null,
    };

    private static BoundPartsDraft? OfParts(BoundProduct product, Variable variable)
    {
        var drafts = product.Parts.Select(part => Of(part, variable)).ToList();
        if (drafts.TrueForAll(draft => draft is null))
            return null;

        // To pass parts on as they are is worth its cost only if some statement makes a draft of one.
        variable.HoldsDraftParts |= drafts.Exists(draft => draft is BoundOperation);
        return new BoundPartsDraft(product, [.. drafts.Zip(product.Parts, (draft, part) => draft ?? part)], variable);
    }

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
        if (value.Type is StringType && HolderOf(value) == variable)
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
