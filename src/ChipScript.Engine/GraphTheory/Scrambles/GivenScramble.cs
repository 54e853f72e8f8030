using System.Numerics;
using ChipScript.Engine.Graphs;
using ChipScript.Engine.GraphTheory.Structure;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>The order of a given scramble, from its definition.</summary>
internal static class GivenScramble
{
    // With more eggs than this, listing the small cuts is tried before a flow between each two.
    private const int FewEggs = 50;

    public static int Order(Graph graph, int[][] eggs)
    {
        Families.AtLeast(eggs.Length, 1, "the number of eggs");
        foreach (int[] egg in eggs)
            CheckEgg(graph, egg);
        return graph.VertexCount <= Bits.MostVertices ? Of<ulong>(graph, eggs) : Of<BigInteger>(graph, eggs);
    }

    private static void CheckEgg(Graph graph, int[] egg)
    {
        if (egg.Length == 0)
            throw new ChipFiringException("an egg must have at least one vertex");
        if (!graph.InducedSubgraph(egg).IsConnected)
            throw new ChipFiringException(
                $"an egg must be connected, but [{string.Join(", ", egg.Select(graph.Show))}] is not");
    }

    private static int Of<TSet>(Graph graph, int[][] eggs)
        where TSet : struct, IBinaryInteger<TSet>
    {
        List<TSet> sets = [.. eggs.Select(egg => egg.Aggregate(TSet.Zero, (set, v) => set | (TSet.One << v)))];
        int lower = 0, upper = Math.Min(eggs.Length, graph.VertexCount);
        try
        {
            // A first hitting set bounds the flows, and the cut then bounds the search for a smaller one.
            var hitting = new HittingSets<TSet>([.. sets.Distinct()], Effort.Unlimited);
            upper = int.CreateTruncating(TSet.PopCount(hitting.Find(upper)!.Value));
            upper = CutByBonds(graph, eggs, upper) ?? CutByFlows(graph, eggs, sets, upper);
            lower = Math.Min(upper, 1);
            while (upper > lower && hitting.Find(upper - 1) is { } smaller)
                upper = int.CreateTruncating(TSet.PopCount(smaller));
            return upper;
        }
        catch (OperationCanceledException)
        {
            throw new BoundsStoppedException("order of the scramble", lower, upper);
        }
    }

    private static int CutByFlows<TSet>(Graph graph, int[][] eggs, List<TSet> sets, int enough)
        where TSet : struct, IBinaryInteger<TSet>
    {
        var flow = Flow.AlongEdges(graph);
        for (int i = 0; i < eggs.Length; i++)
        {
            Cancellation.Check();
            for (int j = 0; j < i; j++)
            {
                if (TSet.IsZero(sets[i] & sets[j]))
                    enough = (int)flow.Between(eggs[i], eggs[j], enough);
            }
        }

        return enough;
    }

    private static int? CutByBonds(Graph graph, int[][] eggs, int enough)
    {
        if (eggs.Length <= FewEggs || graph.VertexCount > Bits.MostVertices || !graph.IsConnected)
            return null;
        ulong[] sets = Array.ConvertAll(eggs, egg => Bits.SetOf(egg));
        var effort = new Effort(4L * eggs.Length * eggs.Length);
        try
        {
            for (int edges = 1; edges < enough; edges++)
            {
                if (SmallCuts.Bonds(graph, edges, effort).Exists(side => Holds(side) && Holds(~side)))
                    return edges;
            }

            return enough;
        }
        catch (OutOfReachException)
        {
            return null;
        }

        bool Holds(ulong side)
        {
            effort.Spend(sets.Length / 32);
            return Array.Exists(sets, egg => (egg & ~side) == 0);
        }
    }
}
