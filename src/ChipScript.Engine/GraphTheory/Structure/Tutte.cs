using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.GraphTheory.Symmetry;

namespace ChipScript.Engine.GraphTheory.Structure;

/// <summary>
/// Deletion and contraction, block by block, with isomorphic blocks worked out once. The edges are always taken at the
/// first vertex, which swallows the others in order, so the minors differ only along a narrow front.
/// </summary>
internal sealed class Tutte
{
    private const int WidestFront = 15;

    // Beyond this, a canonical form costs more than it saves: long, thin graphs meet equal minors, not just isomorphic
    // ones.
    private const int MostCanonicalVertices = 64;

    private readonly Dictionary<Graph, BigInteger[][]> known = [];
    private long keptEntries;

    public static BigInteger[][] Of(Graph graph)
    {
        graph.CheckVertex(0);
        double genus = graph.Components().Sum(part => (double)part.Genus);
        Limits.CheckEntries(graph.VertexCount * (genus + 1), "the Tutte polynomial");
        var tutte = new Tutte();
        var blocks = graph.Components().SelectMany(part => BlockNode.Pieces(part).Select(part.Induced));
        return Product(blocks.Select(WithNarrowFront).ToList().Select(tutte.OfBlock));
    }

    /// <summary>
    /// Orders the vertices greedily, from an outermost one, so that few later ones touch the earlier ones.
    /// </summary>
    private static Graph WithNarrowFront(Graph block)
    {
        int n = block.VertexCount;
        int[] distance = block.DistancesFrom(0), position = new int[n];
        int start = Array.IndexOf(distance, distance.Max());
        List<int> front = [start];
        HashSet<int> seen = [start];
        for (int next = 0; next < n; next++)
        {
            Cancellation.Check();
            int v = front.MinBy(u => block.Neighbors(u).ToArray().Count(w => !seen.Contains(w)));
            position[v] = next;
            front.Remove(v);
            front.AddRange(block.Neighbors(v).ToArray().Where(seen.Add));
            if (front.Count > WidestFront && KindsOf(front) > WidestFront)
                throw new ChipFiringException("the Tutte polynomial of so wide a graph is out of reach");
        }

        return block.Contract(position, n);

        // Twins can be exchanged, so they add little to the number of minors.
        int KindsOf(List<int> vertices) =>
            vertices
                .Where((v, i) => !vertices.Take(i).Any(u => TargetCells.AreTwins(block.Adjacency, u, v)))
                .Take(WidestFront + 1)
                .Count();
    }

    private static BigInteger[][] Zero(int rows, long columns) =>
        [.. Enumerable.Range(0, rows).Select(_ => new BigInteger[columns])];

    private static BigInteger[][] Product(IEnumerable<BigInteger[][]> factors) =>
        factors.DefaultIfEmpty([[1]]).Aggregate((left, right) =>
        {
            var product = Zero(left.Length + right.Length - 1, left[0].Length + right[0].Length - 1);
            var terms = Terms(right).ToList();
            foreach (var (i, j, coefficient) in Terms(left))
            {
                Cancellation.Check();
                foreach (var (k, l, other) in terms)
                    product[i + k][j + l] += coefficient * other;
            }

            return product;
        });

    private static IEnumerable<(int X, int Y, BigInteger Coefficient)> Terms(BigInteger[][] polynomial) =>
        polynomial.SelectMany((row, i) => row.Select((entry, j) => (i, j, entry))).Where(term => !term.entry.IsZero);

    private BigInteger[][] OfConnected(Graph graph)
    {
        var blocks = BlockNode.Pieces(graph).ToList();
        return blocks.Count == 1 ? OfBlock(graph) : Product(blocks.Select(block => OfBlock(Part(block))));

        Graph Part(int[] block) => Graph.FromEdges(block.Length, graph.Induced([.. block.Order()]).Edges);
    }

    private BigInteger[][] OfBlock(Graph block)
    {
        Cancellation.Check();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int n = block.VertexCount;
        if (block.Adjacency.Target.Length == 2 * (n == 2 ? 1 : n) && (n == 2 || block.IsSimple))
            return OfBananaOrCycle(n, block.Genus);
        var key = n <= MostCanonicalVertices ? block.CanonicalForm() : block;
        if (known.TryGetValue(key, out var found))
            return found;

        // Of m parallel edges, either all are deleted, or one is contracted and from 0 to m - 1 are left as loops.
        var (_, partner, multiplicity) = block.Edges.First();
        int[] group = [partner - 1, .. Enumerable.Range(0, n - 1)];
        var contracted = OfConnected(block.Contract(group, n - 1));
        var deleted = OfConnected(Graph.FromEdges(n, block.Edges.Skip(1)));
        var sum = Zero(n, block.Genus + 1);
        for (int i = 0; i < n; i++)
        {
            deleted[i].CopyTo(sum[i], 0);
            if (i < contracted.Length)
                AddShifts(sum[i], contracted[i], multiplicity);
        }

        keptEntries += (n * (block.Genus + 1)) + block.Adjacency.Target.Length;
        Limits.CheckEntries(keptEntries, "the table of minors for the Tutte polynomial");
        return known[key] = sum;
    }

    /// <summary>x + ... + x^(n - 1) + y + ... + y^g.</summary>
    private static BigInteger[][] OfBananaOrCycle(int vertices, long genus)
    {
        var polynomial = Zero(vertices, genus + 1);
        polynomial[0].AsSpan(1).Fill(1);
        foreach (var row in polynomial.Skip(1))
            row[0] = 1;
        return polynomial;
    }

    /// <summary>Adds a row times 1 + y + ... + y^(count - 1).</summary>
    private static void AddShifts(BigInteger[] sum, BigInteger[] row, long count)
    {
        BigInteger window = 0;
        for (int j = 0; j < sum.Length; j++)
        {
            if (j < row.Length)
                window += row[j];
            if (j >= count)
                window -= row[j - count];
            sum[j] += window;
        }
    }
}
