using ChipScript.Engine.GraphTheory.Symmetry;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.Search;

/// <summary>
/// Vertices that have the same edges to all others. Any permutation of them is an automorphism, and those are too many
/// to list; but sorting their chips takes a divisor to one image for all.
/// </summary>
internal static class TwinVertices
{
    /// <summary>The classes of two or more twins, without vertex 0, where divisors are reduced.</summary>
    public static int[][] Of(Graph graph)
    {
        List<List<int>> classes = [];
        for (int v = 1; v < graph.VertexCount && graph.VertexCount <= PackedKernel.MaxVertices; v++)
        {
            if (classes.Find(members => TargetCells.AreTwins(graph.Adjacency, members[0], v)) is { } found)
                found.Add(v);
            else
                classes.Add([v]);
        }

        return [.. classes.Where(members => members.Count > 1).Select(members => members.ToArray())];
    }
}
