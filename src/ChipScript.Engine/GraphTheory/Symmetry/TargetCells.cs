using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Symmetry;

/// <summary>Chooses the cell of a refined partition whose vertices are to be told apart next.</summary>
internal sealed class TargetCells(Adjacency graph, Partition partition)
{
    private const int MostCompared = 16;

    private readonly int[] edgesTo = new int[graph.Valence.Length];

    /// <summary>Whether exchanging two vertices, and nothing else, is an automorphism.</summary>
    public static bool AreTwins(Adjacency graph, int u, int v)
    {
        int i = graph.Start[u], j = graph.Start[v], endU = graph.Start[u + 1], endV = graph.Start[v + 1];
        for (; ; i++, j++)
        {
            if (i < endU && graph.Target[i] == v)
                i++;
            if (j < endV && graph.Target[j] == u)
                j++;
            if (i == endU || j == endV)
                return i == endU && j == endV;
            if (graph.Target[i] != graph.Target[j] || graph.Weight[i] != graph.Weight[j])
                return false;
        }
    }

    /// <summary>The first cell with several vertices, from a given cell on.</summary>
    public int FirstOpen(int cell)
    {
        while (cell < partition.Order.Length && partition.Cell(cell).Length == 1)
            cell++;
        return cell;
    }

    /// <summary>
    /// A cell whose vertices split most others, which keeps the tree shallow; of those, the smallest.
    /// </summary>
    public int Choose(int firstOpen)
    {
        int chosen = firstOpen, cell = firstOpen;
        (int Splits, int Smallness) best = (-1, 0);
        for (int i = 0; i < MostCompared && cell < partition.Order.Length; i++)
        {
            int size = partition.Cell(cell).Length;
            var merit = (CellsSplitBy(partition.Order[cell]), -size);
            if (merit.CompareTo(best) > 0)
                (chosen, best) = (cell, merit);
            cell = FirstOpen(cell + size);
        }

        return chosen;
    }

    public bool HoldsOnlyTwins(int cell)
    {
        var vertices = partition.Cell(cell);
        foreach (int v in vertices[1..])
        {
            if (!AreTwins(graph, vertices[0], v))
                return false;
        }

        return true;
    }

    // Edges are counted with their multiplicities, since only those sums are the same for every vertex of a cell.
    private int CellsSplitBy(int vertex)
    {
        int start = graph.Start[vertex], end = graph.Start[vertex + 1], split = 0;
        for (int i = start; i < end; i++)
        {
            ref int count = ref edgesTo[partition.CellOf(graph.Target[i])];
            count = (int)Math.Min(count + Math.Min(graph.Weight[i], int.MaxValue), int.MaxValue);
        }

        for (int i = start; i < end; i++)
        {
            int cell = partition.CellOf(graph.Target[i]);
            if (edgesTo[cell] > 0 && edgesTo[cell] < partition.Cell(cell).Length)
                split++;
            edgesTo[cell] = 0;
        }

        return split;
    }
}
