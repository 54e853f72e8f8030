using System.Diagnostics;
using System.Text;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>
/// Answers a question for each graph of a stream, on all threads, and hands the rows on in input order.
/// </summary>
internal sealed class Sweep(Question question, Answerer answerer, RowOutput output, ProgressLine progress)
{
    private const int LargestBatch = 512;

    // Clusters limit address space, of which a deep stack on every thread would take most.
    private const int StackSize = 16 << 20;

    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(4);
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(40);

    private readonly OrderedBatches ordered = new(output);

    public int Run(IEnumerable<Entry> entries, SearchOptions search, bool isPiped)
    {
        long begun = Stopwatch.GetTimestamp();
        using var input = new SharedInput(output.Remaining(entries));
        if (input.IsOneGraph && question.Shard.Count == 1)
        {
            progress.Begin(answerer.Quantity);
            WorkOn(threads: 1, input, search with { OnProgress = progress.Report });
        }
        else
        {
            // In a stream each graph gets one thread, so that its witness is the same on every run.
            progress.Begin(() => $"{ordered.RowsWritten:N0} graphs");
            WorkOn(search.Threads, input,
                search with { Threads = 1, MemoryLimit = search.MemoryLimit / search.Threads });
        }

        // Ctrl+C also ends the program that feeds a pipe. That may be noticed first, and must not pass for the input's
        // end.
        if (isPiped && Stopwatch.GetElapsedTime(begun) > 5 * SignalDelay)
            Cancellation.Token.WaitHandle.WaitOne(SignalDelay);
        Cancellation.Check();
        (ordered.Failure ?? input.Damage)?.Throw();
        return output.Finish();
    }

    private void WorkOn(int threads, SharedInput input, SearchOptions options)
    {
        var token = Cancellation.Token;
        var others = Enumerable.Range(1, threads - 1).Select(_ => new Thread(Serve, StackSize) { IsBackground = true })
            .ToList();
        others.ForEach(thread => thread.Start());
        Serve();
        others.ForEach(thread => thread.Join());

        void Serve()
        {
            using var watch = Cancellation.Watch(token);
            try
            {
                Work(input, options);
            }
            catch (Exception error)
            {
                ordered.Fail(error);
            }
        }
    }

    /// <summary>
    /// Batches grow while they are quick, so that easy graphs share the cost of locking and hard ones spread over the
    /// threads.
    /// </summary>
    private void Work(SharedInput input, SearchOptions options)
    {
        var items = new List<InputItem>();
        var text = new StringBuilder();
        int size = 1;
        long started = Stopwatch.GetTimestamp();
        while (ordered.Failure is null && input.Take(items, size) is { } number)
        {
            Solve(number, items, options, text);
            bool wasQuick = Stopwatch.GetElapsedTime(started) < BatchTime;
            size = wasQuick ? Math.Min(2 * size, LargestBatch) : Math.Max(1, size / 4);
            started = Stopwatch.GetTimestamp();
        }
    }

    private void Solve(long number, List<InputItem> items, SearchOptions options, StringBuilder text)
    {
        var answers = new List<string>(items.Count);
        try
        {
            foreach (var item in items)
            {
                var row = answerer.Answer(item, options);
                answers.Add(row.Answer);
                if (!question.Summary)
                    row.Write(text, question);
                else if (row.Problem is not null)
                    progress.Around(() => Streams.Say($"chip: graph {row.Index}: {row.Problem}"));
            }
        }
        finally
        {
            // What was done before a stop is kept.
            if (answers.Count > 0)
            {
                var mark = items[answers.Count - 1].Mark;
                ordered.Deliver(
                    number, new Batch(text.ToString(), answers, mark, IsWhole: answers.Count == items.Count));
            }

            text.Clear();
        }
    }
}
