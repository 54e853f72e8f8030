using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>Makes a scramble that a search has found fit to be shown.</summary>
internal static class FoundEggs
{
    private const long StepsToThin = 300_000;

    /// <summary>A piece's eggs as the graph's, in order, and without those that it is quick to show needless.</summary>
    public static int[][] Presented(BridgelessPiece piece, List<ulong> eggs, int order) =>
    [
        .. Thinned(eggs, order)
            .Select(egg => piece.Lift(Bits.ToArray(egg)))
            .Order(Comparer<int[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right))),
    ];

    public static List<ulong> Thinned(List<ulong> eggs, int order)
    {
        var effort = new Effort(StepsToThin);
        try
        {
            foreach (ulong egg in eggs.OrderByDescending(Bits.Size).ToList())
            {
                var others = eggs.FindAll(other => other != egg);
                if (others.Count > 0 && new HittingSets<ulong>(others, effort).Find(order - 1) is null)
                    eggs = others;
            }
        }
        catch (OutOfReachException)
        {
            // What is left is as good a scramble, only longer.
        }

        return eggs;
    }
}
