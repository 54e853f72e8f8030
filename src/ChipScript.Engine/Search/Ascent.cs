namespace ChipScript.Engine.Search;

/// <summary>
/// Chooses which bound to prove next, in strides that make each search several times as long as the one before.
/// </summary>
internal sealed class Ascent(SearchOptions options)
{
    private const double WantedRatio = 8;

    // Trees this small say little about how they grow.
    private const long SmallWork = 1000;

    private long? lastDegree;
    private long lastStride = 1;
    private double growth = 3;

    /// <summary>The nodes that the last refutation took.</summary>
    public long LastWork { get; private set; } = options.QuickNodes;

    public int Threads => LastWork >= options.ParallelNodes ? options.Threads : 1;

    /// <summary>
    /// The degree to search next, given that <paramref name="refuted"/> has no solution and that refuting the goal ends
    /// the work.
    /// </summary>
    public long Next(long refuted, long goal)
    {
        long stride =
            (long)Math.Clamp(Math.Round(Math.Log(WantedRatio, growth)), LastWork < SmallWork ? 2 : 1, 2.0 * lastStride);

        // Just short of the goal is the dearest place to stop, so the last stride is a whole one or more.
        long gap = goal - refuted, odd = gap % stride;
        return gap <= stride + (stride / 2) ? goal
            : gap <= 4 * stride && odd > 0 ? refuted + (odd > stride / 2 ? odd : odd + stride)
            : refuted + stride;
    }

    /// <summary>A guess at the nodes that refuting a degree will take.</summary>
    public double Expected(long degree) =>
        LastWork * Math.Pow(growth, Math.Min(degree - lastDegree ?? 0, 2 * lastStride));

    /// <summary>The search has been made this many times shorter.</summary>
    public void RecordGain(double gain) => LastWork = (long)(LastWork / gain);

    public void RecordRefutation(long degree, long work)
    {
        if (degree - lastDegree is > 0 and var stride)
        {
            // One easy search is no reason to leap, so the estimate falls only gradually.
            double measured = Math.Pow((work + 8.0) / (LastWork + 8), 1.0 / stride);
            growth = Math.Max(measured, Math.Max(Math.Sqrt(growth), 1 + 1e-12));
            lastStride = stride;
        }

        lastDegree = degree;
        LastWork = work;
    }
}
