using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>
/// Text whose characters are found without reading those before them, though some take two UTF-16 units. It is only
/// ever added to, so drafts can share it.
/// </summary>
internal sealed class TextBuffer
{
    /// <summary>A text of fewer units is simply read or copied.</summary>
    public const int Short = 256;

    private static readonly ConditionalWeakTable<string, TextBuffer> OfStrings = [];

    // The positions of the characters that take two units.
    private readonly List<int> wide = [];
    private readonly Lock gate = new();
    private ReadOnlyMemory<char> units;

    // Null if the units are those of a string, which cannot grow.
    private char[]? room;

    private TextBuffer(string text)
    {
        NoteWide(text);
        units = text.AsMemory();
    }

    /// <summary>The number of characters so far.</summary>
    public int Length
    {
        get
        {
            lock (gate)
                return units.Length - wide.Count;
        }
    }

    /// <summary>A long string is read once, however often it is asked for.</summary>
    public static TextBuffer Of(string text) =>
        text.Length < Short ? new TextBuffer(text) : OfStrings.GetValue(text, whole => new TextBuffer(whole));

    public static TextBuffer GrowingFrom(string text) => new(text) { room = [] };

    public string Read(int first, int count)
    {
        lock (gate)
            return new string(units.Span[OffsetOf(first)..OffsetOf(first + count)]);
    }

    /// <summary>Adds text after so many characters, if there is none yet. Gives the new length, or null.</summary>
    public int? TryAppend(int end, string more)
    {
        lock (gate)
        {
            int total = units.Length + more.Length;
            if (room is null || end != units.Length - wide.Count || total > Values.LongestText)
                return null;
            if (total > room.Length)
            {
                var larger = new char[total + (total / 2)];
                units.CopyTo(larger);
                room = larger;
            }

            more.CopyTo(room.AsSpan(units.Length));
            NoteWide(more);
            units = room.AsMemory(0, total);
            return total - wide.Count;
        }
    }

    private int OffsetOf(int position)
    {
        int found = wide.BinarySearch(position);
        return position + (found >= 0 ? found : ~found);
    }

    /// <summary>Takes in the text that is about to follow the units.</summary>
    private void NoteWide(string text)
    {
        int first = text.AsSpan().IndexOfAnyInRange('\uD800', '\uDBFF');
        if (first < 0)
            return;
        for (int offset = first; offset < text.Length; offset++)
        {
            if (char.IsSurrogatePair(text, offset))
                wide.Add(units.Length + offset - wide.Count);
        }
    }
}
