namespace ChipScript.Language.Runtime;

/// <summary>A list whose items are worked out from their position when they are read.</summary>
internal class ComputedSeq<T>(long count, Func<long, T> item) : Seq<T>
{
    private StoredSeq<T>? stored;
    private int scans;

    public override long? KnownCount => count;

    public override T this[long index] => item(index);

    public override StoredSeq<T> Stored() => stored ??= base.Stored();

    public override bool Holds(T item) =>
        count > Limits.Entries || scans++ < ScansBeforeIndex ? base.Holds(item) : Stored().Holds(item);

    public override IEnumerator<T> GetEnumerator()
    {
        for (long i = 0; i < count; i++)
        {
            Cancellation.Check();
            yield return item(i);
        }
    }
}

/// <summary>The vertices of a graph.</summary>
internal sealed class VertexSeq(Graph graph) : ComputedSeq<Vertex>(graph.VertexCount, v => new Vertex(graph, (int)v))
{
    private readonly Func<string, int> find = graph.Find;

    public override bool Holds(Vertex item) => find(item.Name) >= 0;
}

/// <summary>Consecutive ints, which take no memory.</summary>
internal sealed class RangeSeq(BigInteger first, BigInteger last) : Seq<BigInteger>
{
    public override long? KnownCount => (long)BigInteger.Clamp(Length, 0, long.MaxValue);

    public BigInteger Length => BigInteger.Max(0, last - first + 1);

    public override BigInteger this[long index] => first + index;

    public override bool Holds(BigInteger item) => first <= item && item <= last;

    public override Seq<BigInteger> Slice(long start, long length) =>
        new RangeSeq(first + start, first + start + length - 1);

    public override string ToString() => $"({LargeInts.Format(first)}..{LargeInts.Format(last)})";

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
