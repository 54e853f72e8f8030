using System.Collections.Concurrent;
using System.Diagnostics;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Editing;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Interactive;

/// <summary>Runs inputs one after another for an <see cref="IFrontEnd"/>. This part runs code.</summary>
internal sealed partial class Interpreter
{
    private readonly ConcurrentDictionary<object, bool> warnedPlaces = [];
    private Timeline timeline = new(new Session());

    public static string Version => typeof(Interpreter).Assembly.GetName().Version!.ToString(3);

    public static string Greeting => $"ChipScript {Version}. Type :help to get going";

    /// <summary>What <c>args</c> holds.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>The folder of the script, for inputs that are not files.</summary>
    public string Folder { get; init; } = Environment.CurrentDirectory;

    public SearchOptions Search { get; init; } = new();

    /// <summary>Whether <c>:quit</c> was given.</summary>
    public bool IsDone { get; private set; }

    public Globals Globals => Session.Globals;

    private Session Session => timeline.Present;

    /// <summary>Runs the code and the commands in a text. Whatever fails is told to the front end.</summary>
    public void Take(string text, IFrontEnd front)
    {
        foreach (string input in TypedText.Inputs(text).TakeWhile(_ => !IsDone && !front.SkipsRest))
        {
            try
            {
                if (TypedText.Command(input) is var (name, argument))
                    Obey(name, argument, front);
                else
                    Evaluate(new SourceFile(front.NameInput(), input), front);
            }
            catch (Exception error)
            {
                front.Complain($"error: {ScriptError.CauseOf(error)}");
            }
        }
    }

    /// <summary>The time that the input took to run, or null if it did not succeed.</summary>
    public TimeSpan? Evaluate(SourceFile input, IFrontEnd front)
    {
        using var supervisor = front.Supervise();
        var before = Session;
        Attempt? attempt = null;
        if (!supervisor.TryRun(CheckAndRun, out var result))
            front.Complain(supervisor.StopReason);
        if (result.Next is not null)
        {
            timeline.MoveTo(result.Next);
            return result.Time;
        }

        if (attempt?.Salvage() is { } salvage)
        {
            timeline.Salvage = salvage;
            front.Complain($"nothing has changed; :keep takes over {Listed(salvage.Names)} from where this ended");
        }

        return null;

        (Session? Next, TimeSpan Time) CheckAndRun()
        {
            var program = before.Check(input);
            front.Report(program.Diagnostics);
            if (program.HasErrors || (program.Statements.Count == 0 && program.Uses.Count == 0))
                return default;
            attempt = new Attempt(before, program);
            long started = Stopwatch.GetTimestamp();
            var (next, failure) = attempt.Run(HostFor(input, front, supervisor.Monitor));
            var time = Stopwatch.GetElapsedTime(started);
            if (failure is not null && !supervisor.GaveUp)
                front.Report(failure.Explain(supervisor.StopReason));
            return (next, time);
        }
    }

    /// <summary>An interpreter with the same variables, whose inputs change nothing here.</summary>
    public Interpreter Fork() =>
        new() { Arguments = Arguments, Folder = Folder, Search = Search, timeline = new Timeline(Session) };

    public Completion Completion() => CompletionWith([], _ => null);

    /// <summary>Also offers what a text declares that has not run yet.</summary>
    public Completion Completion(string unsent)
    {
        var program = Check(new SourceFile("", unsent));
        return CompletionWith(program.Symbols.Reverse(), variable => program.Facts.GetValueOrDefault(variable)?.Graph);
    }

    private static string Listed(IReadOnlyList<string> names) => ValueDisplay.OneLine(string.Join(", ", names));

    private Completion CompletionWith(IEnumerable<Symbol> unsent, Func<Variable, Graph?> unsentGraph) => new(
        [.. unsent, .. Globals.Variables.Values, .. Globals.Functions.Values],
        variable => unsentGraph(variable) ?? Values.GraphOf(Session.ValueOf(variable)),
        text => Session.Check(new SourceFile("", text)));

    private BoundProgram Check(SourceFile input) => DeepStack.Call(() => Session.Check(input));

    private ScriptHost HostFor(SourceFile input, IFrontEnd front, ISearchMonitor? monitor) =>
        new(front.Output, warning => front.Report(warning))
        {
            Arguments = Arguments,
            Folder = input.Path is null ? Folder : input.Folder,
            Search = Search,
            Monitor = monitor,
            Show = front.Show,
            DrawsValues = front.DrawsValues,
            Display = front.Display,
            Saved = front.Saved,
            WarnedPlaces = warnedPlaces,

            // Standard input belongs to the front end.
            StandardInputUsed = new(true),
        };
}
