using ChipScript.Formats;
using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Refuses a <c>save</c> that is sure to fail, so that it does not fail after the work is done.</summary>
internal static class SaveCheck
{
    public static (string Problem, string? Help)? Problem(ChipType type, Expr path, Expr? format)
    {
        if (type.HasHole || FormatOf(path, format) is not { } name)
            return null;
        bool isExtension = format is null or LiteralExpr { Value: "" };
        return Saving.Problem(KindOf(type), type.Described, name, isExtension ? path.Location.Brief : null);
    }

    private static SavedKind KindOf(ChipType type) => type switch
    {
        GraphType => SavedKind.Graph,
        CountsType or OrientationType => SavedKind.OnGraph,
        RecordType { IsOpaque: true } => SavedKind.Fire,
        ListType { Element: GraphType } => SavedKind.Graphs,
        ListType or DictionaryType => SavedKind.Rows,
        StringType => SavedKind.Text,
        _ => SavedKind.Other,
    };

    private static string? FormatOf(Expr path, Expr? format) => format switch
    {
        null or LiteralExpr { Value: "" } => ExtensionOf(path, isWhole: true),
        LiteralExpr { Value: string name } => name.ToLowerInvariant(),
        _ => null,
    };

    /// <summary>The extension, if the end of the path is spelled out.</summary>
    public static string? ExtensionOf(Expr path, bool isWhole) => path switch
    {
        LiteralExpr { Value: string text } =>
            FileOutput.Extension(text) is var found && (isWhole || found != "") ? found : null,
        InterpolatedExpr text => ExtensionOf(text.Parts[^1], isWhole: false),
        BinaryExpr { Operator: "+" } joined => ExtensionOf(joined.Right, isWhole: false),
        ParenthesizedExpr parentheses => ExtensionOf(parentheses.Inner, isWhole),
        _ => null,
    };
}
