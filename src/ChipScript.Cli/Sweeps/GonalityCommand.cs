using System.CommandLine;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Proofs;

namespace ChipScript.Cli.Sweeps;

/// <summary>The options of <c>chip gonality</c>.</summary>
internal sealed class GonalityCommand
{
    private readonly Argument<string[]> files = new("FILE") { Description = "Files of graphs in any format; with none, standard input" };
    private readonly Option<string> invariant =
        Valued("--invariant", "NAME", $"What to compute: {string.Join(", ", Invariant.Names)}");
    private readonly Option<string> rank = Valued("--rank", "R", "The least degree of a divisor of rank R (default: 1)");
    private readonly Option<bool> witness = new("--witness") { Description = "Add a divisor that attains the answer" };
    private readonly Option<bool> json = new("--json") { Description = "Write JSON Lines, with the graph in each row" };
    private readonly Option<bool> summary = new("--summary") { Description = "Write only how many graphs have each answer" };
    private readonly Option<string> subdivide = Valued("--subdivide", "K", "First replace each edge by a path of K edges");
    private readonly Option<string> atMost = Valued("--at-most", "D", "Only decide whether the gonality is at most D");
    private readonly Option<string> split = Valued("--split", "I/N", "With --at-most: search only part I of N of each graph's tree");
    private readonly Option<string> shard = Valued("--shard", "I/N", "Take every N-th graph, starting with the I-th");
    private readonly Option<string> output = Valued("--output", "FILE", "Write to FILE, and the run's state to FILE.state");
    private readonly Option<bool> resume = new("--resume") { Description = "With --output: continue a run that was stopped" };
    private readonly Option<string> timeoutEach = Valued("--timeout-each", "SECONDS", "Give up on a graph after this long, and write what is proved");
    private readonly Option<string> format = Valued("--format", "NAME", $"The input's format: {ReadingFormat.Names}");
    private readonly Option<string> certificate =
        Valued("--certificate", "FILE", "For one graph: write a proof that chip verify checks; - is standard output");

    public GonalityCommand(Resources resources)
    {
        Command = new Command("gonality", "The gonality of each graph: index, vertices, genus and gonality, separated by tabs")
        {
            files, invariant, rank, witness, json, summary, subdivide, atMost, split, shard, output, resume,
            timeoutEach, format,
            certificate, resources.Verify,
        };
        foreach (var option in resources.Options)
            Command.Options.Add(option);
        Command.SetAction(parsed => Run(parsed, resources.Search(parsed), resources.Timeout(parsed)));
    }

    public Command Command { get; }

