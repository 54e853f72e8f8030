using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>Looks inside any value of the language, and prints it. Each has its own <c>Equals</c>.</summary>
internal static class Values
{
    public const int LongestText = 250_000_000;

    private static readonly ConcurrentDictionary<Type, (string, PropertyInfo)[]> RecordFields = [];

    public static Graph? GraphOf(object? value) => value switch
    {
        Vertex vertex => vertex.Graph,
        CountsDraft draft => draft.Graph,
        Graph or Divisor or FiringScript or Orientation => Formats.Document.GraphOf(value),
        _ => null,
    };

    public static ReadOnlySpan<long> CountsOf(object value) => value switch
    {
        Divisor divisor => divisor.Chips,
        FiringScript script => script.Firings,
        _ => CountsOf(((IDraft)value).Value),
    };

    /// <summary>The counts of a divisor or script, in the vertex order of an equal graph.</summary>
    public static long[] CountsOn(Graph graph, object value) => graph.Align(GraphOf(value)!, CountsOf(value).ToArray());

    public static object OfCounts(Graph graph, long[] counts, bool isScript) =>
        isScript ? new FiringScript(counts, graph) : new Divisor(counts, graph);

    /// <summary>The items of a list or a tuple, the fields of a record, or else the value alone.</summary>
    public static IEnumerable<object> PartsOf(object value) => value switch
    {
        ISeq list => list.Cast<object>(),
        ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]!),
        IRecord record => record.Fields.Select(part => part.Value),
        _ => [value],
    };

    /// <summary>The entries of a dictionary.</summary>
    public static IEnumerable<(object Key, object Value)> PairsOf(IMap map) =>
        PartsOf(map.Keys).Zip(PartsOf(map.Values));

    public static string SnakeCase(string name) =>
        string.Concat(name.Select((c, i) => (char.IsUpper(c) && i > 0 ? "_" : "") + char.ToLowerInvariant(c)));

    /// <summary>The fields of a record of the library.</summary>
    public static (string Name, PropertyInfo Property)[] FieldsOf(Type record) => RecordFields.GetOrAdd(record, type =>
    [
        .. type.GetProperties()
            .OrderBy(property => property.MetadataToken)
            .Select(property => (SnakeCase(property.Name), property)),
    ]);

    /// <summary>The printed form: a string is bare here, and quoted inside any other value.</summary>
    public static string Format(object value) => value switch
    {
        string text => text,
        BigInteger number => LargeInts.Format(number),
        _ => FormatInside(value),
    };

    /// <summary>The form for a table or a file of data, where the name of a vertex is bare too.</summary>
    public static string FormatAsData(object value) => value is Vertex vertex ? vertex.Name : Format(value);

    public static string FormatInside(object value) => new ValuePrinter(Notation.Quote).Print(value);

    /// <summary>
    /// Like <see cref="FormatInside"/>, but strings are raw where they can be, so that a copy is right.
    /// </summary>
    public static string FormatForCopying(object value) => new ValuePrinter(QuoteRawly).Print(value);

    /// <summary>At most so many UTF-16 units from the start of a text, and never half a character.</summary>
    public static string Start(string text, int length)
    {
        if (text.Length <= length)
            return text;
        return text[..(char.IsLowSurrogate(text[length]) ? length - 1 : length)];
    }

    public static void CheckLength(double characters)
    {
        if (characters > LongestText)
            throw new ChipFiringException(
                $"this text would have more than {LongestText:N0} characters, which is the limit");
    }

    private static string QuoteRawly(string text) =>
        text.AsSpan().ContainsAny(@"\{}") && !text.AsSpan().ContainsAny("\"\n\t")
            ? $"r\"{text}\""
            : Notation.Quote(text);
}
