using System.CommandLine;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Proofs;

namespace ChipScript.Cli.Sweeps;

/// <summary>The options of <c>chip gonality</c>.</summary>
internal sealed class GonalityCommand
{
    private readonly Argument<string[]> files =
        new("FILE") { Description = "Files of graphs in any format; with none, standard input" };
    private readonly Option<string> invariant =
        Valued("--invariant", "NAME", $"What to compute: {string.Join(", ", Invariant.Names)}");
    private readonly Option<string> rank =
        Valued("--rank", "R", "The least degree of a divisor of rank R (default: 1)");
    private readonly Option<bool> witness = new("--witness") { Description = "Add a divisor that attains the answer" };
    private readonly Option<bool> json = new("--json") { Description = "Write JSON Lines, with the graph in each row" };
    private readonly Option<bool> summary =
        new("--summary") { Description = "Write only how many graphs have each answer" };
    private readonly Option<string> subdivide =
        Valued("--subdivide", "K", "First replace each edge by a path of K edges");
    private readonly Option<string> atMost = Valued("--at-most", "D", "Only decide whether the gonality is at most D");
    private readonly Option<string> split =
        Valued("--split", "I/N", "With --at-most: search only part I of N of each graph's tree");
    private readonly Option<string> shard = Valued("--shard", "I/N", "Take every N-th graph, starting with the I-th");
    private readonly Option<string> output =
        Valued("--output", "FILE", "Write to FILE, and the run's state to FILE.state");
    private readonly Option<bool> resume =
        new("--resume") { Description = "With --output: continue a run that was stopped" };
    private readonly Option<string> timeoutEach =
        Valued("--timeout-each", "SECONDS", "Give up on a graph after this long, and write what is proved");
    private readonly Option<string> format = Valued("--format", "NAME", $"The input's format: {ReadingFormat.Names}");
    private readonly Option<string> certificate =
        Valued("--certificate", "FILE", "For one graph: write a proof that chip verify checks; - is standard output");

    public GonalityCommand(Resources resources)
    {
        Command = new Command(
            "gonality", "The gonality of each graph: index, vertices, genus and gonality, separated by tabs")
        {
            files, invariant, rank, witness, json, summary, subdivide, atMost, split, shard, output, resume,
            timeoutEach, format, certificate, resources.Verify,
        };
        foreach (var option in resources.Options)
            Command.Options.Add(option);
        Command.SetAction(parsed => Run(parsed, resources.Search(parsed), resources.Timeout(parsed)));
    }

    public Command Command { get; }

    private static Option<string> Valued(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static SearchPart? Part(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
            return null;
        int[] numbers = Array.ConvertAll(text.Split('/'), part => int.TryParse(part, out int number) ? number : 0);
        return numbers is [>= 1 and var index, var count] && index <= count
            ? new SearchPart(index, count)
            : throw Resources.Refusal(option, "I/N with I from 1 to N", text);
    }

    private static IEnumerable<Entry> Sole(IEnumerable<Entry> entries)
    {
        yield return entries.Take(2).ToList() switch
        {
            [var only] => only,
            [] => throw new UsageException("the input holds no graph to certify"),
            _ => throw new UsageException(
                "a certificate is about one graph, but the input has more; --verify checks a whole sweep"),
        };
    }

    private string? OtherInvariant(ParseResult parsed)
    {
        string? name = parsed.GetValue(invariant);
        if (name is null or Invariant.Gonality)
            return null;
        return Invariant.Named(name)?.Name
            ?? throw Resources.Refusal(invariant, $"one of {string.Join(", ", Invariant.Names)}", name);
    }

    private Question QuestionIn(ParseResult parsed, SearchOptions search) => new()
    {
        Invariant = OtherInvariant(parsed),
        Rank = Resources.Number(parsed, rank, 1) ?? 1,
        Subdivide = (int)(Resources.Number(parsed, subdivide, 1, int.MaxValue) ?? 1),
        AtMost = Resources.Number(parsed, atMost, 0),
        Witness = parsed.GetValue(witness),
        Json = parsed.GetValue(json),
        Summary = parsed.GetValue(summary),
        Shard = Part(parsed, shard) ?? new SearchPart(1, 1),
        Split = Part(parsed, split),
        Build = parsed.GetValue(split) is null ? null : typeof(Graph).Module.ModuleVersionId,
        Proved = search.OnClaim is not null || parsed.GetValue(certificate) is not null,
    };

    private int Run(ParseResult parsed, SearchOptions search, TimeSpan? timeout)
    {
        string? inputFormat = CommandLine.InputFormat(parsed, format);
        var loops = ReadingFormat.Parse(inputFormat).Loops;
        var question = QuestionIn(parsed, search) with { Loops = loops == LoopWord.None ? null : $"{loops}" };
        string[] paths = CommandLine.Files(parsed.GetValue(files)) is { Length: > 0 } given ? given : ["-"];
        string target = parsed.GetValue(output) is { } name ? FileOutput.CheckPath(name) : "-";
        bool resuming = parsed.GetValue(resume);
        if ((Conflicts.Within(question) ?? Conflicts.OfOutput(paths, target, resuming)) is { } conflict)
            throw new UsageException(conflict);
        string? proof = parsed.GetValue(certificate) is { } proofName ? FileOutput.CheckPath(proofName) : null;
        if (proof is not null)
        {
            search = Conflicts.OfCertificate(question, paths, target, proof) is { } problem
                ? throw new UsageException(problem)
                : search.Certifying(proof);
        }

        if (paths is ["-"] && !Console.IsInputRedirected)
            Streams.Say($"chip: reading graph6 or sparse6 codes from the keyboard; end with {Streams.EndOfInputKeys}");

        using var supervisor = new Supervisor(timeout);
        var progress = supervisor.Progress;
        if (FileOutput.IsStandardOutput(target))
        {
            var rows = proof is not null && FileOutput.IsStandardOutput(proof) ? Streams.Errors : Streams.Output;
            return SweepInto(new StreamRowOutput(question, rows, progress));
        }

        if (!FileTarget.Of(target).IsStream)
            return SweepInto(new FileRowOutput(question, target, paths, resuming));
        int exitCode = ExitCode.Failure;
        FileOutput.WriteText(target, writer =>
            exitCode = SweepInto(new StreamRowOutput(question, TextWriter.Synchronized(writer), progress)));
        return exitCode;

        int SweepInto(RowOutput destination)
        {
            using var rowOutput = destination;
            var answerer = new Answerer(question, Resources.Seconds(parsed, timeoutEach));
            var sweep = new Sweep(question, answerer, rowOutput, progress);
            var entries = paths.SelectMany(path => FileReader.Entries(path, inputFormat, Warn));
            entries = proof is null ? entries : Sole(entries);
            supervisor.Tick = rowOutput.Checkpoint;
            if (supervisor.TryRun(() => sweep.Run(entries, search, paths.Contains("-")), out int code))
                return code;
            rowOutput.Stop();
            Streams.Say($"chip: {supervisor.StopReason}{answerer.Unfinished}");
            return supervisor.StopCode;
        }

        void Warn(string doubt) => progress.Around(() => Streams.Warn(doubt));
    }
}
