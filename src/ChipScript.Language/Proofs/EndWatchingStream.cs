using ChipScript.Formats;

namespace ChipScript.Language.Proofs;

/// <summary>Passes on the bytes of a stream, and tells whether its reader went on to the end.</summary>
internal sealed class EndWatchingStream(Stream source) : ForwardStream
{
    public bool HasEnded { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = source.Read(buffer, offset, count);
        HasEnded |= read == 0 && count > 0;
        return read;
    }
}
