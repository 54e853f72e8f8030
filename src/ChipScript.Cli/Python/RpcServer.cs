using System.Buffers;
using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using ChipScript.Language.Hosting;
using ChipScript.Language.Interactive;

namespace ChipScript.Cli.Python;

/// <summary>
/// Serves the Python package: JSON-RPC on standard input and output, a message to a line. A call must cost well under
/// a millisecond and run on a deep stack, so the thread that reads a request answers it, while another reads on.
/// </summary>
internal sealed class RpcServer(TextReader lines, Stream output)
{
    public const string Flag = "--rpc";

    /// <summary>It changes when a package and a program could no longer understand each other.</summary>
    public const int Protocol = 1;

    private const int BufferSize = 1 << 16;
    private static readonly TimeSpan TimeToTidyUp = TimeSpan.FromSeconds(0.5);

    private readonly ConcurrentDictionary<long, CancellationTokenSource> running = [];
    private readonly TaskCompletionSource ended = new();
    private readonly Lock reading = new();
    private readonly Lock writing = new();
    private int idleThreads;
    private string? folder;

    public OpenLists Lists { get; } = new();

    /// <summary>Returns when the input ends, which it does with the parent process, however that ends.</summary>
    public static int Run()
    {
        var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, false, BufferSize);
        return new RpcServer(input, Console.OpenStandardOutput()).ServeToTheEnd();
    }

    private int ServeToTheEnd()
    {
        Notify("ready", writer =>
        {
            writer.WriteNumber("protocol", Protocol);
            writer.WriteString("version", Interpreter.Version);
        });
        AddThread();
        ended.Task.Wait();
        foreach (var stop in running.Values)
            stop.Cancel();
        SpinWait.SpinUntil(() => running.IsEmpty, TimeToTidyUp);
        return 0;
    }

    public void Notify(string method, Action<Utf8JsonWriter> writeParameters) => Send(writer =>
    {
        writer.WriteString("method", method);
        writer.WriteStartObject("params");
        writeParameters(writer);
        writer.WriteEndObject();
    });

    public void Send(Action<Utf8JsonWriter> writeMembers)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            writer.WriteStartObject();
            writer.WriteString("jsonrpc", "2.0");
            writeMembers(writer);
            writer.WriteEndObject();
        }

        buffer.Write("\n"u8);
        try
        {
            lock (writing)
                output.Write(buffer.WrittenSpan);
        }
        catch (IOException)
        {
            ended.TrySetResult();
        }
    }

    private static JsonDocument? Parse(string line)
    {
        try
        {
            return line == "" ? null : JsonDocument.Parse(line);
        }
        catch (JsonException)
        {
            // Ctrl+C has cut this request short, and its sender no longer waits for it.
            return null;
        }
    }

    private void AddThread()
    {
        Interlocked.Increment(ref idleThreads);
        DeepStack.Start(Serve, among: 2 * Environment.ProcessorCount);
    }

    private void Serve()
    {
        while (NextRequest() is var (id, message, stop))
        {
            using (message)
                new Request(this, id, stop).Answer(message.RootElement);
            running.TryRemove(id, out _);
            Interlocked.Increment(ref idleThreads);
        }

        ended.TrySetResult();
    }

    private (long Id, JsonDocument Message, CancellationToken Stop)? NextRequest()
    {
        lock (reading)
        {
            while (lines.ReadLine() is { } line)
            {
                if (Parse(line) is not { } message)
                    continue;
                var parameters = message.RootElement.GetProperty("params");
                if (!message.RootElement.TryGetProperty("id", out var id))
                {
                    running.GetValueOrDefault(parameters.GetProperty("id").GetInt64())?.Cancel();
                    message.Dispose();
                    continue;
                }

                FollowTo(parameters.GetProperty("folder").GetString());
                var stop = running[id.GetInt64()] = new CancellationTokenSource();
                if (Interlocked.Decrement(ref idleThreads) == 0)
                    AddThread();
                return (id.GetInt64(), message, stop.Token);
            }
        }

        return null;
    }

    /// <summary>A relative path starts from where Python is now.</summary>
    private void FollowTo(string? pythonsFolder)
    {
        if (pythonsFolder != folder && Directory.Exists(pythonsFolder))
            Environment.CurrentDirectory = folder = pythonsFolder;
    }
}
