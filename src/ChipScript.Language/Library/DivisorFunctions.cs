using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class DivisorFunctions
{
    [Builtin("The total number of chips.", "degree([2, -3, 4] on cycle(3))", "3")]
    public static BigInteger Degree(Divisor D) => D.ExactDegree;

    [Builtin("The sum of the counts of a script.", "script s on cycle(3) = [2, 0, -1]; degree(s)", "1")]
    public static BigInteger Degree(FiringScript s) => Counts.Sum(s.Firings);

    [Builtin("Whether no vertex is in debt.", "is_effective([2, 0, -1] on cycle(3))", "false")]
    public static bool IsEffective(Divisor D) => D.IsEffective;

    [Builtin("The chips, as a list in vertex order.", "chips({1: 5} on cycle(3))", "[0, 5, 0]")]
    public static Seq<BigInteger> Chips(Divisor D) => D.Chips.ToArray().ToInts();

    [Builtin(
        "The counts of a script, as a list in vertex order.",
        "script s on cycle(3) = {2: -1}; chips(s)",
        "[0, 0, -1]")]
    public static Seq<BigInteger> Chips(FiringScript s) => s.Firings.ToArray().ToInts();

    [Builtin("The vertices with chips or debt.", "support([2, 0, -1] on cycle(3))", "[0, 2]")]
    public static Seq<Vertex> Support(Divisor D) => D.Support.ToVertices(D.Graph);

    [Builtin(
        "The vertices that fire or borrow in a script.",
        "script s on cycle(3) = [2, 0, -1]; support(s)",
        "[0, 2]")]
    public static Seq<Vertex> Support(FiringScript s) =>
        Enumerable.Range(0, s.Graph.VertexCount).Where(v => s[v] != 0).ToVertices(s.Graph);

    [Builtin(
        "The canonical divisor K, which has valence(G, v) - 2 chips on each vertex v.",
        "canonical(complete(4))",
        "{0: 1, 1: 1, 2: 1, 3: 1}")]
    public static Divisor Canonical(Graph G) => Divisor.Canonical(G);

    [Builtin("The divisor with no chips.", "zero(cycle(3)) + \"1\"", "{1: 1}")]
    public static Divisor Zero(Graph G) => Divisor.Zero(G);

    [Builtin(
        "A uniformly random effective divisor of that degree, or its negative for a negative degree. A seed always "
        + "gives the same divisor.",
        "random_divisor(cycle(4), 6, 1)",
        "{0: 3, 1: 1, 2: 2}")]
    public static Divisor RandomDivisor(Graph G, long degree, long seed) => Divisor.Random(G, degree, seed);

    [Builtin("The graph that a divisor lives on.", "genus(graph_of(canonical(cube())))", "5")]
    public static Graph GraphOf(Divisor D) => D.Graph;

    [Builtin("The graph of a script.", "script s on path(2) = [1, 0]; graph_of(s) == path(2)", "true")]
    public static Graph GraphOf(FiringScript s) => s.Graph;

    [Builtin("The graph of an orientation.", "graph_of({0 -> 1} on path(2)) == path(2)", "true")]
    public static Graph GraphOf(Orientation O) => O.Graph;
}
