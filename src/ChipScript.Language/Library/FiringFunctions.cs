using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class FiringFunctions
{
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
        "The principal divisor of a script: the Laplacian applied to s, which is what firing s takes away.",
        "script s on cycle(3) = {0: 1}; principal(s)",
        "{0: 2, 1: -1, 2: -1}")]
    public static Divisor Principal(FiringScript s) => s.Principal;

    [Builtin(
        "The firing script that leads from D to E; an error if there is none. Firing every vertex changes nothing, "
        + "so the script with least entry 0 is given. On a directed graph, its least entry may be another.",
        "script_between([2, 0, 0] on cycle(3), [0, 1, 1] on cycle(3))",
        "{0: 1}")]
    public static FiringScript ScriptBetween(Divisor D, Divisor E) =>
        D.ScriptTo(E)
            ?? throw new ScriptError(
                "the divisors are not equivalent, so no script leads from one to the other",
                "ask `D ~ E` first");
}
