namespace ChipScript.Formats;

/// <summary>A file that is being read, and what the user has said about it.</summary>
internal sealed record Source(TextInput Input, ReadingFormat Given)
{
    public string Extension { get; } = FileOutput.Extension(Input.Name);

    /// <summary>The place to blame for what no line is to blame for.</summary>
    public Line Whole => new(Input.Name, 0, "");

    /// <summary>Whether the user or the extension names this format.</summary>
    public bool Says(FileFormat format) => (Given.Format ?? ReadingFormat.Named(Extension)) == format;

    /// <summary>An entry whose lines are in hand, and can be parsed later on any thread.</summary>
    public Entry Entry(Line start, Func<Document> read) =>
        new(new Line(start.File, start.Number, ""), line => read().Build(line, Given.Direction, Input.Warn));

    /// <summary>A file that is one entry. It is read now, while it is open, but complains only when parsed.</summary>
    public Entry WholeEntry(Func<Document> read)
    {
        try
        {
            object value = Entry(Whole, read).Parse();
            return new Entry(Whole, _ => value);
        }
        catch (FileFormatException error)
        {
            return new Entry(Whole, _ => throw error);
        }
    }
}
