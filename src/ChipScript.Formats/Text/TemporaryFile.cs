using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ChipScript.Formats;

/// <summary>A file beside a target, which either takes the target's place or is deleted.</summary>
internal sealed class TemporaryFile : IDisposable
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan LongestHold = TimeSpan.FromSeconds(10);
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Unfinished = [];
    private static PosixSignalRegistration[]? signals;
    private static bool ending;

    private readonly string target;
    private readonly string path;

    public TemporaryFile(string target)
    {
        this.target = target;
        path = Path.Join(Path.GetDirectoryName(target), $".chip-{Path.GetRandomFileName()}");
        lock (Gate)
        {
            CheckNotEnding();
            if (MayWatchSignals)
                signals ??= Watch();
            Stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
            Unfinished.Add(path);
        }
    }

    /// <summary>Set by a program that these signals always end. A library cannot know that of its host.</summary>
    public static bool MayWatchSignals { get; set; }

    public FileStream Stream { get; }

    public void ReplaceTarget(bool durable)
    {
        Stream.Flush(flushToDisk: durable);
        Stream.Dispose();
        for (var clock = Stopwatch.StartNew(); ; Thread.Sleep(Pause))
        {
            try
            {
                Move();
                return;
            }
            catch (Exception error) when (durable && MayBeHeld(error) && clock.Elapsed < LongestHold)
            {
                // On Windows, a virus scanner, an indexer or a backup holds a new file for a moment.
            }
        }
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            lock (Gate)
            {
                if (Unfinished.Remove(path))
                    File.Delete(path);
            }
        }
    }

    private static PosixSignalRegistration[] Watch()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => DeleteUnfinished();
        PosixSignal[] fatal = [PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        return Array.ConvertAll(fatal, signal => PosixSignalRegistration.Create(signal, _ => DeleteUnfinished()));
    }

    private static void DeleteUnfinished()
    {
        lock (Gate)
        {
            ending = true;
            foreach (string path in Unfinished)
            {
                try
                {
                    File.Delete(path);
                }
                catch (Exception error) when (FileFormatException.IsFileProblem(error))
                {
                    // The program is ending, and there is nobody to tell.
                }
            }
        }
    }

    private static void CheckNotEnding()
    {
        if (ending)
            throw new IOException("the program was stopped before the file was written");
    }

    private void Move()
    {
        lock (Gate)
        {
            CheckNotEnding();
            File.Move(path, target, overwrite: true);
            Unfinished.Remove(path);
        }
    }

    /// <summary>Windows reports an open target as it reports one that may never be replaced.</summary>
    private bool MayBeHeld(Exception error) => OperatingSystem.IsWindows() && error switch
    {
        UnauthorizedAccessException => new FileInfo(target) is not { Exists: true, IsReadOnly: true },
        _ => error.HResult is SharingViolation or LockViolation,
    };
}
