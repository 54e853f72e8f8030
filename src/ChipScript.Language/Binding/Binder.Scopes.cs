using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

internal sealed partial class Binder
{
    // Every declaration of each top-level name, in order.
    private readonly Dictionary<string, List<Variable>> globals = [];
    private readonly Dictionary<Variable, GraphFacts> facts = [];

    // Names that may come to hold a value on another graph: at any time, by a second declaration, or as a list by growing.
    private readonly HashSet<string> updated = [];
    private readonly HashSet<string> reassigned = [];
    private readonly HashSet<string> redeclared = [];
    private Context context = new();

    /// <summary>Where the binder is: in the top level, or in one function.</summary>
    private sealed class Context
    {
        public Function? Function { get; init; }

        /// <summary>Whether this is a function's body or one of its default values, which run at some later time.</summary>
        public bool IsDeferred { get; init; }

        public int Order { get; set; }

        public List<(Dictionary<string, Variable> Variables, Location Extent)> Scopes { get; } = [];

        public Enclosure Around { get; set; } = new();
    }

    /// <summary>The constructs around the current statement that limit what it may do.</summary>
    /// <param name="Builder">The graph being built.</param>
    /// <param name="Broken">Set by a <c>break</c>; null outside a loop.</param>
    /// <param name="SharedScopes">In a parallel comprehension, how many scopes lie outside it.</param>
    private sealed record Enclosure(Variable? Builder = null, System.Runtime.CompilerServices.StrongBox<bool>? Broken = null, int SharedScopes = -1);

    private IEnumerable<string> VariableNames => context.Scopes.SelectMany(scope => scope.Variables.Keys)
        .Concat(globals.Where(g => g.Value.Count > 0).Select(g => g.Key)).Concat(options.Earlier?.Variables.Keys ?? [])
            .Concat(["args", "script_dir"]);

    /// <summary>Goes by tokens, so it may name too many; that only postpones a check to run time.</summary>
    private void FindReassignments()
    {
        var declared = new HashSet<string>();
        foreach (var file in files)
        {
            var tokens = Token.Scan(file.Text);
            for (int i = 0; i < tokens.Count; i++)
            {
                int before = i > 0 ? tokens[i - 1].Type : ChipLexer.NEWLINE, after = i + 1 < tokens.Count ? tokens[i + 1].Type : ChipLexer.NEWLINE;
                bool declares = before is ChipLexer.LET or ChipLexer.GRAPH or ChipLexer.DIVISOR or ChipLexer.SCRIPT or ChipLexer.ORIENTATION;
                if (tokens[i].Type != ChipLexer.NAME || !(declares || (after is ChipLexer.ASSIGN or ChipLexer.UPDATE && before != ChipLexer.ON)))
                    continue;
                string name = file.Text[tokens[i].Start..tokens[i].End].Replace('\u2032', '\'');
                if (declares && !declared.Add(name))
                    redeclared.Add(name);
                if (!declares)
                    updated.Add(name);
                if (!declares && after == ChipLexer.ASSIGN
                    && !StaysOnItsGraph(name, [.. tokens.Skip(i + 2).Take(4).Select(token => file.Text[token.Start..token.End])]))
                    reassigned.Add(name);
            }
        }
    }

    /// <summary>Whether the value assigned to a variable starts as `D + …`, `2*D` or `reduced(D, …)` do.</summary>
    private bool StaysOnItsGraph(string name, string[] start) =>
        (start is [var first, "+" or "-", ..] && first == name)
        || (start is ["-", var negated, ..] && negated == name)
        || (start is [var factor, "*", var scaled, ..] && Notation.IsNumeral(factor) && scaled == name)
        || (start is [("reduced" or "fired" or "borrowed" or "stabilized" or "recurrent") and var move, "(", var argument, "," or ")"]
            && argument == name && FunctionsNamed(move).Count == 0);

    private T InScope<T>(Location extent, Func<T> bind, Enclosure? around = null)
    {
        var (here, outer) = (context, context.Around);
        here.Scopes.Add(([], extent));
        here.Around = around ?? outer;
        var result = bind();
        here.Scopes.RemoveAt(here.Scopes.Count - 1);
        here.Around = outer;
        return result;
    }

    private List<Variable> GlobalsNamed(string name)
    {
        if (globals.TryGetValue(name, out var known))
            return known;
        if (options.Earlier?.Variables.GetValueOrDefault(name) is not { } earlier)
            return globals[name] = [];

        // A copy, so that nothing this input infers or assigns outlasts its failure.
        var variable = new Variable(name, earlier.Declaration, earlier.Type.With(ChipType.Hole()))
        {
            IsGlobal = true,
            Slot = earlier.Slot,
            IsUsedByFunction = earlier.IsUsedByFunction,
        };
        if (Values.GraphOf(options.LiveValue(earlier)) is { } graph)
            Remember(variable, new GraphFacts(graph));
        return globals[name] = [variable];
    }

    /// <summary>A function sees the top-level variable declared last before it, or else the first one after it.</summary>
    private Variable? FindVariable(string name, bool asVertex = false)
    {
        for (int i = context.Scopes.Count - 1; i >= 0; i--)
        {
            if (context.Scopes[i].Variables.TryGetValue(name, out var local))
                return local;
        }

        // When a saved session was typed, its later variables did not exist, so they must not take over vertex names now.
        var all = GlobalsNamed(name);
        return all.FindLast(variable => variable.Order <= context.Order) ?? (asVertex && isReplay ? null : all.FirstOrDefault());
    }

