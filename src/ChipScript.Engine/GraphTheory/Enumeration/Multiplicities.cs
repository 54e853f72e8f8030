using ChipScript.Engine.GraphTheory.Symmetry;

namespace ChipScript.Engine.GraphTheory.Enumeration;

/// <summary>
/// The multigraphs with a given simple graph beneath them, one of each isomorphism class: the lists of multiplicities
/// that no automorphism makes greater.
/// </summary>
internal sealed class Multiplicities
{
    private const int MostListed = 5040;

    private readonly Graph simple;
    private readonly Edge[] edges;

    // Permutations of the edges. The generators cut lists short, and the elements judge whole ones.
    private readonly int[][] generators;
    private readonly int[][] elements;

    // Where the group is too large to list, what passes is told apart by canonical form. Such graphs have few classes.
    private readonly HashSet<Graph>? seen;

    private Multiplicities(Graph simple)
    {
        this.simple = simple;
        edges = [.. simple.Edges];
        var group = Labelling.Group(simple.Adjacency);
        var numberAt = new int[simple.Adjacency.Target.Length];
        foreach (var (number, (from, to, _)) in edges.Index())
            numberAt[simple.Slot(from, to)] = numberAt[simple.Slot(to, from)] = number;
        generators = [.. group.Generators.Select(moves => OnEdges(v => ImageUnder(moves, v)))];
        seen = group.GroupOrder > MostListed ? [] : null;
        elements =
            [.. Automorphisms.Elements(group, seen is null ? MostListed : 0).Select(map => OnEdges(v => map[v]))];

        int[] OnEdges(Func<int, int> image) =>
            Array.ConvertAll(edges, edge => numberAt[simple.Slot(image(edge.From), image(edge.To))]);
    }

    public static IEnumerable<Graph> Over(Graph simple, long edgeCount) =>
        simple.EdgeCount == edgeCount ? [simple] : new Multiplicities(simple).Assign(0, edgeCount - simple.EdgeCount);

    private static int ImageUnder(Mapping[] moves, int vertex) =>
        moves.FirstOrDefault(move => move.From == vertex, new Mapping(vertex, vertex)).To;

    private IEnumerable<Graph> Assign(int next, long spare)
    {
        Cancellation.Check();
        if (spare == 0)
        {
            for (int i = next; i < edges.Length; i++)
                edges[i] = edges[i] with { Multiplicity = 1 };
            if (!IsGreatest(generators, edges.Length) || !IsGreatest(elements, edges.Length))
                yield break;
            var graph = Graph.FromEdges(simple.VertexCount, edges);
            if (seen is null || seen.Add(graph.CanonicalForm()))
                yield return graph;
            yield break;
        }

        long least = next == edges.Length - 1 ? spare : 0;
        for (long extra = spare; extra >= least; extra--)
        {
            edges[next] = edges[next] with { Multiplicity = 1 + extra };
            if (!IsGreatest(generators, next + 1))
                continue;
            foreach (var graph in Assign(next + 1, spare - extra))
                yield return graph;
        }
    }

    /// <summary>
    /// False if the multiplicities known so far show that one of the permutations gives a greater list.
    /// </summary>
    private bool IsGreatest(int[][] permutations, int known)
    {
        foreach (int[] image in permutations)
        {
            int i = 0;
            while (i < known && image[i] < known && edges[image[i]].Multiplicity == edges[i].Multiplicity)
                i++;
            if (i < known && image[i] < known && edges[image[i]].Multiplicity > edges[i].Multiplicity)
                return false;
        }

        return true;
    }
}
