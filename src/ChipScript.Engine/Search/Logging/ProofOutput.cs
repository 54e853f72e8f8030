namespace ChipScript.Engine.Search.Logging;

/// <summary>
/// Joins the numbered pieces of a certificate in order, whichever threads write them, in bounded memory.
/// </summary>
internal sealed class ProofOutput(Action<ReadOnlySpan<byte>> write)
{
    private const int MostWaitingBytes = 64 << 20;

    private readonly object gate = new();
    private readonly Dictionary<long, (List<byte[]> Chunks, bool IsWhole)> waiting = [];
    private long waitingBytes;
    private long turn;

    /// <summary>
    /// For each symmetry, the earliest task known to have written it out. Later tasks need only name it.
    /// </summary>
    public Dictionary<int, long> SymmetryWrittenBy { get; } = [];

    public void Write(long piece, ReadOnlySpan<byte> text, bool endsPiece)
    {
        lock (gate)
        {
            while (piece != turn && waitingBytes > MostWaitingBytes)
            {
                Cancellation.Check();
                Monitor.Wait(gate, TimeSpan.FromMilliseconds(50));
            }

            if (piece != turn)
            {
                var chunks = waiting.GetValueOrDefault(piece).Chunks ?? [];
                chunks.Add(text.ToArray());
                waiting[piece] = (chunks, endsPiece);
                waitingBytes += text.Length;
                return;
            }

            write(text);
            if (endsPiece)
                PassTurn();
        }
    }

    private void PassTurn()
    {
        while (waiting.Remove(++turn, out var next))
        {
            foreach (byte[] chunk in next.Chunks)
            {
                write(chunk);
                waitingBytes -= chunk.Length;
            }

            if (!next.IsWhole)
                break;
        }

        Monitor.PulseAll(gate);
    }
}
