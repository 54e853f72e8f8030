using ChipScript.Language.Runtime;

namespace ChipScript.Language.Binding;

/// <summary>When a value of one type may stand for another.</summary>
internal static class Conversions
{
    /// <summary>Whether a value of this type can name a vertex.</summary>
    public static bool NamesVertex(ChipType? type) => type is VertexType or StringType or IntType or ErrorType or Hole;

    /// <summary>The narrowest type that values of both can have, or null. It fills no hole.</summary>
    public static ChipType? Common(ChipType left, ChipType right)
    {
        if (left.CouldUnify(right))
            return left is Hole ? right : left;
        if (left is NumberType && right is NumberType)
            return ChipType.Fraction;
        if (!left.HasShapeOf(right))
            return null;
        var parts = left.Parts.Zip(right.Parts, Common).ToList();
        return parts.Contains(null) ? null : left.WithParts(parts!);
    }

    /// <summary>Whether <see cref="Convert"/> would succeed. It fills no hole.</summary>
    public static bool Exists(ChipType from, ChipType to) => (from, to) switch
    {
        (DictionaryType map, ListType) => Exists(map.Entries, to),
        (_, EitherType) => to.Parts.Any(option => Exists(from, option)),
        _ => Widens(from, to, fillsHoles: false),
    };

    /// <summary>The value as one of the wanted type, or null if it cannot be one.</summary>
    public static Bound? Convert(Bound value, ChipType wanted)
    {
        if (wanted.Unify(value.Type))
            return value;
        if (!Exists(value.Type, wanted = wanted.Actual))
            return null;
        switch (value.Type, wanted)
        {
            case (DictionaryType map, ListType):
                return Convert(new BoundOperation(nameof(Ops.Entries), [value], map.Entries), wanted);
            case (_, EitherType):
                var chosen = Convert(value, wanted.Parts.First(option => Exists(value.Type, option)));
                return chosen is null ? null : new BoundConversion(chosen, wanted);
            default:
                return Widens(value.Type, wanted, fillsHoles: true) ? new BoundConversion(value, wanted) : null;
        }
    }

    /// <summary>What to write instead, when there is no conversion.</summary>
    public static string? Help(string text, ChipType found, ChipType wanted) => (found, wanted) switch
    {
        (IntType, BoolType) => $"compare it: `{text} != 0`",
        (VertexType, IntType) =>
            "braces hold vertices; a list of ints is `[1, 2, 3]`, and `int(v)` gives a vertex's number",
        (FractionType, IntType) when Runtime.Fraction.Parse(text) is { Denominator.IsOne: true } whole =>
            $"write `{whole}`; a variable for fractions starts as `let x: fraction = 0`",

        // Whoever spells out a fraction does not want it rounded, and an update such as `n += x` cannot be.
        (FractionType, IntType) when Runtime.Fraction.Parse(text) is not null || text.Contains("= ") =>
            "only a whole number will do; a variable for fractions starts as `let x: fraction = 0`",
        (FractionType, IntType) =>
            $"to round, write `floor({text})` or `ceil({text})`; "
            + "a variable for fractions starts as `let x: fraction = 0`",
        (StringType, FractionType) => $"write `fraction({text})`",
        (TupleType or RecordType, ListType) => "a list is written in square brackets, `[a, b]`",
        (ListType, TupleType) => "a tuple is written in parentheses, `(a, b)`",
        (ListType, DictionaryType) => $"an empty dictionary is `[:]`; from pairs, write `[k: v for (k, v) in {text}]`",
        (DictionaryType, DivisorType) => $"write `{text} on G`",
        (DictionaryType, ListType) => $"write `keys({text})` or `values({text})`",
        (RecordType, RecordType) => "records need the same fields, in the same order",
        (TupleType { Parts: [var key, _] }, _) when key.CouldUnify(wanted) =>
            $"write `{text}[0]`; a `for` over a dictionary gives pairs, as in `for (key, value) in m`",
        (StringType, IntType) => $"write `int({text})`",
        (_, StringType) => $"write `str({text})`",
        (CountsType or OrientationType, GraphType) => $"write `graph_of({text})`",
        (ListType { Element: IntType }, DivisorType) => $"write `{text} on G`",
        (IntType, DivisorType) when text == "0" => "write `zero(G)`",
        (ListType { Element: VertexType }, DivisorType) when text == "{}" => "write `{} on G`",
        (DivisorType, ScriptType) => "a script is declared with `script s on G = {…}`",
        _ => null,
    };

    /// <summary>An int stands for a fraction at any depth, and the keys of a dictionary may name vertices.</summary>
    private static bool Widens(ChipType from, ChipType to, bool fillsHoles) => (from.Actual, to.Actual) switch
    {
        _ when from.CouldUnify(to) => !fillsHoles || from.Unify(to),
        (IntType, FractionType) => true,
        (DictionaryType { Key: IntType or StringType } names, DictionaryType { Key: VertexType } vertices) =>
            Widens(names.Value, vertices.Value, fillsHoles),
        var (source, target) => source.HasShapeOf(target)
            && source.Parts.Zip(target.Parts).All(pair => Widens(pair.First, pair.Second, fillsHoles)),
    };
}
