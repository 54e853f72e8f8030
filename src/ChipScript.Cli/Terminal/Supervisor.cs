using System.Diagnostics;
using System.Runtime.InteropServices;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Terminal;

/// <summary>Runs work on a deep stack, shows its progress, and stops it on Ctrl+C or when time is up.</summary>
internal sealed class Supervisor(TimeSpan? timeout) : ISupervisor
{
    // Work that has not noticed by then is blocked in a read, or inside one huge multiplication, and is left behind.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    private readonly CancellationTokenSource stop = new();
    private volatile bool interrupted;

    public ProgressLine Progress { get; init; } = ProgressLine.OnTerminal();

    /// <summary>Stops the work as Ctrl+C does.</summary>
    public CancellationToken Interruption { get; init; }

    /// <summary>Called several times a second while the work runs.</summary>
    public Action? Tick { get; set; }

    public ISearchMonitor? Monitor => Progress.IfVisible;

    public bool GaveUp { get; private set; }

    public int StopCode => interrupted ? ExitCode.Interrupted : ExitCode.TimedOut;

    public string StopReason => interrupted ? "interrupted" : $"timed out after {timeout?.TotalSeconds:0.###} s";

    public bool TryRun<T>(Func<T> work, out T result)
    {
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = true;
            Interrupt();
        });
        using var request = Interruption.Register(Interrupt);
        long started = Stopwatch.GetTimestamp(), stopped = 0;
        var task = DeepStack.Run(work, stop.Token);
        while (Task.WaitAny([task], 30) < 0 && (stopped == 0 || Stopwatch.GetElapsedTime(stopped) < Grace))
        {
            if (stopped == 0 && (interrupted || Stopwatch.GetElapsedTime(started) > timeout))
            {
                stopped = Stopwatch.GetTimestamp();
                stop.Cancel();
            }

            Tick?.Invoke();
            Progress.Draw();
        }

        Progress.End();
        GaveUp = !task.IsCompleted;
        bool wasStopped = task.IsFaulted
            && (interrupted || task.Exception.InnerException is OperationCanceledException);
        bool gaveResult = !GaveUp && !wasStopped;
        result = gaveResult ? task.GetAwaiter().GetResult() : default!;
        return gaveResult;
    }

    /// <summary>Work that was left behind may still hold the token, so it stays usable.</summary>
    public void Dispose() => stop.Cancel();

    private void Interrupt()
    {
        interrupted = true;
        stop.Cancel();
    }
}
