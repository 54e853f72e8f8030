using System.IO.Compression;
using System.Text;
using ChipScript.Formats;

namespace ChipScript.Tests;

public class ReadingTests : Sandbox
{
    private const string Text = "VERTICES: Zoë, New York, c\nEDGE: Zoë, New York, 2\nEDGE: New York, c, 1\n";

    private static readonly Graph Expected = new GraphBuilder().AddEdge("Zoë", "New York", 2).AddEdge("New York", "c")
        .Build();

    [Theory]
    [InlineData("g.txt",
        "My graph\n\n# a comment\nvertices: Zoë; New York; c;\r\nEdge : Zoë , New York , 2.0  # heavy\rEDGE: New York, c,\n")]
    [InlineData("g.json",
        "// mine\n{\"Name\": \"g\", \"VERTICES\": [\"Zoë\", \"New York\", \"c\",],\n\"edges\": [[\"Zo\\u00eb\", \"New York\", 2.0], [\"New York\", \"c\"]],}")]
    [InlineData("g.csv", "Zoë,New York,2\nNew York,c")]
    [InlineData("g.csv", "sep=;\nFriends;;\nFrom;To;Weight\n;;\n\"Zoë\"; New York ;2,0\nNew York;c;\n")]
    [InlineData("g.csv", ",Person,Friend,Ties\n,Zoë,New York,1\n,New York,Zoë,1\n,c,New York,1e0\n")]
    [InlineData("g.csv", ",Weight,Note,Target,Source\n0,2,x,Zoë,New York\n1,,,New York,c\n")]
    [InlineData("g.tsv", "source\ttarget\nZoë\tNew York\t2\t\nNew York\tc\n")]
    [InlineData("g.txt", "% from NetworkX\nZoë   \"New York\" {'weight': 2}\n\"New York\" c {}\n")]
    [InlineData("g.csv", "Adjacency\n,Zoë,New York,c\nZoë,0,2,0\nNew York,2,0,1\nc,0,1,0\n")]
    [InlineData("g.csv", "Zoë,New York,c\n0,2,0\n2,0,1\n0,1,0\n")]
    [InlineData("g",
        "\n<?xml version='1.0' encoding='utf-8'?><graphml xmlns='http://graphml.graphdrawing.org/xmlns'><key id='d0' for='edge' attr.name='weight'/><graph edgedefault='undirected'><node id='Zoë'/><node id='New York'/><node id='c'/><edge source='Zoë' target='New York'><data key='d0'>2.0</data></edge><edge source='c' target='New York'/></graph></graphml>")]
    public void Untidy_files_read_like_clean_ones(string name, string content) =>
        Assert.Equal(Expected, ChipFile.LoadGraph(Write(name, content)));

    [Theory]
    [InlineData(">>graph6<<Bg \r\n")]
    [InlineData("# a path\n>>sparse6<<:Bd")]
    [InlineData("A path\n3 2\n\n0 1\n1 2.0\n")]
    [InlineData("0 1 0\n1 0 1\n0 1 0\n")]
    [InlineData("The matrix\n0.000e+00 1.000e+00 0\n1 0 1\n0 1 0\n")]
    [InlineData(",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n")]
    [InlineData("u v\n0.0 1.0\n1 2\n")]
    public void The_content_shows_the_format(string content) =>
        Assert.Equal(Families.Path(3), ChipFile.LoadGraph(Write("path.txt", content)));

