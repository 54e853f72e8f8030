using ChipScript.Formats;

namespace ChipScript.Tests;

public class InvariantSweepTests : Sandbox
{
    private readonly Graph[] graphs =
        [.. Enumerable.Range(0, 40).Select(seed => Families.Random(9, 10 + (seed % 20), seed))];

    public InvariantSweepTests() => ChipFile.Save(graphs, PathTo("in.g6"));

    [Fact]
    public void Each_invariant_gives_the_library_s_answers()
    {
        (string Name, Func<Graph, long> Of)[] invariants =
        [
            ("scramble", graph => graph.ScrambleNumber()), ("screewidth", graph => graph.Screewidth()),
            ("treewidth", graph => graph.Treewidth()), ("multiplicity-free", graph => graph.MultiplicityFreeGonality()),
        ];
        Assert.All(invariants, invariant => Assert.Equal(
            string.Concat(graphs.Select((graph, i) => $"{i + 1}\t9\t{graph.Genus}\t{invariant.Of(graph)}\n")),
            Output($"chip gonality in.g6 --invariant {invariant.Name}")));
    }

    [Fact]
    public void Shards_resume_and_merge_but_never_with_another_invariant()
    {
        const string Sweep = "chip gonality in.g6 --json --witness --invariant scramble_number";
        Output($"{Sweep} --shard 1/2 --output a && {Sweep} --shard 2/2 --output b && truncate -s 500 b");
        Assert.Contains("\"version\": 2", Read("a.state"));
        Assert.Contains(
            "other options",
            Shell("chip gonality in.g6 --json --witness --shard 2/2 --output b --resume").Errors);
        Assert.Equal(Output(Sweep), Output($"{Sweep} --shard 2/2 --output b --resume && chip merge a b"));
        Assert.Contains(
            "different options",
            Shell("chip gonality in.g6 --json --witness --shard 2/2 --output c; chip merge a c").Errors);
        Assert.Contains("\"version\": 1", Read("c.state"));
    }

    [Fact]
    public void A_timeout_gives_the_interval()
    {
        ChipFile.Save(new[] { Families.Random(60, 200, 1) }, PathTo("hard.g6"));
        Assert.Matches(
            @"^1\t60\t141\ttimeout: \d+\.\.\d+\n$",
            Shell("chip gonality hard.g6 --invariant scramble --timeout-each 0.3").Output);
    }

    [Theory]
    [InlineData("girth", "one of gonality, scramble_number")]
    [InlineData("treewidth --verify", "only with gonality")]
    [InlineData("treewidth --rank 2", "only with gonality")]
    [InlineData("screewidth --witness", "no --witness")]
    public void What_does_not_apply_is_refused(string arguments, string complaint) =>
        Assert.Contains(complaint, Shell($"chip gonality in.g6 --invariant {arguments}").Errors);
}
