namespace ChipScript.Language.Runtime;

/// <summary>A stop that came after the search had its answer, while that was being proved.</summary>
internal sealed class ProofStoppedException(Claim claim)
    : OperationCanceledException($"the search found that {InWords(claim)}, but this is not certified")
{
    /// <summary>Runs the proof of a claim. If it is stopped, the exception still tells the claim.</summary>
    public static void Around(Claim claim, Action prove)
    {
        try
        {
            prove();
        }
        catch (OperationCanceledException)
        {
            throw new ProofStoppedException(claim);
        }
    }

    private static string InWords(Claim claim)
    {
        string quantity = claim switch
        {
            GonalityClaim { Rank: 1 } => "the gonality",
            GonalityClaim higher => $"the gonality for rank {higher.Rank}",
            _ => "the rank",
        };
        string bound = claim.AtLeast is null ? "at most " : claim.AtMost is null ? "at least " : "";
        string proviso = claim is GonalityClaim { Part: not null, AtMost: null } ? " if the other parts agree" : "";
        return $"{quantity} is {bound}{claim.Value}{proviso}";
    }
}
