using ChipScript.Engine.Search.Kernels;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine;

/// <summary>What a rank or gonality search may use. None of it changes an answer.</summary>
public sealed record SearchOptions
{
    /// <summary>The number of threads; all cores by default. With one, the witness is the same on every run.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most bytes that the search keeps.</summary>
    public long MemoryLimit { get; init; } = 1L << 30;

    /// <summary>Called, on the calling thread, whenever a bound is proved.</summary>
    public Action<SearchProgress>? OnProgress { get; init; }

    /// <summary>
    /// The fewest lanes that a kernel may have; above 256, the sparse kernel. Tests use it to reach every kernel with
    /// small graphs.
    /// </summary>
    internal int MinimumLanes { get; init; }

    /// <summary>
    /// How many nodes a search tries before it sets up symmetries, heuristics and threads. Tests use 0.
    /// </summary>
    internal long QuickNodes { get; init; } = 200;

    /// <summary>How many nodes a search must be expected to take before threads are worth starting.</summary>
    internal long ParallelNodes { get; init; } = 5_000;

    /// <summary>
    /// How much of a search's work may go into splitting at cut vertices. Tests use 0, or a great deal.
    /// </summary>
    internal double BlockShare { get; init; } = 0.25;

    /// <summary>Above how many vertices a node is so slow that dearer theorems come first. Tests use 0.</summary>
    internal int LargeAbove { get; init; } = PackedKernel.MaxVertices;

    /// <summary>
    /// How many nodes a refutation must have taken for a verifier to be told to keep it. Tests use 0.
    /// </summary>
    internal long KeptNodes { get; init; } = 8;

    /// <summary>Called with each answer before it is returned, so that it can be certified.</summary>
    internal Action<Claim>? OnClaim { get; init; }

    internal static SearchOptions Default { get; } = new();
}

/// <summary>What a search has proved so far.</summary>
public sealed class SearchProgress
{
    private readonly Func<Divisor> witness;
    private readonly Func<string> step;

    // Most listeners want only the bounds, so the rest is worked out when asked for.
    internal SearchProgress(Int128 lower, Int128 upper, Func<Divisor> witness, Func<string> step) =>
        (Lower, Upper, this.witness, this.step) = (checked((long)lower), checked((long)upper), witness, step);

    /// <summary>The answer is at least this.</summary>
    public long Lower { get; }

    /// <summary>The answer is at most this.</summary>
    public long Upper { get; }

    /// <summary>The divisor that proves the upper bound.</summary>
    public Divisor Witness
    {
        get
        {
            // It is asked for after a search was cancelled, too.
            using var unwatched = Cancellation.Watch(CancellationToken.None);
            return witness();
        }
    }

    /// <summary>The theorem or search that proved the latest bound.</summary>
    public string Step => step();
}

/// <summary>A search was cancelled before its bounds met.</summary>
/// <param name="quantity">What was being computed, such as "gonality".</param>
/// <param name="progress">What had been proved.</param>
public sealed class SearchStoppedException(string quantity, SearchProgress progress)
    : OperationCanceledException($"the {quantity} is between {progress.Lower} and {progress.Upper}")
{
    /// <summary>What had been proved.</summary>
    public SearchProgress Progress => progress;
}

/// <summary>
/// One of several parts of a search tree. The parts are the same on every machine, and together cover the tree.
/// </summary>
/// <param name="Index">Which part, from 1.</param>
/// <param name="Count">How many parts there are.</param>
public readonly record struct SearchPart(int Index, int Count);
