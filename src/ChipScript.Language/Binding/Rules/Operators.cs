using ChipScript.Language.Runtime;

namespace ChipScript.Language.Binding;

/// <summary>
/// What an operator takes and gives, and the method of <see cref="Ops"/> that does it, if C#'s own will not.
/// </summary>
internal sealed record OperatorRule(ChipType Left, ChipType Right, ChipType Result, string? Method = null);

/// <summary>The typing of every operator.</summary>
internal static class Operators
{
    /// <summary>The rule for an operator on values, or null if there is none. It fills no hole.</summary>
    public static OperatorRule? Find(string op, ChipType left, ChipType right) => op switch
    {
        "+" => Joining(left, right) ?? Arithmetic(op, left, right),
        "^" => Power(left, right),
        "-" or "*" or "/" or "//" or "%" => Arithmetic(op, left, right),
        "in" => Membership(left, right),
        _ => Comparison(op, left, right),
    };

    /// <summary>The type of a sum, difference or product, whose operands may also be chips or bare names.</summary>
    public static ChipType ResultOf(string op, ChipType left, ChipType right) => (left, right) switch
    {
        (ListType, _) when op == "+" => Joining(left, right)?.Result ?? left,
        (CountsType, _) => left,
        (_, CountsType) => right,
        (ErrorType, _) or (_, ErrorType) => ChipType.Error,
        (SumType, _) or (_, SumType) => ChipType.Sum,
        (StringType, _) or (_, StringType) => ChipType.String,
        (VertexType, _) or (_, VertexType) => ChipType.Sum,
        (BareNameType, _) or (_, BareNameType) => ChipType.BareName,
        (Hole, _) => right,
        _ => Find(op, left, right)?.Result ?? left,
    };

    /// <summary>What to write instead, when there is no rule.</summary>
    public static string? Help(ChipType left, string first, string op, ChipType right, string second) =>
        (left, op, right) switch
        {
            (StringType, "+", _) => $"write `{first} + str({second})`, or interpolate: \"…{{{second}}}\"",
            (_, "+", StringType) => $"write `str({first}) + {second}`, or interpolate: \"{{{first}}}…\"",
            (StringType, "%", _) => $"interpolate: \"…{{{second}}}\"; {Syntax.FormatSpecs.Advice}",
            (ListType, "+", not ListType) => $"to append an item, write `{first} + [{second}]`",
            (ListType { Element: VertexType }, "+", ListType { Element: IntType or StringType }) =>
                "write the vertices in braces",
            (ListType, "+", _) => "if the list starts out empty, give it a type, as in `let xs: [divisor] = []`",
            (ListType, "*", IntType) => $"to repeat an item, write `[x for i in 1..{second}]`",
            (VertexType, _, IntType or StringType) => $"name the vertex with its graph: `G[{second}]`",
            (IntType or StringType, "in", ListType { Element: VertexType }) =>
                $"name the vertex with its graph: `G[{first}]`",
            (NumberType, "^", FractionType) =>
                $"an exponent is an int; for a whole square root, write `isqrt({first})`",
            (DictionaryType, "+", _) => $"to add an entry, write `{first}[key] = value`",
            (RecordType, _, RecordType) when !left.HasShapeOf(right) =>
                "records need the same fields, in the same order",
            (IntType or StringType, "in", DictionaryType { Key: VertexType }) =>
                $"name the vertex with its graph: `G[{first}]`",
            (_, "in", DictionaryType map) when left.CouldUnify(map.Value) =>
                $"`in` searches the keys; write `{first} in values({second})`",
            (_, "in", TupleType) => "`in` searches a list, which is written `[a, b]`",
            (_, "in", GraphType) => $"write `{first} in vertices({second})`",
            (_, "in", DivisorType) => $"write `{first} in support({second})`",
            (DivisorType, _, ListType { Element: IntType }) => $"write `chips({first})`, or `{second} on G`",
            _ => null,
        };

    private static OperatorRule? Joining(ChipType left, ChipType right) =>
        Conversions.Common(left, right) is (StringType or ListType) and var type
            ? new OperatorRule(type, type, type, nameof(Ops.Concatenate))
            : null;

    private static OperatorRule? Arithmetic(string op, ChipType left, ChipType right)
    {
        if (left is not (NumberType or Hole) || right is not (NumberType or Hole))
            return null;
        return left is FractionType || right is FractionType ? OnFractions(op) : OnInts(op);
    }

    private static OperatorRule OnFractions(string op)
    {
        string method = op switch
        {
            "+" => nameof(Ops.Add),
            "-" => nameof(Ops.Subtract),
            "*" => nameof(Ops.Multiply),
            "/" => nameof(Ops.DivideExactly),
            "//" => nameof(Ops.FloorDivide),
            _ => nameof(Ops.Modulo),
        };
        var result = op == "//" ? ChipType.Int : ChipType.Fraction;
        return new OperatorRule(ChipType.Fraction, ChipType.Fraction, result, method);
    }

    private static OperatorRule OnInts(string op)
    {
        string? method = op switch
        {
            "*" => nameof(Ops.Multiply),
            "/" => nameof(Ops.Divide),
            "//" => nameof(Ops.FloorDivide),
            "%" => nameof(Ops.Modulo),
            _ => null,
        };
        return new OperatorRule(ChipType.Int, ChipType.Int, ChipType.Int, method);
    }

    private static OperatorRule? Power(ChipType number, ChipType exponent)
    {
        if (number is not (NumberType or Hole) || exponent is not (IntType or Hole))
            return null;
        var type = number is Hole ? ChipType.Int : number;
        return new OperatorRule(type, ChipType.Int, type, nameof(Ops.Power));
    }

    private static OperatorRule? Membership(ChipType item, ChipType whole)
    {
        if (item is StringType && whole is StringType)
            return new OperatorRule(item, whole, ChipType.Bool, nameof(Ops.IsIn));
        if (whole is DictionaryType map)
            return new OperatorRule(map.Key, map, ChipType.Bool, nameof(Ops.IsIn));
        return Conversions.Common(whole, new ListType(item)) is ListType list
            ? new OperatorRule(list.Element, list, ChipType.Bool, nameof(Ops.IsIn))
            : null;
    }

    private static OperatorRule? Comparison(string op, ChipType left, ChipType right)
    {
        // A sum of vertices stays as it is, and takes its graph from the other side.
        bool hasSum = left is SumType || right is SumType;
        var type = hasSum ? (left is SumType ? right : left) as CountsType : Conversions.Common(left, right);
        return (op, type) switch
        {
            (_, null) => null,
            ("~", DivisorType) => Rule(nameof(Ops.AreEquivalent)),
            ("~", _) => null,
            (_, NumberType) or ("==" or "!=", BoolType or StringType) => Rule(null),
            ("==" or "!=", _) => Rule(nameof(Ops.AreEqual)),
            (_, Hole) => new OperatorRule(ChipType.Int, ChipType.Int, ChipType.Bool),
            (_, CountsType or StringType or VertexType) => Rule(nameof(Ops.AreOrdered)),

            // Elsewhere `<` on divisors goes vertex by vertex, so it must not mean their sorting order in a tuple.
            (_, ProductType) when !type.Mentions(part => part is CountsType or GraphType or OrientationType) =>
                Rule(nameof(Ops.Compare)),
            _ => null,
        };

        OperatorRule Rule(string? method) => new(hasSum ? left : type, hasSum ? right : type, ChipType.Bool, method);
    }
}
