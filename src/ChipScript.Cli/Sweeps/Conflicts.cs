using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>Why some options of a sweep cannot go together, or null if they can.</summary>
internal static class Conflicts
{
    public static string? Within(Question question) => question switch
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

    public static string? OfOutput(string[] inputs, string target, bool resuming)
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

    public static string? OfCertificate(Question question, string[] inputs, string target, string proof)
    {
        if (question.Shard.Count > 1)
            return "a certificate is about one graph, so it does not go with --shard; --verify checks a whole sweep";
        if (inputs.Any(path => FileTarget.Overwrites(proof, path)))
            return "--certificate would overwrite the input";
        bool collides = target != "-" && proof != "-"
            && (IsSame(proof, target) || IsSame(proof, SweepState.PathFor(target)));
        return collides ? "--certificate and --output need files of their own" : null;

        static bool IsSame(string a, string b) =>
            FileTarget.Of(a).Path == FileTarget.Of(b).Path || FileTarget.Overwrites(a, b);
    }
}
