using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>
/// Lists the connected sets, of at most half a graph's vertices, that few edges leave. For up to 64 vertices.
/// </summary>
internal sealed class SmallCuts
{
    private const int MostListed = 4_000_000;

    private readonly Graph graph;
    private readonly ulong[] rows;
    private readonly ulong all;
    private readonly int mostEdges;
    private readonly bool wantsBonds;
    private readonly Effort effort;
    private readonly int[] edgesIn;
    private readonly int[] edgesOut;
    private readonly List<ulong> found = [];

    private SmallCuts(Graph graph, int mostEdges, bool wantsBonds, Effort effort)
    {
        this.graph = graph;
        this.mostEdges = mostEdges;
        this.wantsBonds = wantsBonds;
        this.effort = effort;
        rows = Bits.Rows(graph);
        all = Bits.Below(rows.Length);
        edgesIn = new int[rows.Length];
        edgesOut = new int[rows.Length];

        // Each set is grown from its first vertex.
        for (int first = 0; first < rows.Length && rows.Length > 1; first++)
        {
            Count(edgesIn, first, 1);
            Grow(Bits.Only(first), Bits.Below(first), rows[first], edgesOut[first]);
            Count(edgesIn, first, -1);
            Count(edgesOut, first, 1);
        }
    }

    public static List<ulong> Sides(Graph graph, int mostEdges, Effort effort) =>
        new SmallCuts(graph, mostEdges, wantsBonds: false, effort).found;

    /// <summary>For each such cut whose sides are both connected, one side: the smaller, if they differ.</summary>
    public static List<ulong> Bonds(Graph graph, int mostEdges, Effort effort) =>
        new SmallCuts(graph, mostEdges, wantsBonds: true, effort).found;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(ulong inside, ulong outside, ulong around, int cut)
    {
        effort.Spend();
        ulong front = around & ~inside & ~outside;
        int room = (rows.Length / 2) - Bits.Size(inside), least = cut, pending = 0, next = 0, urgency = -1;
        foreach (int v in Bits.Of(front))
        {
            least += Math.Min(edgesIn[v], edgesOut[v]);
            pending += edgesIn[v];
            if (edgesIn[v] + edgesOut[v] > urgency)
                (next, urgency) = (v, edgesIn[v] + edgesOut[v]);
        }

        // Of the front, no more can come in than there is room for.
        if (least > mostEdges || cut + Bits.Size(front) - room > mostEdges)
            return;
        if (front == 0 || room == 0)
        {
            if (cut + pending <= mostEdges)
                Record(inside);
            return;
        }

        if (wantsBonds && outside != 0 && (outside & ~Bits.Component(rows, all & ~inside, Bits.First(outside))) != 0)
            return;
        Count(edgesOut, next, 1);
        Grow(inside, outside | Bits.Only(next), around, cut + edgesIn[next]);
        Count(edgesOut, next, -1);
        Count(edgesIn, next, 1);
        Grow(inside | Bits.Only(next), outside, around | rows[next], cut + edgesOut[next]);
        Count(edgesIn, next, -1);
    }

    private void Record(ulong side)
    {
        bool isSecondHalf = 2 * Bits.Size(side) == rows.Length && !Bits.Has(side, 0);
        if (wantsBonds && (isSecondHalf || !Bits.IsConnected(rows, all & ~side)))
            return;
        if (found.Count == MostListed)
            throw new OutOfReachException();
        found.Add(side);
    }

    private void Count(int[] edges, int vertex, int sign)
    {
        var adjacency = graph.Adjacency;
        for (int i = adjacency.Start[vertex]; i < adjacency.Start[vertex + 1]; i++)
            edges[adjacency.Target[i]] += sign * (int)Math.Min(adjacency.Weight[i], mostEdges + 1);
    }
}
