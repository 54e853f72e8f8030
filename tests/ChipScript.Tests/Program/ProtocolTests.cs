using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>The corners of the Language Server Protocol that a well-behaved editor never shows.</summary>
public class ProtocolTests : Sandbox
{
    [Fact]
    public void Bad_messages_get_their_errors_and_the_server_goes_on()
    {
        using var server = Start("chip lsp");
        Assert.Equal(-32002, ErrorCode("""{"jsonrpc":"2.0","id":0,"method":"textDocument/hover","params":{}}"""));
        Assert.True(
            Ask("""{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}""").TryGetProperty("result", out _));
        Assert.Equal(-32700, ErrorCode("""{"jsonrpc":"2.0","id":2,"""));
        Assert.Equal(-32600, ErrorCode("[]"));
        Assert.Equal(-32600, ErrorCode("""{"jsonrpc":"2.0"}"""));

        var published = Ask("""
            {"jsonrpc":"2.0","method":"textDocument/didOpen",
             "params":{"textDocument":{"uri":"untitled:1","text":"let a = 1 # one\rlet b = a\r\nb + zz"}}}
            """);
        var problem = Assert.Single(published.GetProperty("params").GetProperty("diagnostics").EnumerateArray());
        Assert.Equal("""{"line":2,"character":4}""", problem.GetProperty("range").GetProperty("start").GetRawText());

        Ask("""
            {"jsonrpc":"2.0","method":"textDocument/didOpen",
             "params":{"textDocument":{"uri":"untitled:2","text":"let rows = [(n: 1, mean: 0.5)]\nrows[0].mean"}}}
            """);
        Assert.Contains("rows: [(n: int, mean: fraction)]", AskAt("hover", 1));
        Assert.Contains("mean: fraction", AskAt("hover", 9));
        Assert.Matches("\"label\":\"n\".*\"label\":\"mean\"", AskAt("completion", 8));

        Assert.True(Ask("""{"jsonrpc":"2.0","id":3,"method":"shutdown"}""").TryGetProperty("result", out _));
        Assert.Equal(-32600, ErrorCode("""{"jsonrpc":"2.0","id":4,"method":"textDocument/hover","params":{}}"""));
        Send("""{"jsonrpc":"2.0","method":"exit"}""");
        server.WaitForExit();
        Assert.Equal(0, server.ExitCode);

        int ErrorCode(string message) => Ask(message).GetProperty("error").GetProperty("code").GetInt32();

        string AskAt(string method, int column) => Ask($$"""
            {"jsonrpc":"2.0","id":9,"method":"textDocument/{{method}}",
             "params":{"textDocument":{"uri":"untitled:2"},"position":{"line":1,"character":{{column}} } } }
            """).GetProperty("result").GetRawText();

        void Send(string message) =>
            server.StandardInput.Write($"Content-Length: {Encoding.UTF8.GetByteCount(message)}\r\n\r\n{message}");

        JsonElement Ask(string message)
        {
            Send(message);
            var body = new char[int.Parse(Regex.Match(server.StandardOutput.ReadLine()!, "[0-9]+").Value)];
            while (server.StandardOutput.ReadLine() != "")
            {
            }

            server.StandardOutput.ReadBlock(body);
            return JsonElement.Parse(new string(body));
        }
    }
}
