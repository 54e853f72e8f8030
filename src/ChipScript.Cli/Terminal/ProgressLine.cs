using System.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Terminal;

/// <summary>A line that says how far a long search has come, and vanishes when it ends.</summary>
/// <param name="draw">Replaces the line, or erases it for an empty text. Null if there is nowhere to show it.</param>
internal sealed class ProgressLine(Action<string>? draw) : ISearchMonitor
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private Func<string>? describe;
    private SearchProgress? latest;
    private long started;
    private string shown = "";

    /// <summary>This, if there is somewhere to show it.</summary>
    public ISearchMonitor? IfVisible => draw is null ? null : this;

    public static ProgressLine OnTerminal() => new(Console.IsErrorRedirected || Streams.IsDumb ? null : DrawOnTerminal);

    public void Begin(string quantity) =>
        Begin(() => latest is { } known ? $"{quantity}: between {known.Lower} and {known.Upper}" : quantity);

    public void Begin(Func<string> text) => (latest, started, describe) = (null, Stopwatch.GetTimestamp(), text);

    public void Report(SearchProgress progress) => latest = progress;

    public void End() => Around(() => describe = null);

    /// <summary>Erases the line, so that something else can be written.</summary>
    public void Around(Action write)
    {
        lock (gate)
        {
            Show("");
            write();
        }
    }

    public void Draw()
    {
        lock (gate)
        {
            if (describe is { } text && Stopwatch.GetElapsedTime(started) is var elapsed && elapsed >= Patience)
                Show($"{text()}, {(int)elapsed.TotalSeconds} s");
        }
    }

    private static void DrawOnTerminal(string text) =>
        Streams.Errors.Write(text == "" ? "\r\e[K" : $"\r{text} (Ctrl+C stops)\e[K");

    private void Show(string text)
    {
        if (text != shown)
            draw?.Invoke(text);
        shown = text;
    }
}
