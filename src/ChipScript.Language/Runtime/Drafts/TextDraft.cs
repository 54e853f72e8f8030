using System.Text;

namespace ChipScript.Language.Runtime;

/// <summary>Stands for a value that would be costly to make after each small change. It never changes either.</summary>
internal interface IDraft
{
    object Value { get; }
}

/// <summary>
/// A long string that is being added to. It shares its characters with the drafts before and after it.
/// </summary>
internal sealed class TextDraft : IDraft
{
    private const int Shortest = 256;

    private readonly StringBuilder shared;
    private readonly int units;
    private string? text;

    private TextDraft(StringBuilder shared, int units, int length)
    {
        this.shared = shared;
        this.units = units;
        Length = length;
    }

    /// <summary>The number of characters.</summary>
    public int Length { get; }

    public object Value
    {
        get
        {
            lock (shared)
                return text ??= shared.ToString(0, units);
        }
    }

    public static int LengthOf(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? text.EnumerateRunes().Count() : text.Length;

    /// <summary>A string or a draft, with more text after it.</summary>
    public static object Append(object start, string more)
    {
        if (start is TextDraft draft)
            return draft.Append(more);
        string text = Ops.Concatenate((string)start, more);
        return text.Length < Shortest ? text : new TextDraft(new StringBuilder(text), text.Length, LengthOf(text));
    }

    private object Append(string more)
    {
        Values.CheckLength((long)units + more.Length);

        // Only the first draft to extend this one may write after its end.
        lock (shared)
        {
            if (shared.Length == units)
                return new TextDraft(shared.Append(more), shared.Length, Length + LengthOf(more));
        }

        return Append(Value, more);
    }
}
