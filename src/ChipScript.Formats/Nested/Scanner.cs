using System.Text;

namespace ChipScript.Formats;

/// <summary>Reads a format in which line breaks mean nothing, without holding more than one line.</summary>
internal sealed class Scanner(Func<Line?> nextLine)
{
    public const char End = '\0';

    private const int DeepestNesting = 200;

    private string text = "";
    private int position;
    private int depth;

    /// <summary>The line of the character that <see cref="Peek"/> last gave.</summary>
    public Line Line { get; private set; }

    public ReadOnlySpan<char> RestOfLine => text.AsSpan(position);

    /// <summary>The next character that is neither space nor comment, or <see cref="End"/>.</summary>
    public char Peek()
    {
        while (true)
        {
            while (position < text.Length && char.IsWhiteSpace(text[position]))
                position++;
            if (RestOfLine is ['/', '*', ..])
                Until("*/", "a comment", skipped: 2);
            else if (!RestOfLine.IsEmpty && !StartsComment())
                return text[position];
            else if (!Advance())
                return End;
        }
    }

    public bool TryTake(string token)
    {
        if (Peek() == End || !RestOfLine.StartsWith(token, StringComparison.Ordinal))
            return false;
        position += token.Length;
        return true;
    }

    public void Take(string token)
    {
        if (!TryTake(token))
            throw Expected(Line.Excerpt(token));
    }

    public string Take(int length)
    {
        position += length;
        return text.Substring(position - length, length);
    }

    /// <summary>
    /// The text up to the quote that matches the one here. Backslashes are kept, but may hide a quote.
    /// </summary>
    public string Quoted(bool hasEscapes)
    {
        var start = Line;
        char quote = text[position++];
        var content = new StringBuilder();
        while (position == text.Length || text[position] != quote)
        {
            if (position == text.Length)
                content.Append(Advance() ? '\n' : throw start.Error("a quote is never closed"));
            else
                content.Append(Take(hasEscapes && RestOfLine is ['\\', _, ..] ? 2 : 1));
        }

        position++;
        return content.ToString();
    }

    /// <summary>The text up to a closing mark, on this line or a later one.</summary>
    public string Until(string mark, string what, int skipped = 0)
    {
        var start = Line;
        var content = new StringBuilder();
        position += skipped;
        int length;
        while ((length = RestOfLine.IndexOf(mark, StringComparison.Ordinal)) < 0)
        {
            content.Append(RestOfLine).Append('\n');
            if (!Advance())
                throw start.Error($"{what} is never closed");
        }

        content.Append(RestOfLine[..length]);
        position += length + mark.Length;
        return content.ToString();
    }

    /// <summary>Reads what stands inside brackets, unless they are nested too deeply for the stack.</summary>
    public T Nested<T>(Func<T> read)
    {
        if (++depth > DeepestNesting)
            throw Line.Error($"brackets are nested more than {DeepestNesting} deep");
        var result = read();
        depth--;
        return result;
    }

    public FileFormatException Expected(string what) => Peek() == End
        ? Line.Error($"expected {what}, but the file ends")
        : Line.Error($"expected {what}, but found {Line.Excerpt(RestOfLine.TrimEnd().ToString())}");

    private bool StartsComment() =>
        RestOfLine is ['/', '/', ..]
        || (RestOfLine is ['#', ..] && Cell.ErrorLength(RestOfLine) == 0)
        || (RestOfLine is ['%', ..] && text.AsSpan(0, position).IsWhiteSpace());

    private bool Advance()
    {
        var next = nextLine();
        text = next?.Text ?? "";
        position = 0;
        Line = next is { } line ? line with { Text = "" } : Line;
        return next is not null;
    }
}
