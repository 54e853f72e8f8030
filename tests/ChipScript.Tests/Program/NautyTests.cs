using ChipScript.Formats;

namespace ChipScript.Tests;

/// <summary>Second opinions on enumeration, isomorphism and planarity.</summary>
public class NautyTests : Sandbox
{
    [Needs("nauty-geng", "nauty-labelg")]
    public void The_lists_hold_the_graphs_that_geng_makes()
    {
        (string Options, IEnumerable<Graph> Graphs)[] lists =
        [
            ("8", AllGraphs.Connected(8)), ("12 11:11", AllGraphs.Trees(12)), ("-d3 -D3 12", AllGraphs.Regular(12, 3)),
            ("-d4 -D4 11", AllGraphs.Regular(11, 4)), ("-d8 -D8 11", AllGraphs.Regular(11, 8)),
        ];
        foreach (var (options, graphs) in lists)
            Assert.Equal(
                Lines($"nauty-geng -cq {options} | nauty-labelg -q").Order(),
                Lines("nauty-labelg -q", graphs).Order());
    }

    [Needs("nauty-geng", "nauty-multig")]
    public void The_multigraphs_are_those_that_multig_makes()
    {
        foreach (var (n, m) in ((int, int)[])[(3, 20), (6, 10), (9, 10)])
        {
            var theirs = Lines($"nauty-geng -cq {n} 0:{m} | nauty-multig -q -T -e{m}")
                .Select(
                    line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(2).Select(int.Parse).Chunk(3))
                .Select(edges => Graph.FromEdges(n, edges.Select(edge => new Edge(edge[0], edge[1], edge[2]))));
            Assert.Equal(theirs.Select(Form).Order(), AllGraphs.ConnectedMultigraphs(n, m).Select(Form).Order());
        }
    }

    [Needs("nauty-labelg")]
    public void Canonical_forms_make_the_same_classes_as_labelg()
    {
        Graph[] graphs = [.. Enumerable.Range(0, 3000).Select(seed => Families.Random(7 + (seed % 4), 10, seed))];
        Graph[] all = [.. graphs, .. graphs.Select(graph => graph.Complement())];
        var pairs = all.Select(Form).Zip(Lines("nauty-labelg -q", all)).Distinct().ToList();
        Assert.InRange(pairs.Count, 100, all.Length / 2);
        Assert.Distinct(pairs.Select(pair => pair.First));
        Assert.Distinct(pairs.Select(pair => pair.Second));
    }

    [Needs("nauty-planarg")]
    public void Planarity_agrees_with_planarg()
    {
        Graph[] graphs = [.. Enumerable.Range(0, 5000)
            .Select(seed => Families.Random(9 + (seed % 50), 12 + (seed % 50) + (seed % 11), seed))];
        string[] planar = Lines("nauty-planarg -q", graphs);
        Assert.InRange(planar.Length, 1000, 4000);
        Assert.Equal(planar, graphs.Where(graph => graph.IsPlanar()).Select(graph => Graph6.Format(graph)));
    }

    private static string Form(Graph graph) => Graph6.Format(graph.CanonicalForm());

    private string[] Lines(string command, IEnumerable<Graph>? input = null) =>
        Output(command, string.Concat((input ?? []).Select(graph => Graph6.Format(graph) + "\n")))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
