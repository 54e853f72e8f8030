namespace ChipScript.Tests;

/// <summary>Numbers on edges, loops and directions mean the same in every format.</summary>
public class ReadingWordTests : Sandbox
{
    // A triangle on 1, 2 and 3, with the numbers X, 3 and 4 under the name NAME.
    public static TheoryData<string> Named =>
    [
        "1 2 {'NAME': X}\n2 3 {'NAME': 3}\n1 3 {'NAME': 4}\n",
        "[(1, 2, {'NAME': X}), (2, 3, {'NAME': 3}), (1, 3, {'NAME': 4})]",
        "{1: {2: {'NAME': X}, 3: {'NAME': 4}}, 2: {3: {'NAME': 3}}, 3: {}}",
        "graph { 1 -- 2 [NAME=X]; 2 -- 3 [NAME=3]; 1 -- 3 [NAME=4] }",
        "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 NAME X ]\n"
            + "edge [ source 2 target 3 NAME 3 ] edge [ source 1 target 3 NAME 4 ] ]",
        """
        {"nodes": [1, 2, 3], "links": [{"source": 1, "target": 2, "NAME": X},
        {"source": 2, "target": 3, "NAME": 3}, {"source": 1, "target": 3, "NAME": 4}]}
        """,
        """
        <graphml><key id="d" for="edge" attr.name="NAME"><default>4</default></key><graph>
        <edge source="1" target="2"><data key="d">X</data></edge>
        <edge source="2" target="3"><data key="d">3</data></edge><edge source="1" target="3"/></graph></graphml>
        """,
        """
        <graphml><key id="NAME" for="edge"/><graph><edge source="1" target="2"><data key="NAME">X</data></edge>
        <edge source="2" target="3"><data key="NAME">3</data></edge>
        <edge source="1" target="3"><data key="NAME">4</data></edge></graph></graphml>
        """,
    ];

    public static TheoryData<string> Weighted =>
    [
        "from,to,weight\n1,2,X\n2,3,3\n1,3,4\n",
        "Town,Other,Miles\n1,2,X\n2,3,3\n1,3,4\n",
        "# from to length\n1 2 X\n2 3 3\n1 3 4\n",
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n2 1 X\n3 2 3\n3 1 4\n",
        "p edge 3 3\ne 1 2 X\ne 2 3 3\ne 1 3 4\n",
    ];

    public static TheoryData<string> Bare =>
    [
        "1 2 X\n2 3 3\n1 3 4\n",
        "1 -- 2 : X\n2 -- 3 : 3\n1 -- 3 : 4\n",
        "[(1, 2, X), (2, 3, 3), (1, 3, 4)]",
        ",1,2,3\n1,0,X,4\n2,X,0,3\n3,4,3,0\n",
        "VERTICES: 1, 2, 3\nEDGE: 1, 2, X\nEDGE: 2, 3, 3\nEDGE: 1, 3, 4\n",
        """{"vertices": [1, 2, 3], "edges": [[1, 2, X], [2, 3, 3], [1, 3, 4]]}""",
    ];

    [Theory]
    [MemberData(nameof(Named))]
    [MemberData(nameof(Weighted))]
    [MemberData(nameof(Bare))]
    public void A_word_says_what_the_numbers_are(string form)
    {
        string whole = form.Replace("NAME", "weight").Replace("X", "2");
        Assert.Equal("1-2:2 1-3:4 2-3:3", Quietly(whole, "weighted").Brief);
        Assert.Equal("1-2 1-3 2-3", Quietly(whole, "unweighted").Brief);
        var cycle = Quietly(whole, "lengths").Graphs[0];
        Assert.Equal((9, 1L, true), (cycle.VertexCount, cycle.Genus, cycle.IsConnected));
        Assert.Equal(cycle.IndexOf("3"), cycle.Along(cycle.IndexOf("2"), cycle.IndexOf("3"), 3));

        string real = form.Replace("NAME", "weight").Replace("X", "1.25");
        Assert.Contains("\"unweighted\"", Assert.Single(Read(real, null).Errors));
        Assert.Equal("1-2 1-3 2-3", Quietly(real, "unweighted").Brief);
        Assert.Contains("multiply every length by 4", Assert.Single(Read(real, "lengths").Errors));
    }

    [Theory]
    [MemberData(nameof(Named))]
    [MemberData(nameof(Weighted))]
    public void Without_a_word_a_weight_counts_edges_and_says_so(string form)
    {
        var reading = Read(form.Replace("NAME", "weight").Replace("X", "2"), null);
        Assert.Equal("1-2:2 1-3:4 2-3:3", reading.Brief);
        Assert.Matches("\"weighted\".*\"unweighted\".*\"lengths\"", Assert.Single(reading.Messages));
    }

