using System.IO.Pipes;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;
using ChipScript.Verifier;

namespace ChipScript.Language.Proofs;

/// <summary>
/// Has the verifier check the certificate of one claim as it is written, so that none is ever stored.
/// </summary>
internal sealed class Verification : IDisposable
{
    private const string Name = "its certificate";

    // A short certificate is not worth a thread.
    private const int MostHeld = 1 << 18;

    private readonly MemoryStream held = new();
    private AnonymousPipeServerStream? pipe;
    private Task<Theorem>? checking;

    public static void Check(Claim claim)
    {
        using var verification = new Verification();
        try
        {
            ProofStoppedException.Around(claim, () => claim.WriteCertificate(verification.Write));
            if (!Says(verification.Finish(), claim))
                throw new Refusal("its certificate proves another claim");
        }
        catch (Refusal refusal)
        {
            throw new ChipFiringException($"the answer is not verified: {refusal.Message}");
        }
    }

    public static IEnumerable<Edge> EdgesOf(Theorem theorem)
    {
        for (int v = 0; v < theorem.Graph.VertexCount; v++)
        {
            foreach (var (neighbor, count) in theorem.Graph.Neighbors[v])
            {
                if (v < neighbor)
                    yield return new Edge(v, neighbor, count);
            }
        }
    }

    public void Dispose() => pipe?.Dispose();

    private static bool Says(Theorem theorem, Claim claim) =>
        theorem.Relation == claim.Relation && theorem.Value == claim.Value
        && theorem.Graph.VertexCount == claim.Graph.VertexCount && EdgesOf(theorem).SequenceEqual(claim.Graph.Edges)
        && claim switch
        {
            RankClaim rank => theorem.Divisor is { } chips && rank.Divisor.Chips.SequenceEqual(chips),
            GonalityClaim gonality => theorem.Divisor is null && theorem.Rank == gonality.Rank
                && (theorem.Part.Count == 1 || gonality.Part == PartOf(theorem)),
            _ => false,
        };

    private static SearchPart PartOf(Theorem theorem) => new(theorem.Part.Index, theorem.Part.Count);

    private void Write(ReadOnlySpan<byte> text)
    {
        if (pipe is null && held.Length + text.Length <= MostHeld)
        {
            held.Write(text);
            return;
        }

        try
        {
            (pipe ?? StartChecking()).Write(text);
        }
        catch (IOException)
        {
            // The verifier has stopped reading, and knows why.
            Finish();
            throw;
        }
    }

    private AnonymousPipeServerStream StartChecking()
    {
        pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        var reader = new AnonymousPipeClientStream(PipeDirection.In, pipe.ClientSafePipeHandle);
        checking = DeepStack.Run(() =>
        {
            using var buffered = new BufferedStream(reader, 1 << 16);
            return Referee.Check(Name, buffered);
        });
        held.WriteTo(pipe);
        return pipe;
    }

    private Theorem Finish()
    {
        pipe?.Dispose();
        held.Position = 0;
        return checking is null ? Referee.Check(Name, held) : checking.GetAwaiter().GetResult();
    }
}
