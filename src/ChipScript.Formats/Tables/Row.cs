using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>A cell of a table. Quotes make it plain text, whatever it looks like.</summary>
internal readonly partial record struct Cell(string Text, bool Quoted = false)
{
    public bool IsEmpty => !Quoted && Text == "";

    /// <summary>Whether it is a spreadsheet's error value, such as #DIV/0!.</summary>
    public bool IsError => !Quoted && Text is ['#' or 'E', ..] && ErrorLength(Text) == Text.Length;

    /// <summary>Whether it is what programs write for a number that they lack.</summary>
    public bool IsMissing => !Quoted && Text.Length <= 4 && MissingValue().IsMatch(Text);

    /// <summary>Whether it is a Python dictionary, in which NetworkX gives an edge's attributes.</summary>
    public bool IsAttributes => Text is ['{', .., '}'] && (Text == "{}" || Text.Contains(':'));

    /// <summary>The length of the error value that starts this text; 0 if there is none.</summary>
    public static int ErrorLength(ReadOnlySpan<char> text)
    {
        foreach (var match in ErrorValue().EnumerateMatches(text))
            return match.Length;
        return 0;
    }

    [GeneratedRegex(@"^(#[¡¿]?[\p{Lu}/0]{3,10}[!?]|#N/[AD]|#NV|Err:[0-9]{3})(?=$|[\s,;])")]
    private static partial Regex ErrorValue();

    [GeneratedRegex(@"^(-?nan|n/?a|<na>|-?inf|null|none)$", RegexOptions.IgnoreCase)]
    private static partial Regex MissingValue();
}

/// <summary>How a row joins its first two cells.</summary>
internal enum Joint
{
    Separator,
    Edge,
    Arc,
}

internal sealed record Row(Line Line, Cell[] Cells, Joint Joint = Joint.Separator)
{
    /// <summary>Whether an arc would run from the second cell to the first.</summary>
    public bool IsBackward { get; init; }

    /// <summary>Gives the third cell the name and the role that its heading shows.</summary>
    public Func<string, EdgeNumber> AsNumber { get; init; } = EdgeNumber.Bare;

    /// <summary>The numbers in the columns that were left out of <see cref="Cells"/>.</summary>
    public EdgeNumber[] OtherNumbers { get; init; } = [];

    public string[] Texts { get; } = Array.ConvertAll(Cells, cell => cell.Text);

    /// <summary>Whether it is two cells, and perhaps a number or attributes.</summary>
    public bool HasEdgeShape => Cells is [_, _] || (Cells is [_, _, var last] && IsCount(last));

    public bool HasNumberedEnds => Texts is [var from, var to, ..] && Line.IsNumber(from) && Line.IsNumber(to);

    private static bool IsCount(Cell cell) => Line.IsNumber(cell.Text) || cell.IsAttributes;
}
