namespace ChipScript.Engine.Tests;

/// <summary>Seeded random inputs. A failure names its seed and its graph.</summary>
internal static class Samples
{
    public static void ForAll(int count, int mostVertices, Action<Graph, Random> property) =>
        ForAll(count, random => Multigraph(random, mostVertices), property);

    public static void ForAll(int count, Func<Random, Graph> generate, Action<Graph, Random> property)
    {
        for (int seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            var graph = generate(random);
            try
            {
                property(graph, random);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"seed {seed}: {graph}", error);
            }
        }
    }

    /// <summary>
    /// A connected multigraph: sparse or dense, simple or not, sometimes subdivided and sometimes symmetric.
    /// </summary>
    public static Graph Multigraph(Random random, int mostVertices)
    {
        int n = random.Next(1, mostVertices + 1), heaviest = random.Next(3) == 0 ? 1 : random.Next(1, 5);
        n = Math.Max(n, random.Next(1, mostVertices + 1));
        double density = random.NextDouble();
        if (n >= 4 && random.Next(5) == 0)
        {
            var jumps = Enumerable.Range(1, n / 2).Where(jump => jump == 1 || random.NextDouble() < density)
                .Select(jump => (Jump: jump, Weight: Weight())).ToList();
            return Shuffled(Graph.FromEdges(n,
                jumps.SelectMany(j => Enumerable.Range(0, n).Select(v => new Edge(v, (v + j.Jump) % n, j.Weight)))),
                    random);
        }

        int core = random.Next(4) == 0 ? Math.Max(1, n - 3) : n;
        List<Edge> edges = [.. Enumerable.Range(1, core - 1).Select(v => new Edge(v, random.Next(v), Weight()))];
        edges.AddRange(from v in Enumerable.Range(0, core)
                       from u in Enumerable.Range(0, v)
                       where random.NextDouble() < density
            && !edges.Exists(e => e.From == v && e.To == u)
                       select new Edge(u, v, Weight()));
        for (int v = core; v < n; v++)
        {
            int i = random.Next(edges.Count + 1);
            var (from, to, multiplicity) = i < edges.Count ? edges[i] : new Edge(0, 0, 2);
            edges.AddRange(new Edge(from, v), new Edge(v, to));
            if (from != to && multiplicity == 1)
                edges.RemoveAt(i);
        }

        return Shuffled(Graph.FromEdges(n, edges), random);

        long Weight() => random.Next(2) == 0 ? 1 : random.Next(1, heaviest + 1);
    }

    /// <summary>A small multigraph with each vertex repeated, its copies joined to each other or not.</summary>
    public static Graph WithTwins(Random random, int mostKinds, int mostCopies)
    {
        var shape = Multigraph(random, mostKinds);
        int[] kind = [.. Enumerable.Range(0, shape.VertexCount)
            .SelectMany(v => Enumerable.Repeat(v, random.Next(1, mostCopies + 1)))];
        long[] inside = [.. shape.Names.Select(_ => random.NextInt64(shape.VertexCount == 1 ? 1 : 0, 2))];
        var edges = from v in Enumerable.Range(0, kind.Length)
                    from u in Enumerable.Range(0, v)
                    let count = kind[u] == kind[v] ? inside[kind[u]] : Math.Min(2, shape.Multiplicity(kind[u], kind[v]))
                    where count > 0
                    select new Edge(u, v, count);
        return Shuffled(Graph.FromEdges(kind.Length, edges), random);
    }

    /// <summary>Two or more small multigraphs, each glued to a random vertex of those before.</summary>
    public static Graph Glued(Random random, int mostVertices)
    {
        List<Edge> edges = [];
        int n = 1;
        for (int pieces = 0; n < mostVertices && (pieces < 2 || random.Next(5) > 0);)
        {
            var piece = Multigraph(random, Math.Min(mostVertices - n + (pieces == 0 ? 0 : 1), 5));
            int joint = random.Next(n), offset = n - 1;
            edges.AddRange(piece.Edges.Select(edge =>
                edge with { From = edge.From == 0 ? joint : edge.From + offset, To = edge.To + offset }));
            n += piece.VertexCount - 1;
            pieces += piece.VertexCount > 1 ? 1 : 0;
        }

        return Shuffled(Graph.FromEdges(n, edges), random);
    }

    public static Graph Shuffled(Graph graph, Random random)
    {
        int[] image = Permutation(graph.VertexCount, random);
        return Graph.FromEdges(
            graph.VertexCount, graph.Edges.Select(edge => edge with { From = image[edge.From], To = image[edge.To] }));
    }

    public static int[] Permutation(int n, Random random)
    {
        int[] image = [.. Enumerable.Range(0, n)];
        random.Shuffle(image);
        return image;
    }

    public static Divisor Divisor(Graph graph, Random random, long least, long most) =>
        new(graph, graph.Names.Select(_ => random.NextInt64(least, most + 1)));

    /// <summary>A multiple of a pencil and a few more chips, whose rank is far above a random divisor's.</summary>
    public static Divisor Special(Graph graph, Random random, int mostTimes) =>
        (random.Next(1, mostTimes + 1) * graph.GonalityWitness(1, new SearchOptions { Threads = 1 }))
            + Engine.Divisor.Random(graph, random.Next(3), random.Next());

    public static FiringScript Script(Graph graph, Random random) => new(graph, Divisor(graph, random, -5, 5).Array());

    public static long[] Array(this Divisor divisor) => divisor.Chips.ToArray();

    /// <summary>
    /// Every way to run a search: each kernel, with and without the quick attempts, on one thread or on several, and
    /// short of memory.
    /// </summary>
    public static IEnumerable<SearchOptions> Configurations(Random random)
    {
        yield return new SearchOptions { Threads = 1 };
        foreach (int lanes in (int[])[16 << random.Next(5), int.MaxValue])
        {
            var thorough = new SearchOptions
            {
                MinimumLanes = lanes,
                QuickNodes = 0,
                ParallelNodes = 0,
                KeptNodes = 0,
                BlockShare = random.Next(2),
                Threads = 1,
                MemoryLimit = random.Next(3) == 0 ? 4000 : 1 << 24,
            };

            // Starting threads takes far longer than these searches do.
            yield return random.Next(5) == 0 ? thorough with { Threads = random.Next(2, 5) } : thorough;
        }
    }
}
