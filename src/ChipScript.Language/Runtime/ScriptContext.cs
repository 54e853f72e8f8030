using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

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
