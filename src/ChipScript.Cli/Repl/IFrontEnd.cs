using ChipScript.Cli.Terminal;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Repl;

/// <summary>Where an <see cref="Interpreter"/> meets its user: a terminal, or a cell of a notebook.</summary>
internal interface IFrontEnd
{
    TextWriter Output { get; }

    ReplHelp Help { get; }

    /// <summary>Code under the name that messages should use for it.</summary>
    SourceFile Named(string code);

    Supervisor Supervise(TimeSpan? timeout);

    /// <summary>The host with its output, warnings and values led here.</summary>
    ScriptHost Attach(ScriptHost host);

    void Report(params IReadOnlyList<Diagnostic> diagnostics);

    /// <summary>Says something about a failure that has no place in the code.</summary>
    void Complain(string message);
}
