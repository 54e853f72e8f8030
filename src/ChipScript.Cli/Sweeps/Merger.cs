using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>Joins the outputs of the shards of a sweep, or of the parts of a split search, into what a single run would have written.</summary>
internal static class Merger
{
    public static int Run(string[] paths, string output)
    {
        using var supervisor = new Supervisor(null);
        return supervisor.TryRun(() => Merge(paths, output), out int code) ? code : supervisor.StopCode;
    }

    private static int Merge(string[] paths, string output)
    {
        if (paths.Concat(paths.Select(SweepState.PathFor)).Any(path => WouldLose(path, output)))
            throw new UsageException("the output would overwrite one of the files to merge");

        // A pattern such as out.* matches the state files too.
        paths = [.. paths.Where(path => !paths.Any(other => SweepState.PathFor(other) == path))];
        var pieces = paths.Select(path => (Path: path, State: File.Exists(path) ? SweepState.Load(path) : null)).ToList();
        var known = pieces.Where(piece => piece.State is not null).Select(piece => (piece.Path, State: piece.State!)).ToList();
        var problems = (known.Count == 0 && paths.All(File.Exists) ? ProblemsWithoutStates(paths) : Problems(paths, known)).ToList();
        problems.ForEach(problem => Streams.Say($"chip: error: {problem}"));
        if (problems.Count > 0)
            return ExitCode.Failure;
        if (known.Count == 0)
            Streams.Say("chip: warning: these shards were not written with --output, so their options, their input and their last rows cannot be checked");

        var counts = new Dictionary<string, long>();
        var question = known.FirstOrDefault().State?.Question ?? new Question();
        FileOutput.WriteText(output, writer =>
        {
            if (question.Summary)
            {
                counts = known.SelectMany(piece => piece.State.Counts ?? []).AggregateBy(entry => entry.Key, 0L, (sum, entry) => sum + entry.Value)
                    .ToDictionary();
                writer.Write(Row.Summary(counts, question));
                return;
            }

            foreach (var rows in InOrder(paths))
            {
                var (text, answer) = question.Split is null ? rows[0] : Decide(rows, question);
                counts[answer] = counts.GetValueOrDefault(answer) + 1;
                writer.Write(text + "\n");
            }
        });
        return RowSink.ExitCodeFor(counts);
    }

    private static bool WouldLose(string path, string output) =>
        File.Exists(path) && new FileInfo(path).Length > 0 && FileTarget.Overwrites(output, path);

    private static IEnumerable<string> Problems(string[] paths, List<(string Path, SweepState State)> pieces)
    {
        foreach (string path in paths.Except(pieces.Select(piece => piece.Path)))
            yield return File.Exists(path) ? $"{path} has no state file {SweepState.PathFor(path)}, so it cannot be checked" : $"{path} is missing";
        if (pieces.Count == 0)
            yield break;
        var first = pieces[0];
        string kind = first.State.Question.Split is null ? "shard" : "part";
        var finished = pieces.Find(piece => piece.State.FinishedLength is not null);
        foreach (var (path, state) in pieces)
        {
            var part = PartOf(state);
            if (Whole(state) != Whole(first.State))
                yield return $"{path} and {first.Path} were run with different {(state.Question.Build == first.State.Question.Build ? "options" : "builds of chip")}";
            else if (state.FinishedLength != new FileInfo(FileTarget.Of(path).Path).Length)
                yield return $"{kind} {part.Index}/{part.Count} ({path}) is unfinished; run it again with --resume";
            else if (state.Read != finished.State.Read)
                yield return $"{path} and {finished.Path} were run on different inputs";
            if (pieces.First(piece => PartOf(piece.State) == part).Path is var twin && (twin != path || paths.Count(other => other == path) > 1))
                yield return $"{path} and {twin} are both {kind} {part.Index}/{part.Count}";
        }

        int count = PartOf(first.State).Count;
        foreach (int index in Enumerable.Range(1, count).Except(pieces.Select(piece => PartOf(piece.State).Index)).Take(100))
            yield return $"{kind} {index}/{count} is missing";

        static SearchPart PartOf(SweepState state) => state.Question.Split ?? state.Question.Shard;

        static Question Whole(SweepState state) =>
            state.Question with { Shard = state.Question.Shard with { Index = 0 }, Split = state.Question.Split is { } split ? split with { Index = 0 } : null };
    }

    /// <summary>Output that was only redirected has no state, but its indices still show gaps and repeats.</summary>
    private static IEnumerable<string> ProblemsWithoutStates(string[] paths)
    {
        var firstRows = paths.Select(path => Rows(path).Take(2).Select(row => row.Index).ToList()).ToList();
        long count = firstRows.Select(indices => indices is [var a, var b] ? b - a : 0).Append(paths.Length).Max(), expected = 1;
        foreach (var (index, rows) in Grouped(paths))
        {
            if (rows.Count > 1 || rows[0].Answer == Row.NoneInPart)
                return [rows.Count > 1 && rows.TrueForAll(row => row.Answer != Row.NoneInPart)
                    ? $"graph {index} has more than one row"
                    : "the parts of a --split can be merged only if they were written with --output"];
            if (index != expected++)
            {
                long shard = ((expected - 2) % count) + 1;
                return [$"shard {shard}/{count} is {(expected - 1 > count ? "unfinished" : "missing")}: there is no row for graph {expected - 1}"];
            }
        }

        return [];
    }

    /// <summary>A divisor found in any part settles the question, and so does finding none in all.</summary>
    private static (string Text, string Answer) Decide(List<(string Text, string Answer)> parts, Question question)
    {
        var (text, answer) = parts.OrderBy(part => part.Answer[0] == '<' ? 0 : part.Answer == Row.NoneInPart ? 2 : 1).First();
        string refuted = $">{question.AtMost}";
        return answer != Row.NoneInPart ? (text, answer)
            : question.Json ? (text.Replace($"\"status\":\"{Row.NoneInPart}\"", $"\"status\":\"{refuted}\""), refuted)
            : (text[..(text.LastIndexOf('\t') + 1)] + refuted, refuted);
    }

    private static IEnumerable<List<(string Text, string Answer)>> InOrder(string[] paths) => Grouped(paths).Select(group => group.Rows);

    /// <summary>The rows of all the files for each index in turn.</summary>
    private static IEnumerable<(long Index, List<(string Text, string Answer)> Rows)> Grouped(string[] paths)
    {
        var readers = Array.ConvertAll(paths, path => Rows(path).GetEnumerator());
        var next = new PriorityQueue<int, (long Index, int File)>();
        try
        {
            for (int i = 0; i < readers.Length; i++)
                Advance(i);
            while (next.TryPeek(out _, out var first))
            {
                var rows = new List<(string, string)>();
                while (next.TryPeek(out _, out var head) && head.Index == first.Index)
                {
                    int i = next.Dequeue();
                    rows.Add((readers[i].Current.Text, readers[i].Current.Answer));
                    Advance(i);
                }

                yield return (first.Index, rows);
            }
        }
        finally
        {
            Array.ForEach(readers, reader => reader.Dispose());
        }

        void Advance(int i)
        {
            if (readers[i].MoveNext())
                next.Enqueue(i, (readers[i].Current.Index, i));
        }
    }

    private static IEnumerable<(long Index, string Answer, string Text)> Rows(string path)
    {
        using var input = TextInput.Open(path);
        foreach (var line in input.Lines())
            yield return Row.Parse(line.Text) is var (index, answer) && answer != ""
                ? (index, answer, line.Text)
                : throw line.Error("this is not a whole row of chip gonality; is the shard unfinished?");
    }
}
