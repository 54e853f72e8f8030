using System.Runtime.InteropServices;

namespace ChipScript.Language.Runtime;

/// <summary>
/// A list in the leaves of a wide tree, for one that has had an item set or an end cut off. A change copies only the
/// path to its leaf, and shares the rest with the list before.
/// </summary>
internal sealed class TreeSeq<T> : Seq<T>
{
    private const int Bits = 4;
    private const int Width = 1 << Bits;

    // A leaf is a T[], and any other node an object[].
    private readonly object root;
    private readonly int shift;

    // The list is a window on the tree, which holds items as far as the extent.
    private readonly long offset;
    private readonly long count;
    private readonly long extent;

    private StoredSeq<T>? flat;
    private Census? census;
    private int scans;

    private TreeSeq(object root, int shift, long offset, long count, long extent)
    {
        this.root = root;
        this.shift = shift;
        this.offset = offset;
        this.count = count;
        this.extent = extent;
    }

    public override long? KnownCount => count;

    public override T this[long index] => LeafOf(offset + index)[(offset + index) % Width];

    public static TreeSeq<T> Of(ReadOnlySpan<T> items)
    {
        var level = new object[(items.Length + Width - 1) / Width];
        for (int i = 0; i < level.Length; i++)
            level[i] = Padded(items[(i * Width)..Math.Min(items.Length, (i + 1) * Width)]);
        int shift = 0;
        for (; level.Length > 1; shift += Bits)
            level = [.. level.Chunk(Width).Select(children => (object)Padded<object>(children))];
        return new TreeSeq<T>(level[0], shift, 0, items.Length, items.Length);
    }

    public override IEnumerator<T> GetEnumerator()
    {
        T[]? leaf = null;
        for (long position = offset; position < offset + count; position++)
        {
            if (leaf is null || position % Width == 0)
                leaf = LeafOf(position);
            yield return leaf[position % Width];
        }
    }

    public override StoredSeq<T> Stored() => flat ??= new StoredSeq<T>([.. this]);

    public override bool Holds(T item)
    {
        if (census?.Holds(this, item) is { } known)
            return known;
        if (++scans < ScansBeforeIndex)
            return base.Holds(item);
        scans = 0;
        census = new Census(this);
        return Holds(item);
    }

    public override Seq<T> With(long index, T item)
    {
        var next = new TreeSeq<T>(Put(root, shift, offset + index, item), shift, offset, count, extent);
        return HandOver(next, lost: census is null ? [] : [this[index]], gained: census is null ? [] : [item]);
    }

    public override Seq<T> Plus(Seq<T> more)
    {
        var items = more.Stored();
        if (items.Count > Math.Max(Short, count / Width))
            return base.Plus(items);
        Seq.CheckLength(count + items.Count);
        var (top, height, end) = (root, shift, offset + count);
        foreach (var item in items.Items)
        {
            if (end >= (long)Width << height)
                (top, height) = (Padded<object>([top]), height + Bits);
            top = Put(top, height, end++, item);
        }

        return HandOver(new TreeSeq<T>(top, height, offset, end - offset, Math.Max(extent, end)), [], items);
    }

    public override Seq<T> Slice(long start, long length)
    {
        // A small window must not keep a large tree alive.
        if (length <= Math.Max(Short, extent / 4))
            return base.Slice(start, length);
        var window = new TreeSeq<T>(root, shift, offset + start, length, extent);
        return count - length > Short ? window : HandOver(window, Outside(start, length), []);
    }

    private static TItem[] Padded<TItem>(ReadOnlySpan<TItem> items)
    {
        var node = new TItem[Width];
        items.CopyTo(node);
        return node;
    }

    private static object Put(object? node, int shift, long position, T item)
    {
        long slot = (position >> shift) % Width;
        if (shift == 0)
        {
            var leaf = Padded<T>((T[]?)node);
            leaf[slot] = item;
            return leaf;
        }

        var children = Padded<object?>((object?[]?)node);
        children[slot] = Put(children[slot], shift - Bits, position, item);
        return children;
    }

    private T[] LeafOf(long position)
    {
        object node = root;
        for (int level = shift; level > 0; level -= Bits)
            node = ((object[])node)[(position >> level) % Width];
        return (T[])node;
    }

    private IEnumerable<T> Outside(long start, long length)
    {
        for (long i = 0; i < count - length; i++)
            yield return this[i < start ? i : i + length];
    }

    private TreeSeq<T> HandOver(TreeSeq<T> next, IEnumerable<T> lost, IEnumerable<T> gained)
    {
        next.scans = scans;
        if (census is { } mine && mine.TryMove(this, next, lost, gained))
            next.census = mine;
        return next;
    }

    /// <summary>How often each item occurs in one list. It moves on to the list that is made from that one.</summary>
    private sealed class Census
    {
        // The tuple lets an item be a key, whatever its type.
        private readonly Dictionary<ValueTuple<T>, int> counts = [];
        private TreeSeq<T>? owner;

        public Census(TreeSeq<T> list)
        {
            Count(list, 1);
            owner = list;
        }

        /// <summary>Null if it has moved on from this list.</summary>
        public bool? Holds(TreeSeq<T> list, T item)
        {
            lock (counts)
                return ReferenceEquals(owner, list) ? counts.ContainsKey(new(item)) : null;
        }

        public bool TryMove(TreeSeq<T> from, TreeSeq<T> to, IEnumerable<T> lost, IEnumerable<T> gained)
        {
            lock (counts)
            {
                if (!ReferenceEquals(owner, from))
                    return false;

                // If this is interrupted, the counts are right for no list.
                owner = null;
                Count(lost, -1);
                Count(gained, 1);
                owner = to;
                return true;
            }
        }

        private void Count(IEnumerable<T> items, int change)
        {
            foreach (var item in items)
            {
                Cancellation.Check();
                if ((CollectionsMarshal.GetValueRefOrAddDefault(counts, new(item), out _) += change) == 0)
                    counts.Remove(new(item));
            }
        }
    }
}
