using System.Collections.Immutable;
using System.Text;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Hosting;

/// <summary>
/// The state of a REPL. It is immutable: an input gives a new one, so a failure changes nothing and undo is keeping the
/// old one.
/// </summary>
internal sealed record Session
{
    public Globals Globals { get; private init; } = Globals.None;

    private object?[] Slots { get; init; } = [];

    private ImmutableList<Location> Sites { get; init; } = [];

    private ImmutableList<Input> Inputs { get; init; } = [];

    private EarlierIf EarlierIf { get; init; }

    public string? LastInput => Inputs.Count > 0 ? Inputs[^1].Source.Text : null;

    public object? ValueOf(Variable variable) => variable.Slot is { } slot ? Slots.ElementAtOrDefault(slot) : null;

    public BoundProgram Check(SourceFile input) =>
        Binder.Bind(input, new BinderOptions { Earlier = Globals, LiveValue = ValueOf, EarlierIf = EarlierIf });

    /// <summary>
    /// Compiles a checked input. Running the result gives the session after it, or why there is none.
    /// </summary>
    public Func<ScriptHost, (Session? Next, Failure? Failure)> Prepare(BoundProgram program)
    {
        var script = CompiledScript.From(program, [.. Sites]);
        return host =>
        {
            object?[] slots = [.. Slots, .. new object?[script.SlotCount - Slots.Length]];
            return script.Run(host, slots) is { } failure ? (null, failure) : (new Session
            {
                Globals = program.Globals,
                Slots = slots,
                Sites = Sites.AddRange(script.Sites.Skip(Sites.Count)),
                Inputs = Inputs.Add(new Input(program.Files[0], program.Uses)),
                EarlierIf = !program.EndsInOpenIf ? EarlierIf.None
                    : ScriptContext.Current.FellThrough ? EarlierIf.NotTaken : EarlierIf.Taken,
            }, null);
        };
    }

    /// <summary>A script that replays the inputs, to be saved in a folder.</summary>
    public string ToScript(string folder)
    {
        var script = new StringBuilder(Binder.SessionHeader + "\n");
        foreach (var (source, uses) in Inputs)
        {
            // A `use` is relative to its file, so it must be aimed again.
            int copied = 0;
            foreach (var (name, path) in uses.Where(use => use.Name.File == source))
            {
                script.Append(source.Text[copied..name.Start])
                    .Append(Notation.Quote(Path.GetRelativePath(folder, path)));
                copied = name.End;
            }

            script.Append(source.Text[copied..].TrimEnd()).Append('\n');
        }

        return script.ToString();
    }

    private sealed record Input(SourceFile Source, IReadOnlyList<(Location Name, string Path)> Uses);
}
