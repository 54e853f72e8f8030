using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class ReductionFunctions
{
    [Builtin(
        "The q-reduced form of D: the one equivalent divisor in which only q may be in debt, and no set without q "
        + "can fire without going into debt.",
        "reduced([0, 1, 1] on cycle(3), 0)",
        "{0: 2}")]
    public static Divisor Reduced(Divisor D, Vertex? q = null) => D.Reduced(q.OrFirst(D.Graph));

    [Builtin(
        "Whether D is q-reduced: no vertex but q is in debt, and no set without q can fire without going into debt.",
        "is_reduced([0, 5, 5] on cycle(3), 0)",
        "false")]
    public static bool IsReduced(Divisor D, Vertex? q = null) => D.IsReduced(q.OrFirst(D.Graph));

    [Builtin(
        "The firing script that leads from D to its q-reduced form, and in which q does not fire.",
        "reducing_script([0, 1, 1] on cycle(3), 0)",
        "{1: 1, 2: 1}")]
    public static FiringScript ReducingScript(Divisor D, Vertex? q = null) => D.ReducingScript(q.OrFirst(D.Graph));

    [Builtin(
        "Dhar's fire: it starts at q, and burns each vertex that has more burning edges than chips. Only q may be "
        + "in debt. A record with the fields unburnt (in vertex order), burnt (in burning order) and orientation (of "
        + "the edges between burnt vertices).",
        "dhar([0, 0, 2] on cycle(3), 0)",
        "(unburnt: [2], burnt: [0, 1], orientation: {0 -> 1})")]
    public static DharRecord Dhar(Divisor D, Vertex? q = null) => new(D.Dhar(q.OrFirst(D.Graph.RequireConnected())));
}
