using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;

namespace ChipScript.Tests;

public class CommandTests : Sandbox
{
    [Fact]
    public void The_tour_prints_its_output_when_compiled_and_when_cached()
    {
        string cases = Path.Join(Repository, "tests/cases"), expected = File.ReadAllText($"{cases}/tour.out");
        Assert.Equal(expected + expected, Output($"chip '{cases}/tour.chip' && chip '{cases}/tour.chip'"));
        Assert.Single(Directory.GetFiles(PathTo(".cache/chipscript/scripts")));
    }

    [Theory]
    [InlineData("chip -e 'print 1; 1 / 0'", 1, "1\n", "-e:1:10: error: division by zero")]
    [InlineData("chip -e 'print 1; 1 +'", 2, "", "-e:1:13: error:")]
    [InlineData("echo 'print 1 + 1' | chip", 0, "2\n", "")]
    [InlineData("printf '#!/usr/bin/env chip\\nargs' > s; chmod +x s; ./s check -x --threads 1 @y", 0,
        "[\"check\", \"-x\", \"@y\"]\n", "")]
    [InlineData("echo Bw | chip -e 'let gs = graphs(\"-\"); len gs; len gs'", 1, "1\n", "read already")]
    [InlineData("chip -e 'while true {}' --timeout 2", 124, "", "timed out")]
    [InlineData("echo 'gonality hypercube(int(args[0]))' > q; chip q 2; chip q 6 --timeout 3", 124, "2\n",
        "the gonality is between")]
    [InlineData("chip -e 'for i in 1..10^12 { i }' | head -1; exit ${PIPESTATUS[0]}", 0, "1\n", "")]
    [InlineData("chip -e 'print 1' > /dev/full", 1, "", "cannot write the output")]
    [InlineData("echo 'print 1 / 0' > a.chip; echo 'x' > b.chip; chip check a.chip && chip check a.chip b.chip", 2, "",
        "b.chip:1:1: error:")]
    [InlineData("echo 'rank(zero(cube()))' > a.chip; chip emit a.chip | grep -c 'Rank('", 0, "1\n", "")]
    [InlineData("chip gonalty", 2, "", "`chip gonality`")]
    [InlineData("chip --wrong", 2, "", "no option --wrong")]
    [InlineData("chip gonality --threads 0", 2, "", "--threads takes")]
    [InlineData("chip convert only", 2, "", "chip: error:")]
    [InlineData("chip --version; chip --help | grep -c 'merge'", 0, "0.1.0\n1\n", "")]
    public void Commands_end_with_their_codes(string command, int code, string output, string complaint)
    {
        var finished = Shell(command);
        Assert.Equal((code, output), (finished.Code, finished.Output));
        Assert.True(complaint == "" ? finished.Errors == "" : finished.Errors.Contains(complaint), finished.Errors);
    }

    [Fact]
    public void Ctrl_C_stops_a_script()
    {
        using var process = Start("exec env --default-signal=INT chip -e 'print 1; while true {}'");
        Assert.Equal("1", process.StandardOutput.ReadLine());
        Output($"kill -INT {process.Id}");
        process.WaitForExit();
        Assert.Equal(130, process.ExitCode);
    }

    [Fact]
    public void The_cache_notices_changes_and_survives_damage()
    {
        Write("main.chip", "use \"value.chip\"\ngraph G { a -- b }\nlet a = \"b\"\nprint value, G[a]\n1 / 0");
        Write("value.chip", "let value = 1");
        var first = Shell("chip main.chip");
        Assert.Equal((1, "1 b\n"), (first.Code, first.Output));
        Assert.Equal(first, Shell("chip main.chip"));
        Assert.Equal(first,
            Shell("for f in .cache/chipscript/scripts/*; do printf damage | dd of=$f bs=1 seek=900 conv=notrunc status=none; done; chip main.chip"));
        Assert.Equal(first, Shell("XDG_CACHE_HOME=$PWD/main.chip chip main.chip"));
        Write("value.chip", "let value = 2");
        Assert.Equal("2 b\n", Shell("chip main.chip").Output);
    }

    [Fact]
    public void The_cache_stays_within_its_size()
    {
        var cache = new ScriptCache(Folder, mostBytes: 30_000);
        foreach (var program in Enumerable.Range(0, 30).Select(i => Scripts.Check($"print {i}")))
            cache.Store(program, Scripts.Deep(() => CompiledScript.From(program)));
        Assert.InRange(Directory.GetFiles(Folder).Sum(file => new FileInfo(file).Length), 1, 30_000);
        Assert.Null(cache.Find(new SourceFile("test.chip", "print 0")));
        Assert.NotNull(cache.Find(new SourceFile("test.chip", "print 29")));
    }

    [Fact]
    public void Show_hands_its_page_to_the_browser_or_prints_the_path()
    {
        Assert.Contains("<svg",
            File.ReadAllText(Output("env -u BROWSER -u DISPLAY -u WAYLAND_DISPLAY chip -e 'show cube()'").Trim()));
        Write("browser", "#!/bin/sh\ncp \"$1\" seen.html");
        Assert.Equal("", Output("chmod +x browser; BROWSER=./browser chip -e 'show cube()'"));
        WaitUntil(() => File.Exists(PathTo("seen.html")), () => "the browser never ran");
    }
}
