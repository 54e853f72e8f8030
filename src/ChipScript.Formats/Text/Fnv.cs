namespace ChipScript.Formats;

/// <summary>
/// The FNV-1a hash, to notice that stored data has changed. Loading a cryptography library would take longer than the
/// rest of start-up.
/// </summary>
internal static class Fnv
{
    public const ulong Start = 0xCBF29CE484222325;

    public static ulong Hash(ReadOnlySpan<byte> bytes, ulong hash = Start)
    {
        foreach (byte b in bytes)
            hash = (hash ^ b) * 0x100000001B3;
        return hash;
    }
}
