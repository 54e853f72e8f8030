using System.IO.Compression;

namespace ChipScript.Formats;

internal static class Gzip
{
    public static bool Starts(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    public static Stream Unpack(Stream packed)
    {
        // Without this switch, a file that was cut short would seem to end cleanly.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        return new GZipStream(packed, CompressionMode.Decompress);
    }
}
