namespace ChipScript.Language.Binding;

/// <summary>When a value of one type may stand for another.</summary>
internal static class Conversions
{
    /// <summary>Whether a value of this type can name a vertex.</summary>
    public static bool NamesVertex(ChipType? type) => type is VertexType or StringType or IntType or ErrorType or Hole;

    /// <summary>The type that values of both can have, or null. It fills no hole.</summary>
    public static ChipType? Common(ChipType left, ChipType right)
    {
        if (!left.CouldUnify(right))
            return null;
        return left is Hole ? right : left;
    }

    /// <summary>The value as one of the wanted type, or null if it cannot be one.</summary>
    public static Bound? Convert(Bound value, ChipType wanted) => wanted.Unify(value.Type) ? value : null;

    /// <summary>What to write instead, when there is no conversion.</summary>
    public static string? Help(string text, ChipType found, ChipType wanted) => (found, wanted) switch
    {
        (IntType, BoolType) => $"compare it: `{text} != 0`",
        (VertexType, IntType) =>
            "braces hold vertices; a list of ints is `[1, 2, 3]`, and `int(v)` gives a vertex's number",
        (StringType, IntType) => $"write `int({text})`",
        (_, StringType) => $"write `str({text})`",
        (CountsType or OrientationType, GraphType) => $"write `graph_of({text})`",
        (ListType { Element: IntType }, DivisorType) => $"write `{text} on G`",
        (IntType, DivisorType) when text == "0" => "write `zero(G)`",
        (ListType { Element: VertexType }, DivisorType) when text == "{}" => "write `{} on G`",
        (DivisorType, ScriptType) => "a script is declared with `script s on G = {…}`",
        _ => null,
    };
}
