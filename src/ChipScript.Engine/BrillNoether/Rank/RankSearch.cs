using System.Runtime.CompilerServices;
using ChipScript.Engine.GraphTheory.Symmetry;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Kernels;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.BrillNoether.Rank;

/// <summary>The problem of taking chips from a divisor until it is unwinnable.</summary>
/// <param name="graph">The divisor's graph.</param>
/// <param name="everyVertex">Whether to do without Luo's theorem, which a verifier does not know.</param>
internal sealed class RankProblem(Graph graph, bool everyVertex = false) : ISearchProblem
{
    private readonly bool[] tested = everyVertex
        ? [.. Enumerable.Repeat(true, graph.VertexCount)]
        : RankDeterminingSet.Of(graph);

    /// <summary>
    /// The vertex of each chip of a divisor of positive rank, if one is known that has few. A verifier has no rule for
    /// it.
    /// </summary>
    public int[]? Pencil { get; init; }

    /// <summary>Automorphisms that fix the class of an effective divisor.</summary>
    public static List<byte[]> Symmetries(Graph graph, Solver solver, long[] chips, long effort)
    {
        long[] reduced = solver.Reduce(chips, 0);
        return Automorphisms.Of(graph, 0, effort).FindAll(images =>
            solver.Reduce(Array.ConvertAll(images, v => chips[v]), 0).AsSpan().SequenceEqual(reduced));
    }

    public TreeSearch<TKernel, TChips> Create<TKernel, TChips>(TKernel kernel)
        where TKernel : struct, IKernel<TChips>
        where TChips : struct => new RankSearch<TKernel, TChips>(kernel, tested, Pencil);
}

/// <summary>
/// A removal that makes an effective F unwinnable takes more than F(w) chips from some w, so those jumps are the
/// branches. Any effective F of the class will do, and the search looks for one with few cheap jumps.
/// </summary>
internal sealed class RankSearch<TKernel, TChips>(TKernel kernel, bool[] tested, int[]? pencil)
    : TreeSearch<TKernel, TChips>(kernel)
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    private TChips walker = kernel.Create();
    private TChips unused = kernel.Create();

    protected override void Restrict(ref TChips caps)
    {
        for (int v = 0; v < tested.Length; v++)
        {
            if (!tested[v])
                Kernel.Set(ref caps, v, 0);
        }
    }

    [MethodImpl(Hot)]
    protected override bool Expand(Node<TChips> node)
    {
        if (ListJumps(node))
            return true;
        if (Log is not null && node.Budget > 1)
        {
            Log.Write(Step.Equivalent);
            Log.Write(ToArray(node.Chips));
        }

        Log?.Write(Step.Jumps);
        return false;
    }

    /// <summary>Returns true if one of the jumps is a solution.</summary>
    [MethodImpl(Hot)]
    private bool ListJumps(Node<TChips> node)
    {
        if (node.Budget == 0 || (node.Budget > 1 && HoldsPencils(node)))
            return false;

        // Reaching each empty vertex shows whether one more chip taken wins, and turns up other divisors of the class.
        double leastWork = node.Budget > 1 ? WorkOfJumps(node, node.Chips) : 0;
        for (int v = 0; v < tested.Length; v++)
        {
            if (Kernel.Get(node.Caps, v) == 0 || Kernel.Get(node.Budget > 1 ? ref node.Chips : ref node.Peak, v) > 0)
                continue;
            Kernel.Copy(ref walker, node.Chips);
            if (!Kernel.Reach(ref walker, v, ref node.Peak))
                return Solve(node, v, 1);
            if (node.Budget > 1 && WorkOfJumps(node, walker) is var work && work < leastWork)
            {
                leastWork = work;
                Kernel.Copy(ref node.Chips, walker);
            }
        }

        if (node.Budget == 1)
            return false;
        for (int v = 0; v < tested.Length; v++)
        {
            long held = Kernel.Get(node.Chips, v);
            if (held >= Math.Min(node.Budget, Kernel.Get(node.Caps, v)))
                continue;
            if (Kernel.Get(node.Peak, v) <= held && !TryTake(node.Chips, v, held + 1, ref walker))
                return Solve(node, v, held + 1);
            if (held + 1 < node.Budget)
                AddBranch(node, v, held + 1);
        }

        return false;
    }

    [MethodImpl(Hot)]
    protected override void Place(Node<TChips> parent, in TChips requirement, Node<TChips> child)
    {
        // Expand has checked that this leaves a winnable class.
        int v = Kernel.SoleVertex(requirement);
        TryTake(parent.Chips, v, Kernel.Get(requirement, v), ref child.Chips);
        Kernel.Copy(ref child.Peak, child.Chips);
    }

    protected override bool TryPlaceOne(Node<TChips> node, int vertex, ref TChips result) =>
        TryTake(node.Chips, vertex, 1, ref result);

    /// <summary>
    /// Takes from a vertex at most one chip more than it holds, and clears the debt if that can be done.
    /// </summary>
    [MethodImpl(Hot)]
    private bool TryTake(in TChips chips, int vertex, long count, ref TChips result)
    {
        Kernel.Copy(ref result, chips);
        Kernel.Set(ref result, vertex, Kernel.Get(chips, vertex) - (count - 1));
        if (!Kernel.Reach(ref result, vertex, ref unused))
            return false;
        Kernel.Set(ref result, vertex, Kernel.Get(result, vertex) - 1);
        return true;
    }

    /// <summary>
    /// Ranks add up, so chips that hold the pencil as many times as the budget cannot be made unwinnable.
    /// </summary>
    [MethodImpl(Hot)]
    private bool HoldsPencils(Node<TChips> node)
    {
        if (pencil is null || node.Budget > Kernel.Degree(node.Chips) / pencil.Length)
            return false;
        Kernel.Copy(ref walker, node.Chips);
        foreach (int v in pencil)
        {
            for (long i = 0; i < node.Budget; i++)
            {
                if (!TryTake(walker, v, 1, ref walker))
                    return false;
            }
        }

        return true;
    }

    private bool Solve(Node<TChips> node, int vertex, long count)
    {
        Kernel.Set(ref node.Placed, vertex, Kernel.Get(node.Placed, vertex) + count);
        return true;
    }

    /// <summary>
    /// An estimate, which affects speed only: each further chip of a jump divides its subtree by four.
    /// </summary>
    [MethodImpl(Hot)]
    private double WorkOfJumps(Node<TChips> node, in TChips chips)
    {
        double work = 0;
        for (int v = 0; v < tested.Length; v++)
        {
            long held = Kernel.Get(chips, v);
            work += held < Math.Min(node.Budget, Kernel.Get(node.Caps, v))
                ? 1.0 / (1L << (int)Math.Min(2 * held, 60))
                : 0;
        }

        return work;
    }
}
