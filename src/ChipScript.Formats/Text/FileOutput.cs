using System.IO.Compression;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace ChipScript.Formats;

/// <summary>Replaces a regular file whole or not at all, and writes straight to anything else.</summary>
internal static class FileOutput
{
    /// <summary>
    /// Writes UTF-8 text, compressed if the name ends in <c>.gz</c>, or to standard output for <c>-</c>. That is
    /// the console's, unless another is given.
    /// </summary>
    public static void WriteText(string path, Action<TextWriter> write, TextWriter? standardOutput = null)
    {
        if (IsStandardOutput(path) && !IsCompressed(path))
        {
            write(standardOutput ?? Console.Out);
            return;
        }

        WriteBytes(path, stream =>
        {
            using var packed = IsCompressed(path) ? new Gzip(stream) : null;
            using var writer = new StreamWriter(packed ?? stream, new UTF8Encoding(false), leaveOpen: true);
            writer.NewLine = "\n";
            write(writer);
        });
    }

    public static void WriteBytes(string path, Action<Stream> write, bool durable = true)
    {
        var target = FileTarget.Of(path);
        try
        {
            if (target.Descriptor is { } descriptor)
                WriteToDescriptor(descriptor, write);
            else if (target.IsStream)
                WriteToDevice(target.Path, write);
            else
                Replace(target.Path, write, durable);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(path, error);
        }
    }

    public static bool IsStandardOutput(string path) =>
        path == "-" || FileTarget.Of(path).Descriptor == FileIdentity.StandardOutput;

    /// <summary>A path as the user gave it, with the home folder in place of a leading <c>~</c>.</summary>
    public static string CheckPath(string path)
    {
        if (path.Length == 0 || path.Contains('\0'))
            throw new ChipFiringException($"{Notation.Quote(path)} is not a file name");
        if (path is not ("~" or ['~', '/', ..]) && !(OperatingSystem.IsWindows() && path is ['~', '\\', ..]))
            return path;
        string home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return home == "" ? path : home + path[1..];
    }

    public static bool IsCompressed(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>The extension in lower case, without its dot or a final <c>.gz</c>.</summary>
    public static string Extension(string path) =>
        Path.GetExtension(IsCompressed(path) ? path[..^3] : path).TrimStart('.').ToLowerInvariant();

    private static void Replace(string target, Action<Stream> write, bool durable)
    {
        if (Directory.Exists(target))
            throw new IOException("this is a folder, not a file");
        using var temporary = new TemporaryFile(target);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(temporary.Stream.SafeFileHandle, File.GetUnixFileMode(target));
        write(temporary.Stream);
        temporary.ReplaceTarget(durable);
    }

    private static void WriteToDevice(string path, Action<Stream> write)
    {
        using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        write(device);
    }

    /// <summary>Opening it again by name would start at the beginning of a file that the shell is adding to.</summary>
    private static void WriteToDescriptor(int descriptor, Action<Stream> write)
    {
        if (FileIdentity.Of(descriptor) is null)
            throw new FileNotFoundException();
        Console.Out.Flush();
        using var stream = new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), FileAccess.Write);
        write(stream);

        // A FileStream keeps its own position, and hands it to the descriptor only when asked for the handle.
        _ = stream.SafeFileHandle;
    }

    /// <summary>Given no bytes, GZipStream writes none, and that is not gzip.</summary>
    private sealed class Gzip(Stream target) : GZipStream(target, CompressionLevel.Optimal, leaveOpen: true)
    {
        private bool isEmpty = true;

        private static ReadOnlySpan<byte> Nothing => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

        public override void Write(byte[] buffer, int offset, int count)
        {
            isEmpty &= count == 0;
            base.Write(buffer, offset, count);
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing && isEmpty)
                BaseStream.Write(Nothing);
            isEmpty = false;
            base.Dispose(disposing);
        }
    }
}
