using ChipScript.Formats;

namespace ChipScript.Tests;

public class WritingTests : Sandbox
{
    [Theory]
    [InlineData("json")]
    [InlineData("txt")]
    public void Divisors_scripts_and_orientations_come_back(string format)
    {
        var divisor = new Divisor(Families.ChainOfLoops([2, 3]), [long.MaxValue / 99, -3, 0, 1, 0]);
        var (script, orientation, path) =
            (-divisor.ReducingScript(), new Orientation(divisor.Graph, [(1, 0)]), PathTo($"x.{format}"));
        ChipFile.Save(divisor, path);
        Assert.Equal(divisor, ChipFile.LoadDivisor(path));
        ChipFile.Save(script, path);
        Assert.Equal(script, ChipFile.LoadScript(path));
        ChipFile.Save(orientation, path);
        Assert.Equal(orientation, ChipFile.LoadOrientation(path));
        Assert.Contains("holds an orientation, not a divisor",
            Assert.Throws<FileFormatException>(() => ChipFile.LoadDivisor(path)).Message);
    }

    [Theory]
    [InlineData("all.s6")]
    [InlineData("all.dgon")]
    [InlineData("all.json")]
    public void Streams_of_multigraphs_come_back(string name)
    {
        Graph[] graphs =
            [Families.Path(1), Families.Banana(3), Graph.FromEdges(4, [new(0, 2, 2)]), Graph.FromEdges(2, []),
            .. Enumerable.Range(2, 70).Select(Families.Cycle)];
        ChipFile.Save(graphs, PathTo(name));
        Assert.Equal(graphs, ChipFile.ReadGraphs(PathTo(name)));
    }

    [Theory]
    [InlineData("g.col", "p edge 3 3\ne 2 1\ne 2 1\ne 1 3\n")]
    [InlineData("g.gr", "p tw 3 3\n2 1\n2 1\n1 3\n")]
    public void DIMACS_and_PACE_number_the_vertices_from_1_unless_they_are_so_named(string name, string expected)
    {
        var graph = new GraphBuilder().AddEdge("2", "1", 2).AddEdge("1", "3").Build();
        ChipFile.Save(graph, PathTo(name));
        Assert.Equal(expected, Read(name));
        ChipFile.Save(new GraphBuilder().AddEdge("b", "a").AddVertex("lone").Build(), PathTo(name));
        Assert.Equal("graph { vertex 1, 2, 3; 1 -- 2 }", ChipFile.LoadGraph(PathTo(name)).ToString());
    }

    [Fact]
    public void GML_holds_a_multiplicity_too_great_to_repeat()
    {
        var graph = new GraphBuilder().AddEdge("a", "b", 1_000_000_000_000).AddEdge("b", "c", 2).Build();
        ChipFile.Save(graph, PathTo("g.gml"));
        Assert.Equal(graph, ChipFile.LoadGraph(PathTo("g.gml")));
    }

    [Fact]
    public void A_saved_DOT_picture_opens_as_its_graph()
    {
        var graph = new GraphBuilder().AddEdge("v1", "a \"b\"\t\\ &amp;#9;\n", 7).AddEdge("v1", "v0", 2).AddVertex("")
            .Build();
        object[] values = [graph, Divisor.Of(graph, ("v0", -2)), new Orientation(graph, [(1, 0)])];
        Assert.All(values, value => Assert.Equal(graph, FileReader.Parse<Graph>(Drawing.Pictures.Draw(value, "dot"))));
    }

    [Needs("nauty-genrang", "nauty-copyg", "nauty-geng")]
    public void Codes_are_those_of_nauty()
    {
        Output("for n in 1 2 4 5; do nauty-geng -q $n; done > all.g6; for n in 8 16 17 62 63 64 130; do nauty-genrang -q -g -S1 -e9 $n 40; done >> all.g6");
        string[] dense = Read("all.g6").Split('\n')[..^1], sparse = Output("nauty-copyg -sq all.g6").Split('\n')[..^1];
        Assert.Equal(dense, sparse.Select(code => Graph6.Format(Graph6.Parse(code))));
        Assert.Equal(sparse, dense.Select(code => Graph6.FormatSparse(Graph6.Parse(code))));
        Assert.All(Output("nauty-genrang -q -S1 -r5 -m3 6 20").Split('\n')[..^1], code =>
            Assert.Equal(15, Graph6.Parse(code).EdgeCount));
        Assert.Equal(Families.Path(260_000), Graph6.Parse(Graph6.FormatSparse(Families.Path(260_000))));
    }

    [Fact]
    public void Lists_save_as_tables_in_which_formulas_stay_text()
    {
        Scripts.Run($"""
            let rows = tally(["=SUM(A1)", "b,c", "-1x"])
            save(rows, r"{PathTo("t.csv")}"); save(rows, r"{PathTo("t.json")}"); save([[1, -2], [10^20]], r"{PathTo("m.tsv")}")
            """);
        Assert.Equal("value,count\n'-1x,1\n'=SUM(A1),1\n\"b,c\",1\n", Read("t.csv"));
        Assert.Equal("b,c", System.Text.Json.JsonElement.Parse(Read("t.json"))[2].GetProperty("value").GetString());
        Assert.Equal("1\t-2\n100000000000000000000\n", Read("m.tsv"));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    public void Rows_without_cells_and_decimals_come_back(string kind)
    {
        string path = PathTo($"t.{kind}");
        Assert.Equal("""[[], ["2"], [], [""], ["-1.50", "-x"]]""" + "\n", Scripts.Run($"""
            save([[], ["2"], [], [""], [decimal(-1.5, 2), "-x"]], r"{path}"); load_rows(r"{path}")
            """));
        Assert.Contains("\n-1.50", File.ReadAllText(path));
    }

    [Fact]
    public void A_list_that_cannot_keep_the_order_of_the_vertices_says_so()
    {
        Assert.Equal("[0, 1, 2, 3]\n", Output("""chip -e 'save(cycle(4), "c.csv"); vertices(load_graph("c.csv"))'"""));
        var finished = Shell("""
            chip -e 'let G = graph { vertex a, b, c; a -- c -- b }; save(G, "g.csv"); save(G, "g.json")'
            chip convert g.json g.edges
            """);
        Assert.Matches("(?s)warning: g.csv: .*another order.*warning: g.edges: .*another order", finished.Errors);
    }

    [Fact]
    public void Saved_source_runs_whatever_variables_are_around()
    {
        ChipFile.Save(Divisor.Of(new GraphBuilder().AddEdge("n", "{\"}\r.", 2).Build(), ("n", -1)), PathTo("d.chip"));
        Assert.Equal("{n: -1} 1\n", Scripts.Run($"let n = 1\nuse r\"{PathTo("d.chip")}\"\nprint D, genus(G)"));
    }
}
