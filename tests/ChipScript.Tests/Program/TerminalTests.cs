namespace ChipScript.Tests;

/// <summary>The REPL in a real terminal.</summary>
public class TerminalTests : Sandbox
{
    [Needs("tmux")]
    public void The_full_editor_completes_continues_and_remembers()
    {
        Open("chip");
        Type("'graph G {' Enter", "graph G {");
        Type("'Alice -- Bob }' Enter", "Bob }\nchip>");
        Type("valence", "chip> valence");
        Type("'('", "valence(G: graph, v: vertex) -> int");
        Type("'G, Ali'", "G, Ali");
        Type("Tab", "G, Alice");
        Type("')' Enter", "\n1\nchip>");
        Assert.Matches(@"\e\[[0-9;]*m(\e\[[0-9;]*m)*graph", Output("tmux -S socket capture-pane -ep"));
        Write("pasted", "fn f() -> int {\n\treturn g()\n}\nfn g() -> int { return 6*7 }\nf()\n");
        Output("tmux -S socket load-buffer pasted \\; paste-buffer -p");
        Expect("\n42\nchip>");
        InterruptAndLeave();
        Type("'clear; chip' Enter", "leave.\nchip>");
        Type("Up", "chip> print \"still\", kept");
    }

    [Needs("tmux")]
    public void Cutting_and_pasting_work_without_a_system_clipboard()
    {
        Write("numbers.chip", "print 6*7");
        Open("env -u DISPLAY chip");
        Type("C-v '111*3'", "chip> 111*3");
        Type("S-Left S-Left C-x '+1'", "chip> 111+1");
        Type("C-v", "chip> 111+1*3");
        Type("Enter", "\n114\nchip>");
        Type("':load num'", ":load num");
        Type("Tab", ":load numbers.chip");
        Type("Enter", "\n42\nchip>");
    }

    [Needs("tmux")]
    public void The_simple_editor_does_too()
    {
        Open("chip --simple");
        Type("'[1,' Enter", "...");
        Type("'2]' C-Left Enter", "[1, 2]\nchip>");
        Type("peter Tab", "petersen");
        Type("'(); len(_ + 1' C-c", "+ 1\nchip>");
        InterruptAndLeave();
        Type("'clear; chip --simple' Enter", "leave.\nchip>");
        Type("Up", "chip> print \"still\", kept");
    }

    [Needs("tmux")]
    public void A_long_search_shows_its_progress_and_a_dumb_terminal_gets_plain_text()
    {
        Open("chip");
        Type("'gonality hypercube(6)' Enter", "gonality: between");
        Type("C-c", "interrupted: the gonality is between");
        Type("C-d", "ended with 0");
        Type("'clear; TERM=dumb chip' Enter", "leave.\nchip>");
        Type("'nothing' Enter", "no variable");
        Assert.DoesNotContain('\e', Output("tmux -S socket capture-pane -ep"));
    }

    public override void Dispose()
    {
        Shell("tmux -S socket kill-server");
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    private void Open(string command)
    {
        Output($"tmux -u -S socket -f /dev/null new -d -x 110 -y 60 'env -u NO_COLOR {command}; echo ended with $?; PS1= exec sh'");
        Expect("leave.\nchip>");
    }

    private void InterruptAndLeave()
    {
        Type("'let kept = 1' Enter", "kept = 1\nchip>");
        Type("'kept = 2; print 5*111; while true {}' Enter", "555");
        Type("C-c", ":keep takes over kept from where this ended\nchip>");
        Type("dropped", "dropped");
        Type("C-c", "dropped\nchip>");
        Type("'print \"still\", kept' Enter", "still 1\nchip>");
        Type("C-d", "ended with 0");
    }

    private void Type(string keys, string expected)
    {
        Output($"tmux -S socket send-keys {keys}");
        Expect(expected);
    }

    private void Expect(string text)
    {
        string screen = "";
        WaitUntil(() => (screen = Output("tmux -S socket capture-pane -p")).Contains(text), () =>
            $"expected {text} on the screen:\n{screen}");
    }
}
