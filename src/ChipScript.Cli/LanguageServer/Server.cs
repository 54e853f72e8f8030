using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using ChipScript.Formats;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using StreamJsonRpc;

namespace ChipScript.Cli.LanguageServer;

/// <summary>
/// The language server. It checks documents as they change, and never runs them. Messages are handled one at a time, in
/// order.
/// </summary>
internal sealed class Server(JsonRpc rpc, StrictMessageHandler messages)
{
    private readonly Dictionary<string, Analysis> documents = [];
    private readonly TaskCompletionSource<int> exit = new();

    private int ExitCode => messages.WasShutDown ? 0 : 1;

    public static int Run(Stream input, Stream output)
    {
        using var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions = new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        };
        var messages = new StrictMessageHandler(output, input, formatter);
        using var rpc = new JsonRpc(messages);
        var server = new Server(rpc, messages);
        server.Listen();
        rpc.Disconnected += (_, _) => server.exit.TrySetResult(server.ExitCode);
        rpc.StartListening();
        return server.exit.Task.GetAwaiter().GetResult();
    }

    /// <summary>A lone carriage return ends a line too. Replacing it moves no position.</summary>
    private static string WithLineFeeds(string text) => Regex.Replace(text, "\r(?!\n)", "\n");

    private static string Apply(string text, Change change) =>
        change.Range is var (start, end) && new SourceFile("", WithLineFeeds(text)) is var file
            ? text[..start.In(file)] + change.Text + text[end.In(file)..]
            : change.Text;

    private void Listen()
    {
        On<JsonElement>("initialize", _ => new
        {
            Capabilities = new
            {
                TextDocumentSync = new { OpenClose = true, Change = 1, Save = true },
                CompletionProvider = new { TriggerCharacters = (string[])["."] },
                SignatureHelpProvider = new { TriggerCharacters = (string[])["(", ","] },
                HoverProvider = true,
                DefinitionProvider = true,
                DocumentSymbolProvider = true,
            },
            ServerInfo = new { Name = "chip" },
        });
        On<DocumentRequest>(
            "textDocument/didOpen",
            request => Update(request.TextDocument.Uri, request.TextDocument.Text ?? ""));
        On<DocumentRequest>("textDocument/didChange", request =>
            Update(request.TextDocument.Uri,
                (request.ContentChanges ?? [])
                    .Aggregate(documents.GetValueOrDefault(request.TextDocument.Uri)?.Source.Text ?? "", Apply)));
        On<DocumentRequest>("textDocument/didSave", request =>
            Update(request.TextDocument.Uri, documents.GetValueOrDefault(request.TextDocument.Uri)?.Source.Text));
        On<DocumentRequest>("textDocument/didClose", request => Update(request.TextDocument.Uri, null));
        Ask("textDocument/completion", (document, offset) => document.Complete(offset).ToList());
        Ask("textDocument/hover", (document, offset) => document.Hover(offset));
        Ask("textDocument/signatureHelp", (document, offset) => document.SignatureHelp(offset));
        Ask("textDocument/definition", (document, offset) => document.Definition(offset));
        Ask("textDocument/documentSymbol", (document, _) => document.Outline().ToList());

        // Clients send these two with no parameters, with null, or with an empty object.
        rpc.AddLocalRpcMethod("shutdown", object? (object? _ = null) => null);
        rpc.AddLocalRpcMethod("exit", (object? _ = null) => exit.TrySetResult(ExitCode));
    }

    private void On<T>(string method, Func<T, object?> handle) =>
        rpc.AddLocalRpcMethod(
            handle.Method,
            handle.Target,
            new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true });

    private void Ask(string method, Func<Analysis, int, object?> answer) => On<DocumentRequest>(
        method, request => documents.TryGetValue(request.TextDocument.Uri, out var document)
            ? answer(document, request.Position?.In(document.Source) ?? 0)
            : null);

    /// <summary>Checks a document, or forgets it if there is no text, and then those that use it.</summary>
    private object? Update(string uri, string? text)
    {
        if (text is not null)
            Check(uri, text);
        else if (documents.Remove(uri))
            Publish(uri, []);
        var users = documents.Where(entry => entry.Key != uri && entry.Value.Uses(FileUris.PathOf(uri))).ToList();
        foreach (var (other, document) in users)
            Check(other, document.Source.Text);
        return null;
    }

    private string ReadFile(string path) =>
        documents.Values.FirstOrDefault(open => FileUris.AreSame(open.Source.Path, path))?.Source.Text
        ?? TextInput.ReadAllText(path);

    private void Check(string uri, string text)
    {
        var source = new SourceFile(FileUris.PathOf(uri) ?? uri, WithLineFeeds(text), FileUris.PathOf(uri));
        var options = new BinderOptions { ReadFile = ReadFile };
        documents[uri] = new Analysis(
            uri,
            DeepStack.Call(() => Binder.Bind(source, options)),
            options);
        Publish(uri, [.. documents[uri].Diagnostics()]);
    }

    private void Publish(string uri, List<object> diagnostics) =>
        _ = rpc.NotifyWithParameterObjectAsync(
            "textDocument/publishDiagnostics",
            new Dictionary<string, object> { ["uri"] = uri, ["diagnostics"] = diagnostics });
}
