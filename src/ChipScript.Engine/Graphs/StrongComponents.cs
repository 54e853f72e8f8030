namespace ChipScript.Engine.Graphs;

/// <summary>The largest sets of vertices that can all reach each other, by Kosaraju's two searches.</summary>
internal sealed class StrongComponents
{
    private const int Unseen = -1;

    private readonly Digraph graph;

    public StrongComponents(Digraph graph)
    {
        this.graph = graph;
        Of = [.. Enumerable.Repeat(Unseen, graph.VertexCount)];
        foreach (int root in LastFinishedFirst())
        {
            if (Of[root] == Unseen)
                All.Add(Collect(root));
        }
    }

    /// <summary>Each in vertex order. No arc leads back to an earlier one.</summary>
    public List<int[]> All { get; } = [];

    /// <summary>The position in <see cref="All"/> of each vertex's component.</summary>
    public int[] Of { get; }

    /// <summary>The components that no arc leaves, so that chips stay in them for ever.</summary>
    public List<int[]> Closed => field ??= All.FindAll(IsClosed);

    /// <summary>The vertices of the other components, one component after another.</summary>
    public int[] OpenVertices => [.. All.Except(Closed).SelectMany(component => component)];

    /// <summary>The vertices that every vertex reaches, in order.</summary>
    public int[] PossibleSinks => Closed is [var only] ? only : [];

    /// <summary>The graph on some vertices, numbered in their order, and a last one for all the others.</summary>
    public Graph WithDrain(int[] vertices) => Part(vertices, vertices.Length + 1);

    /// <summary>The graph on a closed component, numbered in its order.</summary>
    public Graph Alone(int[] closed) => Part(closed, closed.Length);

    private bool IsClosed(int[] component) => component.All(v => graph.ArcsFrom(v).All(arc => Of[arc.To] == Of[v]));

    private Graph Part(int[] vertices, int size)
    {
        var position = vertices.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var arcs = vertices.SelectMany(graph.ArcsFrom).Select(arc =>
            arc with { From = position[arc.From], To = position.GetValueOrDefault(arc.To, vertices.Length) });
        return Graph.FromArcs(size, arcs);
    }

    private Stack<int> LastFinishedFirst()
    {
        var finished = new Stack<int>();
        var path = new Stack<int>();
        int[] next = [.. Enumerable.Repeat(Unseen, graph.VertexCount)];
        for (int root = 0; root < next.Length; root++)
        {
            Enter(root);
            while (path.TryPeek(out int v))
            {
                if (next[v] < graph.Start[v + 1])
                    Enter(graph.Target[next[v]++]);
                else
                    finished.Push(path.Pop());
            }
        }

        return finished;

        void Enter(int v)
        {
            if (next[v] != Unseen)
                return;
            next[v] = graph.Start[v];
            path.Push(v);
        }
    }

    private int[] Collect(int root)
    {
        List<int> members = [root];
        Of[root] = All.Count;
        for (int i = 0; i < members.Count; i++)
        {
            foreach (int tail in graph.Reversed.Heads(members[i]))
            {
                if (Of[tail] != Unseen)
                    continue;
                Of[tail] = All.Count;
                members.Add(tail);
            }
        }

        return [.. members.Order()];
    }
}
