using ChipScript.Cli.Repl;
using ChipScript.Language.Binding;
using ChipScript.Language.Editing;
using ChipScript.Language.Interactive;

namespace ChipScript.Tests;

/// <summary>The REPL's state and commands, with its input piped in.</summary>
public class ReplTests : Sandbox
{
    [Fact]
    public void State_outlives_errors_and_can_be_taken_back()
    {
        var finished = Shell("chip -i", """
            graph G {
              a -- b
            }
            divisor D on G = 2*a
            fire a in D
            fire a in D; let lost = 1 / 0
            print D, _
            lost
            fire b in D
            :undo
            D
            let xs = []
            xs += [1]; 1 / 0
            xs += [G]
            :type xs
            :reset
            :vars
            :undo
            len xs
            """);
        Assert.Equal(
            """
            {a: 1, b: 1}
            {b: 2}
            {a: 1, b: 1} {a: 1, b: 1}
            {a: 2}
            undone: fire b in D
            {a: 1, b: 1}
            [graph]
            All variables and functions are forgotten; :undo brings them back.
            There are no variables yet.
            undone: :reset
            1

            """,
            finished.Output);
        Assert.Equal(3, finished.Errors.Split("error:").Length - 1);
    }

    [Fact]
    public void A_saved_session_replays_with_names_declared_again()
    {
        Write("lib.chip", "let base = 10");
        Directory.CreateDirectory(PathTo("kept"));
        var session = Shell("chip -i", """
            use "lib.chip"
            fn f(n: int) -> int { return base + n }
            fn g() -> int { return f(1) }
            g()
            let base = 20
            fn f(n: int) -> int { return base - n }
            g() + _
            oops
            fn f(s: string) -> string { return s + "!" }
            let base = "text"
            print g(), f(base)
            :save kept/s.chip
            :save lib.chip
            """);
        Assert.Equal("11\n30\n19 text!\nsaved kept/s.chip\n", session.Output);
        Assert.Contains("keep the old one", session.Errors);
        Assert.Equal("let base = 10", Read("lib.chip"));
        Assert.Equal("11\n30\n19 text!\n", Replay("kept/s.chip"));
        Assert.Equal("11\n30\n19 text!\ntext\n", Session(":load kept/s.chip\nbase").Output);
    }

    [Fact]
    public void A_script_can_be_continued_and_values_show_as_tables()
    {
        Write("start.chip", "graph G = path(2)");
        Assert.Equal("[[ 1, -1],\n [-1,  1]]\nvalue  count\n    1      2\n   10      1\n",
            Output("chip -i start.chip", "laplacian G\ntally([1, 10, 1])"));
        Assert.EndsWith(
            "200, …]\n(the first 200 of 1,000,000,000 items; `print _` shows it all)\n", Session("1..10^9").Output);
        Assert.Matches(
            @"^rank\(D: divisor\) -> int\n(.*\n)+2\ntime: .*s\n$", Session(":help rank\n:time 1 + 1\n:quit\n3").Output);
    }

    [Fact]
    public void Compound_values_outlive_failures_and_undo()
    {
        var session = Session("""
            let m = [:]; let t = ([], 0); let s = pad("", 300); let xs = 1..100
            m[(1, 2)] = [0.5]; t[0] += [(n: 1)]; s += "a"; xs[0] = 7
            m[(1, 2)][0] = 9; m[(3, 4)] = []; s += "b"; xs[1] = 8; xs += [0]
            :undo
            s += "c"; xs[2] = 9; 1 // 0
            print m, t, s[300..len(s) - 1], xs[0..2], 0 in xs
            :type t
            [(n: n, half: n/2.0) for n in 1..2]
            """);
        Assert.EndsWith(
            "[(1, 2): [1/2]] ([(n: 1)], 0) a [7, 2, 3] false\n([(n: int)], int)\nn  half\n1   1/2\n2     1\n",
            session.Output);
    }

