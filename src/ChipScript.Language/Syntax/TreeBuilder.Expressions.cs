using System.Text;
using Antlr4.Runtime;
using ChipScript.Language.Diagnostics;
using static ChipScript.Language.Syntax.ChipParser;

namespace ChipScript.Language.Syntax;

internal sealed partial class TreeBuilder
{
    public const int DeepestExpression = 2000;

    public static readonly string TooDeep = $"this expression is more than {DeepestExpression} operations deep";

    private int depth;
    private bool reportedDepth;

    private Expr? Optional(ParserRuleContext? context) => context is null ? null : Expression(context);

    private List<Expr> All(IEnumerable<ParserRuleContext> contexts) => [.. contexts.Select(Expression)];

    private List<Argument> Arguments(ArgumentContext[] arguments) =>
        [.. arguments.Select(Argument)];

    private Argument Argument(ArgumentContext argument) =>
        new(argument.NAME() is { } label ? Word(label) : null, Expression(argument.expr()));

    private Expr Expression(ParserRuleContext context)
    {
        if (context is SumExprContext or AtomSumContext)
            return Expression((ParserRuleContext)context.GetChild(0));
        if (depth >= DeepestExpression)
        {
            if (!reportedDepth)
                diagnostics.Error(At(context.Start), TooDeep, "split it with `let`, or use a list, a map or `sum`");
            reportedDepth = true;
            return Placed(new BrokenExpr(), context);
        }

        depth++;
        var expression = context switch
        {
            BinaryExprContext binary => Binary(binary),
            BinarySumContext binary =>
                new BinaryExpr(Expression(binary.sum(0)), Operator(binary.op), Expression(binary.sum(1))),
            NotExprContext not => new UnaryExpr("not", Expression(not.expr())),
            NegatedSumContext negated => new UnaryExpr("-", Expression(negated.sum())),
            CallSumContext call => Call(call),
            IndexSumContext index => new IndexExpr(Expression(index.sum()), Expression(index.expr())),
            FieldSumContext member => new FieldExpr(Expression(member.sum()), Word(member.NAME())),
            TokenAtomContext atom => Atom(atom.token),
            StringAtomContext text => Text(text),
            ParenthesesAtomContext parentheses => parentheses.expr() is [var inner]
                ? new ParenthesizedExpr(Expression(inner))
                : Error(
                    At(context),
                    "there are no tuples here",
                    "a list is written `[a, b]`, and a set of vertices `{a, b}`"),
            ListAtomContext list => List(list),
            BracesAtomContext braces => Braces(braces),
            GraphAtomContext graph => Graph(graph.block()),
            _ => If((IfAtomContext)context),
        };
        depth--;
        return Placed(expression, context);
    }

    private BrokenExpr Error(Location location, string message, string? help = null)
    {
        diagnostics.Error(location, message, help);
        return new BrokenExpr();
    }

    /// <summary>The plain spelling, for operators that have a typeset one too.</summary>
    private string Operator(IToken token) => token.Type switch
    {
        MINUS => "-",
        TIMES => "*",
        UNEQUAL => "!=",
        AT_MOST => "<=",
        AT_LEAST => ">=",
        TILDE => "~",
        _ => At(token).Text,
    };

    private Expr Binary(BinaryExprContext context)
    {
        var binary = Placed(
            new BinaryExpr(Expression(context.expr(0)), Operator(context.op), Expression(context.expr(1))),
            context);
        if (binary is { IsComparison: true, Left: BinaryExpr { IsComparison: true } first })
            return Error(At(context.op), "comparisons do not chain",
                $"write `{first.Location.Brief} and {first.Right.Location.Brief} {binary.Operator} "
                + $"{binary.Right.Location.Brief}`");
        return context.NOT() is null ? binary
            : binary.Operator == "in" ? new UnaryExpr("not", binary)
            : Error(At(context.NOT().Symbol), "`not` goes before the whole comparison");
    }

    private Expr Call(CallSumContext context) => Expression(context.sum()) switch
    {
        NameExpr name => new CallExpr(new Word(name.Name, name.Location), Arguments(context.argument())),
        FieldExpr method =>
            new CallExpr(
                method.Name,
                [new Argument(null, method.Target), .. Arguments(context.argument())],
                asMethod: true),
        BrokenExpr broken => broken,
        var other =>
            Error(
                At(context.LPAREN().Symbol),
                "only a function can be called",
                $"for a product, write `{other.Location.Brief}*(…)`"),
    };

