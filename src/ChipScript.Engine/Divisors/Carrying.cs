namespace ChipScript.Engine;

/// <summary>Divisors taken from one graph to another.</summary>
public static class Carrying
{
    /// <summary>
    /// The same chips on the vertices of the same names. The other graph must have each that holds any.
    /// </summary>
    public static Divisor On(this Divisor divisor, Graph other) =>
        new(ByName(divisor.Graph, divisor.Chips, other, isScript: false), other);

    /// <summary>The counts of a divisor or a script, in the vertex order of the other graph.</summary>
    internal static long[] ByName(Graph graph, ReadOnlySpan<long> counts, Graph other, bool isScript)
    {
        var carried = new long[other.VertexCount];
        for (int v = 0; v < counts.Length; v++)
        {
            if (counts[v] == 0)
                continue;
            int there = other.Find(graph.NameOf(v));
            if (there < 0)
            {
                string chips = counts[v] == 1 ? "1 chip" : $"{counts[v]} chips";
                string held = isScript ? $"the script has {counts[v]}" : $"the divisor has {chips}";
                throw new ChipFiringException($"{held} on {graph.Show(v)}, but the other graph has no such vertex");
            }

            carried[there] = counts[v];
        }

        return carried;
    }
}