    [Fact]
    public void Keep_takes_over_what_a_failed_input_had_done_and_a_saved_session_has_it_too()
    {
        var session = Session("""
            :keep
            let found = []; let label = "old"
            fn f(n: int) { return 6 // n }; let m = [:]; for n in [3, 2, 0] { found += [(n, f(n))]; m[n] = 0.5 }; let label = 1
            found
            len(found) // 0
            :keep
            print found, m, label, f(1)
            :save s.chip
            found += [(0, 0)]; 1 // 0
            let later = 1
            :keep
            :undo
            :keep
            len found
            :undo
            :undo
            len found
            """);
        const string Kept = "[(3, 2), (2, 3)] [3: 1/2, 2: 1/2] old 6\n";
        Assert.StartsWith(
            $"[]\nkept: found, m\n{Kept}saved s.chip\nundone: let later = 1\nkept: found\n3\n", session.Output);
        Assert.EndsWith("undone: :keep\n2\n", session.Output);
        Assert.Contains("there is nothing to keep", session.Errors);
        Assert.Contains("take them back with :undo", session.Errors);
        Assert.Equal(Kept, Replay("s.chip"));
    }

    [Fact]
    public void A_saved_session_tells_its_own_functions_from_those_that_the_library_has_gained()
    {
        const string Own = "fn gcd(a: int, b: int) { return -1 }\nfn abs(n: int) { return 0 }\n";
        Assert.Equal("-1 3\n", Scripts.Run($"# ChipScript session\nprint gcd(4, 6), abs(-3)\n{Own}"));
        Assert.Equal("2\n-1\nsaved s.chip\n", Session($"gcd(4, 6)\n{Own}gcd(4, 6)\n:save s.chip").Output);
        Assert.Equal("2\n-1\n", Scripts.Run(Read("s.chip")));
    }

    [Fact]
    public void An_else_may_be_the_next_input_and_the_saved_session_agrees()
    {
        const string Printed = "1\n5\n7\n";
        var session = Shell("chip -i", """
            if true { print 1 }
            else { print 2 }
            if false { print 3 }
            else if false { print 4 }
            else { print 5 }
            else { print 6 }
            let n = if false { 0 }
            else { 7 }
            n
            :save s.chip
            """);
        Assert.Equal(Printed + "saved s.chip\n", session.Output);
        Assert.Equal(1, session.Errors.Split("error:").Length - 1);
        Assert.Equal(Printed, Replay("s.chip"));
    }

    [Fact]
    public void A_place_warns_once_in_a_session_and_codes_are_shown_raw()
    {
        var session = Session("fn half(n: int) { return n / 2 }\nhalf 3\nhalf 5\n[r\"H|c\\HmM\", \"C~\"]");
        Assert.Equal("1\n2\n[r\"H|c\\HmM\", \"C~\"]\n", session.Output);
        Assert.Equal(1, session.Errors.Split("warning:").Length - 1);
    }

    [Fact]
    public void A_script_loaded_from_a_quoted_path_in_the_home_folder_finds_what_it_uses()
    {
        Write("my scripts/a.chip", "use \"b.chip\"\nprint z");
        Write("my scripts/b.chip", "let z = 5");
        var session = Shell("HOME=$PWD chip -i", ":load \"~/my scripts/a.chip\"\n");
        Assert.Equal(new Finished(0, "5\n", ""), session);
    }

    [Theory]
    [InlineData("let s = pad(\"\", 53) + \"𝔽𝔽𝔽\"\n:vars")]
    [InlineData("pad(\"\", 3999) + \"𝔽𝔽𝔽\"")]
    [InlineData("assert pad(\"\", 998) + \"𝔽𝔽𝔽\" == \"\"")]
    public void A_text_is_shortened_between_characters(string input)
    {
        var session = Session(input);
        Assert.Contains("   …", session.Output + session.Errors);
    }

    [Fact]
    public void Help_explains_keywords_and_breaks_only_between_words()
    {
        Assert.Contains("sends one chip", new ReplHelp("").For("fire", Globals.None));
        Assert.All(
            new ReplHelp("").For("library", Globals.None).Split('\n'),
            line => Assert.InRange(line.Length, 0, 100));
        Assert.Equal("  the most\n  chips that\n  can", ReplHelp.Wrapped("  the most chips that can", 12));
    }

