namespace ChipScript.Engine;

/// <summary>A search for a number was cancelled before its bounds met, and has no divisor to show.</summary>
/// <param name="quantity">What was being computed, such as "treewidth".</param>
/// <param name="lower">The greatest lower bound proved.</param>
/// <param name="upper">The least upper bound proved.</param>
public sealed class BoundsStoppedException(string quantity, long lower, long upper)
    : OperationCanceledException($"the {quantity} is between {lower} and {upper}")
{
    /// <summary>What was being computed.</summary>
    public string Quantity => quantity;

    /// <summary>The answer is at least this.</summary>
    public long Lower => lower;

    /// <summary>The answer is at most this.</summary>
    public long Upper => upper;
}
