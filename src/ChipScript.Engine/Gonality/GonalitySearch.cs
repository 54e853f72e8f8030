using System.Runtime.CompilerServices;

namespace ChipScript.Engine;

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
    private readonly List<int> takenFrom = [];
    private TChips walker = kernel.Create();

    [MethodImpl(Hot)]
    protected override bool Expand(Node<TChips> node) =>
        rank == 1 ? ReachesAll(node, ref node.Chips, ref node.Peak) : SurvivesTaking(node, node.Chips, 1, 0);

    [MethodImpl(Hot)]
    protected override void Place(Node<TChips> parent, in TChips requirement, Node<TChips> child)
    {
        Kernel.Add(ref child.Chips, parent.Chips, requirement);
        Kernel.Add(ref child.Peak, parent.Peak, requirement);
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
    private bool SurvivesTaking(Node<TChips> node, in TChips chips, int taken, int firstTarget)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (levels.Count < taken)
        {
            levels.Add(new((Kernel.Create(), Kernel.Create())));
            takenFrom.Add(0);
        }

        ref var level = ref levels[taken - 1].Value;
        Kernel.Copy(ref level.Chips, chips);
        Kernel.Copy(ref level.Peak, chips);
        if (taken == rank)
            return ReachesAll(node, ref level.Chips, ref level.Peak);

        Cancellation.Check();
        Work += taken == rank - 1 ? (targets.Length - firstTarget) / StepsPerNode : 0;
        for (int i = firstTarget; i < targets.Length; i++)
        {
            int v = targets[i];
            if (!Kernel.Reach(ref level.Chips, v, ref level.Peak))
            {
                Branch(node, level.Chips, v, taken - 1);
                return false;
            }

            takenFrom[taken - 1] = v;
            Kernel.Copy(ref walker, level.Chips);
            Kernel.Set(ref walker, v, Kernel.Get(walker, v) - 1);
            if (!SurvivesTaking(node, walker, taken + 1, i))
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
            Log.Write(takenFrom[i]);
    }
}
