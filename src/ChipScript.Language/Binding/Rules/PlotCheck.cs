using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>
/// Says which types <c>plot</c> takes, and refuses a call that is sure to fail before the work is done.
/// </summary>
internal static class PlotCheck
{
    public static (string Problem, string? Help)? Problem(ChipType type, Expr? kind, Expr? file)
    {
        if (!IsSeries(type) && !(type is DictionaryType named && IsSeries(named.Value)))
        {
            return ($"`plot` does not take {type.Described}", type is GraphType or CountsType or OrientationType
                ? "for a picture of it, use `show`"
                : "it takes pairs such as `[(1, 4), (2, 9)]`, a tally, records, or a dictionary of named series");
        }

        if (kind is LiteralExpr { Value: "histogram" } && !IsSample((type as DictionaryType)?.Value ?? type))
            return (Plotting.NoSample.Message, Plotting.NoSample.Help);
        string? extension = file is null or LiteralExpr { Value: "" }
            ? null
            : SaveCheck.ExtensionOf(file, isWhole: true);
        return Plotting.ProblemWith((kind as LiteralExpr)?.Value as string, extension) is { } error
            ? (error.Message, error.Help)
            : null;
    }

    private static bool IsNumber(ChipType type) => type is NumberType or Hole;

    private static bool IsSample(ChipType type) => type switch
    {
        ListType { Element: RecordType record } => record.Parts is [var value, _] && IsNumber(value),
        ListType list => IsNumber(list.Element),
        _ => type is Hole,
    };

    private static bool IsSeries(ChipType type) => type switch
    {
        DictionaryType map => IsNumber(map.Value),
        ListType { Element: TupleType pair } => pair.Parts is [_, var y] && IsNumber(y),
        ListType { Element: RecordType record } => record.Parts.Skip(1).Any(IsNumber),
        ListType list => IsNumber(list.Element),
        _ => false,
    };
}
