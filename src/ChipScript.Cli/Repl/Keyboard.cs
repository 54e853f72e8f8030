using ChipScript.Cli.Terminal;
using ChipScript.Language.Interactive;

namespace ChipScript.Cli.Repl;

/// <summary>
/// Reads inputs with the best editor that works here. An editor that fails costs a line, never the session.
/// </summary>
/// <param name="editors">How to start each editor, the best first.</param>
internal sealed class Keyboard(IReadOnlyList<Func<LineEditor>> editors) : IDisposable
{
    private LineEditor? editor;
    private int choice;

    /// <summary>Our editors take Ctrl+D on every system.</summary>
    public static string LeavingKeys => CanEdit ? "Ctrl+D" : Streams.EndOfInputKeys;

    private static bool CanEdit =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && !Streams.IsDumb && Console.WindowWidth >= 20;

    public static Keyboard Create(bool simple, InputCompletion completion)
    {
        var history = new History(Console.IsInputRedirected ? null : UserFolders.History);
        List<Func<LineEditor>> editors = [];
        if (CanEdit)
        {
            if (!simple)
                editors.Add(() => new PrettyEditor(history, completion));
            editors.Add(() => new SimpleEditor(history, completion));
        }

        editors.Add(() => new LineEditor(history));
        return new Keyboard(editors);
    }

    /// <summary>The next input, empty if it was dropped, or null at the end.</summary>
    public string? Read()
    {
        for (bool failedBefore = false; choice < editors.Count; failedBefore = !failedBefore)
        {
            try
            {
                editor ??= editors[choice]();
                return editor.Read();
            }
            catch (Exception error)
            {
                // An editor gets a second chance, since one odd key should not cost its comforts.
                Dispose();
                if (failedBefore)
                    choice++;
                Streams.Say($"\nerror: the line editor failed ({error.Message}); the session is intact");
            }
        }

        return null;
    }

    public void Dispose()
    {
        try
        {
            editor?.Dispose();
        }
        catch (Exception)
        {
            // It failed already, and holds nothing of the user's.
        }

        editor = null;
    }
}
