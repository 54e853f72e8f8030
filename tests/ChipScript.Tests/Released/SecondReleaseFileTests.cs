using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>What commit 5ef8cb3 stored still opens, whole.</summary>
public class SecondReleaseFileTests : Sandbox
{
    public SecondReleaseFileTests() => Output($"cp -r '{Repository}/tests/released/5ef8cb3/.' .");

    [Fact]
    public void Graphs_and_what_is_on_them_load_without_a_warning() =>
        Assert.Equal(new Finished(0, "", ""), Shell("chip", """
            use "values.chip"
            for kind in ["json", "graphml", "gml", "edges", "csv", "tsv", "dot"] {
              assert load_graph("files/arcs.{kind}") == R, kind
            }
            for kind in ["gml", "dot", "edges", "csv", "matrix"] { assert load_graph("files/graph.{kind}") == G, kind }
            for kind in ["col", "gr"] { assert load_graph("files/banana.{kind}") == graph { 1 -- 2 : 2 }, kind }
            assert load_graph("files/arcs.matrix", "directed") == R
            assert load_graph("files/simple.d6") == simple
            assert load_graph("files/edges.csv") == G
            assert load_divisor("files/divisor.json") == D
            assert load_script("files/script.json") == s
            """));

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    public void Tables_load(string kind) => Assert.Equal(
        [
            ["n", "x", "name"],
            ["1", "-1/2", "=1+1"],
            ["100000000000000000000", "3", "a, \"b\"\nc"],
            ["-3", "0", "-1.50"],
        ],
        Formats.Table.Load(PathTo($"files/rows.{kind}")));

    [Theory]
    [InlineData("arcs", "G", "R")]
    [InlineData("rows", "x", "rows")]
    [InlineData("counts", "x", "counts")]
    public void Values_saved_as_scripts_run(string file, string saved, string original) => Assert.Equal(
        Scripts.Run($"use r\"{PathTo("values.chip")}\"; {original}"),
        Scripts.Run($"use r\"{PathTo($"files/{file}.chip")}\"; {saved}"));

    [Fact]
    public void Certificates_get_the_same_verdicts_and_a_line_of_counts_after_each()
    {
        string verdicts = Output("""
            set -e; cd certificates
            for name in gonality.cert named.cert rank.cert rank.cert.gz; do chip verify $name; done
            chip verify part-?.cert.gz
            """);
        Assert.Equal(
            Read("certificates/verdicts.txt"), Regex.Replace(verdicts, @"(?m)^G has .*\n(?=verified|\z)", ""));
    }

    [Theory]
    [InlineData("sweep/split-?.tsv")]
    [InlineData("certificates/part-?.tsv")]
    public void The_parts_of_a_split_merge(string parts) =>
        Assert.Equal("1\t25\t16\t>4\n", Output($"chip merge {parts}"));

    [Fact]
    public void Sweeps_of_other_invariants_resume_and_merge()
    {
        Output("cd sweep; cat in.g6 | chip gonality --invariant treewidth --output begun.tsv --resume");
        Assert.Equal(Output("chip gonality sweep/in.g6 --invariant treewidth"), Read("sweep/begun.tsv"));
        Assert.Equal(
            Output("chip gonality sweep/in.g6 --invariant scramble_number --json"),
            Output("chip merge sweep/shard-?.jsonl"));
    }
}
