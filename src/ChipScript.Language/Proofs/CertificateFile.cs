using System.Text;
using ChipScript.Formats;

namespace ChipScript.Language.Proofs;

internal static class CertificateFile
{
    /// <summary>
    /// Options for a search that writes the certificate of its answer. A bad path is refused before the search.
    /// </summary>
    public static SearchOptions Certifying(this SearchOptions options, string path)
    {
        CheckWritable(path);
        return options with { OnClaim = options.OnClaim + (claim => Write(claim, path)) };
    }

    private static void Write(Claim claim, string path) =>
        FileOutput.WriteText(
            path, writer => claim.WriteCertificate(text => writer.Write(Encoding.UTF8.GetString(text))));

    private static void CheckWritable(string path)
    {
        if (path == "-" || FileTarget.Of(path) is not { IsStream: false } target)
            return;
        try
        {
            using var probe = Directory.Exists(target.Path) ? throw new IOException() : new TemporaryFile(target.Path);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(path, error);
        }
    }
}
