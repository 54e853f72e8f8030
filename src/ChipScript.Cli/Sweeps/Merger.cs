using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>
/// Joins the outputs of the shards of a sweep, or of the parts of a split search, into what a single run would have
/// written.
/// </summary>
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
        List<PartialRun> runs =
        [
            .. from path in paths.Where(File.Exists)
               let state = SweepState.Load(path)
               where state is not null
               select new PartialRun(path, state),
        ];
        var problems = MergeCheck.Problems(paths, runs).ToList();
        problems.ForEach(problem => Streams.Say($"chip: error: {problem}"));
        if (problems.Count > 0)
            return ExitCode.Failure;
        if (runs.Count == 0)
        {
            Streams.Warn("these shards were not written with --output, "
                + "so their options, their input and their last rows cannot be checked");
        }

        var question = runs.FirstOrDefault()?.State.Question ?? new Question();
        Dictionary<string, long> counts = [];
        FileOutput.WriteText(output, writer =>
            counts = question.Summary ? WriteSummary(writer, runs, question) : WriteRows(writer, paths, question));
        return RowOutput.ExitCodeFor(counts);
    }

    private static bool WouldLose(string path, string output) =>
        File.Exists(path) && new FileInfo(path).Length > 0 && FileTarget.Overwrites(output, path);

    private static Dictionary<string, long> WriteSummary(TextWriter writer, List<PartialRun> runs, Question question)
    {
        var counts = runs.SelectMany(run => run.State.Counts ?? [])
            .AggregateBy(entry => entry.Key, 0L, (sum, entry) => sum + entry.Value)
            .ToDictionary();
        writer.Write(Row.Summary(counts, question));
        return counts;
    }

    private static Dictionary<string, long> WriteRows(TextWriter writer, string[] paths, Question question)
    {
        Dictionary<string, long> counts = [];
        foreach (var rows in RowFiles.ByGraph(paths))
        {
            var row = question.Split is null ? rows[0] : Decide(rows, question);
            counts[row.Answer] = counts.GetValueOrDefault(row.Answer) + 1;
            writer.Write(row.Text + "\n");
        }

        return counts;
    }

    /// <summary>A divisor found in any part settles the question, and so does finding none in all.</summary>
    private static WrittenRow Decide(List<WrittenRow> parts, Question question)
    {
        if (parts.Find(part => part.Answer is ['<', ..]) is { } found)
            return found;
        if (parts.Find(part => part.Answer != Row.NoneInPart) is { } other)
            return other;
        var (index, _, text) = parts[0];
        string refuted = $">{question.AtMost}";
        return new WrittenRow(index, refuted, question.Json
            ? text.Replace($"\"status\":\"{Row.NoneInPart}\"", $"\"status\":\"{refuted}\"")
            : text[..(text.LastIndexOf('\t') + 1)] + refuted);
    }
}
