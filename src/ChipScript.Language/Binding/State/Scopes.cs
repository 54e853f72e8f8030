using System.Collections.Immutable;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>The variables: which can be seen from here, and where their values are kept.</summary>
internal sealed class Scopes(
    Mode mode,
    BinderOptions options,
    GraphKnowledge knowledge,
    NameIndex index,
    DiagnosticBag diagnostics)
{
    private readonly Globals earlier = options.Earlier ?? Globals.None;

    // Every declaration of each top-level name, in order.
    private readonly Dictionary<string, List<Variable>> globals = [];

    public Frame Frame { get; private set; } = new();

    public int SlotCount { get; private set; } = options.Earlier?.SlotCount ?? 0;

    public bool IsAtTop => Frame.Blocks.Count == 0;

    /// <summary>The names to choose from when one is misspelt.</summary>
    public IEnumerable<string> Names =>
    [
        .. Frame.Blocks.SelectMany(block => block.Variables.Keys),
        .. Declared.Select(global => global.Key),
        .. earlier.Variables.Keys,
        "args",
        "script_dir",
    ];

    /// <summary>The variables that can be seen from here, the latest first.</summary>
    public IEnumerable<Variable> Visible => Names.Distinct().ToList().Select(Find).OfType<Variable>()
        .OrderByDescending(variable => (!variable.IsGlobal, variable.Order, variable.Slot));

    /// <summary>The variables of the loops, comprehensions and keys around here.</summary>
    public IEnumerable<Variable> Items =>
        Frame.Blocks.SelectMany(block => block.Variables.Values).Where(variable => variable.IsItem);

    /// <summary>The last declaration of each top-level name.</summary>
    public ImmutableDictionary<string, Variable> Latest => earlier.Variables.SetItems(Declared);

    public IEnumerable<Variable> AllGlobals => globals.Values.SelectMany(namesakes => namesakes);

    private IEnumerable<KeyValuePair<string, Variable>> Declared => globals
        .Where(global => global.Value.Count > 0)
        .Select(global => KeyValuePair.Create(global.Key, global.Value[^1]));

    public T InFrame<T>(Frame frame, Func<T> bind)
    {
        var outer = Frame;
        Frame = frame;
        var result = bind();
        Frame = outer;
        return result;
    }

    public T InBlock<T>(Location extent, Func<T> bind, Enclosure? around = null)
    {
        var outer = Frame.Around;
        Frame.Blocks.Add(new Scope([], extent));
        Frame.Around = around ?? outer;
        var result = bind();
        Frame.Blocks.RemoveAt(Frame.Blocks.Count - 1);
        Frame.Around = outer;
        return result;
    }

    /// <summary>
    /// A function sees the top-level variable declared last before it, or else the first one after it.
    /// </summary>
    public Variable? Find(string name) => FindEarlier(name) ?? GlobalsNamed(name).FirstOrDefault();

    /// <summary>A name that a hint may declare: the one wanted, with a number after it if it is taken.</summary>
    public string UnusedName(string wanted) => Enumerable.Range(1, int.MaxValue)
        .Select(number => number == 1 ? wanted : $"{wanted}{number}")
        .First(name => Find(name) is null);

    /// <summary>The variable that a name means where a vertex could stand.</summary>
    /// <remarks>When a saved session was typed its later variables did not exist, so they hide no vertex now.</remarks>
    public Variable? FindRivalOfVertex(string name) => mode.IsReplay ? FindEarlier(name) : Find(name);

    /// <summary>The variable outside the innermost block that declaring a name in it would hide.</summary>
    public Variable? HiddenBy(string name)
    {
        if (IsAtTop || Frame.Blocks[^1].Variables.ContainsKey(name))
            return null;
        return Find(name) is { Type.HasError: false } found && !(found.IsGlobal && Frame.IsDeferred) ? found : null;
    }

    /// <summary>Whether all items of a parallel comprehension around here see the same variable.</summary>
    public bool IsShared(Variable variable) => Frame.Around.SharedBlocks is { } shared
        && !Frame.Blocks.Skip(shared).Any(block => block.Variables.ContainsValue(variable));

    /// <summary>Declares a variable, and gives the statement that sets it.</summary>
    public BoundAssignment Define(Word name, ChipType type, Location extent, Bound value)
    {
        // A top-level variable that is declared again with its type stays the same, so functions see its new value.
        if (IsAtTop
            && GlobalsNamed(name.Text) is [.., { Type: { HasError: false, HasHole: false } } same]
            && same.Type.Unify(type))
        {
            index.Refer(name.Location, same);
            knowledge.Remember(same, value.Facts);
            return new BoundAssignment(same, value, Declares: false);
        }

        return new BoundAssignment(Declare(name, type, extent, value.Facts), value, Declares: true);
    }

    /// <summary>Declares a name whose statement has an error, so that its uses raise no more.</summary>
    public void DefineBroken(Word name, Location extent) => Define(name, ChipType.Error, extent, new BoundError());

    public Variable Declare(Word name, ChipType type, Location extent, GraphFacts? facts)
    {
        var variable = new Variable(name.Text, name.Location, type)
        {
            IsGlobal = IsAtTop,
            Order = Frame.Order,
            Extent = extent,
            Scope = IsAtTop ? null : Frame.Blocks[^1].Extent,
        };
        index.Declare(variable);
        knowledge.Remember(variable, facts);
        if (!IsAtTop)
            return Frame.Blocks[^1].Variables[name.Text] = variable;

        WarnIfFunctionsKeep(GlobalsNamed(name.Text).LastOrDefault(), name.Location);
        GlobalsNamed(name.Text).Add(variable);
        if (mode.IsInteractive)
            GiveSlot(variable);
        return variable;
    }

    public BoundVariable Read(Variable variable, Location place)
    {
        index.Refer(place, variable);
        if (!variable.IsGlobal || !Frame.IsDeferred)
            return new BoundVariable(variable) { Facts = knowledge.Of(variable) };
        variable.IsUsedByFunction = true;
        GiveSlot(variable);
        return new BoundVariable(variable, place) { Facts = mode.IsSession ? null : knowledge.AtAnyTime(variable) };
    }

    public void GiveSlot(Symbol symbol) => symbol.Slot ??= SlotCount++;

    public void WarnIfFunctionsKeep(Symbol? previous, Location location)
    {
        if (previous is not { IsUsedByFunction: true } || !mode.IsInteractive)
            return;
        diagnostics.Warn(
            location,
            $"`{previous.Name}` has another type now, so functions defined earlier keep the old one",
            "define them again to use this one");
    }

    private Variable? FindEarlier(string name)
    {
        for (int i = Frame.Blocks.Count - 1; i >= 0; i--)
        {
            if (Frame.Blocks[i].Variables.TryGetValue(name, out var local))
                return local;
        }

        return GlobalsNamed(name).FindLast(variable => variable.Order <= Frame.Order);
    }

    private List<Variable> GlobalsNamed(string name)
    {
        if (globals.TryGetValue(name, out var known))
            return known;
        if (!earlier.Variables.TryGetValue(name, out var old))
            return globals[name] = [];

        // A copy, so that nothing this input infers or assigns outlasts its failure.
        var variable = new Variable(name, old.Declaration, old.Type.WithNewHoles())
        {
            IsGlobal = true,
            Slot = old.Slot,
            IsUsedByFunction = old.IsUsedByFunction,
        };
        if (Values.GraphOf(options.LiveValue(old)) is { } graph)
            knowledge.Remember(variable, new GraphFacts(graph));
        return globals[name] = [variable];
    }
}
