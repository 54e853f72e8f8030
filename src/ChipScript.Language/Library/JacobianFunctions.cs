using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class JacobianFunctions
{
    [Builtin(
        "The invariant factors of the Jacobian: all above 1, each dividing the next. For a directed graph, those of "
        + "the sandpile group with the sink q.",
        "jacobian(petersen())",
        "[2, 10, 10, 10]")]
    public static Seq<BigInteger> Jacobian(Graph G, Vertex? q = null) =>
        Engine.Jacobian.Of(G, q.OrFirst(G)).InvariantFactors.ToSeq();

    [Builtin(
        "The number of spanning trees of a connected graph, which is the order of its Jacobian. For a directed "
        + "graph, those whose arcs all lead towards q.",
        "spanning_tree_count(complete(50)) == 50^48",
        "true")]
    public static BigInteger SpanningTreeCount(Graph G, Vertex? q = null) => Engine.Jacobian.Of(G, q.OrFirst(G)).Order;

    [Builtin(
        "A divisor of degree 0 that generates each cyclic factor of the Jacobian.",
        "[order(D) for D in jacobian_generators(cube())]",
        "[2, 8, 24]")]
    public static Seq<Divisor> JacobianGenerators(Graph G) => Engine.Jacobian.Of(G).Generators.ToSeq();

    [Builtin(
        "The class of a divisor of degree 0, as a multiple of each of the generators.",
        "abel_jacobi(jacobian_generators(cube())[1])",
        "[0, 1, 0]")]
    public static Seq<BigInteger> AbelJacobi(Divisor D) => Engine.Jacobian.Of(D.Graph).Coordinates(D).ToSeq();

    [Builtin(
        "The least positive multiple of a divisor of degree 0 that is principal. Every vertex may fire, also on a "
        + "directed graph.",
        "order({0: 1, 2: -1} on cycle(6))",
        "3")]
    public static BigInteger Order(Divisor D)
    {
        if (D.ExactDegree != 0)
            throw new ScriptError(
                $"the Jacobian holds divisors of degree 0, but this one has degree {D.ExactDegree}",
                "for its order in the sandpile group, give the sink too: `order(D, q)`");
        return D.Graph.IsDirected ? DirectedEquivalence.Order(D) : Engine.Jacobian.Of(D.Graph).OrderOf(D);
    }

    [Builtin(
        "The order of any configuration in the sandpile group with the sink q. The chips on q do not count.",
        "order({2: 1} on cycle(6), 0)",
        "3")]
    public static BigInteger Order(Divisor D, Vertex q)
    {
        int sink = q.In(D.Graph);
        return Engine.Jacobian.Of(D.Graph, sink).OrderOfConfiguration(D, sink);
    }

    [Builtin("Every superstable configuration, with 0 on q.", "superstables(cycle(3), 0)", "[{}, {2: 1}, {1: 1}]")]
    public static Seq<Divisor> Superstables(Graph G, Vertex? q = null) =>
        G.SuperstableConfigurations(q.OrFirst(G)).ToSeq();

    [Builtin(
        "Every superstable configuration that can take no chip more, with 0 on q.",
        "maximal_superstables(cycle(3), 0)",
        "[{2: 1}, {1: 1}]")]
    public static Seq<Divisor> MaximalSuperstables(Graph G, Vertex? q = null) =>
        (G.IsDirected ? G : WithFewOrientations(G)).MaximalSuperstables(q.OrFirst(G)).ToSeq();

    [Builtin(
        "Every acyclic orientation whose only source is q, in step with the maximal superstables.",
        "len(acyclic_orientations(complete(4), 0))",
        "6")]
    public static Seq<Orientation> AcyclicOrientations(Graph G, Vertex? q = null) =>
        WithFewOrientations(G).AcyclicOrientations(q.OrFirst(G)).ToSeq();

    [Builtin(
        "Every parking function of length n, with entries from 1.",
        "parking_functions(2)",
        "[[1, 1], [1, 2], [2, 1]]")]
    public static Seq<Seq<BigInteger>> ParkingFunctions(int n) =>
        Engine.Superstables.ParkingFunctions(n).Select(Seq.ToInts).ToSeq();

    [Builtin(
        "Whether the i-th smallest entry lies between 1 and i, for every i.",
        "is_parking_function([3, 1, 3])",
        "false")]
    public static bool IsParkingFunction(Seq<BigInteger> xs) =>
        Engine.Superstables.IsParkingFunction(xs.Stored().Select(long.CreateSaturating));

    /// <summary>
    /// Refuses a graph that is sure to have too many acyclic orientations with one source. Added one by one, a vertex
    /// with d earlier neighbours extends each of them in at least d ways, by following the first 1, 2, …, d of those.
    /// </summary>
    private static Graph WithFewOrientations(Graph graph)
    {
        int[] distances = graph.RequireConnected().DistancesFrom(0);
        double entries = graph.VertexCount;
        for (int v = 1; v < graph.VertexCount; v++)
            entries *= graph.Neighbors(v).ToArray().Count(w => (distances[w], w).CompareTo((distances[v], v)) < 0);
        Limits.CheckEntries(entries, "the list of acyclic orientations or maximal superstables");
        return graph;
    }
}
