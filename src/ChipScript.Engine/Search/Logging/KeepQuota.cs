namespace ChipScript.Engine.Search.Logging;

/// <summary>
/// Chooses the refuted classes that a verifier is told to keep: ever dearer ones, as its memory fills.
/// </summary>
internal sealed class KeepQuota(int vertexCount, long leastWork)
{
    // The verifier allows 1 GiB. The thread that hands out tasks has one quota, and the tasks share another.
    private readonly long most = (384L << 20) / (64 + (2L * vertexCount));
    private long kept;

    public bool Grants(long work)
    {
        double free = (double)(most - Volatile.Read(ref kept)) / most;
        return work * free * free >= leastWork && Interlocked.Increment(ref kept) <= most;
    }
}
