using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Text;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Hosting;

namespace ChipScript.Cli.Sweeps;

/// <summary>Answers a question for each graph of a stream, on all threads and in bounded memory, and hands the rows on in input order.</summary>
internal sealed class Sweep(Question question, SearchOptions search, TimeSpan? timeoutEach, RowSink sink, ProgressLine progress)
{
    private const int LargestBatch = 512;
    private const int MostRowsWaiting = 200_000;

    // Clusters limit address space, of which a deep stack on every thread would take most.
    private const int StackSize = 16 << 20;

    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(4);
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(40);

    private readonly Invariant? invariant = Invariant.Named(question.Invariant);
    private readonly Lock reading = new();
    private readonly object writing = new();
    private readonly Dictionary<long, Batch> waiting = [];
    private long batchesTaken;
    private long batchesWritten;
    private long rowsWaiting;
    private long rowsWritten;
    private ExceptionDispatchInfo? failure;
    private (long Index, OperationCanceledException Search)? stopped;

    /// <summary>After a stop, what was proved about the first graph that was under way.</summary>
    public string Unfinished => stopped switch
    {
        (var index, SearchStoppedException error) =>
            $": for graph {index}, {error.Message}; the best divisor found is {error.Progress.Witness}",
        var (index, error) => $": for graph {index}, {error.Message}",
        null => "",
    };

    public int Run(IEnumerable<Entry> entries, bool isPiped)
    {
        long begun = Stopwatch.GetTimestamp();
        using var input = sink.Remaining(entries).GetEnumerator();
        var head = new Queue<InputItem>();
        ExceptionDispatchInfo? unreadable = null;
        try
        {
            while (head.Count < 2 && input.MoveNext())
                head.Enqueue(input.Current);
        }
        catch (ChipFiringException error)
        {
            unreadable = ExceptionDispatchInfo.Capture(error);
        }

        // A lone graph gets all the threads. In a stream each graph gets one, so that its witness is the same on every run.
        bool alone = head.Count == 1 && head.Peek().Index == 1 && question.Shard.Count == 1;
        int threads = alone ? 1 : search.Threads;
        var options = alone ? search with { OnProgress = progress.Report } : search with { Threads = 1, MemoryLimit = search.MemoryLimit / threads };
        if (alone)
            progress.Begin(invariant?.Words ?? Invariant.Gonality);
        else
            progress.Begin(() => $"{rowsWritten:N0} graphs");

        var token = Cancellation.Token;
        var others = Enumerable.Range(1, threads - 1).Select(_ => StartThread(Serve)).ToList();
        Serve();
        others.ForEach(thread => thread.Join());

        // Ctrl+C also ends the program that feeds a pipe. That must not pass for the end of the input, and it may be noticed first.
        if (isPiped && Stopwatch.GetElapsedTime(begun) > 5 * SignalDelay)
            token.WaitHandle.WaitOne(SignalDelay);
        token.ThrowIfCancellationRequested();
        (failure ?? unreadable)?.Throw();
        return sink.Finish();

        void Serve()
        {
            using var watch = Cancellation.Watch(token);
            try
            {
                Work(() => head.TryDequeue(out var item) ? item : input.MoveNext() ? input.Current : null, options);
            }
            catch (Exception error)
            {
                lock (writing)
                {
                    failure ??= ExceptionDispatchInfo.Capture(error);
                    Monitor.PulseAll(writing);
                }
            }
        }
    }

    private static Thread StartThread(ThreadStart work)
    {
        var thread = new Thread(work, StackSize) { IsBackground = true };
        thread.Start();
        return thread;
    }

    /// <summary>A search that outgrows its stack starts again on a deep one, so any thread gives the same row.</summary>
    private Row Search(long index, Graph graph, SearchOptions options)
    {
        try
        {
            return Run();
        }
        catch (InsufficientExecutionStackException)
        {
            return DeepStack.Run(Run, Cancellation.Token).GetAwaiter().GetResult();
        }

        Row Run() => invariant is null ? Gonality(index, graph, options) : Other(index, graph, options);
    }

    private Row Gonality(long index, Graph graph, SearchOptions options)
    {
        if (question.AtMost is not { } most)
        {
            var witness = graph.GonalityWitness(question.Rank, options);
            return new Row(index, witness.Degree.ToString()) { Witness = witness };
        }

        return graph.FindDivisor(most, question.Rank, options, question.Split) is { } found
            ? new Row(index, $"<={most}") { Witness = found }
            : new Row(index, question.Split is null ? $">{most}" : Row.NoneInPart);
    }

    private Row Other(long index, Graph graph, SearchOptions options)
    {
        var (value, witness, eggs) = invariant!.Find(graph, options, question.Witness && !question.Summary);
        string answer = question.AtMost switch
        {
            null => value.ToString(),
            var most => value <= most ? $"<={most}" : $">{most}",
        };
        return new Row(index, answer) { Witness = value > question.AtMost ? null : witness, Eggs = eggs };
    }

