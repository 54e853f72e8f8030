namespace ChipScript.Language.Runtime;

/// <summary>
/// A long string that is being added to or cut down. It shares its characters with the drafts before and after it.
/// In the static methods, an object is a string or a draft, and positions count characters.
/// </summary>
internal sealed class TextDraft : IDraft
{
    private readonly TextBuffer shared;
    private readonly int start;
    private readonly int length;

    private TextDraft(TextBuffer shared, int start, int length)
    {
        this.shared = shared;
        this.start = start;
        this.length = length;
    }

    public object Value => field ??= shared.Read(start, length);

    public static int LengthOf(object text) => text switch
    {
        TextDraft draft => draft.length,
        _ => IsShortAndNarrow((string)text) ? ((string)text).Length : TextBuffer.Of((string)text).Length,
    };

    public static string Substring(object text, int first, int count)
    {
        if (text is string plain && IsShortAndNarrow(plain))
            return plain.Substring(first, count);
        var (buffer, start) = PlaceOf(text);
        return buffer.Read(start + first, count);
    }

    /// <summary>A substring, as a draft if it is long. A small part must not keep a large text alive.</summary>
    public static object Slice(object text, int first, int count)
    {
        if (count >= TextBuffer.Short && PlaceOf(text) is var (buffer, start) && count >= buffer.Length / 4)
            return new TextDraft(buffer, start + first, count);
        return Substring(text, first, count);
    }

    public static object Append(object text, string more)
    {
        // Only the first draft to extend another may write after its end.
        if (text is TextDraft draft && draft.shared.TryAppend(draft.start + draft.length, more) is { } end)
            return new TextDraft(draft.shared, draft.start, end - draft.start);
        string joined = Ops.Concatenate(Ops.Settle<string>(text), more);
        if (joined.Length < TextBuffer.Short)
            return joined;
        var buffer = TextBuffer.GrowingFrom(joined);
        return new TextDraft(buffer, 0, buffer.Length);
    }

    public static bool AreEqual(object text, string other) =>
        text is TextDraft draft ? draft.length == LengthOf(other) && other.Equals(draft.Value) : other.Equals(text);

    private static bool IsShortAndNarrow(string text) =>
        text.Length < TextBuffer.Short && !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');

    private static (TextBuffer Buffer, int Start) PlaceOf(object text) =>
        text is TextDraft draft ? (draft.shared, draft.start) : (TextBuffer.Of((string)text), 0);
}
