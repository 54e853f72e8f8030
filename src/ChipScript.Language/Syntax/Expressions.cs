namespace ChipScript.Language.Syntax;

internal abstract class Expr : SyntaxNode
{
    /// <summary>What is left without the parentheses around it.</summary>
    public Expr Unwrapped => this is ParenthesizedExpr parentheses ? parentheses.Inner.Unwrapped : this;

    /// <summary>Whether this is braces with arrows in them.</summary>
    public virtual bool HasArrows => false;
}

/// <summary>Stands where an error was already reported.</summary>
internal sealed class BrokenExpr : Expr;

/// <summary>A BigInteger, Fraction, bool or string.</summary>
internal sealed class LiteralExpr(object value) : Expr
{
    public object Value => value;
}

internal sealed class NameExpr(string name) : Expr
{
    public string Name => name;
}

internal sealed class InterpolatedExpr(IReadOnlyList<Expr> parts) : Expr
{
    public IReadOnlyList<Expr> Parts => parts;
}

internal sealed class ParenthesizedExpr(Expr inner) : Expr
{
    public Expr Inner => inner;
}

internal sealed class UnaryExpr(string op, Expr operand) : Expr
{
    public string Operator => op;

    public Expr Operand => operand;
}

internal sealed class BinaryExpr(Expr left, string op, Expr right) : Expr
{
    public Expr Left => left;

    public string Operator => op;

    public Expr Right => right;

    public bool IsComparison => op is "==" or "!=" or "<" or "<=" or ">" or ">=" or "~" or "in";
}

/// <summary>A call; one written as a method, <c>D.rank()</c>, has its receiver as the first argument.</summary>
internal sealed class CallExpr(Word function, IReadOnlyList<Argument> arguments, bool asMethod = false) : Expr
{
    public Word Function => function;

    public IReadOnlyList<Argument> Arguments => arguments;

    public bool AsMethod => asMethod;

    public bool HasParentheses => Arguments.Count == 0 || Location.End > Arguments[^1].Value.Location.End;
}

internal sealed class IndexExpr(Expr target, Expr index) : Expr
{
    public Expr Target => target;

    public Expr Index => index;
}

internal sealed class FieldExpr(Expr target, Word name) : Expr
{
    public Expr Target => target;

    public Word Name => name;
}

internal sealed class ListExpr(IReadOnlyList<Expr> items) : Expr
{
    public IReadOnlyList<Expr> Items => items;
}

/// <summary><c>(a, b)</c>, or with names the record <c>(x: a, y: b)</c>.</summary>
internal sealed class TupleExpr(IReadOnlyList<Expr> items, IReadOnlyList<string>? names) : Expr
{
    public IReadOnlyList<Expr> Items => items;

    public IReadOnlyList<string>? Names => names;
}

internal sealed class DictionaryExpr(ListExpr keys, ListExpr values) : Expr
{
    public ListExpr Keys => keys;

    public ListExpr Values => values;
}

/// <summary>What the entries between brackets or braces make.</summary>
internal enum Collection
{
    List,
    Dictionary,
    Vertices,
    Counts,
    Arrows,
}

/// <summary>Its entry is one expression, a key and a value, or the ends of a chain of arrows.</summary>
internal sealed class ComprehensionExpr(
    Collection kind, IReadOnlyList<Expr> entry, IReadOnlyList<Clause> clauses, bool parallel) : Expr
{
    public Collection Kind => kind;

    public IReadOnlyList<Expr> Entry => entry;

    public IReadOnlyList<Clause> Clauses => clauses;

    public bool IsParallel => parallel;

    public override bool HasArrows => kind == Collection.Arrows;
}

internal sealed class LambdaExpr(Pattern parameter, Expr body) : Expr
{
    public Pattern Parameter => parameter;

    public Expr Body => body;
}

/// <summary><c>{a, b}</c>, or <c>{}</c>.</summary>
internal sealed class SetExpr(IReadOnlyList<Expr> items) : Expr
{
    public IReadOnlyList<Expr> Items => items;
}

/// <summary><c>{a: 1}</c>, or with arrows <c>{a -> b}</c>.</summary>
internal sealed class PairsExpr(IReadOnlyList<(Expr Key, Expr Value)> pairs, bool arrows) : Expr
{
    public IReadOnlyList<(Expr Key, Expr Value)> Pairs => pairs;

    public override bool HasArrows => arrows;
}

internal sealed class GraphExpr(Block body) : Expr
{
    public Block Body => body;
}

/// <summary>An <c>if</c>, which is a statement when it stands alone.</summary>
internal sealed class IfExpr(IReadOnlyList<(Expr Condition, Block Body)> branches, Block? otherwise) : Expr
{
    public IReadOnlyList<(Expr Condition, Block Body)> Branches => branches;

    public Block? Otherwise => otherwise;
}
