namespace ChipScript.Engine;

/// <summary>The steps that a search may still take. Spending them also lets it be cancelled.</summary>
internal sealed class Effort(long steps)
{
    private const int StepsBetweenChecks = 1024;

    private long left = steps;
    private long sinceCheck;

    public static Effort Unlimited => new(long.MaxValue);

    public void Spend(long count = 1)
    {
        if ((sinceCheck += count) < StepsBetweenChecks)
            return;
        Cancellation.Check();
        if ((left -= sinceCheck) < 0)
            throw new OutOfReachException();
        sinceCheck = 0;
    }
}

/// <summary>A search would take more steps or memory than it may. Whoever knows the bounds reports them.</summary>
internal sealed class OutOfReachException() : ChipFiringException("the search is out of reach");
