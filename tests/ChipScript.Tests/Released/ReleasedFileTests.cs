using ChipScript.Cli.Repl;

namespace ChipScript.Tests;

/// <summary>
/// What an earlier release stored still opens, whole. That release wrote the files in tests/released.
/// </summary>
public class ReleasedFileTests : Sandbox
{
    public ReleasedFileTests() => Output($"cp -r '{Repository}/tests/released/.' .");

    [Fact]
    public void Saved_values_load() => Assert.Equal(new Finished(0, "", ""), Shell("chip", """
        use "values.chip"
        for kind in ["json", "txt", "edges", "csv", "tsv", "matrix", "graphml", "json.gz"] {
          assert load_graph("files/graph.{kind}") == G, kind
        }
        for kind in ["json", "txt"] {
          assert load_divisor("files/divisor.{kind}") == D, kind
          assert load_script("files/script.{kind}") == s, kind
          assert load_orientation("files/orientation.{kind}") == O, kind
        }
        for kind in ["g6", "json"] { assert [H for H in graphs("files/many.{kind}")] == many, kind }
        for kind in ["s6", "dgon"] { assert [H for H in graphs("files/heavy.{kind}")] == heavy, kind }
        """));

    [Fact]
    public void Edge_lists_with_odd_names_load_without_their_extension() =>
        Assert.Equal(new Finished(0, "", ""), Shell("chip", """
            use "odd_names/values.chip"
            for (i, G) in enumerate(odd) { assert load_graph("odd_names/{i}.txt") == G, "{i}" }
            """));

    [Fact]
    public void A_value_saved_as_a_script_runs() =>
        Assert.Equal("{a: 2, Zoë: -3}\n", Scripts.Run($"use r\"{PathTo("files/divisor.chip")}\"; D"));

    [Fact]
    public void A_saved_session_runs() => Assert.Equal("8\n8 6 a\\b\n", Output("chip session.chip"));

    [Fact]
    public void History_is_recalled()
    {
        var entries = new History(PathTo("state/chipscript/history")).Load();
        Assert.Equal(8, entries.Count);
        Assert.Equal("print _, f(4), \"a\\\\b\"", entries[4]);
        Assert.Matches(@"^graph T \{\n *a -- b \}$", entries[5]);
    }

    [Fact]
    public void Sweeps_resume_and_merge()
    {
        Output("cd sweep; cat in.g6 | chip gonality --output begun.tsv --resume");
        Assert.Equal(Output("chip gonality sweep/in.g6"), Read("sweep/begun.tsv"));
        Assert.Equal(Output("chip gonality sweep/in.g6 --json"), Output("chip merge sweep/shard-?.jsonl"));
        Output("cd sweep; chip gonality in.g6 --summary --output summary.tsv --resume");
        Assert.Equal(Output("chip gonality sweep/in.g6 --summary"), Read("sweep/summary.tsv"));
    }
}
