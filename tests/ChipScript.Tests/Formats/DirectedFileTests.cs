using ChipScript.Engine.Tests;
using ChipScript.Formats;

namespace ChipScript.Tests;

public class DirectedFileTests : Sandbox
{
    private static readonly string[] Names = ["0", "New York", "a-b", "x", "7", "graph", "é"];

    [Theory]
    [InlineData("&BSO\n", "0>1 1>0 2>1", "0-1 1-2")]
    [InlineData("a -> b\nb -> a\nc <- b : 2\n", "a>b b>a b>c:2", "a-b b-c:2")]
    [InlineData("a -- b\nb -> c\n", "a>b b>a b>c", "a-b b-c")]
    [InlineData("Source,Target,Type\na,b,Directed\n", "a>b", "a-b")]
    [InlineData("Target,Source,Type\na,b,Directed\n", "b>a", "a-b")]
    [InlineData("a -> b\nb -> b\n", "a>b b>b", "a-b")]
    [InlineData("p sp 2 2\na 1 2 1\na 2 1 1\n", "1>2 2>1", "1-2")]
    [InlineData("<graphml><graph edgedefault='directed'><edge source='a' target='b'/></graph></graphml>", "a>b", "a-b")]
    [InlineData("<graphml><graph><edge source='a' target='b' directed='true'/></graph></graphml>", "a>b", "a-b")]
    [InlineData("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] directed 1 ]", "1>2", "1-2")]
    [InlineData("digraph { a -> b -> a }", "a>b b>a", "a-b")]
    [InlineData("digraph { a -> b [dir=back]; b -> c [dir=both]; c -> d [dir=none] }", "b>a b>c c>b c>d d>c",
        "a-b b-c c-d")]
    [InlineData("graph { a -- b [dir=back] }", "b>a", "a-b")]
    [InlineData("""{"directed": true, "nodes": [{"id": 0}, {"id": 1}], "edges": [{"source": 0, "target": 1}]}""", "0>1", "0-1")]
    [InlineData("DiGraph({0: [1]})", "0>1", "0-1")]
    [InlineData("{1 -> 2, 2 -> 3}", "1>2 2>3", "1-2 2-3")]
    public void What_is_marked_as_directed_is_read_so_unless_edges_are_asked_for(
        string content, string arcs, string edges)
    {
        string path = Write("g.txt", content);
        Assert.Equal(arcs, Reading.Of(path).Brief);
        Assert.Equal(edges, Reading.Of(path, "undirected").Brief);
    }

    [Theory]
    [InlineData("0 1 1\n0 0 1\n0 0 0\n", "0>1 0>2 1>2")]
    [InlineData("[[0, 0, 0, 0], [1, 2, 0, 0], [0, 1, 0, 3], [1, 0, 0, 0]]", "1>0 1>1:2 2>1 2>3:3 3>0")]
    [InlineData("[[0, 0, 0, 0], [-1, 3, -2, 0], [0, -1, 1, 0], [-1, 0, 0, 1]]", "1>0 1>2:2 2>1 3>0")]
    [InlineData("{0: {}, 1: {0: 1, 2: 2}, 2: {1: 1}}", "1>0 1>2:2 2>1")]
    [InlineData("{0: {}, 1: {0: 2, 2: 0}, 2: {1: 1}}", "1>0:2 2>1")]
    public void What_is_not_symmetric_is_directed_only_when_asked(string content, string arcs)
    {
        string path = Write("g.txt", content);
        Assert.Contains("give the format \"directed\"", Assert.Single(Reading.Of(path).Errors));
        Assert.Equal(arcs, Reading.Of(path, "directed").Brief);
    }

    [Theory]
    [InlineData("a b\nb c\nc c\n", "a>b b>c c>c")]
    [InlineData("to,from\na,b\nb,c\n", "b>a c>b")]
    [InlineData("a -- b\nb -- c\n", "a-b b-c")]
    [InlineData("graph { a -- b }", "a-b")]
    public void Asking_for_arcs_turns_only_unmarked_rows_into_them(string content, string expected) =>
        Assert.Equal(expected, Reading.Of(Write("g.txt", content), "directed").Brief);

    [Theory]
    [InlineData("q -> a\na -- b\nb -> q\n")]
    [InlineData("q <- a\nb -> a\n")]
    [InlineData("target,source\nq,a\na,b\n")]
    [InlineData("{q -> a, a <-> b}")]
    public void The_default_sink_is_the_vertex_named_first(string content) =>
        Assert.Equal(["q", "a", "b"], ChipFile.LoadGraph(Write("g.txt", content)).Names);

    [Theory]
    [InlineData("a -> b\nb c\nc d\nd b\n")]
    [InlineData("a -- b\nb c\nc d\nd b\n")]
    public void A_link_above_plain_rows_is_no_title(string content) =>
        Assert.Contains("g.txt:1:", Assert.Single(Reading.Of(Write("g.txt", content)).Errors));

    [Fact]
    public void A_row_among_arcs_must_say_what_it_is() => Assert.Contains(
        "g.csv:3:",
        Assert.Single(Reading.Of(Write("g.csv", "source,target,type\na,b,Directed\nb,c,Directd\n")).Errors));

    [Fact]
    public void Directed_graphs_come_back_from_each_format_that_can_say_so() =>
        Samples.ForAll(40, random => SlowDirected.Sample(random, Names.Length), (numbered, random) =>
        {
            var graph = Graph.FromArcs(Names[..numbered.VertexCount], numbered.Arcs);
            var simple = Graph.FromArcs(
                numbered.VertexCount, numbered.Arcs.Select(arc => arc with { Multiplicity = 1 }));
            foreach (string extension in (string[])["json", "graphml", "gml", "edges", "csv", "tsv", "d6"])
            {
                var saved = extension == "d6" ? simple : graph;
                ChipFile.Save(saved, PathTo($"g.{extension}"));
                File.Copy(PathTo($"g.{extension}"), PathTo("bare"), overwrite: true);
                Assert.All([$"g.{extension}", "bare"], name =>
                    Assert.Equal(Reading.Describe(saved), Reading.Of(PathTo(name)).Brief));
            }

            ChipFile.Save(graph, PathTo("g.matrix"));
            Assert.Equal(graph, ChipFile.LoadGraph(PathTo("g.matrix"), "directed"));
            var chips = Divisor.Random(graph, 9, random.Next());
            ChipFile.Save(chips, PathTo("d.json"));
            Assert.Equal(chips, ChipFile.LoadDivisor(PathTo("d.json")));
        });

    [Fact]
    public void Other_formats_refuse_them() => Assert.All(["txt", "g6", "s6", "dgon", "col", "gr"], extension =>
    {
        var error = Assert.Throws<FileFormatException>(() =>
            ChipFile.Save(Graph.FromArcs(2, [new(0, 1)]), PathTo($"g.{extension}")));
        Assert.Contains("cannot hold a directed graph", error.Message);
        Assert.Empty(Directory.GetFiles(Folder));
    });

    [Fact]
    public void A_sweep_refuses_each_directed_graph_and_goes_on() => Assert.Matches(
        "^1\t3\t\\?\terror: .*the format \"undirected\".*\n2\t3\t1\t2\n$",
        Shell("chip gonality -", "&BGo\nBw\n").Output);
}