    private static Option<string> Valued(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static SearchPart? Part(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
        : text.Split('/') is [var first, var second] && int.TryParse(first, out int index) && int.TryParse(second, out int count) && index >= 1
            && index <= count ? new SearchPart(index, count)
        : throw Resources.Refusal(option, "I/N with I from 1 to N", text);

    private static string? Conflict(Question question) => question switch
    {
        { Invariant: not null, Rank: not 1 } => "--rank goes only with gonality",
        { Invariant: not null, Split: not null } => "--split goes only with gonality; --shard divides any sweep",
        { Invariant: not null, Proved: true } => "--verify and --certificate go only with gonality",
        { Witness: true } when Invariant.Named(question.Invariant) is { HasWitness: false } other =>
            $"there is no --witness for the {other.Words}",
        { Split: null } => null,
        { AtMost: null } => "--split needs --at-most",
        { Summary: true } => "the parts of a --split can be merged only row by row, so not with --summary",
        { Shard.Count: > 1 } => "use either --shard or --split",
        _ => null,
    };

    private static string? Conflict(string[] inputs, string target, bool resuming)
    {
        if (resuming && target == "-")
            return "--resume needs --output";
        if (FileOutput.IsCompressed(target))
            return "--output is written as the run goes, so it cannot be compressed";
        if (inputs.FirstOrDefault(path => path != "-" && !Exists(path)) is { } missing)
            return $"{missing}: there is no such file";
        if (inputs.Any(path => FileTarget.Overwrites(target, path)))
            return target == "-" ? "the output goes to the file being read" : "--output would overwrite the input";
        if (target == "-" || FileTarget.Of(target).IsStream)
            return resuming ? $"{target} is not a regular file, so a run that writes to it cannot be resumed" : null;
        string state = SweepState.PathFor(target);
        return inputs.Any(path => FileTarget.Overwrites(state, path))
            ? $"--output would overwrite the input {state} with the run's state"
            : null;

        static bool Exists(string path) => Path.Exists(path) || FileIdentity.Of(path) is not null;
    }

    private static string? CertificateConflict(Question question, string[] inputs, string target, string proof)
    {
        if (question.Shard.Count > 1)
            return "a certificate is about one graph, so it does not go with --shard; --verify checks a whole sweep";
        if (inputs.Any(path => FileTarget.Overwrites(proof, path)))
            return "--certificate would overwrite the input";
        bool collides = target != "-" && proof != "-"
            && (IsSame(proof, target) || IsSame(proof, SweepState.PathFor(target)));
        return collides ? "--certificate and --output need files of their own" : null;

        static bool IsSame(string a, string b) => FileTarget.Of(a).Path == FileTarget.Of(b).Path || FileTarget.Overwrites(a, b);
    }

    private static IEnumerable<Entry> Sole(IEnumerable<Entry> entries)
    {
        var found = entries.Take(2).ToList();
        yield return found.Count == 1 ? found[0] : throw new UsageException(found.Count == 0
            ? "the input holds no graph to certify"
            : "a certificate is about one graph, but the input has more; --verify checks a whole sweep");
    }

    private string? OtherInvariant(ParseResult parsed)
    {
        string? name = parsed.GetValue(invariant);
        return name is null or Invariant.Gonality ? null
            : Invariant.Named(name)?.Name
                ?? throw Resources.Refusal(invariant, $"one of {string.Join(", ", Invariant.Names)}", name);
    }

    private int Run(ParseResult parsed, SearchOptions search, TimeSpan? timeout)
    {
        var question = new Question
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
        string[] paths = CommandLine.Files(parsed.GetValue(files)) is { Length: > 0 } given ? given : ["-"];
        string target = parsed.GetValue(output) is { } name ? FileOutput.CheckPath(name) : "-";
        string? inputFormat = CommandLine.InputFormat(parsed, format);
        bool resuming = parsed.GetValue(resume);
        if ((Conflict(question) ?? Conflict(paths, target, resuming)) is { } conflict)
            throw new UsageException(conflict);
        string? proof = parsed.GetValue(certificate) is { } proofName ? FileOutput.CheckPath(proofName) : null;
        if (proof is not null)
        {
            search = CertificateConflict(question, paths, target, proof) is { } problem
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
            return SweepInto(new StreamSink(question, rows, progress));
        }

        if (!FileTarget.Of(target).IsStream)
            return SweepInto(new FileSink(question, target, paths, resuming));
        int exitCode = ExitCode.Failure;
        FileOutput.WriteText(target, writer =>
            exitCode = SweepInto(new StreamSink(question, TextWriter.Synchronized(writer), progress)));
        return exitCode;

        int SweepInto(RowSink destination)
        {
            using var sink = destination;
            var sweep = new Sweep(question, search, Resources.Seconds(parsed, timeoutEach), sink, progress);
            var entries = paths.SelectMany(path => FileReader.Entries(path, inputFormat, Warn));
            entries = proof is null ? entries : Sole(entries);
            supervisor.Tick = sink.Checkpoint;
            if (supervisor.TryRun(() => sweep.Run(entries, paths.Contains("-")), out int code))
                return code;
            sink.Stop();
            Streams.Say($"chip: {supervisor.StopReason}{sweep.Unfinished}");
            return supervisor.StopCode;
        }

        void Warn(string doubt) => progress.Around(() => Streams.Warn(doubt));
    }
}
