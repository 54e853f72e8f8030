using ChipScript.Formats;

namespace ChipScript.Tests;

/// <summary>Random graphs with odd names come back from every format the same, or with a message.</summary>
public class RoundTripTests : Sandbox
{
    private static readonly string[] OddNames =
    [
        "a", "Zoë", "New York", "1", "2.0", "-3", "-1.5", "=1+1", "'=x", "@", "a,b", "a;b", "\"q\"", "#1", "x #y",
        "Room # 2", " pad ", "", "a\nb", "<&>", "source", "target", "%", "% fat", "EDGE:", "{}", "\t", "a\tb",
        "multiplicity", "e", "p", "edge", "NaN", "#N/A", "Err:502", "(0, 1)", "(a", "b)", "[1", "--", "a->b", "1:",
        "graph", "*Vertices", "...", "&amp;", "𝔾", "<->", "→", "~", "a\u00A0b", "a\u2003b", "a\u0085b", "\\", "x\\n",
        "sep=;", "//", "\u0001", "dl", "type", "hcp", "<graphml>", "Graph('Bw')", "weight", "length", "vertex",
    ];

    // Readers look at the first 2 to 11 lines, and at the last 100.
    private static readonly int[] Sizes = [2, 3, 3, 4, 4, 5, 6, 8, 9, 11, 12, 99, 100, 101, 102, 205];

    [Theory]
    [InlineData("g.json", null, true)]
    [InlineData("g.graphml.gz", null, false)]
    [InlineData("g.gml", null, true)]
    [InlineData("g.txt", null, false)]
    [InlineData("g.csv", null, false)]
    [InlineData("g.tsv", null, false)]
    [InlineData("g.edges", null, false)]
    [InlineData("g.txt", "edges", false)]
    [InlineData("g.txt", "csv", false)]
    [InlineData("g.csv", "matrix", false)]
    [InlineData("g.matrix", null, false)]
    public void What_is_saved_reads_back_without_a_word_or_is_refused_with_the_old_file_intact(
        string name, string? format, bool holdsAnyName)
    {
        var random = new Random(1);
        int saved = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            var graph = RandomGraph(random, trial < 3 * Sizes.Length ? Sizes[trial / 3] : random.Next(2, 6));
            string path = Write(name, "old");
            List<string> warnings = [];
            if (Record.Exception(() => FileWriter.Write(path, format, [graph], warnings.Add)) is { } refusal)
            {
                Assert.Contains("cannot hold", Assert.IsType<FileFormatException>(refusal).Message);
                Assert.Equal(("old", 1), (Read(name), Directory.GetFiles(Folder).Length));
                continue;
            }

            // Without its extension or a header, a list may truly be a matrix or DIMACS too.
            var reading = Reading.Of(path);
            if (format == "edges" && reading.Messages.Any(message => message.Contains("give the format \"edges\"")
                || message.Contains("or \"edges\"") || message.Contains("may lack a number")))
                reading = Reading.Of(path, format);
            Assert.True(!reading.Messages.Any() && reading.Graphs.SequenceEqual([graph]), Report(path, reading));
            Assert.Equal(warnings.Count == 0, reading.Graphs[0].Names.SequenceEqual(graph.Names));
            saved++;
        }

