using System.CommandLine;
using System.Globalization;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Proofs;
using ChipScript.Verifier;

namespace ChipScript.Cli.Commands;

/// <summary>
/// <c>chip verify</c>: the verifier, the names of the vertices, and a comparison with what the user expects.
/// </summary>
internal static class VerifyCommand
{
    private const int LongestShownName = 200;

    public static Command Create()
    {
        var files = new Argument<string[]>("FILE")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "A certificate, or all the parts of one; - is standard input",
        };
        var claim = new Option<string>("--claim")
        {
            Description = "The certificate must prove this, such as \"gonality = 4\" or \"rank >= 1\"",
            HelpName = "CLAIM",
        };
        var graph = new Option<string>("--graph")
        {
            Description = "The claim must be about the graph in this file, and about its divisor if it has one",
            HelpName = "FILE",
        };
        var format = new Option<string>("--format")
        {
            Description = $"The format of the file given to --graph: {ReadingFormat.Names}",
            HelpName = "NAME",
        };
        var command =
            new Command("verify", "Check a certificate, and print what it proves") { files, claim, graph, format };
        command.SetAction(parsed =>
        {
            string[] paths = CommandLine.Files(parsed.GetValue(files));
            var expected = ClaimIn(parsed, claim);
            string? graphPath = parsed.GetValue(graph), graphFormat = CommandLine.InputFormat(parsed, format);
            if (graphFormat is not null && graphPath is null)
                throw new UsageException("--format says how to read the file of --graph, so it needs --graph");
            using var supervisor = new Supervisor(null);
            return supervisor.TryRun(() => Verify(paths, expected, graphPath, graphFormat), out int code)
                ? code
                : supervisor.StopCode;
        });
        return command;
    }

    private static ExpectedClaim? ClaimIn(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
            : ExpectedClaim.Parse(text) ?? throw Resources.Refusal(option, ExpectedClaim.Forms, text);

    private static int Verify(string[] paths, ExpectedClaim? expected, string? graphPath, string? graphFormat)
    {
        try
        {
            var subject = graphPath is null ? null : ExpectedSubject.Load(graphPath, graphFormat, Streams.Warn);
            var parts = Array.ConvertAll(paths, CertificateFile.Check);
            var theorem = Referee.Join([.. parts.Select(part => part.Theorem)]);
            var graph = parts[0].Graph;
            if (subject is not null)
            {
                graph = subject.Match(graph) ?? throw Mismatch($"is not about the graph in {graphPath}");
                if (subject.Divisor is not null && theorem.Divisor is null)
                    Streams.Warn($"the claim is about a gonality, so it says nothing of the divisor in {graphPath}");
                else if (subject.Divisor is { } divisor && divisor != new Divisor(graph, theorem.Divisor!))
                    throw Mismatch($"is not about the divisor in {graphPath}");
            }

            if (expected is not null && !expected.FollowsFrom(theorem))
                throw Mismatch($"does not show that {expected.Text.Trim()}");
            Streams.Output.WriteLine($"verified: {Show(theorem, graph)}");
            return ExitCode.Success;

            Refusal Mismatch(string difference) =>
                new($"the proof holds, but {difference}. It shows\n{Show(theorem, graph)}");
        }
        catch (Exception error) when (error is Refusal or ChipFiringException)
        {
            Streams.Say($"chip: not verified: {error.Message}");
            return ExitCode.Failure;
        }
    }

    /// <summary>Names can look alike and yet differ, so the counts follow them.</summary>
    private static string Show(Theorem theorem, Graph graph) =>
        $"{Statement(theorem, graph)}\n{Verdict.Counts(theorem.Graph)}";

    /// <summary>Names that could hide or rearrange the text around them give way to numbers.</summary>
    private static string Statement(Theorem theorem, Graph graph)
    {
        if (!graph.Names.All(name => name.Length <= LongestShownName && name.All(IsPlain)))
            return Verdict.Statement(theorem);
        string divisor = theorem.Divisor is null ? "" : $"\nD = {new Divisor(graph, theorem.Divisor)}";
        return $"{theorem.Claim()}\nG = {graph}{divisor}";

        static bool IsPlain(char letter) =>
            char.GetUnicodeCategory(letter) is not (UnicodeCategory.Control or UnicodeCategory.Format);
    }
}
