namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>
/// A maximal piece of a graph without a cut vertex of its own, or a lone vertex at which several such pieces meet.
/// </summary>
/// <param name="vertices">
/// Its vertices in the whole graph. The first is its top: the one that it shares with its parent.
/// </param>
internal sealed class BlockNode(int[] vertices)
{
    public int[] Vertices => vertices;

    /// <summary>The blocks that hang below, each by the position of its top among <see cref="Vertices"/>.</summary>
    public List<(int Vertex, BlockNode Block)> Children { get; } = [];

    /// <summary>The tree of blocks of a connected graph, children before parents. The last is vertex 0 alone.</summary>
    public static List<BlockNode> TreeOf(Graph graph)
    {
        List<BlockNode> tree = [];
        var below = new List<BlockNode>?[graph.VertexCount];
        foreach (int[] vertices in Pieces(graph))
        {
            var block = new BlockNode(vertices);
            for (int i = 1; i < vertices.Length; i++)
            {
                if (below[vertices[i]] is { } hanging)
                    block.Children.Add((i, hanging is [var only] ? only : Junction(vertices[i], hanging)));
            }

            tree.Add(block);
            (below[vertices[0]] ??= []).Add(block);
        }

        Junction(0, below[0] ?? []);
        return tree;

        BlockNode Junction(int vertex, List<BlockNode> hanging)
        {
            tree.Add(new BlockNode([vertex]));
            tree[^1].Children.AddRange(hanging.Select(child => (0, child)));
            return tree[^1];
        }
    }

    /// <summary>
    /// Depth-first search: a piece is complete when nothing below a vertex reaches higher than its parent.
    /// </summary>
    public static IEnumerable<int[]> Pieces(Graph graph)
    {
        var entered = new int[graph.VertexCount];
        var highest = new int[graph.VertexCount];
        var path = new Stack<(int Vertex, int NextNeighbor)>([(0, 0)]);
        List<int> unassigned = [];
        int clock = entered[0] = highest[0] = 1;
        while (path.TryPop(out var step))
        {
            var (v, next) = step;
            if (next < graph.Neighbors(v).Length)
            {
                int w = graph.Neighbors(v)[next];
                path.Push((v, next + 1));
                if (entered[w] == 0)
                {
                    entered[w] = highest[w] = ++clock;
                    unassigned.Add(w);
                    path.Push((w, 0));
                }

                highest[v] = Math.Min(highest[v], entered[w]);
            }
            else if (path.TryPeek(out var above))
            {
                highest[above.Vertex] = Math.Min(highest[above.Vertex], highest[v]);
                if (highest[v] < entered[above.Vertex])
                    continue;
                int first = unassigned.LastIndexOf(v);
                yield return [above.Vertex, .. unassigned[first..]];
                unassigned.RemoveRange(first, unassigned.Count - first);
            }
        }
    }
}
