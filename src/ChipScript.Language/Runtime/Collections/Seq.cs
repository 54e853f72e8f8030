using System.Collections;

namespace ChipScript.Language.Runtime;

/// <summary>A list of any element type.</summary>
internal interface ISeq : IEnumerable, IComparable
{
    /// <summary>The number of items, if that is known without reading a file.</summary>
    long? KnownCount { get; }
}

/// <summary>An immutable list of the language. Each kind overrides what it can do without copying.</summary>
internal abstract class Seq<T> : ISeq, IEnumerable<T>
{
    /// <summary>A list this short is simply copied or scanned.</summary>
    protected const int Short = 32;

    /// <summary>An index costs about this many scans, so it is built after as many.</summary>
    protected const int ScansBeforeIndex = 16;

    public abstract long? KnownCount { get; }

    public long Count => KnownCount ?? this.Sum(_ => 1L);

    public virtual T this[long index] => Stored()[index];

    public abstract IEnumerator<T> GetEnumerator();

    public virtual StoredSeq<T> Stored()
    {
        var list = new ListBuilder<T>();
        foreach (var item in list.Measure(0, this))
            list.Add(item);
        return list.Build();
    }

    /// <summary>An item, or the draft that the list keeps of it.</summary>
    public virtual object HeldAt(long index) => this[index]!;

    public virtual bool Holds(T item) => this.Contains(item);

    public virtual Seq<T> With(long index, T item) => Stored().With(index, item);

    public virtual Seq<T> Plus(Seq<T> more) => Stored().Append(more.Stored().Items);

    /// <summary>So many items from a position on, or as many as there are.</summary>
    public virtual Seq<T> Slice(long start, long length) => KnownCount is null
        ? this.Skip(Ops.ToInt32(start)).Take(Ops.ToInt32(length)).ToSeq()
        : new ComputedSeq<T>(length, i => this[start + i]).Stored();

    public sealed override bool Equals(object? obj)
    {
        if (obj is not Seq<T> other || (KnownCount, other.KnownCount) is ({ } mine, { } theirs) && mine != theirs)
            return false;
        return this.SequenceEqual(other);
    }

    public sealed override int GetHashCode()
    {
        // Only a range can be so long, and it would take for ever.
        if (KnownCount > Limits.Entries)
            return KnownCount.GetHashCode();
        var hash = new HashCode();
        foreach (var item in this)
            hash.Add(item);
        return hash.ToHashCode();
    }

    /// <summary>Item by item; a list comes before those that go on from it.</summary>
    public int CompareTo(object? obj)
    {
        using var mine = GetEnumerator();
        using var theirs = ((Seq<T>)obj!).GetEnumerator();
        while (mine.MoveNext())
        {
            int order = theirs.MoveNext() ? Order<T>.Instance.Compare(mine.Current, theirs.Current) : 1;
            if (order != 0)
                return order;
        }

        return theirs.MoveNext() ? -1 : 0;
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
