using System.Runtime.InteropServices;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Repl;

/// <summary>The REPL: an <see cref="Interpreter"/> at a terminal.</summary>
internal sealed class ReadEvalPrint : IFrontEnd
{
    private int inputs;

    public TextWriter Output => Streams.Output;

    public ReplHelp Help => ReplHelp.OnTerminal;

    public static int Run(SourceFile? first, ScriptSettings settings, bool simple)
    {
        // Between inputs Ctrl+C must not end the program either.
        using var signal = PosixSignalRegistration.Create(
            PosixSignal.SIGINT,
            context => context.Cancel = !Console.IsInputRedirected);
        CompiledScript.WarmUp(thoroughly: true);
        var terminal = new ReadEvalPrint();
        var interpreter = new Interpreter(
            settings with { CameFromInput = true },
            first?.Folder ?? Environment.CurrentDirectory);
        if (!Console.IsInputRedirected)
            Streams.Output.WriteLine($"{Interpreter.Greeting}, {Keyboard.LeavingKeys} to leave.");
        if (first is not null)
            interpreter.Evaluate(first, terminal);
        using var keyboard = Keyboard.Create(simple, new InputCompletion(interpreter.Completion));
        while (!interpreter.IsDone && keyboard.Read() is { } input)
        {
            foreach (string piece in Interpreter.Pieces(input).TakeWhile(_ => !interpreter.IsDone))
                interpreter.Take(piece, terminal);
            Streams.Flush();
        }

        return ExitCode.Success;
    }

    public SourceFile Named(string code) => new($"input {++inputs}", code);

    public Supervisor Supervise(TimeSpan? timeout) => new(timeout);

    public ScriptHost Attach(ScriptHost host) => host with { Show = ValueDisplay.Show };

    public void Report(params IReadOnlyList<Diagnostic> diagnostics) => Streams.Report(diagnostics);

    public void Complain(string message) => Streams.Say(message);
}
