using System.Diagnostics;
using System.Text;

namespace ChipScript.Cli.Jupyter;

/// <summary>Sends a message about a cell to the clients.</summary>
internal delegate void Publisher(string type, object content);

/// <summary>
/// All that a cell shows, in order. Printed text is gathered, since Jupyter drops messages that come too fast. Once
/// this is disposed, work that was left behind can add nothing.
/// </summary>
internal sealed class CellOutput(Publisher publish) : TextWriter
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private readonly StringBuilder unsent = new();
    private long lastSent = Stopwatch.GetTimestamp();
    private string? progressId;
    private bool closed;

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write([value]);

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (gate)
        {
            if (!closed)
                unsent.Append(buffer);
        }
    }

    public override void Flush()
    {
        lock (gate)
        {
            if (unsent.Length > 0)
                publish("stream", new { Name = "stdout", Text = unsent.ToString() });
            unsent.Clear();
            lastSent = Stopwatch.GetTimestamp();
        }
    }

    public void SendIfDue()
    {
        if (Stopwatch.GetElapsedTime(lastSent) >= Interval)
            Flush();
    }

    /// <summary>Sends a message after the text that was printed before it.</summary>
    public void Send(string type, object content)
    {
        lock (gate)
        {
            Flush();
            if (!closed)
                publish(type, content);
        }
    }

    /// <summary>A cell has one line of progress, which is changed in place.</summary>
    public void ShowProgress(string text)
    {
        string type = progressId is null ? "display_data" : "update_display_data";
        progressId ??= Guid.NewGuid().ToString();
        Send(type, new { Data = Bundles.Plain(text), Metadata = new { }, Transient = new { DisplayId = progressId } });
    }

    protected override void Dispose(bool disposing)
    {
        lock (gate)
        {
            Flush();
            closed = true;
        }

        base.Dispose(disposing);
    }
}
