using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class DivisorFunctions
{
    [Builtin("The total number of chips.", "degree([2, -3, 4] on cycle(3))", "3")]
    public static BigInteger Degree(Divisor D) => D.ExactDegree;

    [Builtin("The sum of the counts of a script.", "script s on cycle(3) = [2, 0, -1]; degree(s)", "1")]
    public static BigInteger Degree(FiringScript s) => Counts.Sum(s.Firings);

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

    [Builtin("The graph that a divisor lives on.", "genus(graph_of(canonical(cube())))", "5")]
    public static Graph GraphOf(Divisor D) => D.Graph;

    [Builtin("The graph of a script.", "script s on path(2) = [1, 0]; graph_of(s) == path(2)", "true")]
    public static Graph GraphOf(FiringScript s) => s.Graph;

    [Builtin("The graph of an orientation.", "graph_of({0 -> 1} on path(2)) == path(2)", "true")]
    public static Graph GraphOf(Orientation O) => O.Graph;

    [Builtin("Whether no vertex is in debt.", "is_effective([2, 0, -1] on cycle(3))", "false")]
    public static bool IsEffective(Divisor D) => D.IsEffective;

    [Builtin(
        "D after the script s.",
        "script s on cycle(3) = [2, 0, 0]; fired(zero(cycle(3)), s)",
        "{0: -4, 1: 2, 2: 2}")]
    public static Divisor Fired(Divisor D, FiringScript s) => D.Fire(s);

    [Builtin("D after each vertex of S has fired once.", "fired([1, 1, 0] on cycle(3), {0, 1})", "{2: 2}")]
    public static Divisor Fired(Divisor D, [SetToFire] Seq<Vertex> S) => D.Fire(S.In(D.Graph));

    [Builtin("D after v has sent a chip along each of its edges.", "fired([2, 0, 0] on cycle(3), 0)", "{1: 1, 2: 1}")]
    public static Divisor Fired(Divisor D, Vertex v) => D.Fire(v.In(D.Graph));

    [Builtin("D after each vertex of S has borrowed once.", "borrowed([0, 0, 2] on cycle(3), {0, 1})", "{0: 1, 1: 1}")]
    public static Divisor Borrowed(Divisor D, [SetToFire] Seq<Vertex> S) => D.Borrow(S.In(D.Graph));

    [Builtin("D after v has taken a chip along each of its edges.", "borrowed([0, 1, 1] on cycle(3), 0)", "{0: 2}")]
    public static Divisor Borrowed(Divisor D, Vertex v) => D.Borrow(v.In(D.Graph));

    [Builtin(
        "Whether firing S leaves none of its vertices in debt.",
        "is_legal([1, 1, 0] on cycle(3), {0, 1})",
        "true")]
    public static bool IsLegal(Divisor D, [SetToFire] Seq<Vertex> S) => D.IsLegal(S.In(D.Graph));

    [Builtin(
        "The Laplacian applied to s: what firing s takes away.",
        "script s on cycle(3) = {0: 1}; principal(s)",
        "{0: 2, 1: -1, 2: -1}")]
    public static Divisor Principal(FiringScript s) => s.Principal;

    [Builtin(
        "A uniformly random effective divisor of that degree, or its negative for a negative degree. A seed always "
        + "gives the same divisor.",
        "random_divisor(cycle(4), 6, 1)",
        "{0: 3, 1: 1, 2: 2}")]
    public static Divisor RandomDivisor(Graph G, long degree, long seed) => Divisor.Random(G, degree, seed);
}
