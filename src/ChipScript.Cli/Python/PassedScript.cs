using System.Collections.Immutable;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>Why a script did not run to its end, with the line quoted.</summary>
internal sealed class ScriptFailure(IReadOnlyList<Diagnostic> diagnostics, bool wasStopped)
    : ChipFiringException(Render(diagnostics))
{
    public bool WasStopped => wasStopped;

    public static string Render(IReadOnlyList<Diagnostic> diagnostics)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new DiagnosticWriter(text, color: false).Write(diagnostics);
        return text.ToString().TrimEnd();
    }
}

/// <summary>Runs the text given to <c>run</c>. Its variables go into slots, and never into code.</summary>
internal static class PassedScript
{
    /// <summary>The value of the last expression that stands alone, if any. Earlier ones are printed.</summary>
    public static object? Run(string code, IMap variables)
    {
        var host = ScriptContext.Current.Host;
        var session = SessionWith([.. Values.PairsOf(variables)]);
        var program = session.Check(new SourceFile("script", code));
        if (program.HasErrors)
            throw new ScriptFailure(program.Diagnostics, wasStopped: false);
        foreach (var warning in program.Diagnostics)
            host.Warn(warning);
        object? last = null;
        var (_, failure) = new Attempt(session, program).Run(host with { Show = Keep });
        return failure is null ? last : throw new ScriptFailure([failure.Explain("stopped")], failure.WasStopped);

        void Keep(TextWriter output, object value)
        {
            if (Interlocked.Exchange(ref last, value) is { } earlier)
                output.WriteLine(Values.Format(earlier));
        }
    }

    private static Session SessionWith(List<(object Name, object Value)> given)
    {
        var variables = given.Select((variable, slot) => Declare((string)variable.Name, variable.Value, slot)).ToList();
        return new Session
        {
            Globals = Globals.None with
            {
                Variables = variables.ToImmutableDictionary(variable => variable.Name),
                SlotCount = given.Count,
            },
            Slots = [.. variables.Zip(given, (variable, passed) => PassedValues.As(variable.Type, passed.Value))],
        };
    }

    private static Variable Declare(string name, object value, int slot)
    {
        if (Notation.Name(name) != name || Notation.IsNumeral(name))
            throw new ScriptError($"{Notation.Quote(name)} cannot be the name of a variable in a script");
        var place = new Location(new SourceFile("Python", name), 0, name.Length);
        return new Variable(name, place, PassedValues.TypeOf(value)) { IsGlobal = true, Slot = slot };
    }
}