    private Bound BindName(NameExpr syntax)
    {
        if (FindVariable(syntax.Name) is not { } variable)
        {
            return syntax.Name switch
            {
                "args" => new BoundOperation(nameof(Ops.Arguments), [], ChipType.ListOf(ChipType.String)),
                "script_dir" => new BoundOperation(nameof(Ops.ScriptFolder), [], ChipType.String),
                _ => UnknownName(syntax),
            };
        }

        references.Add(new Reference(syntax.Location, variable));
        if (!variable.IsGlobal || !context.IsDeferred)
            return new BoundVariable(variable) { Facts = facts.GetValueOrDefault(variable) };
        variable.IsUsedByFunction = true;
        GiveSlot(variable);
        return new BoundVariable(variable,
            syntax.Location)
        { Facts = IsSession || redeclared.Contains(variable.Name) ? null : facts.GetValueOrDefault(variable) };
    }

    private BoundError UnknownName(NameExpr syntax)
    {
        string name = syntax.Name;
        if (namesAreMissing)
            return new BoundError();
        if (FindFunction(name) is not null || Catalog.Named(name).Count > 0)
        {
            bool bare = Catalog.Named(name) is [{ Parameters.Count: 0 }];
            return Error(syntax.Location, $"`{name}` is a function, not a variable", Habits.ForValue(name)
                ?? $"call it: `{name}({(bare ? "" : "…")})`");
        }

        var owner = VariableNames.Select(other => FindVariable(other))
            .FirstOrDefault(v => v?.Type == ChipType.Graph && facts.GetValueOrDefault(v)?.Graph?.Find(name) >= 0);
        string? help = owner is not null ? $"for the vertex, write `{owner.Name}.{name}`; for a divisor, add `on {owner.Name}`"
            : Habits.ForValue(name) ?? Spelling.Suggest(name, VariableNames) ?? Habits.ForDivisor(name, "G")
            ?? (syntax.Location.File.Text.AsSpan(0, syntax.Location.Start).TrimEnd(' ').EndsWith("//") ? Habits.ForSlashes : null)
            ?? (context.Function is { Result: null } ? "if it is declared further down, give this function its result type with `->`" : null);
        return Error(syntax.Location, $"there is no variable `{name}`", help);
    }

    /// <summary>
    /// Declares a variable. A top-level one that is declared again with the same type stays the same variable, so functions see its new
    /// value.
    /// </summary>
    private (Variable Variable, bool IsNew) Declare(Word name, ChipType type, Location extent, GraphFacts? known = null)
    {
        bool isGlobal = context.Scopes.Count == 0;
        var previous = isGlobal ? GlobalsNamed(name.Text).LastOrDefault() : null;
        bool same = previous is not null && !previous.Type.HasError && !previous.Type.HasHole && previous.Type.Unify(type);
        var variable = same ? previous! : new Variable(name.Text, name.Location, type)
        {
            IsGlobal = isGlobal,
            Order = context.Order,
            Extent = extent,
            Scope = isGlobal ? null : context.Scopes[^1].Extent,
        };
        if (!same)
        {
            symbols.Add(variable);
            if (isGlobal)
                GlobalsNamed(name.Text).Add(variable);
            else
                context.Scopes[^1].Variables[name.Text] = variable;
            if (isGlobal && IsInteractive)
                GiveSlot(variable);
            WarnIfFunctionsKeep(previous, name.Location);
        }

        references.Add(new Reference(name.Location, variable));
        Remember(variable, known);
        return (variable, !same);
    }

    private void WarnIfFunctionsKeep(Symbol? previous, Location location)
    {
        if (previous is { IsUsedByFunction: true } && IsInteractive)
            diagnostics.Warn(location, $"`{previous.Name}` has another type now, so functions defined earlier keep the old one",
                "define them again to use this one");
    }

    private void Remember(Variable variable, GraphFacts? known)
    {
        if (known is null || (variable.Type.Element is null ? reassigned : updated).Contains(variable.Name))
            facts.Remove(variable);
        else
            facts[variable] = known;
    }

    private void GiveSlot(Symbol symbol)
    {
        if (symbol.Slot < 0)
            symbol.Slot = slotCount++;
    }

    /// <summary>The variable that a statement may change, or null after an error.</summary>
    private Variable? BindTarget(Expr target, string? helpIfUnknown)
    {
        if (target is not NameExpr { Name: var name })
        {
            if (target is not BrokenExpr)
                Error(target.Location, "only a variable can be changed", HelpForChanging(target));
            return null;
        }

        if (FindVariable(name) is not { } variable)
        {
            if (!namesAreMissing)
                Error(target.Location, $"there is no variable `{name}`", Spelling.Suggest(name, VariableNames) ?? helpIfUnknown);
            Declare(new Word(name, target.Location), ChipType.Error, target.Location);
            return null;
        }

        references.Add(new Reference(target.Location, variable));
        if (variable.IsGlobal && context.IsDeferred)
            Error(target.Location, $"a function cannot change `{name}`, which is declared outside it", "return the new value instead");
        else if (context.Around.SharedScopes >= 0
            && !context.Scopes.Skip(context.Around.SharedScopes).Any(scope => scope.Variables.ContainsValue(variable)))
            Error(target.Location, $"the items of a parallel list cannot change `{name}`, which they share");
        variable.IsAssigned = true;
        return variable;
    }

    private string HelpForChanging(Expr target) =>
        target is IndexExpr { Target: NameExpr whole } index && FindVariable(whole.Name)?.Type is { } type
            && (type == ChipType.Divisor || type == ChipType.Script)
            ? $"values never change in place; to add a chip, write `{whole.Name} += {(Guess(index.Index) == ChipType.Int ? $"G[{index.Index.Location.Brief}]" : index.Index.Location.Brief)}`"
            : target is IndexExpr ? "values never change in place; build a new list, for example with a comprehension"
            : "`fired`, `borrowed` and `reduced` work on any divisor; to compare, write `==`";
}
