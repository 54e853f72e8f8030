using System.Text;
using ChipScript.Formats;

namespace ChipScript.Tests;

/// <summary>Files as other programs and people write them, read without naming a format.</summary>
public class RecognitionTests : Sandbox
{
    private const string Triangle = "0-1 0-2 1-2";
    private const string Path = "1-2 2-3";

    [Theory]
    [InlineData("source,target,multiplicity,note\nA,B,1,first\nA,C,2,second\nB,C,1,\n", "A-B A-C:2 B-C")]
    [InlineData("Source,Target,Type,Id,Count\na,b,Undirected,7,1\nb,c,Undirected,8,2\n", "a-b b-c:2")]
    [InlineData("#,source,target\n1,5,6\n2,6,7\n", "5-6 6-7")]
    [InlineData("source,target,note\na,b,\"two\n\n# \"\"lines\"\"\"\nb,c,x\n", "a-b b-c")]
    [InlineData("source,target\n#1,#2\n# a comment\n#2,x\n", "#1-#2 #2-x")]
    [InlineData("source\ttarget\n#x\t#y\n#y\tz\n", "#x-#y #y-z")]
    [InlineData("\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n", Path)]
    [InlineData("A path with a middle\nA B\nB C\n", "A-B B-C")]
    [InlineData("v1 v2\nv3 v4\n", "v1-v2 v3-v4")]
    [InlineData("Graphs\n1 2\n2 3\n#3 1\n", Path)]
    [InlineData("1.000000000000000000e+00 2.000000000000000000e+00\n2.000000e+00 3.000000e+00\n", Path)]
    [InlineData("a b {'multiplicity': 2, 'color': '#f00'}\nb c {'color': 'blue'}\n", "a-b:2 b-c")]
    [InlineData("a,b,{'at': (1, 2), 'multiplicity': np.float64(2.0)}\nb,c,{}\n", "a-b:2 b-c")]
    [InlineData("(0, 0) (1, 0)\n(0, 0) (0, 1)\n", "(0, 0)-(0, 1) (0, 0)-(1, 0)")]
    [InlineData("{1,2}\t{3,4}\n{3,4}\t{1,5}\n", "{1,2}-{3,4} {1,5}-{3,4}")]
    [InlineData("1 -- 2\n2 <-> 3\n", Path)]
    [InlineData("1 - 2\n2 - 3\n", Path)]
    [InlineData("0-1, 1-2, 2-0", Triangle)]
    [InlineData("My graph\na--b--c;\n\"d e\" -- c : 3\n", "a-b b-c c-d e:3")]
    [InlineData("source,target,count\nHall,Room # 2,3\nRoom # 3,Hall,2\nHall,a,1 # one\n",
        "Hall-Room # 2:3 Hall-Room # 3:2 Hall-a")]
    [InlineData("A &amp; B,C\nC,D &amp; E\n", "A &amp; B-C C-D &amp; E")]
    [InlineData("Ash, J;Bell, K\nBell, K;Cox, L\n", "Ash, J-Bell, K Bell, K-Cox, L")]
    [InlineData("a b {'on': datetime.date(2020, 1, 2), 'by': <Person at 0x1f>, 'low': -inf}\n", "a-b")]
    public void Edge_lists(string content, string expected) => Reads("g.txt", content, expected);

