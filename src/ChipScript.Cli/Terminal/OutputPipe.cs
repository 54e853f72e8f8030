using Microsoft.Win32.SafeHandles;

namespace ChipScript.Cli.Terminal;

/// <summary>
/// Standard output as a pipe. The runtime's stream ignores its closing, so <c>chip … | head</c> would compute on.
/// </summary>
internal sealed class OutputPipe(SafeFileHandle handle) : FileStream(handle, FileAccess.Write, bufferSize: 0)
{
    private const int UnixOutput = 1;
    private const int UnixBrokenPipe = 32;
    private const int WindowsBrokenPipe = unchecked((int)0x8007006D);
    private const int WindowsPipeClosing = unchecked((int)0x800700E8);
    private const int WindowsDisconnected = unchecked((int)0x800700E9);

    // A pipe takes this much whole or not at all, so a refused piece can be written again.
    private static readonly int AtomicWrite = OperatingSystem.IsMacOS() ? 512 : 4096;

    /// <summary>Null if standard output is an ordinary file, or missing.</summary>
    public static Stream? Open()
    {
        nint output = OperatingSystem.IsWindows() ? WindowsConsole.OutputHandle : UnixOutput;
        return output > 0 && new OutputPipe(new SafeFileHandle(output, ownsHandle: false)) is { CanSeek: false } pipe
            ? pipe
            : null;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        for (int end = offset + count; offset < end; offset += AtomicWrite)
        {
            try
            {
                base.Write(buffer, offset, Math.Min(AtomicWrite, end - offset));
            }
            catch (IOException error)
            {
                if (error.HResult is UnixBrokenPipe or WindowsBrokenPipe or WindowsPipeClosing or WindowsDisconnected)
                    Environment.Exit(ExitCode.Success);

                // The runtime's stream knows how to wait for a pipe that does not block.
                using var patient = Console.OpenStandardOutput();
                patient.Write(buffer, offset, Math.Min(AtomicWrite, end - offset));
            }
        }
    }
}
