using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>
/// Declares the variables of a <c>let</c>, a <c>for</c> or a key, taking values apart where it says so.
/// </summary>
internal sealed class PatternBinder(Binder binder) : BinderPart(binder)
{
    /// <summary>The parameter of a key that is just a function's name. No script can spell it.</summary>
    public const string UnnamedItem = "each item";

    /// <summary>Computes a value once, for statements that use it several times.</summary>
    public static Bound Keep(Bound value, string name, Location place, List<BoundStatement> output)
    {
        if (value is BoundLiteral)
            return value;
        var variable = new Variable(name, place, value.Type);
        output.Add(new BoundAssignment(variable, value, Declares: true));
        return new BoundVariable(variable) { Facts = value.Facts };
    }

    public void Bind(Unpacking syntax, List<BoundStatement> output)
    {
        var value = syntax.Type is { } type
            ? BindAs(syntax.Value, Binder.Types.Bind(type), "this")
            : BindValue(syntax.Value);
        CheckNames(syntax.Pattern);
        foreach (var name in syntax.Pattern.Names)
            Binder.Assignments.CheckHiding(name);
        Unpack(syntax.Pattern, value, syntax.Location, output);
    }

    public BoundItem DeclareItem(Pattern pattern, Bound sequence) =>
        DeclareItem(pattern, (sequence.Type as ListType)?.Element ?? ChipType.Error, sequence.Facts);

    /// <summary>The parts of a tuple, a record or a list, of which there must be so many.</summary>
    public List<Bound> PartsOf(Bound value, int count, Location place, List<BoundStatement> output)
    {
        if (value.Type is Hole)
            value.Type.Unify(new TupleType([.. Enumerable.Range(0, count).Select(_ => new Hole())]));
        var positions = Enumerable.Range(0, count);
        switch (value.Type)
        {
            case ProductType { Parts.Count: var found } when found == count:
                var whole = Keep(value, "whole", place, output);
                return [.. positions.Select(i => new BoundPart(whole, i) { Facts = value.Facts })];
            case ListType { Element: var element }:
                var exact = new BoundOperation(nameof(Ops.OfLength), [value, Number(count)], value.Type, place);
                var list = Keep(exact, "whole", place, output);
                return [.. positions.Select(i =>
                    new BoundOperation(nameof(Ops.Item), [list, Number(i)], element) { Facts = value.Facts })];
            case ProductType { Parts.Count: var found } product:
                string fields = product is RecordType record
                    ? $"its fields are {string.Join(", ", record.Names)}; "
                    : "";
                Error(
                    place,
                    $"there are {count} variables here, but {product.Described} has {found} parts",
                    $"{fields}`_` stands for a part that is not needed");
                break;
            case not ErrorType:
                Error(place, $"{value.Type.Described} cannot be taken apart", "only a tuple, a record or a list can");
                break;
        }

        return [.. positions.Select(_ => new BoundError())];
    }

    /// <summary>A key: <c>x => …</c>, or the name of a function to call on each item.</summary>
    public Bound BindKey(Expr syntax, FunctionType wanted, string role, GraphFacts? graph)
    {
        var item = wanted.Parameter.Actual;
        string? field = syntax switch
        {
            NameExpr name when !Binder.FunctionTable.Exists(name.Name, Scopes.Frame) => name.Name,
            LiteralExpr { Value: string text } => text,
            _ => null,
        };
        if (item is RecordType record && record.Names.Contains(field))
            return Error(syntax.Location, $"{role} must be a function, not a field", $"write `row => row.{field}`");
        if ((syntax is NameExpr function ? Calling(function) : syntax.Unwrapped) is not LambdaExpr lambda)
            return Error(syntax.Location, $"{role} must be a function", "write its name, or `x => …`");
        return Scopes.InBlock(syntax.Location, () =>
        {
            var parameter = DeclareItem(lambda.Parameter, item, graph);
            var body = BindAs(lambda.Body, wanted.Result, $"the value of {role}");
            return body.Type.HasError ? new BoundError() : (Bound)new BoundLambda(parameter, body, syntax.Location);
        });
    }

    private static BoundLiteral Number(int value) => new(new BigInteger(value));

    private static LambdaExpr Calling(NameExpr function)
    {
        var place = function.Location;
        var argument = new Argument(null, new NameExpr(UnnamedItem) { Location = place });
        var call = new CallExpr(new Word(function.Name, place), [argument]) { Location = place };
        return new LambdaExpr(new NamePattern(new Word(UnnamedItem, place with { End = place.Start })), call);
    }

    private BoundItem DeclareItem(Pattern pattern, ChipType type, GraphFacts? facts)
    {
        var item = DeclareNames(pattern, type, facts);
        foreach (var name in pattern.Names)
            Scopes.Find(name.Text)!.IsItem = true;
        return item;
    }

    private BoundItem DeclareNames(Pattern pattern, ChipType type, GraphFacts? facts)
    {
        if (pattern is NamePattern { Name: var name })
            return new BoundItem(Scopes.Declare(name, type, name.Location, facts), []);
        CheckNames(pattern);
        var item = new Variable("item", pattern.Location, type);
        var unpacking = new List<BoundStatement>();
        Unpack(pattern, new BoundVariable(item) { Facts = facts }, pattern.Location, unpacking);
        return new BoundItem(item, unpacking);
    }

    private void Unpack(Pattern pattern, Bound value, Location extent, List<BoundStatement> output)
    {
        switch (pattern)
        {
            case NamePattern { Name: { Text: not "_" } name }:
                output.Add(Scopes.Define(name, value.Type, extent, value));
                break;
            case TuplePattern tuple:
                foreach (var (item, part) in tuple.Items.Zip(PartsOf(value, tuple.Items.Count, tuple.Location, output)))
                    Unpack(item, part, extent, output);
                break;
        }
    }

    private void CheckNames(Pattern pattern)
    {
        var seen = new HashSet<string>();
        foreach (var name in pattern.Names.Where(name => !seen.Add(name.Text)))
            Error(name.Location, $"`{name.Text}` is declared twice here", "`_` stands for a part that is not needed");
    }
}
