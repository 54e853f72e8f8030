using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>A line of a file, which knows its place and so can be blamed.</summary>
internal readonly partial record struct Line(string File, long Number, string Text)
{
    /// <summary>Whether the input ends here without a line break.</summary>
    public bool IsUnterminated { get; init; }

    /// <summary>The text without surrounding space or trailing separators, as spreadsheets leave them.</summary>
    public string Trimmed => Text.Trim().TrimEnd(',', ';', ' ', '\t', '\u00A0');

    public bool IsBlankOrComment => Trimmed is "" or ['#' or '%', ..] or ['/', '/', ..];

    /// <summary>
    /// Whether it starts with a word of two letters or more, as a title does and rows of numbers do not.
    /// </summary>
    public bool IsProse =>
        Trimmed is [var first, var second, ..] && char.IsLetter(first)
        && (char.IsLetterOrDigit(second) || Words().Skip(1).Any(word => word.Length > 2 && !IsNumber(word)))
        && !new Cell(Trimmed.Split(' ', '\t', ',', ';')[0]).IsMissing;

    /// <summary>
    /// Whether a <c>#</c> at this index starts a comment: after a space, and not as in <c>Room #1</c>.
    /// </summary>
    public static bool StartsComment(string text, int index) =>
        text[index] == '#' && index > 0 && char.IsWhiteSpace(text[index - 1])
            && !(index + 1 < text.Length && char.IsAsciiDigit(text[index + 1]));

    public static bool IsNumber(string text) =>
        text is [var first, ..] && !char.IsLetter(first) && (Notation.IsNumeral(text) || NumberPattern().IsMatch(text));

    public static string Excerpt(string text) => Notation.Quote(text.Length > 40 ? text[..40] + "…" : text);

    public Line WithoutComment()
    {
        for (int i = Text.IndexOf('#'); i >= 0; i = Text.IndexOf('#', i + 1))
        {
            if (StartsComment(Text, i) && Cell.ErrorLength(Text.AsSpan(i)) == 0)
                return this with { Text = Text[..i] };
        }

        return this;
    }

    /// <summary>What white space separates, up to any comment at the end.</summary>
    public string[] Words() => WithoutComment().Trimmed.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A whole number that is not negative.</summary>
    public long Count(string text) =>
        Integer(text, "each number") is >= 0 and var count ? count : throw Error($"{text} must not be negative");

    /// <summary>The name of one of <paramref name="n"/> vertices that a header has announced.</summary>
    public string NumberedVertex(string text, long n, int first)
    {
        long number = Integer(text, "the number of a vertex");
        return number >= first && number - first < n
            ? $"{number}"
            : throw Error($"there is no vertex {number}: the {n} vertices are numbered from {first}");
    }

    public FileFormatException Error(string cause) => new(File, Number, cause);

    /// <summary>Runs an operation of the engine, and blames this line if it refuses.</summary>
    public T Blame<T>(Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception error) when (error is OverflowException or (ChipFiringException and not FileFormatException))
        {
            throw Error(error is OverflowException ? "the counts add up to more than 64 bits hold" : error.Message);
        }
    }

    public void Blame(Action operation) => Blame(() =>
    {
        operation();
        return true;
    });

    /// <summary>
    /// A whole number, also when written as <c>2.0</c>, <c>2,0</c>, <c>2e0</c> or with a typographic minus.
    /// </summary>
    public long Integer(string text, string what)
    {
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, null, out long plain))
            return plain;
        if (ThousandsPattern().IsMatch(text))
            throw Error($"{what} {text} is ambiguous, since its mark could be a decimal point or group thousands; "
                + "write it with digits only");
        var match = NumberPattern().Match(text);
        if (!match.Success)
            throw Error($"{what} must be a whole number, but it is {Excerpt(text)}");

        // BigInteger refuses any fraction that is not zero, where a double or a decimal would round it away.
        bool huge = match.Groups["exponent"].Value.TrimStart('0').Length > 2;
        string spelt = text.Replace('\u2212', '-').Replace(',', '.');
        if (huge || !System.Numerics.BigInteger.TryParse(spelt, NumberStyles.Float, null, out var value))
            throw Error($"{what} must be a whole number of at most 64 bits, but it is {text}");
        return value >= long.MinValue && value <= long.MaxValue
            ? (long)value
            : throw Error($"{what} {text} does not fit in 64 bits");
    }

    [GeneratedRegex(@"^[-+\u2212]?[0-9]+([.,][0-9]*)?([eE][-+]?(?<exponent>[0-9]+))?$")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex ThousandsPattern();
}
