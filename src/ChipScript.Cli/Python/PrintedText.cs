using System.Text;

namespace ChipScript.Cli.Python;

/// <summary>Hands on what is written, a whole line or more at a time. Several threads may write.</summary>
internal sealed class PrintedText(Action<string> send) : TextWriter
{
    private readonly StringBuilder pending = new();

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value)
    {
        lock (pending)
        {
            pending.Append(value);
            if (value is [.., '\n'])
                Flush();
        }
    }

    public override void Flush()
    {
        lock (pending)
        {
            if (pending.Length > 0)
                send(pending.ToString());
            pending.Clear();
        }
    }
}
