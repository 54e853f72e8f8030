using ChipScript.Formats;
using ChipScript.Language.Proofs;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class CertificateFunctions
{
    [Builtin(
        "The gonality. Writes a proof of it that `chip verify` checks, compressed if the name ends in .gz.",
        """certify(petersen(), "petersen.cert")""",
        "4")]
    public static long Certify(Graph G, string path, long rank = 1) =>
        Arguments.Searching("gonality", options => G.Gonality(rank, WritingTo(path, options)));

    [Builtin(
        "The rank. Writes a proof of it that `chip verify` checks, compressed if the name ends in .gz.",
        """certify({0: 3, 1: 3} on petersen(), "rank.cert")""",
        "1")]
    public static long Certify(Divisor D, string path) =>
        Arguments.Searching("rank", options => D.Rank(WritingTo(path, options)));

    private static SearchOptions WritingTo(string path, SearchOptions options)
    {
        if (FileOutput.IsStandardOutput(path))
            ScriptContext.Current.Host.Output.Flush();
        return options.Certifying(path);
    }
}
