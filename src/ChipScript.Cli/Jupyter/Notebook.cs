using System.Text.Json;
using System.Text.RegularExpressions;
using ChipScript.Language.Interactive;

namespace ChipScript.Cli.Jupyter;

/// <summary>Runs cells, and counts and remembers them.</summary>
internal sealed partial class Notebook(Interpreter interpreter, TimeSpan? timeout, CancellationToken shutdown)
{
    private readonly List<string> history = [];
    private volatile Action? interrupt;

    public int Count => history.Count;

    public static string WithHelpAsCommand(string code) => HelpRequest().Replace(code, ":help ${name}");

    /// <summary>Stops the cell that is running, if one is. Any thread may call this.</summary>
    public void Interrupt() => interrupt?.Invoke();

    /// <summary>Null if all went well.</summary>
    public CellError? Run(JsonElement request, Publisher publish)
    {
        string code = request.Text("code") ?? throw new ChipFiringException("the request has no code");
        if (request.Flag("silent") is not true && request.Flag("store_history") is not false)
            history.Add(code);
        publish("execute_input", new { Code = code, ExecutionCount = Count });
        return RunCell(interpreter, WithHelpAsCommand(code), publish).Error;
    }

    public object ReplyToSuccess(JsonElement request) => new
    {
        Status = "ok",
        ExecutionCount = Count,
        Payload = interpreter.IsDone ? [new { Source = "ask_exit", Keepkernel = false }] : Array.Empty<object>(),
        UserExpressions = request.Members("user_expressions")
            .ToDictionary(expression => expression.Name, expression => Evaluate(expression.Value.ToString())),
    };

    public object ReplyTo(CellError error) =>
        new { Status = "error", ExecutionCount = Count, error.Ename, error.Evalue, error.Traceback };

    /// <summary>The last cells of this session, which is all that consoles ask for.</summary>
    public object History(JsonElement request)
    {
        int wanted = request.Text("hist_access_type") == "tail" ? request.Number("n") ?? Count : 0;
        bool withOutput = request.Flag("output") ?? false;
        var entries = history.Select(
            (code, index) => (object[])[0, index + 1, withOutput ? new[] { code, null } : code]);
        return new { Status = "ok", History = entries.TakeLast(wanted) };
    }

    /// <summary>The way in which users of notebooks are used to asking: <c>rank?</c> or <c>?rank</c>.</summary>
    [GeneratedRegex(@"\A\s*(?:(?<name>\w+)\?\??|\?\??(?<name>\w*))\s*\z")]
    private static partial Regex HelpRequest();

    private object Evaluate(string expression)
    {
        var cell = RunCell(interpreter.Fork(), expression, (_, _) => { });
        return cell.Error is { } error
            ? ReplyTo(error)
            : new { Status = "ok", Data = cell.LastValue ?? Bundles.Plain(""), Metadata = new { } };
    }

    private CellRun RunCell(Interpreter runner, string code, Publisher publish)
    {
        // It has no timer to dispose of, and the sockets' thread may still be about to cancel it.
        var interruption = new CancellationTokenSource();
        using var link = shutdown.Register(interruption.Cancel);
        interrupt = interruption.Cancel;
        using var output = new CellOutput(publish) { NewLine = "\n" };
        var cell = new CellRun(Count, output, timeout, interruption.Token);
        runner.Take(code, cell);
        return cell;
    }
}
