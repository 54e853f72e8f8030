using System.CommandLine;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;

namespace ChipScript.Cli.Jupyter;

/// <summary><c>chip kernel</c>. Nothing here mentions NetMQ, so that no other command loads it.</summary>
internal static class KernelCommand
{
    public const string Install = "install";

    public static Command Create(Resources resources)
    {
        var file = new Argument<string>("FILE")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = $"The word {Install}, to register the kernel; Jupyter itself gives a connection file",
        };
        var command = new Command("kernel", "Run in Jupyter notebooks, after chip kernel install") { file };
        foreach (var option in resources.Options.Append(resources.Verify))
            command.Options.Add(option);
        command.SetAction(parsed =>
        {
            var settings =
                new ScriptSettings([], resources.Search(parsed), resources.Timeout(parsed), CameFromInput: true);
            string word = parsed.GetValue(file)
                ?? throw new UsageException($"to use ChipScript in Jupyter, run chip kernel {Install}");
            return word == Install
                ? KernelSpec.Install(resources.AsWords(parsed))
                : KernelServer.Run(Connection.Load(word), settings);
        });
        return command;
    }
}
