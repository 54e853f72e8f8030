using ChipScript.Language.Binding;
using ChipScript.Language.Hosting;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Interactive;

/// <summary>
/// One input of the REPL, compiled. It runs on a copy of the variables, so the session before it stays whole.
/// </summary>
internal sealed class Attempt
{
    private readonly Session before;
    private readonly BoundProgram program;
    private readonly CompiledScript script;
    private readonly object?[] slots;

    /// <summary>Compiles an input without errors.</summary>
    public Attempt(Session before, BoundProgram program)
    {
        this.before = before;
        this.program = program;
        script = CompiledScript.From(program, [.. before.Sites]);
        slots = [.. before.Slots, .. new object?[script.SlotCount - before.Slots.Length]];
    }

    /// <summary>The session after the input, or why there is none.</summary>
    public (Session? Next, Failure? Failure) Run(ScriptHost host)
    {
        if (script.Run(host, slots) is { } failure)
            return (null, failure);
        var ending = ScriptContext.Current.FellThrough ? EarlierIf.NotTaken : EarlierIf.Taken;
        var next = After(program.Globals, slots, new TypedStep(program.Files[0], program.Uses));
        return (next with { EarlierIf = program.EndsInOpenIf ? ending : EarlierIf.None }, null);
    }

    /// <summary>
    /// The session as far as the input has come, with what it has changed; null if that is no variable.
    /// </summary>
    public Salvage? Salvage()
    {
        // Work that did not notice its interruption may still be running.
        object?[] now = [.. slots];
        var changed = program.Declarations
            .Where(
                symbol => symbol.Slot is { } slot && !ReferenceEquals(now[slot], before.Slots.ElementAtOrDefault(slot)))
            .GroupBy(symbol => (symbol is Function, symbol.Name), (_, namesakes) => namesakes.Last())
            .ToList();
        var variables = changed.OfType<Variable>().ToList();
        if (variables.TrueForAll(variable => variable.Name == "_"))
            return null;
        var functions = changed.OfType<Function>().ToList();
        var globals = before.Globals with
        {
            Variables = before.Globals.Variables.SetItems(variables.ToDictionary(variable => variable.Name)),
            Functions = before.Globals.Functions.SetItems(functions.ToDictionary(function => function.Name)),
            SlotCount = script.SlotCount,
        };
        var kept = new KeptStep([.. variables.Select(variable => (variable, now[variable.Slot!.Value]!))], functions);
        var names = variables.Select(variable => variable.Name).Where(name => name != "_");
        return new Salvage(before, After(globals, now, kept), [.. names.Order(StringComparer.Ordinal)]);
    }

    private Session After(Globals globals, object?[] values, SessionStep step) => new()
    {
        Globals = globals,
        Slots = values,
        Sites = before.Sites.AddRange(script.Sites.Skip(before.Sites.Count)),
        Steps = before.Steps.Add(step),
        CalledBuiltins = before.CalledBuiltins.Union(
            program.References.Select(use => use.Target)
                .OfType<IReadOnlyList<Builtin>>()
                .Select(forms => forms[0].Name)),
    };
}

/// <summary>What <c>:keep</c> can take over from an input that did not finish.</summary>
internal sealed record Salvage(Session Before, Session After, IReadOnlyList<string> Names);
