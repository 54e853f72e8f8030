using System.Runtime.CompilerServices;
using ChipScript.Engine.Search.Kernels;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search;

internal enum Outcome
{
    /// <summary>The current node is a solution.</summary>
    Solved,

    /// <summary>No solution is left.</summary>
    Exhausted,

    /// <summary>The current node is for someone else to search.</summary>
    HandedOver,

    /// <summary>The work limit was reached.</summary>
    Paused,
}

/// <summary>
/// Depth-first search for an effective X of bounded degree, by branching on requirements: divisors one of which X must
/// cover. Whether X is a solution depends only on a divisor class, and survives adding chips to X. So once a branch has
/// failed, no solution covers it, in any representative: that is what caps, <see cref="Node{TChips}.Refuted"/> and the
/// table record.
/// </summary>
internal abstract class TreeSearch<TKernel, TChips>
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    protected const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    protected readonly TKernel Kernel;
    protected readonly Func<TChips> NewChips;

    private const int MostInheritedRefutations = 256;

    // Below these budgets, searching a node is cheaper than asking the table about it, and about each of its next
    // chips.
    private const int TableBudget = 2;
    private const int ProbeBudget = 4;
    private const int ProbesPerNode = 8;

    // Small nodes are so quick that only every 64th looks for a cancellation.
    private const int LargestQuickBudget = 4;
    private const int VisitsBetweenChecks = 64;
    private const int WorkOfHandingOver = 16;
    private const long NoHandOver = -1;

    // The nodes of this thread's last short search. A stream of small graphs would otherwise spend much of its time
    // making new ones.
    [ThreadStatic]
    private static List<Node<TChips>>? sparePath;

    private readonly List<Node<TChips>> path;
    private KnownClasses<TKernel, TChips>? known;
    private TChips scratch;
    private int depth;
    private int visits;
    private bool isEntering;

    protected TreeSearch(TKernel kernel)
    {
        Kernel = kernel;
        NewChips = kernel.Create;
        scratch = kernel.Create();
        path = sparePath ?? [new Node<TChips>(NewChips)];
        sparePath = null;
    }

    public Graph Graph => Kernel.Graph;

    /// <summary>Where the reasons for each refutation go, if they are wanted.</summary>
    public ProofLog? Log { get; set; }

    /// <summary>The number of the task under way, which decides what the table may tell it.</summary>
    public long Task { get; set; }

    /// <summary>The most requirements that one node may list.</summary>
    public int ListCapacity { get; set; } = 1 << 14;

    /// <summary>The most branchings that listing the requirements of one vertex may take.</summary>
    public long StepLimit { get; set; } = long.MaxValue;

    /// <summary>Nodes visited, and other effort in that unit, over all searches.</summary>
    public long Work { get; protected set; }

    public Node<TChips> Current => path[depth];

    public int KeyLength => Kernel.Key(Current.Chips).Length;

    /// <summary>About the bytes of one divisor in a list.</summary>
    public int ChipsSize =>
        RuntimeHelpers.IsReferenceOrContainsReferences<TChips>()
            ? 48 + (sizeof(long) * Kernel.Graph.VertexCount)
            : 16 + Unsafe.SizeOf<TChips>();

    /// <summary>If not, a refuted divisor says nothing about an equivalent one, and no table is used.</summary>
    protected virtual bool DependsOnClassAlone => true;

    /// <summary>Looks up and records refuted classes in a table from now on, or in none.</summary>
    public void Use(ClassTable? table, List<byte[]>? symmetries = null, int[][]? twins = null) =>
        known = table is null || !DependsOnClassAlone ? null : new(Kernel, table, symmetries ?? [], twins ?? []);

    /// <summary>Begins at the class of an effective divisor, with no caps but the problem's own.</summary>
    public void Start(ReadOnlySpan<long> chips, long budget)
    {
        var root = Restart(budget);
        Kernel.Copy(ref root.Chips, Kernel.From(chips));
        Kernel.Copy(ref root.Peak, root.Chips);
        Kernel.Fill(ref root.Placed, 0);
        Kernel.Fill(ref root.Caps, budget);
        Restrict(ref root.Caps);
        Log?.Lemmas = 0;
    }

    /// <summary>
    /// Ends all use of this search. Its nodes serve the next one if they are small and fit any graph.
    /// </summary>
    public void Retire()
    {
        const long ShortSearch = 10_000;
        if (Work < ShortSearch && !RuntimeHelpers.IsReferenceOrContainsReferences<TChips>())
            sparePath = path;
    }

    /// <summary>Adds the current node to a batch of tasks.</summary>
    public void HandOver(TaskBatch<TChips> batch)
    {
        var node = Current;
        batch.Tasks.Add(new(Task, node.Budget, node.Refuted.Count, Log?.Take(), node.LemmasAtEntry));
        foreach (var chips in (ReadOnlySpan<TChips>)[node.Chips, node.Peak, node.Placed, node.Caps])
            batch.Chips.Add(Clone(chips));
        for (int i = 0; i < node.Refuted.Count; i++)
            batch.Refuted.Add((Clone(node.Refuted[i]), node.Refuted.Lemma(i)));
    }

    /// <summary>
    /// Searches a batch that another search handed over. Returns true, at the solution, if there is one.
    /// </summary>
    [MethodImpl(Hot)]
    public bool Solves(TaskBatch<TChips> batch)
    {
        int next = 0, nextRefuted = 0;
        Log?.Piece = batch.Piece;
        foreach (var (task, budget, refuted, stepsBefore, lemmas) in batch.Tasks)
        {
            Log?.Write(stepsBefore);
            Log?.Lemmas = lemmas;
            var root = Restart(budget);
            Task = task;
            Kernel.Copy(ref root.Chips, batch.Chips[next++]);
            Kernel.Copy(ref root.Peak, batch.Chips[next++]);
            Kernel.Copy(ref root.Placed, batch.Chips[next++]);
            Kernel.Copy(ref root.Caps, batch.Chips[next++]);
            for (int i = 0; i < refuted; i++)
            {
                var (chips, lemma) = batch.Refuted[nextRefuted++];
                Kernel.Copy(ref root.Refuted.Add(0, lemma), chips);
            }

            if (Run() == Outcome.Solved)
                return true;
        }

        Log?.Flush(endsPiece: true);
        return false;
    }

    /// <summary>Forbids the root any more chips on a vertex. For heuristics: the search then proves nothing.</summary>
    public void Forbid(int vertex) => Kernel.Set(ref path[0].Caps, vertex, 0);

    /// <summary>Goes on below a solution, to the solutions that cover it.</summary>
    public void BranchOnEveryVertex()
    {
        Current.Branches.Clear();
        for (int v = 0; v < Kernel.Graph.VertexCount; v++)
            AddBranch(Current, v, 1);
    }

    public long[] Reduce(long[] counts, int q)
    {
        var chips = Kernel.From(counts);
        Kernel.Reduce(ref chips, q);
        return ToArray(chips);
    }

    public long[] ToArray(in TChips chips)
    {
        var counts = new long[Kernel.Graph.VertexCount];
        for (int v = 0; v < counts.Length; v++)
            counts[v] = Kernel.Get(chips, v);
        return counts;
    }

    /// <summary>
    /// Searches on from where it stopped. Nodes with a budget of at most <paramref name="handOver"/> are handed over.
    /// When it is called again, a node that was handed over counts as refuted, and a solution as if its branches were
    /// all that is left of it.
    /// </summary>
    [MethodImpl(Hot)]
    public Outcome Run(long workLimit = long.MaxValue, long handOver = NoHandOver)
    {
        while (true)
        {
            var node = path[depth];
            if (isEntering)
            {
                if (Work >= workLimit)
                    return Outcome.Paused;
                Enter(node);
                if (!node.WasKnown && node.Budget <= handOver)
                {
                    Work += WorkOfHandingOver;
                    Log?.Write(Step.Task);
                    return Outcome.HandedOver;
                }

                if (!node.WasKnown && Visit(node))
                    return Outcome.Solved;
            }

            if (node.NextBranch < node.Branches.Count)
            {
                Descend(node);
            }
            else if (!node.BranchesAreComplete)
            {
                node.ClearBranches();
                if (Visit(node))
                    return Outcome.Solved;
            }
            else
            {
                Leave(node);
                if (depth == 0)
                    return Outcome.Exhausted;
                depth--;
                RuleOutBranch(path[depth]);
            }
        }
    }

    /// <summary>Lowers the root's caps to what the problem allows without loss.</summary>
    protected virtual void Restrict(ref TChips caps)
    {
    }

    /// <summary>Returns true if the node is a solution; otherwise fills its branches.</summary>
    protected abstract bool Expand(Node<TChips> node);

    /// <summary>Sets the child's chips and peak, for its parent's with a requirement placed.</summary>
    protected abstract void Place(Node<TChips> parent, in TChips requirement, Node<TChips> child);

    /// <summary>The class with one more chip of X on a vertex, if that is quick to tell.</summary>
    protected abstract bool TryPlaceOne(Node<TChips> node, int vertex, ref TChips result);

    protected void AddBranch(Node<TChips> node, int vertex, long count)
    {
        ref var branch = ref node.Branches.Add(count);
        Kernel.Fill(ref branch, 0);
        Kernel.Set(ref branch, vertex, count);
    }

    private TChips Clone(in TChips chips)
    {
        var clone = Kernel.Create();
        Kernel.Copy(ref clone, chips);
        return clone;
    }

    private Node<TChips> Restart(long budget)
    {
        depth = 0;
        isEntering = true;
        path[0].Budget = budget;
        path[0].Progress = [];
        path[0].Refuted.Clear();
        return path[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(Node<TChips> node)
    {
        Work++;
        if ((++visits & (VisitsBetweenChecks - 1)) == 0 || node.Budget > LargestQuickBudget)
            Cancellation.Check();
        isEntering = false;
        node.WorkAtEntry = Work;
        node.LemmasAtEntry = Log?.Lemmas ?? 0;
        node.ClearBranches();
        node.WasKnown = IsKnown(node);
    }

    [MethodImpl(Hot)]
    private bool Visit(Node<TChips> node)
    {
        // High in the tree it pays to ask the table about every next chip: each hit is a cap.
        if (known is not null && node.Budget >= ProbeBudget)
        {
            Work += Kernel.Graph.VertexCount / ProbesPerNode;
            for (int v = 0; v < Kernel.Graph.VertexCount; v++)
            {
                if (Kernel.Get(node.Caps, v) == 0 || !TryPlaceOne(node, v, ref scratch)
                    || !known.Contains(ref scratch, Task, out int symmetry))
                    continue;
                Kernel.Set(ref node.Caps, v, 0);
                Log?.Write(Step.Try, v);
                Log?.WriteKnown(symmetry, known.Symmetries, Task);
                Log?.EndNode(keep: false);
            }
        }

        bool solved = Expand(node);
        node.Branches.SortCheapestFirst();
        return solved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsKnown(Node<TChips> node)
    {
        if (known is null || node.Budget < TableBudget)
            return false;
        Kernel.Copy(ref node.Reduced, node.Chips);
        if (!known.Contains(ref node.Reduced, Task, out int symmetry))
            return false;
        Log?.WriteKnown(symmetry, known.Symmetries, Task);
        return true;
    }

    [MethodImpl(Hot)]
    private void Descend(Node<TChips> node)
    {
        ref var requirement = ref node.Branches[node.NextBranch];
        long budget = node.Budget - node.Branches.Cost(node.NextBranch++);
        if (!Kernel.Covers(node.Caps, requirement))
            return;
        if (path.Count == depth + 1)
            path.Add(new Node<TChips>(NewChips));
        var child = path[depth + 1];
        child.Budget = budget;
        Kernel.Excess(ref child.Caps, node.Caps, requirement);
        if (!TryInheritRefutations(node, requirement, child))
            return;
        Kernel.Add(ref child.Placed, node.Placed, requirement);
        Place(node, requirement, child);
        depth++;
        isEntering = true;
    }

    /// <summary>
    /// Gives a child what its parent's refutations say about it. False if one of them refutes it whole.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryInheritRefutations(Node<TChips> node, in TChips requirement, Node<TChips> child)
    {
        long budget = child.Budget;
        child.Refuted.Clear();

        // The cheapest refutations come first and prune most; a small subtree is not worth reading them all for.
        int worthReading = (int)Math.Min(node.Refuted.Count, 16L << (int)(3 * Math.Min(budget, 9)));
        for (int i = 0; i < worthReading; i++)
        {
            // The child's rest must not supply what the requirement lacks of a refuted divisor.
            Kernel.Excess(ref scratch, node.Refuted[i], requirement);
            int sole = Kernel.SoleVertex(scratch);
            if (sole == NoSoleVertex.Empty)
            {
                Log?.Write(Step.Cite, node.Refuted.Lemma(i));
                Log?.EndNode(keep: false);
                Log?.Lemmas += 1;
                return false;
            }

            if (sole != NoSoleVertex.Several)
            {
                long cap = Kernel.Get(scratch, sole) - 1;
                if (cap < budget && LowerCap(child, sole, cap))
                    Log?.Write(Step.Cite, node.Refuted.Lemma(i));
            }
            else if (budget > 1 && child.Refuted.Count < MostInheritedRefutations && Kernel.Covers(child.Caps, scratch)
                && Kernel.Degree(scratch) is var cost && cost <= budget)
            {
                Kernel.Copy(ref child.Refuted.Add(cost, node.Refuted.Lemma(i)), scratch);
            }
        }

        return true;
    }

    [MethodImpl(Hot)]
    private void RuleOutBranch(Node<TChips> node)
    {
        ref var requirement = ref node.Branches[node.NextBranch - 1];
        long cost = node.Branches.Cost(node.NextBranch - 1);
        if (Kernel.SoleVertex(requirement) is >= 0 and var sole)
        {
            LowerCap(node, sole, cost - 1);
            return;
        }

        int lemma = Log is null ? 0 : Log.Lemmas++;
        if (cost < node.Budget)
            Kernel.Copy(ref node.Refuted.Add(cost, lemma), requirement);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LowerCap(Node<TChips> node, int vertex, long cap)
    {
        if (cap >= Kernel.Get(node.Caps, vertex))
            return false;
        Kernel.Set(ref node.Caps, vertex, cap);
        return true;
    }

    /// <summary>The table may hold only what a verifier has been told to keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(Node<TChips> node)
    {
        bool keep = known is not null && node.Budget >= TableBudget && !node.WasKnown
            && (Log is null || Log.Quota.Grants(Work - node.WorkAtEntry));
        Log?.EndNode(keep);
        Log?.Lemmas = node.LemmasAtEntry;

        // Spend no more on the images than the refutation took.
        if (keep)
            known!.Add(node.Reduced, Task, node.Budget, images: Work - node.WorkAtEntry);
    }
}
