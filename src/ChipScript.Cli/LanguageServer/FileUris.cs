using System.Text.RegularExpressions;

namespace ChipScript.Cli.LanguageServer;

/// <summary>Between the protocol's names for files and the system's.</summary>
internal static partial class FileUris
{
    public static string? PathOf(string uri) => Parse(uri) is { } file ? Path.GetFullPath(file.LocalPath) : null;

    /// <summary>VS Code escapes the colon of a drive, and .NET then takes the drive for a folder.</summary>
    public static Uri? Parse(string uri) =>
        Uri.TryCreate(EscapedDrive().Replace(uri, "$1:"), UriKind.Absolute, out var parsed) && parsed.IsFile
            ? parsed
            : null;

    public static string Of(string path)
    {
        string escaped = string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return escaped switch
        {
            ['/', '/', ..] => $"file:{escaped}",
            ['/', ..] => $"file://{escaped}",
            _ => EscapedDrive().Replace($"file:///{escaped}", "$1:"),
        };
    }

    /// <summary>Windows and macOS ignore case, and editors differ over that of a drive.</summary>
    public static bool AreSame(string? path, string? other) => string.Equals(
        path,
        other,
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("^(file:///[a-z])%3A(?=/)", RegexOptions.IgnoreCase)]
    private static partial Regex EscapedDrive();
}
