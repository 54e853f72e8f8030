namespace ChipScript.Drawing;

/// <summary>A graph as a Cartesian product: a copy of the fibre stands at each vertex of the base.</summary>
/// <param name="Base">One factor.</param>
/// <param name="Fibre">The other.</param>
/// <param name="Pairs">For each vertex of the product, its vertices in the two.</param>
internal sealed record Factoring(Graph Base, Graph Fibre, (int InBase, int InFibre)[] Pairs)
{
    private const int MostClasses = 7;
    private const long MostWork = 30_000_000;

    /// <summary>The ways to split a connected graph into two factors, whatever its numbering.</summary>
    public static IEnumerable<Factoring> All(Graph graph)
    {
        if (EdgeClasses(graph) is not { } classOf)
            return [];
        int count = classOf.Values.Max() + 1;
        return Enumerable.Range(1, count <= MostClasses ? (1 << count) - 2 : 0)
            .Select(chosen => Along(graph, (v, w) => ((chosen >> classOf[Key(v, w)]) & 1) == 1))
            .OfType<Factoring>();
    }

    private static (int, int) Key(int v, int w) => (Math.Min(v, w), Math.Max(v, w));

    /// <summary>
    /// Numbers classes of edges that must belong to one factor; null if there is only one, or the graph is too dense.
    /// Two edges of different factors that meet span just one square without a chord, whose opposite sides are alike.
    /// </summary>
    private static Dictionary<(int, int), int>? EdgeClasses(Graph graph)
    {
        int[][] neighbors = [.. Enumerable.Range(0, graph.VertexCount).Select(v => graph.Neighbors(v).ToArray())];
        if (neighbors.Any(own => own.Length < 2) || neighbors.Sum(own => Math.Pow(own.Length, 3)) > MostWork)
            return null;
        var numbers = graph.Edges.Index().ToDictionary(edge => Key(edge.Item.From, edge.Item.To), edge => edge.Index);
        var classes = new Orbits(numbers.Count);
        foreach (var (v, own) in neighbors.Index())
        {
            Cancellation.Check();
            foreach (var (a, b) in own.SelectMany((a, i) => own.Take(i).Select(b => (a, b))))
            {
                int[] corners = Array.FindAll(neighbors[a], w => w != v && graph.Slot(b, w) >= 0);
                if (graph.Slot(a, b) < 0 && corners is [var corner] && graph.Slot(v, corner) < 0)
                {
                    Unite(Key(v, a), Key(b, corner));
                    Unite(Key(v, b), Key(a, corner));
                }
                else
                {
                    Unite(Key(v, a), Key(v, b));
                }
            }
        }

        var names = numbers.Values.Select(classes.Of).Distinct().Index().ToDictionary(c => c.Item, c => c.Index);
        return names.Count < 2 ? null : numbers.ToDictionary(edge => edge.Key, edge => names[classes.Of(edge.Value)]);

        void Unite((int, int) edge, (int, int) other) => classes.Add([new Mapping(numbers[edge], numbers[other])]);
    }

    /// <summary>The factoring in which the chosen edges are those of the fibres, if there is one.</summary>
    private static Factoring? Along(Graph graph, Func<int, int, bool> isInFibre)
    {
        var (inBase, baseCount) = Components(graph, isInFibre);
        var (inFibre, fibreCount) = Components(graph, (v, w) => !isInFibre(v, w));
        (int, int)[] pairs = [.. inBase.Zip(inFibre)];
        if (baseCount * fibreCount != pairs.Length || pairs.Distinct().Count() != pairs.Length)
            return null;
        List<Edge> baseEdges = Images(inBase), fibreEdges = Images(inFibre);

        // The graph lies inside the product of its two images, and is all of it if it has as many edges.
        return (baseEdges.Count * fibreCount) + (fibreEdges.Count * baseCount) == graph.Edges.Count()
            ? new Factoring(Graph.FromEdges(baseCount, baseEdges), Graph.FromEdges(fibreCount, fibreEdges), pairs)
            : null;

        List<Edge> Images(int[] image) =>
        [
            .. graph.Edges.Select(edge => Key(image[edge.From], image[edge.To])).Distinct()
                .Where(ends => ends.Item1 != ends.Item2)
                .Select(ends => new Edge(ends.Item1, ends.Item2)),
        ];
    }

    private static (int[] ComponentOf, int Count) Components(Graph graph, Func<int, int, bool> keeps)
    {
        var componentOf = new int[graph.VertexCount];
        foreach (var (i, component) in Invariants.Parts(graph, keeps).Index())
            component.ForEach(v => componentOf[v] = i);
        return (componentOf, componentOf.Max() + 1);
    }
}
