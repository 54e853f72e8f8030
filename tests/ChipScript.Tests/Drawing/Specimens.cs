namespace ChipScript.Tests;

/// <summary>Graphs to draw.</summary>
internal static class Specimens
{
    /// <summary>Three copies of Tutte's fragment, whose ends are a, b and c, around a hub.</summary>
    public static Graph TutteGraph => Paths(string.Join(' ', Enumerable.Range(0, 3).Select(i =>
        $"hub-a{i} b{i}-c{(i + 1) % 3} "
        + "a#-d#-e#-b#-f#-c#-g#-h#-i#-a# d#-j#-i# j#-k#-l#-h# e#-m#-k# m#-n#-o#-l# f#-n# o#-g#".Replace("#", $"{i}"))));

    public static Graph States => Paths(
        "Washington-Oregon-California-Arizona-NewMexico-Colorado-Wyoming-Montana-Idaho-Washington "
        + "Oregon-Idaho-Nevada-Oregon California-Nevada-Arizona-Utah-Nevada Idaho-Utah-Colorado Utah-Wyoming-Idaho");

    public static Graph Theta => new GraphBuilder()
        .AddPath("a", "b", 3).AddPath("a", "b", 5).AddPath("a", "b", 7).AddPath("a", "a", 2).AddPath("b", "b", 6)
        .Build();

    public static Graph Arcs => new GraphBuilder()
        .AddArc("a", "b", 2).AddArc("b", "a").AddArc("b", "q", 7).AddArc("a", "a").AddArc("b", "b", 3).AddEdge("a", "q")
        .Build();

    public static Graph Paths(string text)
    {
        var builder = new GraphBuilder();
        foreach (string[] path in text.Split(' ').Select(path => path.Split('-')))
        {
            foreach (var (from, to) in path.Zip(path.Skip(1)))
                builder.AddEdge(from, to);
        }

        return builder.Build();
    }

    /// <summary>Each vertex goes into a triangle, and keeps each of its two further edges with some chance.</summary>
    public static Graph Stacked(int count, double chance, int seed)
    {
        var random = new Random(seed);
        List<Edge> edges = [new(0, 1), new(1, 2), new(0, 2)];
        List<(int, int, int)> faces = [(0, 1, 2), (0, 2, 1)];
        for (int v = 3; v < count; v++)
        {
            int i = random.Next(faces.Count);
            var (a, b, c) = faces[i];
            faces[i] = (a, b, v);
            faces.AddRange((b, c, v), (c, a, v));
            edges.Add(new Edge(a, v));
            edges.AddRange(((Edge[])[new(b, v), new(c, v)]).Where(_ => random.NextDouble() < chance));
        }

        return Renumbered(Graph.FromEdges(count, edges));
    }

    public static Graph Renumbered(Graph graph)
    {
        int[] image = [.. Enumerable.Range(0, graph.VertexCount)];
        new Random(3).Shuffle(image);
        return Graph.FromEdges(
            image.Length,
            graph.Edges.Select(edge => edge with { From = image[edge.From], To = image[edge.To] }));
    }
}
