using System.Runtime.ExceptionServices;

namespace ChipScript.Cli.Sweeps;

/// <summary>Takes numbered batches from any thread, and hands them to the output in order.</summary>
internal sealed class OrderedBatches(RowOutput output)
{
    private const int MostRowsWaiting = 200_000;

    private readonly object gate = new();
    private readonly Dictionary<long, Batch> waiting = [];
    private long next;
    private long rowsWaiting;

    public long RowsWritten { get; private set; }

    /// <summary>What ended the first thread that failed. Its batch will never come.</summary>
    public ExceptionDispatchInfo? Failure { get; private set; }

    /// <summary>Blocks while too many rows wait for an earlier batch, which keeps the memory bounded.</summary>
    public void Deliver(long number, Batch batch)
    {
        lock (gate)
        {
            waiting[number] = batch;
            rowsWaiting += batch.Answers.Count;
            while (waiting.Remove(next, out var ready))
            {
                output.Write(ready);
                rowsWaiting -= ready.Answers.Count;
                RowsWritten += ready.Answers.Count;

                // No row may follow a gap.
                if (ready.IsWhole)
                    next++;
                Monitor.PulseAll(gate);
            }

            while (rowsWaiting > MostRowsWaiting && Failure is null && batch.IsWhole)
                Monitor.Wait(gate);
        }
    }

    public void Fail(Exception error)
    {
        lock (gate)
        {
            Failure ??= ExceptionDispatchInfo.Capture(error);
            Monitor.PulseAll(gate);
        }
    }
}
