namespace ChipScript.Engine.GraphTheory;

/// <summary>A budget for searches too deep to back out of: it throws once it is spent, or cancelled.</summary>
internal sealed class Effort(long steps)
{
    private const int StepsBetweenChecks = 1024;

    private readonly StepBudget budget = new(steps);
    private long sinceCheck;

    public static Effort Unlimited => new(long.MaxValue);

    public void Spend(long count = 1)
    {
        if ((sinceCheck += count) < StepsBetweenChecks)
            return;
        Cancellation.Check();
        if (!budget.TrySpend(sinceCheck))
            throw new OutOfReachException();
        sinceCheck = 0;
    }
}

/// <summary>A search would take more steps or memory than it may. Whoever knows the bounds reports them.</summary>
internal sealed class OutOfReachException() : ChipFiringException("the search is out of reach");
