using ChipScript.Formats;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;

namespace ChipScript.Language.Interactive;

/// <summary>This part obeys the commands that start with a colon.</summary>
internal sealed partial class Interpreter
{
    public static readonly string[] Commands =
        [":help", ":vars", ":type", ":time", ":undo", ":keep", ":load", ":save", ":reset", ":quit"];

    private void Obey(string name, string argument, IFrontEnd front)
    {
        switch (name)
        {
            case ":type" or ":time" when argument == "":
                throw new ChipFiringException($"{name} needs an expression");
            case ":load" or ":save" when argument == "":
                throw new ChipFiringException($"{name} needs a file name");
            case ":help" or ":h" or ":?":
                front.Output.Write(front.Help.For(argument, Globals));
                break;
            case ":vars":
                front.Output.Write(ValueDisplay.Variables(Session));
                break;
            case ":type":
                ShowType(new SourceFile(front.NameInput(), argument), front);
                break;
            case ":time":
                ShowTime(new SourceFile(front.NameInput(), argument), front);
                break;
            case ":undo":
                front.Output.WriteLine($"undone: {ValueDisplay.OneLine(timeline.Undo())}");
                break;
            case ":keep":
                front.Output.WriteLine($"kept: {Listed(timeline.Keep())}");
                break;
            case ":load":
                Evaluate(SourceFile.Load(TypedText.FileName(argument)), front);
                break;
            case ":save":
                Save(TypedText.FileName(argument), front);
                break;
            case ":reset":
                timeline.MoveTo(new Session());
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

    private void ShowType(SourceFile expression, IFrontEnd front)
    {
        var program = Check(expression);
        if (!program.HasErrors)
        {
            var last = program.Statements.OfType<BoundAssignment>().LastOrDefault();
            front.Output.WriteLine(last?.Value.Type.ToString() ?? "no value");
        }
        else if (Globals.Functions.ContainsKey(expression.Text) || Catalog.Named(expression.Text).Count > 0)
        {
            front.Output.Write(front.Help.For(expression.Text, Globals));
        }
        else
        {
            front.Report(program.Diagnostics);
        }
    }

    private void ShowTime(SourceFile code, IFrontEnd front)
    {
        if (Evaluate(code, front) is not { } time)
            return;
        string shown = time.TotalSeconds >= 1 ? $"{time.TotalSeconds:0.00} s" : $"{time.TotalMilliseconds:0.0} ms";
        front.Output.WriteLine($"time: {shown}");
    }

    /// <summary>An earlier session may be replaced, but not a script that someone wrote.</summary>
    private void Save(string path, IFrontEnd front)
    {
        string full = Path.GetFullPath(FileOutput.CheckPath(path));
        if (File.Exists(full) && TextInput.ReadAllText(path) is { Length: > 0 } text
            && !text.StartsWith(SessionHeader.FirstLine, StringComparison.Ordinal))
            throw new ChipFiringException($"{path} exists and is not a saved session; choose another name");
        FileOutput.WriteText(
            path, writer => writer.Write(Session.ToScript(Path.GetDirectoryName(full)!)), front.Output);
        if (!FileOutput.IsStandardOutput(path))
            front.Saved(path);
        front.Output.WriteLine($"saved {path}");
    }
}
