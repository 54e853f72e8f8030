using System.Numerics;
using ChipScript.Engine.Basics;

namespace ChipScript.Engine;

public static partial class Families
{
    // Probabilities are whole multiples of 2^-62, since floating point could give a seed another graph elsewhere.
    internal const int ChanceBits = 62;

    /// <summary>
    /// A simple connected graph: a uniformly random tree, with further edges chosen uniformly. A seed always gives the
    /// same graph.
    /// </summary>
    public static Graph Random(int vertices, int edges, long seed)
    {
        long most = AtLeast(vertices, 1, "the number of vertices") * (vertices - 1L) / 2;
        if (edges < vertices - 1 || edges > most)
            throw new ChipFiringException(
                $"a simple connected graph with {vertices} vertices has "
                + $"from {vertices - 1} to {most} edges, not {edges}");
        Limits.CheckGraph(vertices, edges);
        var random = new SeededRandom(seed);
        var chosen = new HashSet<Edge>();

        // The edges by which a random walk first enters each vertex form a uniform spanning tree (Aldous, Broder).
        var visited = new bool[vertices];
        int here = random.Below(vertices);
        visited[here] = true;
        while (chosen.Count < vertices - 1)
        {
            int next = random.Below(vertices);
            if (!visited[next])
                Join(here, next);
            visited[here = next] = true;
        }

        while (chosen.Count < edges)
            Join(random.Below(vertices), random.Below(vertices));
        return Graph.FromEdges(vertices, chosen);

        void Join(int u, int v)
        {
            Cancellation.Check();
            if (u != v)
                chosen.Add(new Edge(Math.Min(u, v), Math.Max(u, v)));
        }
    }

    /// <summary>
    /// G(n, p), for a fraction p from 0 to 1. One draw says how many pairs to pass over before the next edge, so the
    /// time is in the number of edges.
    /// </summary>
    internal static Graph ErdosRenyi(int n, BigInteger numerator, BigInteger denominator, long seed)
    {
        long pairs = AtLeast(n, 1, "the number of vertices") * (n - 1L) / 2;
        Limits.CheckGraph(n, (double)(pairs * numerator / denominator));
        long[] chances = ChancesOfGaps(denominator - numerator, denominator, pairs);
        var random = new SeededRandom(seed);
        List<Edge> edges = [];

        // The pairs are in the order (0, 1), (0, 2), (1, 2), (0, 3), and so on.
        long from = -1;
        for (int to = 1; ;)
        {
            Cancellation.Check();
            from += 1 + Gap(chances, random.Below(1L << ChanceBits));
            while (to < n && from >= to)
                from -= to++;
            if (to == n)
                return Graph.FromEdges(n, edges);
            Limits.CheckGraph(n, edges.Count + 1);
            edges.Add(new Edge((int)from, to));
        }
    }

    /// <summary>The chances that 1, 2, 4, … pairs in a row are no edges, from the chance that one is not.</summary>
    private static long[] ChancesOfGaps(BigInteger numerator, BigInteger denominator, long pairs)
    {
        // Each squaring doubles the error, so it is done with twice the bits.
        const int FineBits = 2 * ChanceBits;
        List<long> chances = [];
        var chance = (numerator << FineBits) / denominator;
        for (long length = 1; length <= pairs && !chance.IsZero; length *= 2)
        {
            chances.Add((long)(chance >> ChanceBits));
            chance = (chance * chance) >> FineBits;
        }

        return [.. chances];
    }

    /// <summary>The longest gap whose chance is above a uniform draw, found one binary digit at a time.</summary>
    private static long Gap(long[] chances, long draw)
    {
        long gap = 0;
        long chance = 1L << ChanceBits;
        for (int digit = chances.Length - 1; digit >= 0; digit--)
        {
            long ofLonger = (long)(Math.BigMul(chance, chances[digit]) >> ChanceBits);
            if (ofLonger > draw)
                (gap, chance) = (gap + (1L << digit), ofLonger);
        }

        return gap;
    }
}
