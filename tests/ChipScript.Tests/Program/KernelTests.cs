using System.Text.Json;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Jupyter;
using ChipScript.Cli.Terminal;

namespace ChipScript.Tests;

public class KernelTests : Sandbox
{
    private const string Ports =
        """ "shell_port": 1, "control_port": 2, "iopub_port": 3, "stdin_port": 4, "hb_port": 5 """;

    /// <summary>The script starts two kernels, one of them for the tutorial.</summary>
    [Needs("jupyter")]
    public void Jupyters_own_client_drives_the_kernel() => Output($"""
        export JUPYTER_DATA_DIR=$PWD/jupyter JUPYTER_RUNTIME_DIR=$PWD/jupyter
        chip kernel install --threads 2 || exit
        python=$(python3 -c 'import nbclient' 2>/dev/null && echo python3 || echo /usr/bin/python3)
        $python -B '{Repository}/tests/jupyter/test_kernel.py'
        """);

    [Fact]
    public void The_notebook_is_the_tutorial() => Generated.AssertCurrent(
        TutorialNotebook.File,
        TutorialNotebook.From(File.ReadAllText(Path.Join(Repository, "docs/tutorial.md"))));

    [Theory]
    [InlineData("1 )", "invalid")]
    [InlineData("[1, 2)", "invalid")]
    [InlineData("print \"open", "invalid")]
    [InlineData("1 + * 2\n:vars", "invalid")]
    [InlineData(":time 1 )", "invalid")]
    [InlineData("(1 +", "incomplete")]
    [InlineData(":vars\nfor i in 1..2 {", "incomplete")]
    [InlineData("", "complete")]
    [InlineData("unknown + 1", "complete")]
    [InlineData("else { 1 }", "complete")]
    [InlineData("rank?", "complete")]
    [InlineData(":load my file.chip\n:time 1 + 1", "complete")]
    public void Input_that_no_further_line_can_mend_is_invalid(string code, string status)
    {
        object reply = Assistance.IsComplete(JsonSerializer.SerializeToElement(new { code }));
        Assert.Equal(status, JsonSerializer.SerializeToElement(reply).GetProperty("Status").GetString());
    }

    [Fact]
    public void Installing_keeps_the_options()
    {
        Output("unset JUPYTER_DATA_DIR; XDG_DATA_HOME=$PWD/data chip kernel install --memory 2G --verify");
        var spec = JsonElement.Parse(Read("data/jupyter/kernels/chipscript/kernel.json"));
        string[] words = [.. spec.GetProperty("argv").EnumerateArray().Select(word => word.GetString()!)];
        Assert.True(File.Exists(words[0]));
        Assert.Equal(["kernel", "{connection_file}", "--memory", "2G", "--verify"], words[1..]);
    }

    [Theory]
    [InlineData("[]", "not one of Jupyter's")]
    [InlineData("{", "not one of Jupyter's")]
    [InlineData("""{"ip": "127.0.0.1", "key": "k", "shell_port": 0}""", "shell_port")]
    [InlineData($$"""{"key": "k", {{Ports}}}""", "\"ip\"")]
    [InlineData($$"""{"ip": "127.0.0.1", {{Ports}}}""", "\"key\"")]
    [InlineData($$"""{"ip": "127.0.0.1", "key": 7, {{Ports}}}""", "\"key\"")]
    [InlineData($$"""{"ip": "socket", "transport": "ipc", "key": "k", {{Ports}}}""", "transport")]
    [InlineData($$"""{"ip": "127.0.0.1", "key": "k", "curve_secretkey": "s", {{Ports}}}""", "encryption")]
    [InlineData($$"""{"ip": "127.0.0.1", "key": "k", "signature_scheme": "none", {{Ports}}}""", "scheme")]
    public void A_connection_file_that_cannot_be_followed_exactly_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => Connection.Load(Write("c.json", text))).Message);

    [Fact]
    public void A_script_keeps_a_name_that_became_a_command()
    {
        Write("kernel", "print args");
        Write("verify", "print args");
        Write("data.g6", "Bw\n");
        Write("c.json", """{"shell_port": 0}""");
        Assert.Equal("[]\n[\"data.g6\"]\n", Output("chip kernel && chip --threads 1 verify data.g6"));
        Assert.StartsWith("verified", Output("chip gonality data.g6 --certificate p.gz >&2 && chip verify p.gz"));
        Assert.Contains("shell_port", Shell("chip kernel c.json").Errors);
        Assert.False(Namesakes.IsScript(["kernel"]));
    }

    [Fact]
    public void Other_commands_load_nothing_of_it()
    {
        using var repl = Start("exec chip -i --threads 1");
        repl.StandardInput.WriteLine("1 + 1");
        Assert.Equal("2", repl.StandardOutput.ReadLine());
        string loaded = File.ReadAllText($"/proc/{repl.Id}/maps");
        repl.StandardInput.Close();
        repl.WaitForExit();
        Assert.Contains("System.CommandLine.dll", loaded);
        Assert.DoesNotContain("NetMQ", loaded);
    }
}