    [Fact]
    public void Every_encoding_reads_alike_compressed_or_not()
    {
        Encoding[] encodings =
            [new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false),
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!];
        Assert.All(encodings, encoding =>
        {
            string path = Write("g.txt", Text.Replace("\n", "\r\n"), encoding);
            using (var packed = new GZipStream(File.Create(path + ".gz"), CompressionLevel.Fastest))
                packed.Write(File.ReadAllBytes(path));
            Assert.Equal((Expected, Expected), (ChipFile.LoadGraph(path), ChipFile.LoadGraph(path + ".gz")));
            Assert.Equal("Zoë\n", Scripts.Run(
                Language.Diagnostics.SourceFile.Load(Write("s.chip", "let é = \"Zoë\"\r\né\r\n", encoding))));
        });
    }

    [Theory]
    [InlineData("g.txt", Text + "EGDE: a, b\n", 4, "expected a line")]
    [InlineData("g.txt", Text + "EDGE: c, d, 1\n", 4, "not among the listed")]
    [InlineData("g.txt", Text + "EDGE: c, c\n", 4, "loop")]
    [InlineData("g.txt", Text + "EDGE: c, Zoë, 0\n", 4, "at least 1")]
    [InlineData("g.txt", Text + "DEGREE: c, 1\nDEGREE: c, 2\n", 5, "twice")]
    [InlineData("g.txt", Text + "DEGREE: c, 99999999999999999999\n", 4, "64 bits")]
    [InlineData("g.txt", Text + "ORIENTED: c, Zoë\n", 4, "no edge")]
    [InlineData("g.json", "{\"vertices\": [\"a\", \"b\"],\n\"edges\": [[\"a\", \"b\", 1.5]]}", 2, "whole number")]
    [InlineData("g.json", "{\"vertices\": [],\n\"egdes\": []}", 2, "unknown key")]
    [InlineData("g.json", "{\n\"vertices\" [", 2, "not valid JSON")]
    [InlineData("g.csv", "0,1\n1,0\n", 1, "matrix or an edge list")]
    [InlineData("g.csv", "Person,Friend\nAl,Bo\nBo,Cy\n", 1, "heading or an edge")]
    [InlineData("g.csv", "a,b,1\nb,c,\"1,000\"\n", 2, "ambiguous")]
    [InlineData("g.csv", "source,target,length\na,b,3\n", 1, "counts edges")]
    [InlineData("g.csv", "source,target,weight\n,b,3\n,c,1\n", 2, "an edge is")]
    [InlineData("g.csv", "a,b,x\nb,c,1\n", 1, "whole number")]
    [InlineData("g.csv", "a,b\nb,c\nc\n", 3, "an edge is")]
    [InlineData("g.csv", "a,b\nb,\"c\n", 2, "never closed")]
    [InlineData("g.csv", "0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,2,0\n", 4, "not symmetric")]
    [InlineData("g.in", "huge\n1000000000 1\n0 1\n", 2, "the limit")]
    [InlineData("g.in", "short\n4 3\n0 1\n1 2\n", 2, "announces 3")]
    [InlineData("g.s6", "\n:~~?zekg?", 2, "the limit")]
    [InlineData("g.g6", "Bg\nBg\n", 2, "second graph")]
    [InlineData("g.g6", "Dh", 1, "characters")]
    public void What_cannot_be_understood_is_named_with_its_line(string name, string content, int line, string cause)
    {
        string message = Assert.Throws<FileFormatException>(() => ChipFile.LoadGraph(Write(name, content))).Message;
        Assert.StartsWith($"{PathTo(name)}:{line}: ", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_named_format_settles_the_doubt()
    {
        string path = Write("g.csv", "0,1\n1,0\n");
        Assert.Equal((Families.Banana(1), Families.Banana(2)),
            (ChipFile.LoadGraph(path, "matrix"), ChipFile.LoadGraph(path, "edges")));
    }

    [Fact]
    public void A_compressed_file_that_was_cut_short_is_an_error()
    {
        ChipFile.Save(Enumerable.Range(5, 200).Select(Families.Cycle), PathTo("all.g6.gz"));
        File.WriteAllBytes(PathTo("cut.g6.gz"), File.ReadAllBytes(PathTo("all.g6.gz"))[..^30]);
        Assert.Contains("cut short", Shell("chip convert cut.g6.gz out.s6").Errors);
        Assert.False(File.Exists(PathTo("out.s6")));
    }
}
