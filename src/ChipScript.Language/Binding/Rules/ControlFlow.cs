namespace ChipScript.Language.Binding;

internal static class ControlFlow
{
    /// <summary>Whether running the statements never gets past them.</summary>
    public static bool Leaves(IEnumerable<BoundStatement> statements) => statements.Any(Leaves);

    private static bool Leaves(BoundStatement statement) => statement switch
    {
        // A broken statement might have been a `return`.
        BoundReturn or BoundEvaluation { Value: BoundError } => true,
        BoundIf { Otherwise: { } otherwise } choice =>
            Leaves(otherwise) && choice.Branches.All(branch => Leaves(branch.Body)),
        BoundLoop { Item: null, Subject: BoundLiteral { Value: true }, HasBreak: false } => true,

        // This is `assert false`.
        BoundIf { Branches: [(BoundOperator { Operator: "!", Right: BoundLiteral { Value: false } }, _)] } => true,
        _ => false,
    };
}
