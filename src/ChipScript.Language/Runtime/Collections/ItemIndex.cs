namespace ChipScript.Language.Runtime;

/// <summary>
/// A hash table of first positions, for lists that each begin with the one before. Entries are only ever added, so
/// threads read it without a lock, and a shorter list ignores what lies beyond its end.
/// </summary>
internal sealed class ItemIndex<T>
{
    private const long Empty = 0;

    private readonly Lock extending = new();

    // The hash in the upper half, and the position plus one in the lower.
    private volatile long[] slots = new long[64];
    private volatile int indexed;
    private int entries;

    /// <summary>The first position of an item in the list, or -1.</summary>
    public int Find(T item, ReadOnlySpan<T> list)
    {
        if (indexed < list.Length)
            Extend(list);
        return Find(item, HashOf(item), list);
    }

    private static int HashOf(T item) => HashCode.Combine(item);

    private static void Insert(long[] table, long entry)
    {
        int slot = (int)(entry >> 32) & (table.Length - 1);
        while (table[slot] != Empty)
            slot = (slot + 1) & (table.Length - 1);
        Volatile.Write(ref table[slot], entry);
    }

    private int Find(T item, int hash, ReadOnlySpan<T> list)
    {
        long[] table = slots;
        int mask = table.Length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask)
        {
            long entry = Volatile.Read(ref table[slot]);
            if (entry == Empty)
                return -1;
            int position = (int)entry - 1;
            bool isCandidate = (int)(entry >> 32) == hash && position < list.Length;
            if (isCandidate && EqualityComparer<T>.Default.Equals(list[position], item))
                return position;
        }
    }

    private void Extend(ReadOnlySpan<T> list)
    {
        lock (extending)
        {
            for (int position = indexed; position < list.Length; indexed = ++position)
            {
                Cancellation.Check();
                int hash = HashOf(list[position]);
                if (Find(list[position], hash, list) >= 0)
                    continue;
                if (++entries > slots.Length / 2)
                    Grow();
                Insert(slots, ((long)hash << 32) | (uint)(position + 1));
            }
        }
    }

    private void Grow()
    {
        var larger = new long[2 * slots.Length];
        foreach (long entry in slots)
        {
            if (entry != Empty)
                Insert(larger, entry);
        }

        slots = larger;
    }
}
