using System.Numerics;
using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.GraphTheory.Treewidth;

/// <summary>Greedy orders bound the treewidth from above, and the lower bound climbs to meet them.</summary>
internal static class TreewidthSearch
{
    private const int SmallestMinor = 20;
    private const int Extremes = 4;

    // A part that is too large to search may still have a small obstacle, which is worth a second or two.
    private const int SampleSize = 1000;
    private const long StepsForSample = 10_000_000;

    /// <summary>The exact treewidth. When cancelled it throws <see cref="BoundsStoppedException"/>.</summary>
    public static int Of(Graph graph)
    {
        graph.CheckVertex(0);
        int lower = graph.EdgeCount == 0 ? 0 : 1;
        int upper = graph.VertexCount - 1;
        try
        {
            lower = LowerBound(graph);
            if (lower == upper)
                return lower;
            var core = WithoutEasyVertices(graph, lower);
            upper = Math.Max(lower, GreedyOrders.SweepWidth(core));
            if (lower < upper && BitGraph.Fits(core))
                upper = Math.Max(lower, GreedyOrders.LeastFillWidth(core, limit: upper));
            StepBudget forContractions = new(StepsForSample), forBalls = new(StepsForSample);
            while (lower < upper)
            {
                if (OversizedPart(core, lower) is { } part)
                {
                    int before = lower;
                    lower = Climb(part.Induced(ByDistanceFromMiddle(part)[..SampleSize]), lower, upper, forBalls);
                    if (lower < upper && !forContractions.IsSpent)
                        lower = Climb(Contracted(part, SampleSize), lower, upper, forContractions);
                    if (lower == before)
                        throw BitGraph.TooLarge();
                }
                else if (Exceeds(core, lower, new StepBudget(long.MaxValue)))
                {
                    lower++;
                }
                else
                {
                    break;
                }
            }

            return lower;
        }
        catch (OperationCanceledException) when (lower < upper)
        {
            throw new BoundsStoppedException("treewidth", lower, upper);
        }
        catch (ChipFiringException tooLarge)
        {
            throw new ChipFiringException($"the treewidth is between {lower} and {upper}: {tooLarge.Message}");
        }
    }

    /// <summary>
    /// A bound in nearly linear time. Minors have no larger treewidth, and treewidth is at least the least number of
    /// neighbours; so keep contracting a vertex with the fewest.
    /// </summary>
    public static int LowerBound(Graph graph) => new ShrinkingGraph(graph).ContractTo(1);

    /// <summary>
    /// The best bound that exact searches of minors prove within some steps, the same on every run. A million steps
    /// take some tens of milliseconds. The search ends early once the bound is <paramref name="enough"/>.
    /// </summary>
    public static int LowerBound(Graph graph, long steps, int enough = int.MaxValue) =>
        Climb(graph, LowerBound(graph), enough, new StepBudget(steps));

    private static int Climb(Graph graph, int lower, int enough, StepBudget budget)
    {
        while (lower < enough && Exceeds(graph, lower, budget))
            lower++;
        return lower;
    }

    private static Graph? OversizedPart(Graph graph, int width) =>
        BitGraph.Fits(graph) ? null : HardParts(graph, width).FirstOrDefault(part => !BitGraph.Fits(part));

    private static Graph Contracted(Graph graph, int size)
    {
        var contracted = new ShrinkingGraph(graph);
        contracted.ContractTo(size);
        return contracted.ToGraph();
    }

    /// <summary>
    /// Whether the treewidth is proved to be above a width. With steps left, false means that it is not.
    /// </summary>
    private static bool Exceeds(Graph graph, int width, StepBudget budget)
    {
        if (!budget.TrySpend(graph))
            return false;
        foreach (var part in HardParts(graph, width))
        {
            foreach (var minor in Minors(part, width))
            {
                if (!budget.TrySpend(part))
                    return false;
                if (HardParts(minor, width).Any(core => SearchRefutes(core, width, budget)))
                    return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Growing minors, and last the graph itself. The obstacle may span the graph, or fit in any part of it.
    /// </summary>
    private static IEnumerable<Graph> Minors(Graph graph, int width)
    {
        int[]? fromMiddle = null;
        for (int size = Math.Max(SmallestMinor, 2 * width); size * 4 / 3 < graph.VertexCount; size = size * 4 / 3)
        {
            yield return Contracted(graph, size);
            fromMiddle ??= ByDistanceFromMiddle(graph);
            yield return graph.Induced(fromMiddle[..size]);
        }

        yield return graph;
    }

    /// <summary>The middle is the vertex that is nearest to all of a few that are far apart.</summary>
    private static int[] ByDistanceFromMiddle(Graph graph)
    {
        var vertices = Enumerable.Range(0, graph.VertexCount);
        var eccentricity = new int[graph.VertexCount];
        var remoteness = new long[graph.VertexCount];
        int[] distance = graph.DistancesFrom(0);
        for (int i = 0; i < Extremes; i++)
        {
            distance = graph.DistancesFrom(vertices.MaxBy(v => remoteness[v] + distance[v]));
            foreach (int v in vertices)
            {
                remoteness[v] += distance[v];
                eccentricity[v] = Math.Max(eccentricity[v], distance[v]);
            }
        }

        distance = graph.DistancesFrom(vertices.MinBy(v => (eccentricity[v], -graph.Neighbors(v).Length)));
        return [.. vertices.OrderBy(v => distance[v])];
    }

    private static bool SearchRefutes(Graph core, int width, StepBudget budget)
    {
        if (!budget.TrySpend((long)core.VertexCount * core.VertexCount))
            return false;
        bool fits = core.VertexCount switch
        {
            <= 64 => new SeparatorSearch<ulong>(core, width, budget).FindsDecomposition(),
            <= 128 => new SeparatorSearch<UInt128>(core, width, budget).FindsDecomposition(),
            _ => new SeparatorSearch<BigInteger>(core, width, budget).FindsDecomposition(),
        };
        return !fits && !budget.IsSpent;
    }

    /// <summary>The components that neither safe eliminations nor greedy orders fit in a width.</summary>
    private static IEnumerable<Graph> HardParts(Graph graph, int width)
    {
        var core = WithoutEasyVertices(graph, width);

        // The search roots its decompositions at the first vertices, and busy ones leave it the fewest blocks.
        return Invariants.Parts(core, (_, _) => true)
            .Select(part => core.Induced([.. part.OrderByDescending(v => core.Neighbors(v).Length)]))
            .Where(part => GreedyOrders.SweepWidth(part) > width)
            .Where(part => GreedyOrders.LeastFillWidth(part, limit: width + 1) > width);
    }

    /// <summary>
    /// Eliminating a vertex whose neighbours, but for one, are a clique leaves a minor. With at most `width` neighbours
    /// it does not change whether the treewidth is above `width`.
    /// </summary>
    private static Graph WithoutEasyVertices(Graph graph, int width)
    {
        var rest = new ShrinkingGraph(graph);
        for (var pending = new Stack<int>(Enumerable.Range(0, graph.VertexCount)); pending.TryPop(out int v);)
        {
            Cancellation.Check();
            if (!rest.Has(v) || rest.Degree(v) > width || !rest.IsAlmostSimplicial(v))
                continue;
            foreach (int w in rest.Eliminate(v))
                pending.Push(w);
        }

        return rest.ToGraph();
    }
}
