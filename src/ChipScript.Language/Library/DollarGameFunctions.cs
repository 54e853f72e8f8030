using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class DollarGameFunctions
{
    [Builtin("Whether firing moves can clear all debt.", "is_winnable([1, -1, 0] on cycle(3))", "false")]
    public static bool IsWinnable(Divisor D) => D.IsWinnable();

    [Builtin(
        "A script with least entry 0 that clears all debt; an error if there is none.",
        "winning_script([2, -1, 0] on cycle(3))",
        "{0: 1}")]
    public static FiringScript WinningScript(Divisor D) =>
        D.WinningScript()
            ?? throw new ScriptError("the divisor is unwinnable, so no script wins", "ask `is_winnable` first");

    [Builtin(
        "The script with least entry 0 that leads from D to E; an error if there is none. On a directed graph, its "
        + "least entry may be another.",
        "script_between([2, 0, 0] on cycle(3), [0, 1, 1] on cycle(3))",
        "{0: 1}")]
    public static FiringScript ScriptBetween(Divisor D, Divisor E) =>
        D.ScriptTo(E)
            ?? throw new ScriptError(
                "the divisors are not equivalent, so no script leads from one to the other",
                "ask `D ~ E` first");

    [Builtin(
        "Lets vertices in debt borrow until the game is won or all have borrowed. A record with the fields winnable, "
        + "script and result.",
        "greedy([1, -2, 1] on cycle(3))",
        "(winnable: true, script: {1: -1}, result: {})")]
    public static GreedyRecord Greedy(Divisor D)
    {
        var (winnable, script, result) = D.PlayGreedily();
        return new GreedyRecord(winnable, script, result);
    }

    [Builtin("The q-reduced divisor equivalent to D.", "reduced([0, 1, 1] on cycle(3), 0)", "{0: 2}")]
    public static Divisor Reduced(Divisor D, Vertex? q = null) => D.Reduced(q.OrFirst(D.Graph));

    [Builtin(
        "The script with 0 on q that leads to the q-reduced divisor.",
        "reducing_script([0, 1, 1] on cycle(3), 0)",
        "{1: 1, 2: 1}")]
    public static FiringScript ReducingScript(Divisor D, Vertex? q = null) => D.ReducingScript(q.OrFirst(D.Graph));

    [Builtin(
        "Whether only q may be in debt, and no set without q can fire legally.",
        "is_reduced([0, 5, 5] on cycle(3), 0)",
        "false")]
    public static bool IsReduced(Divisor D, Vertex? q = null) => D.IsReduced(q.OrFirst(D.Graph));
}
