using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ConfigurationFunctions
{
    [Builtin(
        "Dhar's fire from q; only q may be in debt. A record with the fields unburnt (in vertex order), burnt (in "
        + "burning order) and orientation (of the edges between burnt vertices).",
        "dhar([0, 0, 2] on cycle(3), 0)",
        "(unburnt: [2], burnt: [0, 1], orientation: {0 -> 1})")]
    public static DharRecord Dhar(Divisor D, Vertex? q = null) => new(D.Dhar(q.OrFirst(D.Graph.RequireConnected())));

    [Builtin(
        "Whether the chips away from q have no debt and no set that can fire legally; on a directed graph, no script.",
        "is_superstable([0, 1, 0] on cycle(3), 0)",
        "true")]
    public static bool IsSuperstable(Divisor D, Vertex? q = null) => D.IsReduced(q.OrFirst(D.Graph));

    [Builtin(
        "Whether D is superstable and no chip can be added. Undirected, it then has g chips away from q.",
        "is_maximal_superstable([0, 1, 0] on cycle(3), 0)",
        "true")]
    public static bool IsMaximalSuperstable(Divisor D, Vertex? q = null) => D.IsMaximalSuperstable(q.OrFirst(D.Graph));

    [Builtin(
        "D with 0 on q. Compare sandpiles in this form, since the sink keeps what falls in.",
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
}
