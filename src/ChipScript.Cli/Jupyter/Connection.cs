using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text.Json;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Jupyter;

/// <summary>The kernel's five sockets, under the names that a connection file has for them.</summary>
internal enum Channel
{
    Shell,
    Control,
    IOPub,
    Stdin,
    HB,
}

/// <summary>What a connection file says: where to listen, and how messages are signed.</summary>
internal sealed record Connection(
    IPAddress Address,
    IReadOnlyDictionary<Channel, int> Ports,
    HashAlgorithmName Hash,
    string Key)
{
    public bool IsVersion6 => Address.AddressFamily == AddressFamily.InterNetworkV6;

    public static Connection Load(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(TextInput.ReadAllText(path));
            return Read(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new UsageException($"{path}: this is not one of Jupyter's connection files");
        }
        catch (InvalidDataException error)
        {
            throw new UsageException($"{path}: {error.Message}");
        }
        catch (ChipFiringException error)
        {
            throw new UsageException($"{error.Message}; to register the kernel, run chip kernel install");
        }
    }

    public string EndPoint(Channel channel) => $"tcp://{new IPEndPoint(Address, Ports[channel])}";

    private static Connection Read(JsonElement file)
    {
        var ports = Enum.GetValues<Channel>().ToDictionary(channel => channel, channel => Port(file, channel));

        // NetMQ would imitate ipc with a TCP port of its own choosing.
        if (file.Text("transport") is not (null or "tcp") and var transport)
            throw new InvalidDataException($"the transport must be \"tcp\", not {Notation.Quote(transport)}");
        if (!string.IsNullOrEmpty(file.Text("curve_secretkey")))
            throw new InvalidDataException("it asks for encryption, which this kernel does not have");
        string key = file.Text("key") ?? throw new InvalidDataException("it has no \"key\" to sign messages with");
        return new Connection(AddressOf(file.Text("ip")), ports, HashOf(file.Text("signature_scheme")), key);
    }

    private static int Port(JsonElement file, Channel channel)
    {
        string name = $"{channel.ToString().ToLowerInvariant()}_port";
        return file.Number(name) is > IPEndPoint.MinPort and <= IPEndPoint.MaxPort and var port
            ? port
            : throw new InvalidDataException($"\"{name}\" must be a number from 1 to {IPEndPoint.MaxPort}");
    }

    private static IPAddress AddressOf(string? text) => text switch
    {
        "localhost" => IPAddress.Loopback,
        "*" => IPAddress.Any,
        _ when IPAddress.TryParse(text, out var address) => address,
        _ => throw new InvalidDataException("\"ip\" must be an address, such as \"127.0.0.1\""),
    };

    private static HashAlgorithmName HashOf(string? scheme) => scheme switch
    {
        null or "hmac-sha256" => HashAlgorithmName.SHA256,
        "hmac-sha384" => HashAlgorithmName.SHA384,
        "hmac-sha512" => HashAlgorithmName.SHA512,
        _ => throw new InvalidDataException(
            $"the signature scheme must be hmac-sha256, hmac-sha384 or hmac-sha512, not {Notation.Quote(scheme)}"),
    };
}
