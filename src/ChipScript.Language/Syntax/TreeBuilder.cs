using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using ChipScript.Language.Diagnostics;
using static ChipScript.Language.Syntax.ChipParser;

namespace ChipScript.Language.Syntax;

/// <summary>
/// Turns ANTLR's parse tree into the syntax tree, and checks the few rules that the grammar leaves open.
/// </summary>
internal sealed partial class TreeBuilder(SourceFile source, TokenPreparer prepared, DiagnosticBag diagnostics)
{
    private readonly int[] mistakes = [.. prepared.Mistakes.Order()];
    private readonly List<Statement> changes = [];
    private bool inGraph;
    private bool returnsValue;

    public ParsedScript Script(FileContext file) => new(Lines(file.line()), changes);

    private List<Statement> Lines(LineContext[] lines)
    {
        var statements = new List<Statement>();
        foreach (var line in lines)
        {
            if (line.exception is not null || (line.statement() is { } spoiled && HasMistake(spoiled)))
            {
                statements.Add(Broken(line.Start.TokenIndex));
                continue;
            }

            if (line.COMMA() is { } comma && !inGraph)
                diagnostics.Error(At(comma.Symbol), "a comma separates statements only in a graph block",
                    "use `;` or a new line; a tuple is written `(a, b)`, and a list `[a, b]`");
            if (line.statement() is { } statement)
                statements.Add(Placed(Statement(statement), statement));
        }

        changes.AddRange(statements.Where(statement => statement is Declaration or Unpacking or Syntax.Assignment));
        return statements;
    }

    /// <summary>
    /// Whether a token outside the statement's blocks was already reported, so that its meaning is a guess.
    /// </summary>
    private bool HasMistake(StatementContext statement)
    {
        if (mistakes.Length == 0)
            return false;
        for (int i = statement.Start.TokenIndex, blocks = 0; i <= statement.Stop.TokenIndex; i++)
        {
            var token = prepared.Tokens[i];
            if (blocks == 0 && Array.BinarySearch(mistakes, token.Start) >= 0 && token.Type != BLOCK_OPEN)
                return true;
            blocks += token.BlockNesting;
        }

        return false;
    }

    private BrokenStatement Broken(int first)
    {
        var (head, next) = (prepared.Tokens[first], prepared.Tokens[Math.Min(first + 1, prepared.Tokens.Count - 1)]);
        string keyword = source.Text[head.Start..head.End];
        bool declares = next.Type == NAME && (head.Type is LET or FN or GRAPH or DIVISOR or SCRIPT or ORIENTATION
            || (head.Type == COMMAND && Habits.ForStatement(keyword) is not null));
        var name = declares ? next : head;
        var place = new Location(source, name.Start, name.End);
        bool assigns = head.Type == NAME && next.Type == ASSIGN;
        bool isFunction = declares && keyword is "fn" or "def" or "function" or "func";
        List<Word> names = declares || assigns ? [new Word(place.Text, place)] : [];
        if (head.Type == LET)
            names = NamesAfterLet(first);
        return new BrokenStatement(names, isFunction) { Location = place };
    }

    private List<Word> NamesAfterLet(int let) =>
    [
        .. prepared.Tokens
            .Skip(let + 1)
            .TakeWhile(token => token.Type is NAME or COMMA or LPAREN or RPAREN)
            .Where(token => token.Type == NAME)
            .Select(token => new Location(source, token.Start, token.End))
            .Select(place => new Word(place.Text, place)),
    ];

    private Statement Statement(StatementContext context) => context switch
    {
        LetStatementContext let => Let(let),
        GraphStatementContext graph => new Declaration(
            Word(graph.NAME()),
            new NamedTypeSyntax(Word(graph.GRAPH())),
            null,
            graph.block() is { } block ? Placed(Graph(block), block) : Expression(graph.expr())),
        ValueStatementContext value =>
            new Declaration(
                Word(value.NAME()),
                new NamedTypeSyntax(Word(value.kind)),
                Optional(value.sum()),
                Expression(value.expr())),
        FunctionStatementContext function => Function(function),
        VertexStatementContext vertices => new GraphLine(All(vertices.sum()), [], null, null),
        MoveStatementContext move => Move(move.move.Type == FIRE ? "fired" : "borrowed", All(move.sum())),
        ReduceStatementContext reduce =>
            new MoveStatement("reduced", Expression(reduce.sum(0)), Optional(reduce.sum(1))),
        ForStatementContext loop => new Loop(Pattern(loop.pattern()), Expression(loop.expr()), Block(loop.block())),
        WhileStatementContext loop => new Loop(null, Expression(loop.expr()), Block(loop.block())),
        CommandStatementContext command =>
            new ExpressionStatement(
                Placed(new CallExpr(Word(command.COMMAND()), Arguments(command.argument())), command)),
        ExpressionStatementContext { assign: not null } assignment => Assignment(assignment),
        ExpressionStatementContext line when line.chain() is { } chain => Chain(Expression(line.expr(0)), chain),
        ExpressionStatementContext alone => new ExpressionStatement(Expression(alone.expr(0))),
        _ => Keyword(context),
    };