    private Row TimedOut(long index, OperationCanceledException stop) => stop switch
    {
        SearchStoppedException { Progress: var proved } => new Row(index, Row.Timeout)
        {
            Bounds = (proved.Lower, proved.Upper),
            Witness = question.Witness ? proved.Witness : null,
        },
        BoundsStoppedException proved => new Row(index, Row.Timeout) { Bounds = (proved.Lower, proved.Upper) },
        _ => new Row(index, Row.Timeout),
    };

    /// <summary>Batches grow while they are quick, so that easy graphs share the cost of locking and hard ones spread over the threads.</summary>
    private void Work(Func<InputItem?> next, SearchOptions options)
    {
        var items = new List<InputItem>();
        var text = new StringBuilder();
        for (int size = 1; failure is null;)
        {
            long number, started;
            ExceptionDispatchInfo? unreadable = null;
            items.Clear();
            lock (reading)
            {
                started = Stopwatch.GetTimestamp();
                try
                {
                    while (items.Count < size && next() is { } item)
                        items.Add(item);
                }
                catch (ChipFiringException error)
                {
                    // The graphs before the damage still get their rows.
                    unreadable = ExceptionDispatchInfo.Capture(error);
                }

                number = items.Count > 0 ? batchesTaken++ : -1;
            }

            if (number >= 0)
                Solve(number, items, options, text);
            unreadable?.Throw();
            if (number < 0)
                return;
            size = Stopwatch.GetElapsedTime(started) < BatchTime ? Math.Min(2 * size, LargestBatch) : Math.Max(1, size / 4);
        }
    }

    private void Solve(long number, List<InputItem> items, SearchOptions options, StringBuilder text)
    {
        var answers = new List<string>(items.Count);
        try
        {
            foreach (var item in items)
            {
                var row = Answer(item, options);
                answers.Add(row.Answer);
                if (!question.Summary)
                    row.Write(text, question);
                else if (row.Problem is not null)
                    progress.Around(() => Streams.Say($"chip: graph {row.Index}: {row.Problem}"));
            }
        }
        finally
        {
            // What was done before a stop is kept; nothing after a gap may be.
            if (answers.Count > 0)
                Deliver(number, new Batch(text.ToString(), answers, items[answers.Count - 1].Mark, IsWhole: answers.Count == items.Count));
            text.Clear();
        }
    }

    private void Deliver(long number, Batch batch)
    {
        lock (writing)
        {
            waiting[number] = batch;
            rowsWaiting += batch.Answers.Count;
            while (waiting.Remove(batchesWritten, out var ready))
            {
                sink.Write(ready);
                (rowsWaiting, rowsWritten) = (rowsWaiting - ready.Answers.Count, rowsWritten + ready.Answers.Count);
                batchesWritten += ready.IsWhole ? 1 : 0;
                Monitor.PulseAll(writing);
            }

            while (rowsWaiting > MostRowsWaiting && failure is null && batch.IsWhole)
                Monitor.Wait(writing);
        }
    }

    private Row Answer(InputItem item, SearchOptions options)
    {
        Cancellation.Check();
        var outer = Cancellation.Token;
        Graph? graph = null;
        string? code = item.Entry.Line.Text is "" || !question.Json ? null : Graph6.WithoutHeader(item.Entry.Line.Trimmed).ToString();
        using var limit = timeoutEach is null ? null : CancellationTokenSource.CreateLinkedTokenSource(outer);
        try
        {
            graph = item.Entry.ParseGraph();
            if (question.Json && code is null && graph.EdgeCount <= Limits.Edges)
                code = graph.VertexCount > 1000 ? Graph6.FormatSparse(graph) : Graph6.Format(graph);
            graph = graph.Subdivide(question.Subdivide);
            limit?.CancelAfter(timeoutEach!.Value);
            using var watch = limit is null ? null : Cancellation.Watch(limit.Token);
            return Search(item.Index, graph, options) with { Code = code, Graph = graph };
        }
        catch (OperationCanceledException error) when (!outer.IsCancellationRequested)
        {
            return TimedOut(item.Index, error) with { Code = code, Graph = graph };
        }
        catch (OperationCanceledException error) when (error is SearchStoppedException or BoundsStoppedException)
        {
            lock (writing)
                stopped = stopped?.Index < item.Index ? stopped : (item.Index, error);
            throw;
        }
        catch (Exception error) when (error is ChipFiringException or OverflowException or InsufficientExecutionStackException)
        {
            return new Row(item.Index, Row.Error) { Code = code, Graph = graph, Problem = Streams.Describe(error) };
        }
    }
}
