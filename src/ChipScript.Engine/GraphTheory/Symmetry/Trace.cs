namespace ChipScript.Engine.GraphTheory.Symmetry;

/// <summary>
/// A summary of each refinement on the way to a node, compared as it grows with those of the first leaf and the best.
/// An automorphism keeps it. So only a path like the first can give a new one, and only the greatest is canonical.
/// </summary>
internal sealed class Trace(bool seeksBest)
{
    private readonly List<long> steps = [];
    private long[]? first;
    private long[] best = [];
    private int sharedWithFirst;
    private int sharedWithBest;

    public int Length => steps.Count;

    public bool IsLikeFirst => sharedWithFirst == Length;

    /// <summary>At a leaf, positive if this path is better than the best, and 0 if the two are alike.</summary>
    public int ComparedWithBest => sharedWithBest < Math.Min(Length, best.Length)
        ? steps[sharedWithBest].CompareTo(best[sharedWithBest])
        : Length.CompareTo(best.Length);

    public static long Mix(long summary, long value) =>
        long.RotateLeft((summary + value + 1) * unchecked((long)0x9E3779B97F4A7C15), 29);

    /// <summary>Returns whether the path is still worth following.</summary>
    public bool Add(long step)
    {
        int at = Length;
        steps.Add(step);
        if (first is null)
            return true;
        if (sharedWithFirst == at && at < first.Length && first[at] == step)
            sharedWithFirst++;
        if (sharedWithBest == at && at < best.Length && best[at] == step)
            sharedWithBest++;
        return IsLikeFirst || (seeksBest && (sharedWithBest == Length || ComparedWithBest > 0));
    }

    public void Truncate(int length)
    {
        steps.RemoveRange(length, Length - length);
        sharedWithFirst = Math.Min(sharedWithFirst, length);
        sharedWithBest = Math.Min(sharedWithBest, length);
    }

    /// <summary>Takes this path as the best, and as the first if there is none.</summary>
    public void Keep()
    {
        best = [.. steps];
        sharedWithBest = Length;
        if (first is not null)
            return;
        first = best;
        sharedWithFirst = Length;
    }
}
