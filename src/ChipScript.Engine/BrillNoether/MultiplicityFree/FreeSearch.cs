using System.Runtime.CompilerServices;
using ChipScript.Engine.BrillNoether.Gonality;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.BrillNoether.MultiplicityFree;

/// <summary>
/// The problem of adding chips to a set of single chips, at most one a vertex, until it has positive rank.
/// </summary>
internal sealed class FreeProblem(Graph graph) : ISearchProblem
{
    public int[] Targets { get; } = new GonalityProblem(graph, 1).Targets;

    public LooseSets LooseSets { get; } = new(graph);

    /// <summary>Automorphisms, for searches that start from no chips and forbid nothing.</summary>
    public List<byte[]> Symmetries { get; set; } = [];

    public TreeSearch<TKernel, TChips> Create<TKernel, TChips>(TKernel kernel)
        where TKernel : struct, IKernel<TChips>
        where TChips : struct => new FreeSearch<TKernel, TChips>(kernel, this);
}

/// <summary>
/// The search for gonality, with a cap of one chip on each vertex. Being multiplicity-free is no property of a class,
/// so X cannot be traded for its reduced form. Instead it either is reduced at the vertex that cannot be reached, and
/// then meets one of the kernel's requirements, or it covers the rim of a set that it can fire on its own.
/// Caps and refuted branches still hold, since they speak of X itself. The table of classes does not.
/// </summary>
internal sealed class FreeSearch<TKernel, TChips>(TKernel kernel, FreeProblem problem)
    : TreeSearch<TKernel, TChips>(kernel)
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    private const int StepsPerNode = 8;
    private const int LazyBudget = 3;

    // Few automorphisms keep a larger set of chips in place.
    private const int MostSymmetricChips = 5;

    protected override bool DependsOnClassAlone => false;

    protected override void Restrict(ref TChips caps)
    {
        for (int v = 0; v < Kernel.Graph.VertexCount; v++)
            Kernel.Set(ref caps, v, Math.Min(Kernel.Get(caps, v), 1 - Kernel.Get(Current.Chips, v)));
    }

    [MethodImpl(Hot)]
    protected override bool Expand(Node<TChips> node)
    {
        if (node.Budget >= LazyBudget && problem.Symmetries.Count > 0
            && Kernel.Degree(node.Placed) <= MostSymmetricChips)
            CapImages(node);
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (int v in problem.Targets)
            {
                bool isCapped = Kernel.Get(node.Caps, v) == 0;
                if (Kernel.Get(node.Peak, v) > 0 || isCapped != (pass == 0)
                    || Kernel.Reach(ref node.Chips, v, ref node.Peak))
                    continue;
                if (node.Budget > 0 && ((!isCapped && node.Budget >= LazyBudget) || !TryList(node, v, isCapped)))
                    TryOneChip(node, v);
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Hot)]
    protected override void Place(Node<TChips> parent, in TChips requirement, Node<TChips> child)
    {
        Kernel.Add(ref child.Peak, parent.Peak, requirement);
        Kernel.Add(ref child.Chips, parent.Chips, requirement);
    }

    protected override bool TryPlaceOne(Node<TChips> node, int vertex, ref TChips result) => false;

    [MethodImpl(Hot)]
    private bool TryList(Node<TChips> node, int vertex, bool isCapped)
    {
        if (problem.LooseSets.Rims(vertex, (int)node.Budget) is not { } rims)
            return false;
        node.Branches.Clear(ListCapacity, StepLimit);
        if (!isCapped)
            AddBranch(node, vertex, 1);
        bool isListed = Kernel.ListRequirements(node.Chips, vertex, node.Caps, node.Budget, node.Branches, null);
        Work += node.Branches.Steps / StepsPerNode;
        for (int i = 0; isListed && i < rims.Length && rims[i].Length <= node.Budget; i++)
        {
            if (!IsAllowed(node, rims[i]))
                continue;
            isListed = !node.Branches.IsFull && node.Branches.Step();
            ref var branch = ref node.Branches.Add(rims[i].Length);
            Kernel.Fill(ref branch, 0);
            foreach (int v in rims[i])
                Kernel.Set(ref branch, v, 1);
        }

        if (!isListed)
            node.Branches.Clear();
        return isListed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAllowed(Node<TChips> node, int[] rim)
    {
        foreach (int v in rim)
        {
            if (Kernel.Get(node.Caps, v) == 0)
                return false;
        }

        return true;
    }

    /// <summary>
    /// A chip on the vertex, or else on the next that may have one. The node is expanded again if that fails.
    /// </summary>
    private void TryOneChip(Node<TChips> node, int vertex)
    {
        int n = Kernel.Graph.VertexCount;
        for (int i = 0; i < n; i++)
        {
            if (Kernel.Get(node.Caps, (vertex + i) % n) == 0)
                continue;
            AddBranch(node, (vertex + i) % n, 1);
            node.BranchesAreComplete = false;
            return;
        }
    }

    /// <summary>
    /// If no solution holds the placed chips and v, none holds them and an image of v that keeps them.
    /// </summary>
    [MethodImpl(Hot)]
    private void CapImages(Node<TChips> node)
    {
        int n = Kernel.Graph.VertexCount;
        foreach (byte[] image in problem.Symmetries)
        {
            int kept = 0;
            while (kept < n && Kernel.Get(node.Placed, kept) == Kernel.Get(node.Placed, image[kept]))
                kept++;
            for (int v = 0; kept == n && v < n; v++)
            {
                if (Kernel.Get(node.Caps, v) == 0)
                    Kernel.Set(ref node.Caps, image[v], 0);
            }
        }
    }
}
