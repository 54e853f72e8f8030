namespace ChipScript.Engine;

/// <summary>
/// Graphs put together from others. The first graph keeps its names, and the second keeps those that are free. A taken
/// <c>a</c> becomes <c>a_2</c>; if a number is taken, all its numbered vertices get the next unused numbers, in order.
/// </summary>
public static class Combinations
{
    /// <summary>The two graphs side by side.</summary>
    public static Graph DisjointUnion(this Graph first, Graph second) => Beside(first, second, []);

    /// <summary>The two graphs, with an edge from each vertex of one to each of the other.</summary>
    public static Graph Join(this Graph first, Graph second)
    {
        int m = first.VertexCount, n = second.VertexCount;
        Limits.CheckGraph(m + n, ((double)m * n) + Pairs(first) + Pairs(second));
        var across = from u in Enumerable.Range(0, m)
                     from v in Enumerable.Range(m, n)
                     select new Edge(u, v);
        return Beside(first, second, across);
    }

    /// <summary>
    /// The graph with one more vertex, named by the next unused number, which is joined to all the others.
    /// </summary>
    public static Graph Cone(this Graph graph) =>
        graph.Join(Graph.FromEdges([UnusedNumbers(graph.VertexCount, name => graph.Find(name) >= 0).First()], []));

    /// <summary>The two graphs with a vertex of each made one, which keeps the name that it has in the first.</summary>
    public static Graph Glue(this Graph first, int u, Graph second, int v)
    {
        first.CheckVertex(u);
        int offset = first.VertexCount;
        var names = NamesBeside(first, [.. second.Without(v).Names]);
        return Checked(
            names,
            first,
            second,
            second.Edges.Select(edge => edge with { From = At(edge.From), To = At(edge.To) }));

        int At(int w) => w == v ? u : offset + w - (w > v ? 1 : 0);
    }

    /// <summary>The Cartesian product, and an edge for each way to move in both graphs at once.</summary>
    public static Graph StrongProduct(this Graph first, Graph second)
    {
        int columns = second.VertexCount;
        double straight = (first.VertexCount * Pairs(second)) + (columns * Pairs(first));
        Limits.CheckGraph((double)first.VertexCount * columns, straight + (2 * Pairs(first) * Pairs(second)));
        var product = first.Product(second);
        var diagonals = from down in first.Edges
                        from across in second.Edges
                        from ends in new[] { (across.From, across.To), (across.To, across.From) }
                        select new Edge(
                            (down.From * columns) + ends.Item1,
                            (down.To * columns) + ends.Item2,
                            checked(down.Multiplicity * across.Multiplicity));
        return Graph.FromEdges(product.Names, product.Edges.Concat(diagonals));
    }

    /// <summary>
    /// The simple graph with a vertex for each edge, adjacent when they share an end. The vertices are named
    /// <c>u_v</c>, or <c>u_v_1</c>, <c>u_v_2</c> and so on for parallel edges; from 0 if those names would clash.
    /// </summary>
    public static Graph LineGraph(this Graph graph)
    {
        Limits.CheckGraph(graph.EdgeCount, graph.Adjacency.Valence.Sum(valence => valence * (valence - 1.0) / 2));
        var meeting = Array.ConvertAll(graph.Adjacency.Valence, _ => new List<int>());
        List<string> names = [];
        List<Edge> edges = [];
        foreach (var (from, to, multiplicity) in graph.Edges)
        {
            Cancellation.Check();
            string name = $"{graph.NameOf(from)}_{graph.NameOf(to)}";
            int firstCopy = names.Count;
            for (long copy = 1; copy <= multiplicity; copy++)
            {
                foreach (int earlier in meeting[from].Concat(meeting[to].Where(other => other < firstCopy)))
                    edges.Add(new Edge(earlier, names.Count));
                meeting[from].Add(names.Count);
                meeting[to].Add(names.Count);
                names.Add(multiplicity == 1 ? name : $"{name}_{copy}");
            }
        }

        return names.Distinct().Count() == names.Count
            ? Graph.FromEdges(names, edges)
            : Graph.FromEdges(names.Count, edges);
    }

    /// <summary>The names for new vertices: the numbers from a start, but for those that are taken.</summary>
    internal static IEnumerable<string> UnusedNumbers(int start, Func<string, bool> isTaken) =>
        Enumerable.InfiniteSequence(start, 1).Select(number => number.ToString()).Where(name => !isTaken(name));

    private static double Pairs(Graph graph) => graph.Adjacency.Target.Length / 2;

    private static Graph Beside(Graph first, Graph second, IEnumerable<Edge> across)
    {
        int offset = first.VertexCount;
        var shifted = second.Edges.Select(edge => edge with { From = offset + edge.From, To = offset + edge.To });
        return Checked(NamesBeside(first, [.. second.Names]), first, second, shifted.Concat(across));
    }

    private static Graph Checked(List<string> names, Graph first, Graph second, IEnumerable<Edge> added)
    {
        Limits.CheckGraph(names.Count, Pairs(first) + Pairs(second));
        return Graph.FromEdges(names, first.Edges.Concat(added)).WithLengthsOf(first);
    }

    private static List<string> NamesBeside(Graph first, string[] wanted)
    {
        bool renumbers = wanted.Any(name => Notation.IsNumeral(name) && first.Find(name) >= 0);
        var kept = wanted.Where(name => first.Find(name) < 0 && !(renumbers && Notation.IsNumeral(name))).ToHashSet();
        var taken = new HashSet<string>(kept);
        using var numbers = UnusedNumbers(first.VertexCount, name => first.Find(name) >= 0 || kept.Contains(name))
            .GetEnumerator();
        return [.. first.Names, .. wanted.Select(name => kept.Contains(name) ? name : Renamed(name))];

        string Renamed(string name) => Notation.IsNumeral(name) && numbers.MoveNext()
            ? numbers.Current
            : Enumerable.InfiniteSequence(2, 1).Select(i => $"{name}_{i}").First(free => first.Find(free) < 0
                && taken.Add(free));
    }
}
