using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace ChipScript.Engine.Search.Logging;

/// <summary>The steps of a certificate. The manual says what each means, and why it is sound.</summary>
internal enum Step : byte
{
    Try = (byte)'t',
    Cite = (byte)'c',
    Equivalent = (byte)'e',
    Symmetry = (byte)'y',
    Known = (byte)'k',
    Task = (byte)'a',
    Fire = (byte)'f',
    Jumps = (byte)'j',
    Guard = (byte)'g',
    Leaf = (byte)'l',
    Unreduced = (byte)'u',
    Threats = (byte)'h',
    EndOfThreat = (byte)',',
    Forget = (byte)';',
    Keep = (byte)'!',
}

/// <summary>The text of a certificate, as one thread writes it.</summary>
internal sealed class ProofLog(ProofOutput output, KeepQuota quota)
{
    private const int ChunkLength = 64 << 10;
    private const int LineLength = 100;
    private const int LongestNumber = 24;

    private byte[] text = new byte[512];
    private int lineStart;

    public ProofOutput Output => output;

    public KeepQuota Quota => quota;

    /// <summary>The piece of the output that the text belongs to; null while it must be held back.</summary>
    public long? Piece { get; set; }

    /// <summary>The bytes not yet passed on. Lowering it takes back steps, as far as the last end of a node.</summary>
    public int Length { get; set; }

    /// <summary>How many lemmas the verifier holds at this point.</summary>
    public int Lemmas { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Step step) => Put((byte)step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Step step, long number)
    {
        Put((byte)step);
        Write(number);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(long number)
    {
        Reserve(LongestNumber);
        if (Length > 0 && char.IsAsciiDigit((char)text[Length - 1]))
            text[Length++] = (byte)' ';
        Utf8Formatter.TryFormat(number, text.AsSpan(Length), out int written);
        Length += written;
    }

    public void Write(ReadOnlySpan<long> numbers)
    {
        foreach (long number in numbers)
            Write(number);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        Reserve(bytes.Length);
        bytes.CopyTo(text.AsSpan(Length));
        Length += bytes.Length;
    }

    /// <summary>A line of words and then numbers.</summary>
    public void WriteLine(string words, params ReadOnlySpan<long> numbers)
    {
        Reserve(Encoding.UTF8.GetMaxByteCount(words.Length));
        Length += Encoding.UTF8.GetBytes(words, text.AsSpan(Length));
        if (words != "" && !numbers.IsEmpty)
            Put((byte)' ');
        Write(numbers);
        EndLine();
    }

    /// <summary>The class is one that was kept, or its image under a symmetry, which is numbered from 1.</summary>
    public void WriteKnown(int symmetry, List<byte[]> symmetries, long task)
    {
        if (symmetry == 0)
        {
            Write(Step.Known);
            return;
        }

        if (IsFirstUse(symmetry, task))
        {
            Write(Step.Symmetry, symmetry);
            foreach (byte image in symmetries[symmetry - 1])
                Write(image);
        }

        Write(Step.Known, symmetry);
    }

    public void EndNode(bool keep)
    {
        Write(keep ? Step.Keep : Step.Forget);
        if (Length - lineStart >= LineLength)
            EndLine();
    }

    public void Flush(bool endsPiece = false)
    {
        output.Write(Piece!.Value, text.AsSpan(0, Length), endsPiece);
        Length = lineStart = 0;
    }

    /// <summary>Takes the text out, for another thread to write.</summary>
    public byte[] Take()
    {
        byte[] taken = text[..Length];
        Length = lineStart = 0;
        return taken;
    }

    private void EndLine()
    {
        Put((byte)'\n');
        lineStart = Length;
        if (Length >= ChunkLength && Piece is not null)
            Flush();
    }

    private bool IsFirstUse(int symmetry, long task)
    {
        var writers = output.SymmetryWrittenBy;
        lock (writers)
        {
            if (writers.TryGetValue(symmetry, out long writer) && writer <= task)
                return false;
            writers[symmetry] = task;
            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(byte letter)
    {
        Reserve(1);
        text[Length++] = letter;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int bytes)
    {
        if (Length + bytes > text.Length)
            Array.Resize(ref text, (int)Math.Min(2L * (Length + bytes), Array.MaxLength));
    }
}
