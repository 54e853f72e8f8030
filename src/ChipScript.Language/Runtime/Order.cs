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
    public static bool IsNative(Type type) => type.IsValueType && type.GenericTypeArguments.All(IsNative);

    public static int Compare(object left, object right) => (left, right) switch
    {
        (string a, string b) => string.CompareOrdinal(a, b),
        (ITuple a, ITuple b) => CompareItems(a, b),
        (IComparable a, _) => a.CompareTo(right),
        (Vertex a, Vertex b) =>
            a.Position != b.Position ? a.Position.CompareTo(b.Position) : CompareNames(a.Name, b.Name),
        (IRecord, _) => Values.PartsOf(left).Zip(Values.PartsOf(right), Compare).FirstOrDefault(order => order != 0),
        (Divisor or FiringScript, _) when Values.GraphOf(left) is { } graph && graph == Values.GraphOf(right) =>
            Values.CountsOf(left)
                .SequenceCompareTo(graph.Align(Values.GraphOf(right)!, Values.CountsOf(right).ToArray())),
        (Graph a, Graph b) when SizeOf(a) != SizeOf(b) => SizeOf(a).CompareTo(SizeOf(b)),
        _ => string.CompareOrdinal(left.ToString(), right.ToString()),
    };

    private static (int, long) SizeOf(Graph graph) => (graph.VertexCount, graph.EdgeCount);

    private static int CompareItems(ITuple left, ITuple right)
    {
        for (int i = 0; i < left.Length; i++)
        {
            if (Compare(left[i]!, right[i]!) is not 0 and var order)
                return order;
        }

        return 0;
    }

    private static int CompareNames(string a, string b) =>
        Rank(a) != Rank(b) ? Rank(a).CompareTo(Rank(b)) : string.CompareOrdinal(a, b);

    // Numerals come first, and by their value.
    private static int Rank(string name) => Notation.IsNumeral(name) ? name.Length : int.MaxValue;
}
