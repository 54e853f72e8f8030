using System.Text.Json;

namespace ChipScript.Tests;

/// <summary>The server, through Neovim's client, set up as the manual says.</summary>
public class LanguageServerTests : Sandbox
{
    private const string Client = """
        local function problems() return vim.diagnostic.get(0) end
        local function ask(method, line, before)
          vim.api.nvim_win_set_cursor(0, { line, vim.fn.getline(line):find(before, 1, true) - 1 })
          local params = vim.lsp.util.make_position_params(0, "utf-16")
          return select(2, next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))).result
        end
        vim.wait(60000, function() return #problems() > 0 end)
        local first = problems()[1]
        local seen = {
          marked = vim.fn.getline(first.lnum + 1):sub(first.col + 1, first.end_col),
          message = first.message,
          hover = ask("hover", 4, "rank"),
          own = ask("hover", 4, "twice"),
          definition = ask("definition", 4, "twice"),
          signature = ask("signatureHelp", 4, "Alise"),
          outline = ask("documentSymbol", 1, "use"),
        }
        vim.api.nvim_buf_set_lines(0, 3, 4, false, { "fn f(depth: int) { print valence(G, (Al " })
        vim.wait(60000, function() return problems()[1] and problems()[1].message:find("never closed") end)
        seen.completion = vim.tbl_map(function(item) return item.label end, ask("completion", 4, "Al "))
        vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
        """;

    [Needs("nvim")]
    public void An_editor_gets_errors_help_and_navigation_and_nothing_is_run()
    {
        Write("init.lua", ManualTests.Blocks("docs/editors.md", "lua").Single());
        Write("client.lua", Client);
        Write("my lib.chip", "\n# Doubles a divisor.\nfn twice(E: divisor) -> divisor { return 2*E }");
        Write("main.chip",
            "use \"my lib.chip\"\ngraph G { Alice -- Bob }\ndivisor D on G = Bob; save(D, \"ran.json\")\nprint \"𝒪é\", rank(twice(reduced(D, Alise)))");
        Output("nvim --headless -n -i NONE -u init.lua main.chip -c 'luafile client.lua' -c 'qa!'");

        var seen = JsonElement.Parse(Read("seen.json"));
        Assert.Equal("Alise", Text("marked"));
        Assert.Contains("did you mean `Alice`", Text("message"));
        Assert.Contains("rank(D: divisor) -> int", Text("hover", "contents", "value"));
        Assert.Contains("Doubles a divisor.", Text("own", "contents", "value"));
        Assert.EndsWith("/my%20lib.chip", Text("definition", "uri"));
        Assert.Equal(("2", "3"),
            (Text("definition", "range", "start", "line"), Text("definition", "range", "start", "character")));
        Assert.Equal("1", Text("signature", "activeParameter"));
        Assert.Equal(["G", "D"],
            seen.GetProperty("outline").EnumerateArray().Select(symbol => symbol.GetProperty("name").GetString()));
        Assert.Empty(((string[])["Alice", "depth", "twice", "gonality", "while"])
            .Except(seen.GetProperty("completion").Deserialize<string[]>()!));
        Assert.False(File.Exists(PathTo("ran.json")));

        string Text(params string[] keys) => keys.Aggregate(seen, (json, key) => json.GetProperty(key)).ToString();
    }
}
