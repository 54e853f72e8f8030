using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace ChipScript.Cli.Terminal;

/// <summary>What a console on Windows needs before it behaves as a terminal does elsewhere.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const string Library = "kernel32.dll";
    private const int StandardOutput = -11;
    private const int StandardError = -12;
    private const uint ProcessedOutput = 1;
    private const uint EscapeSequences = 4;

    /// <summary>UTF-16 reaches the console whatever its code page, which belongs to the shell too.</summary>
    public static Encoding Encoding { get; } = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);

    public static nint OutputHandle => GetStdHandle(StandardOutput);

    /// <summary>False if the console is too old for escape sequences.</summary>
    public static bool Prepare()
    {
        Console.OutputEncoding = Encoding;

        // The full line editor sets a code page of its own.
        uint page = GetConsoleOutputCP();
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (GetConsoleOutputCP() != page)
                SetConsoleOutputCP(page);
        };
        return AllowEscapes(OutputHandle) & AllowEscapes(GetStdHandle(StandardError));
    }

    /// <summary>They stay on: another program in the pipeline may need them, and shells set their own modes.</summary>
    private static bool AllowEscapes(nint handle) =>
        !GetConsoleMode(handle, out uint mode) || SetConsoleMode(handle, mode | ProcessedOutput | EscapeSequences);

    [DllImport(Library)]
    private static extern nint GetStdHandle(int which);

    [DllImport(Library)]
    private static extern bool GetConsoleMode(nint handle, out uint mode);

    [DllImport(Library)]
    private static extern bool SetConsoleMode(nint handle, uint mode);

    [DllImport(Library)]
    private static extern uint GetConsoleOutputCP();

    [DllImport(Library)]
    private static extern bool SetConsoleOutputCP(uint page);
}
