using System.Globalization;
using System.Numerics;
using System.Text.Json;
using ChipScript.Engine.Graphs;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>
/// Reads the values that Python sends. What JSON lacks is an object whose first key says what it is. Graphs stand in a
/// table beside the values, which refer to them by number.
/// </summary>
internal sealed class ValueReader(JsonElement table)
{
    public List<Graph> Graphs { get; } = [.. table.EnumerateArray().Select(ReadGraph)];

    public object? Read(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
        JsonValueKind.Number => new BigInteger(json.GetInt64()),
        JsonValueKind.String => json.GetString(),
        JsonValueKind.Array => Items(json).ToSeq(),
        _ => ReadTagged(json, json.EnumerateObject().First()),
    };

    private static Graph ReadGraph(JsonElement json)
    {
        var vertices = json.GetProperty("vertices");
        string[]? names = vertices.ValueKind == JsonValueKind.Array
            ? [.. vertices.EnumerateArray().Select(name => name.GetString()!)]
            : null;
        var links = Numbers(json, "links").Chunk(3).Select(link => new Edge((int)link[0], (int)link[1], link[2]));
        if (json.TryGetProperty("lengths", out _))
            return WithLengths(names!, links, Numbers(json, "lengths"));
        bool isDirected = json.GetProperty("directed").GetBoolean();
        var graph = (names, isDirected) switch
        {
            (null, false) => Graph.FromEdges(vertices.GetInt32(), links),
            (null, true) => Graph.FromArcs(vertices.GetInt32(), links),
            (_, false) => Graph.FromEdges(names, links),
            (_, true) => Graph.FromArcs(names, links),
        };
        if (json.TryGetProperty("paths", out _))
        {
            graph.LongEdges = [.. Numbers(json, "paths").Chunk(4)
                .Select(path => new LongEdge((int)path[0], (int)path[1], (int)path[2], (int)path[3]))];
        }

        return graph;
    }

    private static Graph WithLengths(string[] names, IEnumerable<Edge> edges, long[] lengths)
    {
        var builder = names.Aggregate(new GraphBuilder(), (all, name) => all.AddVertex(name));
        var paths = edges.Zip(lengths).ToList();
        Limits.CheckGraph(0, paths.Sum(path => (double)path.First.Multiplicity * Math.Max(1, path.Second)));
        foreach (var ((from, to, count), length) in paths)
        {
            for (long copy = 0; copy < count; copy++)
                builder.AddPath(names[from], names[to], Ops.ToInt32(length));
        }

        return builder.Build();
    }

    private static long[] Numbers(JsonElement owner, string key)
    {
        var list = owner.GetProperty(key);
        long[] numbers = new long[list.GetArrayLength()];
        int count = 0;
        foreach (var item in list.EnumerateArray())
            numbers[count++] = item.TryGetInt64(out long number) ? number : throw new OverflowException();
        return numbers;
    }

    /// <summary>Long ints travel in hexadecimal, which both sides read in linear time.</summary>
    private static BigInteger ReadHexadecimal(string text) => text is ['-', .. var digits]
        ? -ReadHexadecimal(digits)
        : BigInteger.Parse("0" + text, NumberStyles.AllowHexSpecifier);

    private object[] Items(JsonElement list) => [.. list.EnumerateArray().Select(item => Read(item)!)];

    private object ReadTagged(JsonElement json, JsonProperty tag)
    {
        var content = tag.Value;
        return tag.Name switch
        {
            "graph" => Graphs[content.GetInt32()],
            "code" => Formats.Graph6.Parse(content.GetString()!),
            "vertex" => new Vertex(content.GetString()!),
            "divisor" => new Divisor(Graphs[content.GetInt32()], Numbers(json, "counts")),
            "script" => new FiringScript(Graphs[content.GetInt32()], Numbers(json, "counts")),
            "orientation" => new Orientation(
                Graphs[content.GetInt32()],
                Numbers(json, "arrows").Chunk(2).Select(arrow => ((int)arrow[0], (int)arrow[1]))),
            "dhar" => new DharRecord(((Divisor)Read(content)!).Dhar(json.GetProperty("q").GetInt32())),
            "int" => ReadHexadecimal(content.GetString()!),
            "fraction" when Items(content) is [BigInteger above, BigInteger below] => Fraction.Of(above, below),
            "tuple" => new PassedTuple(Items(content)),
            "record" => new PassedRecord([.. content.EnumerateObject().Select(part => (part.Name, Read(part.Value)!))]),
            "keys" => new Map<object, object>(Items(content).ToSeq(), Items(json.GetProperty("values")).ToSeq()),
            var unknown => throw new JsonException($"there is no kind of value called {unknown}"),
        };
    }
}
