using ChipScript.Language.Runtime;

namespace ChipScript.Language.Hosting;

/// <summary>Runs one piece of work, and decides on which thread it runs and when it must stop.</summary>
internal interface ISupervisor : IDisposable
{
    /// <summary>Null if progress is shown nowhere.</summary>
    ISearchMonitor? Monitor { get; }

    /// <summary>Whether the work was left behind, after which it must say nothing more.</summary>
    bool GaveUp { get; }

    /// <summary>Why the work was stopped, if it was.</summary>
    string StopReason { get; }

    /// <summary>False if the work was stopped before it could give a result.</summary>
    bool TryRun<T>(Func<T> work, out T result);
}

/// <summary>Lets the work run to its end.</summary>
internal sealed class Unattended : ISupervisor
{
    public ISearchMonitor? Monitor => null;

    public bool GaveUp => false;

    public string StopReason => "stopped";

    public bool TryRun<T>(Func<T> work, out T result)
    {
        result = DeepStack.Call(work);
        return true;
    }

    public void Dispose()
    {
    }
}
