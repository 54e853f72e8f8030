using ChipScript.Language.Interactive;

namespace ChipScript.Cli.Repl;

/// <summary>
/// A line at a time, edited by the ReadLine package. Its own loop ignores Ctrl+C and Ctrl+D and inserts unknown keys as
/// NUL, so the keys are read here and passed to its handler, which it does not make public.
/// </summary>
internal sealed class SimpleEditor(
    History history,
    InputCompletion completion) : LineEditor(history), IAutoCompleteHandler
{
    private static readonly Type Handler = typeof(ReadLine).Assembly.GetType("Internal.ReadLine.KeyHandler")!;
    private static readonly Type Terminal =
        typeof(ReadLine).Assembly.GetType("Internal.ReadLine.Abstractions.Console2")!;

    private readonly List<string> lines = [.. history.Load().SelectMany(input => input.Split('\n'))];

    public char[] Separators { get; set; } = [.. " ()[]{},;:.+-*/%^=<>~\""];

    /// <summary>ReadLine replaces the text after its last separator, and a file name may hold separators.</summary>
    public string[] GetSuggestions(string text, int index)
    {
        string before = text[..InputCompletion.Start(text, text.Length)];
        return [.. completion.At(text, text.Length).Select(suggestion => (before + suggestion.Text)[index..])];
    }

    protected override string? ReadLine(string prompt)
    {
        Console.TreatControlCAsInput = true;
        Console.Write(prompt);
        object handler =
            Activator.CreateInstance(Handler, Activator.CreateInstance(Terminal, nonPublic: true), lines, this)!;
        var handle = Handler.GetMethod("Handle")!.CreateDelegate<Action<ConsoleKeyInfo>>(handler);
        var text = Handler.GetProperty("Text")!.GetMethod!.CreateDelegate<Func<string>>(handler);
        try
        {
            while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
            {
                if (key.KeyChar == '\u0003')
                    throw new OperationCanceledException();
                if (key.KeyChar == '\u0004' && text() == "")
                    return null;
                if (IsUnderstood(key))
                    Press(handle, key);
            }

            if (text() != "")
                lines.Add(text());
            return text();
        }
        finally
        {
            Console.TreatControlCAsInput = false;
            Console.WriteLine();
        }
    }

    private static bool IsUnderstood(ConsoleKeyInfo key) => !char.IsControl(key.KeyChar) || key.Modifiers switch
    {
        ConsoleModifiers.Control => "ABEFHKLNPTUW".Contains((char)key.Key),
        ConsoleModifiers.None =>
            key.Key is (>= ConsoleKey.End and <= ConsoleKey.DownArrow) or ConsoleKey.Backspace or ConsoleKey.Delete
                or ConsoleKey.Tab or ConsoleKey.Escape,
        _ => key is { Key: ConsoleKey.Tab, Modifiers: ConsoleModifiers.Shift },
    };

    private static void Press(Action<ConsoleKeyInfo> handle, ConsoleKeyInfo key)
    {
        try
        {
            handle(key);
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or IndexOutOfRangeException)
        {
            // ReadLine loses track of the cursor on a line that wraps. The text is still right.
        }
    }
}
