namespace ChipScript.Formats;

/// <summary>What the user says about how to read a file: the name of a format, or nothing.</summary>
internal static class ReadingFormat
{
    public const string Names = FileFormats.Names;

    public static bool IsKnown(string text) => FileFormats.Named(text) is not null;
}