        Assert.InRange(saved, holdsAnyName ? 400 : 60, 400);
    }

    [Theory]
    [InlineData("g6")]
    [InlineData("s6")]
    [InlineData("dgon")]
    [InlineData("col")]
    [InlineData("gr")]
    public void Formats_without_names_keep_the_order(string extension)
    {
        var random = new Random(2);
        foreach (int size in Sizes)
        {
            var graph = RandomGraph(random, size, mostParallel: extension == "g6" ? 1 : 2);
            ChipFile.Save(graph, PathTo($"g.{extension}"));
            var reading = Reading.Of(PathTo($"g.{extension}"));
            Assert.Empty(reading.Messages);
            Assert.Equal(graph.Edges, Assert.Single(reading.Graphs).Edges);
        }
    }

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void Other_marks_inside_cells_never_change_a_table_in_silence(char separator)
    {
        var random = new Random(3);
        string[] fillings = [.. ",;".Except([separator]).SelectMany(mark => (string[])[$"{mark}", $"{mark} "]), " # "];
        foreach (var (size, filling) in Sizes.SelectMany(size => fillings.Select(filling => (size, filling))))
        {
            // The marks are in all rows, or in those from some row on.
            int firstMarked = random.Next(2) * random.Next(size);
            string Mark(int i) => i < firstMarked ? "_" : filling;
            var path = Families.Path(size + 1);
            var named = Graph.FromEdges(path.Names.Select((name, i) => $"v{Mark(i)}x{name}"), path.Edges);
            Check(path, ["source", "target", "note"], i => [$"{i}", $"{i + 1}", $"red{Mark(i)}bold"], isClear: true);
            Check(named, ["source", "target"], i => [named.NameOf(i), named.NameOf(i + 1)], isClear: filling != " # ");
            if (filling != " # ")
                Check(named, [], i => [named.NameOf(i), named.NameOf(i + 1)], isClear: false);
        }

        void Check(Graph graph, string[] header, Func<int, string[]> row, bool isClear)
        {
            var rows = Enumerable.Range(0, graph.VertexCount - 1).Select(row).Prepend(header)
                .Where(cells => cells.Length > 0).ToList();
            string path = Write("g.txt", string.Concat(rows.Select(cells => string.Join(separator, cells) + "\n")));
            var reading = Reading.Of(path);
            bool isRight = reading.Graphs.SequenceEqual([graph]);
            Assert.True(
                isClear ? isRight && !reading.Messages.Any() : isRight || reading.Messages.Any(),
                Report(path, reading));
            if (isClear)
                Assert.Equal(rows, Table.Load(path));
        }
    }

    [Fact]
    public void Rows_keep_the_order_of_the_vertices_whenever_some_order_of_them_does()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 300; trial++)
        {
            int n = random.Next(2, 6);
            var links = Enumerable.Range(0, random.Next(1, 6)).Select(_ => new Edge(random.Next(n), random.Next(n)));
            var graph = trial % 2 == 0
                ? Graph.FromArcs(n, links)
                : Graph.FromEdges(n, links.Where(link => link.From != link.To));
            Assert.Equal(Orders([.. graph.Links()]).Any(KeepsOrder), RowOrder.Keeping(graph) is not null);
            if (RowOrder.Keeping(graph) is not { } rows)
                continue;
            Assert.True(KeepsOrder(rows));
            Assert.Equal(graph.Links(), rows.OrderBy(row => (row.From, row.To)));
        }

        static bool KeepsOrder(IEnumerable<Edge> rows) =>
            rows.SelectMany(row => (int[])[row.From, row.To]).Distinct().Index().All(end => end.Item == end.Index);

        static IEnumerable<IEnumerable<Edge>> Orders(List<Edge> rows) => rows.Count == 0
            ? [[]]
            : rows.SelectMany(first => Orders([.. rows.Except([first])]).Select(rest => rest.Prepend(first)));
    }

    private static Graph RandomGraph(Random random, int n, int mostParallel = 2)
    {
        int m = random.Next(n - 1, Math.Min(n + 3, n * (n - 1) / 2) + 1);
        var edges = Families.Random(n, m, random.Next()).Edges
            .Select(edge => edge with { Multiplicity = random.Next(1, mostParallel + 1) });
        if (random.Next(8) == 0)
            return Graph.FromEdges(n, edges);
        var names = OddNames.OrderBy(_ => random.Next()).Take(4).Concat(Enumerable.Range(2, n).Select(v => $"v{v}"));
        return Graph.FromEdges(names.Take(n).OrderBy(_ => random.Next()), edges);
    }

    private static string Report(string path, Reading reading) =>
        $"{File.ReadAllText(path)}\nwas read as {reading.Brief}\n{string.Join('\n', reading.Messages)}";
}
