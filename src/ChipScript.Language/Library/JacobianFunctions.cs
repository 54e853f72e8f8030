using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class JacobianFunctions
{
    [Builtin(
        "The Jacobian, or critical group: the divisors of degree 0, up to equivalence. The list has the orders of "
        + "its cyclic factors, all above 1 and each dividing the next. For a directed graph, it is the sandpile group "
        + "with the sink q.",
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
        "For each cyclic factor of the Jacobian, a divisor of degree 0 that generates it.",
        "[order(D) for D in jacobian_generators(cube())]",
        "[2, 8, 24]")]
    public static Seq<Divisor> JacobianGenerators(Graph G) => Engine.Jacobian.Of(G).Generators.ToSeq();

    [Builtin(
        "The coordinates in the Jacobian of a divisor of degree 0: how many times to take each of "
        + "`jacobian_generators` to get an equivalent divisor.",
        "abel_jacobi(jacobian_generators(cube())[1])",
        "[0, 1, 0]")]
    public static Seq<BigInteger> AbelJacobi(Divisor D) => Engine.Jacobian.Of(D.Graph).Coordinates(D).ToSeq();

    [Builtin(
        "The least k > 0 for which k*D is equivalent to the zero divisor. D must have degree 0. Every vertex may "
        + "fire, also on a directed graph.",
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
}
