namespace ChipScript.Tests;

/// <summary>Random graphs in every form, with ordinary damage, must read as themselves or with a message.</summary>
public class DamageTests : Sandbox
{
    private const int Trials = 15;

    private static readonly string[] Titles =
        ["My graph", "Petersen", "Graph 1", "The graph of Figure 2", "A small example", "Edges:", "n = 5", "Total 12"];

    private static readonly string[] Comments = ["# a comment", "% 1 2", "// 3, 4", "#", ""];
    private static readonly string[] Extras = ["heavy", "1 heavy", "x y z", "#REF!", "NaN"];

    public static TheoryData<string> Names => [.. Forms.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_form_reads_as_its_graph_or_with_a_message(string name)
    {
        var form = Forms.All[name];
        var random = new Random(1);
        for (int trial = 0; trial < Trials; trial++)
        {
            var graph = RandomGraph(random);
            var expected = Graph.FromEdges(Enumerable.Range(0, graph.VertexCount).Select(form.NameOf), graph.Edges);
            List<string> lines = [.. form.Write(graph)];
            var clean = ReadLines(lines);
            Assert.True(clean.Graphs.SequenceEqual([expected]) && !clean.Messages.Any(), Report(lines, clean));

            int at = random.Next(lines.Count);
            string separator = lines[at].Contains(';')
                ? ";"
                : lines[at].Contains(',') && lines[at][0] != '(' ? "," : " ";
            string extra = random.GetItems(Extras, 1)[0].Replace(" ", separator);
            Check([random.GetItems(Titles, 1)[0], .. lines]);
            Check([.. lines, random.GetItems(Titles, 1)[0]]);
            Check([.. lines[..at], random.GetItems(Comments, 1)[0], .. lines[at..]]);

            // In DOT a word on its own is a vertex.
            if (name != "DOT")
            {
                Check([.. lines.Select((line, i) => i == 0 ? line + separator + extra : line)]);
                Check([.. lines.Select((line, i) => i == at ? line + separator + extra : line)]);
                Check([.. lines.Select(line => line + separator + extra)]);
            }

            Check([.. lines[..at], .. lines[(at + 1)..]], mayLoseEdge: !form.ShowsLoss);

            void Check(List<string> damaged, bool mayLoseEdge = false)
            {
                var reading = ReadLines(damaged);
                bool isRight = reading.Graphs switch
                {
                    [] => damaged.Count == 0,
                    [var read] when mayLoseEdge && LacksOneEdge(read, expected) => true,

                    // A title with a word for each column names the vertices.
                    [var read] when name == "matrix" => read.Edges.SequenceEqual(expected.Edges),
                    [var read] => read == expected,
                    _ => false,
                };
                Assert.True(isRight || reading.Messages.Any(), Report(damaged, reading));
            }
        }
    }

    [Fact]
    public void Mangled_text_never_crashes_a_reader()
    {
        const string Marks = "\"'()[]{}<>,;:#%-=&\\/*\t\n 019.e";
        var random = new Random(2);
        int refused = 0;
        foreach (var form in Forms.All.Values)
        {
            for (int trial = 0; trial < 5 * Trials; trial++)
            {
                string text = string.Join('\n', form.Write(RandomGraph(random)));
                text = text[..random.Next(text.Length + 1)];
                for (int change = random.Next(4); change > 0; change--)
                    text = text.Insert(random.Next(text.Length + 1), $"{Marks[random.Next(Marks.Length)]}");
                var crash = Record.Exception(() => refused += Math.Sign(ReadLines([text]).Errors.Count));
                Assert.True(crash is null, $"{text}\n{crash}");
            }
        }

        Assert.InRange(refused, 2 * Trials * Forms.All.Count, int.MaxValue);
    }

    private static Graph RandomGraph(Random random)
    {
        int n = random.Next(4, 9);
        int most = random.Next(1, 4);
        var simple = Families.Random(n, random.Next(n, (n * (n - 1) / 2) + 1), random.Next());
        return Graph.FromEdges(n, simple.Edges.Select(edge => edge with { Multiplicity = random.Next(1, most + 1) }));
    }

    /// <summary>A list without counts that has lost a line is a true list of the other edges.</summary>
    private static bool LacksOneEdge(Graph read, Graph whole) =>
        read.Names.All(name => whole.Find(name) >= 0)
        && read.Edges.All(edge => edge.Multiplicity <= Count(whole, read, edge))
        && whole.Edges.Count(edge => edge.Multiplicity != Count(read, whole, edge)) == 1;

    private static long Count(Graph graph, Graph owner, Edge edge) =>
        (graph.Find(owner.NameOf(edge.From)), graph.Find(owner.NameOf(edge.To))) is ( >= 0 and var u, >= 0 and var v)
            ? graph.Multiplicity(u, v)
            : 0;

    private static string Report(List<string> lines, Reading reading) =>
        $"{string.Join("\\n", lines)}\nwas read as {reading.Brief} {string.Join('\n', reading.Messages)}";

    private Reading ReadLines(List<string> lines) => Reading.Of(Write("graph", string.Join('\n', lines) + "\n"));
}
