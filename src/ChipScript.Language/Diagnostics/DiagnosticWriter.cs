using System.Globalization;
using System.Text;

namespace ChipScript.Language.Diagnostics;

/// <summary>Writes diagnostics with their line quoted and the place marked.</summary>
internal sealed class DiagnosticWriter(TextWriter writer, bool color)
{
    private const int MostShown = 20;
    private const int Context = 70;

    private const string Bold = "1";
    private const string BoldRed = "1;31";
    private const string BoldYellow = "1;33";
    private const string BoldCyan = "1;36";
    private const string Blue = "34";

    public void Write(IReadOnlyList<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.Take(MostShown))
            Write(diagnostic);
        if (diagnostics.Count > MostShown)
            writer.WriteLine($"… and {diagnostics.Count - MostShown} more");
    }

    public void Write(Diagnostic diagnostic)
    {
        var (file, start, end) = diagnostic.Location;
        var (line, column) = file.PositionOf(start);
        var (before, place, after) = Excerpt(file.LineText(line), column, end - start);
        string number = (line + 1).ToString();
        string margin = new(' ', number.Length);
        string tint = diagnostic.IsWarning ? BoldYellow : BoldRed;
        string kind = Paint(tint, diagnostic.IsWarning ? "warning:" : "error:");
        string carets = Paint(tint, new string('^', Math.Max(1, Width(place))));
        var text = new StringBuilder();
        text.AppendLine($"{diagnostic.Location}: {kind} {Paint(Bold, Printable(diagnostic.Message))}");
        text.AppendLine($" {Paint(Blue, number + " |")} {before}{place}{after}");
        text.AppendLine($" {Paint(Blue, margin + " |")} {new string(' ', Width(before))}{carets}");
        foreach (string note in diagnostic.Notes)
            text.AppendLine($" {margin} {Paint(Blue, "=")} {Printable(note)}");
        if (diagnostic.Help is not null)
            text.AppendLine($" {margin} {Paint(Blue, "=")} {Paint(BoldCyan, "help:")} {Printable(diagnostic.Help)}");
        writer.Write(text.ToString());
    }

    /// <summary>The columns that text takes in a terminal.</summary>
    public static int Width(string text) => text.EnumerateRunes().Sum(Width);

    private static int Width(Rune rune)
    {
        if (Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format)
            return 0;

        // The scripts of East Asia, full-width forms, and emoji.
        bool isWide = rune.Value
            is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x3FFFD);
        return isWide ? 2 : 1;
    }

    /// <summary>The part of a line around a place. A generated script may have one enormous line.</summary>
    private static (string Before, string Place, string After) Excerpt(string line, int column, int length)
    {
        int start = Math.Min(column, line.Length);
        int end = Math.Min(line.Length, start + Math.Min(length, Context));
        int from = Math.Max(0, start - Context);
        int to = Math.Min(line.Length, end + Context);
        string before = (from > 0 ? "…" : "") + Printable(line[from..start]);
        string after = Printable(line[end..to]) + (to < line.Length ? "…" : "");
        return (before, Printable(line[start..end]), after);
    }

    /// <summary>A script must not be able to send commands to the terminal by being quoted.</summary>
    private static string Printable(string text) =>
        string.Concat(text.Replace("\t", "    ").Replace("\n", "\\n").Select(c => char.IsControl(c) ? '\uFFFD' : c));

    private string Paint(string code, string text) => color ? $"\e[{code}m{text}\e[0m" : text;
}
