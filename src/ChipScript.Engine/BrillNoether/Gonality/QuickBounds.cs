using ChipScript.Engine.GraphTheory.Treewidth;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>Bounds on gonality that are theorems and need no search.</summary>
internal static class QuickBounds
{
    /// <summary>An effective divisor of at least the given rank.</summary>
    public static (long[] Chips, string Reason) Upper(Graph graph, long rank)
    {
        int n = graph.VertexCount;
        var chips = new long[n];

        // With `rank` chips everywhere, a vertex can do without its own if borrowing gives it that many and leaves its
        // neighbours solvent. For rank one, that is an independent set of vertices without parallel edges.
        Array.Fill(chips, rank);
        Int128 degree = (Int128)rank * n;
        if (rank == 1 && n > 1)
        {
            Span<long> byValence = n <= 64 ? stackalloc long[n] : new long[n];
            for (int v = 0; v < n; v++)
                byValence[v] = ((long)graph.Neighbors(v).Length << 32) | (uint)v;
            byValence.Sort();
            foreach (long key in byValence)
            {
                int v = (int)key;
                bool spare = graph.Valence(v) == graph.Neighbors(v).Length;
                foreach (int w in graph.Neighbors(v))
                    spare &= chips[w] > 0;
                if (spare)
                    (chips[v], degree) = (0, degree - 1);
            }
        }

        if (degree <= (Int128)graph.Genus + rank)
            return (degree <= long.MaxValue - Descent.MostExtraChips ? chips : throw new OverflowException(), degree < n
                ? "one chip on each vertex outside an independent set"
                : "as many chips as the rank on each vertex");
        Array.Clear(chips);
        chips[0] = checked(graph.Genus + rank);
        return (chips, "Riemann-Roch: every divisor of degree g + r has rank at least r");
    }

    /// <summary>The bound that takes no time at all.</summary>
    public static (long Degree, string Reason) LowerFromGenus(Graph graph, long rank) =>
        rank >= graph.Genus ? (checked(graph.Genus + rank), "Riemann-Roch: a rank of at least g needs degree g + r")
        : (2 * rank, "Clifford's theorem: a rank below g needs degree 2r");

    /// <summary>
    /// The best of the bounds on the first gonality, raised by one for each further rank: taking a chip lowers rank by
    /// at most one.
    /// </summary>
    public static (long Degree, string Reason) Lower(Graph graph, long rank)
    {
        var best = LowerFromGenus(graph, rank);

        if (TreewidthSearch.LowerBound(graph) + rank - 1 is var width && width > best.Degree)
            best = (width, "gonality is at least treewidth, which is at least the minimum valence of a simple minor");

        // A minimum cut takes more than quadratic time.
        if (graph.VertexCount <= 500 && !graph.IsSimple
            && Math.Min(graph.EdgeConnectivity(), graph.VertexCount) + rank - 1 is var cut
            && cut > best.Degree)
            best = (cut, "with fewer chips than the edge connectivity nothing can fire, so every vertex needs its own");
        return best;
    }
}
