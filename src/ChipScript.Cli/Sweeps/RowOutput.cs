using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>How many graphs have been read, and a hash of them all.</summary>
internal readonly record struct InputMark(long Count, ulong Hash);

/// <summary>A graph to answer, and the input up to and including it.</summary>
internal readonly record struct InputItem(Entry Entry, InputMark Mark)
{
    public long Index => Mark.Count;
}

/// <summary>Consecutive rows. One that is not whole was cut short by a stop.</summary>
internal sealed record Batch(string Text, List<string> Answers, InputMark Mark, bool IsWhole);

/// <summary>Where the rows of a sweep go. It knows, too, which graphs still need one.</summary>
internal abstract class RowOutput(Question question) : IDisposable
{
    protected Question Question => question;

    protected Dictionary<string, long> Counts { get; set; } = [];

    public static int ExitCodeFor(IReadOnlyDictionary<string, long> counts)
    {
        long errors = counts.GetValueOrDefault(Row.Error);
        long timeouts = counts.GetValueOrDefault(Row.Timeout);
        if (errors + timeouts > 0)
            Streams.Say($"chip: of {counts.Values.Sum():N0} graphs, {errors:N0} had an error "
                + $"and {timeouts:N0} timed out");
        if (errors > 0)
            return ExitCode.Failure;
        return timeouts > 0 ? ExitCode.TimedOut : ExitCode.Success;
    }

    public abstract IEnumerable<InputItem> Remaining(IEnumerable<Entry> entries);

    public abstract void Write(Batch batch);

    /// <summary>Called now and then, from another thread.</summary>
    public virtual void Checkpoint()
    {
    }

    /// <summary>Keeps what is done, when the run is stopped.</summary>
    public virtual void Stop()
    {
    }

    /// <summary>Ends a complete run, and gives its exit code.</summary>
    public abstract int Finish();

    public virtual void Dispose() => Stop();

    protected void Count(IEnumerable<string> answers)
    {
        foreach (string answer in answers)
            Counts[answer] = Counts.GetValueOrDefault(answer) + 1;
    }
}

/// <summary>Writes rows to standard output, a device or a FIFO, none of which can be resumed.</summary>
internal sealed class StreamRowOutput(Question question, TextWriter output, ProgressLine progress)
    : RowOutput(question)
{
    public override IEnumerable<InputItem> Remaining(IEnumerable<Entry> entries)
    {
        long count = 0;
        foreach (var entry in entries)
        {
            if (Question.Takes(++count))
                yield return new InputItem(entry, new InputMark(count, 0));
        }
    }

    public override void Write(Batch batch)
    {
        Count(batch.Answers);
        if (Console.IsOutputRedirected && output != Streams.Errors)
            output.Write(batch.Text);
        else if (batch.Text != "")
            progress.Around(() => output.Write(batch.Text));
    }

    public override void Checkpoint()
    {
        if (output != Streams.Output)
            output.Flush();
    }

    public override int Finish()
    {
        progress.End();
        if (Question.Summary)
            output.Write(Row.Summary(Counts, Question));
        return ExitCodeFor(Counts);
    }
}