    [Theory]
    [InlineData("g.txt", "p edge 3 2\ne 1 2\ne 2 3\n", Path)]
    [InlineData("g.edges", "c FILE: x\nc\np col 3 2\nn 1 5\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", Path)]
    [InlineData("g.gr", "p tw 4 2\n1 2\nc note\n2 3\n", "1-2 2-3 4")]
    [InlineData("g.col", "c 1\np edge 2 1\ne 1 2\nc 2\np edge 3 2\ne 1 2\ne 2 3\n", "1-2 | 1-2 2-3")]
    [InlineData("g.in", "#1\n2 1\n0 1\n", "0-1")]
    [InlineData("g", "#1\n3 3\n0 1\n0 2\n1 2\n% two\n2 1\n0 1\n", $"{Triangle} | 0-1")]
    [InlineData("g", "3 3\n3 3\n0 1\n0 2\n1 2\n2 2\n2 1\n0 1\n", $"{Triangle} | 0-1")]
    [InlineData("g.in", "p edge 2 1\n2 1\n0 1\n", "0-1")]
    [InlineData("g.txt", "3 3  0 1 2 0 2 1 1 2 1\n2 1  0 1 3\n", "0-1:2 0-2 1-2 | 0-1:3")]
    [InlineData("g.lst", "1: 2\n2: 1 3\n3: 2\n\n1: 2\n2: 1\n3:\n", "1-2 2-3 | 1-2 3")]
    [InlineData("g.adjlist", "0 1 2\n1 2\n", Triangle)]
    [InlineData("g.txt", "#me.py\n# GMT Mon Jan  5 10:00:00 2026\n# \n0 1 2\n1 2\n2\n", Triangle)]
    [InlineData("g.txt", "%%MatrixMarket matrix coordinate pattern symmetric\n%\n3 3 2\n2 1\n3 2\n", Path)]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n2 1 1.0\n1 2 1.0\n", "1-2")]
    [InlineData("g.mtx", "%%MatrixMarket matrix array integer symmetric\n3 3\n1\n-1\n0\n2\n-1\n1\n", Path)]
    [InlineData("g.txt", "3 3\n0 1  0 2  1 2\n", Triangle)]
    [InlineData("g.txt", "2 0\n\n2 1\n0 1\n3 3\n0 1  0 2\n1 2\n", $"0 1 | 0-1 | {Triangle}")]
    public void Lists_with_headers(string name, string content, string expected) => Reads(name, content, expected);

    [Theory]
    [InlineData("2,-1,-1\n-1,2,-1\n-1,-1,2\n", Triangle)]
    [InlineData("1,-1\n-1,1\n", "0-1")]
    [InlineData(",a,b\na,-2,2\nb,2,-2\n", "a-b:2")]
    [InlineData("3\n011\n101\n110\n", Triangle)]
    [InlineData("0 1\n1 0\n\n0 1 1\n1 0 1\n1 1 0\n", $"0-1 | {Triangle}")]
    [InlineData("[0 1 1]\n[1 0 1]\n[1 1 0]\n\n[0 2 0]\n[2 0 1]\n[0 1 0]\n", $"{Triangle} | 0-1:2 1-2")]
    [InlineData("{{0, 1, 1}, {1, 0, 1}, {1, 1, 0}}", Triangle)]
    [InlineData("[[0. 1. 1.]\n [1. 0. 1.]\n [1. 1. 0.]]", Triangle)]
    [InlineData("array([[0, 1, 1],\n       [1, 0, 1],\n       [1, 1, 0]], dtype=int8)", Triangle)]
    [InlineData("A = [0 1 1; 1 0 1; 1 1 0];", Triangle)]
    public void Matrices(string content, string expected) => Reads("g.txt", content, expected);

