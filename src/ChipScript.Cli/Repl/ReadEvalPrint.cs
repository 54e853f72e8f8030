using System.Runtime.InteropServices;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Repl;

/// <summary>The REPL: an <see cref="Interpreter"/> at a terminal.</summary>
internal sealed class ReadEvalPrint(TimeSpan? timeout) : IFrontEnd
{
    private const int NarrowestHelp = 20;
    private const int WidestHelp = 100;

    private int inputs;

    public TextWriter Output => Streams.Output;

    public ReplHelp Help => new($"Tab completes, Ctrl+C stops, {Keyboard.LeavingKeys} or :quit leaves.", HelpWidth);

    /// <summary>The last column is left free, since some terminals wrap on reaching it.</summary>
    private static int HelpWidth => Console.IsOutputRedirected || Console.WindowWidth < NarrowestHelp
        ? ReplHelp.UsualWidth
        : Math.Min(WidestHelp, Console.WindowWidth - 1);

    public static int Run(SourceFile? first, ScriptSettings settings, bool simple)
    {
        // Between inputs Ctrl+C must not end the program either.
        using var signal = PosixSignalRegistration.Create(
            PosixSignal.SIGINT,
            context => context.Cancel = !Console.IsInputRedirected);
        CompiledScript.WarmUp(thoroughly: true);
        var terminal = new ReadEvalPrint(settings.Timeout);
        var interpreter = settings.Interpreter(first?.Folder ?? Environment.CurrentDirectory);
        if (!Console.IsInputRedirected)
            Streams.Output.WriteLine($"{Interpreter.Greeting}, {Keyboard.LeavingKeys} to leave.");
        if (first is not null)
            interpreter.Evaluate(first, terminal);
        using var keyboard = Keyboard.Create(simple, new InputCompletion(interpreter.Completion));
        while (!interpreter.IsDone && keyboard.Read() is { } input)
        {
            interpreter.Take(input, terminal);
            Streams.Flush();
        }

        return ExitCode.Success;
    }

    public string NameInput() => $"input {++inputs}";

    public ISupervisor Supervise() => new Supervisor(timeout);

    public void Display(Exhibit exhibit) => WebBrowser.Open(exhibit);

    public void Report(params IReadOnlyList<Diagnostic> diagnostics) => Streams.Report(diagnostics);

    public void Complain(string message) => Streams.Say(message);
}
