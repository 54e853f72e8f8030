using System.Text;

namespace ChipScript.Formats;

/// <summary>
/// McKay's graph6, sparse6 and digraph6 codes. They hold no names: vertices are numbered from 0 in their order.
/// </summary>
public static class Graph6
{
    internal const int MostDenseVertices = 50_000;
    private const int Bias = 63;

    /// <summary>Reads one code, with or without a header.</summary>
    public static Graph Parse(string code)
    {
        if (WithoutHeader(code) is ['&', ..] && Digraph6.Parse(code) is var (vertexCount, arcs))
            return Graph.FromArcs(vertexCount, arcs);
        var (n, edges) = ParseEdges(code);
        return Graph.FromEdges(n, edges);
    }

    /// <summary>What a graph6 or sparse6 code holds, loops included.</summary>
    internal static (int VertexCount, List<Edge> Edges) ParseEdges(string code)
    {
        var text = WithoutHeader(code);
        if (text is [';', ..])
            throw new ChipFiringException("this is incremental sparse6; convert it with nauty's copyg -s");
        bool sparse = text is [':', ..];
        text = text[(sparse ? 1 : 0)..];
        if (text.IndexOfAnyExceptInRange('?', '~') is >= 0 and var bad)
            throw new ChipFiringException($"{Line.Excerpt(code)} is not graph6 or sparse6, which never contain "
                + $"{Notation.Quote(text[bad].ToString())}");
        long n = ReadSize(ref text);
        if (n < 0)
            throw new ChipFiringException("the graph6 code is cut short");
        Limits.CheckGraph(n, 0);
        return ((int)n, sparse ? SparseEdges((int)n, text) : DenseEdges((int)n, text));
    }

    /// <summary>The graph6 code of a simple graph, the sparse6 code of a multigraph, or digraph6 for arcs.</summary>
    public static string Format(Graph graph)
    {
        int n = graph.VertexCount;
        if (graph.IsDirected)
            return Digraph6.Format(graph);
        if (!graph.IsSimple)
            return FormatSparse(graph);
        if (n > MostDenseVertices)
            throw new ChipFiringException($"graph6 is impractical above {MostDenseVertices:N0} vertices; use sparse6");
        return Dense(n, DenseLength(n), graph.Edges.Select(edge => (edge.To * (edge.To - 1L) / 2) + edge.From));
    }

    /// <summary>The sparse6 code.</summary>
    public static string FormatSparse(Graph graph)
    {
        int n = graph.VertexCount, width = IndexWidth(n), current = 0, pending = 0, pendingBits = 0;
        if (graph.EdgeCount > Limits.Edges)
            throw new ChipFiringException(
                $"sparse6 lists parallel edges one by one, and {graph.EdgeCount:N0} are too many");
        var code = new StringBuilder(":" + Size(n));
        foreach (var (from, to, multiplicity) in graph.Edges.OrderBy(edge => edge.To))
        {
            for (long copy = 0; copy < multiplicity; copy++)
            {
                Write(to > current ? 1 : 0, 1);
                if (to > current + 1)
                    Write((long)to << 1, width + 1);
                Write(from, width);
                current = to;
            }
        }

        // Padding with ones would read as a loop at the last vertex in just this case.
        if (pendingBits > 0 && 6 - pendingBits > width && n == 1 << width && current == n - 2)
            Write(0, 1);
        while (pendingBits > 0)
            Write(1, 1);
        return code.ToString();

        void Write(long value, int bits)
        {
            while (bits-- > 0)
            {
                pending = (pending << 1) | (int)((value >> bits) & 1);
                if (++pendingBits < 6)
                    continue;
                code.Append((char)(pending + Bias));
                pending = 0;
                pendingBits = 0;
            }
        }
    }

    /// <summary>The size, and so many characters with ones at the given bits.</summary>
    internal static string Dense(int n, long length, IEnumerable<long> ones)
    {
        var code = new char[length];
        Array.Fill(code, (char)Bias);
        foreach (long bit in ones)
            code[bit / 6] += (char)(32 >> (int)(bit % 6));
        return Size(n) + new string(code);
    }

