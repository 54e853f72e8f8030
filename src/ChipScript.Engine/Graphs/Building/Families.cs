namespace ChipScript.Engine;

/// <summary>
/// Named graphs. Vertices are <c>0</c> to <c>n - 1</c>, boards row by row, unless a summary says otherwise.
/// </summary>
public static partial class Families
{
    /// <summary>The complete graph on four vertices.</summary>
    public static Graph Tetrahedron() => Complete(4);

    /// <summary>The three-dimensional hypercube.</summary>
    public static Graph Cube() => Hypercube(3);

    /// <summary>The complete tripartite graph with parts of size two.</summary>
    public static Graph Octahedron() => CompleteMultipartite([2, 2, 2]);

    /// <summary>The skeleton of the dodecahedron: 20 vertices, 30 edges.</summary>
    public static Graph Dodecahedron() => GeneralizedPetersen(10, 2);

    /// <summary>The skeleton of the icosahedron: the poles 0 and 11, and two pentagons between them.</summary>
    public static Graph Icosahedron() => Graph.FromEdges(12, Enumerable.Range(0, 5).SelectMany<int, Edge>(i =>
    {
        int next = (i + 1) % 5;
        return [new(0, 1 + i), new(1 + i, 1 + next), new(1 + i, 6 + i), new(1 + i, 6 + next), new(6 + i, 6 + next),
            new(6 + i, 11)];
    }));

    /// <summary>The Petersen graph: the pentagon 0 to 4 around the pentagram 5 to 9.</summary>
    public static Graph Petersen() => GeneralizedPetersen(5, 2);

    /// <summary>Every two of <paramref name="n"/> vertices are adjacent.</summary>
    public static Graph Complete(int n) =>
        Sized(AtLeast(n, 1, "the number of vertices"), n * (n - 1.0) / 2, v => Enumerable.Range(0, v));

    /// <summary>Two vertices are adjacent when they lie in different parts, which have the given sizes.</summary>
    public static Graph CompleteMultipartite(IReadOnlyList<int> sizes)
    {
        AtLeast(sizes.Count, 1, "the number of parts");
        double n = sizes.Sum(size => (double)AtLeast(size, 1, "the size of a part"));
        double edges = sizes.Sum(size => size * (n - size)) / 2;
        Limits.CheckGraph(n, edges);
        var partStart = new List<int>();
        foreach (int size in sizes)
            partStart.AddRange(Enumerable.Repeat(partStart.Count, size));
        return Sized(n, edges, v => Enumerable.Range(0, partStart[v]));
    }

    /// <summary>A cycle; with two vertices, a double edge.</summary>
    public static Graph Cycle(int n) =>
        Sized(AtLeast(n, 2, "the number of vertices of a cycle"), n, v => [(v + 1) % n]);

    /// <summary>A path with <paramref name="n"/> vertices.</summary>
    public static Graph Path(int n) => Sized(AtLeast(n, 1, "the number of vertices"), n, v => v > 0 ? [v - 1] : []);

    /// <summary>A hub, 0, joined to each vertex of a cycle; <paramref name="n"/> counts the hub.</summary>
    public static Graph Wheel(int n) =>
        Sized(AtLeast(n, 3, "the number of vertices of a wheel"), 2.0 * n, v => v > 0 ? [0, (v % (n - 1)) + 1] : []);

    /// <summary>Two vertices joined by <paramref name="edges"/> parallel edges.</summary>
    public static Graph Banana(long edges) => Graph.FromEdges(2, [new Edge(0, 1, edges)]);

    /// <summary>Vertices are adjacent when their binary numerals differ in one place.</summary>
    public static Graph Hypercube(int dimension) => Sized(
        Math.Pow(2, AtLeast(dimension, 0, "the dimension")),
        dimension * Math.Pow(2, dimension - 1),
        v => Enumerable.Range(0, dimension).Select(bit => v ^ (1 << bit)).Where(w => w < v));

    /// <summary>A board whose squares are adjacent when they share a side.</summary>
    public static Graph Grid(int rows, int columns) => Board(rows, columns, 1, (0, 1), (1, 0));

    /// <summary>The moves of a rook on a board.</summary>
    public static Graph Rook(int rows, int columns) => Board(rows, columns, int.MaxValue, (0, 1), (1, 0));

    /// <summary>The moves of a queen on a board.</summary>
    public static Graph Queen(int rows, int columns) =>
        Board(rows, columns, int.MaxValue, (0, 1), (1, -1), (1, 0), (1, 1));

