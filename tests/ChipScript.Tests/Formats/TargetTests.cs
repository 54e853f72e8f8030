using System.Text;
using ChipScript.Formats;

namespace ChipScript.Tests;

/// <summary>Writing to files, links, devices and descriptors.</summary>
public class TargetTests : Sandbox
{
    private static readonly Graph K4 = Families.Complete(4);

    public TargetTests() => Write("k4.g6", "C~\n");

    [Fact]
    public void A_regular_file_is_replaced_wherever_it_lies()
    {
        string path = Path.Join(Directory.Exists("/dev/shm") ? "/dev/shm" : Folder, $"{Path.GetRandomFileName()}.g6");
        try
        {
            File.WriteAllText(path, "a much longer file\n");
            ChipFile.Save(K4, path);
            Assert.Equal("C~\n", File.ReadAllText(path));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData("echo a > log; chip convert k4.g6 /dev/stdout --to g6 >> log; echo b >> log")]
    [InlineData("{ echo a; chip convert k4.g6 /dev/fd/3 --to g6; echo b; } > log 3>&1")]
    [InlineData("ln -s /dev/stderr e.g6; echo a > log; chip convert k4.g6 e.g6 2>> log; echo b >> log")]
    [InlineData("chip -e 'print \"a\"; save(complete(4), \"/dev/stdout\", format: \"g6\"); print \"b\"' > log")]
    public void A_descriptor_is_written_where_it_stands(string command) =>
        Assert.Equal("a\nC~\nb\n", Output($"{command}; cat log"));

    [Fact]
    public void Links_lead_where_the_system_takes_them()
    {
        Output("mkdir -p real/deep; ln -s real/deep dl; ln -s ../tgt.g6 real/deep/lnk.g6; ln -s loop.g6 loop.g6");
        ChipFile.Save(K4, PathTo("dl/lnk.g6"));
        ChipFile.Save(K4, PathTo("dl/../up.g6"));
        Assert.Equal("./k4.g6\n./real/tgt.g6\n./real/up.g6\n", Output("find . -type f | sort"));
        Assert.Equal(K4, ChipFile.LoadGraph(PathTo("dl/../up.g6")));
        var refusal = Assert.Throws<FileFormatException>(() => ChipFile.Save(K4, PathTo("loop.g6")));
        Assert.Contains("circle", refusal.Message);
    }

    [Theory]
    [InlineData("chip convert k4.g6 out.g6", "C~\n")]
    [InlineData("chip gonality k4.g6 --output out.g6", "1\t4\t3\t3\n")]
    public void A_FIFO_gets_the_output_and_stays_one(string command, string expected) => Assert.Equal(
        $"{expected}k4.g6\nout.g6\n",
        Output($"mkfifo out.g6; {command} & cat out.g6; wait; test -p out.g6 && ls *.g6*"));

    [Theory]
    [InlineData("chip gonality --output k4.g6 < k4.g6", "overwrite the input")]
    [InlineData("ln k4.g6 hard; chip gonality k4.g6 --output hard", "overwrite the input")]
    [InlineData("ln -s . here; chip gonality k4.g6 --output here/k4.g6", "overwrite the input")]
    [InlineData("ln k4.g6 out.state; chip gonality out.state --output out", "overwrite the input")]
    [InlineData("chip gonality k4.g6 >> k4.g6", "being read")]
    [InlineData("chip convert k4.g6 - --to g6 >> k4.g6", "being read")]
    [InlineData("chip merge k4.g6 --output k4.g6", "would overwrite")]
    [InlineData("chip gonality k4.g6 --output /dev/null --resume", "not a regular file")]
    [InlineData("chip gonality --output --resume k4.g6", "--output needs its FILE")]
    [InlineData("chip gonality --output --rank=2 k4.g6", "--output needs its FILE")]
    [InlineData("chip merge --output --resume k4.g6", "--output needs its FILE")]
    [InlineData("chip convert k4.g6 out.g6 --from --to g6", "--from needs its NAME")]
    [InlineData("chip -e -i", "-e needs its CODE")]
    public void A_command_that_would_lose_data_is_refused(string command, string cause)
    {
        var finished = Shell(command);
        Assert.Contains(cause, finished.Errors);
        Assert.Equal((2, "C~\n"), (finished.Code, Read("k4.g6")));
        Assert.Empty(Directory.GetFiles(Folder, "-*"));
    }

    [Fact]
    public void An_empty_list_is_valid_gzip()
    {
        ChipFile.Save([], PathTo("none.g6.gz"));
        Assert.Equal("", Output("gzip -t none.g6.gz && gzip -dc none.g6.gz"));
        Assert.Empty(ChipFile.ReadGraphs(PathTo("none.g6.gz")));
        ChipFile.Save(K4, PathTo("one.g6.gz"));
        Assert.Equal("C~\n", Output("gzip -dc one.g6.gz"));
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void A_signal_during_a_save_leaves_the_old_file_and_no_other(string signal)
    {
        using var process = Start("exec env --default-signal chip convert - k4.g6 --from g6");
        WaitUntil(() => Directory.GetFiles(Folder, ".chip-*").Length > 0, () => "the save has not begun");
        Output($"kill -{signal} {process.Id}");
        process.WaitForExit();
        Assert.Empty(Directory.GetFiles(Folder, ".chip-*"));
        Assert.Equal("C~\n", Read("k4.g6"));
    }

    [Fact]
    public void JSON_reads_alike_under_any_code_page()
    {
        var divisor = Divisor.Of(new GraphBuilder().AddEdge("Zoë", "𝔾").Build(), ("Zoë", 1));
        ChipFile.Save(divisor, PathTo("d.json"));
        Scripts.Run($"""save(["Zoë"], r"{PathTo("list.json")}")""");
        Assert.True(Ascii.IsValid(File.ReadAllBytes(PathTo("d.json"))));
        Assert.Equal(divisor, ChipFile.LoadDivisor(PathTo("d.json")));
        Assert.Equal("[\"Zo\\u00eb\"]\n", Read("list.json"));
    }

    [Fact]
    public void A_tilde_is_the_home_folder()
    {
        Write("home/lib.chip", "let n = 4");
        Write("s.chip", """
            use "~/lib.chip"
            save(cycle(n), "~/c.g6")
            play(canonical(cycle(n)), file: "~/game.html")
            print genus(load_graph("~/c.g6")), len(graphs("~/c.g6"))
            """);
        Assert.Equal(
            "1 1\nc.g6\ngame.html\nlib.chip\nrows\nrows.state\n",
            Output("export HOME=$PWD/home; chip s.chip; chip gonality '~/c.g6' --output=~/rows; ls home"));
    }

    [Fact]
    public void The_program_makes_its_folders_private_old_or_new()
    {
        const string Modes = "chip -e 'let x = 1'; stat -c %a .cache/chipscript .cache/chipscript/scripts";
        Assert.Equal("700\n700\n", Output(Modes));
        Assert.Equal("700\n700\n", Output($"chmod -R 755 .cache; {Modes}"));
    }
}
