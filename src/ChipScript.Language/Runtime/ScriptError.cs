using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>A run-time error that has more to say than its cause.</summary>
internal sealed class ScriptError(string message, string? help = null) : ChipFiringException(message)
{
    private const int MostCallsShown = 8;

    public string? Help => help;

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Any exception of a running script, as the user should see it.</summary>
    public static Diagnostic Describe(Exception error, ScriptContext context)
    {
        var (message, help) = error switch
        {
            ScriptError own => (own.Message, own.Help),
            ChipFiringException or SearchStoppedException or BoundsStoppedException => (error.Message, null),
            OperationCanceledException => ("", null),
            OverflowException => (Ops.OverflowMessage, null),
            InsufficientExecutionStackException => ("this computation is nested too deeply", null),
            OutOfMemoryException => ("there is not enough memory for this", null),
            IOException => ($"cannot write the output: {error.Message}", null),
            _ =>
                ($"internal error: {error.Message}",
                    "this is a fault of ChipScript, not of the script; please report it"),
        };
        var notes = error switch
        {
            ScriptError own => own.Notes,
            SearchStoppedException { Progress: var progress } => [$"the upper bound's witness: {progress.Witness}"],
            _ => [],
        };
        return new Diagnostic(
            context.Sites[context.Site],
            message,
            help)
        { Notes = [.. notes, .. ChainOfCalls(context)] };
    }

    private static IEnumerable<string> ChainOfCalls(ScriptContext context)
    {
        var calls = context.Calls;
        for (int i = calls.Count - 1, shown = 0; i >= 0; i--)
        {
            int last = i;
            while (i > 0 && calls[i - 1] == calls[last])
                i--;
            string times = last > i ? $" ({last - i + 1:N0} times)" : "";
            if (++shown <= MostCallsShown || i == 0)
                yield return $"in `{calls[i].Function}`, called at {context.Sites[calls[i].Site]}{times}";
            else if (shown == MostCallsShown + 1)
                yield return "…";
        }
    }
}
