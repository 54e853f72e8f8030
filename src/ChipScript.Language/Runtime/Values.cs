using System.Collections.Concurrent;
using System.Reflection;
using System.Text;

namespace ChipScript.Language.Runtime;

/// <summary>Printing, equality and order for every value of the language.</summary>
internal static class Values
{
    public const int LongestText = 250_000_000;

    private static readonly ConcurrentDictionary<Type, (string, PropertyInfo)[]> RecordFields = [];

    public static Graph? GraphOf(object? value) => value switch
    {
        Vertex vertex => vertex.Graph,
        Graph or Divisor or FiringScript or Orientation => Formats.Document.GraphOf(value),
        _ => null,
    };

    public static ReadOnlySpan<long> CountsOf(object value) =>
        value is Divisor divisor ? divisor.Chips : ((FiringScript)value).Firings;

    public static string SnakeCase(string name) =>
        string.Concat(name.Select((c, i) => (char.IsUpper(c) && i > 0 ? "_" : "") + char.ToLowerInvariant(c)));

    public static (string Name, PropertyInfo Property)[] FieldsOf(Type record) => RecordFields.GetOrAdd(
        record, type =>
            [.. type.GetProperties().OrderBy(property => property.MetadataToken).Select(property => (SnakeCase(property.Name), property))]);

    public static IEnumerable<(string Name, object Value)> FieldsOf(IRecord record) =>
        FieldsOf(record.GetType()).Select(member => (member.Name, member.Property.GetValue(record)!));

    /// <summary>The printed form: a string is bare here, and quoted inside a list or record.</summary>
    public static string Format(object value) => value as string ?? FormatInside(value);

    public static string FormatInside(object value) => Append(new StringBuilder(), value, Notation.Quote).ToString();

    /// <summary>
    /// Like <see cref="FormatInside"/>, but strings are raw where they can be, so that a copy is right.
    /// </summary>
    public static string FormatForCopying(object value) => Append(new StringBuilder(), value, QuoteRawly).ToString();

    public static void CheckLength(long characters)
    {
        if (characters > LongestText)
            throw new ChipFiringException(
                $"this text would have more than {LongestText:N0} characters, which is the limit");
    }

    public static bool AreEqual(object left, object right) => left switch
    {
        ISeq list =>
            (list.KnownCount is null || ((ISeq)right).KnownCount is null || list.KnownCount == ((ISeq)right).KnownCount)
            && Parts(left).SequenceEqual(Parts(right), Comparer<object>.Instance),
        IRecord => Parts(left).SequenceEqual(Parts(right), Comparer<object>.Instance),
        _ => left.Equals(right),
    };

    /// <summary>
    /// A list whose element type was still open when it was stored, as a list of the type that it has since been given.
    /// </summary>
    public static object Retype(ISeq list, Type wanted)
    {
        var element = wanted.GenericTypeArguments[0];
        var items = Array.CreateInstance(element, list.Cast<object>().Count());
        foreach (var (i, item) in list.Cast<object>().Index())
            items.SetValue(element.IsInstanceOfType(item) ? item : Retype((ISeq)item, element), i);
        return Activator.CreateInstance(typeof(StoredSeq<>).MakeGenericType(element), items)!;
    }

    private static IEnumerable<object> Parts(object value) =>
        value is IRecord record ? FieldsOf(record).Select(member => member.Value) : ((ISeq)value).Cast<object>();

    private static int Compare(object left, object right) => (left, right) switch
    {
        (string a, string b) => string.CompareOrdinal(a, b),
        (IComparable a, _) => a.CompareTo(right),
        (Vertex a, Vertex b) =>
            a.Position != b.Position ? a.Position.CompareTo(b.Position) : CompareNames(a.Name, b.Name),
        (Divisor or FiringScript, _) when GraphOf(left) is { } graph && graph == GraphOf(right) =>
            CountsOf(left).SequenceCompareTo(graph.Align(GraphOf(right)!, CountsOf(right).ToArray())),
        (Graph a, Graph b) when (a.VertexCount, a.EdgeCount).CompareTo(
            (b.VertexCount, b.EdgeCount)) is not 0 and var order => order,
        (ISeq or IRecord, _) =>
            Parts(left).Zip(Parts(right), Compare).FirstOrDefault(order => order != 0) is not 0 and var order
            ? order
            : Parts(left).Count().CompareTo(Parts(right).Count()),
        _ => string.CompareOrdinal(left.ToString(), right.ToString()),
    };

    private static int CompareNames(string a, string b) =>
        Rank(a).CompareTo(Rank(b)) is not 0 and var order ? order : string.CompareOrdinal(a, b);

    // Numerals come first, and by their value.
    private static int Rank(string name) => Notation.IsNumeral(name) ? name.Length : int.MaxValue;

    private static string QuoteRawly(string text) =>
        text.AsSpan().ContainsAny(@"\{}") && !text.AsSpan().ContainsAny("\"\n\t")
            ? $"r\"{text}\""
            : Notation.Quote(text);

    private static StringBuilder Append(StringBuilder text, object value, Func<string, string> quote)
    {
        Cancellation.Check();
        CheckLength(text.Length);
        switch (value)
        {
            case ISeq list:
                Seq.CheckLength(list.KnownCount ?? 0);
                text.Append('[');
                foreach (var (i, item) in list.Cast<object>().Index())
                    Append(text.Append(i > 0 ? ", " : ""), item, quote);
                return text.Append(']');
            case IRecord record:
                foreach (var (i, (name, item)) in FieldsOf(record).Index())
                    Append(text.Append(i > 0 ? ", " : "(").Append(name).Append(": "), item, quote);
                return text.Append(')');
            default:
                return text.Append(value is string quoted ? quote(quoted)
                    : value is bool truth ? (truth ? "true" : "false") : value.ToString());
        }
    }

    /// <summary>
    /// Ints by value, strings by code, vertices in their graph's order, and lists, records and divisors entry by entry.
    /// </summary>
    public sealed class Comparer<T> : IComparer<T>, IEqualityComparer<T>
    {
        public static Comparer<T> Instance { get; } = new();

        public int Compare(T? x, T? y) =>
            x is BigInteger a && y is BigInteger b ? a.CompareTo(b) : Values.Compare(x!, y!);

        public bool Equals(T? x, T? y) => x is BigInteger a && y is BigInteger b ? a == b : AreEqual(x!, y!);

        public int GetHashCode(T value) =>
            value is ISeq
                or IRecord ? Parts(value)
                .Aggregate(0, (hash, part) => HashCode.Combine(hash, Comparer<object>.Instance.GetHashCode(part)))
                : value!.GetHashCode();
    }
}
