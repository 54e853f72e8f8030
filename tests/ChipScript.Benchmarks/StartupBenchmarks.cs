using System.Text;
using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

internal static class StartupBenchmarks
{
    private const string Script = "graph G { a -- b -- c -- a }\ndivisor D on G = 2*a\nprint rank(D), gonality(G)\n";

    public static void Run(Programs programs)
    {
        programs.Write("hello/Program.cs", "System.Console.WriteLine(\"1 2\");");
        string project =
            programs.Write("hello/hello.csproj",
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""");
        string hello = programs.Publish(project, "hello"), chip = programs.Chip;
        int scripts = 0;
        Checked($"'{chip}' '{programs.Write("known.chip", Script)}'");
        double[] times = InTurn(
            15,
            () => Checked($"'{hello}'"),
            () => UntilShown(programs, $"exec script -qc \"stty cols 80 rows 24; exec '{chip}'\" /dev/null", "chip>"),
            () => Checked($"'{chip}' known.chip"),
            () => Checked($"'{chip}' '{programs.Write("new.chip", $"{Script}# {++scripts}")}'"));
        Table("Start", "Time", "Ratio");
        string[] names = ["A .NET program that prints one line", "The prompt", "A script run before", "A new script"];
        foreach (var (name, time) in names.Zip(times))
            Row(name, Time(time), Rounded(time / times[0]));

        Table("Work", "Time");
        double[] lines = ReplLines(programs);
        Row("A REPL line, median of lines 11 to 110", Time(Median(lines[10..110])));
        Row("A REPL line, median of lines 951 to 1,050", Time(Median(lines[950..])));
        programs.Write("edges.chip",
            $"graph G {{\n{string.Concat(Enumerable.Range(0, 50_000).Select(i => $"v{i} -- v{(i + 1) % 50_000}\n"))}}}\nprint genus(G), gonality(G)");
        Row("A new script with 50,000 literal edges", Time(Checked($"'{chip}' edges.chip")));
        string tour = Path.Join(AppContext.BaseDirectory, "cases", "tour");
        Row("`tests/cases/tour.chip`, as a new script",
            Time(Checked($"'{chip}' '{tour}.chip'", File.ReadAllText($"{tour}.out"))));

        double Checked(string command, string expected = "1 2\n")
        {
            var (output, seconds) = programs.Run($"exec {command}");
            Check(output == expected, command);
            return seconds;
        }
    }

    /// <summary>
    /// The time until a program under script(1) shows some text, with its questions about the cursor answered as a
    /// terminal would.
    /// </summary>
    private static double UntilShown(Programs programs, string command, string text)
    {
        var (process, seconds) = Once(() =>
        {
            var process = programs.Start(command);
            for (var seen = new StringBuilder(); !seen.ToString().EndsWith(text, StringComparison.Ordinal);)
            {
                seen.Append(process.StandardOutput.Read() is >= 0 and var next
                    ? (char)next
                    : throw new InvalidOperationException($"no prompt: {seen}"));
                if (seen.ToString().EndsWith("\e[6n", StringComparison.Ordinal))
                    process.StandardInput.Write("\e[2;1R");
            }

            return process;
        });
        using (process)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return seconds;
    }

    private static double[] ReplLines(Programs programs)
    {
        using var repl = programs.Start($"exec '{programs.Chip}' -i");
        double[] times = [.. Enumerable.Range(1, 1050).Select(i => Once(() =>
        {
            repl.StandardInput.WriteLine($"let x{i} = rank({i + 8}*cube()[0]); x{i}");
            Check(repl.StandardOutput.ReadLine() == $"{i + 3}", "a REPL line");
            return i;
        }).Seconds)];
        repl.StandardInput.Close();
        return times;
    }
}
