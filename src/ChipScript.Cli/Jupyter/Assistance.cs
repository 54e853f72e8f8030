using System.Text.Json;
using ChipScript.Language.Editing;
using ChipScript.Language.Interactive;

namespace ChipScript.Cli.Jupyter;

/// <summary>The REPL's completion and help, for a cell that is being typed. The protocol counts code points.</summary>
internal sealed class Assistance(Interpreter interpreter)
{
    public static object IsComplete(JsonElement request)
    {
        var inputs = TypedText.Inputs(Notebook.WithHelpAsCommand(request.Text("code") ?? "")).ToList();
        if (inputs is [.., var last] && TypedText.NeedsMore(last))
            return new { Status = "incomplete", Indent = "  " };
        return new { Status = inputs.Exists(TypedText.HasSyntaxError) ? "invalid" : "complete" };
    }

    public object Complete(JsonElement request)
    {
        var (code, caret) = Place(request);

        // A command may stand on any line of a cell.
        int line = code.AsSpan(0, caret).LastIndexOf('\n') + 1;
        int from = code.AsSpan(line).StartsWith(':') ? line : 0;
        string text = code[from..];
        var suggestions = new InputCompletion(() => interpreter.Completion(text)).At(text, caret - from).ToList();
        int start = CodePoints(code[..(from + InputCompletion.Start(text, caret - from))]);
        int end = CodePoints(code[..caret]);
        var details = suggestions.Select(suggestion => new
        {
            Start = start,
            End = end,
            suggestion.Text,
            Type = suggestion.Kind.ToString().ToLowerInvariant(),
            Signature = suggestion.Detail,
        });
        return new
        {
            Status = "ok",
            Matches = suggestions.Select(suggestion => suggestion.Text),
            CursorStart = start,
            CursorEnd = end,
            Metadata = new Dictionary<string, object> { ["_jupyter_types_experimental"] = details },
        };
    }

    /// <summary>Help on the name at the caret, or else on the call around it.</summary>
    public object Inspect(JsonElement request)
    {
        var (code, caret) = Place(request);
        int end = caret;
        while (end < code.Length && Completion.WordStart(code, end + 1) <= end)
            end++;
        var calls = interpreter.Completion().CallAt(code, caret).Forms;
        string word = code[Completion.WordStart(code, end)..end];
        string? help = HelpOn(word) ?? HelpOn(calls is [var call, ..] ? call.Name : "");
        return new
        {
            Status = "ok",
            Found = help is not null,
            Data = help is null ? [] : Bundles.Plain(help),
            Metadata = new { },
        };
    }

    private static int CodePoints(string text) => text.EnumerateRunes().Count();

    private static (string Code, int Caret) Place(JsonElement request)
    {
        string code = request.Text("code") ?? "";
        var before = code.EnumerateRunes().Take(request.Number("cursor_pos") ?? code.Length);
        return (code, before.Sum(letter => letter.Utf16SequenceLength));
    }

    private string? HelpOn(string name)
    {
        try
        {
            return name == "" ? null : CellRun.NotebookHelp.For(name, interpreter.Globals);
        }
        catch (ChipFiringException)
        {
            return null;
        }
    }
}
