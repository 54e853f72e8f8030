using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.Arithmetic;
using ChipScript.Engine.GraphTheory.Treewidth;

namespace ChipScript.Engine.Groups;

/// <summary>
/// The determinant of the reduced Laplacian of a connected graph, from its remainders by enough primes. One order of
/// elimination, chosen to keep the matrix sparse, serves them all.
/// </summary>
internal sealed class SparseDeterminant
{
    private readonly Graph graph;
    private readonly List<int> order = [];
    private readonly int[] position;

    // Column k of the triangular factor has entries in these rows, which ascend from beyond k.
    private readonly int[][] rows;

    public SparseDeterminant(Graph graph)
    {
        this.graph = graph;
        int n = graph.VertexCount;
        int sink = Enumerable.Range(0, n).MaxBy(v => graph.Neighbors(v).Length);
        var rest = new ShrinkingGraph(Graph.FromEdges(n, graph.Edges.Where(e => e.From != sink && e.To != sink)));
        var fewest = new PriorityQueue<int, (int Degree, int Vertex)>(
            Enumerable.Range(0, n).Where(v => v != sink).Select(v => (v, (rest.Degree(v), v))));
        List<int[]> columns = [];
        long entries = 0;
        while (fewest.TryDequeue(out int v, out var queued))
        {
            if (!rest.Has(v) || rest.Degree(v) != queued.Degree)
                continue;
            entries += queued.Degree;
            Limits.CheckEntries(entries, "the factor of the Laplacian");
            Width = Math.Max(Width, queued.Degree);
            order.Add(v);
            columns.Add(rest.Eliminate(v));
            foreach (int w in columns[^1])
                fewest.Enqueue(w, (rest.Degree(w), w));
        }

        position = new int[n];
        position[sink] = -1;
        foreach (var (k, v) in order.Index())
            position[v] = k;
        rows = [.. columns.Select(column => column.Select(v => position[v]).Order().ToArray())];
    }

    /// <summary>The most entries in a column of the factor.</summary>
    public int Width { get; }

    public BigInteger Value()
    {
        var factor = Array.ConvertAll(rows, column => new ulong[column.Length]);
        var uses = Array.ConvertAll(rows, _ => new List<(int Column, int Index)>());
        for (int k = 0; k < rows.Length; k++)
        {
            foreach (var (i, row) in rows[k].Index())
                uses[row].Add((k, i));
        }

        long bits = MostBits();
        var value = BigInteger.Zero;
        var modulus = BigInteger.One;
        foreach (var field in PrimeField.Largest().TakeWhile(_ => modulus.GetBitLength() <= bits))
        {
            // The true pivots are positive, so only finitely many primes meet a zero.
            if (Remainder(field, factor, uses) is not { } remainder)
                continue;
            ulong missing = field.Subtract(remainder, field.From((long)(value % field.Modulus)));
            ulong stride = field.From((long)(modulus % field.Modulus));
            value += modulus * field.ToNumber(field.Multiply(missing, field.Inverse(stride)));
            modulus *= field.Modulus;
        }

        return value;
    }

    /// <summary>A tree is told by each vertex's edge towards the sink, and also by the g edges that it lacks.</summary>
    private long MostBits()
    {
        long byVertices = order.Sum(v => CeilingLog2(graph.Valence(v)));
        return (long)Int128.Min(byVertices, (Int128)graph.Genus * CeilingLog2(graph.EdgeCount)) + 1;

        static long CeilingLog2(long number) => number <= 1 ? 0 : long.Log2(number - 1) + 1;
    }

    /// <summary>The product of the pivots in L D Lᵀ, a column at a time; null if one is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong? Remainder(PrimeField field, ulong[][] factor, List<(int Column, int Index)>[] uses)
    {
        var column = new ulong[rows.Length];
        var inversePivots = new ulong[rows.Length];
        ulong product = field.One;
        for (int k = 0; k < rows.Length; k++)
        {
            Cancellation.Check();
            var neighbors = graph.Neighbors(order[k]);
            column[k] = field.From(graph.Valence(order[k]));
            for (int i = 0; i < neighbors.Length; i++)
            {
                if (position[neighbors[i]] > k)
                    column[position[neighbors[i]]] = field.Subtract(0, field.From(graph.Multiplicities(order[k])[i]));
            }

            foreach (var (earlier, index) in uses[k])
            {
                ulong[] entries = factor[earlier];
                int[] places = rows[earlier];
                ulong multiple = field.Multiply(entries[index], inversePivots[earlier]);
                for (int i = index; i < entries.Length; i++)
                    column[places[i]] = field.Subtract(column[places[i]], field.Multiply(multiple, entries[i]));
            }

            if (column[k] == 0)
                return null;
            product = field.Multiply(product, column[k]);
            inversePivots[k] = field.Inverse(column[k]);
            for (int i = 0; i < rows[k].Length; i++)
            {
                factor[k][i] = column[rows[k][i]];
                column[rows[k][i]] = 0;
            }
        }

        return product;
    }
}
