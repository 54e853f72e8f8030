using System.Text;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Interactive;
using PrettyPrompt;
using PrettyPrompt.Consoles;
using PrettyPrompt.Highlighting;

namespace ChipScript.Cli.Repl;

/// <summary>
/// The full editor, by PrettyPrompt: several lines at once, with highlighting, completion and signatures.
/// </summary>
internal sealed class PrettyEditor : LineEditor
{
    private readonly Prompt prompt;
    private readonly string? historyCopy;

    public PrettyEditor(History history, InputCompletion completion)
        : base(history)
    {
        historyCopy = CopyOf(history.Load());

        // Enter always means "run": a name that is new or short must not be replaced by a suggestion.
        var keys = new KeyBindings(commitCompletion: new(new KeyPressPattern(ConsoleKey.Tab)),
            triggerOverloadList: new(new KeyPressPattern('('), new KeyPressPattern(',')));
        var text = Streams.AllowsColor
            ? new FormattedString(Prompt, new ConsoleFormat(Foreground: AnsiColor.Green, Bold: true))
            : Prompt;

        // Room for the completion list is made under every prompt. In an editor's short panel, more would scroll the
        // answer away.
        var configuration =
            new PromptConfiguration(
                keys,
                text,
                maxCompletionItemsCount: 7,
                proportionOfWindowHeightForCompletionPane: 0.4,
                tabSize: 2);
        prompt = new Prompt(historyCopy, new PromptAssistant(completion), new PacedConsole(), configuration);
        SpareClipboard.InstallIn(prompt);
    }

    public override void Dispose()
    {
        Console.TreatControlCAsInput = false;
        prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();
        if (File.Exists(historyCopy))
            File.Delete(historyCopy);
        base.Dispose();
    }

    protected override string? ReadInput() =>
        prompt.ReadLineAsync().GetAwaiter().GetResult() is var result && result is KeyPressCallbackResult
            ? null
            : result.Text;

    /// <summary>
    /// PrettyPrompt takes history only as a file, which it trims and writes without a lock. So it gets a copy of its
    /// own.
    /// </summary>
    private static string? CopyOf(List<string> inputs)
    {
        try
        {
            string? path = inputs.Count > 0 ? Path.GetTempFileName() : null;
            if (path is not null)
                File.WriteAllLines(path, inputs.Select(input => Convert.ToBase64String(Encoding.UTF8.GetBytes(input))));
            return path;
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            return null;
        }
    }

    /// <summary>
    /// PrettyPrompt takes keys that arrive together for a paste. A last Enter, or a key that is no text, is held back
    /// to act as a key.
    /// </summary>
    private sealed class PacedConsole : SystemConsole, IConsole
    {
        private readonly Queue<ConsoleKeyInfo> keys = [];
        private bool inSequence;
        private bool afterCommand;

        bool IConsole.KeyAvailable
        {
            get
            {
                Drain();
                if (keys.Count == 1 && keys.Peek().Key == ConsoleKey.Enter)
                {
                    Thread.Sleep(10);
                    Drain();
                }

                return keys.TryPeek(out var next) && (inSequence || (!afterCommand && IsText(next)));
            }
        }

        ConsoleKeyInfo IConsole.ReadKey(bool intercept)
        {
            bool waited = !keys.TryDequeue(out var key);
            key = waited ? Console.ReadKey(intercept) : key;
            inSequence = key.Key == ConsoleKey.Escape || (inSequence && !waited);
            Drain();
            afterCommand = char.IsControl(key.KeyChar) && key.Key is not (ConsoleKey.Enter or ConsoleKey.Tab);
            return key;
        }

        private bool IsText(ConsoleKeyInfo key) =>
            key.Key is ConsoleKey.Enter or ConsoleKey.Tab ? keys.Count > 1 : !char.IsControl(key.KeyChar);

        private void Drain()
        {
            while (Console.KeyAvailable)
                keys.Enqueue(Console.ReadKey(intercept: true));
        }
    }
}
