using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChipScript.Engine.Basics;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Divisors.Reduction.Multiscale;

/// <summary>
/// A connected graph whose vertices, but for 0, are replaced one by one with trees on their neighbours.
/// </summary>
internal sealed class ResistorNetwork
{
    private const int None = -1;
    private const int LastBucket = 1023;
    private const int Resolution = 1 << 30;

    // Each vertex has a linked list of half edges. Halves h and h ^ 1 make an edge, which is gone at conductance 0.
    private readonly (int Next, int Target, double Conductance)[] halves;
    private readonly int[] first;
    private readonly int[] degree;

    // The vertices by their number of edges. Entries go stale, and are skipped then.
    private readonly Stack<int>?[] buckets = new Stack<int>?[LastBucket + 1];
    private readonly int[] placeInStar;
    private readonly List<Spoke> star = [];
    private readonly List<double> tails = [];
    private readonly SeededRandom random = new(0);
    private int lowest;

    public ResistorNetwork(Adjacency graph)
    {
        int n = graph.Valence.Length;
        halves = new (int, int, double)[graph.Target.Length];
        first = [.. Enumerable.Repeat(None, n)];
        placeInStar = [.. first];
        degree = new int[n];
        for (int v = 0, half = 0; v < n; v++)
        {
            for (int i = graph.Start[v]; i < graph.Start[v + 1] && graph.Target[i] < v; i++)
            {
                Attach(half++, v, graph.Target[i], graph.Weight[i]);
                Attach(half++, graph.Target[i], v, graph.Weight[i]);
            }
        }

        for (int v = 0; v < n; v++)
            Offer(v);
    }

    /// <summary>
    /// Eliminates a vertex with the fewest edges, and returns the edges that it had; none at the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Spoke> EliminateNext(out int vertex)
    {
        Cancellation.Check();
        vertex = TakeLightest();
        if (vertex == None)
            return [];
        var spokes = Star(vertex);
        CollectionsMarshal.SetCount(tails, spokes.Length + 1);
        tails[^1] = 0;
        for (int i = spokes.Length - 1; i >= 0; i--)
            tails[i] = tails[i + 1] + spokes[i].Conductance;

        // Each spoke swings over to a heavier one, drawn in proportion to its conductance.
        for (int i = 0; i < spokes.Length - 1; i++)
        {
            var (conductance, neighbor, half) = spokes[i];
            int partner = spokes[Draw(i + 1)].Neighbor;
            double joined = conductance * tails[i + 1] / tails[0];
            halves[half ^ 1].Target = partner;
            halves[half ^ 1].Conductance = joined;
            Attach(half, partner, neighbor, joined);
        }

        Cut(spokes[^1].Half);
        foreach (var spoke in spokes)
            Offer(spoke.Neighbor);
        return spokes;
    }

    private int Draw(int from)
    {
        double point = tails[from] * random.Below(Resolution) / Resolution;
        int last = tails.Count - 2;
        while (from < last)
        {
            int middle = (from + last + 1) / 2;
            if (tails[middle] > point)
                from = middle;
            else
                last = middle - 1;
        }

        return from;
    }

    /// <summary>The edges at a vertex, with parallel ones merged, the lightest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Spoke> Star(int vertex)
    {
        star.Clear();
        for (int half = first[vertex]; half != None; half = halves[half].Next)
        {
            var (_, neighbor, conductance) = halves[half];
            if (conductance == 0)
                continue;
            if (placeInStar[neighbor] == None)
            {
                placeInStar[neighbor] = star.Count;
                star.Add(new Spoke(conductance, neighbor, half));
            }
            else
            {
                CollectionsMarshal.AsSpan(star)[placeInStar[neighbor]].Conductance += conductance;
                Cut(half);
            }
        }

        var spokes = CollectionsMarshal.AsSpan(star);
        foreach (var spoke in spokes)
            placeInStar[spoke.Neighbor] = None;
        spokes.Sort(static (a, b) => a.Conductance.CompareTo(b.Conductance));
        return spokes;
    }

    private void Attach(int half, int from, int to, double conductance)
    {
        halves[half] = (first[from], to, conductance);
        first[from] = half;
        degree[from]++;
    }

    private void Cut(int half)
    {
        halves[half ^ 1].Conductance = 0;
        degree[halves[half].Target]--;
    }

    private void Offer(int vertex)
    {
        int bucket = Math.Min(degree[vertex], LastBucket);
        if (vertex != 0)
            (buckets[bucket] ??= []).Push(vertex);
        lowest = Math.Min(lowest, bucket);
    }

    private int TakeLightest()
    {
        for (; lowest <= LastBucket; lowest++)
        {
            while (buckets[lowest] is { } bucket && bucket.TryPop(out int vertex))
            {
                if (Math.Min(degree[vertex], LastBucket) != lowest)
                    continue;
                degree[vertex] = None;
                return vertex;
            }
        }

        return None;
    }

    public record struct Spoke(double Conductance, int Neighbor, int Half);
}
