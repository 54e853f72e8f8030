using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ConfigurationFunctions
{
    [Builtin(
        "Whether no vertex but q is in debt, and no set without q can fire without going into debt. On a directed "
        + "graph, no script that leaves q alone may be legal either.",
        "is_superstable([0, 1, 0] on cycle(3), 0)",
        "true")]
    public static bool IsSuperstable(Divisor D, Vertex? q = null) => D.IsReduced(q.OrFirst(D.Graph));

    [Builtin("Every superstable configuration, with 0 on q.", "superstables(cycle(3), 0)", "[{}, {2: 1}, {1: 1}]")]
    public static Seq<Divisor> Superstables(Graph G, Vertex? q = null) =>
        G.SuperstableConfigurations(q.OrFirst(G)).ToSeq();

    [Builtin(
        "Whether D is superstable, but would not be with one more chip on any vertex other than q. On an undirected "
        + "graph, it then has genus(G) chips away from q.",
        "is_maximal_superstable([0, 1, 0] on cycle(3), 0)",
        "true")]
    public static bool IsMaximalSuperstable(Divisor D, Vertex? q = null) => D.IsMaximalSuperstable(q.OrFirst(D.Graph));

    [Builtin(
        "Every superstable configuration that can take no chip more, with 0 on q.",
        "maximal_superstables(cycle(3), 0)",
        "[{2: 1}, {1: 1}]")]
    public static Seq<Divisor> MaximalSuperstables(Graph G, Vertex? q = null) =>
        (G.IsDirected ? G : OrientationFunctions.WithFewOrientations(G)).MaximalSuperstables(q.OrFirst(G)).ToSeq();

    [Builtin(
        "The configuration of D, which is D with 0 on q. Compare sandpiles in this form, since the sink keeps what "
        + "falls in.",
        "let e = sandpile_identity(cycle(3)); config(stabilized(e + e)) == e",
        "true")]
    public static Divisor Config(Divisor D, Vertex? q = null) => D.Configuration(q.OrFirstUnchecked(D.Graph));

    [Builtin("The number of chips away from q.", "config_degree([5, 1, 2] on cycle(3), 0)", "3")]
    public static long ConfigDegree(Divisor D, Vertex? q = null) => D.ConfigurationDegree(q.OrFirstUnchecked(D.Graph));

    [Builtin(
        "Whether firing moves make D and E agree away from q.",
        "config_equivalent([0, 1, 1] on cycle(3), zero(cycle(3)), 0)",
        "true")]
    public static bool ConfigEquivalent(Divisor D, Divisor E, Vertex? q = null) =>
        D.IsConfigurationEquivalentTo(E, q.OrFirst(D.Graph));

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
}
