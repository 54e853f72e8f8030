using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

/// <summary>Scrambles, isomorphism, enumeration and multiplicity-free gonality.</summary>
internal static class ToolboxBenchmarks
{
    public static void Run()
    {
        Table("Work", "Answer", "Time");
        Show("scramble_number(icosahedron())", 8, () => Families.Icosahedron().ScrambleNumber());
        Show("scramble_number(dodecahedron())", 6, () => Families.Dodecahedron().ScrambleNumber());
        Show("scramble_number(rook(4, 4))", 11, () => Families.Rook(4, 4).ScrambleNumber());
        Show("connected_graphs(8) with scramble_number <= screewidth", 11_117, () =>
            AllGraphs.Connected(8).Count(graph => graph.ScrambleNumber() <= graph.Screewidth()));
        Show(
            "multiplicity_free_gonality(queen(5, 5))",
            20,
            () => Families.Queen(5, 5).MultiplicityFreeGonality(OneThread));
        Show("connected_graphs(9)", 261_080, () => AllGraphs.Connected(9).Count());
        Show("connected_graphs(10)", 11_716_571, () => AllGraphs.Connected(10).Count());
        Show("trees(20)", 823_065, () => AllGraphs.Trees(20).Count());
        Show("regular_graphs(16, 3)", 4060, () => AllGraphs.Regular(16, 3).Count());
        ShowIsomorphism("hypercube(9)", Families.Hypercube(9));
        ShowIsomorphism("complete(400)", Families.Complete(400));
        ShowIsomorphism("rook(20, 20)", Families.Rook(20, 20));
        ShowIsomorphism("random_graph(500, 5000, 1)", Families.Random(500, 5000, 1));
    }

    private static void ShowIsomorphism(string name, Graph graph)
    {
        int[] image = [.. Enumerable.Range(0, graph.VertexCount)];
        new Random(1).Shuffle(image);
        var shuffled = Graph.FromEdges(
            image.Length,
            graph.Edges.Select(edge => new Edge(image[edge.From], image[edge.To])));
        Show($"is_isomorphic, {name} and a renumbering", true, () => graph.IsIsomorphicTo(shuffled));
    }

    private static void Show<T>(string work, T expected, Func<T> compute)
    {
        var (answer, seconds) = Typical(compute);
        Check(Equals(answer, expected), work);
        Row(work, $"{answer:N0}", Time(seconds));
    }
}