    /// <summary>The moves of a king on a board.</summary>
    public static Graph King(int rows, int columns) => Board(rows, columns, 1, (0, 1), (1, -1), (1, 0), (1, 1));

    /// <summary>The product of two cycles; a side of two gives double edges.</summary>
    public static Graph Torus(int rows, int columns) => Sized(
        (double)AtLeast(rows, 2, "the number of rows") * AtLeast(columns, 2, "the number of columns"),
        2.0 * rows * columns,
        v => [(v / columns * columns) + ((v + 1) % columns), (v + columns) % (rows * columns)]);

    /// <summary>
    /// Cycles of the given lengths on the vertices <c>z_i_j</c>, with a bridge from each <c>z_i_0</c> to the last
    /// vertex of the next cycle.
    /// </summary>
    public static Graph ChainOfLoops(IReadOnlyList<int> lengths) =>
        ChainOfLoops([.. lengths.Select(length => (1, AtLeast(length, 2, "the length of a loop") - 1))]);

    /// <summary>
    /// A grid whose squares are <c>1</c> to <c>rows * columns</c>, after a sink <c>0</c> that brings every valence up
    /// to four.
    /// </summary>
    public static Graph SandpileGrid(int rows, int columns)
    {
        var grid = Grid(rows, columns);
        var toSink = Enumerable.Range(0, grid.VertexCount).Where(v => grid.Valence(v) < 4)
            .Select(v => new Edge(0, v + 1, 4 - grid.Valence(v)));
        return Graph.FromEdges(
            grid.VertexCount + 1, toSink.Concat(grid.Edges.Select(edge => new Edge(edge.From + 1, edge.To + 1))));
    }

    /// <summary>
    /// The same chain with the lengths of both arcs of each loop. The second leads from <c>z_i_0</c> through
    /// <c>z_i_1</c> to the vertex where the bridge arrives, and the first from there on to <c>z_i_0</c>.
    /// </summary>
    internal static Graph ChainOfLoops(IReadOnlyList<(int First, int Second)> loops)
    {
        const string What = "the length of an arc of a loop";
        AtLeast(loops.Count, 1, "the number of loops");
        Limits.CheckGraph(loops.Sum(loop => (double)AtLeast(loop.First, 1, What) + AtLeast(loop.Second, 1, What)), 0);
        var builder = new GraphBuilder();
        for (int i = 1; i <= loops.Count; i++)
        {
            var (first, second) = loops[i - 1];
            int length = first + second;
            for (int j = 0; j < length; j++)
                builder.AddEdge($"z_{i}_{j}", $"z_{i}_{(j + 1) % length}");
            if (i > 1)
                builder.AddEdge($"z_{i - 1}_0", $"z_{i}_{second}");
        }

        return builder.Build();
    }

    internal static int AtLeast(int value, int least, string what) =>
        value >= least ? value : throw new ChipFiringException($"{what} must be at least {least}, but it is {value}");

    private static Graph Board(int rows, int columns, int range, params (int Down, int Right)[] directions)
    {
        double squares = (double)AtLeast(rows, 1, "the number of rows") * AtLeast(columns, 1, "the number of columns");
        Limits.CheckGraph(squares, 0);
        double edges = directions.Sum(d => Enumerable.Range(1, Math.Min(range, Math.Max(rows, columns)))
            .Sum(k => (double)Math.Max(0, rows - (k * d.Down)) * Math.Max(0, columns - (k * Math.Abs(d.Right)))));
        return Sized(squares, edges, Moves);

        IEnumerable<int> Moves(int v)
        {
            foreach (var (down, right) in directions)
            {
                int row = v / columns, column = v % columns;
                for (int k = 0; k < range && (row += down) < rows && (uint)(column += right) < (uint)columns; k++)
                    yield return (row * columns) + column;
            }
        }
    }

    /// <summary>
    /// Checks the size before building; <paramref name="partners"/> names each edge from one of its ends only.
    /// </summary>
    private static Graph Sized(double vertices, double edges, Func<int, IEnumerable<int>> partners)
    {
        Limits.CheckGraph(vertices, edges);
        var all = new List<Edge>((int)edges);
        for (int v = 0; v < vertices; v++)
        {
            Cancellation.Check();
            foreach (int w in partners(v))
                all.Add(new Edge(v, w));
        }

        return Graph.FromEdges((int)vertices, all);
    }
}
