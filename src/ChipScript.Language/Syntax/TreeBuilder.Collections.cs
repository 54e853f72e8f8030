using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using ChipScript.Language.Diagnostics;
using static ChipScript.Language.Syntax.ChipParser;

namespace ChipScript.Language.Syntax;

// What stands between parentheses, brackets and braces.
internal sealed partial class TreeBuilder
{
    private Expr Parentheses(ParenthesesAtomContext context)
    {
        var items = context.argument();
        if (items.Length == 0 || (items is [var one] && one.NAME() is null && context.COMMA().Length > 0))
            return Error(At(context), "a tuple has at least two items", "a list may have fewer: `[]`, `[a]`");
        if (items is [var only] && only.NAME() is null)
            return new ParenthesizedExpr(Expression(only.expr()));
        int errors = diagnostics.ErrorCount;
        var names = FieldNames([.. items.Select(item => (item.NAME(), At(item)))]);
        return diagnostics.ErrorCount > errors
            ? new BrokenExpr()
            : new TupleExpr(All(items.Select(item => item.expr())), names);
    }

    /// <summary>The names of a record's fields, or null for a tuple.</summary>
    private List<string>? FieldNames(List<(ITerminalNode? Name, Location Place)> fields)
    {
        if (fields.TrueForAll(part => part.Name is null))
            return null;
        var names = new List<string>();
        foreach (var (name, place) in fields)
        {
            if (name is null)
            {
                Error(place, "each field of a record needs a name", "write `(n: 1, g: 2)`, or the tuple `(1, 2)`");
                return null;
            }

            if (names.Contains(Word(name).Text))
                Error(Word(name).Location, $"there are two fields named `{Word(name).Text}`");
            names.Add(Word(name).Text);
        }

        return names;
    }

    private Expr List(ListAtomContext context)
    {
        var entries = context.entries()?.entry() ?? [];
        if (Array.Find(entries, entry => entry.ARROW().Length > 0) is { } arrow)
            return Error(At(arrow), "arrows go in braces", "write `{a -> b}`, or for a dictionary `[a: b]`");
        if (Array.Find(entries, entry => KindOf(entry) != KindOf(entries[0])) is { } odd)
        {
            return Error(
                At(odd),
                "some of these entries have a key, and some have none",
                "write a list `[1, 2]`, or a dictionary `[\"a\": 1, \"b\": 2]`");
        }

        bool hasKeys = context.COLON() is not null || (entries is [var first, ..] && first.COLON() is not null);
        var kind = hasKeys ? Collection.Dictionary : Collection.List;
        if (Comprehension(context, context.entries(), kind) is { } comprehension)
            return comprehension;
        return hasKeys ? new DictionaryExpr(Column(0), Column(1)) : Checked(Column(0));

        ListExpr Column(int side) => Placed(new ListExpr(All(entries.Select(entry => entry.expr(side)))), context);
    }

    private ListExpr Checked(ListExpr list)
    {
        if (list.Items is [BinaryExpr { Operator: "..", Location.Brief: var range }])
        {
            diagnostics.Warn(
                list.Location,
                "this list has one item, the whole range",
                $"a range is a list already: write `({range})`; for a list that holds it, write `[({range})]`");
        }

        return list;
    }

    private Expr Braces(BracesAtomContext context)
    {
        var entries = context.entries()?.entry() ?? [];
        var kind = entries.Length == 0 ? Collection.Vertices : KindOf(entries[0]);
        if (Array.Find(entries, entry => KindOf(entry) != kind) is { } odd)
        {
            return Error(
                At(odd),
                "the entries in these braces are of different kinds",
                "write vertices `{a, b}`, counts `{a: 1, b: 2}` or arrows `{a -> b}`");
        }

        if (Comprehension(context, context.entries(), kind) is { } comprehension)
            return comprehension;
        if (kind == Collection.Vertices)
            return new SetExpr(All(entries.Select(entry => entry.expr(0))));
        var chains = entries.Select(entry => All(entry.expr()));
        return new PairsExpr([.. chains.SelectMany(chain => chain.Zip(chain.Skip(1)))], kind == Collection.Arrows);
    }

    /// <summary>What an entry would make in braces.</summary>
    private static Collection KindOf(EntryContext entry)
    {
        if (entry.COLON() is not null)
            return Collection.Counts;
        return entry.ChildCount > 1 ? Collection.Arrows : Collection.Vertices;
    }

    /// <summary>Null if the entries are simply listed.</summary>
    private Expr? Comprehension(ParserRuleContext whole, EntriesContext? entries, Collection kind)
    {
        bool isParallel = whole.Start.Type == PARALLEL;
        if (entries?.forClause() is not { } first)
        {
            const string Help = "write `parallel [f(x) for x in xs]`";
            return isParallel ? Error(At(whole.Start), "`parallel` goes before a comprehension", Help) : null;
        }

        if (entries.clause().Length >= TokenPreparer.DeepestBrackets)
            return Error(At(whole.Start), $"a comprehension has at most {TokenPreparer.DeepestBrackets} clauses");
        var entry = All(entries.entry(0).expr());
        return new ComprehensionExpr(kind, entry, [For(first), .. entries.clause().Select(Clause)], isParallel);
    }

    private Clause Clause(ClauseContext context) =>
        context.forClause() is { } loop ? For(loop) : new Clause(null, Expression(context.expr()));

    private Clause For(ForClauseContext loop) => new(Pattern(loop.pattern()), Expression(loop.expr()));
}
