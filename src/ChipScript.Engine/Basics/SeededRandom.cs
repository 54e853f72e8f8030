namespace ChipScript.Engine.Basics;

/// <summary>
/// SplitMix64. Seeds end up in papers, so the sequence must not depend on the runtime, as System.Random's may.
/// </summary>
internal sealed class SeededRandom(long seed)
{
    private ulong state = (ulong)seed;

    /// <summary>A number from 0 to bound - 1.</summary>
    public int Below(int bound) => (int)Below((long)bound);

    public long Below(long bound)
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (long)Math.BigMul(z ^ (z >> 31), (ulong)bound, out _);
    }

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Below(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }
}
