using System.Text.RegularExpressions;
using ChipScript.Language.Binding;
using ChipScript.Language.Interactive;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

public class LibraryTests
{
    public static TheoryData<string> Names => [.. Catalog.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_example_uses_its_function_and_prints_what_it_says(string name) =>
        Assert.All(Catalog.Named(name), form =>
    {
        Assert.Contains(name, form.Help.Example);
        string[] lines = Scripts.Run(form.Help.Example).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(form.Help.Prints,
            string.Join('\n',
                lines.Where(line => !(line.EndsWith(".html", StringComparison.Ordinal) && File.Exists(line)))));
    });

    [Fact]
    public void Every_keyword_has_help_that_runs()
    {
        Assert.Equal(Notation.ReservedWords.Order(), KeywordHelp.All.SelectMany(help => help.Words).Order());
        Assert.All(KeywordHelp.All.Select(help => help.Example).Append(ReplHelp.FirstSteps), example =>
            Assert.Empty(Scripts.Try(example).Diagnostics));
    }

    [Theory]
    [InlineData("Building", "line_graph")]
    [InlineData("Structure", "is_isomorphic")]
    [InlineData("Invariants", "independence_number")]
    [InlineData("Bounds", "scramble_number")]
    [InlineData("Proofs", "certify")]
    [InlineData("General", "sorted")]
    [InlineData("Collections", "keys")]
    public void Help_knows_the_topics_of_earlier_releases(string topic, string function) =>
        Assert.Contains(function, new ReplHelp("").For(topic, Globals.None));

    [Theory]
    [InlineData("explain", "Rank, Gonality")]
    [InlineData("indegree", "Directed graphs, Orientations")]
    [InlineData("join", "Operations, Text")]
    [InlineData("len", "Lists, Text")]
    [InlineData("outdegree", "Graphs, Directed graphs, Orientations")]
    [InlineData("product", "Operations, Numbers")]
    [InlineData("reversed", "Orientations, Lists")]
    public void Forms_in_several_topics_are_tried_in_the_released_order(string name, string topics) =>
        Assert.Equal(topics, string.Join(", ", Catalog.Named(name).Select(form => form.Topic).Distinct()));

    [Fact]
    public void The_editor_highlights_every_function()
    {
        const string Grammar = "editors/vscode/syntaxes/chip.tmLanguage.json";
        string names = string.Join('|', Catalog.Names.Order(StringComparer.Ordinal));
        string text = File.ReadAllText(Path.Join(Sandbox.Repository, Grammar));
        Generated.AssertCurrent(Grammar, Regex.Replace(text, @"\([a-z0-9_|]*\|gonality\|[a-z0-9_|]*\)", $"({names})"));
    }

    [Fact]
    public void No_two_records_of_the_library_have_the_same_fields() =>
        Assert.Distinct(RecordClass.All.Select(record => string.Join(' ', record.FieldNames)));

    [Fact]
    public void A_parameter_may_take_either_of_two_types()
    {
        var wanted = LibraryTypes.Of(typeof(Either<bool, Map<Vertex, (Fraction, Fraction)>>));
        Assert.Equal("bool or [vertex: (fraction, fraction)]", wanted.ToString());
        var pairs = new DictionaryType(ChipType.String, new TupleType([ChipType.Int, ChipType.Fraction]));
        Assert.True(Conversions.Exists(ChipType.Bool, wanted) && Conversions.Exists(pairs, wanted));
        Assert.False(Conversions.Exists(ChipType.Int, wanted));
    }

    [Fact]
    public void The_reference_page_is_current()
    {
        var topics = Catalog.All.GroupBy(form => form.Topic).ToList();
        var index = topics.Select(topic => $"| [{topic.Key}](#{topic.Key.ToLowerInvariant().Replace(' ', '-')}) | "
            + $"{string.Join(' ', topic.Select(form => $"`{form.Name}`").Distinct())} |\n");
        var sections = topics.Select(topic =>
            $"\n## {topic.Key}\n\n| Function | Meaning | Example |\n|---|---|---|\n{string.Concat(topic.Select(Row))}");
        Generated.AssertCurrent("docs/library.md", $"""
            # The library

            This page lists every function by topic, and `:help NAME` in the REPL shows the same. The
            [tutorial](tutorial.md) explains the terms.

            The entry `gonality(G: graph, rank: int = 1) -> int` says that the function takes a graph and gives a
            whole number. A parameter with `=` may be left out, or given by name, as in `gonality(G, rank: 2)`.
            `[int]` is a list of whole numbers, and `T`, `U`, `K` and `V` stand for any [types](language.md).

            The page is generated from the declarations in `src/ChipScript.Language/Library`.

            | Topic | Functions |
            |---|---|
            {string.Concat(index.Concat(sections))}
            """);

        static string Row(Builtin form)
        {
            var printed = form.Help.Prints.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            string example = Code(form.Help.Example) + string.Concat(printed.Select(line => $"<br>→ {Code(line)}"));
            string summary = Regex.Replace(form.Help.Summary, @"`[^`]*`|[*$<]", mark =>
                mark.Length == 1 ? $"\\{mark}" : mark.Value);
            string[] cells = [$"**{Code(form.Name)}**{Code(form.Signature[form.Name.Length..])}", summary, example];
            return $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |\n";
        }

        static string Code(string text) => text.Contains('`') ? $"`` {text} ``" : $"`{text}`";
    }
}
