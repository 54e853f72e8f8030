namespace ChipScript.Language.Library;

/// <summary>The lower bound on a gonality that a paper would print.</summary>
internal static class ScrambleProof
{
    private const int MostEggsShown = 24;

    /// <summary>
    /// Null if none is quick to find, or if the eggs are single vertices: that is only edge connectivity.
    /// </summary>
    public static string? Of(Graph graph, long gonality)
    {
        string? eggs = CheapScramble.Find(graph, gonality) switch
        {
            null or { EggSize: 1 } => null,
            { EggSize: 2 } => "the pairs of adjacent vertices",
            { EggSize: { } size } => $"the connected sets of {size} vertices",
            { Eggs.Count: > MostEggsShown } => "the eggs of scramble_witness(G)",
            { Eggs: var listed } => $"the eggs [{string.Join(", ", listed.Select(Show))}]",
        };
        return eggs is null
            ? null
            : $"at least {gonality}, without a search: {eggs} are a scramble of order {gonality}";

        string Show(int[] egg) => $"[{string.Join(", ", egg.Select(graph.Show))}]";
    }
}
