using System.Diagnostics;
using System.Text;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>
/// Writes rows to a file so that a run can be killed at any moment and resumed. The complete rows in the file say how
/// far it came, and the state beside it lets the input be recognised. Nothing is changed until the input has been.
/// </summary>
internal sealed class FileRowOutput : RowOutput
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    // Both keep a second run out. On Windows, None would also keep out the user who wants to watch.
    private static readonly FileShare OnlyWriter = OperatingSystem.IsWindows() ? FileShare.Read : FileShare.None;

    private readonly Lock gate = new();
    private readonly string path;
    private readonly FileStream file;
    private readonly StringBuilder unsaved = new();
    private readonly SweepState? earlier;
    private SweepState state;
    private InputMark read = new(0, Fnv.Start);
    private long lastSave = Stopwatch.GetTimestamp();
    private bool changed;
    private bool closed;

    public FileRowOutput(Question question, string path, string[] inputs, bool resume)
        : base(question)
    {
        this.path = path;
        var found = SweepState.Load(path);
        earlier = resume ? found : null;
        string target = FileTarget.Of(path).Path;
        long length = File.Exists(target) ? new FileInfo(target).Length : 0;
        state = new SweepState(SweepState.VersionFor(question), question, read) { Files = HashOfFiles(inputs) };
        if (Refusal(found, resume, length) is { } refusal)
            throw new UsageException($"{path}: {refusal}");
        if (earlier?.Files is { } before && state.Files is { } now && before != now)
            throw DifferentInput();
        try
        {
            file = new FileStream(target, FileMode.OpenOrCreate, FileAccess.ReadWrite, OnlyWriter);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(path, error);
        }
    }

    public override IEnumerable<InputItem> Remaining(IEnumerable<Entry> entries)
    {
        var (done, length) = earlier switch
        {
            null => (0, 0),
            _ when Question.Summary => (earlier.Read.Count, 0),
            _ => CompleteRows(),
        };
        using var input = entries.GetEnumerator();
        var pending = Recognize(input, done);
        Begin(length);
        foreach (var item in pending)
            yield return item;
        while (Next(input) is { } item)
        {
            if (Question.Takes(item.Index))
                yield return item;
        }
    }

    public override void Write(Batch batch)
    {
        lock (gate)
        {
            Count(batch.Answers);
            unsaved.Append(batch.Text);
            if (batch.Mark.Count > state.Read.Count)
                state = state with { Read = batch.Mark };
            changed = true;
        }
    }

    public override void Checkpoint()
    {
        lock (gate)
        {
            if (changed && !closed && Stopwatch.GetElapsedTime(lastSave) >= Interval)
                Save();
        }
    }

    public override void Stop()
    {
        lock (gate)
        {
            if (changed && !closed)
                Save();
            closed = true;
        }
    }

    public override int Finish()
    {
        lock (gate)
        {
            state = state with { Read = read };
            if (Question.Summary)
                unsaved.Append(Row.Summary(Counts, Question));
            Save();
            file.Flush(flushToDisk: true);
            (state with { FinishedLength = file.Length }).Save(path);
        }

        return ExitCodeFor(Counts);
    }

    public override void Dispose()
    {
        base.Dispose();
        file.Dispose();
    }

    private static ulong? HashOfFiles(string[] inputs)
    {
        ulong hash = Fnv.Start;
        var buffer = new byte[1 << 16];
        foreach (string input in inputs)
        {
            // A pipe has no length, and must not be opened twice.
            if (input == "-" || new FileInfo(input) is not { Exists: true, Length: > 0, LinkTarget: null })
                return null;
            using var stream = File.OpenRead(input);
            for (int count; (count = stream.Read(buffer)) > 0;)
                hash = Fnv.Hash(buffer.AsSpan(0, count), hash);
        }

        return hash;
    }

    private static string Fingerprint(Entry entry)
    {
        try
        {
            return entry.Line.Text is "" ? entry.ParseGraph().ToString() : entry.Line.Trimmed;
        }
        catch (ChipFiringException)
        {
            return Row.Error;
        }
    }

    private string? Refusal(SweepState? found, bool resume, long length) => (resume, found) switch
    {
        (false, { FinishedLength: null }) when length > 0 || (File.Exists(path) && found.Counts is { Count: > 0 }) =>
            "it holds an unfinished run; add --resume to continue it, or delete it",
        (true, null) when length > 0 => $"without {SweepState.PathFor(path)} there is no telling what its rows answer",
        (true, { Question.Build: { } build }) when Question.Build is not null && build != Question.Build =>
            "another build of chip started it, and may split the tree differently; finish it with that build",
        (true, not null) when found.Question != Question =>
            "it was started with other options, so it cannot be continued with these",
        _ => null,
    };

    private UsageException DifferentInput() =>
        new($"{path}: it was started on a different input, so it cannot be continued with this one");

    private InputItem? Next(IEnumerator<Entry> input)
    {
        if (!input.MoveNext())
            return null;
        var entry = input.Current;
        if (entry.Line.IsUnterminated && state.Files is null && !Graph6.IsCode(entry.Line.Trimmed))
            throw entry.Line.Error("the input breaks off in the middle of a graph; continue with --resume");
        read = new InputMark(read.Count + 1, Fnv.Hash(Encoding.UTF8.GetBytes(Fingerprint(entry) + "\n"), read.Hash));
        return new InputItem(entry, read);
    }

    /// <summary>
    /// Reads all that the earlier run had read, and checks that it is the same. Returns the graphs among those that
    /// still need a row.
    /// </summary>
    private List<InputItem> Recognize(IEnumerator<Entry> input, long done)
    {
        List<InputItem> pending = [];
        while (read.Count < Math.Max(1, earlier?.Read.Count ?? 0) && Next(input) is { } item)
        {
            if (item.Index == 1)
                state = state with { First = item.Mark.Hash };
            if (earlier?.First is { } first && first != state.First)
                throw DifferentInput();
            if (item.Index > done && Question.Takes(item.Index))
                pending.Add(item);
        }

        if (earlier is { Read.Count: > 0 } && read != earlier.Read)
            throw DifferentInput();

        // A pipe may have ended early because its writer died, so only a run on files is finished for good.
        return earlier is { FinishedLength: not null, Files: not null } && input.MoveNext()
            ? throw DifferentInput()
            : pending;
    }

    /// <summary>Takes over from the earlier run, and keeps so many bytes of its rows.</summary>
    private void Begin(long length)
    {
        lock (gate)
        {
            Counts = earlier?.Counts ?? Counts;
            state = state with { Read = earlier?.Read ?? state.Read };

            // Stale rows go before the state that would vouch for them comes.
            if (earlier is null)
                file.SetLength(0);
            Save();
            file.Position = length;
            file.SetLength(length);
        }
    }

    /// <summary>The index of the last of the whole rows that start the file, and their length in bytes.</summary>
    private (long Index, long Length) CompleteRows()
    {
        long total = file.Length;
        long expected = Question.Shard.Index;
        long length = 0;
        using var reader =
            new StreamReader(file, new UTF8Encoding(false), detectEncodingFromByteOrderMarks: false, leaveOpen: true);
        while (expected <= earlier!.Read.Count && reader.ReadLine() is { } line)
        {
            long end = length + Encoding.UTF8.GetByteCount(line) + 1;
            bool isWhole = end <= total && !line.Contains('\0');
            if (!isWhole || Row.Parse(line) is not var (index, answer) || index != expected)
                break;
            Count([answer]);
            expected += Question.Shard.Count;
            length = end;
        }

        return (expected - Question.Shard.Count, length);
    }

    private void Save()
    {
        state = state with { Counts = Question.Summary ? Counts : null };
        changed = false;
        state.Save(path);
        file.Write(Encoding.UTF8.GetBytes(unsaved.ToString()));
        file.Flush();
        unsaved.Clear();
        lastSave = Stopwatch.GetTimestamp();
    }
}
