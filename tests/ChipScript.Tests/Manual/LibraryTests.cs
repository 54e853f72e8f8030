using System.Text.RegularExpressions;
using ChipScript.Cli.Repl;
using ChipScript.Language.Binding;
using ChipScript.Language.Editing;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

public class LibraryTests
{
    // Released names may never go.
    private const string Released = """
        tetrahedron cube octahedron dodecahedron icosahedron petersen complete complete_multipartite cycle path wheel banana hypercube grid torus rook
        queen king chain_of_loops random_graph product subdivide complement without graph6 to_graph6 vertices edges neighbors valence multiplicity
        outdegree genus is_connected laplacian reduced_laplacian canonical zero degree chips support graph_of is_effective fired borrowed is_legal
        principal random_divisor is_winnable winning_script script_between greedy reduced reducing_script is_reduced dhar is_superstable
        is_maximal_superstable config_degree config_equivalent indegree reversed is_full is_acyclic sources sinks orientation_divisor
        is_maximal_unwinnable rank has_rank rank_witness explain gonality gonality_witness gonality_at_most gonality_sequence gonality_divisors
        gonality_bounds losing_vertices jacobian spanning_tree_count jacobian_generators abel_jacobi order superstables maximal_superstables
        acyclic_orientations parking_functions is_parking_function linear_system base_points divisor_classes brill_noether_number weierstrass_gaps
        weierstrass_points stabilized odometer is_stable is_recurrent recurrent sandpile_identity sandpile_grid independence_number
        maximal_independent_sets edge_connectivity treewidth min_valence max_valence is_bipartite load_graph load_divisor load_script
        load_orientation graphs save show play animate len sum min max abs sorted unique all any tally tuples subsets str int join
        """;

    public static TheoryData<string> Names => [.. Catalog.Names];

    [Fact]
    public void Every_released_function_exists() => Assert.Empty(Released.Split([' ', '\n']).Except(Catalog.Names));

    [Theory]
    [MemberData(nameof(Names))]
    public void The_example_uses_its_function_and_prints_what_it_says(string name) => Assert.All(Catalog.Named(name), form =>
    {
        Assert.Contains(name, form.Help.Example);
        string[] lines = Scripts.Run(form.Help.Example).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(form.Help.Prints,
            string.Join('\n', lines.Where(line => !(line.EndsWith(".html", StringComparison.Ordinal) && File.Exists(line)))));
    });

    [Fact]
    public void Every_keyword_has_help_that_runs()
    {
        Assert.Equal(Notation.ReservedWords.Order(), KeywordHelp.All.SelectMany(help => help.Words).Order());
        Assert.All(KeywordHelp.All.Select(help => help.Example).Append(ReplHelp.FirstSteps), example => Assert.Empty(Scripts.Try(example).Diagnostics));
    }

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
        Generated.AssertCurrent("docs/library.md", $"""
            # The library

            Generated from the declarations in `src/ChipScript.Language/Library`; `:help NAME` in the REPL shows the same. `T`, `U`, `K` and `V` stand for any types,
            and a parameter with `=` may be left out. Lines that start with `#>` show what an example prints.

            {string.Join(" · ", topics.Select(topic => $"[{topic.Key}](#{topic.Key.ToLowerInvariant().Replace(' ', '-')})"))}
            {string.Concat(topics.Select(topic => $"\n## {topic.Key}\n{string.Concat(topic.Select(form => "\n" + HelpText.Markdown(form)))}"))}
            """);
    }
}
