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

/// <summary>One thread's view of a running script: where it is, how it got there, and where its output goes.</summary>
internal sealed class ScriptContext(ScriptHost host, IReadOnlyList<Location> sites, object?[] slots)
{
    public const int DeepestCalls = 100_000;

    [ThreadStatic]
    private static ScriptContext? current;

    public static ScriptContext Current
    {
        get => current!;
        set => current = value;
    }

    public ScriptHost Host => host;

    public IReadOnlyList<Location> Sites => sites;

    public object?[] Slots => slots;

    /// <summary>The operation to blame if an exception is thrown now.</summary>
    public int Site { get; set; }

    /// <summary>The calls under way. An exception leaves them here, for its message.</summary>
    public List<(string Function, int Site)> Calls { get; init; } = [];

    /// <summary>Whether the <c>if</c> that ends an input of the REPL took none of its branches.</summary>
    public bool FellThrough { get; set; }

    public T Search<T>(string quantity, Func<SearchOptions, T> search)
    {
        if (host.Monitor is not { } monitor)
            return search(host.Search);
        monitor.Begin(quantity);
        try
        {
            return search(host.Search with { OnProgress = monitor.Report });
        }
        finally
        {
            monitor.End();
        }
    }
}
