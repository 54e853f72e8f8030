using System.CommandLine;
using System.Globalization;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Proofs;
using ChipScript.Verifier;

namespace ChipScript.Cli.Commands;

/// <summary>
/// <c>chip verify</c>: the verifier, the names of the vertices, and a comparison with the user's graph.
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
        var graph =
            new Option<string>("--graph") { Description = "The claim must be about this graph", HelpName = "FILE" };
        var command = new Command("verify", "Check a certificate, and print what it proves") { files, graph };
        command.SetAction(parsed => Run(CommandLine.Files(parsed.GetValue(files)), parsed.GetValue(graph)));
        return command;
    }

    private static int Run(string[] paths, string? graphPath)
    {
        using var supervisor = new Supervisor(null);
        return supervisor.TryRun(() => Verify(paths, graphPath), out int code) ? code : supervisor.StopCode;
    }

    private static int Verify(string[] paths, string? graphPath)
    {
        try
        {
            var wanted = graphPath is null ? null : FileReader.Load<Graph>(graphPath, null, Streams.Warn);
            var parts = Array.ConvertAll(paths, CertificateFile.Check);
            var theorem = Referee.Join([.. parts.Select(part => part.Theorem)]);
            var proved = parts[0].Graph;
            var graph = wanted is null ? proved : Match(proved, wanted) ?? throw new Refusal(
                $"the proof holds, but is not about the graph in {graphPath}. It shows\n{Show(theorem, proved)}");
            Streams.Output.WriteLine($"verified: {Show(theorem, graph)}");
            return ExitCode.Success;
        }
        catch (Exception error) when (error is Refusal or ChipFiringException)
        {
            Streams.Say($"chip: not verified: {error.Message}");
            return ExitCode.Failure;
        }
    }

    /// <summary>
    /// The user's graph in the certificate's order, or null. Vertices are matched by name, or else by position if one
    /// side has no names, as in graph6.
    /// </summary>
    private static Graph? Match(Graph proved, Graph wanted)
    {
        if (proved == wanted)
            return proved;
        bool byPosition = (proved.IsNumberedInOrder || wanted.IsNumberedInOrder)
            && proved.VertexCount == wanted.VertexCount && proved.Edges.SequenceEqual(wanted.Edges);
        return byPosition ? wanted : null;
    }

    /// <summary>Names that could hide or rearrange the text around them give way to numbers.</summary>
    private static string Show(Theorem theorem, Graph graph)
    {
        if (!graph.Names.All(name => name.Length <= LongestShownName && name.All(IsPlain)))
            return Verdict.Statement(theorem);
        string divisor = theorem.Divisor is null ? "" : $"\nD = {new Divisor(graph, theorem.Divisor)}";
        return $"{theorem.Claim()}\nG = {graph}{divisor}";

        static bool IsPlain(char letter) =>
            char.GetUnicodeCategory(letter) is not (UnicodeCategory.Control or UnicodeCategory.Format);
    }
}
