using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.Search;

/// <summary>
/// A node of a search for an effective divisor X: the part of X placed so far, and what is known about the rest.
/// </summary>
internal sealed class Node<TChips>(Func<TChips> create)
    where TChips : struct
{
    /// <summary>Some effective divisor in the class that placing has led to.</summary>
    public TChips Chips = create();

    /// <summary>The class's reduced form, if the table was asked.</summary>
    public TChips Reduced = create();

    public TChips Placed = create();

    /// <summary>The most that the rest of X may have on each vertex.</summary>
    public TChips Caps = create();

    /// <summary>At most the largest count that each vertex has in any effective divisor of the class.</summary>
    public TChips Peak = create();

    /// <summary>The largest degree of the rest of X.</summary>
    public long Budget;

    /// <summary>The rest of X covers one of these.</summary>
    public RequirementList<TChips> Branches = new(create);

    /// <summary>The rest of X covers none of these.</summary>
    public RequirementList<TChips> Refuted = new(create);

    /// <summary>
    /// False if <see cref="Branches"/> is only a start, and the node must be expanded again once they are refuted.
    /// </summary>
    public bool BranchesAreComplete;

    public int NextBranch;

    /// <summary>
    /// How far the test for a solution got, here or at the parent. What passed once passes with more of X.
    /// </summary>
    public int[] Progress = [];

    public long WorkAtEntry;

    /// <summary>Whether the table had the class already.</summary>
    public bool WasKnown;

    /// <summary>How many lemmas a verifier holds on entering the node, and again on leaving it.</summary>
    public int LemmasAtEntry;

    public void ClearBranches()
    {
        Branches.Clear();
        NextBranch = 0;
        BranchesAreComplete = true;
    }
}
