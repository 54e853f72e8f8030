namespace ChipScript.Formats;

/// <summary>Bytes already taken from a pipe, followed by the rest of it.</summary>
internal sealed class RewoundStream(byte[] head, Stream rest) : ForwardStream
{
    private int given;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (given == head.Length)
            return rest.Read(buffer, offset, count);
        count = Math.Min(count, head.Length - given);
        Array.Copy(head, given, buffer, offset, count);
        given += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        rest.Dispose();
        base.Dispose(disposing);
    }
}
