namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>A depth-first search of the simple graph beneath a multigraph.</summary>
internal sealed class DepthFirstForest
{
    public const int None = -1;

    public DepthFirstForest(Graph graph)
    {
        int n = graph.VertexCount;
        Parent = [.. Enumerable.Repeat(None, n)];
        Height = [.. Enumerable.Repeat(None, n)];
        Low = new int[n];
        SecondLow = new int[n];
        var next = new int[n];
        for (int root = 0; root < n; root++)
        {
            for (int v = Height[root] == None ? Enter(root, None) : None; v != None;)
            {
                if (next[v] == graph.Neighbors(v).Length)
                {
                    v = Leave(v);
                    continue;
                }

                int w = graph.Neighbors(v)[next[v]++];
                if (Height[w] == None)
                    v = Enter(w, v);
                else if (w != Parent[v])
                    Reach(v, Height[w]);
            }
        }
    }

    /// <summary>The vertices as they were entered.</summary>
    public List<int> Order { get; } = [];

    public int[] Parent { get; }

    public int[] Height { get; }

    /// <summary>The least height that an edge from a vertex's subtree reaches, or else its parent's.</summary>
    public int[] Low { get; }

    /// <summary>The next such height, or else its parent's.</summary>
    public int[] SecondLow { get; }

    private int Enter(int vertex, int parent)
    {
        Order.Add(vertex);
        Parent[vertex] = parent;
        Height[vertex] = parent == None ? 0 : Height[parent] + 1;
        Low[vertex] = SecondLow[vertex] = Height[vertex] - 1;
        return vertex;
    }

    private int Leave(int vertex)
    {
        int parent = Parent[vertex];
        if (parent != None)
        {
            Reach(parent, Low[vertex]);
            Reach(parent, SecondLow[vertex]);
        }

        return parent;
    }

    private void Reach(int vertex, int height)
    {
        if (height < Low[vertex])
            (Low[vertex], SecondLow[vertex]) = (height, Low[vertex]);
        else if (height > Low[vertex])
            SecondLow[vertex] = Math.Min(SecondLow[vertex], height);
    }
}
