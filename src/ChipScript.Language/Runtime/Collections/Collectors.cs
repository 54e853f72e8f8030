namespace ChipScript.Language.Runtime;

/// <summary>Takes the items of a comprehension.</summary>
internal abstract class Collector<T>
{
    private int loopsMeasured;

    /// <summary>How many items will come, if every loop was measured and has a known length.</summary>
    protected double? Expected { get; private set; }

    public abstract void Add(T item);

    /// <summary>Notes the length of what one of the nested loops runs over, the first time round.</summary>
    public Seq<TItem> Measure<TItem>(int loop, Seq<TItem> list)
    {
        if (loop == loopsMeasured)
            Expected = (loopsMeasured++ == 0 ? 1 : Expected) * list.KnownCount;
        return list;
    }
}

/// <summary>Collects the items of a list, and refuses too many: at the first, if their number is known.</summary>
/// <param name="uniform">Whether items that are lists all have one length.</param>
internal sealed class ListBuilder<T>(bool uniform = false) : Collector<T>
{
    private T[] items = [];
    private int count;

    // Items of inner lists count too, or a list of long lists could exhaust memory.
    private long size;

    public override void Add(T item)
    {
        Cancellation.Check();
        long weight = WeightOf(item);
        Seq.CheckLength(size += weight);
        if (count == 0 && Expected is { } expected)
        {
            Seq.CheckLength(uniform ? expected * weight : expected);
            items = new T[(int)expected];
        }

        if (count == items.Length)
            Array.Resize(ref items, Math.Clamp(2 * count, 1, Limits.Entries));
        items[count++] = item;
    }

    public StoredSeq<T> Build() => new(items, count);

    private static long WeightOf(T item) => typeof(T).IsValueType ? 1 : item switch
    {
        ISeq { KnownCount: { } inner } and not RangeSeq => 1 + Math.Min(inner, Limits.Entries),
        IMap map => 1 + map.Keys.KnownCount!.Value,
        _ => 1,
    };
}

/// <summary>Collects the entries of a dictionary. Of two values for a key, the later one stays.</summary>
internal sealed class MapBuilder<TKey, TValue> : Collector<(TKey, TValue)>
{
    private readonly List<TValue> values = [];
    private StoredSeq<TKey> keys = new([]);

    public override void Add((TKey, TValue) item)
    {
        Cancellation.Check();
        var (key, value) = item;
        if (keys.IndexOf(key) is >= 0 and var position)
        {
            values[position] = value;
            return;
        }

        keys = keys.Append(key);
        values.Add(value);
    }

    public Map<TKey, TValue> Build() => new(keys, new StoredSeq<TValue>([.. values]));
}
