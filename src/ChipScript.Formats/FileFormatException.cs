namespace ChipScript.Formats;

/// <summary>
/// A file that cannot be read or written. The message names the file, the line if there is one, and the cause.
/// </summary>
public sealed class FileFormatException : ChipFiringException
{
    internal FileFormatException(string file, long line, string cause)
        : base(line > 0 ? $"{file}:{line}: {cause}" : $"{file}: {cause}")
    {
    }

    internal static bool IsFileProblem(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidDataException;

    internal static FileFormatException From(string file, Exception error) => new(file, 0, error switch
    {
        _ when Directory.Exists(file) => "this is a folder, not a file",
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "there is no such folder",
        UnauthorizedAccessException when OperatingSystem.IsWindows() =>
            "permission denied, or another program has it open",
        UnauthorizedAccessException => "permission denied",
        InvalidDataException => "the compressed data is damaged or cut short",
        _ => error.Message.Split(" : ")[0].TrimEnd('.'),
    });
}
