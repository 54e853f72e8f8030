using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Symmetry;

/// <summary>
/// The automorphism group and the canonical order of a multigraph with at least one vertex, by McKay's method: isolate
/// a vertex, refine, and repeat until each vertex is alone. Two leaves of that tree that give the same labelled graph
/// give an automorphism, and automorphisms prune the tree.
/// </summary>
internal sealed class Labelling
{
    private const int NoVertex = -1;

    private readonly Adjacency graph;
    private readonly Partition partition;
    private readonly TargetCells targets;
    private readonly Trace trace;
    private readonly bool seeksCanonical;
    private readonly int leading;
    private readonly List<int> path = [];

    // The sizes of the orbits along the first path, each under the stabilizer of the vertices before it.
    private readonly List<int> indices = [];
    private Leaf? first;
    private Leaf? best;
    private long nodesLeft;

    private Labelling(Adjacency graph, bool seeksCanonical, int leading, long nodes)
    {
        this.graph = graph;
        this.seeksCanonical = seeksCanonical;
        this.leading = leading;
        nodesLeft = nodes;
        partition = new Partition(graph);
        targets = new TargetCells(graph, partition);
        trace = new Trace(seeksCanonical);
        Orbits = new Orbits(graph.Valence.Length);
        partition.Refine(trace);
        Explore(0);
    }

    /// <summary>Those that fix the start of <see cref="Base"/> generate its stabilizer.</summary>
    public List<Mapping[]> Generators { get; } = [];

    public Orbits Orbits { get; }

    /// <summary>Vertices that only the identity fixes all of.</summary>
    public int[] Base => first!.Path;

    /// <summary>Isomorphic graphs become equal when their vertices are numbered in this order.</summary>
    public int[] CanonicalOrder => best!.Order;

    public BigInteger GroupOrder => Product(0, indices.Count);

    public static Labelling Canonical(Adjacency graph) => new(graph, true, NoVertex, long.MaxValue);

    public static Labelling Group(Adjacency graph) => new(graph, false, NoVertex, long.MaxValue);

    /// <summary>
    /// The subgroup that this many nodes find, with a base that starts at the given vertex if that moves.
    /// </summary>
    public static Labelling Subgroup(Adjacency graph, int leading, long nodes) => new(graph, false, leading, nodes);

    private BigInteger Product(int start, int count) => count switch
    {
        0 => 1,
        1 => indices[start],
        _ => Product(start, count / 2) * Product(start + (count / 2), count - (count / 2)),
    };

    /// <summary>Returns the length of path to go back to: all below that is an image of what has been seen.</summary>
    private int Explore(int open)
    {
        Cancellation.Check();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        while (!partition.IsDiscrete)
        {
            if (path.Count == 0 && leading != NoVertex && partition.Cell(partition.CellOf(leading)).Length > 1)
                return Branch([leading, .. partition.Cell(partition.CellOf(leading))], open);
            open = targets.FirstOpen(open);
            int cell = targets.HoldsOnlyTwins(open) ? open : targets.Choose(open);
            if (!targets.HoldsOnlyTwins(cell))
                return Branch([.. partition.Cell(cell)], open);
            IsolateTwins([.. partition.Cell(cell)]);
        }

        return VisitLeaf();
    }

    // Every order of twins is as good as any other, and telling them apart splits no other cell.
    private void IsolateTwins(int[] twins)
    {
        for (int i = 0; i < twins.Length - 1; i++)
        {
            partition.Isolate(twins[i]);
            path.Add(twins[i]);
            if (first is not null)
                continue;
            indices.Add(twins.Length - i);
            AddGenerator([new(twins[i], twins[i + 1]), new(twins[i + 1], twins[i])]);
        }

        partition.Settle();
    }

