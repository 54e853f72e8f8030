using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Editing;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Repl;

/// <summary>The REPL: its loop, its commands, and the sessions that <c>:undo</c> can go back to.</summary>
internal sealed class ReadEvalPrint(ScriptSettings settings, string folder)
{
    public static readonly string[] Commands =
        [":help", ":vars", ":type", ":time", ":undo", ":keep", ":load", ":save", ":reset", ":quit"];

    private const int MostUndos = 100;

    private readonly List<Session> earlier = [];
    private readonly ConcurrentDictionary<object, bool> warnedPlaces = [];
    private Session session = new();
    private Salvage? salvage;
    private int inputs;
    private bool done;

    public static int Run(SourceFile? first, ScriptSettings settings, bool simple)
    {
        // Between inputs Ctrl+C must not end the program either.
        using var signal = PosixSignalRegistration.Create(
            PosixSignal.SIGINT,
            context => context.Cancel = !Console.IsInputRedirected);
        CompiledScript.WarmUp(thoroughly: true);
        var repl = new ReadEvalPrint(
            settings with { CameFromInput = true },
            first?.Folder ?? Environment.CurrentDirectory);
        if (!Console.IsInputRedirected)
            Streams.Output.WriteLine(
                $"ChipScript {typeof(ReadEvalPrint).Assembly.GetName().Version!.ToString(3)}. Type :help to get going, "
                + "Ctrl+D to leave.");
        if (first is not null)
            repl.Evaluate(first);
        using var keyboard = Keyboard.Create(simple, new InputCompletion(repl.Completion));
        while (!repl.done && keyboard.Read() is { } input)
        {
            repl.Take(input);
            Streams.Flush();
        }

        return ExitCode.Success;
    }

    /// <summary>
    /// Handles what was typed or pasted. A line that starts with a colon is a command, which runs to the next such line
    /// if it takes code.
    /// </summary>
    public void Take(string input)
    {
        string[] pieces = input.Contains("\n:")
            ? Regex.Split(input, @"(?m)^(?=:[a-z])|(?<=^:(?!time|type)[a-z].*\n)")
            : [input];
        foreach (string piece in pieces.Where(piece => !string.IsNullOrWhiteSpace(piece)).TakeWhile(_ => !done))
        {
            try
            {
                if (piece.Trim() is [':', ..] command)
                    Obey(command.Split((char[])[' ', '\t'], 2, StringSplitOptions.TrimEntries));
                else
                    Evaluate(Numbered(piece));
            }
            catch (Exception error)
            {
                Streams.Say($"error: {Streams.Describe(error)}");
            }
        }
    }

    private Completion Completion() => new(
        [.. session.Globals.Variables.Values, .. session.Globals.Functions.Values],
        variable => Values.GraphOf(session.ValueOf(variable)),
        text => session.Check(new SourceFile("", text)));

    private SourceFile Numbered(string text) => new($"input {++inputs}", text);

    private void Obey(string[] command)
    {
        string name = command[0], rest = command.ElementAtOrDefault(1) ?? "", path = FileName(rest);
        switch (name)
        {
            case ":type" or ":time" or ":load" or ":save" when rest == "":
                throw new ChipFiringException($"{name} needs {(name[1] == 't' ? "an expression" : "a file name")}");
            case ":help" or ":h" or ":?":
                Streams.Output.Write(ReplHelp.For(rest, session.Globals));
                break;
            case ":vars":
                Streams.Output.Write(ValueDisplay.Variables(session));
                break;
            case ":type":
                ShowType(Numbered(rest));
                break;
            case ":time":
                if (Evaluate(Numbered(rest)) is { } time)
                    Streams.Output.WriteLine(
                        time.TotalSeconds >= 1
                            ? $"time: {time.TotalSeconds:0.00} s"
                            : $"time: {time.TotalMilliseconds:0.0} ms");
                break;
            case ":undo":
                Undo();
                break;
            case ":keep":
                Keep();
                break;
            case ":load":
                Evaluate(SourceFile.Load(path));
                break;
            case ":save":
                Save(path);
                break;
            case ":reset":
                MoveTo(new Session());
                Streams.Output.WriteLine("All variables and functions are forgotten; :undo brings them back.");
                break;
            case ":quit" or ":q" or ":exit":
                done = true;
                break;
            default:
                throw new ChipFiringException(
                    $"there is no command {name}; {Spelling.Suggest(name, Commands) ?? "type :help"}");
        }
    }

