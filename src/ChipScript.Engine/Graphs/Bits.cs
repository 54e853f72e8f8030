using System.Numerics;
using System.Runtime.CompilerServices;

namespace ChipScript.Engine.Graphs;

/// <summary>Sets of vertices as the bits of a word, and graphs as the sets of each vertex's neighbours.</summary>
internal static class Bits
{
    public const int MostVertices = 64;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static ulong Only(int vertex) => 1UL << vertex;

    /// <summary>The vertices 0 to count - 1.</summary>
    [MethodImpl(Inline)]
    public static ulong Below(int count) => count == MostVertices ? ulong.MaxValue : Only(count) - 1;

    [MethodImpl(Inline)]
    public static bool Has(ulong set, int vertex) => ((set >> vertex) & 1) != 0;

    [MethodImpl(Inline)]
    public static int Size(ulong set) => BitOperations.PopCount(set);

    [MethodImpl(Inline)]
    public static int First(ulong set) => BitOperations.TrailingZeroCount(set);

    [MethodImpl(Inline)]
    public static Members Of(ulong set) => new(set);

    public static ulong SetOf(ReadOnlySpan<int> vertices)
    {
        ulong set = 0;
        foreach (int v in vertices)
            set |= Only(v);
        return set;
    }

    public static int[] ToArray(ulong set)
    {
        var vertices = new int[Size(set)];
        int next = 0;
        foreach (int v in Of(set))
            vertices[next++] = v;
        return vertices;
    }

    public static ulong[] Rows(Graph graph) =>
        [.. Enumerable.Range(0, graph.VertexCount).Select(v => SetOf(graph.Neighbors(v)))];

    /// <summary>The vertices with a neighbour in a set.</summary>
    [MethodImpl(Inline)]
    public static ulong Around(ReadOnlySpan<ulong> rows, ulong set)
    {
        ulong around = 0;
        foreach (int v in Of(set))
            around |= rows[v];
        return around;
    }

    /// <summary>What can be reached from a vertex of a set without leaving it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong Component(ReadOnlySpan<ulong> rows, ulong set, int vertex)
    {
        ulong component = 0;
        for (ulong wave = Only(vertex); wave != 0; wave = Around(rows, wave) & set & ~component)
            component |= wave;
        return component;
    }

    public static bool IsConnected(ReadOnlySpan<ulong> rows, ulong set) =>
        set == 0 || Component(rows, set, First(set)) == set;

    public static IEnumerable<ulong> Components(ulong[] rows, ulong set)
    {
        while (set != 0)
        {
            ulong component = Component(rows, set, First(set));
            set &= ~component;
            yield return component;
        }
    }

    /// <summary>Lets <c>foreach</c> run over a set without allocating.</summary>
    public struct Members(ulong set)
    {
        private ulong rest = set;

        public int Current { get; private set; }

        public readonly Members GetEnumerator() => this;

        [MethodImpl(Inline)]
        public bool MoveNext()
        {
            if (rest == 0)
                return false;
            Current = First(rest);
            rest &= rest - 1;
            return true;
        }
    }
}
