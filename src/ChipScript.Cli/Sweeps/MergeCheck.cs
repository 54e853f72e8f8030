using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>The output of one shard or part, with its state.</summary>
internal sealed record PartialRun(string Path, SweepState State)
{
    public SearchPart Part => State.Question.Split ?? State.Question.Shard;

    /// <summary>The question without the number of the shard or part.</summary>
    public Question Whole => State.Question with
    {
        Shard = State.Question.Shard with { Index = 0 },
        Split = State.Question.Split is { } split ? split with { Index = 0 } : null,
    };

    public bool IsFinished => State.FinishedLength == new FileInfo(FileTarget.Of(Path).Path).Length;
}

/// <summary>Finds every reason why some files are not the whole of one run.</summary>
internal static class MergeCheck
{
    private const int MostMissingListed = 100;

    public static IEnumerable<string> Problems(string[] paths, List<PartialRun> runs)
    {
        if (runs.Count == 0 && paths.All(File.Exists))
            return ProblemInIndices(paths) is { } problem ? [problem] : [];
        var unknown = paths.Except(runs.Select(run => run.Path)).Select(path => File.Exists(path)
            ? $"{path} has no state file {SweepState.PathFor(path)}, so it cannot be checked"
            : $"{path} is missing");
        return runs.Count == 0 ? unknown : unknown.Concat(ProblemsInStates(runs));
    }

    private static IEnumerable<string> ProblemsInStates(List<PartialRun> runs)
    {
        var first = runs[0];
        var finished = runs.Find(run => run.State.FinishedLength is not null);
        string kind = first.Whole.Split is null ? "shard" : "part";
        foreach (var run in runs)
        {
            string name = $"{kind} {run.Part.Index}/{run.Part.Count}";
            string difference = run.Whole.Build == first.Whole.Build ? "options" : "builds of chip";
            if (run.Whole != first.Whole)
                yield return $"{run.Path} and {first.Path} were run with different {difference}";
            else if (!run.IsFinished)
                yield return $"{name} ({run.Path}) is unfinished; run it again with --resume";
            else if (run.State.Read != finished!.State.Read)
                yield return $"{run.Path} and {finished.Path} were run on different inputs";
            var twin = runs.First(other => other.Part == run.Part);
            if (!ReferenceEquals(twin, run))
                yield return $"{run.Path} and {twin.Path} are both {name}";
        }

        var missing = Enumerable.Range(1, first.Part.Count).Except(runs.Select(run => run.Part.Index));
        foreach (int index in missing.Take(MostMissingListed))
            yield return $"{kind} {index}/{first.Part.Count} is missing";
    }

    /// <summary>Output that was only redirected has no state, but its indices still show gaps and repeats.</summary>
    private static string? ProblemInIndices(string[] paths)
    {
        long shards = paths.Select(Stride).Append(paths.Length).Max();
        long expected = 1;
        foreach (var rows in RowFiles.ByGraph(paths))
        {
            if (rows.Exists(row => row.Answer == Row.NoneInPart))
                return "the parts of a --split can be merged only if they were written with --output";
            if (rows.Count > 1)
                return $"graph {rows[0].Index} has more than one row";
            if (rows[0].Index != expected)
            {
                string fault = expected > shards ? "unfinished" : "missing";
                return $"shard {((expected - 1) % shards) + 1}/{shards} is {fault}: "
                    + $"there is no row for graph {expected}";
            }

            expected++;
        }

        return null;

        static long Stride(string path) =>
            RowFiles.Read(path).Take(2).ToList() is [var first, var second] ? second.Index - first.Index : 0;
    }
}
