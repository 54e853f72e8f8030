using System.Numerics;

namespace ChipScript.Engine.Groups;

/// <summary>
/// The Jacobian by generators (the vertices but one) and relations (the rows of the reduced Laplacian), after
/// eliminating every generator that has coefficient ±1 in some relation. On a sparse graph few remain, and all entries
/// are minors of the Laplacian, so stay small.
/// </summary>
internal sealed class Presentation
{
    public Presentation(Graph graph, int sink, int[] order)
    {
        Sink = sink;
        var relations = new Dictionary<int, BigInteger>?[graph.VertexCount];
        var usedBy = new HashSet<int>?[graph.VertexCount];
        var position = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
            position[order[i]] = i;

        // Everything is indexed by position in the order, so that the result does not depend on how the graph lists its
        // vertices.
        foreach (int v in order.Where(v => v != sink))
        {
            var terms = graph.Digraph.ArcsFrom(v).Where(arc => arc.To != sink && arc.To != v)
                .Select(arc => (position[arc.To], -arc.Multiplicity))
                .Append((position[v], graph.Digraph.Loss[v]));
            relations[position[v]] = terms.Order().ToDictionary(term => term.Item1, term => (BigInteger)term.Item2);
            var tails = graph.Digraph.Reversed.Heads(v).ToArray().Where(w => w != sink).Append(v);
            usedBy[position[v]] = [.. tails.Select(w => position[w]).Order()];
        }

        var shortest = new PriorityQueue<int, (int Length, int Row)>();
        foreach (int row in Enumerable.Range(0, order.Length).Where(row => relations[row] is not null))
            shortest.Enqueue(row, (relations[row]!.Count, row));
        while (shortest.TryDequeue(out int row, out var queued))
        {
            Cancellation.Check();
            if (relations[row] is not { } relation || relation.Count != queued.Length)
                continue;
            var units = relation.Keys.Where(g => BigInteger.Abs(relation[g]).IsOne).ToList();
            if (units.Count == 0)
                continue;
            int pivot = units.MinBy(g => (usedBy[g]!.Count, g));
            foreach (int g in relation.Keys)
                usedBy[g]!.Remove(row);
            var value = relation.Where(term => term.Key != pivot)
                .Select(term => (Generator: term.Key, Factor: -relation[pivot] * term.Value)).ToList();
            foreach (int other in usedBy[pivot]!)
            {
                Substitute(other, pivot, value);
                shortest.Enqueue(other, (relations[other]!.Count, other));
            }

            relations[row] = null;
            usedBy[pivot] = null;
            Substitutions.Add((order[pivot], [.. value.Select(term => (order[term.Generator], term.Factor))]));
        }

        int[] kept = [.. Enumerable.Range(0, order.Length).Where(g => usedBy[g] is not null)];
        Limits.CheckEntries((double)kept.Length * kept.Length, "the matrix of relations");
        Generators = Array.ConvertAll(kept, g => order[g]);
        Relations = [.. relations.OfType<Dictionary<int,
            BigInteger>>().Select(relation => Array.ConvertAll(kept, relation.GetValueOrDefault))];

        void Substitute(int row, int pivot, List<(int Generator, BigInteger Factor)> value)
        {
            var relation = relations[row]!;
            relation.Remove(pivot, out var multiple);
            foreach (var (generator, factor) in value)
            {
                if ((relation[generator] = relation.GetValueOrDefault(generator) + (multiple * factor)).IsZero)
                {
                    relation.Remove(generator);
                    usedBy[generator]!.Remove(row);
                }
                else
                {
                    usedBy[generator]!.Add(row);
                }
            }
        }
    }

    /// <summary>The vertex that is no generator.</summary>
    public int Sink { get; }

    /// <summary>The vertices that remain as generators.</summary>
    public int[] Generators { get; }

    /// <summary>A square matrix with a row for each remaining relation.</summary>
    public BigInteger[][] Relations { get; }

    /// <summary>Each eliminated vertex in turn, as a combination of vertices that were not yet eliminated.</summary>
    public List<(int Vertex, (int Vertex, BigInteger Factor)[] Value)> Substitutions { get; } = [];

    /// <summary>
    /// Ordered by name, so that equal graphs get the same coordinates. Without a sink, the busiest vertex is dropped.
    /// </summary>
    public static Presentation ByNames(Graph graph, int? sink = null)
    {
        string[] names = [.. graph.Names];
        int[] order = [.. Enumerable.Range(0, names.Length)
            .OrderBy(v => names[v].Length).ThenBy(v => names[v], StringComparer.Ordinal)];
        return new Presentation(graph, sink ?? order.MaxBy(v => graph.Neighbors(v).Length), order);
    }

    /// <summary>
    /// The order of the group: the determinant of the relations, by Bareiss's fraction-free elimination.
    /// </summary>
    public BigInteger Order()
    {
        var rows = Array.ConvertAll(Relations, row => row.ToArray());
        var previous = BigInteger.One;
        for (int k = 0; k < rows.Length; k++)
        {
            int pivot = Array.FindIndex(rows, k, row => !row[k].IsZero);
            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            foreach (var row in rows.AsSpan(k + 1))
            {
                Cancellation.Check();
                for (int j = k + 1; j < rows.Length; j++)
                    row[j] = ((row[j] * rows[k][k]) - (row[k] * rows[k][j])) / previous;
            }

            previous = rows[k][k];
        }

        return BigInteger.Abs(previous);
    }
}
