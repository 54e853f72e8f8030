using System.Text;
using ChipScript.Language.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace ChipScript.Cli.Terminal;

/// <summary>Standard output and standard error, always in UTF-8.</summary>
internal static class Streams
{
    private static readonly UTF8Encoding Utf8 = new(false);

    public static TextWriter Output { get; private set; } = TextWriter.Null;

    public static TextWriter Errors => field ??= TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true });

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool AllowsColor => !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    /// <summary>Redirected output is buffered, and flushed ten times a second so that a log stays current.</summary>
    public static void Open()
    {
        Console.OutputEncoding = Utf8;
        bool redirected = Console.IsOutputRedirected;
        var stream = redirected && !OperatingSystem.IsWindows() && new Pipe() is { CanSeek: false } pipe ? pipe : Console.OpenStandardOutput();
        Output = TextWriter.Synchronized(new StreamWriter(stream, Utf8, 1 << 14) { AutoFlush = !redirected, NewLine = "\n" });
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

    public static void Fail(Exception error) => Say($"chip: error: {Describe(error)}");

    public static string Describe(Exception error) => error switch
    {
        ChipFiringException or IOException or UnauthorizedAccessException => error.Message,
        OverflowException => Language.Runtime.Ops.OverflowMessage,
        OutOfMemoryException => "there is not enough memory for this",
        InsufficientExecutionStackException => "this computation is nested too deeply",
        _ => $"internal error: {error.Message}; please report it",
    };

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

    /// <summary>The runtime's own stream ignores a closed pipe, so `chip … | head` would compute on for nothing.</summary>
    private sealed class Pipe() : FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
    {
        private const int BrokenPipe = 32;

        // A pipe takes this much whole or not at all, so a refused piece can be written again.
        private static readonly int Piece = OperatingSystem.IsLinux() ? 4096 : 512;

        public override void Write(byte[] buffer, int offset, int count)
        {
            for (int end = offset + count; offset < end; offset += Piece)
            {
                try
                {
                    base.Write(buffer, offset, Math.Min(Piece, end - offset));
                }
                catch (IOException error)
                {
                    if (error.HResult == BrokenPipe)
                        Environment.Exit(ExitCode.Success);

                    // The runtime's stream knows how to wait for a pipe that does not block.
                    using var patient = Console.OpenStandardOutput();
                    patient.Write(buffer, offset, Math.Min(Piece, end - offset));
                }
            }
        }
    }
}
