using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>Writes a result in the form that <see cref="ValueReader"/> reads. It adds to the table of graphs.</summary>
internal sealed class ValueWriter(Utf8JsonWriter json, List<Graph> given)
{
    private readonly List<Graph> added = [];
    private readonly Dictionary<Graph, int> numbers = NumbersOf(given);
    private bool mayKeepNames = given.Count > 0;

    /// <summary>Says that a graph in the result is new, though it may be the very one that was given.</summary>
    /// <param name="namesToo">Whether its vertices are new too, and only happen to have the names of old ones.</param>
    public void Forget(bool namesToo = false)
    {
        numbers.Clear();
        mayKeepNames &= !namesToo;
    }

    public void WriteResult(object? value)
    {
        json.WritePropertyName("value");
        Write(value);
        json.WriteStartArray("graphs");
        added.ForEach(WriteGraph);
        json.WriteEndArray();
    }

    private static Dictionary<Graph, int> NumbersOf(List<Graph> graphs) =>
        new(graphs.Select(KeyValuePair.Create), ReferenceEqualityComparer.Instance);

    private void Write(object? value)
    {
        Cancellation.Check();
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case long or int:
                json.WriteNumberValue(Convert.ToInt64(value));
                break;
            case BigInteger number when number.GetBitLength() < 64:
                json.WriteNumberValue((long)number);
                break;
            case ISeq list:
                Seq.CheckLength(list.KnownCount ?? 0);
                WriteAll(list.Cast<object>());
                break;
            default:
                json.WriteStartObject();
                WriteMembers(value);
                json.WriteEndObject();
                break;
        }
    }

    private void WriteMembers(object value)
    {
        switch (value)
        {
            case BigInteger number:
                json.WriteString("int", $"{(number.Sign < 0 ? "-" : "")}{BigInteger.Abs(number):x}");
                break;
            case Fraction exact:
                WriteAll("fraction", [exact.Numerator, exact.Denominator]);
                break;
            case Vertex vertex:
                json.WriteString("vertex", vertex.Name);
                break;
            case Graph graph:
                json.WriteNumber("graph", NumberOf(graph));
                break;
            case Divisor or FiringScript:
                json.WriteNumber(value is Divisor ? "divisor" : "script", NumberOf(Values.GraphOf(value)!));
                WriteNumbers("counts", Values.CountsOf(value));
                if (value is Divisor divisor && Sinks.MarkOn(divisor) is { } sink)
                    json.WriteNumber("sink", divisor.Graph.IndexOf(sink.Name));
                break;
            case Orientation orientation:
                json.WriteNumber("orientation", NumberOf(orientation.Graph));
                WriteNumbers("arrows", [.. orientation.Arrows.SelectMany(arrow => (long[])[arrow.From, arrow.To])]);
                break;
            case IMap map:
                WriteAll("keys", Values.PartsOf(map.Keys));
                WriteAll("values", Values.PartsOf(map.Values));
                break;
            case ITuple:
                WriteAll("tuple", Values.PartsOf(value));
                break;
            default:
                WriteRecord((IRecord)value);
                break;
        }
    }

    private void WriteRecord(IRecord record)
    {
        json.WriteStartObject("record");
        foreach (var (name, part) in record.Fields)
        {
            json.WritePropertyName(name);
            Write(part);
        }

        json.WriteEndObject();
        if (record is not DharRecord { Result: var fire })
            return;

        // To be drawn, the fire is lit again.
        json.WritePropertyName("dhar");
        Write(fire.Divisor);
        json.WriteNumber("q", fire.Burnt[0]);
    }

    private int NumberOf(Graph graph)
    {
        if (numbers.TryAdd(graph, given.Count + added.Count))
            added.Add(graph);
        return numbers[graph];
    }

    private void WriteGraph(Graph graph)
    {
        json.WriteStartObject();
        if (!mayKeepNames && graph.Names.Index().All(name => name.Item == name.Index.ToString()))
            json.WriteNumber("vertices", graph.VertexCount);
        else
            WriteAll("vertices", graph.Names);
        json.WriteBoolean("directed", graph.IsDirected);
        WriteNumbers("links", [.. graph.Links().SelectMany(link => (long[])[link.From, link.To, link.Multiplicity])]);
        var paths = graph.LongEdges.SelectMany(path => (long[])[path.From, path.To, path.Length, path.FirstInner]);
        WriteNumbers("paths", [.. paths]);
        json.WriteEndObject();
    }

    private void WriteAll(string key, IEnumerable<object> items)
    {
        json.WritePropertyName(key);
        WriteAll(items);
    }

    private void WriteAll(IEnumerable<object> items)
    {
        long count = 0;
        json.WriteStartArray();
        foreach (object item in items)
        {
            Seq.CheckLength(++count);
            Write(item);
        }

        json.WriteEndArray();
    }

    private void WriteNumbers(string key, ReadOnlySpan<long> counts)
    {
        json.WriteStartArray(key);
        foreach (long count in counts)
            json.WriteNumberValue(count);
        json.WriteEndArray();
    }
}
