using ChipScript.Formats;

namespace ChipScript.Tests;

public class SweepTests : Sandbox
{
    public SweepTests() => ChipFile.Save(
        Enumerable.Range(0, 600).Select(seed => Families.Random(14, 20 + (seed % 30), seed)), PathTo("in.g6"));

    [Needs("nauty-geng")]
    public void The_graphs_on_eight_vertices_have_the_known_counts() =>
        Assert.Equal("1\t23\n2\t502\n3\t2157\n4\t4756\n5\t3370\n6\t308\n7\t1\n",
            Output("nauty-geng -cq 8 | chip gonality --summary"));

    [Fact]
    public void Rows_depend_neither_on_threads_nor_on_vector_instructions()
    {
        string rows = Output("chip gonality in.g6 --witness --threads 1");
        Assert.Equal(rows, Output("chip gonality --witness --threads 5 < in.g6"));
        Assert.Equal(rows, Output("DOTNET_EnableHWIntrinsic=0 chip gonality in.g6 --witness"));
        ChipFile.Save([Families.Grid(5, 5), Families.Grid(6, 6), Families.Torus(4, 9)], PathTo("wide.g6"));
        Assert.All(["HWIntrinsic", "AVX2", "AVX512"], set =>
            Assert.Equal(
                "1\t25\t16\t5\n2\t36\t25\t6\n3\t36\t37\t8\n", Output($"DOTNET_Enable{set}=0 chip gonality wide.g6")));
    }

    [Fact]
    public void Bad_graphs_get_a_row_and_the_rest_go_on()
    {
        var finished =
            Shell("chip gonality --timeout-each 1", $"not a graph\nA?\n{Graph6.Format(Families.Hypercube(6))}\nC~\n");
        Assert.Equal(1, finished.Code);
        Assert.Matches(
            @"^1\t\?\t\?\terror: standard input:1: .*\n2\t2\t\?\terror: .*not connected.*\n3\t64\t129\ttimeout: \d+\.\.32\n4\t4\t3\t3\n$",
            finished.Output);
    }

    [Fact]
    public void A_timeout_reports_the_interval_and_the_best_divisor()
    {
        var finished = Shell("chip gonality --timeout 2", $"C~\n{Graph6.Format(Families.Hypercube(6))}\n");
        Assert.Equal((124, "1\t4\t3\t3\n"), (finished.Code, finished.Output));
        Assert.Matches(
            @"for graph 2, the gonality is between \d+ and 32; the best divisor found is \{", finished.Errors);
    }

    [Fact]
    public void An_endless_stream_ends_quietly_with_its_reader() =>
        Assert.Equal(
            new Finished(0, "1\t10\t3\t3\n", ""), Shell("yes C~ 2>/dev/null | chip gonality --subdivide 2 | head -1"));

    [Theory]
    [InlineData("--witness")]
    [InlineData("--json")]
    [InlineData("--summary")]
    public void A_killed_run_resumes_to_the_same_bytes(string options)
    {
        string expected = Output($"chip gonality in.g6 {options}"),
            run = $"chip gonality {options} --output out --resume";
        using (var process = Start($"exec {run}"))
        {
            process.StandardInput.Write(
                string.Concat(File.ReadLines(PathTo("in.g6")).Take(3).Select(line => line + "\n")));

            // The state is saved before the rows, and a run without rows may be started afresh.
            WaitUntil(() => File.Exists(PathTo("out.state")) && !Read("out.state").Contains("\"count\": 0"), () =>
                "no state was saved");
            WaitUntil(() => options == "--summary" || new FileInfo(PathTo("out")).Length > 0, () => "no row was saved");
            process.Kill();
            process.WaitForExit();
        }

        Assert.Contains("unfinished", Shell("chip merge out").Errors);
        Assert.Contains("--resume", Shell($"chip gonality in.g6 {options} --output out").Errors);
        Assert.Contains("different input", Shell($"tail -n +2 in.g6 | {run}").Errors);
        Assert.Contains("other options", Shell($"{run} --rank 2 in.g6").Errors);
        Output($"{run} in.g6");
        Assert.Equal(expected, Read("out"));
        Output($"truncate -s -13 out; {run} in.g6");
        Assert.Equal(expected, Read("out"));
        Assert.Equal(2, Shell($"(cat in.g6; echo C~) | {run}").Code);
        Assert.Equal(expected, Read("out"));
    }

