using ChipScript.Formats;

namespace ChipScript.Language.Diagnostics;

/// <summary>The text of a script, under the name that messages use.</summary>
/// <param name="name">How messages refer to it.</param>
/// <param name="text">The script.</param>
/// <param name="path">Its full path, if it is a file.</param>
internal sealed class SourceFile(string name, string text, string? path = null)
{
    public string Name => name;

    public string Text => text;

    public string? Path => path;

    /// <summary>The folder that <c>use</c> starts from.</summary>
    public string Folder => System.IO.Path.GetDirectoryName(path) ?? Environment.CurrentDirectory;

    private int[] LineStarts => field ??= [0, .. text.Index().Where(c => c.Item == '\n').Select(c => c.Index + 1)];

    public static SourceFile Load(string path, Action<string>? warn = null)
    {
        string text = TextInput.ReadAllText(path, warn);
        return new SourceFile(path, text, path == "-" ? null : System.IO.Path.GetFullPath(FileOutput.CheckPath(path)));
    }

    /// <summary>The line of an offset, and the UTF-16 units before it on that line; both from 0.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset), line = found >= 0 ? found : ~found - 1;
        return (line, offset - LineStarts[line]);
    }

    public int OffsetOf(int line, int column) =>
        line >= LineStarts.Length
            ? text.Length
            : LineStarts[Math.Max(0, line)] + Math.Clamp(column, 0, LineText(Math.Max(0, line)).Length);

    public string LineText(int line) =>
        text[LineStarts[line]..(line + 1 < LineStarts.Length ? LineStarts[line + 1] - 1 : text.Length)].TrimEnd('\r');
}

/// <summary>A stretch of a script, in UTF-16 units, the end excluded.</summary>
internal readonly record struct Location(SourceFile File, int Start, int End)
{
    public string Text => File.Text[Start..End];

    /// <summary>The text if it is short enough to quote in a message.</summary>
    public string Brief => End - Start <= 80 && !Text.Contains('\n') ? Text : "…";

    public Location Through(Location last) => this with { End = last.End };

    public bool Touches(int offset) => Start <= offset && offset <= End;

    /// <summary>FILE:LINE:COLUMN, counting characters from 1.</summary>
    public override string ToString()
    {
        var (line, column) = File.PositionOf(Start);
        return $"{File.Name}:{line + 1}:{File.Text[(Start - column)..Start].EnumerateRunes().Count() + 1}";
    }
}
