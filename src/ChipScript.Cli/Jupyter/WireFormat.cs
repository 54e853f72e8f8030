using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace ChipScript.Cli.Jupyter;

/// <summary>
/// Messages as frames: a route, a delimiter, a signature, and the header, parent header, metadata and content that it
/// signs.
/// </summary>
internal sealed class WireFormat(Connection connection)
{
    private const int SignedParts = 4;
    private const int MostRemembered = 1 << 16;

    private static readonly byte[] Delimiter = [.. "<IDS|MSG>"u8];
    private static readonly byte[] EmptyObject = [.. "{}"u8];

    private readonly byte[] key = Encoding.UTF8.GetBytes(connection.Key);
    private readonly string session = Guid.NewGuid().ToString();
    private readonly HashSet<string> seen = [];
    private readonly Queue<string> seenInOrder = [];

    /// <summary>Throws <see cref="InvalidDataException"/> for frames that must not be obeyed.</summary>
    public Message Read(Channel channel, List<byte[]> frames)
    {
        int delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        int firstPart = delimiter + 2;
        if (delimiter < 0 || frames.Count < firstPart + SignedParts)
            throw new InvalidDataException("it lacks some of its parts");
        var parts = frames.GetRange(firstPart, SignedParts);
        if (key.Length > 0)
            CheckSignature(frames[delimiter + 1], parts);
        try
        {
            string? type = JsonElement.Parse(parts[0]).Text("msg_type");
            var content = JsonElement.Parse(parts[^1]);
            return type is not null && content.ValueKind == JsonValueKind.Object
                ? new Message(channel, [.. frames[..delimiter]], parts[0], type, content)
                : throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InvalidDataException("its header or content is malformed");
        }
    }

    public byte[][] Write(byte[][] route, string type, Message? parent, object content)
    {
        var header = new
        {
            MsgId = Guid.NewGuid().ToString(),
            Session = session,
            Username = "kernel",
            Date = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'"),
            MsgType = type,
            Version = Message.ProtocolVersion,
        };
        List<byte[]> parts = [Serialized(header), parent?.Header ?? EmptyObject, EmptyObject, Serialized(content)];
        return [.. route, Delimiter, key.Length > 0 ? Signature(parts) : [], .. parts];
    }

    private static byte[] Serialized(object value) => JsonSerializer.SerializeToUtf8Bytes(value, Message.Json);

    private void CheckSignature(byte[] signature, List<byte[]> parts)
    {
        if (!CryptographicOperations.FixedTimeEquals(signature, Signature(parts)))
            throw new InvalidDataException("its signature is wrong");

        // Each message has an id of its own, so a signature that comes again belongs to a copy.
        string text = Encoding.ASCII.GetString(signature);
        if (!seen.Add(text))
            throw new InvalidDataException("it was sent before");
        seenInOrder.Enqueue(text);
        if (seenInOrder.Count > MostRemembered)
            seen.Remove(seenInOrder.Dequeue());
    }

    private byte[] Signature(List<byte[]> parts)
    {
        using var hash = IncrementalHash.CreateHMAC(connection.Hash, key);
        foreach (byte[] part in parts)
            hash.AppendData(part);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }
}