    private Expr Atom(IToken token) => token.Type switch
    {
        NAME => new NameExpr(Word(token).Text),
        INT when token.StopIndex - token.StartIndex >= 1_000_000 =>
            Error(At(token), "this number has more than a million digits"),
        INT => new LiteralExpr(BigInteger.Parse(At(token).Text)),
        RAW_STRING => new LiteralExpr(At(token).Text[2..^1]),
        _ => new LiteralExpr(token.Type == TRUE),
    };

    private Expr Text(StringAtomContext context)
    {
        var (parts, text) = (new List<Expr>(), new StringBuilder());
        foreach (var part in context.stringPart())
        {
            if (part.expr() is { } hole)
            {
                parts.AddRange(Placed(new LiteralExpr(text.ToString()), context), Expression(hole));
                text.Clear();
            }
            else if (part.ESCAPE() is null)
            {
                text.Append(At(part).Text);
            }
            else if (At(part).Text is [_, ('n' or 't' or '"' or '\\' or '{' or '}') and var escaped])
            {
                text.Append(escaped switch { 'n' => '\n', 't' => '\t', _ => escaped });
            }
            else
            {
                string raw = At(context).Brief == "…" ? "r\"…\"" : "r" + At(context).Text;
                return Error(
                    At(part),
                    $"`{At(part).Text}` is not an escape",
                    $"a raw string keeps every character as it is: {raw}");
            }
        }

        if (StringSurprises.Find(At(context), Pieces(context)) is var (message, help))
            diagnostics.Warn(At(context), message, help);
        var last = Placed(new LiteralExpr(text.ToString()), context);
        return parts.Count == 0
            ? last
            : new InterpolatedExpr([.. parts.Append(last).Where(part => part is not LiteralExpr { Value: "" })]);
    }

    private List<string> Pieces(StringAtomContext context) => [.. context.stringPart().Select(part => At(part).Text)];

    private ListExpr Items(ListAtomContext context)
    {
        var items = All(context.expr());
        if (items is [BinaryExpr { Operator: "..", Location.Brief: var range }])
        {
            diagnostics.Warn(
                At(context),
                "this list has one item, the whole range",
                $"a range is a list already: write `({range})`; for a list that holds it, write `[({range})]`");
        }

        return new ListExpr(items);
    }

    private Expr List(ListAtomContext context)
    {
        if (context.forClause() is not { } first)
        {
            return context.PARALLEL() is null ? Items(context)
                : Error(
                    At(context.Start),
                    "`parallel` goes before a comprehension",
                    "write `parallel [f(x) for x in xs]`");
        }

        var clauses = context.clause()
            .Select(clause => clause.forClause() is { } loop ? For(loop) : new Clause(null, Expression(clause.expr())));
        return context.clause().Length >= TokenPreparer.DeepestBrackets
            ? Error(At(context.Start), $"a comprehension has at most {TokenPreparer.DeepestBrackets} clauses")
            : new ComprehensionExpr(
                Expression(context.expr(0)),
                [For(first), .. clauses],
                context.PARALLEL() is not null);

        Clause For(ForClauseContext loop) => new(Word(loop.NAME()), Expression(loop.expr()));
    }

    private Expr Braces(BracesAtomContext context)
    {
        var entries = context.entry();
        if (Array.Find(entries, entry => Shape(entry) != Shape(entries[0])) is { } odd)
            return Error(At(odd), "the entries in these braces are of different kinds",
                "write vertices `{a, b}`, counts `{a: 1, b: 2}` or arrows `{a -> b}`");
        if (entries.Length == 0 || Shape(entries[0]) == 0)
            return new SetExpr(All(entries.Select(entry => entry.expr(0))));
        return new PairsExpr(
            [.. entries.Select(entry => All(entry.expr())).SelectMany(chain => chain.Zip(chain.Skip(1)))],
            Shape(entries[0]) == ARROW);

        static int Shape(EntryContext entry) => entry.COLON() is not null ? COLON : entry.ChildCount > 1 ? ARROW : 0;
    }

    private Expr If(IfAtomContext context)
    {
        var (conditions, blocks) = (context.expr(), context.block());
        return conditions.Length + depth > DeepestExpression
            ? Error(At(context.Start), TooDeep)
            : new IfExpr(
                [.. conditions.Zip(blocks, (condition, block) => (Expression(condition), Block(block)))],
                blocks.Length > conditions.Length
                ? Block(blocks[^1])
                : null);
    }
}
