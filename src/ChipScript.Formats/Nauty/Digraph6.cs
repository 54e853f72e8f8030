namespace ChipScript.Formats;

/// <summary>McKay's code for directed graphs: <c>&amp;</c>, the size, and the whole matrix row by row.</summary>
internal static class Digraph6
{
    public static long Length(long n) => ((n * n) + 5) / 6;

    public static (int VertexCount, List<Edge> Arcs) Parse(string code)
    {
        var text = Graph6.WithoutHeader(code)[1..];
        if (text.ContainsAnyExceptInRange('?', '~')
            || Graph6.ReadSize(ref text) is not (>= 0 and <= int.MaxValue and var n)
            || text.Length != Length(n))
            throw new ChipFiringException($"the digraph6 code {Line.Excerpt(code)} is damaged or cut short");
        var arcs = new List<Edge>();
        for (long bit = 0; bit < 6L * text.Length; bit++)
        {
            if (Graph6.Bit(text, bit) == 0)
                continue;
            if (bit >= n * n)
                throw new ChipFiringException("the digraph6 code is damaged: its padding bits are not zero");
            arcs.Add(new Edge((int)(bit / n), (int)(bit % n)));
        }

        return ((int)n, arcs);
    }

    public static string Format(Graph graph)
    {
        long n = graph.VertexCount;
        if (graph.Arcs.Any(arc => arc.Multiplicity > 1))
            throw new ChipFiringException("digraph6 cannot hold parallel arcs; use json, graphml or gml");
        if (n > Graph6.MostDenseVertices)
            throw new ChipFiringException($"digraph6 is impractical above {Graph6.MostDenseVertices:N0} vertices");
        return "&" + Graph6.Dense(graph.VertexCount, Length(n), graph.Arcs.Select(arc => (arc.From * n) + arc.To));
    }
}
