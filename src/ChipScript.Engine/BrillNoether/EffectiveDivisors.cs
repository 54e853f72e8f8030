namespace ChipScript.Engine.BrillNoether;

/// <summary>
/// Lists a linear system with at most one failed step a vertex for each member. Every member is reached from the
/// reduced one by borrowing away from the first vertex. From a member, each vertex in turn borrows once more, followed
/// by whoever that puts in debt, and is then frozen. Those borrowings are forced, so the step finds the least member of
/// its branch, or shows that it has none.
/// </summary>
internal static class EffectiveDivisors
{
    public static List<long[]> EquivalentTo(Divisor reduced)
    {
        var graph = reduced.Graph;
        int n = graph.VertexCount;
        List<long[]> members = [reduced.Chips.ToArray()];

        // The vertices before a member's first free one are frozen.
        List<int> firstFree = [1];
        var debtors = new Stack<int>();
        var chips = new long[n];
        for (int i = 0; i < members.Count; i++)
        {
            Cancellation.Check();
            for (int v = firstFree[i]; v < n; v++)
            {
                members[i].CopyTo(chips, 0);
                if (!Borrow(v))
                    continue;
                Limits.CheckEntries((members.Count + 1.0) * n, "the linear system");
                members.Add([.. chips]);
                firstFree.Add(v);
            }
        }

        return members;

        bool Borrow(int first)
        {
            debtors.Clear();
            debtors.Push(first);
            while (debtors.TryPop(out int v))
            {
                if ((chips[v] = checked(chips[v] + graph.Valence(v))) < 0)
                    debtors.Push(v);
                var neighbors = graph.Neighbors(v);
                for (int j = 0; j < neighbors.Length; j++)
                {
                    int w = neighbors[j];
                    bool solvent = chips[w] >= 0;
                    if ((chips[w] -= graph.Multiplicities(v)[j]) >= 0 || !solvent)
                        continue;
                    if (w < first)
                        return false;
                    debtors.Push(w);
                }
            }

            return true;
        }
    }
}
