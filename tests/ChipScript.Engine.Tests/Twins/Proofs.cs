using System.Text;
using ChipScript.Verifier;

namespace ChipScript.Engine.Tests;

/// <summary>Certificates as text, and the verifier's verdict on them.</summary>
internal static class Proofs
{
    public static string Text(Claim claim)
    {
        using var text = new MemoryStream();
        claim.WriteCertificate(text.Write);
        return Encoding.UTF8.GetString(text.ToArray());
    }

    /// <summary>The certificate of the answer that a search gives.</summary>
    public static string Of(Action<SearchOptions> search, SearchOptions options)
    {
        string text = "";
        search(options with { OnClaim = claim => text = Text(claim) });
        return text;
    }

    public static Theorem Check(string text) => Referee.Check("test", new MemoryStream(Encoding.UTF8.GetBytes(text)));

    /// <summary>What the certificates prove together, or null if they are refused.</summary>
    public static Theorem? Verdict(params string[] parts)
    {
        try
        {
            return Referee.Join(Array.ConvertAll(parts, Check));
        }
        catch (Refusal)
        {
            return null;
        }
    }

    /// <summary>Options under which every answer is certified, and the certificate must verify.</summary>
    public static SearchOptions Verified(this SearchOptions options) => options with
    {
        OnClaim = claim =>
        {
            var theorem = Referee.Join([Check(Text(claim))]);
            Assert.Equal((claim.Relation, claim.Value), (theorem.Relation, theorem.Value));
        },
    };

    /// <summary>Whether the theorem holds, by the slow twin.</summary>
    public static bool IsTrue(this Theorem theorem)
    {
        var edges = theorem.Graph.Neighbors.SelectMany((around, v) =>
            around.Where(other => v < other.Vertex).Select(other => new Edge(v, other.Vertex, other.Multiplicity)));
        var slow = new Slow(Graph.FromEdges(theorem.Graph.VertexCount, edges));
        long truth = theorem.Divisor is null ? slow.Gonality(theorem.Rank) : slow.Rank(theorem.Divisor);
        return theorem.Relation switch
        {
            "<=" => truth <= theorem.Value,
            ">=" => truth >= theorem.Value,
            _ => truth == theorem.Value,
        };
    }
}
