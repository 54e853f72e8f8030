using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ChipScript.Engine.Graphs;

/// <summary>
/// Adjacency lists end to end: the neighbours of v are Target[Start[v]..Start[v + 1]], ascending and distinct.
/// </summary>
internal sealed class Adjacency
{
    public readonly int[] Start;
    public readonly int[] Target;
    public readonly long[] Weight;
    public readonly long[] Valence;
    public readonly long EdgeCount;

    public Adjacency(int vertexCount, IEnumerable<Edge> source)
    {
        var edges = CollectionsMarshal.AsSpan(source as List<Edge> ?? [.. source]);
        Start = new int[vertexCount + 1];
        Valence = new long[vertexCount];
        foreach (var (from, to, multiplicity) in edges)
        {
            if ((uint)from >= (uint)vertexCount || (uint)to >= (uint)vertexCount)
                throw new ChipFiringException($"the edge {from} -- {to} has an end outside 0..{vertexCount - 1}");
            if (from == to || multiplicity < 1)
                GraphBuilder.CheckEdge(from.ToString(), to.ToString(), multiplicity);
            // The total bounds every valence and multiplicity, so those need no check of their own.
            EdgeCount = checked(EdgeCount + multiplicity);
            Valence[from] += multiplicity;
            Valence[to] += multiplicity;
            Start[from]++;
            Start[to]++;
        }

        for (int v = 0; v < vertexCount; v++)
            Start[v + 1] += Start[v];
        Target = new int[2 * edges.Length];
        Weight = new long[2 * edges.Length];
        for (int i = edges.Length - 1; i >= 0; i--)
        {
            var (from, to, multiplicity) = edges[i];
            int forward = --Start[from], backward = --Start[to];
            Target[forward] = to;
            Target[backward] = from;
            Weight[forward] = Weight[backward] = multiplicity;
        }

        int kept = SortAndMerge();
        Array.Resize(ref Target, kept);
        Array.Resize(ref Weight, kept);
    }

    /// <summary>A simple graph, from the neighbours of each vertex as the bits of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Adjacency(ReadOnlySpan<ulong> rows)
    {
        Start = new int[rows.Length + 1];
        Valence = new long[rows.Length];
        for (int v = 0; v < rows.Length; v++)
        {
            Valence[v] = Bits.Size(rows[v]);
            Start[v + 1] = Start[v] + Bits.Size(rows[v]);
        }

        EdgeCount = Start[^1] / 2;
        Target = new int[Start[^1]];
        Weight = new long[Start[^1]];
        Weight.AsSpan().Fill(1);
        int next = 0;
        foreach (ulong row in rows)
        {
            foreach (int w in Bits.Of(row))
                Target[next++] = w;
        }
    }

    private int SortAndMerge()
    {
        int kept = 0;
        for (int v = 0; v < Valence.Length; v++)
        {
            int first = Start[v], end = Start[v + 1];
            if (!IsAscending(Target.AsSpan(first..end)))
            {
                Cancellation.Check();
                Array.Sort(Target, Weight, first, end - first);
            }

            Start[v] = kept;
            for (int i = first; i < end; i++)
            {
                if (kept > Start[v] && Target[kept - 1] == Target[i])
                    Weight[kept - 1] += Weight[i];
                else
                    (Target[kept], Weight[kept++]) = (Target[i], Weight[i]);
            }
        }

        return Start[^1] = kept;
    }

    private static bool IsAscending(ReadOnlySpan<int> values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] < values[i - 1])
                return false;
        }

        return true;
    }
}
