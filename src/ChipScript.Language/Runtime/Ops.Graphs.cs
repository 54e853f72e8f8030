namespace ChipScript.Language.Runtime;

internal static partial class Ops
{
    public static Graph BuildGraph(int site, Action<GraphBlock> fill)
    {
        var block = new GraphBlock();
        fill(block);
        return block.At(site).Build();
    }

    public static void AddLine(
        GraphBlock graph, string marks, BigInteger count, BigInteger length, params object[] ends) =>
        graph.Add(marks, (long)count, ToInt32(length), ends);

    public static Vertex Vertex(string name, int site, string? help = null) => new(name) { Site = site, Help = help };

    /// <summary>The vertex that a string, an int or a vertex names.</summary>
    public static Vertex Named(object name, int site, string? variable = null) => name is Vertex vertex
        ? vertex with { Site = site, Variable = variable, Help = null }
        : new(Values.Format(name)) { Site = site, Variable = variable };

    public static Seq<Vertex> AllNamed<T>(Seq<T> names, int site, string? variable = null) =>
        names.Stored().Select(name => Named(name!, site, variable)).ToSeq();

    /// <summary>
    /// Marks vertices that were a list of ints with repeats. Only their graph can show if that was meant.
    /// </summary>
    public static Seq<Vertex> FromInts(Seq<Vertex> vertices, int site, string help)
    {
        if (Runtime.Vertex.Repeated(vertices) is null)
            return vertices;
        var advice = new Advice(site, help);
        return vertices.Select(vertex => vertex with { RepeatingInts = advice }).ToSeq();
    }

    /// <summary>Marks the vertices of a move if they have repeats. Only their graph shows what to say.</summary>
    public static Seq<Vertex> ToMove(Seq<Vertex> vertices, int site, string help) =>
        Runtime.Vertex.Repeated(vertices) is null
            ? vertices
            : vertices.With(0, vertices[0] with { RepeatingMove = new Advice(site, help) });

    public static T Unshadowed<T>(T value, int site, string variable)
    {
        Runtime.Vertex.WarnIfShadowed(Values.GraphOf(value)!, variable, site);
        return value;
    }

    public static Vertex VertexOf(Graph graph, Vertex vertex) => new(graph, vertex.In(graph));

    /// <summary>
    /// The counts of a comprehension or a dictionary. Of two for one vertex, neither is plainly meant.
    /// </summary>
    public static FormalSum Counts(Seq<(Vertex, BigInteger)> pairs)
    {
        var sum = new FormalSum();
        var seen = new HashSet<string>();
        foreach (var (vertex, count) in pairs)
        {
            if (!seen.Add(vertex.Name))
                throw new ScriptError(
                    $"the vertex {vertex} is given a count twice",
                    "to add, write `sum([k*v for …])`");
            sum.Add(count, vertex);
        }

        return sum;
    }

    public static Seq<Vertex> ArrowEnds(Seq<Seq<Vertex>> chains) =>
        chains.SelectMany(chain => chain.Zip(chain.Skip(1), (from, to) => (Vertex[])[from, to]))
            .SelectMany(ends => ends)
            .ToSeq();

    public static Divisor ToDivisor(FormalSum sum) => new(sum.CountsOn(sum.Graph), sum.Graph);

    /// <summary>With a graph named, what lives on another is carried over.</summary>
    public static Divisor ToDivisor(Graph graph, FormalSum sum)
    {
        var divisor = new Divisor(sum.CarriedTo(graph).CountsOn(graph), graph);
        return sum.Terms is [({ IsOne: true }, Divisor source)] ? Sinks.MarkLike(divisor, source) : divisor;
    }

    public static Divisor ToDivisor(Graph graph, Seq<BigInteger> counts) => new(Listed(graph, counts), graph);

    public static FiringScript ToScript(FormalSum sum) => new(sum.CountsOn(sum.Graph), sum.Graph);

    public static FiringScript ToScript(Graph graph, FormalSum sum) =>
        new(sum.CarriedTo(graph).CountsOn(graph), graph);

    public static FiringScript ToScript(Graph graph, Seq<BigInteger> counts) => new(Listed(graph, counts), graph);

    public static Orientation ToOrientation(Graph graph, Seq<Vertex> ends) =>
        new(graph, ends.Chunk(2).Select(arrow => (arrow[0].In(graph), arrow[1].In(graph))));

    public static Orientation ToOrientation(Graph graph, Orientation other)
    {
        return new Orientation(graph, other.Arrows.Select(arrow => (Carried(arrow.From), Carried(arrow.To))));

        int Carried(int vertex) => graph.IndexOf(other.Graph.NameOf(vertex));
    }

    /// <summary>Why a list of this length cannot give the counts on a graph, if it cannot.</summary>
    public static (string Problem, string? Help)? ProblemWithList(Graph graph, long length)
    {
        if (length != graph.VertexCount)
            return ($"the graph has {graph.VertexCount} vertices, but the list has {length} entries",
                "a map such as `{a: 2, b: -1}` may leave vertices out");
        bool shuffled = graph.Names.All(Notation.IsNumeral)
            && !graph.Names.SequenceEqual(
                graph.Names.OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal));
        return shuffled
            ? ("a list would be misleading here: the vertices are numbers, but out of order "
                + $"({Runtime.Vertex.Describe(graph)})",
                "write a map such as `{0: 2, 1: -1}`, or fix the order with a `vertex` line")
            : null;
    }

    public static bool AreEqual(object left, object right) =>
        Aligned(left, right) is var (first, second) && first.Equals(second);

    /// <summary>Divisors and scripts compare vertex by vertex, so that neither may be the smaller.</summary>
    public static bool AreOrdered(object left, string op, object right)
    {
        (left, right) = Aligned(left, right);
        int[] signs = left switch
        {
            // A vertex is its name, though two graphs may give it different positions.
            string or Runtime.Vertex => [left.Equals(right) ? 0 : Math.Sign(Order.Compare(left, right))],
            _ => SignsOfDifference(left, right),
        };
        int wanted = op[0] == '<' ? -1 : 1;
        return !signs.Contains(-wanted) && (op.EndsWith('=') || signs.Contains(wanted));
    }

    private static int[] SignsOfDifference(object left, object right)
    {
        long[] others = Values.CountsOn(Values.GraphOf(left)!, right);
        return [.. Values.CountsOf(left).ToArray().Zip(others, (count, other) => count.CompareTo(other))];
    }

    private static (object Left, object Right) Aligned(object left, object right) =>
        (left is FormalSum first ? first.Like(right) : left, right is FormalSum second ? second.Like(left) : right);

    private static long[] Listed(Graph graph, Seq<BigInteger> counts) =>
        ProblemWithList(graph, counts.Count) is var (problem, help)
            ? throw new ScriptError(problem, help)
            : [.. counts.Select(count => (long)count)];
}
