using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>
/// A loop variable or a parameter is a copy. Whoever changes one and never reads it again meant to change the original.
/// </summary>
internal sealed class LostChanges(Binder binder) : BinderPart(binder)
{
    // An assignment to several variables is lost only if it is lost for each.
    private readonly Dictionary<Statement, int> unreadTargets = [];

    /// <summary>Checks a loop that has been bound, while its variables can still be seen.</summary>
    public void Check(Loop loop, int firstReference)
    {
        foreach (var variable in loop.Variable?.Names.Select(name => Scopes.Find(name.Text)!) ?? [])
        {
            if (Find(variable, loop.Body, firstReference) is { } change)
                Warn(change, variable, "the item", HelpInLoop(loop, variable));
        }
    }

    public void Check(Function function, Block body, int firstReference)
    {
        foreach (var variable in function.Parameters.Select(parameter => parameter.Variable))
        {
            if (Find(variable, body, firstReference) is { } change)
                Warn(change, variable, "the argument", HelpInFunction(function, variable.Name));
        }
    }

    private static string HelpInFunction(Function function, string name) => function.Result is NothingType
        ? $"end the function with `return {name}`, and call it as `{name} = {function.SampleCall}`"
        : $"to hand the change back, make `{name}` a part of what `{function.Name}` returns; otherwise drop it";

    private Statement? Find(Variable variable, Block body, int firstReference)
    {
        // A statement with an error may have been meant to read it.
        if (!variable.IsAssigned || Binder.Diagnostics.ErrorCount > 0)
            return null;
        var unread = Liveness.UnreadChanges(variable, body, Binder.Index.References[firstReference..]);
        foreach (var change in unread)
            unreadTargets[change] = unreadTargets.GetValueOrDefault(change) + 1;
        return unread
            .Where(change => unreadTargets[change] == Liveness.TargetsOf(change).DistinctBy(name => name.Name).Count())
            .MinBy(change => change.Location.Start);
    }

    private void Warn(Statement change, Variable variable, string original, string help) => Binder.Diagnostics.Warn(
        change.Location,
        $"this change is lost: `{variable.Name}` is a copy of {original}, and is never read again",
        help);

    private string HelpInLoop(Loop loop, Variable variable)
    {
        var (pattern, list) = (loop.Variable!, loop.Subject.Location.Brief);
        bool isPlace = loop.Subject is NameExpr or IndexExpr or FieldExpr;
        string? key = pattern is TuplePattern { Items: [NamePattern first, NamePattern second] }
            && first.Name.Text != "_" && second.Name.Text == variable.Name
                ? first.Name.Text
                : null;
        switch (loop.Subject, TypeOf(loop.Subject))
        {
            case (_, DictionaryType) when isPlace && key is not null:
                return $"to change the entry, end the block with `{list}[{key}] = {variable.Name}`";
            case (CallExpr { Function.Text: "enumerate", Arguments: [(_, NameExpr whole)] }, _) when key is not null:
                return $"to change the item, end the block with `{whole.Name}[{key}] = {variable.Name}`";
            case (_, ListType { Element: var element }) when isPlace && (pattern is NamePattern || IsWhole(element)):
                string index = "i";
                while (Scopes.Find(index) is not null)
                    index += "'";
                string item = pattern.Location.Brief;
                return $"to change the item, write `for ({index}, {item}) in enumerate({list})`, "
                    + $"and end the block with `{list}[{index}] = {item}`";
            case (BinaryExpr { Operator: ".." }, _):
                return "the next round takes the next number even so; to choose the steps, use `while`";
            default:
                return "to keep it, write `let kept = []` before the loop, "
                    + $"and end the block with `kept += [{variable.Name}]`";
        }

        // Whether the pattern can be read as the item that it took apart.
        bool IsWhole(ChipType element) => element is TupleType && pattern.Names.Count() == element.Parts.Count
            && ((TuplePattern)pattern).Items.All(part => part is NamePattern);
    }
}
