using System.Runtime.CompilerServices;
using ChipScript.Engine.Basics;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.Search;

/// <summary>
/// Looks for a small divisor of positive rank by the branches of the exhaustive search, but of each degree follows only
/// the few divisors that reach most vertices. It finds witnesses that no small change to a larger one leads to, and
/// proves nothing.
/// </summary>
internal sealed class Beam<TKernel, TChips>(TKernel kernel, int[] targets, long seed)
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    private const int StepLimit = 1000;
    private const int MostCost = 8;

    // About what it takes to extend one divisor, in nodes of the exhaustive search.
    private const int NodesPerDivisor = 500;
    private const int Widest = 2000;
    private const int MostSeen = 500_000;

    private readonly RequirementList<TChips> requirements = new(kernel.Create);
    private readonly SeededRandom random = new(seed);

    // Hashes of classes. A collision only loses a candidate.
    private readonly HashSet<int> seen = [];
    private readonly List<int> unreached = [];
    private PriorityQueue<TChips, long>[] byDegree = [];
    private TChips caps = kernel.Create();
    private TChips peak = kernel.Create();
    private TChips child = kernel.Create();
    private long[]? best;
    private int upper;
    private int width;

    /// <summary>
    /// A divisor of positive rank with fewer chips than <paramref name="degree"/>, if one turns up within about this
    /// many nodes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long[]? Search(int degree, long nodes)
    {
        upper = degree;
        width = (int)Math.Clamp(nodes / NodesPerDivisor / degree, 1, Widest);
        byDegree = [.. Enumerable.Range(0, upper).Select(_ => new PriorityQueue<TChips, long>())];
        kernel.Fill(ref caps, upper);
        foreach (int v in targets)
        {
            kernel.Fill(ref child, 0);
            kernel.Set(ref child, v, 1);
            Offer(1);
        }

        for (int placed = 1; placed + 1 < upper; placed++)
        {
            if (seen.Count > MostSeen)
                seen.Clear();
            while (placed + 1 < upper && byDegree[placed].TryDequeue(out var chips, out _))
                Extend(chips, placed);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(TChips chips, int placed)
    {
        Cancellation.Check();
        FindUnreached(ref chips);
        int vertex = unreached[0];
        kernel.Reach(ref chips, vertex, ref peak);
        requirements.Clear(int.MaxValue, StepLimit);
        kernel.ListRequirements(chips, vertex, caps, Math.Min(upper - 1 - placed, MostCost), requirements, log: null);
        ref var lone = ref requirements.Add(1);
        kernel.Fill(ref lone, 0);
        kernel.Set(ref lone, vertex, 1);
        for (int i = 0; i < requirements.Count; i++)
        {
            kernel.Add(ref child, chips, requirements[i]);
            Offer(placed + (int)requirements.Cost(i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Offer(int degree)
    {
        if (degree >= upper)
            return;
        kernel.Reduce(ref child, 0);
        int hash = 17;
        foreach (byte count in kernel.Key(child))
            hash = (hash * 486187739) + count;
        if (!seen.Add(hash))
            return;
        FindUnreached(ref child);
        if (unreached.Count == 0)
        {
            best = [.. Enumerable.Range(0, kernel.Graph.VertexCount).Select(v => kernel.Get(child, v))];
            upper = degree;
            return;
        }

        var kept = kernel.Create();
        kernel.Copy(ref kept, child);

        // Vertices with many edges are dear to reach. Ties are broken at random.
        long lack = 0;
        foreach (int v in unreached)
            lack += Math.Min(kernel.Graph.Valence(v), PackedKernel.MaxDegree);
        long merit = (-64 * lack) + random.Below(64);
        if (byDegree[degree].Count < width)
            byDegree[degree].Enqueue(kept, merit);
        else
            byDegree[degree].EnqueueDequeue(kept, merit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindUnreached(ref TChips chips)
    {
        unreached.Clear();
        kernel.Copy(ref peak, chips);
        foreach (int v in targets)
        {
            if (kernel.Get(peak, v) == 0 && !kernel.Reach(ref chips, v, ref peak))
                unreached.Add(v);
        }
    }
}
