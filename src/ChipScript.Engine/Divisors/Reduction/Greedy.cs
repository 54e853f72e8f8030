namespace ChipScript.Engine.Divisors.Reduction;

/// <summary>
/// The greedy algorithm, one vertex at a time: whoever is in debt borrows, until no one is or everyone has.
/// </summary>
internal sealed class Greedy
{
    private readonly Graph graph;
    private readonly long[] chips;
    private readonly long[] script;
    private readonly Queue<int> debtors;
    private int borrowers;

    public Greedy(Divisor divisor)
    {
        graph = divisor.Graph.RequireConnected();
        chips = divisor.Chips.ToArray();
        script = new long[chips.Length];
        debtors = new Queue<int>(Enumerable.Range(0, chips.Length).Where(v => chips[v] < 0));
    }

    // A winning script can be shifted so that it only borrows and someone stays still, and greedy never borrows more
    // than it.
    public bool IsOver => debtors.Count == 0 || borrowers == chips.Length;

    public GreedyResult Outcome => new(debtors.Count == 0, new FiringScript(graph, script), new Divisor(graph, chips));

    /// <summary>The next debtor borrows its way out of debt.</summary>
    public (int Vertex, long Times) Step()
    {
        Cancellation.Check();
        int v = debtors.Peek();
        borrowers += script[v] == 0 ? 1 : 0;
        long valence = graph.Valence(v);
        long times = valence == 0 ? 1 : checked((~chips[v] / valence) + 1);
        script[v] = checked(script[v] - times);
        chips[v] += times * valence;
        if (chips[v] >= 0)
            debtors.Dequeue();
        var multiplicities = graph.Multiplicities(v);
        for (int i = 0; i < multiplicities.Length; i++)
        {
            int w = graph.Neighbors(v)[i];
            long before = chips[w];
            chips[w] = checked(before - (times * multiplicities[i]));
            if (before >= 0 && chips[w] < 0)
                debtors.Enqueue(w);
        }

        return (v, times);
    }
}
