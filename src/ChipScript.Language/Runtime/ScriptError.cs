using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>A run-time error that has more to say than its cause.</summary>
internal sealed class ScriptError(string message, string? help = null) : ChipFiringException(message)
{
    private const int MostCallsShown = 8;

    public string? Help => help;

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Any exception outside a script, as the user should see it.</summary>
    public static string CauseOf(Exception error) => error is IOException or UnauthorizedAccessException
        ? error.Message
        : KnownCause(error) ?? $"internal error: {error.Message}; please report it";

    /// <summary>Any exception of a running script, as the user should see it.</summary>
    public static Diagnostic Describe(Exception error, ScriptContext context)
    {
        const string OurFault = "this is a fault of ChipScript, not of the script; please report it";
        var (message, help) = error switch
        {
            ScriptError own => (own.Message, own.Help),
            SearchStoppedException or BoundsStoppedException or ProofStoppedException => (error.Message, null),
            OperationCanceledException => ("", null),
            IOException => ($"cannot write the output: {error.Message}", null),
            _ when KnownCause(error) is { } cause => (cause, null),
            _ => ($"internal error: {error.Message}", OurFault),
        };
        var notes = error switch
        {
            ScriptError own => own.Notes,
            SearchStoppedException { Progress: var progress } => [$"the upper bound's witness: {progress.Witness}"],
            _ => [],
        };
        var place = context.Sites[context.Site];
        return new Diagnostic(place, message, help) { Notes = [.. notes, .. ChainOfCalls(context)] };
    }

    private static string? KnownCause(Exception error) => error switch
    {
        ChipFiringException => error.Message,
        OverflowException => Ops.OverflowMessage,
        InsufficientExecutionStackException => "this computation is nested too deeply",
        OutOfMemoryException => "there is not enough memory for this",
        _ => null,
    };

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
