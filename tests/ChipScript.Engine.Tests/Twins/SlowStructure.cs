namespace ChipScript.Engine.Tests;

/// <summary>
/// Structural invariants by their definitions, over all subsets or all permutations of a small graph.
/// </summary>
internal sealed class SlowStructure(Graph graph)
{
    private readonly int n = graph.VertexCount;
    private readonly Edge[] edges = [.. graph.Edges];

    private int All => (1 << n) - 1;

    private IEnumerable<int> Sets => Enumerable.Range(0, 1 << n);

    public static int[] Members(int set) => [.. Enumerable.Range(0, 31).Where(v => Has(set, v))];

    public bool IsConnected(int set) => Components(set).Count == 1;

    public long AutomorphismCount() => Permutations(n).Count(image => MapsTo(graph, image));

    public bool IsIsomorphicTo(Graph other) =>
        other.VertexCount == n && other.EdgeCount == graph.EdgeCount
            && Permutations(n).Any(image => MapsTo(other, image));

    public int VertexConnectivity() => Sets
        .Where(removed => removed != All && (int.PopCount(removed) == n - 1 || !IsConnected(All & ~removed)))
        .Min(int.PopCount);

    /// <summary>A shortest cycle has no chord, so it is a connected set in which each vertex has two edges.</summary>
    public int? Girth() => !graph.IsSimple ? 2 : Sets
        .Where(set => IsConnected(set) && Members(set).All(v => Members(set).Sum(w => graph.Multiplicity(v, w)) == 2))
        .Min(set => (int?)int.PopCount(set));

    /// <summary>The least k for which each vertex's k-th neighbourhood holds the other.</summary>
    public int Distance(int u, int v)
    {
        int steps = 0;
        for (int reached = 1 << u; !Has(reached, v); steps++)
            reached = Grown(reached, All);
        return steps;
    }

    /// <summary>The sum, over all sets of edges, of (x - 1)^corank (y - 1)^nullity.</summary>
    public long Tutte(long x, long y)
    {
        Edge[] copies =
            [.. edges.SelectMany(edge => Enumerable.Repeat(new Edge(edge.From, edge.To), (int)edge.Multiplicity))];
        int least = Components(All).Count;
        return Enumerable.Range(0, 1 << copies.Length).Sum(set =>
        {
            int parts = new SlowStructure(Graph.FromEdges(n, Members(set).Select(i => copies[i])))
                .Components(All).Count;
            return (long)(Math.Pow(x - 1, parts - least) * Math.Pow(y - 1, int.PopCount(set) - n + parts));
        });
    }

    /// <summary>Wagner: no contraction, with deletions, has K5 or K3,3 on all of its vertices.</summary>
    public bool IsPlanar() => !HasForbiddenMinor(new int[n], 0, 0);

    public long ScrambleOrder(IReadOnlyList<int> eggs) => Math.Min(
        Sets.Where(set => eggs.All(egg => (egg & set) != 0)).Min(int.PopCount),
        Sets.Where(side => eggs.Any(egg => (egg & side) == 0) && eggs.Any(egg => (egg & ~side) == 0))
            .Select(Cut).DefaultIfEmpty(n).Min());

    /// <summary>
    /// A scramble of order k has an egg outside any k - 1 vertices, and that egg may as well be a whole component.
    /// </summary>
    public int ScrambleNumber() => Enumerable.Range(1, n).Last(order =>
    {
        int[] cuts = [.. Sets.Where(side => Cut(side) < order)];
        return Choose([.. Sets.Where(set => int.PopCount(set) == order - 1).Select(set => Components(All & ~set))]);

        bool Choose(List<List<int>> choices) =>
            choices.Count == 0 || choices.MinBy(eggs => eggs.Count)!.Any(egg => Choose(
            [
                .. choices.Where(eggs => !eggs.Contains(egg))
                    .Select(
                        eggs => eggs.FindAll(other => !cuts.Any(side => (egg & side) == 0 && (other & ~side) == 0))),
            ]));
    });

