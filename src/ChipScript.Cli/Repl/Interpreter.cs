using System.Collections.Concurrent;
using System.Diagnostics;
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

/// <summary>
/// Runs the inputs and commands of the REPL or a notebook, and keeps the sessions that <c>:undo</c> can go back to.
/// </summary>
internal sealed class Interpreter(ScriptSettings settings, string folder)
{
    public static readonly string[] Commands =
        [":help", ":vars", ":type", ":time", ":undo", ":keep", ":load", ":save", ":reset", ":quit"];

    private const int MostUndos = 100;

    private readonly List<Session> earlier = [];
    private readonly ConcurrentDictionary<object, bool> warnedPlaces = [];
    private Session session = new();
    private Salvage? salvage;

    public static string Version => typeof(Interpreter).Assembly.GetName().Version!.ToString(3);

    public static string Greeting => $"ChipScript {Version}. Type :help to get going";

    /// <summary>Whether <c>:quit</c> was given.</summary>
    public bool IsDone { get; private set; }

    public Globals Globals => session.Globals;

    /// <summary>
    /// Divides what was typed or pasted. A line that starts with a colon is a command, which runs to the next such line
    /// if it takes code.
    /// </summary>
    public static IEnumerable<string> Pieces(string input)
    {
        string[] pieces = input.Contains("\n:") || input.StartsWith(':')
            ? Regex.Split(input, @"(?m)^(?=:[a-z])|(?<=^:(?!time|type)[a-z].*\n)")
            : [input];
        return pieces.Where(piece => !string.IsNullOrWhiteSpace(piece));
    }

    /// <summary>Handles one of the <see cref="Pieces"/>.</summary>
    public void Take(string piece, IFrontEnd front)
    {
        try
        {
            if (piece.Trim() is [':', ..] command)
                Obey(command.Split((char[])[' ', '\t', '\n'], 2, StringSplitOptions.TrimEntries), front);
            else
                Evaluate(front.Named(piece), front);
        }
        catch (Exception error)
        {
            front.Complain($"error: {Streams.Describe(error)}");
        }
    }

    /// <summary>An interpreter with the same variables, whose inputs change nothing here.</summary>
    public Interpreter Fork() => new(settings, folder) { session = session };

    public Completion Completion() => CompletionWith([], _ => null);

    /// <summary>Also offers what a text declares that has not run yet.</summary>
    public Completion Completion(string draft)
    {
        var program = Check(new SourceFile("", draft));
        return CompletionWith(program.Symbols.Reverse(), variable => program.Facts.GetValueOrDefault(variable)?.Graph);
    }

    private Completion CompletionWith(IEnumerable<Symbol> drafted, Func<Variable, Graph?> draftedGraph) => new(
        [.. drafted, .. Globals.Variables.Values, .. Globals.Functions.Values],
        variable => draftedGraph(variable) ?? Values.GraphOf(session.ValueOf(variable)),
        text => session.Check(new SourceFile("", text)));

    private BoundProgram Check(SourceFile input) => DeepStack.Run(() => session.Check(input)).GetAwaiter().GetResult();

    private void Obey(string[] command, IFrontEnd front)
    {
        string name = command[0], rest = command.ElementAtOrDefault(1) ?? "", path = FileName(rest);
        switch (name)
        {
            case ":type" or ":time" or ":load" or ":save" when rest == "":
                throw new ChipFiringException($"{name} needs {(name[1] == 't' ? "an expression" : "a file name")}");
            case ":help" or ":h" or ":?":
                front.Output.Write(front.Help.For(rest, Globals));
                break;
            case ":vars":
                front.Output.Write(ValueDisplay.Variables(session));
                break;
            case ":type":
                ShowType(front.Named(rest), front);
                break;
            case ":time":
                if (Evaluate(front.Named(rest), front) is { } time)
                    front.Output.WriteLine(
                        time.TotalSeconds >= 1
                            ? $"time: {time.TotalSeconds:0.00} s"
                            : $"time: {time.TotalMilliseconds:0.0} ms");
                break;
            case ":undo":
                Undo(front);
                break;
            case ":keep":
                Keep(front);
                break;
            case ":load":
                Evaluate(SourceFile.Load(path), front);
                break;
            case ":save":
                Save(path, front);
                break;
            case ":reset":
                MoveTo(new Session());
                front.Output.WriteLine("All variables and functions are forgotten; :undo brings them back.");
                break;
            case ":quit" or ":q" or ":exit":
                IsDone = true;
                break;
            default:
                throw new ChipFiringException(
                    $"there is no command {name}; {Spelling.Suggest(name, Commands) ?? "type :help"}");
        }
    }