    /// <summary>Whether a line has the alphabet and the length of a code.</summary>
    internal static bool IsCode(string line)
    {
        var text = WithoutHeader(line);
        if (text.Length < line.Length || (text is [':', _, ..] && !text[1..].ContainsAnyExceptInRange('?', '~')))
            return true;
        bool directed = text is ['&', ..];
        text = text[(directed ? 1 : 0)..];
        return !text.ContainsAnyExceptInRange('?', '~') && ReadSize(ref text) is >= 0 and <= int.MaxValue and var n
            && (directed ? Digraph6.Length(n) : DenseLength(n)) == text.Length;
    }

    internal static ReadOnlySpan<char> WithoutHeader(string code)
    {
        var text = code.AsSpan().Trim();
        if (text is not ['>', ..])
            return text;
        foreach (string header in (ReadOnlySpan<string>)[">>graph6<<", ">>sparse6<<", ">>digraph6<<"])
        {
            if (text.StartsWith(header, StringComparison.OrdinalIgnoreCase))
                return text[header.Length..];
        }

        return text;
    }

    private static long DenseLength(long n) => ((n * (n - 1) / 2) + 5) / 6;

    private static int IndexWidth(int n) => n <= 1 ? 0 : int.Log2(n - 1) + 1;

    private static string Size(int n)
    {
        var (prefix, digits) = n <= 62 ? ("", 1) : n <= 258_047 ? ("~", 3) : ("~~", 6);
        return prefix + string.Concat(Enumerable.Range(1, digits).Select(i =>
            (char)((((long)n >> (6 * (digits - i))) & 63) + Bias)));
    }

    internal static long ReadSize(ref ReadOnlySpan<char> text)
    {
        var (skipped, digits) = text is ['~', '~', ..] ? (2, 6) : text is ['~', ..] ? (1, 3) : (0, 1);
        if (text.Length < skipped + digits)
            return -1;
        long n = 0;
        foreach (char c in text.Slice(skipped, digits))
            n = (n << 6) | (long)(c - Bias);
        text = text[(skipped + digits)..];
        return n;
    }

    internal static int Bit(ReadOnlySpan<char> text, long index) =>
        ((text[(int)(index / 6)] - Bias) >> (5 - (int)(index % 6))) & 1;

    private static List<Edge> DenseEdges(int n, ReadOnlySpan<char> text)
    {
        if (text.Length != DenseLength(n))
            throw new ChipFiringException($"a graph6 code for {n} vertices has {DenseLength(n)} characters after the "
                + $"size, but this one has {text.Length}");
        int ones = 0;
        foreach (char c in text)
            ones += int.PopCount(c - Bias);
        Limits.CheckGraph(n, ones);
        var edges = new List<Edge>(ones);
        int to = 1;
        long columnStart = 0;
        for (int i = 0; i < text.Length; i++)
        {
            // Only the ones are visited, highest first: a branch on each bit could not be predicted.
            for (int bits = text[i] - Bias; bits != 0; bits -= 1 << int.Log2(bits))
            {
                long bit = (6L * i) + 5 - int.Log2(bits);
                while (bit >= columnStart + to)
                    columnStart += to++;
                if (to < n)
                    edges.Add(new Edge((int)(bit - columnStart), to));
            }
        }

        return edges.Count == ones
            ? edges
            : throw new ChipFiringException("the graph6 code is damaged: its padding bits are not zero");
    }

    private static List<Edge> SparseEdges(int n, ReadOnlySpan<char> text)
    {
        var edges = new List<Edge>();
        int width = IndexWidth(n), current = 0;
        for (long bit = 0; bit + width < 6L * text.Length;)
        {
            long first = bit;
            current += Bit(text, bit++);
            int other = 0;
            for (int i = 0; i < width; i++)
                other = (other << 1) | Bit(text, bit++);
            if (Math.Max(current, other) >= n)
                return 6L * text.Length - first < 6 + width + 1
                    ? edges
                    : throw new ChipFiringException($"the sparse6 code is damaged: it names a vertex beyond its {n}");
            if (other > current)
                current = other;
            else
                edges.Add(new Edge(other, current));
            Limits.CheckGraph(n, edges.Count);
        }

        return edges;
    }
}