    [Theory]
    [InlineData("(1, 2)\n(2; 3)\n", Path)]
    [InlineData("[(1, 2, None), (2, 3, 'x')]", Path)]
    [InlineData("[('a', 'b', 2)]\n[('a', 'b', {'multiplicity': 3})]\n", "a-b:2 | a-b:3")]
    [InlineData("[((0, 0), (0, 1))]", "(0, 0)-(0, 1)")]
    [InlineData("Graph({0: [1, 2], 1: [2]})", Triangle)]
    [InlineData("{\"1\": [2], \"2\": [1, 3], \"3\": [2]}", Path)]
    [InlineData("{0: {1: 2}, 1: {0: 2}}", "0-1:2")]
    [InlineData("Graph[{1 <-> 2, UndirectedEdge[2, 3]}]", Path)]
    [InlineData("""[{"from": 1, "to": 2, "multiplicity": 2}, {"from": 2, "to": 3}]""", "1-2:2 2-3")]
    [InlineData("""{"graph": {}, "nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]}""", "0-1")]
    [InlineData("""{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}""", "a-b")]
    [InlineData("graph [ node [ id 1 label \"Zo&#235;\" ] node [ id 2 label \"b\" ] edge [ source 1 target 2 ] ]",
        "Zoë-b")]
    [InlineData("Creator \"me\"\ngraph\n[\nnode [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 multiplicity 3 ] ]",
        "1-2:3")]
    [InlineData("/* mine */ graph { a -- {b c}; subgraph s { edge [multiplicity=2] b:n -- c } d }", "a-b a-c b-c:2 d")]
    [InlineData("strict graph \"g\" {\n\"a b\";\n\"a b\" -- c [multiplicity=\"2.0\"];\nc -- \"a b\";\n}", "a b-c:2")]
    [InlineData("graph { 0 [name=a]; 1 [name=b]; 1 -- 0 }\ngraph G2 {\n0--1;\n}", "a-b | 0-1")]
    [InlineData("""
        <graphml><key id="v" for="node" attr.name="name"/><graph edgedefault="undirected">
        <node id="n0"><data key="v">a</data></node><node id="n1"><data key="v">b</data></node>
        <edge source="n0" target="n1"/></graph></graphml>
        """, "a-b")]
    [InlineData("""{"nodes": [{"ID": 7, "id": "a", "age": NaN, "top": -Infinity}, {"id": "NaN"}], "links": []}""",
        "NaN a")]
    [InlineData("graph [ node [ id 0 ID 7 name 1 name 2 ] node [ id 1 ID 8 ] edge [ source 0 target 1 ] ]", "0-1")]
    [InlineData("graph { a -- b [key=k]; b -- a [key=k, color=red]; a -- b [key=j]; a -- b }", "a-b:3")]
    [InlineData("graph { subgraph s { a } subgraph s { b } subgraph s { } -- c }", "a-c b-c")]
    [InlineData("graph { a [label=<<b>x</b>>]; a -- b }", "a-b")]
    [InlineData("Graph('Bw')", Triangle)]
    [InlineData("G = DiGraph(\"BSO\")", "0>1 1>0 2>1")]
    [InlineData("Graph{0 => {1, 2}, 1 => {0, 2}, 2 => {0, 1}}", Triangle)]
    [InlineData("o1 = Graph{1 => {2}   }\n           2 => {1, 3}\n           3 => {2}\n\no1 : Graph\n", Path)]
    [InlineData("Digraph{1 => set {2}, 2 => set {}}", "1>2")]
    [InlineData("Graph[{1, 2, 3, 4}, {UndirectedEdge[1, 2], 2 <-> 3}]", "1-2 2-3 4")]
    [InlineData("Graph[{1, 2}, {2 -> 1}]", "2>1")]
    public void Nested_values(string content, string expected)
    {
        Reads("g.txt", content, expected);
        if (!expected.Contains('|'))
            Assert.Equal(expected, Reading.Describe(FileReader.Parse<Graph>(content)));
    }

