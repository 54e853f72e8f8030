namespace ChipScript.Language.Runtime;

// Comparisons of values that hold divisors, which warn if only a sink decides. The ints are the sites of the sides.
internal static partial class Ops
{
    public static bool AreEqual(object left, object right, int leftSite, int rightSite)
    {
        var (first, second) = Aligned(left, right);
        if (first.Equals(second))
            return true;
        if (Sinks.AreWatched && Sinks.Between(first, second) is { } sink)
            sink.WarnOfSides(left, leftSite, right, rightSite);
        return false;
    }

    public static bool AreOrdered(object left, string op, object right, int leftSite, int rightSite)
    {
        bool holds = AreOrdered(left, op, right);
        if (Sinks.AreWatched && Aligned(left, right) is (Divisor first, Divisor second)
            && Sinks.Of(first, second) is { } sink
            && AreOrdered(sink.Emptied(first), op, sink.Emptied(second)) != holds)
            sink.WarnOfSides(left, leftSite, right, rightSite);
        return holds;
    }

    public static bool AreEquivalent(object left, object right, int leftSite, int rightSite)
    {
        var (first, second) = ((Divisor, Divisor))Aligned(left, right);
        if (first.IsEquivalentTo(second))
            return true;
        if (Sinks.AreWatched && Sinks.Of(first, second) is { } sink && sink.Separates(first, second))
            sink.WarnOfEquivalence(leftSite, rightSite);
        return false;
    }

    public static bool IsIn<T>(T item, Seq<T> list, int itemSite, int listSite)
    {
        if (list.Holds(item))
            return true;
        Sinks.Among(item!, list)?.WarnOfSides(item!, itemSite, list, listSite);
        return false;
    }

    public static bool IsIn<TKey, TValue>(TKey key, Map<TKey, TValue> map, int keySite, int mapSite)
    {
        if (map.Keys.Holds(key))
            return true;
        Sinks.Among(key!, map.Keys)?.WarnOfSides(key!, keySite, map, mapSite);
        return false;
    }

    public static TValue ValueOr<TKey, TValue>(Map<TKey, TValue> map, TKey key, TValue otherwise)
    {
        if (map.TryGet(key, out var value))
            return value;
        Sinks.Among(key!, map.Keys)?.WarnOfKeys();
        return otherwise;
    }

    /// <summary>A list whose equal items are about to be grouped.</summary>
    public static Seq<Divisor> ToGroup(Seq<Divisor> divisors)
    {
        Sinks.Within(divisors)?.WarnOfItems(divisors);
        return divisors;
    }
}
