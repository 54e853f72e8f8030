using System.Text.RegularExpressions;
using ChipScript.Verifier;

namespace ChipScript.Language.Proofs;

/// <summary>What a user expects a certificate to prove, written as the verdict writes a claim.</summary>
/// <param name="Text">As the user wrote it.</param>
/// <param name="GonalityRank">Which gonality is meant; null if it is the rank of a divisor.</param>
/// <param name="Least">The lower bound, if one is expected.</param>
/// <param name="Most">The upper bound, if one is expected.</param>
internal sealed partial record ExpectedClaim(string Text, BigInteger? GonalityRank, BigInteger? Least, BigInteger? Most)
{
    public const string Forms = "a claim such as \"gonality = 4\", \"gonality(G, rank: 2) >= 6\" or \"rank <= 1\"";

    /// <summary>Null if the text is no claim.</summary>
    public static ExpectedClaim? Parse(string text)
    {
        if (Form().Match(text) is not { Success: true, Groups: var parts })
            return null;
        BigInteger? gonalityRank = parts["r"].Success ? BigInteger.Parse(parts["r"].Value)
            : parts["gonality"].Success ? BigInteger.One
            : null;
        var value = BigInteger.Parse(parts["value"].Value);
        return parts["relation"].Value switch
        {
            "<" => new(text, gonalityRank, null, value - 1),
            "<=" => new(text, gonalityRank, null, value),
            ">" => new(text, gonalityRank, value + 1, null),
            ">=" => new(text, gonalityRank, value, null),
            _ => new(text, gonalityRank, value, value),
        };
    }

    public bool FollowsFrom(Theorem theorem)
    {
        bool isSameQuantity = theorem.Divisor is null ? GonalityRank == theorem.Rank : GonalityRank is null;
        bool provesLeast = Least is null || (theorem.Relation != "<=" && theorem.Value >= Least);
        bool provesMost = Most is null || (theorem.Relation != ">=" && theorem.Value <= Most);
        return isSameQuantity && provesLeast && provesMost;
    }

    [GeneratedRegex(
        """
        ^\s* ( rank \s* (\( \s* D \s* \))?
             | (?<gonality> gonality) \s* (\( \s* ( G | (G \s* ,)? \s* rank \s* : \s* (?<r> [0-9]+) ) \s* \))? )
        \s* (?<relation> ==? | <=? | >=? ) \s* (?<value> -?[0-9]+ ) \s*$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Form();
}
