using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.Basics;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Reduction.Multiscale;

/// <summary>
/// Reduction where chips have far to go. Many vertices are made sinks, so that the rest reduces within short distances.
/// What those sinks collect is sent to q all at once, by a script guessed in floating point; then it is done again
/// with fewer sinks. Every script keeps the class, and the last stage is Dhar's algorithm with q alone, so the guesses
/// decide only how long it takes.
/// </summary>
internal sealed class MultiscaleReducer
{
    // Chips cross an edge a round at a time, and within these limits the scripts fit their integers.
    private const int FewestVertices = 128;
    private const int HeaviestEdge = 1024;
    private const int MostBits = 65;

    private const int PatchSize = 256;
    private const int MostAttempts = 20;
    private const double LevellingError = 1e-10;
    private const double StageError = 0.02;

    // One vertex in so many is a sink at first. Their number falls more gently after a stage that was hard work.
    private const int FirstSpacing = 16;
    private const int HardBurningsEach = 10;
    private const double Thinning = 4;
    private const double GentleThinning = 1.6;

    // The vertices are numbered anew, with q as 0, so that neighbours are close in memory.
    private readonly int[] position;
    private readonly Adjacency graph;
    private readonly Potentials potentials;

    private MultiscaleReducer(Graph original, int q)
    {
        position = PositionsInPatches(original, q);
        List<Edge> edges = new(original.Adjacency.Target.Length / 2);
        edges.AddRange(original.Edges.Select(edge => edge with { From = position[edge.From], To = position[edge.To] }));
        graph = new Adjacency(position.Length, edges);
        potentials = new Potentials(graph);
    }

    public static bool Suits<T>(Graph graph, ReadOnlySpan<T> chips)
        where T : IBinaryInteger<T>
    {
        long heaviest = Math.Min(HeaviestEdge, graph.VertexCount / 4);
        if (graph.VertexCount < FewestVertices || graph.Adjacency.Weight.AsSpan().ContainsAnyExceptInRange(1, heaviest))
            return false;
        foreach (var count in chips)
        {
            if (count.GetShortestBitLength() > MostBits)
                return false;
        }

        return true;
    }

    /// <summary>
    /// The superstable configuration and the script to it, both with 0 on q; null if the guesses fail to level the
    /// piles.
    /// </summary>
    public static (long[] Chips, Int128[] Script)? Reduce<T>(Graph graph, ReadOnlySpan<T> original, int q)
        where T : IBinaryInteger<T>
    {
        var reducer = new MultiscaleReducer(graph, q);
        int[] position = reducer.position;
        var piles = new Int128[position.Length];
        for (int v = 0; v < piles.Length; v++)
            piles[position[v]] = v == q ? 0 : Int128.CreateChecked(original[v]);
        if (reducer.Level(piles) is not { } levelling)
            return null;
        long[] chips = Array.ConvertAll(piles, count => (long)count);
        long[] settling = reducer.Settle(chips);
        chips[0] = 0;
        return (
            Array.ConvertAll(position, v => chips[v]),
            Array.ConvertAll(position, v => checked(levelling[v] + settling[v])));
    }

    /// <summary>Numbers the vertices from q on, in small connected patches.</summary>
    private static int[] PositionsInPatches(Graph graph, int q)
    {
        int[] position = [.. Enumerable.Repeat(-1, graph.VertexCount)];
        Queue<int> seeds = new([q]);
        Queue<int> patch = new();
        for (int next = 0; seeds.TryDequeue(out int seed);)
        {
            patch.Enqueue(seed);
            for (int end = next + PatchSize; patch.TryDequeue(out int v);)
            {
                if (position[v] >= 0)
                    continue;
                if (next == end)
                {
                    seeds.Enqueue(v);
                    continue;
                }

                position[v] = next++;
                foreach (int w in graph.Neighbors(v))
                    patch.Enqueue(w);
            }
        }

        return position;
    }

    /// <summary>A typical superstable has nearly a chip for each independent cycle.</summary>
    private static double TypicalChips(long valence) => Math.Max(0, (valence / 2.0) - 1);

    /// <summary>
    /// Brings every count near to its valence, and returns the script. Each guess is good for some digits.
    /// </summary>
    private Int128[]? Level(Int128[] chips)
    {
        var script = new Int128[chips.Length];
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            if (Enumerable.Range(1, chips.Length - 1).All(v => Int128.Abs(chips[v]) <= 2 * graph.Valence[v]))
                return script;
            double[] excess = [.. chips.Zip(graph.Valence, (count, edges) => (double)count - TypicalChips(edges))];
            Fire(potentials.Clearing(excess, LevellingError), chips, script);
        }

        return null;
    }

    private long[] Settle(long[] chips)
    {
        var fire = new LastingFire(graph);
        var random = new SeededRandom(0);
        var script = new long[chips.Length];
        var isSink = new bool[chips.Length];
        var excess = new double[chips.Length];
        for (int extraSinks = chips.Length / FirstSpacing; ;)
        {
            // They are drawn afresh, since a sink that stays holds the pattern around it in the wrong place.
            Array.Clear(isSink);
            isSink[0] = true;
            for (int i = 0; i < extraSinks; i++)
                isSink[random.Below(isSink.Length)] = true;
            long before = fire.Burnings;
            fire.Borrow(chips, isSink, script);
            fire.Lend(chips, isSink, script);
            if (extraSinks == 0)
                return script;
            for (int v = 1; v < excess.Length; v++)
                excess[v] = isSink[v] ? chips[v] : 0;
            Fire(potentials.Clearing(excess, StageError), chips, script);
            bool wasHard = fire.Burnings - before > (long)HardBurningsEach * chips.Length;
            extraSinks = (int)(extraSinks / (wasHard ? GentleThinning : Thinning));
        }
    }

    /// <summary>Rounds a guess to a script, and fires that exactly. The chips on q are not kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fire<T>(double[] guess, T[] chips, T[] script)
        where T : IBinaryInteger<T>
    {
        Cancellation.Check();
        var firings = new T[guess.Length];
        for (int v = 1; v < firings.Length; v++)
            firings[v] = T.CreateSaturating(Math.Round(guess[v]));
        for (int v = 1; v < firings.Length; v++)
        {
            script[v] = checked(script[v] + firings[v]);
            for (int i = graph.Start[v]; i < graph.Start[v + 1]; i++)
            {
                var drop = checked(firings[v] - firings[graph.Target[i]]);
                chips[v] = checked(chips[v] - (graph.Weight[i] == 1 ? drop : drop * T.CreateChecked(graph.Weight[i])));
            }
        }
    }
}
