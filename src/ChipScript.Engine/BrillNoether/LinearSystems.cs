using System.Numerics;
using ChipScript.Engine.BrillNoether;
using ChipScript.Engine.BrillNoether.Gonality;
using ChipScript.Engine.Divisors;
using ChipScript.Engine.Search;

namespace ChipScript.Engine;

/// <summary>Complete linear systems and Brill-Noether theory on a connected graph.</summary>
public static class LinearSystems
{
    /// <summary>Every effective divisor equivalent to this one, in lexicographic order.</summary>
    public static IReadOnlyList<Divisor> LinearSystem(this Divisor divisor) =>
        divisor.IsWinnable() ? Sorted(divisor.Graph, EffectiveDivisors.EquivalentTo(divisor.Reduced())) : [];

    /// <summary>
    /// The vertices from which a chip can be taken without lowering the rank; all of them, for an unwinnable divisor.
    /// </summary>
    public static IReadOnlyList<int> BasePoints(this Divisor divisor, SearchOptions? options = null)
    {
        long rank = divisor.Rank(options);
        return [.. Enumerable.Range(0, divisor.Graph.VertexCount)
            .Where(v => divisor.Plus(v, -1).HasRank(rank, options))];
    }

    /// <summary>
    /// Every class of a degree with at least a rank, reduced at the first vertex, in lexicographic order.
    /// </summary>
    public static IReadOnlyList<Divisor> DivisorClasses(
        this Graph graph, long degree, long rank = -1, SearchOptions? options = null)
    {
        const string What = "the list of divisor classes";
        long genus = graph.Genus;
        if (rank < 0 || (Int128)degree - genus >= rank)
        {
            Superstables.RequireFewClasses(graph, 0, What);
            return Sorted(graph, Superstables.UpToDegree(graph, 0, long.MaxValue).Select(WithDegree));
        }

        if (degree < rank || degree > (2 * (Int128)genus) - 2)
            return [];

        // Riemann-Roch pairs the classes of large degree with those of small degree.
        if (degree >= genus)
        {
            var canonical = Divisor.Canonical(graph);
            var duals = graph.DivisorClasses(genus - 2 + (genus - degree), rank - (degree - genus + 1), options);
            return Sorted(graph, duals.Select(dual => (canonical - dual).Reduced().Chips.ToArray()));
        }

        var classes = new HashSet<Divisor>();
        foreach (long[] chips in rank == 0 ? Superstables.UpToDegree(graph, 0, degree).Select(WithDegree) : Search())
        {
            classes.Add(new Divisor(chips, graph));
            Limits.CheckEntries((double)classes.Count * chips.Length, What);
        }

        return Sorted(graph, classes.Select(divisor => divisor.Chips.ToArray()));

        long[] WithDegree(long[] superstable) => [checked(degree - superstable.Sum()), .. superstable[1..]];

        IEnumerable<long[]> Search()
        {
            var problem = new GonalityProblem(graph, rank);
            var solver = Solver.For(graph, degree, problem, options ?? SearchOptions.Default);
            long[] root = problem.Root();
            return solver.Enumerate(root, degree - rank).Select(added => solver.Reduce(Counts.Add(root, added, 1), 0));
        }
    }

    /// <summary>
    /// The expected dimension g - (r + 1)(g - d + r) of the classes of degree d and rank r in genus g.
    /// </summary>
    public static BigInteger BrillNoetherNumber(BigInteger genus, BigInteger rank, BigInteger degree) =>
        genus - ((rank + 1) * (genus - degree + rank));

    /// <summary>The g positive numbers k for which k chips on the vertex have no more rank than k - 1.</summary>
    public static IReadOnlyList<long> WeierstrassGaps(this Graph graph, int vertex, SearchOptions? options = null)
    {
        long genus = graph.Genus, rank = 0;
        Limits.CheckEntries(genus, "the list of gaps");
        var zero = Divisor.Zero(graph).Plus(vertex, 0);
        var gaps = new List<long>();
        for (long k = 1; gaps.Count < genus; k++)
        {
            if (zero.Plus(vertex, k).HasRank(rank + 1, options))
                rank++;
            else
                gaps.Add(k);
        }

        return gaps;
    }

    /// <summary>The vertices on which g chips have positive rank.</summary>
    public static IReadOnlyList<int> WeierstrassPoints(this Graph graph, SearchOptions? options = null)
    {
        long genus = graph.Genus;
        return [.. Enumerable.Range(0, graph.VertexCount)
            .Where(v => Divisor.Zero(graph).Plus(v, genus).HasRank(1, options))];
    }

    private static Divisor[] Sorted(Graph graph, IEnumerable<long[]> divisors) =>
        [.. divisors.Order(Comparer<long[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b)))
            .Select(chips => new Divisor(chips, graph))];
}
