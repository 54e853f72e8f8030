namespace ChipScript.Engine.BrillNoether.Rank;

/// <summary>
/// Cori and Le Borgne: on a complete graph, always taking a chip from an empty vertex of the reduced divisor makes it
/// unwinnable soonest.
/// </summary>
internal static class CompleteGraphRank
{
    public static bool Applies(Graph graph) =>
        graph.VertexCount > 1 && graph.IsSimple && graph.EdgeCount == graph.VertexCount * (graph.VertexCount - 1L) / 2;

    /// <summary>A smallest removal that makes a divisor, reduced at the first vertex, unwinnable.</summary>
    public static long[] Removal(ReadOnlySpan<long> reduced)
    {
        long[] chips = reduced.ToArray();
        int n = chips.Length;
        var removal = new long[n];
        while (chips[0] >= 0)
        {
            Cancellation.Check();
            int empty = Array.IndexOf(chips, 0, 1);
            chips[empty]--;
            removal[empty]++;

            // Borrowing only while in debt leaves a superstable configuration superstable.
            for (int borrowers = 1; borrowers > 0;)
            {
                borrowers = 0;
                for (int v = 1; v < n; v++)
                {
                    if (chips[v] < 0)
                        (chips[v], borrowers) = (chips[v] + n, borrowers + 1);
                }

                for (int v = 0; v < n; v++)
                    chips[v] -= borrowers;
            }
        }

        return removal;
    }
}
