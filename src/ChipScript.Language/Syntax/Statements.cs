using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Syntax;

internal abstract class Statement : SyntaxNode;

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
internal sealed class MoveStatement(string function, Expr divisor, Expr? operand) : Statement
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
