using System.ComponentModel;
using System.Diagnostics;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Terminal;

/// <summary>How a script that runs in a terminal shows its pictures.</summary>
internal static class WebBrowser
{
    private static readonly Lazy<string> Folder = new(() => Directory.CreateTempSubdirectory("chip-").FullName);
    private static int pages;

    /// <summary>Opens a page in the browser, or without one prints its path.</summary>
    public static void Open(Exhibit exhibit)
    {
        string path = TemporaryPage();
        FileOutput.WriteText(path, writer => writer.Write(exhibit.Page));
        if (!TryOpen(path))
            Ops.Print(path);
    }

    private static string TemporaryPage() =>
        Path.Join(Directory.CreateDirectory(Folder.Value).FullName, $"picture-{Interlocked.Increment(ref pages)}.html");

    /// <summary>
    /// Opens a page with the program in BROWSER or the system's own, without waiting for it. False if there is none.
    /// </summary>
    private static bool TryOpen(string path)
    {
        string? program = Settings.Get("BROWSER")
            ?? (OperatingSystem.IsMacOS() ? "open" : null)
            ?? ((Settings.Get("DISPLAY") ?? Settings.Get("WAYLAND_DISPLAY")) is null ? null : "xdg-open");
        if (program is null && !OperatingSystem.IsWindows())
            return false;
        try
        {
            // The shell only detaches the browser from our terminal and pipes; both names reach it as arguments, never
            // as code.
            using var process = Process.Start(OperatingSystem.IsWindows()
                ? new ProcessStartInfo(path) { UseShellExecute = true }
                : new ProcessStartInfo(
                    "/bin/sh",
                    ["-c", "trap '' INT; exec \"$0\" \"$1\" </dev/null >/dev/null 2>&1", program!, path]));
            return process is null || !process.WaitForExit(200) || process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
