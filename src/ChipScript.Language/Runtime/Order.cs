using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>The order in which values are sorted.</summary>
internal static class Order<T>
{
    public static IComparer<T> Instance { get; } =
        Order.IsNative(typeof(T)) ? Comparer<T>.Default : Comparer<T>.Create((x, y) => Order.Compare(x!, y!));
}

/// <summary>Numbers by value, strings by code, vertices in their graph's order, and the rest part by part.</summary>
internal static class Order
{
    /// <summary>Whether .NET orders a type in the same way, and so without boxing.</summary>
    public static bool IsNative(Type type)
    {
        // Only without cultures does .NET order strings by code.
        if (type == typeof(string))
            return AppContext.TryGetSwitch("System.Globalization.Invariant", out bool isInvariant) && isInvariant;
        return type.IsValueType
            ? Array.TrueForAll(type.GenericTypeArguments, IsNative)
            : type.IsAssignableTo(typeof(IComparable));
    }

    /// <summary>
    /// The items in the order of their keys. It is a merge sort, so it is stable and can be interrupted.
    /// </summary>
    public static T[] Sort<T, TKey>(ReadOnlySpan<T> items, TKey[] keys)
    {
        var comparer = Order<TKey>.Instance;
        var order = new int[keys.Length];
        var spare = new int[keys.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        SortRange(0, order.Length);
        var sorted = new T[order.Length];
        for (int i = 0; i < order.Length; i++)
            sorted[i] = items[order[i]];
        return sorted;

        void SortRange(int start, int end)
        {
            int middle = (start + end) / 2;
            if (middle == start)
                return;
            Cancellation.Check();
            SortRange(start, middle);
            SortRange(middle, end);
            if (comparer.Compare(keys[order[middle - 1]], keys[order[middle]]) <= 0)
                return;
            Array.Copy(order, start, spare, start, middle - start);
            for (int left = start, right = middle, next = start; left < middle; next++)
            {
                bool takesRight = right < end && comparer.Compare(keys[order[right]], keys[spare[left]]) < 0;
                order[next] = takesRight ? order[right++] : spare[left++];
            }
        }
    }

    public static int Compare(object left, object right) => (left, right) switch
    {
        (string a, string b) => string.CompareOrdinal(a, b),
        (ITuple a, ITuple b) => CompareItems(a, b),
        (IComparable a, _) => a.CompareTo(right),
        (IRecord, _) => Values.PartsOf(left).Zip(Values.PartsOf(right), Compare).FirstOrDefault(order => order != 0),
        (Divisor or FiringScript, _) when Values.GraphOf(left) is { } graph && graph == Values.GraphOf(right) =>
            Values.CountsOf(left).SequenceCompareTo(Values.CountsOn(graph, right)),
        (Graph a, Graph b) when SizeOf(a) != SizeOf(b) => SizeOf(a).CompareTo(SizeOf(b)),
        _ => string.CompareOrdinal(left.ToString(), right.ToString()),
    };

    private static (int, long) SizeOf(Graph graph) => (graph.VertexCount, graph.LinkCount);

    private static int CompareItems(ITuple left, ITuple right)
    {
        for (int i = 0; i < left.Length; i++)
        {
            if (Compare(left[i]!, right[i]!) is not 0 and var order)
                return order;
        }

        return 0;
    }
}
