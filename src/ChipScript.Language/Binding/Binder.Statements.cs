using System.Runtime.CompilerServices;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

internal sealed partial class Binder
{
    private List<BoundStatement> BindBlock(Block block, Enclosure? around = null) => InScope(
        block.Location,
        () =>
        {
            var output = new List<BoundStatement>();
            foreach (var statement in block.Statements)
                BindStatement(statement, output);
            return output;
        },
        around);

    private void BindStatement(Statement statement, List<BoundStatement> output)
    {
        Cancellation.Check();
        int first = output.Count;
        switch (statement)
        {
            case BrokenStatement broken:
                if (broken is { IsFunction: false, Declared: { } name } && FindVariable(name.Text) is var known
                    && (known is null || broken.Location.Start > known.Declaration.Start))
                    Declare(name, ChipType.Error, broken.Location);
                output.Add(new BoundEvaluation(new BoundError()));
                break;
            case FunctionDeclaration function:
                BindDefinition(function, output);
                break;
            case Move move:
                BindMove(move, output);
                break;
            case KeywordStatement { Keyword: "assert" } assertion:
                BindAssert(assertion, output);
                break;
            case ExpressionStatement { Value: not IfExpr } alone:
                BindShown(alone, output);
                break;
            default:
                output.Add(statement switch
                {
                    Declaration declaration => BindDeclaration(declaration),
                    Assignment assignment => BindAssignment(assignment),
                    GraphLine line => BindGraphLine(line),
                    Loop loop => BindLoop(loop),
                    ExpressionStatement { Value: IfExpr choice } => new BoundIf(
                        [.. choice.Branches.Select(branch => (BindCondition(branch.Condition), BindBlock(branch.Body)))],
                            choice.Otherwise is { } otherwise ? BindBlock(otherwise) : null),
                    _ => BindKeyword((KeywordStatement)statement),
                });
                break;
        }

        if (output.Count > first)
            output[first] = output[first] with { Source = statement.Location };
    }

    private BoundAssignment BindDeclaration(Declaration syntax)
    {
        var type = syntax.Type is { } named ? BindType(named) : null;
        var value = syntax.Graph is not null ? BindOnGraph(syntax.Value, syntax.Graph, type!)
            : type is not null ? BindAs(syntax.Value, type, $"`{syntax.Name.Text}`")
            : BindValue(syntax.Value);
        if (context.Scopes.Count > 0 && !context.Scopes[^1].Variables.ContainsKey(syntax.Name.Text)
            && FindVariable(syntax.Name.Text) is { Type.HasError: false } hidden && !(hidden.IsGlobal && context.IsDeferred))
            Error(syntax.Name.Location, $"this would hide the variable `{hidden.Name}` outside the block",
                $"to change that one, write `{hidden.Name} = …`; otherwise choose another name");
        var (variable, isNew) = Declare(syntax.Name, type ?? value.Type, syntax.Location, value.Facts);
        return new BoundAssignment(variable, value, isNew);
    }

    private BoundStatement BindAssignment(Assignment syntax)
    {
        // A call is checked even so: `G = CFGraph(…)` has two things to learn from.
        if (BindTarget(syntax.Target, $"declare it first: `let {syntax.Target.Location.Brief} = …`") is not { } variable)
            return new BoundEvaluation(syntax.Value is CallExpr ? Bind(syntax.Value) : new BoundError());
        return new BoundAssignment(variable, BindAs(syntax.Value, variable.Type, $"`{variable.Name}`"), Declares: false);
    }

    private void BindMove(Move syntax, List<BoundStatement> output)
    {
        if (BindTarget(syntax.Divisor, null) is not { } variable)
            return;
        if (!variable.Type.Unify(ChipType.Divisor))
        {
            Error(syntax.Divisor.Location, $"a move needs a divisor, but `{variable.Name}` is {variable.Type.Described}");
            return;
        }

        Argument[] arguments = [new(null, syntax.Divisor), .. syntax.Operand is null ? [] : (Argument[])[new(null, syntax.Operand)]];
        var call = new CallExpr(new Word(syntax.Function, syntax.Location), arguments) { Location = syntax.Location };
        output.Add(new BoundAssignment(variable, BindBuiltinCall(call, Catalog.Named(syntax.Function), syntax.Location.Text.Split(' ', '{')[0]),
            Declares: false));
        if (IsSession && context.Scopes.Count == 0)
        {
            var last = KeepAsLast(BindName((NameExpr)syntax.Divisor), syntax.Location, output);
            if (IsInteractive)
                output.Add(Do(nameof(Ops.Show), syntax.Location, last));
        }
    }

