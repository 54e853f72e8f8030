using System.Buffers;
using System.Text.Json;
using ChipScript.Cli.Jupyter;
using ChipScript.Cli.Terminal;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>
/// Answers one request. It holds one call, or for <c>map</c> several, and each has its own value or failure. What they
/// print, warn of or show is sent on the way.
/// </summary>
internal sealed class Request(RpcServer server, long id, CancellationToken stop)
{
    private static readonly Location[] Nowhere = [new(new SourceFile("", ""), 0, 0)];

    private int answered;

    public void Answer(JsonElement message)
    {
        var parameters = message.GetProperty("params");

        // Under `map`, the cores are busy with other calls.
        bool isMap = message.GetProperty("method").ValueEquals("map");
        var search = isMap ? new SearchOptions { Threads = 1 } : new SearchOptions();
        bool inNotebook = parameters.GetProperty("notebook").GetBoolean();
        using var printed = new PrintedText(text => Tell("print", writer => writer.WriteString("text", text)));
        printed.NewLine = "\n";
        var outcomes = parameters.GetProperty("calls").EnumerateArray()
            .TakeWhile((_, index) => index == 0 || !stop.IsCancellationRequested)
            .Select(call => Outcome(call, new ScriptHost(printed, Warn)
            {
                Search = search,
                Display = inNotebook ? Display : WebBrowser.Open,
                StandardInputUsed = new(true),
            }))
            .ToList();
        printed.Flush();
        server.Send(writer =>
        {
            writer.WriteNumber("id", id);
            writer.WriteStartArray("result");
            outcomes.ForEach(outcome => writer.WriteRawValue(outcome.WrittenSpan, skipInputValidation: true));
            writer.WriteEndArray();
        });
    }

    private static ArrayBufferWriter<byte> Written(Action<Utf8JsonWriter> writeMembers)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer);
        writer.WriteStartObject();
        writeMembers(writer);
        writer.WriteEndObject();
        return buffer;
    }

    private static void WriteFailure(Utf8JsonWriter writer, Exception error, ScriptContext context)
    {
        var failure = ScriptError.Describe(error, context);
        writer.WriteString("error", failure.Message);
        writer.WriteString("help", failure.Help);
        writer.WriteBoolean("stopped", error is OperationCanceledException or ScriptFailure { WasStopped: true });
    }

    private ArrayBufferWriter<byte> Outcome(JsonElement call, ScriptHost host)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        if (call.TryGetProperty("timeout", out var seconds))
            limit.CancelAfter(TimeSpan.FromSeconds(seconds.GetDouble()));
        using var watch = Cancellation.Watch(limit.Token);
        var context = ScriptContext.Current = new ScriptContext(host, Nowhere, []);
        try
        {
            return Written(writer => new Call(call, server.Lists).WriteResult(writer));
        }
        catch (Exception error)
        {
            return Written(writer => WriteFailure(writer, error, context));
        }
        finally
        {
            answered++;
        }
    }

    private void Warn(Diagnostic warning) => Tell("warning", writer =>
    {
        bool hasPlace = warning.Location != Nowhere[0];
        writer.WriteString("text", hasPlace ? ScriptFailure.Render([warning]) : warning.Message);
        writer.WriteString("help", hasPlace ? null : warning.Help);
    });

    private void Display(Exhibit exhibit) => Tell("display", writer =>
    {
        writer.WriteStartObject("bundle");
        foreach (var (type, content) in Bundles.Of(exhibit))
            writer.WriteString(type, content);
        writer.WriteEndObject();
    });

    private void Tell(string method, Action<Utf8JsonWriter> writeMembers) => server.Notify(method, writer =>
    {
        writer.WriteNumber("id", id);
        writer.WriteNumber("call", answered);
        writeMembers(writer);
    });
}
