namespace ChipScript.Engine.Tests;

public class EnumerationTests
{
    [Fact]
    public void Counts_are_the_known_ones()
    {
        Assert.Equal(
            [1, 1, 2, 6, 21, 112, 853, 11117],
            Enumerable.Range(1, 8).Select(n => Classes(AllGraphs.Connected(n))));
        Assert.Equal(
            [1, 1, 1, 2, 3, 6, 11, 23, 47, 106, 235, 551, 1301, 3159],
            Enumerable.Range(1, 14).Select(n => Classes(AllGraphs.Trees(n))));
        Assert.Equal(
            [1, 2, 5, 19, 85, 509],
            Enumerable.Range(2, 6).Select(half => Classes(AllGraphs.Regular(2 * half, 3))));
        Assert.Equal(
            [0, 0, 1, 19, 59, 60, 21, 5, 1, 1, 0],
            Enumerable.Range(0, 11).Select(k => Classes(AllGraphs.Regular(10, k))));
    }

    [Fact]
    public void Small_lists_hold_the_classes_of_all_labelled_graphs()
    {
        for (int n = 1; n <= 5; n++)
        {
            Edge[] pairs = [.. Families.Complete(n).Edges];
            var simple = AllGraphs.Connected(n).ToList();
            for (int m = 0; m <= 7; m++)
            {
                var labelled = Multisets(pairs, m)
                    .Select(edges => Graph.FromEdges(n, edges))
                    .Where(graph => graph.IsConnected)
                    .ToList();
                AssertSameClasses(labelled, AllGraphs.ConnectedMultigraphs(n, m));
                AssertSameClasses(labelled.Where(graph => graph.IsSimple), simple.Where(graph => graph.EdgeCount == m));
            }

            for (int k = 0; k <= n; k++)
                AssertSameClasses(
                    simple.Where(graph => graph.MinValence() == k && graph.MaxValence() == k),
                    AllGraphs.Regular(n, k));
        }
    }

    [Fact]
    public void A_group_too_large_to_list_still_gives_each_class_once()
    {
        // The partitions of 5.
        Assert.Equal(7, Classes(Multiplicities.Over(Families.Star(10), 14)));

        // The multigraphs with 3 edges and no isolated vertex.
        Assert.Equal(8, Classes(Multiplicities.Over(Families.Complete(8), 31)));
    }

    [Fact]
    public void Lists_are_streamed_and_hopeless_ones_refused_before_they_start()
    {
        Assert.Equal(11, AllGraphs.Connected(11).First().VertexCount);
        Assert.Equal(AllGraphs.Connected(6), AllGraphs.Connected(6));
        Action[] hopeless =
        [
            () => AllGraphs.Connected(12), () => AllGraphs.Trees(100), () => AllGraphs.Regular(40, 3),
            () => AllGraphs.ConnectedMultigraphs(12, 60), () => AllGraphs.Connected(0), () => AllGraphs.Regular(4, -1),
        ];
        Assert.All(hopeless, ask => Assert.Throws<ChipFiringException>(ask));
    }

    /// <summary>How many graphs there are, given that all are connected and no two isomorphic.</summary>
    private static int Classes(IEnumerable<Graph> graphs)
    {
        var forms = graphs.Select(graph => graph.CanonicalForm()).ToList();
        Assert.All(forms, form => Assert.True(form.IsConnected));
        Assert.Distinct(forms.Select(form => form.ToString()));
        return forms.Count;
    }

    private static void AssertSameClasses(IEnumerable<Graph> all, IEnumerable<Graph> listed) => Assert.Equal(
        all.Select(graph => graph.CanonicalForm().ToString()).Distinct().Order(),
        listed.Select(graph => graph.CanonicalForm().ToString()).Order());

    private static IEnumerable<Edge[]> Multisets(Edge[] pairs, int size) => size == 0 ? [[]] : pairs
        .SelectMany((pair, i) => Multisets(pairs[i..], size - 1).Select(rest => (Edge[])[pair, .. rest]));
}
