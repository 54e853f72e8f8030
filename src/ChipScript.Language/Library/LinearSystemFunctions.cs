using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class LinearSystemFunctions
{
    [Builtin(
        "The complete linear system |D|: every effective divisor that is equivalent to D.",
        "linear_system([2, 0, 0] on cycle(3))",
        "[{1: 1, 2: 1}, {0: 2}]")]
    public static Seq<Divisor> LinearSystem(Divisor D) => D.LinearSystem().ToSeq();

    [Builtin(
        "The vertices v where losing a chip does not lower the rank: rank(D - v) == rank(D).",
        "base_points([2, 1] on banana(5))",
        "[0]")]
    public static Seq<Vertex> BasePoints(Divisor D) => Arguments.Searching("rank", D.BasePoints).ToVertices(D.Graph);

    [Builtin(
        "One divisor from each equivalence class that has this degree and at least this rank. Each is reduced at "
        + "the first vertex.",
        "len(divisor_classes(complete(4), 3, rank: 1))",
        "4")]
    public static Seq<Divisor> DivisorClasses(Graph G, long degree, long rank = -1) =>
        G.DivisorClasses(degree, rank, ScriptContext.Current.Host.Search).ToSeq();

    [Builtin(
        "The Brill-Noether number g - (r + 1)(g - d + r), for the genus g, the rank r and the degree d.",
        "brill_noether_number(4, 1, 3)",
        "0")]
    public static BigInteger BrillNoetherNumber(BigInteger g, BigInteger r, BigInteger d) =>
        LinearSystems.BrillNoetherNumber(g, r, d);

    [Builtin(
        "The vertices v with rank(g*v) >= 1, where g is the genus.",
        "weierstrass_points(complete(4))",
        "[0, 1, 2, 3]")]
    public static Seq<Vertex> WeierstrassPoints(Graph G) =>
        Arguments.Searching("rank", G.WeierstrassPoints).ToVertices(G);

    [Builtin(
        "For a winnable D, the vertices v with D - (rank(D) + 1)*v winnable.",
        "weierstrass_points({0: 2} on cycle(4))",
        "[0, 2]")]
    public static Seq<Vertex> WeierstrassPoints(Divisor D) =>
        Arguments.Searching("rank", D.WeierstrassPoints).ToVertices(D.Graph);

    [Builtin(
        "The positive numbers k with rank(k*v) == rank((k - 1)*v). There are genus(G) of them.",
        "weierstrass_gaps(complete(4), 0)",
        "[1, 2, 5]")]
    public static Seq<BigInteger> WeierstrassGaps(Graph G, Vertex v) =>
        Arguments.Searching("rank", options => G.WeierstrassGaps(v.In(G), options)).ToInts();

    [Builtin(
        "The positive numbers k with rank(D - k*v) < rank(D - (k - 1)*v). There are rank(D) + 1 of them.",
        "weierstrass_gaps(canonical(complete(4)), 0)",
        "[1, 2, 5]")]
    public static Seq<BigInteger> WeierstrassGaps(Divisor D, Vertex v) =>
        Arguments.Searching("rank", options => D.WeierstrassGaps(v.In(D.Graph), options)).ToInts();
}
