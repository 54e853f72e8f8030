using System.Text;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Terminal;

/// <summary>The standard streams. Files and pipes are always in UTF-8.</summary>
internal static class Streams
{
    private const int BufferSize = 1 << 14;

    private static readonly UTF8Encoding Utf8 = new(false);
    private static bool lacksEscapes;

    public static TextWriter Output { get; private set; } = TextWriter.Null;

    public static TextWriter Errors => field ??= TextWriter.Synchronized(
        new StreamWriter(Console.OpenStandardError(), EncodingFor(Console.IsErrorRedirected))
        {
            AutoFlush = true,
            NewLine = "\n",
        });

    /// <summary>On Windows, the runtime's own reader would decode a pipe by the console's code page.</summary>
    public static TextReader Input =>
        field ??= Console.IsInputRedirected ? new StreamReader(Console.OpenStandardInput(), Utf8) : Console.In;

    /// <summary>How a user ends input that the terminal itself edits.</summary>
    public static string EndOfInputKeys => OperatingSystem.IsWindows() ? "Ctrl+Z and Enter" : "Ctrl+D";

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb" || lacksEscapes;

    public static bool AllowsColor => !IsDumb && Settings.Get("NO_COLOR") is null;

    /// <summary>Redirected output is buffered, and flushed ten times a second so that a log stays current.</summary>
    public static void Open()
    {
        if (OperatingSystem.IsWindows())
            lacksEscapes = !WindowsConsole.Prepare();
        else
            Console.OutputEncoding = Utf8;
        bool redirected = Console.IsOutputRedirected;
        var stream = (redirected ? OutputPipe.Open() : null) ?? Console.OpenStandardOutput();
        Output = TextWriter.Synchronized(
            new StreamWriter(stream, EncodingFor(redirected), BufferSize) { AutoFlush = !redirected, NewLine = "\n" });
        if (OperatingSystem.IsWindows())
        {
            // It must be opened before the line editor changes the console's encoding.
            _ = Errors;
        }

        if (!redirected)
            return;
        Console.SetOut(Output);
        new Thread(KeepFlushing) { IsBackground = true }.Start();
    }

    public static void Report(params IReadOnlyList<Diagnostic> diagnostics)
    {
        if (diagnostics.Count > 0)
            new DiagnosticWriter(AfterOutput(), AllowsColor && !Console.IsErrorRedirected).Write(diagnostics);
    }

    public static void Say(string message) => AfterOutput().WriteLine(message);

    public static void Warn(string message) => Say($"chip: warning: {message}");

    public static void Fail(Exception error) => Say($"chip: error: {ScriptError.CauseOf(error)}");

    private static Encoding EncodingFor(bool redirected) =>
        OperatingSystem.IsWindows() && !redirected ? WindowsConsole.Encoding : Utf8;

    private static TextWriter AfterOutput()
    {
        Flush();
        return Errors;
    }

    private static void KeepFlushing()
    {
        while (true)
        {
            Thread.Sleep(100);
            Flush();
        }
    }

    /// <summary>Results that cannot be written, as on a full disk, end the program.</summary>
    public static void Flush()
    {
        try
        {
            Output.Flush();
        }
        catch (IOException error)
        {
            Errors.WriteLine($"chip: error: cannot write the output: {error.Message}");
            Environment.Exit(ExitCode.Failure);
        }
    }
}
