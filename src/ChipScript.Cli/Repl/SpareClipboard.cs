using System.Reflection;
using PrettyPrompt;
using TextCopy;

namespace ChipScript.Cli.Repl;

/// <summary>
/// The system's clipboard, or one for this REPL alone where there is none, as over SSH or without xsel.
/// </summary>
internal sealed class SpareClipboard(IClipboard system) : IClipboard
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    private string kept = "";
    private bool systemFailed;

    /// <summary>
    /// PrettyPrompt throws when xsel is missing, and has no public way to be given another clipboard.
    /// </summary>
    public static void InstallIn(Prompt prompt)
    {
        object wrapper = typeof(Prompt).GetField("clipboard", Private)!.GetValue(prompt)!;
        var inner = wrapper.GetType().GetFields(Private).Single(field => field.FieldType == typeof(IClipboard));
        inner.SetValue(wrapper, new SpareClipboard((IClipboard)inner.GetValue(wrapper)!));
    }

    public string? GetText()
    {
        TrySystem(() => kept = system.GetText() ?? "");
        return kept;
    }

    public void SetText(string text)
    {
        kept = text;
        TrySystem(() => system.SetText(text));
    }

    public Task<string?> GetTextAsync(CancellationToken cancellation = default) => Task.FromResult(GetText());

    public Task SetTextAsync(string text, CancellationToken cancellation = default)
    {
        SetText(text);
        return Task.CompletedTask;
    }

    private void TrySystem(Action use)
    {
        try
        {
            if (!systemFailed)
                use();
        }
        catch (Exception)
        {
            // TextCopy throws a plain Exception when its helper program fails.
            systemFailed = true;
        }
    }
}
