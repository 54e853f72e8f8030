using System.Text.RegularExpressions;
using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>
/// A list as a table. Each item is a row, its parts are the cells, and the names of fields are the heading.
/// </summary>
internal sealed partial class Tables
{
    private readonly string[] heading;
    private readonly List<object[]> rows = [];
    private readonly bool[] isNumeric;

    private Tables(ISeq list, string columns)
    {
        heading = Heading(columns);
        long cells = 0;
        foreach (object row in list)
        {
            Cancellation.Check();
            Seq.CheckLength(cells += (row as ISeq)?.KnownCount ?? 1);
            rows.Add([.. Values.PartsOf(row)]);
        }

        int width = rows.Select(row => row.Length).Append(heading.Length).Max();
        Seq.CheckLength((double)width * rows.Count);
        isNumeric = [.. Enumerable.Range(0, width).Select(column => rows.TrueForAll(row =>
            column >= row.Length || IsNumber(row[column])))];
    }

    /// <summary>The table, without a final line break. Its columns are named with spaces between, if at all.</summary>
    public static string Format(ISeq list, string columns, string format) => format switch
    {
        "text" or "txt" => new Tables(list, columns).AsText(),
        "markdown" or "md" => new Tables(list, columns).AsMarkdown(),
        "latex" or "tex" => new Tables(list, columns).AsLatex(),
        _ => throw new ScriptError(
            $"there is no table format {Notation.Quote(format)}",
            "the formats are \"text\", \"markdown\" and \"latex\"; `save` also writes csv, tsv and json"),
    };

    /// <summary>Writes CSV or TSV, a row at a time.</summary>
    public static void WriteSeparated(TextWriter writer, ISeq list, string columns, char separator)
    {
        if (columns != "")
            writer.WriteLine(TableWriter.Format(Heading(columns), separator));
        foreach (object row in list)
        {
            var cells = Values.PartsOf(row)
                .Select(cell => cell is BigInteger or Fraction ? cell : Values.FormatAsData(cell));
            writer.WriteLine(TableWriter.Format(cells, separator));
        }
    }

    private static string[] Heading(string columns) => columns.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The result of <c>decimal</c> is a string, but belongs with the numbers.</summary>
    private static bool IsNumber(object cell) =>
        cell is BigInteger or Fraction || (cell is string text && Number().IsMatch(text));

    private static string OnOneLine(object cell) =>
        string.Concat(Values.FormatAsData(cell).Select(c => char.IsControl(c) ? ' ' : c));

    private static string InMarkdown(object cell) => TexText.Convert(
        OnOneLine(cell),
        text => Markup().Replace(text, @"\$0"),
        formula => formula.Replace("<", @"\lt ").Replace(">", @"\gt ").Replace("|", @"\vert "));

    [GeneratedRegex(@"\A-?[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex Number();

    // An underscore inside a word, and brackets that are not followed by a link, mean nothing to Markdown.
    [GeneratedRegex(@"[\\`*|<>&~$]|(?<![^\W_])_|_(?![^\W_])|(?<=\])[(\[]")]
    private static partial Regex Markup();

    private List<string[]> Cells(Func<object, string> write, bool needsHeading = false)
    {
        var all = heading.Length > 0 || needsHeading ? rows.Prepend(heading) : rows;
        return [.. all.Select(Filled)];

        string[] Filled(object[] row) =>
            [.. row.Select(write), .. Enumerable.Repeat("", isNumeric.Length - row.Length)];
    }

    private string AsText() => string.Join('\n', TextColumns.Lines(Cells(OnOneLine), column => isNumeric[column]));

    private string AsMarkdown()
    {
        if (isNumeric.Length == 0)
            return "";
        var cells = Cells(InMarkdown, needsHeading: true);
        cells.Insert(1, Array.ConvertAll(isNumeric, _ => "---"));
        cells = TextColumns.Padded(cells, column => isNumeric[column]);
        cells[1] =
            [.. cells[1].Select((rule, column) => new string('-', rule.Length - 1) + (isNumeric[column] ? ':' : '-'))];
        return string.Join('\n', cells.Select(row => $"| {string.Join(" | ", row)} |"));
    }
}
