using System.Text;
using System.Text.Unicode;

namespace ChipScript.Formats;

/// <summary>
/// The one place that turns bytes into lines: gzip, byte-order marks, UTF-16, Windows-1252 and any line ending, in
/// constant memory.
/// </summary>
internal sealed class TextInput : IDisposable
{
    public const string NameOfText = "the text";

    private const int MostTakenKept = 4096;
    private const int LongestLine = 1 << 29;

    private readonly List<Line> peeked = [];
    private readonly HashSet<string> warned = [];
    private readonly Action<string>? warn;
    private Stream stream;
    private byte[] buffer = new byte[1 << 16];
    private int taken;
    private bool ended;
    private int start;
    private int end;
    private bool keepsReturns;
    private bool afterReturn;
    private bool? wasUtf8;
    private long lineNumber;

    private TextInput(string name, Stream source, Action<string>? warn, bool isDecoded = false)
    {
        Name = name;
        stream = source;
        this.warn = warn;
        if (isDecoded)
            return;
        if (Gzip.Starts(Head()))
            stream = Gzip.Unpack(Unread());
        if (ForeignFormats.Refusal(Head()) is { } refusal)
            throw new FileFormatException(name, 0, refusal);
        Encoding? marked = Head() switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            var head => Encodings.DeclaredByXml(name, head),
        };
        if (marked is not null)
            stream = Encoding.CreateTranscodingStream(Unread(), marked, Encoding.UTF8);
    }

    public string Name { get; }

    /// <summary>Opens a file, or standard input for <c>-</c>.</summary>
    public static TextInput Open(string path, Action<string>? warn = null)
    {
        if (path == "-")
            return new TextInput("standard input", Console.OpenStandardInput(), warn);
        try
        {
            // Only the system knows where ".." leads after a link.
            string file = path.Contains("..") ? FileTarget.Of(path).Path : FileOutput.CheckPath(path);
            var source = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            try
            {
                return new TextInput(path, source, warn);
            }
            catch
            {
                source.Dispose();
                throw;
            }
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(path, error);
        }
    }

    public static TextInput FromText(string text, Action<string>? warn = null) =>
        new(NameOfText, new MemoryStream(Encoding.UTF8.GetBytes(text)), warn, isDecoded: true);

    public static string ReadAllText(string path) => ReadAllText(path, null);

    public static string ReadAllText(string path, Action<string>? warn)
    {
        using var input = Open(path, warn);

        // A script has no escape for a carriage return, so in a script that has line feeds, a lone one is part of a
        // string.
        input.keepsReturns = input.Head().Contains((byte)'\n')
            || (input.Fill() && input.buffer.AsSpan(0, input.end).Contains((byte)'\n'));
        return input.ReadToEnd();
    }

    /// <summary>The remaining lines, each ended by a line feed.</summary>
    public string ReadToEnd() => string.Concat(AllLines().Select(line => line.Text + "\n"));

    /// <summary>The remaining lines that are neither blank nor comments.</summary>
    public IEnumerable<Line> Lines() => AllLines().Where(line => !line.IsBlankOrComment);

    /// <summary>The same as <see cref="Lines"/>, but they remain to be read.</summary>
    public IEnumerable<Line> Peek() => PeekAll().Where(line => !line.IsBlankOrComment);

    /// <summary>The same as <see cref="AllLines"/>, but they remain to be read.</summary>
    public IEnumerable<Line> PeekAll()
    {
        for (int ahead = 0; ; ahead++)
        {
            if (taken + ahead == peeked.Count)
            {
                if (ReadLine() is not { } next)
                    yield break;
                peeked.Add(next);
            }

            yield return peeked[taken + ahead];
        }
    }

    /// <summary>The first few lines as one text, for a signature that may be spread over them.</summary>
    public string PeekText(int lines) => string.Join('\n', Peek().Take(lines).Select(line => line.Trimmed));

    public IEnumerable<Line> AllLines()
    {
        while (Next() is { } line)
            yield return line;
    }

    public Line? Next()
    {
        if (taken == peeked.Count)
            return ReadLine();
        var line = peeked[taken++];
        if (taken > MostTakenKept && 2 * taken > peeked.Count)
        {
            peeked.RemoveRange(0, taken);
            taken = 0;
        }

        return line;
    }

    /// <summary>Tells the user of a doubt about the file, once.</summary>
    public void Warn(Line line, string doubt)
    {
        lock (warned)
        {
            if (warned.Add(doubt))
                warn?.Invoke(line.Number > 0 ? $"{Name}:{line.Number}: {doubt}" : $"{Name}: {doubt}");
        }
    }

    public void Dispose() => stream.Dispose();

    private Line? ReadLine()
    {
        if (afterReturn && (start < end || Fill()) && buffer[start] == '\n')
            start++;
        int length, searched = 0;
        while ((length = buffer.AsSpan((start + searched)..end)
            .IndexOfAny((byte)'\n', keepsReturns ? (byte)'\n' : (byte)'\r')) < 0)
        {
            searched = end - start;
            if (!Fill())
                break;
        }

        if (start == end)
            return null;
        var bytes = buffer.AsSpan(start, searched + Math.Max(0, length));
        start += bytes.Length;
        afterReturn = start < end && buffer[start++] == '\r';
        bytes = bytes.TrimEnd((byte)'\r');
        if (bytes.Contains((byte)0))
            throw new FileFormatException(Name, lineNumber + 1, "this is not a text file");
        bool isUtf8 = Utf8.IsValid(bytes);
        if (!Ascii.IsValid(bytes) && (wasUtf8 ??= isUtf8) != isUtf8)
            throw new FileFormatException(Name, lineNumber + 1,
                "the file is partly in UTF-8 and partly not, so one name could be read as two; save it as UTF-8");
        string text = (isUtf8 ? Encoding.UTF8 : Encodings.Western).GetString(bytes);

        // Joined files have a byte-order mark in the middle too.
        var line = new Line(Name, ++lineNumber, text.TrimStart('\uFEFF')) { IsUnterminated = length < 0 };
        if (!isUtf8 && Encodings.DoubtAboutWestern(bytes, text) is { } doubt)
            Warn(line, doubt);
        return line;
    }

    private bool Fill()
    {
        Cancellation.Check();

        // A terminal would wait for a second end of input.
        if (ended)
            return false;
        if (start > 0)
        {
            buffer.AsSpan(start..end).CopyTo(buffer);
            (start, end) = (0, end - start);
        }

        if (end == LongestLine)
            throw new FileFormatException(Name, lineNumber + 1, "this line is longer than 512 MB");
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * end);
        try
        {
            int read = stream.Read(buffer.AsSpan(end));
            end += read;
            ended = read == 0;
            return !ended;
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(Name, error);
        }
    }

    private ReadOnlySpan<byte> Head()
    {
        while (end < 4 && !buffer.AsSpan(0, end).Contains((byte)'\n') && Fill())
        {
        }

        return buffer.AsSpan(0, end);
    }

    /// <summary>The stream from its beginning, for a decoder to read.</summary>
    private RewoundStream Unread()
    {
        var whole = new RewoundStream(buffer[..end], stream);
        end = 0;
        ended = false;
        return whole;
    }
}
