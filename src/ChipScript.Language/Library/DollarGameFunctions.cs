using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class DollarGameFunctions
{
    [Builtin("Whether firing moves can clear all debt.", "is_winnable([1, -1, 0] on cycle(3))", "false")]
    public static bool IsWinnable(Divisor D) => D.IsWinnable();

    [Builtin(
        "A firing script that clears all debt, with least entry 0; an error if there is none.",
        "winning_script([2, -1, 0] on cycle(3))",
        "{0: 1}")]
    public static FiringScript WinningScript(Divisor D) =>
        D.WinningScript()
            ?? throw new ScriptError("the divisor is unwinnable, so no script wins", "ask `is_winnable` first");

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

    [Builtin(
        "Whether D is unwinnable, but one more chip anywhere would win.",
        "is_maximal_unwinnable([-1, 0, 1] on cycle(3))",
        "true")]
    public static bool IsMaximalUnwinnable(Divisor D) => D.IsMaximalUnwinnable();
}