    private GraphLine Chain(Expr first, ChainContext chain) => new(
        [first, .. All(chain.sum())],
        [.. chain._marks.Select(mark => mark.Type == ARROW)],
        Optional(chain.count),
        Optional(chain.length));

    private Statement Let(LetStatementContext context)
    {
        var type = context.type() is { } named ? Type(named) : null;
        var pattern = Pattern(context.pattern());
        return pattern is NamePattern one
            ? new Declaration(one.Name, type, null, Expression(context.expr()))
            : new Unpacking((TuplePattern)pattern, type, Expression(context.expr()));
    }

    private Pattern Pattern(PatternContext context) => context.pattern() switch
    {
        [] => new NamePattern(Word(context.NAME())),
        [var only] => Pattern(only),
        var items => new TuplePattern([.. items.Select(Pattern)], At(context)),
    };

    private KeywordStatement Keyword(StatementContext context)
    {
        var operands = context.GetRuleContexts<ExprContext>();
        returnsValue |= context is ReturnStatementContext && operands.Length > 0;

        // As in Python: print(a, b) and assert(c, "message").
        if (context is PrintStatementContext or AssertStatementContext && operands is [SumExprContext only]
            && only.sum() is AtomSumContext atom && atom.atom() is ParenthesesAtomContext parentheses
            && parentheses.argument() is var arguments && arguments.All(argument => argument.NAME() is null)
            && (context is PrintStatementContext || arguments.Length is 1 or 2))
            operands = Array.ConvertAll(arguments, argument => argument.expr());
        return new KeywordStatement(At(context.Start).Text, All(operands));
    }

    private Assignment Assignment(ExpressionStatementContext context)
    {
        var (target, value) = (Expression(context.expr(0)), Expression(context.expr(1)));
        if (context.assign.Type == UPDATE)
            value = Placed(
                new BinaryExpr(target, At(context.assign).Text[..^1].Replace('\u2212', '-'), value),
                context);
        return new Assignment(target, value);
    }

    /// <summary>The last part is the divisor. Several before it are a set of vertices.</summary>
    private static MoveStatement Move(string function, List<Expr> parts)
    {
        var moved = parts.Count == 2
            ? parts[0]
            : new SetExpr(parts[..^1]) { Location = parts[0].Location.Through(parts[^2].Location) };
        return new MoveStatement(function, parts[^1], moved);
    }

    private FunctionDeclaration Function(FunctionStatementContext context)
    {
        List<Parameter> parameters =
            [.. context.parameter().Select(p => new Parameter(Word(p.NAME()), Type(p.type()), Optional(p.expr())))];
        returnsValue = false;
        var body = Block(context.block());
        return new FunctionDeclaration(
            Word(context.NAME()),
            parameters,
            context.type() is { } result ? Type(result) : null,
            body,
            returnsValue)
        {
            Header = At(context).Through(At(context.RPAREN().Symbol)),
        };
    }

    private TypeSyntax Type(TypeContext context) => (context.type(), context.typeField()) switch
    {
        ([var element], _) => new ListTypeSyntax(Type(element)),
        ([var key, var value], _) => new DictionaryTypeSyntax(Type(key), Type(value)),
        (_, []) => new NamedTypeSyntax(Word(context.name)),
        (_, [var only]) when only.NAME() is null => Type(only.type()),
        (_, var fields) => new TupleTypeSyntax(
            [.. fields.Select(part => Type(part.type()))],
            FieldNames([.. fields.Select(part => (part.NAME(), At(part)))])),
    };

    private Block Block(BlockContext context) => new(Lines(context.line()), At(context));

    private GraphExpr Graph(BlockContext context)
    {
        (bool outer, inGraph) = (inGraph, true);
        var body = Block(context);
        inGraph = outer;
        return new GraphExpr(body);
    }

    private T Placed<T>(T node, ParserRuleContext context)
        where T : SyntaxNode
    {
        node.Location = At(context);
        return node;
    }

    private Location At(IToken token) => new(source, token.StartIndex, token.StopIndex + 1);

    private Location At(ParserRuleContext context) =>
        new(source, context.Start.StartIndex, Math.Max(context.Start.StartIndex, context.Stop.StopIndex + 1));

    private Word Word(ITerminalNode node) => Word(node.Symbol);

    private Word Word(IToken token) => new(At(token).Text.Replace('\u2032', '\''), At(token));
}
