namespace ChipScript.Engine.Search.Kernels;

/// <summary>A reusable list of effective divisors, each with its cost in chips.</summary>
internal sealed class RequirementList<TChips>(Func<TChips> create)
    where TChips : struct
{
    private TChips[] items = [];
    private long[] order = [];
    private long[] costs = [];
    private int[] lemmas = [];
    private int capacity = int.MaxValue;
    private long stepLimit;

    /// <summary>The branchings that listing has taken.</summary>
    public long Steps { get; private set; }

    public int Count { get; private set; }

    public bool IsFull => Count >= capacity;

    public ref TChips this[int index] => ref items[(int)order[index]];

    public long Cost(int index) => costs[(int)order[index]];

    /// <summary>For a refuted divisor, the number by which a certificate cites it.</summary>
    public int Lemma(int index) => lemmas[(int)order[index]];

    public void Clear(int capacity = int.MaxValue, long stepLimit = long.MaxValue) =>
        (Count, Steps, this.capacity, this.stepLimit) = (0, 0, capacity, stepLimit);

    /// <summary>Counts a branching; false if there have been too many.</summary>
    public bool Step()
    {
        if ((++Steps & 255) == 0)
            Cancellation.Check();
        return Steps <= stepLimit;
    }

    /// <summary>Adds an entry, and returns it to be filled.</summary>
    public ref TChips Add(long cost, int lemma = 0)
    {
        if (Count == items.Length)
            Grow();
        costs[Count] = cost;
        lemmas[Count] = lemma;
        order[Count] = (Math.Min(cost, int.MaxValue) << 32) | (uint)Count;
        return ref items[Count++];
    }

    /// <summary>Entries of one cost keep their order, as a verifier expects.</summary>
    public void SortCheapestFirst()
    {
        order.AsSpan(0, Count).Sort();
        if (Count > 1 && Cost(Count - 1) >= int.MaxValue)
            order.Take(Count).OrderBy(key => costs[(int)key]).ToArray().CopyTo(order, 0);
    }

    private void Grow()
    {
        int size = Math.Max(4, 2 * Count);
        Array.Resize(ref items, size);
        Array.Resize(ref order, size);
        Array.Resize(ref costs, size);
        Array.Resize(ref lemmas, size);
        for (int i = Count; i < size; i++)
            items[i] = create();
    }
}
