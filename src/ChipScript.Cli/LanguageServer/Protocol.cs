using ChipScript.Language.Diagnostics;

namespace ChipScript.Cli.LanguageServer;

// The few shapes of the Language Server Protocol that the server reads. Characters are UTF-16 units, as in our own
// offsets.
internal sealed record Position(int Line, int Character)
{
    public int In(SourceFile file) => file.OffsetOf(Line, Character);

    public static Position Of(SourceFile file, int offset)
    {
        var (line, column) = file.PositionOf(offset);
        return new(line, column);
    }
}

internal sealed record Range(Position Start, Position End)
{
    public static Range Of(Location location) =>
        new(Position.Of(location.File, location.Start), Position.Of(location.File, location.End));
}

internal sealed record TextDocument(string Uri, string? Text = null);

internal sealed record Change(string Text, Range? Range = null);

internal sealed record DocumentRequest(
    TextDocument TextDocument,
    Position? Position = null,
    Change[]? ContentChanges = null);

/// <summary>The protocol's numbers for the kinds of completion.</summary>
internal enum ItemKind
{
    Function = 3,
    Field = 5,
    Variable = 6,
    Keyword = 14,
    EnumMember = 20,
}
