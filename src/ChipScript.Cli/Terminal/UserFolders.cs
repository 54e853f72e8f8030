using ChipScript.Formats;

namespace ChipScript.Cli.Terminal;

/// <summary>
/// Where the program keeps things, by the XDG conventions or the platform's own. Null if the user has no home.
/// </summary>
internal static class UserFolders
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public static string? Cache =>
        Under("XDG_CACHE_HOME", OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache") is { } folder
            ? Private(Path.Join(folder, "scripts"))
            : null;

    public static string? History =>
        Under("XDG_STATE_HOME", ".local/state") is { } folder ? Path.Join(folder, "history") : null;

    private static string? Under(string variable, string inHome)
    {
        string? folder = Environment.GetEnvironmentVariable(variable);
        if (!Path.IsPathRooted(folder))
        {
            folder = OperatingSystem.IsWindows()
                ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
                : Settings.Get("HOME") is { } home ? Path.Join(home, inHome) : null;
        }

        return folder is null ? null : Private(Path.Join(folder, "chipscript"));
    }

    /// <summary>Makes the folder, and closes it to others, since it holds what the user has typed.</summary>
    private static string Private(string folder)
    {
        if (OperatingSystem.IsWindows())
            return folder;
        try
        {
            // The runtime would give the mode to the last folder alone.
            if (Path.GetDirectoryName(folder) is { } parent && !Directory.Exists(parent))
                Private(parent);
            var mode = Directory.CreateDirectory(folder, OwnerOnly).UnixFileMode;
            if ((mode & ~OwnerOnly) != 0)
                File.SetUnixFileMode(folder, mode & OwnerOnly);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            // The cache and the history both do without their folder.
        }

        return folder;
    }
}