    private void BindShown(ExpressionStatement syntax, List<BoundStatement> output)
    {
        if (context.Around.Builder is not null && syntax.Value is not BrokenExpr)
        {
            string text = syntax.Location.Brief;
            string help = syntax.Value is BinaryExpr { Operator: "-" } ? $"an edge has two dashes: `{text.Replace('\u2212', '-').Replace("-", "--")}`"
                : syntax.Value is NameExpr or LiteralExpr ? $"for a vertex without edges, write `vertex {text}`"
                : "list vertices as `vertex a, b`, and edges as `a -- b`";
            output.Add(new BoundEvaluation(Error(syntax.Location, "a graph block holds vertices and edges, and this is neither", help)));
            return;
        }

        var value = Bind(syntax.Value);
        if (value.Type == ChipType.Nothing || value is BoundError)
            output.Add(new BoundEvaluation(value));
        else
            output.Add(Do(nameof(Ops.Show), syntax.Location, IsSession && context.Scopes.Count == 0
                ? KeepAsLast(value, syntax.Location, output)
                : value));
    }

    private BoundVariable KeepAsLast(Bound value, Location location, List<BoundStatement> output)
    {
        var (last, isNew) = Declare(new Word("_", location with { End = location.Start }), value.Type, location, value.Facts);
        output.Add(new BoundAssignment(last, value, isNew));
        return new BoundVariable(last);
    }

    /// <summary>Lets the next input of the REPL supply the <c>else</c> of an <c>if</c> that ends this one.</summary>
    private bool LeaveIfOpen(SourceFile source, List<BoundStatement> bound)
    {
        if (!IsInteractive || bound is not [.., BoundIf { Otherwise: null, Source: { } place } choice] || place.File != source
            || Token.Scan(source.Text[place.End..]).Exists(token => token.Type is not (ChipLexer.NEWLINE or ChipLexer.COMMENT)))
            return false;
        bound[^1] = choice with { Otherwise = [new BoundEvaluation(new BoundOperation(nameof(Ops.FallThrough), [], ChipType.Nothing))] };
        return true;
    }

    private BoundLoop BindLoop(Loop syntax)
    {
        var broken = new StrongBox<bool>();
        var subject = syntax.Variable is null ? BindCondition(syntax.Subject) : BindSequence(syntax.Subject);
        return InScope(syntax.Location, () =>
        {
            var variable = syntax.Variable is { } name ? DeclareItem(name, subject) : null;
            var body = BindBlock(syntax.Body, context.Around with { Broken = broken });
            return new BoundLoop(variable, subject, body, broken.Value, syntax.Location with { End = syntax.Subject.Location.End });
        });
    }

    private Variable DeclareItem(Word name, Bound sequence) =>
        Declare(name, sequence.Type.Element ?? ChipType.Error, name.Location, sequence.Facts).Variable;

    private Bound BindSequence(Expr syntax)
    {
        var sequence = BindValue(syntax);
        if (sequence.Type.Unify(ChipType.ListOf(ChipType.Hole())))
            return sequence;
        string text = syntax.Location.Brief;
        string? help = sequence.Type == ChipType.Int ? $"write `1..{text}`"
            : sequence.Type == ChipType.Graph ? $"write `vertices({text})` or `edges({text})`"
            : sequence.Type == ChipType.Divisor ? $"write `support({text})` or `chips({text})`" : null;
        return Error(syntax.Location, $"`for` runs over a list, but this is {sequence.Type.Described}", help);
    }

    private Bound BindCondition(Expr syntax) => BindAs(syntax, ChipType.Bool, "a condition");

    private BoundStatement BindKeyword(KeywordStatement syntax)
    {
        switch (syntax.Keyword)
        {
            case "return":
                return BindReturn(syntax);
            case "print":
                return Do(nameof(Ops.Print), syntax.Location, [.. syntax.Operands.Select(BindValue)]);
            case "use":
                namesAreMissing = true;
                return new BoundEvaluation(Error(syntax.Location, "`use` belongs at the top level of a file"));
            case var keyword when context.Around.Broken is { } broken:
                broken.Value |= keyword == "break";
                return new BoundJump(keyword);
            default:
                return new BoundEvaluation(Error(syntax.Location, $"`{syntax.Keyword}` belongs in a loop"));
        }
    }

    /// <summary>The sides of a comparison are kept in variables, to be shown if it fails.</summary>
    private void BindAssert(KeywordStatement syntax, List<BoundStatement> output)
    {
        var sides = new List<Bound>();
        Bound condition;
        if (syntax.Operands[0] is BinaryExpr { IsComparison: true } comparison)
        {
            var (left, right) = BindCompared(comparison);
            condition = Compare(comparison, Keep("left", left), Keep("right", right));
        }
        else
        {
            condition = BindCondition(syntax.Operands[0]);
        }

        var message = syntax.Operands is [_, var text] ? BindValue(text) : new BoundLiteral("", ChipType.String);
        output.Add(new BoundIf([(new BoundOperator(null, "!", condition, ChipType.Bool),
            [Do(nameof(Ops.FailAssertion), syntax.Operands[0].Location, [message, .. sides])])], null));

        Bound Keep(string name, Bound side)
        {
            var variable = new Variable(name, syntax.Location, side.Type);
            output.Add(new BoundAssignment(variable, side, Declares: true));
            sides.Add(new BoundVariable(variable));
            return sides[^1];
        }
    }

    private static BoundEvaluation Do(string method, Location site, params Bound[] arguments) =>
        new(new BoundOperation(method, arguments, ChipType.Nothing, site));
}
