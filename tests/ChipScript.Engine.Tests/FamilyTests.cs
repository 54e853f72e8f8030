using System.Numerics;

namespace ChipScript.Engine.Tests;

public class FamilyTests
{
    [Fact]
    public void Erdos_Renyi_graphs_are_those_of_going_pair_by_pair_in_exact_fractions()
    {
        var random = new Random(1);
        for (int seed = 0; seed < 500; seed++)
        {
            int n = random.Next(1, 30), denominator = random.Next(1, 60), numerator = random.Next(denominator + 1);
            Assert.Equal(
                SlowErdosRenyi(n, numerator, denominator, seed), Families.ErdosRenyi(n, numerator, denominator, seed));
        }
    }

    [Fact]
    public void Each_graph_on_three_vertices_is_as_likely_as_it_should_be()
    {
        const int Draws = 27_000;
        var counts = Enumerable.Range(0, Draws).CountBy(seed => Families.ErdosRenyi(3, 1, 3, seed)).ToList();
        Assert.Equal(8, counts.Count);
        foreach (var (graph, count) in counts)
        {
            double expected = Draws * Math.Pow(2, 3 - graph.EdgeCount) / 27;
            Assert.InRange(count - expected, -4 * Math.Sqrt(expected), 4 * Math.Sqrt(expected));
        }
    }

    [Fact]
    public void A_sparse_Erdos_Renyi_graph_may_have_far_too_many_pairs_to_try() =>
        Assert.InRange(Families.ErdosRenyi(1_000_000, 1, 50_000_000, 1).EdgeCount, 9_600, 10_400);

    [Fact]
    public void A_chain_with_both_arcs_is_two_paths_and_a_bridge_in_turn()
    {
        var random = new Random(1);
        for (int round = 0; round < 100; round++)
        {
            var loops = Enumerable.Range(0, random.Next(1, 6)).Select(_ => (random.Next(1, 6), random.Next(1, 6)))
                .ToList();
            var slow = new GraphBuilder();
            foreach (var (i, (first, second)) in loops.Index())
            {
                slow.AddPath($"in{i}", $"out{i}", first).AddPath($"in{i}", $"out{i}", second);
                if (i > 0)
                    slow.AddEdge($"out{i - 1}", $"in{i}");
            }

            Assert.True(slow.Build().IsIsomorphicTo(Families.ChainOfLoops(loops)));
        }
    }

    /// <summary>A pair is an edge once the chance of so long a gap has fallen to the draw.</summary>
    private static Graph SlowErdosRenyi(int n, int numerator, int denominator, long seed)
    {
        var random = new SeededRandom(seed);
        long one = 1L << Families.ChanceBits;
        long draw = random.Below(one);
        int gap = 0;
        List<Edge> edges = [];
        foreach (var pair in Families.Complete(n).Edges.OrderBy(edge => edge.To))
        {
            gap++;
            if (one * BigInteger.Pow(denominator - numerator, gap) > draw * BigInteger.Pow(denominator, gap))
                continue;
            edges.Add(pair);
            (gap, draw) = (0, random.Below(one));
        }

        return Graph.FromEdges(n, edges);
    }
}
