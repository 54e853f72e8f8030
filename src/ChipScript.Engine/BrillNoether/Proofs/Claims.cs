using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.BrillNoether.Proofs;

internal static class Claims
{
    /// <summary>
    /// Searches again, with only the prunings that a verifier knows, and writes the steps in pieces of UTF-8.
    /// </summary>
    public static void WriteCertificate(this Claim claim, Action<ReadOnlySpan<byte>> write) =>
        new Prover(claim, write).Write();
}
