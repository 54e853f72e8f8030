using ChipScript.Engine.Tests;
using ChipScript.Formats;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Emit;
using ChipScript.Language.Syntax;

namespace ChipScript.Tests;

public class ScriptTests : Sandbox
{
    private static readonly string[] AwkwardNames =
        ["a", "B'", "σ", "on", "class", "0", "007", "-1", "", " ", "New York", "\"", "\\", "{x}", "a\nb", "\t", "# c",
            "*/", "\u2028", "\u0085x", "𝒪",
            "r", "é", "ª", "x′", "--", "\\u0041"];

    public static TheoryData<string> Files =>
    [
        .. ((string[])["examples", "tests/ChipScript.Tests/Language/scripts"])
            .SelectMany(folder => Directory.GetFiles(Path.Join(Repository, folder), "*.chip"))
            .Select(path => Path.GetRelativePath(Repository, path)),
    ];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_script_prints_what_it_promises(string path)
    {
        var source = SourceFile.Load(Path.Join(Repository, path));
        Assert.NotEmpty(Scripts.Promised(source.Text));
        Assert.Equal(Scripts.Promised(source.Text), Scripts.Run(source));
    }

    [Fact]
    public void A_script_reproduces_every_known_gonality()
    {
        var known = Cases.Gonalities().Where(row => row.Gonality is not null).ToList();
        Assert.Equal(string.Concat(known.Select(row => $"{row.Gonality}\n")),
            Scripts.Run(string.Concat(known.Select(row => $"gonality graph6(r\"{Graph6.Format(row.Graph)}\")\n"))));
    }

    [Fact]
    public void What_prints_parses_back_to_an_equal_value()
    {
        var random = new Random(1);
        var (script, expected) = ("", "");
        for (int i = 0; i < 60; i++)
        {
            random.Shuffle(AwkwardNames);
            var shape = Families.Random(6, random.Next(5, 12), i);
            var graph = Graph.FromEdges(
                AwkwardNames.Take(6), shape.Edges.Select(edge => edge with { Multiplicity = random.Next(1, 4) }));
            var divisor = Divisor.Random(graph, random.Next(-4, 9), i);
            var (firing, orientation) = (divisor.ReducingScript(), divisor.Reduced().Dhar().Orientation);
            script += $"let G = {graph}\ndivisor D on G = {divisor}\nscript s on G = {firing}\norientation O on G = {orientation}\nprint G, D, s, O, chips(D)\n";
            expected += $"{graph} {divisor} {firing} {orientation} [{string.Join(", ", divisor.Chips.ToArray())}]\n";
        }

        Assert.Equal(expected, Scripts.Run(script));
    }

    [Fact]
    public void The_printer_and_the_lexer_agree_on_names()
    {
        var keywords = Enumerable.Range(ChipLexer.GRAPH, ChipLexer.USE - ChipLexer.GRAPH + 1)
            .Select(type => ChipLexer.DefaultVocabulary.GetLiteralName(type).Trim('\''));
        Assert.Equal(keywords.Order(), Notation.ReservedWords.Order());
        string letters = string.Concat(Enumerable.Range(0, 0x10000).Select(code => ((char)code).ToString())
            .Where(name => Notation.Name(name) == name).Reverse());
        Assert.Equal([ChipLexer.NAME], Token.Scan(letters).Select(token => token.Type));
    }

    [Fact]
    public void Large_literals_stay_out_of_the_generated_code_and_keep_their_values()
    {
        var range = Enumerable.Range(0, 3000).ToList();
        string script = $$"""
            graph G {
            {{string.Concat(range.Select(i => $"v{i} -- v{i + 1} : {(i % 3) + 1}\n"))}}
              for i in 0..0 { "v{i}" -- "\"" }
            }
            let pairs = [{{string.Join(", ", range.Select(i => $"[{i}, -{i}00000000000000000000]"))}}]
            divisor D on G = { {{string.Join(", ", range.Select(i => $"v{i}: {i}"))}} }
            divisor E on G = {{string.Join(" - ", range.Take(1500).Select(i => $"2*v{i}"))}}
            orientation O on G = { {{string.Join(", ", range.Select(i => $"v{i} -> v{i + 1}"))}} }
            print genus(G), pairs[2], degree(D), degree(E), sources(O)
            """;
        Assert.Equal("3000 [2, -200000000000000000000] 4498500 -2996 [v0, \"\\\"\"]\n", Scripts.Run(script));
        Assert.InRange(Emitter.Emit(Scripts.Check(script), []).Count('('), 1, 200);
    }

    [Fact]
    public void Used_files_run_once_from_their_own_folder()
    {
        Write("lib/helpers.chip",
            "use \"../main.chip\"\nuse \"more.chip\"\nprint \"loaded\"\nfn twice(n: int) -> int { return base*n }");
        Write("lib/more.chip", "let base = 2");
        string main = Write("main.chip", "use \"lib/helpers.chip\"\nuse \"lib/../lib/helpers.chip\"\ntwice 4");
        Assert.Equal("loaded\n8\n", Scripts.Run(SourceFile.Load(main)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Parallel_output_and_errors_come_in_order(int threads)
    {
        var (output, diagnostics) =
            Scripts.Try("fn f(n: int) -> int { print n; return 1 // (n - 5000) // (n - 5003) }\nparallel [f(n) for n in 1..9000]", threads);
        Assert.Equal(string.Concat(Enumerable.Range(1, 5000).Select(n => $"{n}\n")), output);
        Assert.Equal("1 // (n - 5000)", Assert.Single(diagnostics).Location.Text);
        Assert.Equal(["in `f`, called at test.chip:2:11"], diagnostics[0].Notes);
    }
}
