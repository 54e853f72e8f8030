using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ChipScript.Language.Runtime;

// Reads the large constants that the checker has packed as JSON.
internal static partial class Ops
{
    public static T Data<T>(string json)
    {
        using var document = JsonDocument.Parse(json, new JsonDocumentOptions { MaxDepth = 1000 });
        return (T)Unpack(document.RootElement, typeof(T));
    }

    /// <summary>Lines of the form [marks, multiplicity, length, name, …].</summary>
    public static void AddPacked(GraphBlock graph, string json)
    {
        using var document = JsonDocument.Parse(json);
        foreach (var line in document.RootElement.EnumerateArray())
        {
            var names = line.EnumerateArray().Skip(3).Select(name => name.GetString()!);
            graph.Add(line[0].GetString()!, line[1].GetInt64(), ToInt32(line[2].GetInt64()), names);
        }
    }

    private static object Unpack(JsonElement json, Type type)
    {
        if (type == typeof(BigInteger))
            return json.TryGetInt64(out long small) ? small : Number(json.GetRawText());
        if (type == typeof(bool))
            return json.GetBoolean();
        if (type == typeof(Fraction))
            return Fraction.Parse(json.GetString()!)!;
        if (json.ValueKind == JsonValueKind.String)
            return Retyping.To(type, json.GetString()!);
        if (type.IsAssignableTo(typeof(ITuple)))
            return Retyping.Tuple(type, UnpackParts(json, type));
        if (type.IsAssignableTo(typeof(IRecord)))
            return Retyping.Record(type, json[0].GetString()!, UnpackParts(json[1], type));
        if (type != typeof(FormalSum))
            return Retyping.List(
                type,
                json.EnumerateArray().Select(item => Unpack(item, type.GenericTypeArguments[0])));

        var sum = new FormalSum();
        foreach (var term in json.EnumerateArray())
            sum.Add((BigInteger)Unpack(term[0], typeof(BigInteger)), Unpack(term[1], typeof(Vertex)));
        return sum;
    }

    private static object[] UnpackParts(JsonElement json, Type type) =>
        [.. json.EnumerateArray().Zip(Retyping.ItemTypes(type), Unpack)];
}