    [Theory]
    [MemberData(nameof(Bare))]
    public void A_number_without_a_name_counts_edges_as_in_our_own_files(string form) =>
        Assert.Equal("1-2:2 1-3:4 2-3:3", Quietly(form.Replace("X", "2"), null).Brief);

    [Theory]
    [MemberData(nameof(Named))]
    public void Other_numbers_are_never_dropped_in_silence(string form) =>
        Assert.All(["count", "length", "capacity"], name =>
        {
            string content = form.Replace("NAME", name).Replace("X", "2");
            var reading = Read(content, null);
            Assert.Equal("1-2 1-3 2-3", reading.Brief);
            Assert.Contains("ignored", Assert.Single(reading.Messages));
            Assert.Equal(9, Quietly(content, "lengths").Graphs[0].VertexCount);
        });

    [Theory]
    [InlineData(":AH")]
    [InlineData("Graph(':AH', loops=True)")]
    [InlineData("0 0\n0 1\n1 1\n")]
    [InlineData("{0: [0, 1], 1: [0, 1]}")]
    [InlineData("{0: [0, 1], 1: [1]}")]
    [InlineData("dumbbell\n2 3\n0 0\n0 1\n1 1\n")]
    [InlineData("2 3  0 0 1 0 1 1 1 1 1\n")]
    [InlineData("graph { 0 -- 0 -- 1 -- 1 }")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 3\n1 1\n2 1\n2 2\n")]
    public void A_dumbbell_needs_a_word_for_its_loops(string content)
    {
        Assert.Matches("loop.*\"loopless\".*\"loops\"", Assert.Single(Read(content, null).Errors));
        var (bar, dumbbell) = (Quietly(content, "loopless").Graphs[0], Quietly(content, "loops").Graphs[0]);
        Assert.Equal((2, 0L, 4, 2L), (bar.VertexCount, bar.Genus, dumbbell.VertexCount, dumbbell.Genus));
    }

    [Theory]
    [InlineData("a b 2\nb b 3\n", "lengths loops", "2-a 2-b 3-4 3-b 4-b")]
    [InlineData("a a\nb c\n", "edges,loopless", "b-c a")]
    [InlineData("a -> b\nb -> b\n", "loopless", "a>b")]
    [InlineData("a -> b\nb -> b\n", "loops undirected", "2-b:2 a-b")]
    [InlineData("a -> b : 2\nb -> a : 2\n", "undirected lengths", "2-a 2-b")]
    [InlineData("from,to,multiplicity,length\na,b,2,2\n", "LENGTHS", "2-a 2-b 3-a 3-b")]
    [InlineData("from,to,strength\na,b,2\n", "weighted", "a-b:2")]
    [InlineData("from,to,multiplicity\na,b,0\nb,c,1\n", null, "b-c a")]
    [InlineData("4 -0.5 0\n-0.5 4 2\n0 2 4\n", "matrix unweighted loopless", "0-1 1-2")]
    [InlineData("{0: {}, 1: {0: 2, 2: 0, 3: 0}, 2: {1: 1}}", "directed", "1>0:2 2>1 3")]
    [InlineData("\nGraph 1, order 3.\n3 2\n0 2  2 1\n", "directed", "0>2 2>1")]
    [InlineData("""{"nodes": [0, 1], "links": [{"source": 1, "target": 0}]}""", "directed", "1>0")]
    [InlineData("graph [ node [ id 0 ] node [ id 1 ] edge [ source 1 target 0 ] ]", "directed", "1>0")]
    [InlineData("<graphml><graph><edge source='b' target='a'/></graph></graphml>", "directed", "b>a")]
    [InlineData("graph { a -- b [dir=forward]; b -- c }", "directed", "a>b b>c c>b")]
    [InlineData("from,to,count\na,b,0\nb,c,2\n", "unweighted", "b-c a")]
    [InlineData("[(0, 1, 0), (0, 1, 1), (1, 2, 0)]", "unweighted", "0-1:2 1-2")]
    [InlineData("{0: {1: [None, None]}, 1: {0: [None, None]}}", null, "0-1:2")]
    [InlineData("source,target\n0,1\n1,2\n", "directed", "0>1 1>2")]
    public void Words_combine(string content, string? format, string expected) =>
        Assert.Equal(expected, Quietly(content, format).Brief);

    [Theory]
    [InlineData("source,target,weight,length\na,b,1,3\nb,c,1,2\n", null, "a-b b-c", "lengths are ignored")]
    [InlineData("source,target,weight,length\na,b,5,2\n", "lengths", "2-a 2-b", "\"weight\" is ignored")]
    [InlineData("a b 2\nb c\n", "lengths", "3-a 3-b b-c", "without a length")]
    [InlineData("graph { a -- b [dir=forward]; b -- c }", null, "a>b b>c c>b", "whole graph directed")]
    [InlineData("graph { a -- b [dir=forward] }", null, "a>b", "whole graph directed")]
    [InlineData("Source,Target,Type\na,b,Directed\nb,c,Undirected\n", null, "a>b b>c c>b", "whole graph directed")]
    [InlineData("a -> b\nb -> b\n", "undirected", "a-b", "loops are dropped")]
    [InlineData("Bg", "directed", "0-1 1-2", "\"directed\" is ignored")]
    [InlineData("""{"directed": false, "nodes": [0, 1], "links": [[1, 0]]}""", "directed", "1>0", "calls itself")]
    [InlineData("2 1\n1 0\n", "matrix loops", "0-1 0-2:2 0-3:2", "two loops, not one")]
    [InlineData("Graph([(0, 1), (1, 2), (1, 0)], multiedges=False)", null, "0-1:2 1-2", "no parallel edges")]
    [InlineData("""{"multigraph": false, "nodes": [0, 1], "links": [[0, 1], [1, 0]]}""", null, "0-1:2", "no parallel")]
    [InlineData("""[{"source": 0, "target": 1, "data": {"weight": 3}}]""", null, "0-1", "\"weight\" is ignored")]
    [InlineData("New York Boston {}\nBoston Salem {}\n", null, "Boston-Salem", "taken for a title")]
    [InlineData("New York Boston\nBoston Salem\n", null, "Boston-Salem", "taken for a title")]
    [InlineData("Hall,Room # 2\nHall,Lobby\n", null, "Hall-Lobby Hall-Room", "start of a comment")]
    public void A_guess_that_changes_the_graph_is_said(string content, string? format, string expected, string doubt)
    {
        var reading = Read(content, format);
        Assert.Equal(expected, reading.Brief);
        Assert.Contains(doubt, Assert.Single(reading.Messages));
    }

    [Theory]
    [InlineData("Bw", "lengths", "cannot apply")]
    [InlineData("Bw", "weighted", "cannot apply")]
    [InlineData("a b\nb c\n", "lengths", "cannot apply")]
    [InlineData("from,to,length\na,b,2\n", "weighted", "cannot apply")]
    [InlineData("a -> b : 2\n", "lengths", "cannot apply")]
    [InlineData("a -> a\n", "loops", "cannot apply")]
    [InlineData("from,to,length\na,b,2\n", null, "\"lengths\"")]
    [InlineData("from,to,length\na,b,1/3\nb,c,0.5\n", "lengths", "multiply every length by 6")]
    [InlineData("a b 2\nb b 1\n", "lengths loops", "multiply every length by 2")]
    [InlineData("a b 2\nb c -1\n", "lengths", "must be positive")]
    [InlineData("a b 99999999999\n", "lengths", "the limit")]
    [InlineData("from,to,multiplicity,length\na,b,99999999999,1\n", "lengths", "the limit")]
    [InlineData("a b 1\nb New York\n", "unweighted", "whole number")]
    [InlineData("[(0, 1, 0), (1, 2, 0), (2, 0, 0)]", "directed", "key of a NetworkX edge")]
    public void A_word_that_cannot_apply_is_an_error(string content, string? format, string cause) =>
        Assert.Contains(cause, Assert.Single(Read(content, format).Errors));

    [Theory]
    [InlineData("weighted lengths")]
    [InlineData("loops loopless")]
    [InlineData("edges directed undirected")]
    public void Words_of_one_kind_exclude_each_other(string format)
    {
        Assert.Contains("cannot be both", Assert.Throws<ChipFiringException>(() => Read("a b 2", format)).Message);
        var finished = Shell($"echo a b | chip gonality --format '{format}'");
        Assert.Matches("^chip: error: .*cannot be both.*\n$", finished.Errors);
    }

    [Fact]
    public void A_sweep_keeps_to_one_word_for_loops()
    {
        Write("d.s6", ":AH\n:AH\n");
        Output("chip gonality d.s6 --format loops --shard 1/2 --output 1.tsv");
        Output("chip gonality d.s6 --format loopless --shard 2/2 --output 2.tsv");
        Assert.Contains("different options", Shell("chip merge 1.tsv 2.tsv").Errors);
        Assert.Contains(
            "other options", Shell("chip gonality d.s6 --format loopless --shard 1/2 --output 1.tsv --resume").Errors);
    }

    private Reading Read(string content, string? format) => Reading.Of(Write("g.txt", content), format);

    private Reading Quietly(string content, string? format)
    {
        var reading = Read(content, format);
        Assert.Empty(reading.Messages);
        return reading;
    }
}
