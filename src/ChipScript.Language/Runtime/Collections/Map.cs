namespace ChipScript.Language.Runtime;

/// <summary>A dictionary of any types.</summary>
internal interface IMap : IComparable
{
    ISeq Keys { get; }

    ISeq Values { get; }

    /// <summary>The pairs of a key and its value.</summary>
    ISeq Entries { get; }
}

/// <summary>An immutable dictionary of the language: a list of distinct keys, and a list of their values.</summary>
internal sealed class Map<TKey, TValue>(StoredSeq<TKey> keys, Seq<TValue> values) : IMap
{
    public Seq<TKey> Keys => keys;

    public Seq<TValue> Values => values;

    public Seq<(TKey Key, TValue Value)> Entries =>
        new ComputedSeq<(TKey, TValue)>(keys.Count, i => (keys[i], values[i]));

    ISeq IMap.Keys => Keys;

    ISeq IMap.Values => Values;

    ISeq IMap.Entries => Entries;

    public bool TryGet(TKey key, out TValue value)
    {
        int position = keys.IndexOf(key);
        value = position < 0 ? default! : values[position];
        return position >= 0;
    }

    /// <summary>The value for a key, or the draft that is kept of it; null if there is none.</summary>
    public object? HeldAt(TKey key) => keys.IndexOf(key) is >= 0 and var position ? values.HeldAt(position) : null;

    public Map<TKey, TValue> WithDraft(TKey key, IDraft draft)
    {
        var held = new Map<TKey, object>(keys, DraftSeq<TValue>.DraftsOf(values)).With(key, draft);
        return new(held.Keys.Stored(), new DraftSeq<TValue>(held.Values));
    }

    /// <summary>A key that is there already keeps its place.</summary>
    public Map<TKey, TValue> With(TKey key, TValue value) => keys.IndexOf(key) is >= 0 and var position
        ? new(keys, values.With(position, value))
        : new(keys.Append(key), values.Plus(new StoredSeq<TValue>([value])));

    /// <summary>The order of the entries does not count.</summary>
    public override bool Equals(object? obj) => obj is Map<TKey, TValue> other
        && keys.Count == other.Keys.Count
        && Entries.All(entry => other.TryGet(entry.Key, out var theirs) && Equals(entry.Value, theirs));

    public override int GetHashCode() => Entries.Aggregate(0, (hash, entry) => hash + entry.GetHashCode());

    public int CompareTo(object? obj) => Sorted().CompareTo(((Map<TKey, TValue>)obj!).Sorted());

    private StoredSeq<(TKey Key, TValue Value)> Sorted() =>
        Entries.OrderBy(entry => entry.Key, Order<TKey>.Instance).ToSeq();
}