    public static string FileName(string text) => text switch
    {
        ['"', .. var quoted, '"'] => quoted,
        ['~', ..] => FileOutput.CheckPath(text),
        _ => text,
    };

    /// <summary>The time that the input took to run, or null if it did not succeed.</summary>
    public TimeSpan? Evaluate(SourceFile input, IFrontEnd front)
    {
        using var supervisor = front.Supervise(settings.Timeout);
        var before = session;
        Attempt? attempt = null;
        if (!supervisor.TryRun(CheckAndRun, out var result))
            front.Complain(supervisor.StopReason);
        if (result.Next is not null)
        {
            MoveTo(result.Next);
            return result.Time;
        }

        if (attempt?.Salvage() is { } rest)
        {
            salvage = rest;
            front.Complain($"nothing has changed; :keep takes over {Listed(rest.Names)} from where this ended");
        }

        return null;

        (Session? Next, TimeSpan Time) CheckAndRun()
        {
            var program = before.Check(input);
            front.Report(program.Diagnostics);
            if (program.HasErrors || (program.Statements.Count == 0 && program.Uses.Count == 0))
                return default;
            attempt = new Attempt(before, program);
            var host = settings.Host(input.Path is null ? folder : input.Folder, supervisor);
            long started = Stopwatch.GetTimestamp();
            var (next, failure) = attempt.Run(front.Attach(host) with { WarnedPlaces = warnedPlaces });
            var time = Stopwatch.GetElapsedTime(started);
            if (failure is not null && !supervisor.GaveUp)
                front.Report(supervisor.Explain(failure));
            return (next, time);
        }
    }

    private static string Listed(IReadOnlyList<string> names) => ValueDisplay.OneLine(string.Join(", ", names));

    private void Keep(IFrontEnd front)
    {
        if (salvage is null)
            throw new ChipFiringException(
                "there is nothing to keep: no input has stopped or failed after setting a variable");
        if (!session.HasStateOf(salvage.Before))
            throw new ChipFiringException(
                "later inputs have changed the session; take them back with :undo, and then :keep");
        MoveTo(salvage.After);
        front.Output.WriteLine($"kept: {Listed(salvage.Names)}");
        salvage = null;
    }

    private void MoveTo(Session next)
    {
        earlier.Add(session);
        if (earlier.Count > MostUndos)
            earlier.RemoveAt(0);
        session = next;
    }

    private void Undo(IFrontEnd front)
    {
        if (earlier.Count == 0)
            throw new ChipFiringException("there is nothing to undo");
        front.Output.WriteLine($"undone: {ValueDisplay.OneLine(session.LastInput ?? ":reset")}");
        session = earlier[^1];
        earlier.RemoveAt(earlier.Count - 1);
    }

    private void ShowType(SourceFile expression, IFrontEnd front)
    {
        var program = Check(expression);
        if (program.HasErrors
            && (session.Globals.Functions.ContainsKey(expression.Text)
                || Language.Library.Catalog.Named(expression.Text).Count > 0))
            front.Output.Write(front.Help.For(expression.Text, Globals));
        else if (program.HasErrors)
            front.Report(program.Diagnostics);
        else
            front.Output.WriteLine(
                program.Statements.OfType<BoundAssignment>().LastOrDefault()?.Value.Type.ToString() ?? "no value");
    }

    /// <summary>An earlier session may be replaced, but not a script that someone wrote.</summary>
    private void Save(string path, IFrontEnd front)
    {
        string full = Path.GetFullPath(FileOutput.CheckPath(path));
        if (File.Exists(full) && TextInput.ReadAllText(path) is { Length: > 0 } text
            && !text.StartsWith(SessionHeader.FirstLine, StringComparison.Ordinal))
            throw new ChipFiringException($"{path} exists and is not a saved session; choose another name");
        FileOutput.WriteText(path, writer => writer.Write(session.ToScript(Path.GetDirectoryName(full)!)));
        front.Output.WriteLine($"saved {path}");
    }
}
