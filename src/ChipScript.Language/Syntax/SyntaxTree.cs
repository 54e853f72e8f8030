using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Syntax;

// Nodes are classes, so that the binder can remember them by identity.
internal abstract class Node
{
    public Location Location { get; set; }
}

internal abstract class Expr : Node
{
    /// <summary>What is left without the parentheses around it.</summary>
    public Expr Unwrapped => this is ParenthesizedExpr parentheses ? parentheses.Inner.Unwrapped : this;
}

internal abstract class Statement : Node;

internal readonly record struct Word(string Text, Location Location);

internal sealed record Argument(Word? Label, Expr Value);

internal sealed record Parameter(Word Name, TypeSyntax Type, Expr? Default);

internal abstract record TypeSyntax;

internal sealed record NamedTypeSyntax(Word Name) : TypeSyntax;

internal sealed record ListTypeSyntax(TypeSyntax Element) : TypeSyntax;

/// <summary>The statements of a file, and those at any depth that declare or change a variable.</summary>
internal sealed record ParsedScript(IReadOnlyList<Statement> Statements, IReadOnlyList<Statement> Changes);

/// <summary>A <c>for</c> clause of a comprehension, or without a variable an <c>if</c> clause.</summary>
internal sealed record Clause(Word? Variable, Expr Value);

internal sealed record Block(IReadOnlyList<Statement> Statements, Location Location);

/// <summary>Stands where an error was already reported.</summary>
internal sealed class BrokenExpr : Expr;

/// <summary>A BigInteger, bool or string.</summary>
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

internal sealed class ComprehensionExpr(Expr item, IReadOnlyList<Clause> clauses, bool parallel) : Expr
{
    public Expr Item => item;

    public IReadOnlyList<Clause> Clauses => clauses;

    public bool IsParallel => parallel;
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

    public bool HasArrows => arrows;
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

/// <summary>
/// A statement with a syntax error. It still declares its name, so that uses of it raise no further errors.
/// </summary>
internal sealed class BrokenStatement(Word? declared, bool isFunction) : Statement
{
    public Word? Declared => declared;

    public bool IsFunction => isFunction;
}

/// <summary><c>let</c>, or a declaration whose keyword gives the type.</summary>
internal sealed class Declaration(Word name, TypeSyntax? type, Expr? graph, Expr value) : Statement
{
    public Word Name => name;

    public TypeSyntax? Type => type;

    public Expr? Graph => graph;

    public Expr Value => value;
}

internal sealed class FunctionDeclaration(
    Word name,
    IReadOnlyList<Parameter> parameters,
    TypeSyntax? result,
    Block body,
    bool returnsValue) : Statement
{
    public Word Name => name;

    public IReadOnlyList<Parameter> Parameters => parameters;

    public TypeSyntax? Result => result;

    public Block Body => body;

    /// <summary>Whether some <c>return</c> in the body has a value.</summary>
    public bool ReturnsValue => returnsValue;
}

internal sealed class Assignment(Expr target, Expr value) : Statement
{
    public Expr Target => target;

    public Expr Value => value;
}

/// <summary><c>fire</c>, <c>borrow</c> or <c>reduce</c>, with the library function that does the same.</summary>
internal sealed class Move(string function, Expr divisor, Expr? operand) : Statement
{
    public string Function => function;

    public Expr Divisor => divisor;

    public Expr? Operand => operand;
}

/// <summary>In a graph block: a <c>vertex</c> line, or a chain of edges.</summary>
internal sealed class GraphLine(IReadOnlyList<Expr> vertices, bool joined, Expr? multiplicity) : Statement
{
    public IReadOnlyList<Expr> Vertices => vertices;

    public bool IsChain => joined;

    public Expr? Multiplicity => multiplicity;
}

/// <summary><c>for</c>, or without a variable <c>while</c>.</summary>
internal sealed class Loop(Word? variable, Expr subject, Block body) : Statement
{
    public Word? Variable => variable;

    public Expr Subject => subject;

    public Block Body => body;
}

/// <summary>
/// <c>break</c>, <c>continue</c>, <c>return</c>, <c>print</c>, <c>assert</c> or <c>use</c>, and what follows it.
/// </summary>
internal sealed class KeywordStatement(string keyword, IReadOnlyList<Expr> operands) : Statement
{
    public string Keyword => keyword;

    public IReadOnlyList<Expr> Operands => operands;
}

internal sealed class ExpressionStatement(Expr value) : Statement
{
    public Expr Value => value;
}
