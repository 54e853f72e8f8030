namespace ChipScript.Language.Runtime;

/// <summary>A list in an array. Lists may share one, so that appending in a loop takes linear time in all.</summary>
internal sealed class StoredSeq<T> : Seq<T>
{
    private readonly T[] buffer;
    private readonly int count;
    private Lineage? lineage;
    private TreeSeq<T>? tree;

    public StoredSeq(T[] items)
        : this(items, items.Length)
    {
    }

    /// <summary>Takes the array for its own.</summary>
    public StoredSeq(T[] buffer, int count)
    {
        this.buffer = buffer;
        this.count = count;
    }

    public override long? KnownCount => count;

    public ReadOnlySpan<T> Items => buffer.AsSpan(0, count);

    private Lineage Shared => lineage ?? Interlocked.CompareExchange(ref lineage, new Lineage(count), null) ?? lineage;

    private TreeSeq<T> Tree => tree ??= TreeSeq<T>.Of(Items);

    public override T this[long index] => buffer[index];

    public override StoredSeq<T> Stored() => this;

    public override IEnumerator<T> GetEnumerator() => new ArraySegment<T>(buffer, 0, count).GetEnumerator();

    public override bool Holds(T item) => IndexOf(item) >= 0;

    /// <summary>The first position of an item, or -1.</summary>
    public int IndexOf(T item)
    {
        if (count <= Short / 4 || (Shared.Index is null && Shared.Scans++ < ScansBeforeIndex))
            return Array.IndexOf(buffer, item, 0, count);
        return (Shared.Index ??= new ItemIndex<T>()).Find(item, Items);
    }

    public override Seq<T> With(long index, T item)
    {
        if (count > Short)
            return Tree.With(index, item);
        var copy = Items.ToArray();
        copy[index] = item;
        return new StoredSeq<T>(copy);
    }

    public override Seq<T> Slice(long start, long length) => length > Math.Max(Short, count / 2)
        ? Tree.Slice(start, length)
        : new StoredSeq<T>(Items.Slice((int)start, (int)length).ToArray());

    public StoredSeq<T> Append(params ReadOnlySpan<T> more)
    {
        int total = count + more.Length;
        Seq.CheckLength(total);
        if (more.IsEmpty)
            return this;

        // Only the first list to extend this one may write after its end.
        bool isHeir = Interlocked.CompareExchange(ref Shared.Length, total, count) == count;
        var target = buffer;
        if (!isHeir || total > buffer.Length)
        {
            target = new T[total + (count / 2)];
            Items.CopyTo(target);
        }

        more.CopyTo(target.AsSpan(count));
        return new StoredSeq<T>(target, total) { lineage = isHeir ? Shared : null };
    }

    /// <summary>What lists share that each begin with the one before.</summary>
    private sealed class Lineage(int length)
    {
        public int Length = length;

        public int Scans { get; set; }

        public ItemIndex<T>? Index { get; set; }
    }
}
