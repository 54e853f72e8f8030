using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

/// <summary>Checks, compiles and runs scripts inside the test process.</summary>
internal static class Scripts
{
    public static T Deep<T>(Func<T> work) => DeepStack.Call(work);

    public static BoundProgram Check(string code) => Deep(() => Binder.Bind(new SourceFile("test.chip", code)));

    public static (string Output, List<Diagnostic> Diagnostics) Try(SourceFile source, int threads = 2) => Deep(() =>
    {
        var program = Binder.Bind(source);
        List<Diagnostic> diagnostics = [.. program.Diagnostics];
        using var output = new StringWriter { NewLine = "\n" };
        var host = new ScriptHost(output, diagnostics.Add) { Search = new SearchOptions { Threads = threads } };
        if (!program.HasErrors && CompiledScript.From(program).Run(host) is { } failure)
            diagnostics.Add(failure.Diagnostic);
        return (output.ToString(), diagnostics);
    });

    public static (string Output, List<Diagnostic> Diagnostics) Try(string code, int threads = 2) =>
        Try(new SourceFile("test.chip", code), threads);

    /// <summary>The output of a script that must run without error or warning.</summary>
    public static string Run(string code) => Run(new SourceFile("test.chip", code));

    public static string Run(SourceFile source)
    {
        var (output, diagnostics) = Try(source);
        Assert.True(diagnostics.Count == 0, Render(diagnostics));
        return output;
    }

    /// <summary>What a script says that it prints, on its <c>#&gt;</c> lines.</summary>
    public static string Promised(string code) =>
        string.Concat(code.Split('\n').Where(line => line.StartsWith("#>", StringComparison.Ordinal))
            .Select(line => line[Math.Min(3, line.Length)..] + "\n"));

    public static string Render(IReadOnlyList<Diagnostic> diagnostics)
    {
        using var text = new StringWriter();
        new DiagnosticWriter(text, color: false).Write(diagnostics);
        return text.ToString();
    }
}
