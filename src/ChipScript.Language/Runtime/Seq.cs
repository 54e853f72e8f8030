using System.Collections;
using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>A list of any element type.</summary>
internal interface ISeq : IEnumerable
{
    /// <summary>The number of items, if that is known without reading a file.</summary>
    long? KnownCount { get; }

    Type ElementType { get; }
}

/// <summary>An immutable list of the language.</summary>
internal abstract class Seq<T> : ISeq, IEnumerable<T>
{
    public abstract long? KnownCount { get; }

    public Type ElementType => typeof(T);

    public long Count => KnownCount ?? this.Sum(_ => 1L);

    public virtual T this[long index] => Stored()[index];

    public abstract IEnumerator<T> GetEnumerator();

    public virtual StoredSeq<T> Stored()
    {
        Seq.CheckLength(KnownCount ?? 0);
        return this.AsEnumerable().ToSeq();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class Seq
{
    public static StoredSeq<T> ToSeq<T>(this IEnumerable<T> items)
    {
        var list = new ListBuilder<T>();
        foreach (var item in items)
            list.Add(item);
        return list.Build();
    }

    public static Seq<BigInteger> ToInts(this IEnumerable<long> numbers) =>
        numbers.Select(number => (BigInteger)number).ToSeq();

    public static Seq<Vertex> ToVertices(this IEnumerable<int> positions, Graph graph) =>
        positions.Select(position => new Vertex(graph, position)).ToSeq();

    public static void CheckLength(double length)
    {
        if (length > Limits.Entries)
            throw new ChipFiringException(
                $"this would make more than {Limits.Entries:N0} list items, which is the limit");
    }
}

/// <summary>Collects the items of a list, and refuses too many.</summary>
internal sealed class ListBuilder<T>
{
    private readonly List<T> items = [];

    // Items of inner lists count too, or a list of long lists could exhaust memory.
    private long size;

    public IReadOnlyList<T> Items => items;

    public void Add(T item)
    {
        Cancellation.Check();
        Seq.CheckLength(size += item is ISeq and not RangeSeq ? 1 + (((ISeq)item).KnownCount ?? 0) : 1);
        items.Add(item);
    }

    public StoredSeq<T> Build() => new([.. items]);
}

/// <summary>A list in memory. Lists may share an array, so that appending in a loop takes linear time in all.</summary>
internal sealed class StoredSeq<T>(T[] buffer, int count, StrongBox<int>? claimed) : Seq<T>
{
    public StoredSeq(T[] items)
        : this(items, items.Length, null)
    {
    }

    public override long? KnownCount => count;

    public ReadOnlySpan<T> Items => buffer.AsSpan(0, count);

    public override T this[long index] => buffer[index];

    public override StoredSeq<T> Stored() => this;

    public override IEnumerator<T> GetEnumerator() => new ArraySegment<T>(buffer, 0, count).GetEnumerator();

    public StoredSeq<T> Append(ReadOnlySpan<T> more)
    {
        int total = count + more.Length;
        Seq.CheckLength(total);

        // Only the first list to extend this one may write after its end.
        bool inPlace = claimed is not null
            && total <= buffer.Length
            && Interlocked.CompareExchange(ref claimed.Value, total, count) == count;
        var target = inPlace ? buffer : new T[total + (count / 2)];
        if (!inPlace)
            Items.CopyTo(target);
        more.CopyTo(target.AsSpan(count));
        return new StoredSeq<T>(target, total, inPlace ? claimed : new StrongBox<int>(total));
    }
}

/// <summary>Consecutive ints, which take no memory.</summary>
internal sealed class RangeSeq(BigInteger first, BigInteger last) : Seq<BigInteger>
{
    public override long? KnownCount => (long)BigInteger.Clamp(Length, 0, long.MaxValue);

    public BigInteger Length => BigInteger.Max(0, last - first + 1);

    public override BigInteger this[long index] => first + index;

    public bool Holds(BigInteger number) => first <= number && number <= last;

    public override IEnumerator<BigInteger> GetEnumerator()
    {
        for (var number = first; number <= last; number++)
        {
            Cancellation.Check();
            yield return number;
        }
    }
}

/// <summary>A list that is read afresh on each pass, until it is indexed.</summary>
internal sealed class StreamedSeq<T>(Func<IEnumerable<T>> read) : Seq<T>
{
    private StoredSeq<T>? stored;

    public override long? KnownCount => stored?.KnownCount;

    public override StoredSeq<T> Stored() => stored ??= base.Stored();

    public override IEnumerator<T> GetEnumerator() => (stored ?? read()).GetEnumerator();
}
