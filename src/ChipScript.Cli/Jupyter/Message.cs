using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ChipScript.Cli.Jupyter;

/// <summary>A message from a client, whose signature has been checked.</summary>
/// <param name="Channel">Where it came in.</param>
/// <param name="Route">The frames that lead a reply back to the client.</param>
/// <param name="Header">Its header as it was sent, which all that it causes must quote.</param>
/// <param name="Type">Its type, such as <c>execute_request</c>.</param>
/// <param name="Content">A JSON object.</param>
internal sealed record Message(Channel Channel, byte[][] Route, byte[] Header, string Type, JsonElement Content)
{
    public const string ProtocolVersion = "5.3";

    public static JsonSerializerOptions Json { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public string ReplyType => Type.Replace("_request", "_reply");
}

/// <summary>The optional fields of a JSON object. One of another type counts as missing.</summary>
internal static class JsonFields
{
    public static string? Text(this JsonElement owner, string name) =>
        owner.Field(name) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;

    public static int? Number(this JsonElement owner, string name) =>
        owner.Field(name) is { ValueKind: JsonValueKind.Number } value && value.TryGetInt32(out int number)
            ? number
            : null;

    public static bool? Flag(this JsonElement owner, string name) =>
        owner.Field(name) is { ValueKind: JsonValueKind.True or JsonValueKind.False } value ? value.GetBoolean() : null;

    public static IEnumerable<JsonProperty> Members(this JsonElement owner, string name) =>
        owner.Field(name) is { ValueKind: JsonValueKind.Object } value ? value.EnumerateObject() : [];

    private static JsonElement Field(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) ? value : default;
}