    private int Branch(int[] choices, int open)
    {
        bool isOnFirstPath = first is null;
        int depth = path.Count, cells = partition.CellCount, traced = trace.Length, generatorsSeen = 0;
        Orbits? orbits = null;
        List<int> tried = [];
        foreach (int v in choices)
        {
            if (tried.Count > 0 && Generators.Count > 0)
            {
                // On the first path, each generator so far fixes the path, or moves only twins that are on it.
                orbits ??= isOnFirstPath ? Orbits : new Orbits(partition.Order.Length);
                for (; orbits != Orbits && generatorsSeen < Generators.Count; generatorsSeen++)
                {
                    if (KeepsCells(Generators[generatorsSeen]))
                        orbits.Add(Generators[generatorsSeen]);
                }
            }

            if (IsLikeOneOf(tried, v, orbits))
                continue;
            if (--nodesLeft < 0 && first is not null)
                return 0;
            tried.Add(v);
            path.Add(v);
            partition.Isolate(v);
            int resume = partition.Refine(trace) ? Explore(open) : depth;
            partition.Restore(cells);
            trace.Truncate(traced);
            path.RemoveRange(depth, path.Count - depth);
            if (resume < depth)
                return resume;
        }

        if (isOnFirstPath)
            indices.Add(Orbits.Size(choices[0]));
        return depth;
    }

    private static bool IsLikeOneOf(List<int> tried, int vertex, Orbits? orbits)
    {
        if (orbits is null || orbits.Size(vertex) == 1)
            return tried.Count > 0 && tried[0] == vertex;
        int orbit = orbits.Of(vertex);
        foreach (int other in tried)
        {
            if (orbits.Of(other) == orbit)
                return true;
        }

        return false;
    }

    private bool KeepsCells(Mapping[] permutation)
    {
        foreach (var (from, to) in permutation)
        {
            if (partition.CellOf(from) != partition.CellOf(to))
                return false;
        }

        return true;
    }

    private int VisitLeaf()
    {
        var leaf = new Leaf(graph, [.. partition.Order], [.. path]);
        if (first is not null && trace.IsLikeFirst && leaf.CompareTo(first) == 0)
            return Identify(first, leaf);
        if (first is not null && !seeksCanonical)
            return path.Count;
        int comparison = first is null ? 1 : trace.ComparedWithBest;
        if (comparison == 0)
            comparison = leaf.CompareTo(best!);
        if (comparison == 0)
            return Identify(best!, leaf);
        if (comparison > 0)
        {
            first ??= leaf;
            best = leaf;
            trace.Keep();
        }

        return path.Count;
    }

    private int Identify(Leaf earlier, Leaf leaf)
    {
        List<Mapping> moves = [];
        for (int i = 0; i < leaf.Order.Length; i++)
        {
            if (earlier.Order[i] != leaf.Order[i])
                moves.Add(new Mapping(earlier.Order[i], leaf.Order[i]));
        }

        AddGenerator([.. moves]);
        return earlier.Path.AsSpan().CommonPrefixLength(leaf.Path);
    }

    private void AddGenerator(Mapping[] permutation)
    {
        Generators.Add(permutation);
        Orbits.Add(permutation);
    }

    private sealed class Leaf(Adjacency graph, int[] order, int[] path)
    {
        public int[] Order => order;

        public int[] Path => path;

        /// <summary>
        /// The graph renumbered: for each vertex, its number of neighbours, then each with its multiplicity.
        /// </summary>
        private long[] Code => field ??= Encode();

        public int CompareTo(Leaf other) => Code.AsSpan().SequenceCompareTo(other.Code);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private long[] Encode()
        {
            var code = new long[order.Length + (2 * graph.Target.Length)];
            var next = new int[order.Length];
            int length = 0;
            foreach (int v in order)
            {
                int neighbors = graph.Start[v + 1] - graph.Start[v];
                code[length] = neighbors;
                next[v] = length + 1;
                length += 1 + (2 * neighbors);
            }

            for (int label = 0; label < order.Length; label++)
            {
                for (int i = graph.Start[order[label]]; i < graph.Start[order[label] + 1]; i++)
                {
                    ref int at = ref next[graph.Target[i]];
                    code[at++] = label;
                    code[at++] = graph.Weight[i];
                }
            }

            return code;
        }
    }
}