    /// <summary>
    /// For each set, the best rooted tree: over every bag, and every partition of the rest into subtrees.
    /// </summary>
    public long Screewidth()
    {
        var width = new long[1 << n];
        foreach (int set in Sets.Skip(1))
        {
            width[set] =
                Subsets(set).Min(bag => Partitions(set & ~bag).Where(parts => !parts.Contains(set)).Select(parts =>
                {
                    long passing = edges.Where(edge => !Has(bag, edge.From) && !Has(bag, edge.To)
                        && parts.FindIndex(part => Has(part, edge.From)) != parts.FindIndex(part => Has(part, edge.To)))
                        .Sum(edge => edge.Multiplicity);
                    return parts.Select(part => width[part]).Append(Cut(set)).Append(int.PopCount(bag) + passing).Max();
                }).DefaultIfEmpty(long.MaxValue).Min());
        }

        return width[All];
    }

    public int MultiplicityFreeGonality()
    {
        var slow = new Slow(graph);
        return int.PopCount(Sets.OrderBy(int.PopCount)
            .First(set => slow.HasRank([.. Enumerable.Range(0, n).Select(v => Has(set, v) ? 1L : 0)], 1)));
    }

    private static bool Has(int set, int vertex) => ((set >> vertex) & 1) != 0;

    private static IEnumerable<int> Subsets(int set) => Enumerable.Range(0, set + 1).Where(part => (part & ~set) == 0);

    private static IEnumerable<List<int>> Partitions(int set) => set == 0 ? [[]] : Subsets(set)
        .Where(part => (part & set & -set) != 0)
        .SelectMany(part => Partitions(set & ~part).Select(others => (List<int>)[part, .. others]));

    private static IEnumerable<int[]> Permutations(int count) => count == 0 ? [[]] : Permutations(count - 1)
        .SelectMany(
            shorter => Enumerable.Range(0, count).Select(at => (int[])[.. shorter[..at], count - 1, .. shorter[at..]]));

    private bool HasForbiddenMinor(int[] partOf, int next, int parts)
    {
        if (next < n)
        {
            return Enumerable.Range(-1, Math.Min(parts + 1, 6) + 1)
                .Any(part => (partOf[next] = part) >= -1
                    && HasForbiddenMinor(partOf, next + 1, Math.Max(parts, part + 1)));
        }

        int[] sets = [.. Enumerable.Range(0, parts)
            .Select(part => Enumerable.Range(0, n).Sum(v => partOf[v] == part ? 1 << v : 0))];
        if (parts < 5 || !sets.All(IsConnected))
            return false;
        return parts == 5 ? Joins((_, _) => true)
            : Enumerable.Range(0, 32).Any(side => int.PopCount(side) == 3
                && Joins((a, b) => Has(side, a) != Has(side, b)));

        bool Joins(Func<int, int, bool> isWanted) => Enumerable.Range(0, parts)
            .All(a => Enumerable.Range(0, a).All(b => !isWanted(a, b) || (Grown(sets[a], All) & sets[b]) != 0));
    }

    private bool MapsTo(Graph other, int[] image) =>
        edges.All(edge => other.Multiplicity(image[edge.From], image[edge.To]) == edge.Multiplicity);

    private long Cut(int side) =>
        edges.Where(edge => Has(side, edge.From) != Has(side, edge.To)).Sum(edge => edge.Multiplicity);

    private int Grown(int set, int within) => within & edges
        .Where(edge => Has(set, edge.From) || Has(set, edge.To))
        .Aggregate(set, (grown, edge) => grown | (1 << edge.From) | (1 << edge.To));

    private List<int> Components(int set)
    {
        if (set == 0)
            return [];
        int component = set & -set;
        while (Grown(component, set) != component)
            component = Grown(component, set);
        return [component, .. Components(set & ~component)];
    }
}