    [Theory]
    [InlineData("a b 1 heavy\nb c 1\nc a 1\n", 1, "an edge is")]
    [InlineData("a;b\nb,c\nc,a\n", 1, "an edge is")]
    [InlineData("a,z,1,x\nb,c,1\nc,a,1\n", 1, "an edge is")]
    [InlineData("Alice\tBob\t#DIV/0!\nBob\tCarol\t1\n", 1, "\"#DIV/0!\"")]
    [InlineData("a,b\n#N/A,c\n", 2, "\"#N/A\"")]
    [InlineData("1,2\n2,NaN\n", 2, "\"NaN\"")]
    [InlineData("NaN,1,2,1\n1,0,1,0\n2,1,0,1\n1,0,1,0\n", 1, "\"NaN\"")]
    [InlineData("0*,1,1,1\n1,0,1,1\n1,1,0,1\n1,1,1,0\n", 1, "\"0*\"")]
    [InlineData("source,target\n", 1, "no edge below")]
    [InlineData("u,v\n", 1, "a heading or an edge")]
    [InlineData("source,target\na,b\nsource,target\nb,c\n", 3, "again")]
    [InlineData("source,target,note\na,b,see 1,2\n", 2, "4 cells")]
    [InlineData("source,target\na,b\n#see,below\n", 3, "a comment or an edge")]
    [InlineData("1 2\n2 3\n3 1\nTotal 3\n", 4, "a heading or an edge")]
    [InlineData("1 2\nc note\n2 3\n3 1\n", 2, "a heading or an edge")]
    [InlineData("1 2\n2, 3\n3 1\n", 2, "does not look like a vertex")]
    [InlineData("1 => 2\n2 => 3\n", 1, "does not look like a vertex")]
    [InlineData("4 3\n1 2\n2 3\n3 4\n", 1, "\"counted\" for the first, or \"edges\"")]
    [InlineData("4 6\n1 2\n1 3\n1 4\n", 1, "but 3 edges follow")]
    [InlineData("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", 1, "METIS")]
    [InlineData("e 1 2\ne 2 0\n", 1, "DIMACS without")]
    [InlineData("p edge 9999999 5\ne 1 2\n", 1, "announces 5 edges, but 1")]
    [InlineData("<graphml><graph>\n<node id='g'><graph/></node></graph></graphml>", 2, "nested graphs")]
    [InlineData("{\"nodes\": [1, 2],\n\"links\": [[1, 2, {\"weight\": NaN}]]}", 2, "\"NaN\"")]
    [InlineData("Graph[{1, 2}, {1 <-> 2}, EdgeWeight -> {3}]", 1, "cannot be read")]
    [InlineData("p edge 3\ne 1 2\ne 2 3\n", 1, "VERTICES EDGES")]
    [InlineData("p tw 4 6\n1 2\n1 3\n1 4\n2 3\n", 1, "announces 6 edges, but 4")]
    [InlineData("p edge 3 1\ne 1 4\n", 2, "no vertex 4")]
    [InlineData("p edge 99999999999 1\ne 1 4\n", 1, "the limit")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n", 2, "announces 2")]
    [InlineData("3 3  0 1 2 0 2 1 1 2\n2 1  0 1 3\n", 1, "announces 3")]
    [InlineData("1: 2 3\n2: 1 3\n", 1, "not symmetric")]
    [InlineData("3 -1 -1 0\n-1 3 -1 0\n-1 -1 3 0\n0 0 0 1\n", 1, "whole Laplacian")]
    [InlineData("[[0 1 ... 0]\n [1 0 ... 1]]", 1, "not printed")]
    [InlineData("[(0, 1),\n(1, 2)\n", 1, "never closed")]
    [InlineData("[(0, 1, 0), (0, 1, 1)]", 1, "key of a NetworkX edge")]
    [InlineData("{\"source\": [0, 1], \"target\": [1, 2]}", 1, "unknown key")]
    [InlineData("graph [\nnode [ id 1 ] node [ id 2 ]\nsource 1 target 2 ]\nedge [ ] ]", 4, "outside any graph")]
    [InlineData("graph {\na -- b }\nb -- c }", 3, "expected")]
    [InlineData("graph G {\n a -- b : 2\n}", 2, "ChipScript and not DOT")]
    public void What_fits_no_reading_or_two_is_an_error(string content, int line, string cause)
    {
        string error = Reading.Of(Write("g.txt", content)).Errors[0];
        Assert.StartsWith($"{PathTo("g.txt")}:{line}: ", error);
        Assert.Contains(cause, error);
    }

    [Theory]
    [InlineData("counted", "1-2 2-3 3-4")]
    [InlineData("edges", "1-2 2-3 3-4:2")]
    public void Counts_in_the_first_row_are_read_as_the_format_says(string format, string expected) =>
        Assert.Equal(expected, Reading.Of(Write("g.txt", "4 3\n1 2\n2 3\n3 4\n"), format).Brief);

    [Theory]
    [InlineData("0 1\n1 0\n1 2\n2 1\n2 0\n0 2\n", "0-1:2 0-2:2 1-2:2", "give the format \"undirected\"")]
    [InlineData("p edge 2 2\ne 1 2\ne 2 1\n", "1-2:2", "both directions")]
    [InlineData("Town,Other,Miles\na,b,5\nb,c,7\n", "a-b:5 b-c:7", "\"Miles\" is taken to count")]
    [InlineData("source,target\na,b\n#b,c\nc,a\n", "a-b a-c", "taken for a comment")]
    [InlineData("source,target\n#a,b\nb,c\n", "#a-b b-c", "taken for an edge")]
    [InlineData("Cycle 3\n1 2\n2 3\n", "1-2 2-3 3-Cycle", "a heading or an edge")]
    [InlineData("\"(0\",\"1)\"\n", "(0-1)", "parts of the names")]
    [InlineData("a b {'value': 3}\n", "a-b", "\"value\" is ignored")]
    [InlineData("graph { rankdir=LR; a -- b [weight=9] }", "a-b:9", "\"unweighted\" to ignore it")]
    [InlineData("graph { a -- b [label=3] }", "a-b", "\"label\" is ignored")]
    [InlineData("e 1 2\ne 2 3\n", "1-e:2 2-e:3", "DIMACS without")]
    [InlineData("a: b 2\n", "a:-b:2", "\"adjlist\"")]
    [InlineData("source target label weight\na b  2\n", "a-b", "\"label\" is ignored")]
    [InlineData("1 ~ 2\n2 ~ 3\n", "1-~:2 2-~:3", "write -- instead")]
    [InlineData("1 2 1\n2 NaN 1\n", "1-2 2-NaN", "may lack a number")]
    [InlineData("parent,child\nAnn,Bob\nDee,Eve\n", "Ann-Bob Dee-Eve child-parent", "a heading or an edge")]
    [InlineData("parent child\nAnn Bob\n", "Ann-Bob child-parent", "a heading or an edge")]
    [InlineData("x,y\nAnn,Bob\nBob,Cy\n", "Ann-Bob Bob-Cy x-y", "a heading or an edge")]
    [InlineData("0,1\nAnn,Bob\nBob,Cy\n", "0-1 Ann-Bob Bob-Cy", "a heading or an edge")]
    [InlineData("source,target\n% fat,b\nb,c\n", "b-c", "taken for a comment")]
    [InlineData("source,target\nHall,Room # 2\n", "Hall-Room", "the start of a comment")]
    [InlineData("Hall,Room # 2,3\nHall,a,1\n", "Hall-Room # 2:3 Hall-a", "part of a name")]
    [InlineData("a,b;c\nc;a,d\n", "a,b-c a,d-c", "\"sep=,\"")]
    public void A_doubtful_reading_comes_with_a_warning(string content, string expected, string doubt)
    {
        var reading = Reading.Of(Write("g.txt", content));
        Assert.Equal(expected, reading.Brief);
        Assert.Contains(doubt, Assert.Single(reading.Messages));
    }

    [Fact]
    public void An_extension_does_not_vouch_for_a_first_row() => Assert.Contains(
        "a heading or an edge",
        Assert.Single(Reading.Of(Write("g.edges", "parent child\nAnn Bob\nBob Cy\nCy Ann\n")).Warnings));

    [Fact]
    public void Warnings_reach_the_user_once_and_the_remedy_works()
    {
        string path = Write("both.txt", "0 1\n1 0\n1 2\n2 1\n2 0\n0 2\n");
        var (output, warnings) = Scripts.Try($"""for i in 1..2 {"{"} print genus(load_graph(r"{path}")) {"}"}""");
        Assert.Equal("4\n4\n", output);
        Assert.True(Assert.Single(warnings).IsWarning);
        var finished = Shell(
            "chip gonality both.txt; chip convert both.txt x.s6; chip gonality both.txt --format undirected");
        Assert.Equal("1\t3\t4\t3\n1\t3\t1\t2\n", finished.Output);
        Assert.Equal(2, finished.Errors.Split("chip: warning: both.txt: every edge").Length - 1);
    }

    [Theory]
    [InlineData("*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2\n", "Pajek")]
    [InlineData("1 a\n2 b\n#\n1 2\n", "TGF")]
    [InlineData("<?xml version='1.0'?><gexf/>", "GEXF")]
    [InlineData("PK\u0003\u0004\0\0[Content_Types].xml", ".xlsx")]
    [InlineData("PK\u0003\u0004\0\0g.txt", "unzip")]
    [InlineData("\u00FD7zXZ\0", "xz -d")]
    [InlineData("BZh91AY&SY", "bzip2 -d")]
    public void Other_formats_are_refused_by_name(string content, string name) =>
        Assert.Contains(name, Assert.Single(Reading.Of(Write("g.dat", content, Encoding.Latin1)).Errors));

    [Theory]
    [InlineData(1251, "Москва Казань", true)]
    [InlineData(1251, "Б В", true)]
    [InlineData(932, "東京 大阪", true)]
    [InlineData(936, "北京 上海", true)]
    [InlineData(1252, "ZoÃ« aéb", true)]
    [InlineData(1252, "Zoë Größe", false)]
    [InlineData(1252, "Conceição d’Été", false)]
    public void Bytes_that_are_unlikely_as_Windows_1252_get_a_warning(int codePage, string content, bool warns)
    {
        var reading = Reading.Of(Write("g.txt", content, CodePagesEncodingProvider.Instance.GetEncoding(codePage)));
        Assert.Equal((1, warns), (reading.Graphs.Count, reading.Warnings.Exists(text => text.Contains("UTF-8"))));
    }

    [Theory]
    [InlineData("windows-1251", 1251, "Юг")]
    [InlineData("cp1251", 1251, "Юг")]
    [InlineData("Shift_JIS", 932, "東京")]
    public void XML_says_its_own_encoding(string name, int codePage, string vertex)
    {
        string xml = $"<?xml version='1.0' encoding='{name}'?><graphml><graph><node id='{vertex}'/></graph></graphml>";
        var reading = Reading.Of(Write("g.graphml", xml, CodePagesEncodingProvider.Instance.GetEncoding(codePage)));
        Assert.Equal((vertex, 0), (reading.Brief, reading.Messages.Count()));
    }

    [Theory]
    [InlineData("", "p edge 2 1\ne 1 2\n")]
    [InlineData("", "#\n3 2\n0 1\n1 2\n")]
    [InlineData("", "2 1  0 1 3\n")]
    [InlineData("", "1: 2\n2: 1\n\n")]
    [InlineData("", "0 1 1\n1 0 1\n1 1 0\n\n")]
    [InlineData("", "[(0, 1), (1, 2)]\n")]
    [InlineData("", "graph { a -- b }\n")]
    [InlineData("", "graph [ node [ id 1 ] ]\n")]
    [InlineData("[", "{\"vertices\": [1]},\n")]
    [InlineData("<graphml>", "<graph><node id='a'/></graph>\n")]
    public void Many_graphs_are_read_as_they_are_asked_for(string start, string graph)
    {
        string path = Write("g.txt", start + string.Concat(Enumerable.Repeat(graph, 2000)) + "\0");
        Assert.Equal(50, ChipFile.ReadGraphs(path).Take(50).Count());
        Assert.Contains("not a text file", Reading.Of(path).Errors[^1]);
    }

    [Fact]
    public void Any_table_loads_as_rows_of_text() => Assert.Equal(
        [["#", "name", ""], ["1", "two\nlines", "(a"], ["# 2", "=x", ""]],
        Table.Load(Write("t.csv", "#,name,\n1,\"two\nlines\",(a\n\n# 2,'=x,\n")));

    private void Reads(string name, string content, string expected)
    {
        var reading = Reading.Of(Write(name, content));
        Assert.Empty(reading.Messages);
        Assert.Equal(expected, reading.Brief);
    }
}