    public static string FileName(string text) => text switch
    {
        ['"', .. var quoted, '"'] => quoted,
        ['~', '/', .. var inHome] =>
            Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), inHome),
        _ => text,
    };

    /// <summary>The time that the input took to run, or null if it did not succeed.</summary>
    private TimeSpan? Evaluate(SourceFile input)
    {
        using var supervisor = new Supervisor(settings.Timeout);
        var before = session;
        Attempt? attempt = null;
        if (!supervisor.TryRun(CheckAndRun, out var result))
            Streams.Say(supervisor.StopReason);
        if (result.Next is not null)
        {
            MoveTo(result.Next);
            return result.Time;
        }

        if (attempt?.Salvage() is { } rest)
        {
            salvage = rest;
            Streams.Say($"nothing has changed; :keep takes over {Listed(rest.Names)} from where this ended");
        }

        return null;

        (Session? Next, TimeSpan Time) CheckAndRun()
        {
            var program = before.Check(input);
            Streams.Report(program.Diagnostics);
            if (program.HasErrors || (program.Statements.Count == 0 && program.Uses.Count == 0))
                return default;
            attempt = new Attempt(before, program);
            var host = settings.Host(input.Path is null ? folder : input.Folder, supervisor);
            long started = Stopwatch.GetTimestamp();
            var (next, failure) = attempt.Run(host with { Show = ValueDisplay.Show, WarnedPlaces = warnedPlaces });
            var time = Stopwatch.GetElapsedTime(started);
            ScriptCommands.Report(failure, supervisor);
            return (next, time);
        }
    }

    private static string Listed(IReadOnlyList<string> names) => ValueDisplay.OneLine(string.Join(", ", names));

    private void Keep()
    {
        if (salvage is null)
            throw new ChipFiringException(
                "there is nothing to keep: no input has stopped or failed after setting a variable");
        if (!session.HasStateOf(salvage.Before))
            throw new ChipFiringException(
                "later inputs have changed the session; take them back with :undo, and then :keep");
        MoveTo(salvage.After);
        Streams.Output.WriteLine($"kept: {Listed(salvage.Names)}");
        salvage = null;
    }

    private void MoveTo(Session next)
    {
        earlier.Add(session);
        if (earlier.Count > MostUndos)
            earlier.RemoveAt(0);
        session = next;
    }

    private void Undo()
    {
        if (earlier.Count == 0)
            throw new ChipFiringException("there is nothing to undo");
        Streams.Output.WriteLine($"undone: {ValueDisplay.OneLine(session.LastInput ?? ":reset")}");
        session = earlier[^1];
        earlier.RemoveAt(earlier.Count - 1);
    }

    private void ShowType(SourceFile expression)
    {
        var program = DeepStack.Run(() => session.Check(expression)).GetAwaiter().GetResult();
        if (program.HasErrors
            && (session.Globals.Functions.ContainsKey(expression.Text)
                || Language.Library.Catalog.Named(expression.Text).Count > 0))
            Streams.Output.Write(ReplHelp.For(expression.Text, session.Globals));
        else if (program.HasErrors)
            Streams.Report(program.Diagnostics);
        else
            Streams.Output.WriteLine(
                program.Statements.OfType<BoundAssignment>().LastOrDefault()?.Value.Type.ToString() ?? "no value");
    }

    /// <summary>An earlier session may be replaced, but not a script that someone wrote.</summary>
    private void Save(string path)
    {
        string full = Path.GetFullPath(FileOutput.CheckPath(path));
        if (File.Exists(full) && TextInput.ReadAllText(path) is { Length: > 0 } text
            && !text.StartsWith(SessionHeader.FirstLine, StringComparison.Ordinal))
            throw new ChipFiringException($"{path} exists and is not a saved session; choose another name");
        FileOutput.WriteText(path, writer => writer.Write(session.ToScript(Path.GetDirectoryName(full)!)));
        Streams.Output.WriteLine($"saved {path}");
    }
}
