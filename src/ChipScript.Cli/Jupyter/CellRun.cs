using ChipScript.Cli.Terminal;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Jupyter;

/// <summary>Why a cell failed, in the protocol's words. Clients show the traceback.</summary>
internal sealed record CellError(string Evalue, IReadOnlyList<string> Traceback)
{
    public string Ename { get; init; } = "Error";
}

/// <summary>One run of a notebook's cell, as the interpreter sees it.</summary>
internal sealed class CellRun(int number, CellOutput output, TimeSpan? timeout, CancellationToken interruption)
    : IFrontEnd
{
    // A loop may show values without end, and a browser copes with text far better than with outputs.
    private const int MostResults = 100;

    private int results;

    public static ReplHelp NotebookHelp { get; } = new("Tab completes, Shift+Tab explains, the stop button stops.");

    public TextWriter Output => output;

    public ReplHelp Help => NotebookHelp;

    public bool DrawsValues => true;

    public bool SkipsRest => Error is not null;

    public CellError? Error { get; private set; }

    public Dictionary<string, string>? LastValue { get; private set; }

    public string NameInput() => $"In[{number}]";

    public ISupervisor Supervise() => new Supervisor(timeout)
    {
        Progress = new ProgressLine(output.ShowProgress),
        Interruption = interruption,
        Tick = output.SendIfDue,
    };

    public void Display(Exhibit exhibit) =>
        output.Send("display_data", new { Data = Bundles.Of(exhibit), Metadata = new { } });

    public void Show(TextWriter target, object value)
    {
        if (target != output || ++results > MostResults)
        {
            ValueDisplay.Show(target, value);
            return;
        }

        LastValue = Bundles.OfValue(value);
        output.Send("execute_result", new { ExecutionCount = number, Data = LastValue, Metadata = new { } });
    }

    public void Report(params IReadOnlyList<Diagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
            return;
        using var text = new StringWriter();
        new DiagnosticWriter(text, Streams.AllowsColor).Write(diagnostics);
        string lines = text.ToString().ReplaceLineEndings("\n");
        if (diagnostics.FirstOrDefault(diagnostic => !diagnostic.IsWarning) is { } error)
            Fail(error.Message, lines.TrimEnd().Split('\n'));
        else
            output.Send("stream", new { Name = "stderr", Text = lines });
    }

    public void Complain(string message) => Fail(message, [message]);

    private void Fail(string cause, string[] lines) => Error = Error is { } first
        ? first with { Traceback = [.. first.Traceback, .. lines] }
        : new CellError(cause, lines) { Ename = interruption.IsCancellationRequested ? "Interrupted" : "Error" };
}
