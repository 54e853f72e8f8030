using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Symmetry;

/// <summary>
/// An ordered partition of a graph's vertices, which can be refined and taken back. A cell is a run of
/// <see cref="Order"/>, and is known by where it starts. Nothing that it does depends on how vertices are numbered.
/// </summary>
internal sealed class Partition
{
    private readonly Adjacency graph;
    private readonly int[] cellOf;
    private readonly int[] cellEnd;
    private readonly int[] splits;

    // The cells whose edges are still to be counted. Small ones go first: they are cheap, and tell most.
    private readonly PriorityQueue<int, long> pending = new();
    private readonly bool[] isPending;

    // What one such count has reached: the edges of each vertex, and how many vertices of each cell have some.
    private readonly long[] edges;
    private readonly int[] reachedIn;
    private readonly int[] reached;
    private readonly int[] reachedCells;
    private readonly long[] keys;

    /// <summary>One cell, which holds every vertex.</summary>
    public Partition(Adjacency graph)
    {
        this.graph = graph;
        int n = graph.Valence.Length;
        Order = new int[n];
        Position = new int[n];
        cellOf = new int[n];
        cellEnd = new int[n];
        splits = new int[n];
        isPending = new bool[n];
        edges = new long[n];
        reachedIn = new int[n];
        reached = new int[n];
        reachedCells = new int[n];
        keys = new long[n];
        for (int v = 0; v < n; v++)
            Order[v] = Position[v] = v;
        cellEnd[0] = n;
        Enqueue(0);
    }

    public int[] Order { get; }

    public int[] Position { get; }

    public int CellCount { get; private set; } = 1;

    public bool IsDiscrete => CellCount == Order.Length;

    public int CellOf(int vertex) => cellOf[vertex];

    public Span<int> Cell(int start) => Order.AsSpan(start..cellEnd[start]);

    /// <summary>Gives a vertex a cell of its own, after the rest of its cell.</summary>
    public void Isolate(int vertex)
    {
        int cell = cellOf[vertex], last = cellEnd[cell] - 1;
        MoveTo(vertex, last);
        Split(cell, last);
        Enqueue(last);
    }

    /// <summary>Stands in for <see cref="Refine"/> where that is known to split nothing.</summary>
    public void Settle()
    {
        while (pending.TryDequeue(out int cell, out _))
            isPending[cell] = false;
    }

    /// <summary>Merges the latest cells back, until there are this many.</summary>
    public void Restore(int cellCount)
    {
        while (CellCount > cellCount)
        {
            int start = splits[--CellCount], before = cellOf[Order[start - 1]];
            foreach (int v in Cell(start))
                cellOf[v] = before;
            cellEnd[before] = cellEnd[start];
        }
    }

    /// <summary>
    /// Splits cells until the vertices of each have equally many edges to any one cell. Gives up, and returns false, as
    /// soon as the trace shows that the result is of no use.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Refine(Trace trace)
    {
        bool isUseful = true;
        while (pending.TryDequeue(out int splitter, out _))
        {
            isPending[splitter] = false;
            if (!isUseful || IsDiscrete)
                continue;
            long summary = splitter;
            var cells = reachedCells.AsSpan(0, CountEdgesTo(splitter));
            cells.Sort();
            foreach (int cell in cells)
                summary = SplitByEdges(cell, summary);
            isUseful = trace.Add(summary);
        }

        return isUseful;
    }

    /// <summary>
    /// Moves the vertices with such edges to the ends of their cells, and returns how many cells have some.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CountEdgesTo(int splitter)
    {
        int vertices = 0, cells = 0;
        foreach (int v in Cell(splitter))
        {
            for (int i = graph.Start[v], end = graph.Start[v + 1]; i < end; i++)
            {
                int w = graph.Target[i];
                if (edges[w] == 0)
                    reached[vertices++] = w;
                edges[w] += graph.Weight[i];
            }
        }

        foreach (int w in reached.AsSpan(0, vertices))
        {
            int cell = cellOf[w];
            if (reachedIn[cell]++ == 0)
                reachedCells[cells++] = cell;
            MoveTo(w, cellEnd[cell] - reachedIn[cell]);
        }

        return cells;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long SplitByEdges(int cell, long summary)
    {
        int end = cellEnd[cell], first = end - reachedIn[cell];
        reachedIn[cell] = 0;
        bool areAlike = true;
        for (int i = first; i < end; i++)
        {
            keys[i] = edges[Order[i]];
            edges[Order[i]] = 0;
            areAlike &= keys[i] == keys[first];
        }

        if (!areAlike)
        {
            keys.AsSpan(first..end).Sort(Order.AsSpan(first..end));
            for (int i = first; i < end; i++)
                Position[Order[i]] = i;
        }

        for (int i = end - 1; i >= first; i--)
        {
            if (i > first && keys[i] == keys[i - 1])
                continue;
            summary = Trace.Mix(Trace.Mix(summary, i), keys[i]);
            if (i > cell)
                Split(cell, i);
        }

        if (cellEnd[cell] < end)
            EnqueueParts(cell, end);
        return summary;
    }

    // Once the edges to a whole cell are counted, those to its largest part follow from the others (Hopcroft).
    private void EnqueueParts(int cell, int end)
    {
        int spared = cell;
        for (int part = cell; part < end && !isPending[cell]; part = cellEnd[part])
        {
            if (cellEnd[part] - part > cellEnd[spared] - spared)
                spared = part;
        }

        for (int part = cell; part < end; part = cellEnd[part])
        {
            if (part != spared)
                Enqueue(part);
        }
    }

    private void Enqueue(int cell)
    {
        isPending[cell] = true;
        pending.Enqueue(cell, ((long)Cell(cell).Length << 32) + cell);
    }

    private void Split(int cell, int at)
    {
        cellEnd[at] = cellEnd[cell];
        cellEnd[cell] = at;
        foreach (int v in Cell(at))
            cellOf[v] = at;
        splits[CellCount++] = at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveTo(int vertex, int position)
    {
        int other = Order[position];
        Order[Position[other] = Position[vertex]] = other;
        Order[Position[vertex] = position] = vertex;
    }
}
