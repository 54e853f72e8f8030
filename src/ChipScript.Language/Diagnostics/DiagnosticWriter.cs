using System.Globalization;
using System.Text;

namespace ChipScript.Language.Diagnostics;

/// <summary>Writes diagnostics with their line quoted and the place marked.</summary>
internal sealed class DiagnosticWriter(TextWriter writer, bool color)
{
    private const int MostShown = 20;
    private const int Context = 70;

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
        string whole = file.LineText(line), tint = diagnostic.IsWarning ? "1;33" : "1;31";
        column = Math.Min(column, whole.Length);

        // A generated script may have one enormous line.
        int from = Math.Max(0, column - Context), marked = Math.Min(
            whole.Length,
            column + Math.Min(end - start, Context)),
            to = Math.Min(whole.Length, marked + Context);
        string before =
            (from > 0 ? "…" : "") + Printable(whole[from..column]), place = Printable(whole[column..marked]);
        string number = (line + 1).ToString(), margin = new(' ', number.Length);

        string after = Printable(whole[marked..to]) + (to < whole.Length ? "…" : "");
        string kind = Paint(tint, diagnostic.IsWarning ? "warning:" : "error:");
        string carets = Paint(tint, new string('^', Math.Max(1, Width(place))));
        var text = new StringBuilder();
        text.AppendLine($"{diagnostic.Location}: {kind} {Paint("1", Printable(diagnostic.Message))}");
        text.AppendLine($" {Paint("34", number + " |")} {before}{place}{after}");
        text.AppendLine($" {Paint("34", margin + " |")} {new string(' ', Width(before))}{carets}");
        foreach (string note in diagnostic.Notes)
            text.AppendLine($" {margin} {Paint("34", "=")} {Printable(note)}");
        if (diagnostic.Help is not null)
            text.AppendLine($" {margin} {Paint("34", "=")} {Paint("1;36", "help:")} {Printable(diagnostic.Help)}");
        writer.Write(text.ToString());
    }

    /// <summary>The columns that text takes in a terminal.</summary>
    public static int Width(string text) => text.EnumerateRunes().Sum(rune =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
        : rune.Value is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x3FFFD) ? 2 : 1);

    /// <summary>A script must not be able to send commands to the terminal by being quoted.</summary>
    private static string Printable(string text) =>
        string.Concat(text.Replace("\t", "    ").Replace("\n", "\\n").Select(c => char.IsControl(c) ? '\uFFFD' : c));

    private string Paint(string code, string text) => color ? $"\e[{code}m{text}\e[0m" : text;
}