    [Theory]
    [InlineData("head -c 1003")]
    [InlineData("head -n 100")]
    public void A_pipe_that_ended_early_can_be_continued(string part)
    {
        Shell($"{part} in.g6 | chip gonality --output out --resume");
        Assert.InRange(Read("out").Count('\n'), 50, 100);
        Output("cat in.g6 | chip gonality --output out --resume");
        Assert.Equal(Output("chip gonality in.g6"), Read("out"));
    }

    [Fact]
    public void A_damaged_file_costs_only_its_own_row()
    {
        var finished =
            Shell("echo C~ > a.g6; echo a,a > b.csv; echo C~ | gzip | head -c 12 > c.g6.gz; chip gonality b.csv a.g6; chip gonality a.g6 c.g6.gz");
        Assert.Matches(@"^1\t\?\t\?\terror: b.csv:1: .*loop.*\n2\t4\t3\t3\n1\t4\t3\t3\n$", finished.Output);
    }

    [Fact]
    public void A_state_of_version_1_can_be_resumed()
    {
        Write("out", "1\t4\t3\t3\n2\t3");
        Write("out.state", """
            { "version": 1, "read": { "count": 1, "hash": 852362414808183306 },
              "question": { "rank": 1, "subdivide": 1, "witness": false, "json": false, "summary": false, "shard": { "index": 1, "count": 1 } } }
            """);
        Output("chip gonality --output out --resume", "C~\nBw\n");
        Assert.Equal("1\t4\t3\t3\n2\t3\t1\t2\n", Read("out"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--summary --json")]
    public void Shards_merge_to_a_single_run(string options)
    {
        Output($"for i in 1 2 3; do chip gonality in.g6 {options} --shard $i/3 --output s$i; done");
        Assert.Equal(Output($"chip gonality in.g6 {options}"), Output("chip merge s*"));
        Assert.Equal(new Finished(1, "", "chip: error: shard 2/3 is missing\n"), Shell("chip merge s3 s1"));
        Assert.Contains("different inputs",
            Shell($"head -9 in.g6 | chip gonality {options} --shard 2/3 --output t2; chip merge s1 t2 s3").Errors);
    }

    [Fact]
    public void Redirected_shards_merge_as_far_as_their_indices_vouch()
    {
        Output("for i in 1 2 3; do chip gonality in.g6 --shard $i/3 > s$i; done");
        Assert.Equal(Output("chip gonality in.g6"), Output("chip merge s1 s2 s3"));
        Assert.Contains("shard 2/3 is missing", Shell("chip merge s1 s3").Errors);
        Assert.Contains("shard 3/3 is unfinished", Shell("head -5 s3 > t3; chip merge s1 s2 t3").Errors);
    }

    [Fact]
    public void The_parts_of_a_split_decide_together()
    {
        ChipFile.Save(Enumerable.Range(0, 12).Select(seed => Families.Random(30, 68, seed)), PathTo("hard.g6"));
        string expected = Output("chip gonality hard.g6 --at-most 13");
        Assert.True(expected.Contains("<=13") && expected.Contains(">13"), expected);
        Assert.Equal(expected,
            Output("for i in 1 2 3; do chip gonality hard.g6 --at-most 13 --split $i/3 --threads $i --output p$i; done; chip merge p1 p2 p3"));
        Assert.Contains("different builds",
            Shell($"sed -i 's/\"build\": .*\"/\"build\": \"{Guid.Empty}\"/' p3.state; chip merge p1 p2 p3").Errors);
        Assert.Contains("part 3/3 is missing", Shell("chip merge p1 p2").Errors);
    }

    [Needs("parallel")]
    public void The_GNU_parallel_example_equals_a_single_run_whatever_the_names()
    {
        const string Input = "'K_{2} {} {.} $x.g6'";
        const string Results = "'my {#} {=1=} results'";
        string script = $"'{Repository}/examples/cluster/gnu_parallel.sh'";
        Assert.Equal(Output("chip gonality in.g6"), Output($"cp in.g6 {Input}; {script} {Input} 3 {Results}"));
    }

    [Fact]
    public void Many_threads_fit_in_the_address_space_that_clusters_allow() =>
        Assert.Equal(Output("chip gonality in.g6"), Output("ulimit -v 16000000; chip gonality in.g6 --threads 32"));

    [Fact]
    public void The_tasks_of_the_Slurm_example_equal_a_single_run() => Assert.Equal(
        Output("chip gonality in.g6"),
        Output($"for i in 1 2; do SLURM_ARRAY_TASK_ID=$i '{Repository}/examples/cluster/slurm_array.sh' in.g6 2 results; done; chip merge results/shard-*.tsv"));
}
