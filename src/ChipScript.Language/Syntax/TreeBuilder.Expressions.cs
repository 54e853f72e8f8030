using System.Text;
using Antlr4.Runtime;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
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
            ParenthesesAtomContext parentheses => Parentheses(parentheses),
            LambdaExprContext lambda => Lambda(lambda),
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
        {
            string second = $"{first.Right.Location.Brief} {binary.Operator} {binary.Right.Location.Brief}";
            return Error(At(context.op), "comparisons do not chain", $"write `{first.Location.Brief} and {second}`");
        }

        if (context.NOT() is not { } not)
            return binary;
        return binary.Operator == "in"
            ? new UnaryExpr("not", binary)
            : Error(At(not.Symbol), "`not` goes before the whole comparison");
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
        INT when token.StopIndex - token.StartIndex >= Fraction.MostDigits =>
            Error(At(token), "this number has more than a million digits"),
        INT => new LiteralExpr(Ops.Number(At(token).Text)),
        DECIMAL => Fraction.Parse(At(token).Text) is { } number
            ? new LiteralExpr(number)
            : Error(At(token), "this number has more than a million digits"),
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

    private Expr Lambda(LambdaExprContext context)
    {
        var parameter = Expression(context.expr(0));
        return AsPattern(parameter) is { } pattern
            ? new LambdaExpr(pattern, Expression(context.expr(1)))
            : Error(parameter.Location, "a name goes before `=>`", "write `x => …`; to compare, write `>=`");
    }

    private static Pattern? AsPattern(Expr syntax) => syntax.Unwrapped switch
    {
        NameExpr name => new NamePattern(new Word(name.Name, name.Location)),
        TupleExpr { Names: null } tuple when tuple.Items.Select(AsPattern).ToList() is var items
            && !items.Contains(null) =>
            new TuplePattern(items!, tuple.Location),
        _ => null,
    };

    private Expr If(IfAtomContext context)
    {
        var (conditions, blocks) = (context.expr(), context.block());
        if (conditions.Length + depth > DeepestExpression)
            return Error(At(context.Start), TooDeep);
        var branches = conditions.Zip(blocks, (condition, block) => (Expression(condition), Block(block))).ToList();
        return new IfExpr(branches, blocks.Length > conditions.Length ? Block(blocks[^1]) : null);
    }
}
