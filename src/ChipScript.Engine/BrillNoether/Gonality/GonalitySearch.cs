using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChipScript.Engine.Search;
using ChipScript.Engine.Search.Kernels;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.BrillNoether.Gonality;

/// <summary>
/// Finds a vertex that the chips cannot reach, and branches on what would stop the fire from it. A solution X may be
/// replaced by its reduced form at that vertex; then it has a chip there, or it makes some set without the vertex legal
/// to fire.
/// </summary>
internal sealed class GonalitySearch<TKernel, TChips>(TKernel kernel, int[] targets, long rank)
    : TreeSearch<TKernel, TChips>(kernel)
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    private const int StepsPerNode = 8;

    // From this budget on, listing is dear: it waits until a chip on the vertex is refuted, which brings caps and may
    // make it needless.
    private const int LazyBudget = 3;

    // For higher rank, a divisor and a peak for each number of chips taken away.
    private readonly List<StrongBox<(TChips Chips, TChips Peak)>> levels = [];

    // The position among the targets of each chip that is being taken away.
    private readonly List<int> takenAt = [];
    private uint takings;
    private TChips walker = kernel.Create();

    [MethodImpl(Hot)]
    protected override bool Expand(Node<TChips> node)
    {
        if (rank == 1)
            return ReachesAll(node, ref node.Chips, ref node.Peak);

        // A node's work must not depend on earlier searches: it shapes the tree, which all parts of a split share.
        takings = 0;
        return SurvivesTaking(node, node.Chips, 1, 0, node.Progress);
    }

    [MethodImpl(Hot)]
    protected override void Place(Node<TChips> parent, in TChips requirement, Node<TChips> child)
    {
        Kernel.Add(ref child.Chips, parent.Chips, requirement);
        Kernel.Add(ref child.Peak, parent.Peak, requirement);
        if (rank > 1)
            child.Progress = parent.Progress;
    }

    protected override bool TryPlaceOne(Node<TChips> node, int vertex, ref TChips result)
    {
        Kernel.Copy(ref result, node.Chips);
        Kernel.Set(ref result, vertex, Kernel.Get(result, vertex) + 1);
        return true;
    }

    /// <summary>
    /// Branches on the first unreached vertex, preferring capped ones since they have a branch less. Comparing several
    /// costs more than it saves.
    /// </summary>
    [MethodImpl(Hot)]
    private bool ReachesAll(Node<TChips> node, ref TChips chips, ref TChips peak)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (int v in targets)
            {
                if (Kernel.Get(peak, v) > 0 || (Kernel.Get(node.Caps, v) == 0) != (pass == 0)
                    || Kernel.Reach(ref chips, v, ref peak))
                    continue;
                Branch(node, chips, v, rank - 1);
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Takes the <paramref name="taken"/>-th chip away in every way, each multiset of targets once, and branches on the
    /// first failure.
    /// </summary>
    [MethodImpl(Hot)]
    private bool SurvivesTaking(
        Node<TChips> node, in TChips chips, int taken, int firstTarget, ReadOnlySpan<int> resumeAt)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (levels.Count < taken)
        {
            levels.Add(new((Kernel.Create(), Kernel.Create())));
            takenAt.Add(0);
        }

        ref var level = ref levels[taken - 1].Value;
        Kernel.Copy(ref level.Chips, chips);
        Kernel.Copy(ref level.Peak, chips);
        if (taken == rank)
        {
            // An earlier target as the last chip makes a multiset that has passed already.
            foreach (int v in targets.AsSpan(firstTarget))
            {
                if (Kernel.Get(level.Peak, v) == 0 && !Kernel.Reach(ref level.Chips, v, ref level.Peak))
                    return ReachesAll(node, ref level.Chips, ref level.Peak);
            }

            return true;
        }

        Cancellation.Check();
        for (int i = resumeAt.IsEmpty ? firstTarget : resumeAt[0]; i < targets.Length; i++, resumeAt = [])
        {
            int v = targets[takenAt[taken - 1] = i];
            Work += (++takings % StepsPerNode) == 0 ? 1 : 0;
            if (!Kernel.Reach(ref level.Chips, v, ref level.Peak))
            {
                Branch(node, level.Chips, v, taken - 1);
                return false;
            }

            Kernel.Copy(ref walker, level.Chips);
            Kernel.Set(ref walker, v, Kernel.Get(walker, v) - 1);
            if (!SurvivesTaking(node, walker, taken + 1, i, resumeAt.IsEmpty ? [] : resumeAt[1..]))
                return false;
        }

        return true;
    }

    /// <summary>With some chips taken away, the rest are reduced at a vertex and have none on it.</summary>
    [MethodImpl(Hot)]
    private void Branch(Node<TChips> node, in TChips reduced, int vertex, long taken)
    {
        // The rank is at most `taken`, and a chip raises it by at most one.
        if (node.Budget < rank - taken)
        {
            WriteFire(vertex, taken);
            return;
        }

        if (rank > 1)
            node.Progress = CollectionsMarshal.AsSpan(takenAt)[..(int)Math.Min(taken + 1, rank - 1)].ToArray();
        bool mayHold = Kernel.Get(node.Caps, vertex) > 0;
        if (!mayHold || node.Budget < LazyBudget)
        {
            node.Branches.Clear(ListCapacity, StepLimit);
            if (mayHold)
                AddBranch(node, vertex, 1);
            int logged = Log?.Length ?? 0;
            WriteFire(vertex, taken);
            bool listed = Kernel.ListRequirements(reduced, vertex, node.Caps, node.Budget, node.Branches, Log);
            Work += node.Branches.Steps / StepsPerNode;
            if (listed)
                return;
            Log?.Length = logged;
            node.Branches.Clear();
        }

        // One more chip on a vertex that may have one, or none there: a branching that needs no list, however long that
        // would be.
        for (int i = 0, n = Kernel.Graph.VertexCount; i < n && node.BranchesAreComplete; i++)
        {
            if (Kernel.Get(node.Caps, (vertex + i) % n) > 0)
            {
                AddBranch(node, (vertex + i) % n, 1);
                node.BranchesAreComplete = false;
                Log?.Write(Step.Try, (vertex + i) % n);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteFire(int vertex, long taken)
    {
        if (Log is null)
            return;
        Log.Write(Step.Fire, vertex);
        for (int i = 0; i < taken; i++)
            Log.Write(targets[takenAt[i]]);
    }
}
