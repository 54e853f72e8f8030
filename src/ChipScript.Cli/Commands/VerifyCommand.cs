using System.CommandLine;
using System.IO.Compression;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Proofs;
using ChipScript.Verifier;

namespace ChipScript.Cli.Commands;

/// <summary><c>chip verify</c>: the verifier, and a comparison with the graph that the user has.</summary>
internal static class VerifyCommand
{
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
            var graph = graphPath is null ? null : FileReader.Load<Graph>(graphPath, null, Streams.Warn);
            var theorem = Referee.Join(Array.ConvertAll(paths, Check));
            if (graph is not null && !IsAbout(theorem, graph))
                throw new Refusal($"the proof holds, but is not about the graph in {graphPath}. It shows\n{theorem}");
            Streams.Output.WriteLine($"verified: {theorem}");
            return ExitCode.Success;
        }
        catch (Exception error) when (error is Refusal or ChipFiringException)
        {
            Streams.Say($"chip: not verified: {error.Message}");
            return ExitCode.Failure;
        }
    }

    private static Theorem Check(string path)
    {
        string name = path == "-" ? "standard input" : path;
        try
        {
            using var source = path == "-" ? Console.OpenStandardInput() : File.OpenRead(path);
            using var text = new BufferedStream(Unpacked(source), 1 << 16);
            return Referee.Check(name, text);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(name, error);
        }
    }

    private static Stream Unpacked(Stream source)
    {
        var head = new byte[2];
        var whole = new RewoundStream(head[..source.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)], source);
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        return head is [0x1F, 0x8B] ? new GZipStream(whole, CompressionMode.Decompress) : whole;
    }

    /// <summary>Vertices are matched by name, or else by position if one side has no names, as in graph6.</summary>
    private static bool IsAbout(Theorem theorem, Graph graph)
    {
        var proved = Graph.FromEdges(theorem.Graph.Names, Verification.EdgesOf(theorem));
        var names = Enumerable.Range(0, graph.VertexCount).Select(v => Prover.NameOf(graph, v));
        var shown = Graph.FromEdges(names, graph.Edges);
        return proved == shown
            || ((proved.IsNumberedInOrder || graph.IsNumberedInOrder) && Verification.HasEdgesOf(theorem, graph));
    }
}
