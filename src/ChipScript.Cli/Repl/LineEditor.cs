using ChipScript.Cli.Terminal;
using ChipScript.Language.Interactive;

namespace ChipScript.Cli.Repl;

/// <summary>
/// Reads whole inputs. This base reads plain lines, for a dumb terminal or a pipe; the others edit them.
/// </summary>
internal class LineEditor(History history) : IDisposable
{
    protected const string Prompt = "chip> ";

    /// <summary>The next input, empty if it was dropped, or null at the end.</summary>
    public string? Read()
    {
        string? input = ReadInput();
        if (!string.IsNullOrWhiteSpace(input))
            history.Add(input.TrimEnd());
        return input;
    }

    public virtual void Dispose()
    {
    }

    protected virtual string? ReadInput()
    {
        try
        {
            string? input = ReadLine(Prompt);
            while (input is not null && TypedText.NeedsMore(input) && ReadLine("  ... ") is { } more)
                input += "\n" + more;
            return input;
        }
        catch (OperationCanceledException)
        {
            return "";
        }
    }

    /// <summary>
    /// Null at the end of input. Throws <see cref="OperationCanceledException"/> if the line is dropped.
    /// </summary>
    protected virtual string? ReadLine(string prompt)
    {
        if (!Console.IsInputRedirected)
        {
            Streams.Output.Write(prompt);
            Streams.Output.Flush();
        }

        return Streams.Input.ReadLine();
    }
}
