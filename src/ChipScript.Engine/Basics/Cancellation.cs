namespace ChipScript.Engine;

/// <summary>Lets a token stop any computation of the engine, operators and properties included.</summary>
public static class Cancellation
{
    [ThreadStatic]
    private static CancellationToken current;

    /// <summary>The token that computations on this thread obey.</summary>
    public static CancellationToken Token => current;

    /// <summary>
    /// Until the result is disposed, computations started on this thread stop when <paramref name="token"/> is
    /// cancelled.
    /// </summary>
    public static IDisposable Watch(CancellationToken token)
    {
        var scope = new Scope(current);
        current = token;
        return scope;
    }

    /// <summary>Throws <see cref="OperationCanceledException"/> if the watched token is cancelled.</summary>
    public static void Check() => current.ThrowIfCancellationRequested();

    private sealed class Scope(CancellationToken outer) : IDisposable
    {
        public void Dispose() => current = outer;
    }
}
