using System.Runtime.CompilerServices;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Blocks, control flow and output. Each statement appends what it becomes to a list.</summary>
internal sealed class StatementBinder(Binder binder) : BinderPart(binder)
{
    /// <summary>Lets the next input of the REPL supply the <c>else</c> of an <c>if</c> that ends this one.</summary>
    public static bool LeaveIfOpen(SourceFile source, List<BoundStatement> bound)
    {
        if (bound is not [.., BoundIf { Otherwise: null, Source: { } place } choice] || place.File != source)
            return false;
        var after = Token.Scan(source.Text[place.End..]);
        if (after.Exists(token => token.Type is not (ChipLexer.NEWLINE or ChipLexer.COMMENT)))
            return false;
        bound[^1] = choice with { Otherwise = [BoundEvaluation.Of(nameof(Ops.FallThrough), site: null)] };
        return true;
    }

    public List<BoundStatement> BindBlock(Block block, Enclosure? around = null)
    {
        return Scopes.InBlock(block.Location, BindInside, around);

        List<BoundStatement> BindInside()
        {
            var output = new List<BoundStatement>();
            foreach (var statement in block.Statements)
                Bind(statement, output);
            return output;
        }
    }

    public void Bind(Statement statement, List<BoundStatement> output)
    {
        Cancellation.Check();
        int first = output.Count;
        switch (statement)
        {
            case Declaration declaration:
                Binder.Assignments.Bind(declaration, output);
                break;
            case Unpacking unpacking:
                Binder.Patterns.Bind(unpacking, output);
                break;
            case Assignment assignment:
                Binder.Assignments.Bind(assignment, output);
                break;
            case MoveStatement move:
                Binder.Assignments.Bind(move, output);
                break;
            case FunctionDeclaration function:
                Binder.Functions.BindDefinition(function, output);
                break;
            case GraphLine line:
                output.Add(Binder.Graphs.BindLine(line));
                break;
            case Loop loop:
                output.Add(BindLoop(loop));
                break;
            case ExpressionStatement { Value: IfExpr choice }:
                output.Add(BindIf(choice));
                break;
            case ExpressionStatement alone:
                output.Add(BindShown(alone, output));
                break;
            case KeywordStatement keyword:
                output.Add(BindKeyword(keyword, output));
                break;
            case BrokenStatement broken:
                output.Add(BindBroken(broken));
                break;
        }

        if (output.Count > first)
            output[first] = output[first] with { Source = statement.Location };
    }

    private BoundEvaluation BindBroken(BrokenStatement broken)
    {
        foreach (var name in broken.IsFunction ? [] : broken.Declared)
        {
            if (Scopes.Find(name.Text) is not { } known || broken.Location.Start > known.Declaration.Start)
                Scopes.DefineBroken(name, broken.Location);
        }

        return new BoundEvaluation(new BoundError());
    }

    private BoundIf BindIf(IfExpr syntax) => new(
        [.. syntax.Branches.Select(branch => (BindCondition(branch.Condition), BindBlock(branch.Body)))],
        syntax.Otherwise is { } otherwise ? BindBlock(otherwise) : null);

    private BoundEvaluation BindShown(ExpressionStatement syntax, List<BoundStatement> before)
    {
        if (Scopes.Frame.Around.Builder is not null && syntax.Value is not BrokenExpr)
            return new BoundEvaluation(Binder.Graphs.Stray(syntax));
        var value = Binder.Expressions.Bind(syntax.Value);
        if (value is BoundError or { Type: NothingType })
            return new BoundEvaluation(value);
        var shown = Binder.Assignments.KeepAsLast(value, syntax.Location, before);
        return BoundEvaluation.Of(nameof(Ops.Show), syntax.Location, shown);
    }

    private BoundLoop BindLoop(Loop syntax)
    {
        var subject = syntax.Variable is null
            ? BindCondition(syntax.Subject)
            : Binder.Collections.BindSequence(syntax.Subject);
        return Scopes.InBlock(syntax.Location, () =>
        {
            var hasBreak = new StrongBox<bool>();
            var item = syntax.Variable is { } pattern ? Binder.Patterns.DeclareItem(pattern, subject) : null;
            int firstReference = Binder.Index.References.Count;
            var body = BindBlock(syntax.Body, Scopes.Frame.Around with { HasBreak = hasBreak });
            Binder.LostChanges.Check(syntax, firstReference);
            var header = syntax.Location.Through(syntax.Subject.Location);
            return new BoundLoop(item, subject, body, hasBreak.Value, header);
        });
    }

    private BoundStatement BindKeyword(KeywordStatement syntax, List<BoundStatement> before)
    {
        switch (syntax.Keyword)
        {
            case "return":
                return new BoundReturn(Binder.Functions.BindReturned(syntax));
            case "print":
                return BoundEvaluation.Of(nameof(Ops.Print), syntax.Location, [.. syntax.Operands.Select(BindValue)]);
            case "assert":
                return BindAssert(syntax, before);
            case "use":
                Binder.Sources.AreIncomplete = true;
                return new BoundEvaluation(Error(syntax.Location, "`use` belongs at the top level of a file"));
            case var keyword when Scopes.Frame.Around.HasBreak is { } hasBreak:
                hasBreak.Value |= keyword == "break";
                return new BoundJump(keyword);
            default:
                return new BoundEvaluation(Error(syntax.Location, $"`{syntax.Keyword}` belongs in a loop"));
        }
    }

    /// <summary>The sides of a comparison are kept in variables, to be shown if it fails.</summary>
    private BoundIf BindAssert(KeywordStatement syntax, List<BoundStatement> before)
    {
        var claim = syntax.Operands[0];
        Bound[] sides = [];
        Bound condition;
        if (claim is BinaryExpr { IsComparison: true } comparison)
        {
            var (left, right) = Binder.Operations.BindCompared(comparison);
            sides = [Keep(left, "left"), Keep(right, "right")];
            condition = Binder.Operations.Apply(comparison, sides[0], sides[1]);
        }
        else
        {
            condition = BindCondition(claim);
        }

        var message = syntax.Operands is [_, var text] ? BindValue(text) : new BoundLiteral("");
        var failure = BoundEvaluation.Of(nameof(Ops.FailAssertion), claim.Location, [message, .. sides]);
        return new BoundIf([(BoundOperator.Not(condition), [failure])], null);

        Bound Keep(Bound side, string name) => PatternBinder.Keep(side, name, claim.Location, before);
    }
}
