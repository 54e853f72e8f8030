using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using StreamJsonRpc.Reflection;

namespace ChipScript.Cli.LanguageServer;

/// <summary>Answers the messages that the protocol forbids with its errors, and passes on the rest.</summary>
internal sealed class StrictMessageHandler(Stream output, Stream input, IJsonRpcMessageFormatter formatter)
    : HeaderDelimitedMessageHandler(output, input, formatter)
{
    private const JsonRpcErrorCode ServerNotInitialized = (JsonRpcErrorCode)(-32002);

    private bool wasInitialized;

    public bool WasShutDown { get; private set; }

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (true)
        {
            JsonRpcMessage? message;
            try
            {
                message = await base.ReadCoreAsync(cancellationToken);
            }
            catch (Exception error)
                when (error is JsonException or InvalidOperationException or UnrecognizedJsonRpcMessageException)
            {
                bool isNotJson = error is JsonException { LineNumber: not null };
                var code = isNotJson ? JsonRpcErrorCode.ParseError : JsonRpcErrorCode.InvalidRequest;
                await Refuse(RequestId.Null, code, error.Message, cancellationToken);
                continue;
            }

            if (message is not JsonRpcRequest request || request.Method == "exit")
                return message;
            wasInitialized |= request.Method == "initialize";
            if (wasInitialized && !WasShutDown)
            {
                WasShutDown = request.Method == "shutdown";
                return request;
            }

            // The next message cannot be read until this one's buffer is given back.
            ((IJsonRpcMessageBufferManager)this).DeserializationComplete(request);
            if (request.IsNotification)
                continue;
            if (WasShutDown)
                await Refuse(
                    request.RequestId,
                    JsonRpcErrorCode.InvalidRequest,
                    "the server was shut down",
                    cancellationToken);
            else
                await Refuse(
                    request.RequestId,
                    ServerNotInitialized,
                    "the server is not initialized",
                    cancellationToken);
        }
    }

    private ValueTask Refuse(RequestId request, JsonRpcErrorCode code, string cause, CancellationToken token) =>
        WriteAsync(new JsonRpcError { RequestId = request, Error = new() { Code = code, Message = cause } }, token);
}
