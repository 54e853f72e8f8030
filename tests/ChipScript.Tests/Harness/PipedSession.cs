using ChipScript.Language.Diagnostics;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

/// <summary>The REPL inside the test process, where the compiler is warm. Each line is one input.</summary>
internal sealed class PipedSession(TextWriter output, TextWriter errors) : IFrontEnd
{
    public TextWriter Output => output;

    /// <summary>The files that commands name are in the given folder.</summary>
    public static Finished Run(string folder, string input)
    {
        using StringWriter output = new(), errors = new();
        var interpreter = new Interpreter { Folder = folder };
        string[] lines = input.Replace(":save ", $":save {folder}/").Replace(":load ", $":load {folder}/").Split('\n');
        foreach (string line in lines)
            interpreter.Take(line, new PipedSession(output, errors));
        return new Finished(0, output.ToString().Replace($"{folder}/", ""), errors.ToString());
    }

    public void Display(Exhibit exhibit) => output.WriteLine("(a picture)");

    public void Report(params IReadOnlyList<Diagnostic> diagnostics) => errors.Write(Scripts.Render(diagnostics));

    public void Complain(string message) => errors.WriteLine(message);
}
