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

    /// <summary>Whether this is braces with arrows in them.</summary>
    public virtual bool HasArrows => false;
}

internal abstract class Statement : Node;

internal readonly record struct Word(string Text, Location Location);

internal sealed record Argument(Word? Label, Expr Value);

internal sealed record Parameter(Word Name, TypeSyntax Type, Expr? Default)
{
    /// <summary>See <see cref="Omissions"/>.</summary>
    public bool LacksType => Type is NamedTypeSyntax { Name.Text: "" };
}

internal abstract record TypeSyntax;

internal sealed record NamedTypeSyntax(Word Name) : TypeSyntax;

internal sealed record ListTypeSyntax(TypeSyntax Element) : TypeSyntax;

internal sealed record DictionaryTypeSyntax(TypeSyntax Key, TypeSyntax Value) : TypeSyntax;

/// <summary>The type of a tuple, or with names that of a record.</summary>
internal sealed record TupleTypeSyntax(IReadOnlyList<TypeSyntax> Items, IReadOnlyList<string>? Names) : TypeSyntax;

/// <summary>
/// What a <c>let</c>, a <c>for</c> or a key declares: one name, or one pattern for each part of a value.
/// </summary>
internal abstract record Pattern(Location Location)
{
    public abstract IEnumerable<Word> Names { get; }
}

internal sealed record NamePattern(Word Name) : Pattern(Name.Location)
{
    public override IEnumerable<Word> Names => [Name];
}

/// <summary>In here, <c>_</c> declares nothing.</summary>
internal sealed record TuplePattern(IReadOnlyList<Pattern> Items, Location Location) : Pattern(Location)
{
    public override IEnumerable<Word> Names => Items.SelectMany(item => item.Names).Where(name => name.Text != "_");
}

/// <summary>The statements of a file, and those at any depth that declare or change a variable.</summary>
internal sealed record ParsedScript(IReadOnlyList<Statement> Statements, IReadOnlyList<Statement> Changes);

/// <summary>A <c>for</c> clause of a comprehension, or without a variable an <c>if</c> clause.</summary>
internal sealed record Clause(Pattern? Variable, Expr Value);

internal sealed record Block(IReadOnlyList<Statement> Statements, Location Location);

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

/// <summary>
/// A statement with a syntax error. It still declares its names, so that uses of it raise no further errors.
/// </summary>
internal sealed class BrokenStatement(IReadOnlyList<Word> declared, bool isFunction) : Statement
{
    public IReadOnlyList<Word> Declared => declared;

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

/// <summary>A <c>let</c> that takes a value apart.</summary>
internal sealed class Unpacking(TuplePattern pattern, TypeSyntax? type, Expr value) : Statement
{
    public TuplePattern Pattern => pattern;

    public TypeSyntax? Type => type;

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

    /// <summary>From <c>fn</c> to the parenthesis after the parameters.</summary>
    public required Location Header { get; init; }

    public TypeSyntax? Result => result;

    public Block Body => body;

    /// <summary>Whether some <c>return</c> in the body has a value.</summary>
    public bool ReturnsValue => returnsValue;
}

internal sealed class Assignment(Expr target, Expr value) : Statement
{
    public Expr Target => target;

    public Expr Value => value;

    /// <summary>The variables that it changes, wholly or in part.</summary>
    public IEnumerable<NameExpr> Variables => VariablesIn(target);

    private static IEnumerable<NameExpr> VariablesIn(Expr place) => place switch
    {
        NameExpr variable => [variable],
        IndexExpr item => VariablesIn(item.Target),
        FieldExpr member => VariablesIn(member.Target),
        TupleExpr tuple => tuple.Items.SelectMany(VariablesIn),
        _ => [],
    };
}

/// <summary><c>fire</c>, <c>borrow</c> or <c>reduce</c>, with the library function that does the same.</summary>
internal sealed class Move(string function, Expr divisor, Expr? operand) : Statement
{
    public string Function => function;

    public Expr Divisor => divisor;

    public Expr? Operand => operand;
}

/// <summary>In a graph block: a <c>vertex</c> line, or a chain of edges and arcs.</summary>
internal sealed class GraphLine(IReadOnlyList<Expr> vertices, IReadOnlyList<bool> areArcs, Expr? count, Expr? length)
    : Statement
{
    public IReadOnlyList<Expr> Vertices => vertices;

    /// <summary>For each link of a chain.</summary>
    public IReadOnlyList<bool> AreArcs => areArcs;

    public Expr? Multiplicity => count;

    public Expr? Length => length;
}

/// <summary><c>for</c>, or without a variable <c>while</c>.</summary>
internal sealed class Loop(Pattern? variable, Expr subject, Block body) : Statement
{
    public Pattern? Variable => variable;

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
