using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>Shows how far a long search has come.</summary>
internal interface ISearchMonitor
{
    void Begin(string quantity);

    void Report(SearchProgress progress);

    void End();
}

/// <summary>Something to look at: a whole HTML page, and an SVG that can stand for it if nothing on it moves.</summary>
internal sealed record Exhibit(string Page, string? Svg = null);

/// <summary>What a running script can see of the world.</summary>
internal sealed record ScriptHost(TextWriter Output, Action<Diagnostic> Warn)
{
    public IReadOnlyList<string> Arguments { get; init; } = [];

    public string Folder { get; init; } = Environment.CurrentDirectory;

    public SearchOptions Search { get; init; } = new();

    public ISearchMonitor? Monitor { get; init; }

    /// <summary>Writes the value of an expression that stands alone, if not as <c>print</c> does.</summary>
    public Action<TextWriter, object>? Show { get; init; }

    /// <summary>Whether <see cref="Show"/> draws graphs and divisors.</summary>
    public bool DrawsValues { get; init; }

    /// <summary>Shows pages and pictures.</summary>
    public Action<Exhibit> Display { get; init; } = _ => { };

    /// <summary>Hears the name of each file that the script has written.</summary>
    public Action<string> Saved { get; init; } = _ => { };

    /// <summary>Set once standard input has been read, be it for the script itself.</summary>
    public StrongBox<bool> StandardInputUsed { get; init; } = new();

    /// <summary>How many divisors <see cref="Sinks"/> has marked.</summary>
    public StrongBox<long> SinkMarks { get; } = new();

    /// <summary>For each site, how many more items <see cref="Sinks"/> may read there.</summary>
    public ConcurrentDictionary<int, StrongBox<long>> ScanAllowances { get; } = [];

    /// <summary>See <see cref="Warnings.Once"/>.</summary>
    public ConcurrentDictionary<string, bool> WarnedTopics { get; } = [];

    /// <summary>
    /// Each boxed <see cref="Location"/> that has had its warning. The REPL keeps them from input to input.
    /// </summary>
    public ConcurrentDictionary<object, bool> WarnedPlaces { get; init; } = [];
}
