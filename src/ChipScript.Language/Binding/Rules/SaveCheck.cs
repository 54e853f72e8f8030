using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Refuses a <c>save</c> that is sure to fail, so that it does not fail after the work is done.</summary>
internal static class SaveCheck
{
    public static (string Problem, string Help)? Problem(ChipType type, Expr path, Expr? format)
    {
        if (type.HasHole || FormatOf(path, format) is not { } name)
            return null;
        if (!Pictures.Formats.Contains(name) && FileFormats.Named(name) is null)
        {
            string problem = format is null or LiteralExpr { Value: "" }
                ? $"the name {path.Location.Brief} does not show a format"
                : $"there is no format {Notation.Quote(name)}";
            string pictures = string.Join(", ", Pictures.Formats);
            return (problem, $"the formats are {FileFormats.Names}; for pictures, {pictures}");
        }

        if (Holds(name, type))
            return null;
        string[] usual = ["json", "txt", "g6", "csv", "tsv", "chip", "svg", "tex"];
        return ($"{type.Described} cannot be saved as {name}",
            $"it can be saved as {string.Join(", ", usual.Where(other => Holds(other, type)))}");
    }

    private static bool Holds(string name, ChipType type)
    {
        if (Pictures.Formats.Contains(name))
            return type is GraphType or CountsType or OrientationType or RecordType { Class.Name: "dhar" };
        return type switch
        {
            GraphType or ListType { Element: GraphType } => true,
            CountsType or OrientationType =>
                FileFormats.Named(name) is FileFormat.Json or FileFormat.Text or FileFormat.Source,
            ListType => name is "json" or "chip" or "csv" or "tsv",
            _ => name is "json" or "chip",
        };
    }

    private static string? FormatOf(Expr path, Expr? format) => format switch
    {
        null or LiteralExpr { Value: "" } => ExtensionOf(path, isWhole: true),
        LiteralExpr { Value: string name } => name.ToLowerInvariant(),
        _ => null,
    };

    /// <summary>The extension, if the end of the path is spelled out.</summary>
    private static string? ExtensionOf(Expr path, bool isWhole) => path switch
    {
        LiteralExpr { Value: string text } =>
            FileOutput.Extension(text) is var found && (isWhole || found != "") ? found : null,
        InterpolatedExpr text => ExtensionOf(text.Parts[^1], isWhole: false),
        BinaryExpr { Operator: "+" } joined => ExtensionOf(joined.Right, isWhole: false),
        ParenthesizedExpr parentheses => ExtensionOf(parentheses.Inner, isWhole),
        _ => null,
    };
}
