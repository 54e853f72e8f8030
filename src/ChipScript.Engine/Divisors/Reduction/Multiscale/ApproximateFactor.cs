using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Reduction.Multiscale;

/// <summary>
/// A sparse and rough Cholesky factor of the Laplacian without vertex 0, after Kyng and Sachdeva. Eliminating a vertex
/// would join its neighbours in a clique; a random tree with the same expected weights stands in for it. That is exact
/// for up to two neighbours, so on trees and along paths.
/// </summary>
internal sealed class ApproximateFactor
{
    private readonly List<(int Vertex, int End, double Resistance)> columns;
    private readonly List<(int Vertex, double Share)> entries;

    public ApproximateFactor(Adjacency graph)
    {
        columns = new(graph.Valence.Length);
        entries = new(graph.Target.Length);
        var network = new ResistorNetwork(graph);
        while (network.EliminateNext(out int vertex) is { IsEmpty: false } star)
        {
            double total = 0;
            foreach (var spoke in star)
                total += spoke.Conductance;
            foreach (var spoke in star)
                entries.Add((spoke.Neighbor, spoke.Conductance / total));
            columns.Add((vertex, entries.Count, 1 / total));
        }
    }

    /// <summary>Replaces the currents that enter at the vertices by the potentials that they cause, roughly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] values)
    {
        var columns = CollectionsMarshal.AsSpan(this.columns);
        var entries = CollectionsMarshal.AsSpan(this.entries);
        int i = 0;
        foreach (var (vertex, end, _) in columns)
        {
            for (double current = values[vertex]; i < end; i++)
                values[entries[i].Vertex] += entries[i].Share * current;
        }

        values[0] = 0;
        for (int k = columns.Length - 1; k >= 0; k--)
        {
            double potential = values[columns[k].Vertex] * columns[k].Resistance;
            for (int start = k == 0 ? 0 : columns[k - 1].End; i > start; i--)
                potential += entries[i - 1].Share * values[entries[i - 1].Vertex];
            values[columns[k].Vertex] = potential;
        }
    }
}
