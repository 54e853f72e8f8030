using System.Runtime.CompilerServices;

namespace ChipScript.Engine.BrillNoether.MultiplicityFree;

/// <summary>
/// Lists the ways in which single chips, with no help, stop a fire: the rims of the connected sets that avoid its
/// source and have at most one outgoing edge at each vertex.
/// </summary>
internal sealed class LooseSets(Graph graph)
{
    private const int MostListed = 1 << 18;
    private const long MostSteps = 1 << 24;

    // For each source, the rims up to some size, smallest first, and the size at which listing them proved too dear.
    private readonly (int Size, int[][] Rims)[] listed =
        [.. Enumerable.Repeat((0, Array.Empty<int[]>()), graph.VertexCount)];
    private readonly int[] tooLarge = [.. Enumerable.Repeat(int.MaxValue, graph.VertexCount)];
    private readonly Lock gate = new();

    /// <summary>At least the rims up to a size, smallest first; null if there are too many.</summary>
    public int[][]? Rims(int source, int size)
    {
        lock (gate)
        {
            if (size > listed[source].Size && size < tooLarge[source])
            {
                if (new Listing(graph, size).From(source) is { } rims)
                    listed[source] = (size, rims);
                else
                    tooLarge[source] = size;
            }

            return size <= listed[source].Size ? listed[source].Rims : null;
        }
    }

    /// <summary>A fire that, at each vertex which it touches along one edge, both stops and goes on.</summary>
    private sealed class Listing(Graph graph, int size)
    {
        private readonly long[] burningEdges = new long[graph.VertexCount];
        private readonly bool[] isBurnt = new bool[graph.VertexCount];
        private readonly bool[] isGuarded = new bool[graph.VertexCount];
        private readonly int[] seenAt = new int[graph.VertexCount];
        private readonly List<int> burnt = [];
        private readonly List<int> touched = [];
        private readonly List<int> rim = [];
        private readonly List<int> reached = [];
        private readonly List<int[]> found = [];
        private int leaves;
        private long steps;

        private bool IsTooDear => steps > MostSteps || found.Count > MostListed;

        public int[][]? From(int source)
        {
            Burn(source);
            Spread(0);
            return IsTooDear ? null : [.. found.OrderBy(vertices => vertices.Length)];
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Spread(int next)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            int burntBefore = burnt.Count, touchedBefore = touched.Count;
            for (; !IsTooDear; next++)
            {
                while (next < touched.Count && isBurnt[touched[next]])
                    next++;
                if (next == touched.Count)
                {
                    if (rim.Count > 0 && IsRestConnected())
                        found.Add([.. rim]);
                    break;
                }

                int v = touched[next];
                if (rim.Count < size)
                {
                    isGuarded[v] = true;
                    rim.Add(v);
                    Spread(next + 1);
                    rim.RemoveAt(rim.Count - 1);
                    isGuarded[v] = false;
                }

                if (!Burn(v))
                    break;
            }

            Undo(burntBefore, touchedBefore);
        }

        /// <summary>
        /// Burns a vertex, and all that then have two burning edges. Returns false if one of those is guarded.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool Burn(int vertex)
        {
            var adjacency = graph.Adjacency;
            int next = burnt.Count;
            bool holds = true;
            isBurnt[vertex] = true;
            burnt.Add(vertex);
            for (; next < burnt.Count && holds; next++)
            {
                if ((++steps & 4095) == 0)
                    Cancellation.Check();
                for (int i = adjacency.Start[burnt[next]]; i < adjacency.Start[burnt[next] + 1]; i++)
                {
                    int w = adjacency.Target[i];
                    if (burningEdges[w] == 0)
                        touched.Add(w);
                    if ((burningEdges[w] += adjacency.Weight[i]) < 2 || isBurnt[w])
                        continue;
                    holds &= !isGuarded[w];
                    isBurnt[w] = true;
                    burnt.Add(w);
                }
            }

            // These caught, but had not yet spread.
            for (; burnt.Count > next; burnt.RemoveAt(burnt.Count - 1))
                isBurnt[burnt[^1]] = false;
            return holds;
        }

        private void Undo(int burntCount, int touchedCount)
        {
            var adjacency = graph.Adjacency;
            for (; burnt.Count > burntCount; burnt.RemoveAt(burnt.Count - 1))
            {
                isBurnt[burnt[^1]] = false;
                for (int i = adjacency.Start[burnt[^1]]; i < adjacency.Start[burnt[^1] + 1]; i++)
                    burningEdges[adjacency.Target[i]] -= adjacency.Weight[i];
            }

            touched.RemoveRange(touchedCount, touched.Count - touchedCount);
        }

        // Otherwise a part of the rim would do.
        private bool IsRestConnected()
        {
            reached.Clear();
            reached.Add(rim[0]);
            seenAt[rim[0]] = ++leaves;
            for (int i = 0; i < reached.Count; i++)
            {
                foreach (int w in graph.Neighbors(reached[i]))
                {
                    if (!isBurnt[w] && seenAt[w] != leaves)
                        reached.Add(w);
                    seenAt[w] = leaves;
                }
            }

            steps += reached.Count;
            return reached.Count + burnt.Count == graph.VertexCount;
        }
    }
}
