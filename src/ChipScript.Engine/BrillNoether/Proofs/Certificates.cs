using ChipScript.Engine.BrillNoether.Proofs;

namespace ChipScript.Engine;

/// <summary>
/// Answers with a proof that a small, separate program can check. The proof streams, and may be far larger than memory.
/// </summary>
public static class Certificates
{
    /// <summary>Returns the gonality, and writes the certificate of both its bounds.</summary>
    public static long CertifyGonality(
        this Graph graph, Stream certificate, long rank = 1, SearchOptions? options = null) =>
        graph.Gonality(rank, WritingTo(certificate, options));

    /// <summary>Returns the rank, and writes the certificate of both its bounds.</summary>
    public static long CertifyRank(this Divisor divisor, Stream certificate, SearchOptions? options = null) =>
        divisor.Rank(WritingTo(certificate, options));

    private static SearchOptions WritingTo(Stream certificate, SearchOptions? options) =>
        (options ?? SearchOptions.Default) with { OnClaim = claim => claim.WriteCertificate(certificate.Write) };
}