    [Theory]
    [InlineData("sandpile", "sandpile_identity")]
    [InlineData("dollar", "is_winnable")]
    [InlineData("picture", "animate")]
    [InlineData("sandpils", "`:help Sandpiles`")]
    [InlineData("cartesian", "`product`")]
    [InlineData("cartesian_product", "`:help product`")]
    public void Help_finds_a_topic_or_a_function_by_a_word(string word, string found)
    {
        string? help = null;
        var refusal = Record.Exception(() => help = new ReplHelp("").For(word, Globals.None));
        Assert.Contains(found, help ?? Assert.IsType<ChipFiringException>(refusal).Message);
    }

    [Fact]
    public void Hints_and_warnings_know_earlier_inputs_and_drafts_outlive_them()
    {
        var session = Session("""
            let pile = sandpile_identity(cycle(3)); let twice = stabilized(2*pile); let last = pile
            twice == pile
            fire 0
            let t = ([], pad("", 300))
            t[1] += "a"
            t[0] += [1]; t[1] += "b"
            t[1] += "c"
            :undo
            print t[0], t[1][300..len(t[1]) - 1]
            """);
        Assert.EndsWith("[1] ab\n", session.Output);
        Assert.Contains("`config(twice) == pile`", session.Errors);
        Assert.Contains("`fire 0 in last`", session.Errors);
    }

    [Theory]
    [InlineData("greedy(zero(cube())).w|", "winnable")]
    [InlineData("print [e.m| for e in edges(cube())]", "multiplicity")]
    [InlineData("for e in edges(cube()) { if e.t|", "to")]
    [InlineData("print \"{tally([1])[0].|", "value count")]
    [InlineData("sorted([(gon: 1, n: 2)], key: row => row.|", "n gon")]
    [InlineData("for (name, row) in [1: (gon: 1)] { row.g|", "gon")]
    [InlineData(":load FOLDER/|", "sub/ my file.chip")]
    [InlineData("load_graph(\"FOLDER/sub/a-|", "a-b.g6")]
    [InlineData(":un|", "undo")]
    public void Tab_knows_fields_and_files(string marked, string offered)
    {
        Write("my file.chip", "");
        Write("sub/a-b.g6", "");
        string text = marked.Replace("FOLDER", Folder);
        var completion = new InputCompletion(() => new Completion([], _ => null, Scripts.Check));
        var suggestions = completion.At(text.Replace("|", ""), text.IndexOf('|'));
        Assert.Equal(offered, string.Join(' ', suggestions.Select(suggestion => suggestion.Text)));
    }

    [Fact]
    public void An_editor_that_keeps_failing_gives_way_to_the_next()
    {
        using var keyboard = new Keyboard([() => new Scripted(null), () => new Scripted("1 + 1")]);
        Assert.Equal("1 + 1", keyboard.Read());
    }

    [Fact]
    public void History_keeps_every_entry_of_two_writers_and_reads_its_first_format()
    {
        string path = Write("history", "graph G {\\n a -- b }\nprint \"\\\\n\"\n");
        Assert.Equal(["graph G {\n a -- b }", "print \"\\n\""], new History(path).Load());
        Parallel.For(0, 2, writer =>
        {
            for (int i = 0; i < 50; i++)
                new History(path).Add($"{writer}\\\n{i}");
        });
        Assert.Equal(100, new History(path).Load().Distinct().Count(entry => entry.Contains("\\\n")));
    }

    private Finished Session(string input) => PipedSession.Run(Folder, input);

    private string Replay(string name) => Scripts.Run(Language.Diagnostics.SourceFile.Load(PathTo(name)));

    private sealed class Scripted(string? line) : LineEditor(new History(null))
    {
        protected override string ReadLine(string prompt) => line ?? throw new InvalidOperationException("broken");
    }
}
