using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>
/// Remembers which divisors came from <c>stabilized</c> or <c>recurrent</c>, and finds the comparisons that only the
/// chips on their sink decide. The mark goes with the value, through variables, lists and calls.
/// </summary>
internal static class Sinks
{
    // A search in a list is followed by a scan of it. Scans may read this many items at one place, and so many more
    // for each further search, so that a loop of searches stays linear.
    private const long ItemsAtFirst = 1_000_000;
    private const long ItemsForEachSearch = 1;

    // A mark costs several times as much as stabilizing a small pile. After so many, the graph is marked instead, and
    // stands for all its divisors.
    private const long MostMarks = 10_000;

    private static readonly ConditionalWeakTable<object, Sink> Marks = [];
    private static bool hasMarks;

    /// <summary>Whether the operation that is running may still have to warn.</summary>
    public static bool AreWatched => hasMarks && !Warnings.WasGivenAt(ScriptContext.Current.Site);

    public static Divisor Mark(Divisor result, int position)
    {
        var sink = new Sink(result.Graph.NameOf(position), IsFirst: position == 0);
        var made = ScriptContext.Current.Host.SinkMarks;
        hasMarks = true;
        if (made.Value < MostMarks && Interlocked.Increment(ref made.Value) <= MostMarks)
            Marks.AddOrUpdate(result, sink);
        else if (!Marks.TryGetValue(result.Graph, out var known) || known != sink)
            Marks.AddOrUpdate(result.Graph, sink);
        return result;
    }

    public static Divisor MarkLike(Divisor copy, Divisor source) =>
        MarkOn(source) is { } sink && copy.Graph.Find(sink.Name) is >= 0 and var position ? Mark(copy, position) : copy;

    /// <summary>The sink of either divisor, if they are on one graph.</summary>
    public static Sink? Of(Divisor left, Divisor right) =>
        (MarkOn(left) ?? MarkOn(right)) is { } sink && left.Graph == right.Graph ? sink : null;

    /// <summary>The sink without which two unequal values would be equal.</summary>
    public static Sink? Between(object left, object right)
    {
        Sink? found = null;
        return Agree(left, right) ? found : null;

        bool Agree(object first, object second) => (first, second) switch
        {
            _ when first.Equals(second) => true,
            (Divisor a, Divisor b) => (found = Of(a, b)) is { } sink && sink.IsAllThatDiffers(a, b),
            (IMap a, IMap b) => Agree(a.Entries, b.Entries),
            (ISeq a, ISeq b) when a.KnownCount is null || a.KnownCount != b.KnownCount => false,
            (ISeq or ITuple or IRecord, _) => Values.PartsOf(first).Zip(Values.PartsOf(second), Agree).All(x => x),
            _ => false,
        };
    }

    /// <summary>The sink without which an item would be in a list.</summary>
    public static Sink? Among<T>(object item, Seq<T> list)
    {
        if (!AreWatched)
            return null;
        var context = ScriptContext.Current;
        var allowance = context.Host.ScanAllowances.GetOrAdd(context.Site, _ => new StrongBox<long>(ItemsAtFirst));
        if (Interlocked.Add(ref allowance.Value, ItemsForEachSearch) < 0)
            return null;
        foreach (var other in list)
        {
            Cancellation.Check();
            Interlocked.Decrement(ref allowance.Value);
            if (Between(item, other!) is { } sink)
                return sink;
        }

        return null;
    }

    /// <summary>The sink without which a list would have fewer distinct items.</summary>
    public static Sink? Within(Seq<Divisor> list)
    {
        if (!AreWatched || list.KnownCount is null
            || list.Select(MarkOn).OfType<Sink>().FirstOrDefault() is not { } sink)
            return null;
        var firsts = new Dictionary<Divisor, Divisor>();
        foreach (var divisor in list)
        {
            Cancellation.Check();
            var configuration = sink.Emptied(divisor);
            if (!firsts.TryAdd(configuration, divisor) && Between(firsts[configuration], divisor) is not null)
                return sink;
        }

        return null;
    }

    public static string? HelpWithKey<T>(object key, Seq<T> keys) =>
        key is Divisor && Among(key, keys) is { } sink ? $"{sink.Cause}; {sink.HelpWithKeys}" : null;

    public static Sink? MarkOn(Divisor divisor) =>
        Marks.TryGetValue(divisor, out var sink) || Marks.TryGetValue(divisor.Graph, out sink) ? sink : null;
}
