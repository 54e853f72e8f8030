using ChipScript.Language.Proofs;

namespace ChipScript.Language.Library;

internal static class CertificateFunctions
{
    [Builtin(
        "The gonality. Writes a proof of it that `chip verify` checks, compressed if the name ends in .gz.",
        """certify(petersen(), "petersen.cert")""",
        "4")]
    public static long Certify(Graph G, string path, long rank = 1) =>
        Certifying("gonality", path, options => G.Gonality(rank, options));

    [Builtin(
        "The rank. Writes a proof of it that `chip verify` checks, compressed if the name ends in .gz.",
        """certify({0: 3, 1: 3} on petersen(), "rank.cert")""",
        "1")]
    public static long Certify(Divisor D, string path) => Certifying("rank", path, D.Rank);

    private static long Certifying(string quantity, string path, Func<SearchOptions, long> search)
    {
        long value = 0;
        ScriptFiles.Write(
            path,
            output => value = Arguments.Searching(quantity, options => search(options.Certifying(path, output))));
        return value;
    }
}
