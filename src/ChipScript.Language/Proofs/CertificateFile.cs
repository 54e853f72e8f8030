using System.Text;
using System.Text.Json;
using ChipScript.Formats;
using ChipScript.Language.Runtime;
using ChipScript.Verifier;

namespace ChipScript.Language.Proofs;

/// <summary>Certificates in files, compressed or not.</summary>
internal static class CertificateFile
{
    private const int LongestHead = 64 << 20;

    /// <summary>
    /// Options for a search that writes the certificate of its answer. A bad path is refused before the search.
    /// </summary>
    public static SearchOptions Certifying(this SearchOptions options, string path, TextWriter? standardOutput = null)
    {
        CheckWritable(path);
        return options with { OnClaim = options.OnClaim + (claim => Write(claim, path, standardOutput)) };
    }

    /// <summary>
    /// Has the verifier check a file. The graph is the theorem's, with the names that the file gives.
    /// </summary>
    public static (Theorem Theorem, Graph Graph) Check(string path)
    {
        string name = path == "-" ? "standard input" : path;
        try
        {
            using var source = path == "-" ? Console.OpenStandardInput() : File.OpenRead(FileOutput.CheckPath(path));
            using var watched = new EndWatchingStream(source);
            using var text = new BufferedStream(Unpacked(watched), 1 << 16);
            byte[] head = ReadHead(text);
            var theorem = Referee.Check(name, new RewoundStream(head, text));

            // Unpacking stops, without a word, at bytes that do not begin more compressed data.
            if (!watched.HasEnded)
                throw new Refusal($"{name}: there are other bytes after the compressed data");
            return (theorem, GraphOf(theorem, NamesIn(head)));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new FileFormatException(name, 2, "the names of the vertices are damaged");
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(name, error);
        }
    }

    private static Graph GraphOf(Theorem theorem, string[] names)
    {
        var edges = Verification.EdgesOf(theorem);
        if (names is [])
            return Graph.FromEdges(theorem.Graph.VertexCount, edges);
        if (names.Length != theorem.Graph.VertexCount || names.Distinct().Count() < names.Length)
            throw new JsonException();
        return Graph.FromEdges(names, edges);
    }

    private static Stream Unpacked(Stream source)
    {
        var head = new byte[2];
        var whole = new RewoundStream(head[..source.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)], source);
        return Gzip.Starts(head) ? Gzip.Unpack(whole) : whole;
    }

    /// <summary>The first two lines. The second holds the names, in a comment that the verifier skips.</summary>
    private static byte[] ReadHead(Stream text)
    {
        using var head = new MemoryStream();
        for (int lines = 0, next; lines < 2 && head.Length < LongestHead && (next = text.ReadByte()) >= 0;)
        {
            head.WriteByte((byte)next);
            lines += next == '\n' ? 1 : 0;
        }

        return head.ToArray();
    }

    private static string[] NamesIn(ReadOnlySpan<byte> head)
    {
        var line = head[(head.IndexOf((byte)'\n') + 1)..];
        var mark = Encoding.UTF8.GetBytes(Prover.NamesMark);
        return line.StartsWith(mark)
            ? [.. JsonElement.Parse(line[mark.Length..]).EnumerateArray()
                .Select(name => name.GetString() ?? throw new JsonException())]
            : [];
    }

    private static void Write(Claim claim, string path, TextWriter? standardOutput)
    {
        ProofStoppedException.Around(claim, () => FileOutput.WriteText(path, WriteTo, standardOutput));

        void WriteTo(TextWriter writer) => claim.WriteCertificate(text => writer.Write(Encoding.UTF8.GetString(text)));
    }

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
