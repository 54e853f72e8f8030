namespace ChipScript.Engine.GraphTheory;

/// <summary>A budget of steps. Unlike a clock, it runs out at the same point on every machine.</summary>
internal sealed class StepBudget(long steps)
{
    private const int StepsForAnEdge = 20;

    public long Left { get; set; } = steps;

    public bool IsSpent => Left < 0;

    public bool TrySpend(long count)
    {
        Left -= count;
        return !IsSpent;
    }

    /// <summary>Pays for one pass that rebuilds a graph.</summary>
    public bool TrySpend(Graph graph) => TrySpend((long)StepsForAnEdge * graph.Adjacency.Target.Length);
}
